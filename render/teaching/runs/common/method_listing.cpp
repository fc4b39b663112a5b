#include "render/teaching/runs/common/method_listing.h"

#include "engine/base/containers.h"

namespace ghostwalk {

namespace {

std::vector<CodeLine> ownLinesOf(Method method) {
    if (method == Method::Exact) {
        return {{0, "y ← the cheaper of two roundings"}, {0, "branch and cut for a better y"}};
    }
    if (method == Method::RoundUp) {
        return {{0, "round every edge up: y ← ⌈y⌉"}};
    }
    return {{0, "keep ⌊y⌋ of every edge"},
            {0, "while y has a fractional edge:"},
            {1, method == Method::Jain ? "round up each rest ≥ 1/2" : "drop the cuts with ⌊y⌋ ≥ K − 2"},
            {1, "re-solve; fix what is whole"}};
}

} // namespace

std::vector<CodeLine> rivalPseudoCode(const Run& run) {
    const bool subset = run.settings.problem == Problem::Subset;
    std::vector<CodeLine> lines;
    const auto add = [&](std::string text) { lines.push_back({0, std::move(text)}); };
    if (subset) {
        add("join the terminals by shortest paths");
    }
    add(run.yWasGiven() ? "y ← the given values"
                        : "y ← optimum of the cut LP at " + run.settings.lpLevelName());
    append(lines, ownLinesOf(run.settings.method));
    add(subset && run.settings.method != Method::Exact ? "lay z ← y back along the paths"
                                                       : "return z ← y as the solution");
    return lines;
}

std::string rivalSummary(const Run& run) {
    const Settings& settings = run.settings;
    const std::string start =
        run.yWasGiven() ? "y given"
                        : fmt::format("{} at {} = {}", run.obstacle ? "no LP solution" : "LP solved",
                                      settings.lpLevelName(), settings.lpLevel());
    return fmt::format("{}, {}{}", displayName(settings.method), start,
                       settings.problem == Problem::Round ? fmt::format(", K = {}", settings.roundingLevel())
                                                          : "");
}

} // namespace ghostwalk
