#include "engine/proofs/ends.h"

#include "engine/base/containers.h"
#include "engine/rounding/lp_cuts.h"

namespace ghostwalk {

MoveBudget budgetOf(const Rounding& rounding) {
    MoveBudget budget;
    for (const Move& move : rounding.movesBefore(sizeOf(rounding.steps))) {
        if (const auto* const ghost = std::get_if<step::Ghost>(&move)) {
            budget.ghosts.push_back(ghost->edge);
        } else {
            budget.drops.push_back(setOf(move));
        }
    }
    const RoundingState first(rounding.input);
    budget.pairs = sizeOf(first.loadGraph(first.y()).edges());
    budget.sets = std::max(2 * first.vertexCount() - 3, 0);
    return budget;
}

std::vector<SetSearch> searchesNear(const RoundingState& state, const VertexSet& set, int most) {
    LpCuts cuts(state);
    const VertexSet own = state.leadersOf(set);
    VertexSet near = own;
    append(near, differenceOf(cuts.partners(own.front()), own));
    std::erase(near, state.input().root);
    std::vector<VertexSet> starts = mapped(near, [](VertexId vertex) { return VertexSet{vertex}; });
    starts.resize(std::min(sizeOf(starts), most / 2));
    for (int other = 1; other < sizeOf(near) && sizeOf(starts) < most; ++other) {
        starts.push_back(unionOf({near.front()}, {near[other]}));
    }
    return mapped(starts, [&](const VertexSet& start) {
        const VertexSet alone = cuts.isTightAlone(start.front()) ? start : VertexSet();
        return SetSearch{
            state.expand(start),
            state.expand(start.size() == 1 ? alone : cuts.leastTightSet(start, {}).value_or(VertexSet()))};
    });
}

} // namespace ghostwalk
