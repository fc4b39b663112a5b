#include "render/stories/rounding/rounding_steps.h"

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
