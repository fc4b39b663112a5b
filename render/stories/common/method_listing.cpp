#include "render/stories/common/method_listing.h"

#include "engine/base/containers.h"

namespace ghostwalk {

std::vector<CodeLine> rivalPseudoCode(const Run& run) {
    std::vector<CodeLine> lines{{0, run.yWasGiven()
                                        ? "y ← the given values"
                                        : "y ← optimum of the cut LP at " + run.settings.lpLevelName()}};
    switch (run.settings.method) {
    case Method::Jain:
        append(lines, {{0, "keep ⌊y⌋ of every edge"},
                       {0, "while y has a fractional edge:"},
                       {1, "round up each rest ≥ 1/2"},
                       {1, "re-solve; fix what is whole"}});
        break;
    case Method::Plain:
        append(lines, {{0, "keep ⌊y⌋ of every edge"},
                       {0, "while y has a fractional edge:"},
                       {1, "drop the cuts with ⌊y⌋ ≥ K − 2"},
                       {1, "re-solve; fix what is whole"}});
        break;
    case Method::Exact:
        append(lines, {{0, "y ← the cheaper of two roundings"}, {0, "branch and cut for a better y"}});
        break;
    default: lines.push_back({0, "y ← ⌈y⌉"});
    }
    if (run.settings.problem == Problem::Subset) {
        lines.insert(lines.begin(), {0, "join the terminals by shortest paths"});
    }
    const bool laysBack = run.settings.problem == Problem::Subset && run.settings.method != Method::Exact;
    lines.push_back({0, laysBack ? "lay z ← y back along the paths" : "return z ← y"});
    return lines;
}

std::string rivalSummary(const Run& run) {
    const Settings& settings = run.settings;
    const std::string start =
        run.yWasGiven() ? "y given"
                        : fmt::format("LP solved at {} = {}", settings.lpLevelName(), settings.lpLevel());
    return fmt::format("{}, {}{}", displayName(settings.method), start,
                       settings.problem == Problem::Round ? fmt::format(", K = {}", settings.roundingLevel())
                                                          : "");
}

} // namespace ghostwalk
