#include "engine/proofs/tokens.h"

#include "engine/base/containers.h"
#include "engine/rounding/lp_cuts.h"

namespace ghostwalk {

namespace {

void findPoorLeaf(const Iteration& now, TokenProof& proof) {
    const auto& members = proof.family.members;
    const auto poor = filtered(indices(sizeOf(members)), [&](int at) {
        return members[at].isLeaf && members[at].tokens <= mostFractionalEdges;
    });
    const VertexSet own = now.move ? setOf(*now.move) : VertexSet();
    for (const int leaf : poor) {
        if (!own.empty() && isSubset(own, members[leaf].set)) {
            proof.poorLeaf = leaf;
            proof.droppable = own;
            return;
        }
    }
    proof.poorLeaf = poor.at(0);
    LpCuts cuts(now.state);
    VertexSet minimal = now.state.leadersOf(members[poor.front()].set);
    while (auto smaller = cuts.tightSetInside(minimal)) {
        minimal = std::move(*smaller);
    }
    proof.droppable = now.state.expand(minimal);
}

} // namespace

std::vector<int> childrenOf(const LaminarFamily& family, int member) {
    return filtered(indices(sizeOf(family.members)),
                    [&](int at) { return family.members[at].parent == member; });
}

TokenProof proveByTokens(const Iteration& now, const Monitor& monitor) {
    const RoundingState& state = now.state;
    const std::vector<VertexSet> maximal = maximalLaminarFamily(state, {}, monitor);
    TokenProof proof;
    proof.family = independentFamily(state, maximal);
    const auto& members = proof.family.members;
    const auto fractionalOn = [&](int member) {
        return state.fractionalAmong(state.cutEdges(members[member].set));
    };
    proof.tokensOutside = 2 * proof.family.fractionalEdges;
    for (int at = 0; at < sizeOf(members); ++at) {
        proof.tokensOutside -= members[at].tokens;
        if (const std::vector<int> children = childrenOf(proof.family, at); children.size() == 1) {
            const std::vector<EdgeId> outer = fractionalOn(at);
            const std::vector<EdgeId> inner = fractionalOn(children.front());
            proof.onlyChildren.push_back(
                {at, children.front(), differenceOf(outer, inner), differenceOf(inner, outer)});
        }
    }
    if (proof.family.fixesY()) {
        findPoorLeaf(now, proof);
    } else {
        proof.blindSpot = findBlindSpot(state, maximal);
    }
    return proof;
}

} // namespace ghostwalk
