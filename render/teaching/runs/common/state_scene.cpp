#include "render/teaching/runs/common/state_scene.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "render/teaching/runs/common/instance_telling.h"

namespace ghostwalk {

namespace {

EdgeStyle styleOf(const RoundingState& state, EdgeId edge) {
    if (state.stateOf(edge) != EdgeState::Free) {
        return state.stateOf(edge) == EdgeState::Frozen ? EdgeStyle::Frozen : EdgeStyle::Deleted;
    }
    return state.y()[edge].isInteger() ? EdgeStyle::Integral : EdgeStyle::Fractional;
}

} // namespace

StateScene::StateScene(const Run& run, const RoundingState& state, const Style& style)
    : isResult_(style.result), nodeOf_(state.vertexCount()), sceneEdgeOf_(state.edgeCount(), -1) {
    scene.usualAmount = static_cast<double>(state.level()) / 2;
    scene.answer = style.result;
    addNodes(run, state, style);
    addEdges(run, state, style);
}

void StateScene::addNodes(const Run& run, const RoundingState& state, const Style& style) {
    std::vector<int> anchors =
        mapped(indices(state.vertexCount()), [&](VertexId v) { return anchorOf(run, v); });
    for (int merge = 0; merge < sizeOf(state.contractions()) && !style.original; ++merge) {
        anchors[state.contractions()[merge].front()] = sizeOf(run.instance->vertices) + merge;
    }
    for (const VertexId vertex : style.original ? indices(state.vertexCount()) : state.leaders()) {
        SceneNode node{.place = {anchors[vertex]},
                       .names = {},
                       .members = style.original ? VertexSet{vertex} : state.members(vertex)};
        for (const VertexId member : node.members) {
            nodeOf_[member] = sizeOf(scene.nodes);
            node.names.push_back(state.input().names[member]);
        }
        node.root = vertex == state.input().root;
        node.terminal = run.closure && node.members.size() == 1;
        node.dropped = !style.result && state.isDropped(vertex) && state.members(vertex) == node.members;
        scene.nodes.push_back(std::move(node));
    }
    if (style.outlined) {
        for (const VertexSet& set : state.contractions()) {
            scene.regions.push_back({set, Tone::Drop, SceneRegion::Kind::Contracted});
        }
    }
}

void StateScene::addEdges(const Run& run, const RoundingState& state, const Style& style) {
    for (EdgeId id = 0; id < state.edgeCount(); ++id) {
        const RoundingEdge& edge = state.input().edges[id];
        const Rational& y = state.y()[id];
        const bool gone = state.stateOf(id) == EdgeState::Deleted && !contains(style.leaving, id);
        if (gone || nodeOf_[edge.u] == nodeOf_[edge.v] || (style.result && y.isZero())) {
            continue;
        }
        sceneEdgeOf_[id] = sizeOf(scene.edges);
        scene.edges.push_back(
            {keyOf(run, edge.source), nodeOf_[edge.u], nodeOf_[edge.v], styleOf(state, id), y.str(), y});
        if (state.ghost(id) > 0 && !style.result) {
            scene.edges.push_back({{EdgeKey::Graph::Ghosts, edge.source},
                                   nodeOf_[edge.u],
                                   nodeOf_[edge.v],
                                   EdgeStyle::Ghost,
                                   fmt::format("+{}", state.ghost(id)),
                                   state.ghost(id)});
        }
    }
}

SceneEdge* StateScene::drawn(EdgeId edge) {
    return sceneEdgeOf_[edge] >= 0 ? &scene.edges[sceneEdgeOf_[edge]] : nullptr;
}

void StateScene::light(const std::vector<EdgeId>& edges, Tone tone) {
    for (const EdgeId edge : edges) {
        if (SceneEdge* const shown = drawn(edge)) {
            shown->lit = tone;
            shown->faint = false;
        }
    }
}

void StateScene::showCut(const VertexSet& set, Tone tone, const std::string& badge) {
    const std::vector<int> nodes = scene.nodesOf(set);
    scene.focusOn(nodes, tone, badge);
    scene.lightCut(nodes, tone);
}

Scene StateScene::finish(const std::string& meaningOfPale) {
    scene.explain(EdgeStyle::Integral, "whole, not yet frozen");
    scene.explain(EdgeStyle::Frozen, isResult_ ? "bought" : "frozen", isResult_ ? "its copies z" : "");
    scene.explain(EdgeStyle::Fractional, "fractional");
    scene.explain(EdgeStyle::Ghost, "ghost");
    scene.explain(EdgeStyle::Deleted, meaningOfPale);
    scene.explainVertices();
    return std::move(scene);
}

int anchorOf(const Run& run, VertexId vertex) {
    return run.closure ? run.closure->terminals()[vertex] : vertex;
}

EdgeKey keyOf(const Run& run, EdgeId source) {
    return {run.closure ? EdgeKey::Graph::Closure : EdgeKey::Graph::Instance, source};
}

LayoutPlan planRounding(const Run& run, const std::vector<EdgeId>& instanceEdges) {
    const Instance& instance = *run.instance;
    LayoutPlan plan{.vertices = instance.vertices, .root = run.settings.root};
    plan.edgesAtMerges = mapped(run.startingY(), [&](const EdgeValue& entry) {
        const Edge& edge = run.roundedGraph().edges[entry.edge];
        return LayoutPlan::Pair(anchorOf(run, edge.u), anchorOf(run, edge.v));
    });
    const auto drawn = endsOf(instance, instanceEdges);
    // For subset the support lives on the terminals alone, so the graph itself must shape the picture.
    plan.edges = run.closure ? drawn : plan.edgesAtMerges;
    plan.passingEdges = run.closure ? plan.edgesAtMerges : drawn;
    plan.firstEdges = drawn;
    plan.firstCosts =
        mapped(instanceEdges, [&](EdgeId edge) { return instance.edges[edge].cost.toDouble(); });
    if (!run.rounding) {
        return plan;
    }

    const Rounding& rounding = *run.rounding;
    std::vector<int> anchors =
        mapped(indices(sizeOf(rounding.input->names)), [&](VertexId v) { return anchorOf(run, v); });
    for (const Step& step : rounding.steps) {
        if (const auto* const contraction = std::get_if<step::Contract>(&step)) {
            LayoutPlan::Merge merge;
            for (const VertexId member : contraction->set) {
                merge.parts.push_back(
                    std::exchange(anchors[member], sizeOf(plan.vertices) + sizeOf(plan.merges)));
                merge.names.push_back(rounding.input->names[member]);
            }
            sortUnique(merge.parts);
            plan.merges.push_back(std::move(merge));
        }
    }
    return plan;
}

} // namespace ghostwalk
