#include "render/teaching/runs/rounding/rounding_story.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/dot_writer.h"
#include "engine/run/verdicts.h"
#include "render/teaching/runs/common/instance_telling.h"
#include "render/teaching/runs/common/phrases.h"
#include "render/teaching/runs/common/state_details.h"
#include "render/teaching/runs/common/state_scene.h"
#include "render/teaching/runs/rounding/probe_words.h"
#include "render/teaching/runs/rounding/rounding_scene.h"
#include "render/teaching/runs/rounding/rounding_words.h"
#include "render/teaching/runs/rounding/subset_telling.h"

namespace ghostwalk {

namespace {

std::string solveTitle(const step::Solve& solve, bool first) {
    if (first) {
        return "Solve the ghost LP";
    }
    return solve.changes.empty() ? "Re-solve: y stays"
                                 : "Re-solve: " + counted(sizeOf(solve.changes), "edge moves", "edges move");
}

/// The state is the one before the step.
StepInfo infoFor(const Step& step, const RoundingState& state, bool first) {
    const auto info = [](StepKind kind, std::string title, Tone tone) {
        return StepInfo{.kind = kind, .section = {}, .title = std::move(title), .tone = tone};
    };
    return std::visit(
        Overloaded{
            [&](const step::Solve& solve) {
                const bool moves = !solve.changes.empty();
                StepInfo solved = info(RoundingStep::Solve, solveTitle(solve, first),
                                       moves ? Tone::Fractional : Tone::Neutral);
                solved.key = first;
                solved.movesY = moves;
                return solved;
            },
            [&](const step::Delete& made) {
                return info(RoundingStep::Delete, "Delete " + counted(sizeOf(made.edges), "edge"),
                            Tone::Neutral);
            },
            [&](const step::Freeze& made) {
                return info(RoundingStep::Freeze, "Freeze " + counted(sizeOf(made.edges), "edge"),
                            Tone::Freeze);
            },
            [&](const step::Ghost& made) {
                return info(RoundingStep::Ghost, moveTitle(state, made), Tone::Ghost);
            },
            [&](const step::Drop& made) {
                return info(RoundingStep::Drop, moveTitle(state, made), Tone::Drop);
            },
            [&](const step::Contract& made) {
                return info(RoundingStep::Contract, moveTitle(state, made), Tone::Drop);
            },
            [&](const step::Barrier&) { return info(RoundingStep::Barrier, "A barrier", Tone::Alert); }},
        step);
}

} // namespace

RoundingStory::RoundingStory(std::shared_ptr<const Run> told)
    : Story(std::move(told)), instanceEdges_(drawnEdges(*run().instance)) {
    addStep({.kind = RoundingStep::Instance, .section = "Set-up", .title = "The instance", .key = true});
    if (run().closure) {
        addStep(
            {.kind = RoundingStep::Closure, .section = "Set-up", .title = "Join the terminals", .key = true});
    }
    const std::string lp = fmt::format("Solve the {}-{} LP", run().settings.lpLevel(),
                                       run().settings.isBounded() ? "ECSS" : "ECSM");
    addStep({.kind = RoundingStep::FirstLp,
             .section = "Set-up",
             .title = run().yWasGiven() ? "The given y" : lp,
             .key = true});
    addRoundingSteps();
    addResultSteps();
}

void RoundingStory::addRoundingSteps() {
    RoundingState state(rounding().input);
    int moves = 0;
    for (int at = 0; at < sizeOf(rounding().steps); ++at) {
        const Step& step = rounding().steps[at];
        StepInfo info = infoFor(step, state, at == 0);
        moves += toMove(step) ? 1 : 0;
        info.iteration = info.kind == RoundingStep::Barrier ? moves + 1 : moves;
        info.section = info.iteration == 0 ? "Set-up" : fmt::format("Iteration {}", info.iteration);
        if (const auto* const contraction = std::get_if<step::Contract>(&step)) {
            addStep({RoundingStep::TightSet, info.section,
                     "Tight set " + nameOfSet(state, contraction->set, 5), Tone::Drop, at, info.iteration});
        }
        info.progress = at + 1;
        info.deadEnd = info.kind == RoundingStep::Freeze && hasNothingToRound();
        addStep(std::move(info));
        state.apply(step);
    }
}

void RoundingStory::addResultSteps() {
    const auto add = [&](StepKind kind, const char* title, Tone tone) {
        addStep({.kind = kind,
                 .section = "Result",
                 .title = title,
                 .tone = tone,
                 .progress = sizeOf(rounding().steps),
                 .key = true,
                 .deadEnd = kind == RoundingStep::Check && hasNothingToRound()});
    };
    if (run().status == Status::Stuck) {
        add(RoundingStep::Stuck, "No move is left", Tone::Alert);
    } else if (run().solution) {
        const bool contracted = firstStep(RoundingStep::Contract).has_value();
        add(RoundingStep::Undo, contracted ? "Undo contractions" : "Read off z", Tone::Neutral);
        if (run().closure) {
            add(RoundingStep::LayBack, "Lay z along the paths", Tone::Neutral);
        }
        add(RoundingStep::Check, "Check the guarantees", Tone::Neutral);
    }
}

bool RoundingStory::hasNothingToRound() const {
    return run().solution && rounding().movesBefore(sizeOf(rounding().steps)).empty();
}

int RoundingStory::showpiece() const {
    using enum RoundingStep;
    for (const RoundingStep kind : {Closure, Ghost, TightSet, Drop}) {
        if (const std::optional<int> step = firstStep(kind)) {
            return *step;
        }
    }
    return Story::showpiece();
}

bool RoundingStory::showsRounding(int step) const {
    const StepKind kind = steps()[step].kind;
    return kind != RoundingStep::Instance && kind != RoundingStep::Closure && kind != RoundingStep::LayBack &&
           !(kind == RoundingStep::Check && run().closure);
}

std::optional<RoundingState> RoundingStory::stateAt(int step) const {
    return showsRounding(step) ? std::optional(RoundingState(rounding(), steps()[step].progress))
                               : std::nullopt;
}

Narration RoundingStory::narrate(int step, const View& view) const {
    const StepInfo& info = steps()[step];
    const std::optional<Move> preview = view.passing.as<MovePreview>().move;
    if (const auto before = stepsBeforeMove(info); before && preview) {
        return narrateMove(RoundingState(rounding(), *before), *preview);
    }
    if (showsRounding(step) && !view.vertices.empty() && !view.guessing) {
        const RoundingState state(rounding(), info.progress);
        const bool onResult = info.kind == RoundingStep::Undo || info.kind == RoundingStep::Check;
        if (!onResult) {
            return narrateProbe(state, view.vertices);
        }
        Narration words = narrateResultProbe(state, view.vertices);
        words.offers = detoursFrom(run(), info, view.vertices);
        return words;
    }
    switch (info.kind.as<RoundingStep>()) {
    case RoundingStep::Instance: return narrateInstance(run());
    case RoundingStep::Closure: {
        Narration words = narrateClosure(run(), view);
        words.offers = detoursFrom(run(), info, {});
        return words;
    }
    case RoundingStep::LayBack: return narrateLayBack(run());
    default: return narrateRounding(run(), info);
    }
}

Scene RoundingStory::scene(int step, const View& view) const {
    const StepInfo& info = steps()[step];
    Scene scene;
    if (showsRounding(step)) {
        scene = roundingScene(run(), info, view);
    } else if (info.kind == RoundingStep::Instance) {
        scene = instanceScene(*run().instance, instanceEdges_, run().settings.problem, run().settings.root);
        scene.open();
    } else {
        scene = info.kind == RoundingStep::Closure
                    ? closureScene(run(), instanceEdges_, view)
                    : laidBackScene(run(), instanceEdges_, info.kind == RoundingStep::Check);
    }
    if (view.edge) {
        scene.light(*view.edge, Tone::Probe);
    }
    return scene;
}

LayoutPlan RoundingStory::layoutPlan() const {
    return planRounding(run(), instanceEdges_);
}

std::vector<Check> RoundingStory::checks(int step, const View& /*view*/) const {
    const StepInfo& info = steps()[step];
    if (info.kind == RoundingStep::Check || info.kind == RoundingStep::Undo ||
        info.kind == RoundingStep::LayBack) {
        return checkPromises(run());
    }
    return showsRounding(step) ? checkInvariants(rounding(), info.progress) : std::vector<Check>();
}

Table RoundingStory::edgeTable(int step, const View& /*view*/) const {
    const std::optional<RoundingState> state = stateAt(step);
    if (!state) {
        const StepKind kind = steps()[step].kind;
        if (kind == RoundingStep::Instance) {
            return instanceTable(*run().instance, instanceEdges_, run().settings.problem);
        }
        return kind == RoundingStep::Closure ? closureTable(run()) : laidBackTable(run());
    }
    Table table{{}, {"Edge", "Cost", "y", "g", "State"}};
    for (EdgeId id = 0; id < state->edgeCount(); ++id) {
        const RoundingEdge& edge = state->input().edges[id];
        table.rows.push_back({{{nameOfEdge(*state, id)},
                               {spell(edge.cost), edge.cost},
                               Table::Cell::of(state->y()[id]),
                               Table::Cell::of(state->ghost(id)),
                               {stateName(*state, id)}},
                              keyOf(run(), edge.source)});
    }
    return table;
}

std::string RoundingStory::describe(int step, const View& /*view*/, EdgeKey edge) const {
    return describeInState(run(), stateAt(step), edge);
}

std::string RoundingStory::describe(int step, const SceneNode& node) const {
    return Story::describe(step, node) + describeCutInState(stateAt(step), node);
}

} // namespace ghostwalk
