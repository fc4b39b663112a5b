#include "render/teaching/runs/rounding/listing.h"

#include "engine/base/text.h"
#include "render/teaching/runs/common/method_listing.h"

namespace ghostwalk {

std::string roundingSummary(const Run& run) {
    const Settings& settings = run.settings;
    if (settings.method != Method::Ghost) {
        return rivalSummary(run);
    }
    if (run.obstacle) {
        return fmt::format("no LP solution at {} = {}", settings.lpLevelName(), settings.lpLevel());
    }
    const std::string ghosts = settings.ghosts ? "" : ", without ghosts";
    if (run.yWasGiven()) {
        return fmt::format("y given, rounded at K = {}{}", settings.roundingLevel(), ghosts);
    }
    return fmt::format("LP solved at {} = {}, rounded at K = {}{}",
                       settings.problem == Problem::Round ? "k" : "k + 10", settings.lpLevel(),
                       settings.roundingLevel(), ghosts);
}

std::vector<CodeLine> roundingPseudoCode(const Run& run) {
    if (run.settings.method != Method::Ghost) {
        return rivalPseudoCode(run);
    }
    const char* start = run.settings.problem == Problem::Round ? "y ← optimum of the cut LP at k"
                                                               : "y ← optimum of the cut LP at k + 10";
    std::vector<CodeLine> lines{
        {0, run.yWasGiven() ? "y ← the given values" : start},
        {0, "solve the ghost LP; delete; freeze"},
        {0, "while y has a fractional edge:"},
        {1, "if a bundle carries [K/2 − 2, K/2):"},
        {2, run.settings.ghosts ? "add a ghost value of 2 to it" : "(ghosts are off: go on to else)"},
        {1, "else take a minimal tight set S"},
        {1, "with ≤ 3 fractional edges:"},
        {2, "drop its constraint; contract S"},
        {1, "re-solve; delete; freeze"},
        {0, "return z ← y, without the ghosts"}};
    if (run.settings.problem == Problem::Subset) {
        lines.emplace(lines.begin())->text = "join the terminals by shortest paths";
        lines.back().text = "lay z ← y back along the paths";
    }
    return lines;
}

std::vector<int> roundingLinesOf(const Run& run, const StepInfo& step) {
    const int first = run.settings.problem == Problem::Subset ? 1 : 0;
    switch (step.kind.as<RoundingStep>()) {
    case RoundingStep::Closure: return {0};
    case RoundingStep::Infeasible:
    case RoundingStep::FirstLp: return {first};
    case RoundingStep::Solve:
    case RoundingStep::Delete:
    case RoundingStep::Freeze: return {first + (step.iteration == 0 ? 1 : 8)};
    case RoundingStep::Barrier: return {first + 3};
    case RoundingStep::Ghost: return {first + 4};
    case RoundingStep::Stuck:
    case RoundingStep::TightSet: return {first + 5, first + 6};
    case RoundingStep::Drop: return {first + 5, first + 6, first + 7};
    case RoundingStep::Contract: return {first + 7};
    case RoundingStep::Undo:
    case RoundingStep::LayBack:
    case RoundingStep::Check: return {first + 9};
    default: return {};
    }
}

} // namespace ghostwalk
