#include "render/stories/rounding/rounding_scene.h"

#include "engine/analysis/probe.h"
#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "render/stories/common/instance_telling.h"
#include "render/stories/rounding/rounding_steps.h"
#include "render/stories/rounding/subset_telling.h"

namespace ghostwalk {

namespace {

class RoundingScene {
public:
    RoundingScene(const Run& run, const StepInfo& info, const View& view)
        : run_(run), rounding_(run.rounding.value()), info_(info), view_(view),
          preview_(stepsBeforeMove(info) ? view.passing.as<MovePreview>().move : std::nullopt),
          state_(rounding_, preview_ ? stepsBeforeMove(info).value() : info.progress),
          isResult_(info.kind == RoundingStep::Undo || info.kind == RoundingStep::Check),
          original_(view.original || isResult_) {
        if (preview_ && std::holds_alternative<step::Ghost>(*preview_)) {
            state_.apply(toStep(*preview_));
        }
    }

    Scene build() {
        addNodes();
        addEdges();
        if (preview_) {
            showMove(*preview_);
        } else if (!view_.vertices.empty()) {
            showProbe();
        } else {
            showStep();
        }
        if (view_.edge && view_.edge->graph == EdgeKey::Graph::Closure) {
            addPath(scene_, run_, view_.edge->edge);
        }
        scene_.explain(EdgeStyle::Integral, "whole, not yet frozen");
        scene_.explain(EdgeStyle::Frozen, isResult_ ? "bought, with its copies z" : "frozen");
        scene_.explain(EdgeStyle::Fractional, "fractional");
        scene_.explain(EdgeStyle::Ghost, "ghost");
        scene_.explain(EdgeStyle::Deleted, info_.kind == RoundingStep::FirstLp ? "at 0" : "deleted");
        scene_.explainVertices();
        return std::move(scene_);
    }

private:
    /// The engine step that this one shows.
    [[nodiscard]] const Step& engineStep() const { return rounding_.steps[info_.progress - 1]; }

    void addNodes() {
        std::vector<int> anchors =
            mapped(indices(state_.vertexCount()), [&](VertexId v) { return anchorOf(run_, v); });
        for (int merge = 0; merge < sizeOf(state_.contractions()) && !original_; ++merge) {
            anchors[state_.contractions()[merge].front()] = sizeOf(run_.instance->vertices) + merge;
        }
        nodeOf_.resize(state_.vertexCount());
        for (const VertexId vertex : original_ ? indices(state_.vertexCount()) : state_.leaders()) {
            SceneNode node{.place = {anchors[vertex]},
                           .names = {},
                           .members = original_ ? VertexSet{vertex} : state_.members(vertex)};
            for (const VertexId member : node.members) {
                nodeOf_[member] = sizeOf(scene_.nodes);
                node.names.push_back(state_.input().names[member]);
            }
            node.root = vertex == state_.input().root;
            node.terminal = run_.closure && node.members.size() == 1;
            node.dropped = !isResult_ && state_.isDropped(vertex) && state_.members(vertex) == node.members;
            scene_.nodes.push_back(std::move(node));
        }
        // The final check has one idea, the weakest cut, unless a probe asks which sets it crosses.
        if (original_ && (info_.kind != RoundingStep::Check || !view_.vertices.empty())) {
            for (const VertexSet& set : state_.contractions()) {
                scene_.regions.push_back({set, Tone::Drop, SceneRegion::Kind::Contracted});
            }
        }
    }

    void addEdges() {
        const auto* const deletion =
            info_.kind == RoundingStep::Delete ? std::get_if<step::Delete>(&engineStep()) : nullptr;
        sceneEdgeOf_.assign(state_.edgeCount(), -1);
        for (EdgeId id = 0; id < state_.edgeCount(); ++id) {
            const RoundingEdge& edge = state_.input().edges[id];
            const Rational& y = state_.y()[id];
            const bool gone = state_.stateOf(id) == EdgeState::Deleted &&
                              (deletion == nullptr || !contains(deletion->edges, id));
            if (gone || nodeOf_[edge.u] == nodeOf_[edge.v] || (isResult_ && y.isZero())) {
                continue;
            }
            sceneEdgeOf_[id] = sizeOf(scene_.edges);
            scene_.edges.push_back(
                {keyOf(run_, edge.source), nodeOf_[edge.u], nodeOf_[edge.v], styleOf(id), y.str(), y});
            if (state_.ghost(id) > 0 && !isResult_) {
                scene_.edges.push_back({{EdgeKey::Graph::Ghosts, edge.source},
                                        nodeOf_[edge.u],
                                        nodeOf_[edge.v],
                                        EdgeStyle::Ghost,
                                        fmt::format("+{}", state_.ghost(id)),
                                        state_.ghost(id)});
            }
        }
        if (info_.kind == RoundingStep::FirstLp && !run_.closure && !isTooDenseToDraw(*run_.instance)) {
            const auto used =
                mapped(state_.input().edges, [](const RoundingEdge& edge) { return edge.source; });
            addPaleEdges(scene_, *run_.instance, complement(used, sizeOf(run_.instance->edges)));
        }
    }

    [[nodiscard]] EdgeStyle styleOf(EdgeId edge) const {
        if (state_.stateOf(edge) != EdgeState::Free) {
            return state_.stateOf(edge) == EdgeState::Frozen ? EdgeStyle::Frozen : EdgeStyle::Deleted;
        }
        return state_.y()[edge].isInteger() ? EdgeStyle::Integral : EdgeStyle::Fractional;
    }

