#include "render/teaching/runs/common/state_details.h"

#include "engine/base/containers.h"
#include "render/teaching/runs/common/closure_paths.h"
#include "render/teaching/runs/common/instance_telling.h"
#include "render/teaching/runs/common/state_scene.h"

namespace ghostwalk {

std::string stateName(const RoundingState& state, EdgeId edge) {
    if (state.stateOf(edge) != EdgeState::Free) {
        return state.stateOf(edge) == EdgeState::Frozen ? "frozen" : "deleted";
    }
    return state.y()[edge].isInteger() ? "integral" : "fractional";
}

std::string describeInState(const Run& run, const std::optional<RoundingState>& state, EdgeKey edge) {
    if (edge.graph == EdgeKey::Graph::Ghosts) {
        return fmt::format("A ghost value of 2 on {}. It counts in every cut through that edge, costs "
                           "nothing and is never bought.",
                           run.roundedGraph().edgeName(edge.edge));
    }
    const bool closure = edge.graph == EdgeKey::Graph::Closure;
    std::string text = closure ? describeClosureEdge(run, edge.edge)
                               : describeEdge(*run.instance, edge.edge, run.settings.problem);
    if (!state) {
        return text;
    }
    const std::vector<RoundingEdge>& edges = state->input().edges;
    const auto found = std::ranges::lower_bound(edges, edge.edge, {}, &RoundingEdge::source);
    if (edge == keyOf(run, edge.edge) && found != edges.end() && found->source == edge.edge) {
        const auto id = static_cast<EdgeId>(found - edges.begin());
        text += fmt::format(". y = {}, {}", state->y()[id], stateName(*state, id));
        text += state->y()[id] != found->y ? fmt::format("; it started at {}", found->y) : "";
    }
    return text;
}

std::string describeCutInState(const std::optional<RoundingState>& state, const SceneNode& node) {
    if (!state || node.members.empty()) {
        return {};
    }
    const std::vector<EdgeId> cut = state->cutEdges(node.members);
    return fmt::format(". y + g on its cut is {}, with {}{}", state->load(cut),
                       counted(sizeOf(state->fractionalAmong(cut)), "fractional edge"),
                       node.dropped ? "; its constraint is dropped" : "");
}

} // namespace ghostwalk
