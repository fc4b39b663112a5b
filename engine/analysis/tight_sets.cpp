#include "engine/analysis/tight_sets.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/lp/sparse_lu.h"
#include "engine/rounding/lp_cuts.h"

#include <set>

namespace ghostwalk {

/// Contracting a minimal tight set again and again, whatever its fractional edges, leaves no tight set
/// that is nested in or disjoint from all those taken.
std::vector<VertexSet> maximalLaminarFamily(RoundingState state, const VertexSet& first,
                                            const Monitor& monitor) {
    std::vector<VertexSet> family;
    if (!first.empty()) {
        family.push_back(first);
        state.apply(step::Contract{first});
    }
    VertexSet pending = state.leaders();
    std::ranges::reverse(pending);
    auto cuts = std::make_unique<LpCuts>(state);
    while (!pending.empty()) {
        monitor.check();
        const std::vector<VertexSet> found = cuts->smallTightSetsAt(state.leader(pending.back()));
        if (found.empty()) {
            pending.pop_back();
            continue;
        }
        VertexSet minimal = *std::ranges::min_element(found, {}, &VertexSet::size);
        while (auto smaller = cuts->tightSetInside(minimal)) {
            minimal = std::move(*smaller);
        }
        family.push_back(state.expand(minimal));
        monitor.report(fmt::format("Building a laminar family: {} sets", family.size()));
        state.apply(step::Contract{family.back()});
        cuts = std::make_unique<LpCuts>(state);
        pending.insert(pending.begin(), minimal.front());
    }
    return family;
}

std::vector<VertexSet> tightSets(const RoundingState& state, int most, const Monitor& monitor) {
    LpCuts cuts(state);
    const VertexSet leaders = state.leaders();
    // Growing by one neighbour and closing up reaches every connected tight set; only K ≤ 4 has others.
    const auto extensions = [&](const VertexSet& set) {
        VertexSet around = state.level() <= 2 * ghostValue ? leaders : VertexSet();
        for (const VertexId vertex : set) {
            around = unionOf(around, cuts.partners(vertex));
        }
        return differenceOf(around, set);
    };
    std::set<std::pair<std::size_t, VertexSet>> queue;
    for (const VertexId leader : leaders) {
        queue.emplace(1, VertexSet{leader});
    }
    std::vector<VertexSet> found;
    while (!queue.empty() && sizeOf(found) < most) {
        monitor.check();
        const VertexSet set = queue.extract(queue.begin()).value().second;
        if (set.size() > 1 || cuts.isTightAlone(set.front())) {
            found.push_back(state.expand(set));
        }
        for (const VertexId vertex : extensions(set)) {
            if (const auto larger = cuts.leastTightSet(unionOf(set, {vertex}), {})) {
                queue.emplace(larger->size(), *larger);
            }
        }
    }
    return found;
}

LaminarFamily laminarFamily(const RoundingState& state, const Monitor& monitor) {
    return independentFamily(state, maximalLaminarFamily(state, {}, monitor));
}

LaminarFamily independentFamily(const RoundingState& state, const std::vector<VertexSet>& sets) {
    const auto ends = mapped(state.fractionalEdges(), [&](EdgeId edge) { return state.ends(edge); });
    const auto rows = mapped(sets, [&](const VertexSet& set) {
        return filtered(indices(sizeOf(ends)), [&](int at) {
            return contains(set, ends[at].first) != contains(set, ends[at].second);
        });
    });
    std::vector<int> independent = lp::SparseLu(rows, sizeOf(ends)).independentRows();
    std::ranges::sort(independent);

    LaminarFamily family{{}, sizeOf(ends)};
    std::vector<int> innermost(state.vertexCount(), -1);
    std::vector<int> outermost(state.vertexCount(), -1);
    for (const int row : independent) {
        const int index = sizeOf(family.members);
        LaminarFamily::Member member{sets[row], -1, true, sizeOf(rows[row]), 0};
        for (const VertexId vertex : member.set) {
            if (const int child = std::exchange(outermost[vertex], index); child >= 0) {
                family.members[child].parent = index;
                member.isLeaf = false;
            } else {
                innermost[vertex] = index;
            }
        }
        family.members.push_back(std::move(member));
    }
    for (const auto& [u, v] : ends) {
        for (const VertexId end : {u, v}) {
            if (innermost[end] >= 0) {
                ++family.members[innermost[end]].tokens;
            }
        }
    }
    return family;
}

} // namespace ghostwalk
