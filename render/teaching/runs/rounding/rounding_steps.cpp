#include "render/teaching/runs/rounding/rounding_steps.h"

#include "engine/proofs/iteration.h"

namespace ghostwalk {

bool opensMove(const StepInfo& step) {
    return step.kind == RoundingStep::Ghost || step.kind == RoundingStep::Drop ||
           step.kind == RoundingStep::TightSet;
}

std::optional<int> stepsBeforeMove(const StepInfo& step) {
    if (step.kind == RoundingStep::TightSet) {
        return step.progress;
    }
    return opensMove(step) || step.kind == RoundingStep::Contract ? std::optional(step.progress - 1)
                                                                  : std::nullopt;
}

Move moveAt(const Run& run, const StepInfo& step) {
    return toMove(run.rounding.value().steps[stepsBeforeMove(step).value()]).value();
}

std::vector<Offer> detoursFrom(const Run& run, const StepInfo& step, const VertexSet& probed) {
    const Offer drop{"Why is this safe?", Why{&dropTopic, step.iteration}};
    const Offer tokens{"Why is there always one?", Why{&tokensTopic, step.iteration}};
    const Offer bound =
        offerOf({.topic = &boundTopic, .probe = probed}, probed.empty() ? "" : "Why this bound?");
    switch (step.kind.as<RoundingStep>()) {
    case RoundingStep::Drop:
    case RoundingStep::TightSet:
        return {drop, tokens, {"Why nested sets?", Why{&uncrossTopic, step.iteration}}};
    case RoundingStep::Solve:
        return step.iteration == 0
                   ? std::vector<Offer>()
                   : std::vector<Offer>{{step.movesY ? "Why does y move?" : "Why does y stay?",
                                         Why{&regionTopic, step.iteration}}};
    case RoundingStep::Contract: return {offerOf({&insideTopic, step.iteration, setOf(moveAt(run, step))})};
    case RoundingStep::Ghost:
        return {{"Why is this needed?",
                 Why{.topic = &cornersTopic, .iteration = step.iteration, .failing = true}}};
    case RoundingStep::Barrier:
        return {{"Why this window?", Why{&cornersTopic, step.iteration}},
                {"Does the count fail?", Why{&tokensTopic, step.iteration}}};
    case RoundingStep::Stuck:
        return {{"Where does the proof fail?", Why{&tokensTopic, iterationCount(run.rounding.value())}}};
    case RoundingStep::Undo: return {bound, {"Why did the loop have to end?", Why{&endsTopic}}};
    case RoundingStep::Check: {
        std::vector<Offer> offers{bound, {"Compare the methods", Why{&compareTopic}}};
        if (run.settings.problem != Problem::Round) {
            offers.insert(offers.begin() + 1, offerOf({&ratioTopic}));
        }
        return offers;
    }
    case RoundingStep::FirstLp:
        return run.yWasGiven() ? std::vector<Offer>() : std::vector<Offer>{offerOf({&lpTopic})};
    case RoundingStep::Closure: return {offerOf({&closureTopic})};
    default: return {};
    }
}

offer::Rerun withGhosts(const Run& run, const StepInfo& from, bool ghosts) {
    offer::Rerun rerun{run.settings.toOptions(*run.instance)};
    rerun.options.ghosts = ghosts;
    if (from.iteration > 0) {
        rerun.pickStep = [ghosts](const Story& story) {
            const auto loop = std::ranges::find(story.steps(), 1, &StepInfo::iteration);
            return story.firstStep(ghosts ? RoundingStep::Ghost : RoundingStep::Barrier)
                .value_or(loop == story.steps().end() ? 0 : static_cast<int>(loop - story.steps().begin()));
        };
    }
    return rerun;
}

} // namespace ghostwalk