    void light(const std::vector<EdgeId>& edges, Tone tone) {
        for (const EdgeId edge : edges) {
            if (sceneEdgeOf_[edge] >= 0) {
                scene_.edges[sceneEdgeOf_[edge]].lit = tone;
                scene_.edges[sceneEdgeOf_[edge]].faint = false;
            }
        }
    }

    [[nodiscard]] Rational loadOn(const VertexSet& set) const { return state_.load(state_.cutEdges(set)); }

    void showCut(const VertexSet& set, Tone tone, const std::string& badge) {
        const std::vector<int> nodes = scene_.nodesOf(set);
        scene_.focusOn(nodes, tone, badge);
        scene_.lightCut(nodes, tone);
    }

    void showMove(const Move& move) {
        if (const auto* const ghost = std::get_if<step::Ghost>(&move)) {
            const auto [u, v] = state_.ends(ghost->edge);
            scene_.focusOn(scene_.nodesOf(state_.expand({u, v})), Tone::Ghost);
        } else {
            showCut(setOf(move), Tone::Drop, fmt::format("cut: {} = K", loadOn(setOf(move))));
        }
    }

    void showChanges(const step::Solve& solve) {
        const RoundingState before(rounding_, info_.progress - 1);
        for (const auto& [edge, value] : solve.changes) {
            light({edge}, Tone::Fractional);
            scene_.edges[sceneEdgeOf_[edge]].label = fmt::format("{} → {}", before.y()[edge], value);
        }
    }

    void showBarrier(const step::Barrier& barrier) {
        const VertexSet& s = barrier.first;
        const VertexSet& t = barrier.second;
        for (const auto& [name, set, tone] :
             {std::tuple("S = ", s, Tone::Alert), std::tuple("T = ", t, Tone::Probe)}) {
            scene_.focusOn(scene_.nodesOf(set), tone);
            scene_.legend.push_back(
                {LegendEntry::Sample::Focus, {}, name + setName(set, state_.input().names, 4), tone});
        }
        const auto badge = [&](std::string_view name, const VertexSet& set, const VertexSet& beside,
                               Tone tone) {
            const Rational load = loadOn(set);
            scene_.badges.push_back({scene_.nodesOf(beside),
                                     fmt::format("{}: {}{}", name, load, load < state_.level() ? " < K" : ""),
                                     tone});
        };
        badge("S∩T", intersectionOf(s, t), intersectionOf(s, t), Tone::Neutral);
        badge("S∖T", differenceOf(s, t), differenceOf(s, t), Tone::Alert);
        badge("T∖S", differenceOf(t, s), differenceOf(t, s), Tone::Probe);
        badge("S∪T = " + setName(unionOf(s, t), state_.input().names, 4), unionOf(s, t), unionOf(s, t),
              Tone::Neutral);
        light(state_.bundle(intersectionOf(s, t).front(), differenceOf(s, t).front()), Tone::Ghost);
    }

    void showStep() {
        switch (info_.kind.as<RoundingStep>()) {
        case RoundingStep::Solve: showChanges(std::get<step::Solve>(engineStep())); break;
        case RoundingStep::Freeze: light(std::get<step::Freeze>(engineStep()).edges, Tone::Freeze); break;
        case RoundingStep::Delete: light(std::get<step::Delete>(engineStep()).edges, Tone::Neutral); break;
        case RoundingStep::Ghost:
        case RoundingStep::Drop:
        case RoundingStep::TightSet: showMove(moveAt(run_, info_)); break;
        case RoundingStep::Contract:
            scene_.focusOn(scene_.nodesOf(state_.contractions().back()), Tone::Drop);
            break;
        case RoundingStep::Barrier: showBarrier(std::get<step::Barrier>(engineStep())); break;
        case RoundingStep::Stuck: light(state_.fractionalEdges(), Tone::Alert); break;
        case RoundingStep::Check: {
            const Cut& weakest = run_.solution.value().weakestCut;
            showCut(weakest.side, Tone::Probe, fmt::format("weakest cut: {}", weakest.value));
            break;
        }
        default: break;
        }
    }

    void showProbe() {
        if (view_.guessing) {
            scene_.focusOn(scene_.nodesOf(view_.vertices), Tone::Probe);
            return;
        }
        const CutProbe probe = probeCut(state_, view_.vertices);
        showCut(view_.vertices, Tone::Probe,
                probe.set.empty() ? "" : fmt::format("cut: {}", isResult_ ? probe.y : probe.y + probe.g));
        if (isResult_) {
            return;
        }
        if (probe.verdict == CutProbe::Verdict::NotMinimal) {
            scene_.focusOn(scene_.nodesOf(probe.witnessSet), Tone::Alert, "tight too");
        }
        if (probe.witnessEdge) {
            light({*probe.witnessEdge}, Tone::Alert);
        }
    }

    const Run& run_;
    const Rounding& rounding_;
    const StepInfo& info_;
    const View& view_;
    std::optional<Move> preview_;
    RoundingState state_;
    bool isResult_;
    bool original_;
    Scene scene_;
    /// For each of the rounding's vertices and edges, its index in the scene; −1 for an edge not drawn.
    std::vector<int> nodeOf_;
    std::vector<int> sceneEdgeOf_;
};

} // namespace

Scene roundingScene(const Run& run, const StepInfo& step, const View& view) {
    return RoundingScene(run, step, view).build();
}

int anchorOf(const Run& run, VertexId vertex) {
    return run.closure ? run.closure->terminals()[vertex] : vertex;
}

EdgeKey keyOf(const Run& run, EdgeId source) {
    return {run.closure ? EdgeKey::Graph::Closure : EdgeKey::Graph::Instance, source};
}

} // namespace ghostwalk
