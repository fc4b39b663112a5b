#include "render/teaching/runs/rounding/rounding_scene.h"

#include "engine/analysis/probe.h"
#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "render/teaching/runs/common/closure_paths.h"
#include "render/teaching/runs/common/instance_telling.h"
#include "render/teaching/runs/common/state_scene.h"
#include "render/teaching/runs/rounding/rounding_steps.h"

namespace ghostwalk {

namespace {

RoundingState stateToShow(const Rounding& rounding, const StepInfo& info,
                          const std::optional<Move>& preview) {
    RoundingState state(rounding, preview ? stepsBeforeMove(info).value() : info.progress);
    if (preview && std::holds_alternative<step::Ghost>(*preview)) {
        state.apply(toStep(*preview));
    }
    return state;
}

class RoundingScene {
public:
    RoundingScene(const Run& run, const StepInfo& info, const View& view)
        : run_(run), rounding_(run.rounding.value()), info_(info), view_(view),
          preview_(stepsBeforeMove(info) ? view.passing.as<MovePreview>().move : std::nullopt),
          state_(stateToShow(rounding_, info, preview_)),
          isResult_(info.kind == RoundingStep::Undo || info.kind == RoundingStep::Check),
          picture_(run, state_, style()), scene_(picture_.scene) {}

    Scene build() {
        if (info_.kind == RoundingStep::FirstLp && !run_.closure && !isTooDenseToDraw(*run_.instance)) {
            const auto used =
                mapped(state_.input().edges, [](const RoundingEdge& edge) { return edge.source; });
            addPaleEdges(scene_, *run_.instance, complement(used, sizeOf(run_.instance->edges)));
        }
        if (preview_) {
            showMove(*preview_);
        } else if (!view_.vertices.empty()) {
            showProbe();
        } else {
            showStep();
        }
        if (state_.vertexCount() > mostShownWhole && !isResult_) {
            scene_.fadeAllButAction();
        }
        if (view_.edge && view_.edge->graph == EdgeKey::Graph::Closure) {
            addPath(scene_, run_, view_.edge->edge);
        }
        return picture_.finish(info_.kind == RoundingStep::FirstLp ? "at 0" : "deleted");
    }

private:
    /// The engine step that this one shows.
    [[nodiscard]] const Step& engineStep() const { return rounding_.steps[info_.progress - 1]; }

    [[nodiscard]] StateScene::Style style() const {
        const bool original = view_.original || isResult_;
        // The final check has one idea, the weakest cut, unless a probe asks which sets it crosses.
        const bool outlined = original && (info_.kind != RoundingStep::Check || !view_.vertices.empty());
        return {original, isResult_, outlined,
                info_.kind == RoundingStep::Delete ? std::get<step::Delete>(engineStep()).edges
                                                   : std::vector<EdgeId>()};
    }

    [[nodiscard]] Rational loadOn(const VertexSet& set) const { return state_.load(state_.cutEdges(set)); }

    void showMove(const Move& move) {
        if (const auto* const ghost = std::get_if<step::Ghost>(&move)) {
            const auto [u, v] = state_.ends(ghost->edge);
            scene_.focusOn(scene_.nodesOf(state_.expand({u, v})), Tone::Ghost);
        } else {
            picture_.showCut(setOf(move), Tone::Drop, fmt::format("cut: {} = K", loadOn(setOf(move))));
        }
    }

    void showChanges(const step::Solve& solve) {
        const RoundingState before(rounding_, info_.progress - 1);
        for (const auto& [edge, value] : solve.changes) {
            picture_.light({edge}, Tone::Fractional);
            picture_.drawn(edge)->showChange(before.y()[edge], value);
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
        const auto badge = [&](std::string_view name, const VertexSet& set, Tone tone) {
            const Rational load = loadOn(set);
            scene_.badges.push_back({scene_.nodesOf(set),
                                     fmt::format("{}: {}{}", name, load, load < state_.level() ? " < K" : ""),
                                     tone});
        };
        badge("S∩T", intersectionOf(s, t), Tone::Neutral);
        badge("S∖T", differenceOf(s, t), Tone::Alert);
        badge("T∖S", differenceOf(t, s), Tone::Probe);
        badge("S∪T = " + setName(unionOf(s, t), state_.input().names, 4), unionOf(s, t), Tone::Neutral);
        picture_.light(state_.bundle(intersectionOf(s, t).front(), differenceOf(s, t).front()), Tone::Ghost);
    }

    void showStep() {
        switch (info_.kind.as<RoundingStep>()) {
        case RoundingStep::Solve: showChanges(std::get<step::Solve>(engineStep())); break;
        case RoundingStep::Freeze:
            picture_.light(std::get<step::Freeze>(engineStep()).edges, Tone::Freeze);
            break;
        case RoundingStep::Delete:
            picture_.light(std::get<step::Delete>(engineStep()).edges, Tone::Neutral);
            break;
        case RoundingStep::Ghost:
        case RoundingStep::Drop:
        case RoundingStep::TightSet: showMove(moveAt(run_, info_)); break;
        case RoundingStep::Contract:
            scene_.focusOn(scene_.nodesOf(state_.contractions().back()), Tone::Drop);
            break;
        case RoundingStep::Barrier: showBarrier(std::get<step::Barrier>(engineStep())); break;
        case RoundingStep::Stuck: picture_.light(state_.fractionalEdges(), Tone::Alert); break;
        case RoundingStep::Check: {
            const Cut& weakest = run_.solution.value().weakestCut;
            picture_.showCut(weakest.side, Tone::Probe, fmt::format("weakest cut: {}", weakest.value));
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
        picture_.showCut(view_.vertices, Tone::Probe,
                         probe.set.empty() ? ""
                                           : fmt::format("cut: {}", isResult_ ? probe.y : probe.y + probe.g));
        if (isResult_) {
            return;
        }
        if (probe.verdict == CutProbe::Verdict::NotMinimal) {
            scene_.focusOn(scene_.nodesOf(probe.witnessSet), Tone::Alert, "tight too");
        }
        if (probe.witnessEdge) {
            picture_.light({*probe.witnessEdge}, Tone::Alert);
        }
    }

    const Run& run_;
    const Rounding& rounding_;
    const StepInfo& info_;
    const View& view_;
    std::optional<Move> preview_;
    RoundingState state_;
    bool isResult_;
    StateScene picture_;
    Scene& scene_;
};

} // namespace

Scene roundingScene(const Run& run, const StepInfo& step, const View& view) {
    return RoundingScene(run, step, view).build();
}

} // namespace ghostwalk
