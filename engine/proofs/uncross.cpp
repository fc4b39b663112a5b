#include "engine/proofs/uncross.h"

#include "engine/base/containers.h"
#include "engine/lp/sparse_lu.h"
#include "engine/proofs/blind_spot.h"

namespace ghostwalk {

namespace {

/// The places of the fractional edges on a set's cut.
std::vector<int> equationOf(const RoundingState& state, const VertexSet& set) {
    const std::vector<EdgeId>& free = state.fractionalEdges();
    return filtered(indices(sizeOf(free)), [&](int at) {
        return contains(set, state.ends(free[at]).first) != contains(set, state.ends(free[at]).second);
    });
}

int rankOfSets(const RoundingState& state, const std::vector<VertexSet>& sets) {
    return lp::SparseLu(mapped(sets, [&](const VertexSet& set) { return equationOf(state, set); }),
                        sizeOf(state.fractionalEdges()))
        .rank();
}

/// It prefers a pair with two equations that differ and say something, and then a small one.
std::optional<UncrossProof::Swap> findSwap(const RoundingState& state, const std::vector<VertexSet>& maximal,
                                           const Monitor& monitor) {
    constexpr int mostTried = 300;
    const auto inLp = [&](const VertexSet& set) {
        return state.leadersOf(set).size() > 1 || !state.isDropped(state.leader(set.front()));
    };
    std::optional<std::tuple<int, std::size_t, VertexSet, VertexSet>> best;
    for (const VertexSet& s : tightSets(state, sizeOf(maximal) + mostTried, monitor)) {
        monitor.check();
        for (const VertexSet& t :
             s.size() > 1 ? filtered(maximal, [&](const VertexSet& member) { return crosses(s, member); })
                          : std::vector<VertexSet>()) {
            if (inLp(intersectionOf(s, t)) || (inLp(differenceOf(s, t)) && inLp(differenceOf(t, s)))) {
                const std::tuple found(-rankOfSets(state, {s, t}), unionOf(s, t).size(), s, t);
                best = std::min(best.value_or(found), found);
            }
        }
    }
    if (!best) {
        return std::nullopt;
    }
    const VertexSet& s = std::get<2>(*best);
    const VertexSet& t = std::get<3>(*best);
    const bool meet = inLp(intersectionOf(s, t));
    UncrossProof::Swap swap{cornersOf(state, s, t), meet ? intersectionOf(s, t) : differenceOf(s, t),
                            meet ? unionOf(s, t) : differenceOf(t, s), meet};
    const auto crossedBy = [&](const VertexSet& set) {
        return static_cast<int>(
            std::ranges::count_if(maximal, [&](const VertexSet& member) { return crosses(set, member); }));
    };
    swap.crossings = {crossedBy(s), crossedBy(swap.first), crossedBy(swap.second)};
    return swap;
}

} // namespace

UncrossProof proveByUncrossing(const RoundingState& state, const Monitor& monitor) {
    UncrossProof proof;
    proof.maximal = maximalLaminarFamily(state, {}, monitor);
    proof.family = independentFamily(state, proof.maximal);
    proof.swap = findSwap(state, proof.maximal, monitor);

    std::vector<VertexSet> others =
        mapped(proof.family.members, [](const LaminarFamily::Member& member) { return member.set; });
    // Where the family falls short, the sets that object to what it leaves free make up the rest.
    while (sizeOf(others) < proof.family.fractionalEdges) {
        monitor.check();
        others.push_back(findBlindSpot(state, others).objector);
    }
    if (proof.swap) {
        proof.start = {proof.swap->corners.s, proof.swap->corners.t};
        std::erase_if(others, [&](const VertexSet& set) { return includes(proof.start, set); });
    }
    append(proof.start, others);
    // S and T make up to two of the others needless, and those lie near them.
    for (int at = sizeOf(proof.start) - 1;
         proof.swap && at >= 2 && sizeOf(proof.start) > proof.family.fractionalEdges; --at) {
        monitor.check();
        if (intersectionOf(proof.start[at], unionOf(proof.start[0], proof.start[1])).empty()) {
            continue;
        }
        std::vector<VertexSet> fewer = proof.start;
        fewer.erase(fewer.begin() + at);
        if (rankOfSets(state, fewer) == proof.family.fractionalEdges) {
            proof.start = std::move(fewer);
        }
    }
    return proof;
}

} // namespace ghostwalk
