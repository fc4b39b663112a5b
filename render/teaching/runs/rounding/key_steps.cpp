#include "render/teaching/runs/rounding/key_steps.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "render/teaching/runs/rounding/rounding_steps.h"

namespace ghostwalk {

namespace {

/// What must be shown of one iteration for it to make sense, and how much it is worth.
struct Episode {
    std::vector<int> steps;
    int worth = 0;
};

std::vector<Episode> episodesOf(const Story& story) {
    using enum RoundingStep;
    constexpr int essential = 1'000'000;
    const Rounding& rounding = story.run().rounding.value();
    std::vector<Episode> episodes;
    std::vector<StepKind> seen;
    for (int step = 0; step < story.stepCount(); ++step) {
        const StepInfo& info = story.steps()[step];
        if (info.iteration == 0 || info.kind == Delete || info.kind == Freeze ||
            (info.kind == Solve && !info.movesY)) {
            continue;
        }
        episodes.resize(info.iteration);
        Episode& episode = episodes.back();
        episode.steps.push_back(step);
        if (!includes(seen, info.kind)) {
            seen.push_back(info.kind);
            episode.worth += essential;
        }
        if (info.movesY) {
            episode.worth += 10 + sizeOf(std::get<step::Solve>(rounding.steps[info.progress - 1]).changes);
        }
        episode.worth += info.kind == Barrier ? 100 : 0;
        episode.worth += info.kind == Ghost || info.kind == Contract ? 1 : 0;
    }
    if (!episodes.empty()) {
        episodes.back().worth += essential;
    }
    return episodes;
}

} // namespace

std::vector<int> roundingKeySteps(const Story& story) {
    std::vector<int> steps = story.Story::keySteps({});
    std::vector<Episode> episodes = episodesOf(story);
    std::ranges::stable_sort(episodes, std::greater(), &Episode::worth);
    for (const Episode& episode : episodes) {
        if (episode.worth > 0 && sizeOf(steps) + sizeOf(episode.steps) <= Story::mostKeySteps) {
            append(steps, episode.steps);
        }
    }
    sortUnique(steps);
    return steps;
}

std::optional<Story::Fold> idleStretch(const Story& story, int first) {
    const std::vector<StepInfo>& steps = story.steps();
    if (sizeOf(steps) <= Story::longStory || first == 0 || steps[first].section == steps[first - 1].section) {
        return std::nullopt;
    }
    int end = first;
    for (int step = first; step < sizeOf(steps) && steps[step].iteration > 0 && !steps[step].movesY &&
                           steps[step].kind != RoundingStep::Barrier;
         ++step) {
        end = steps[step].kind == RoundingStep::Solve ? step : end;
    }
    if (steps[end].iteration < steps[first].iteration + 2) {
        return std::nullopt;
    }
    return Story::Fold{end, fmt::format("{}–{}: y stays", steps[first].iteration, steps[end].iteration)};
}

std::string summariseStretch(const Story& story, int from, int to) {
    using enum RoundingStep;
    const Rounding& rounding = story.run().rounding.value();
    const std::vector<StepInfo> skipped(story.steps().begin() + from + 1, story.steps().begin() + to);
    std::vector<std::string> moves;
    for (const auto& [kind, name] : {std::pair(Ghost, "ghost"), {Drop, "drop"}, {Contract, "contraction"}}) {
        if (const auto count = std::ranges::count(skipped, StepKind(kind), &StepInfo::kind); count > 0) {
            moves.push_back(counted(count, name));
        }
    }
    int frozen = 0;
    int deleted = 0;
    for (const StepInfo& info : skipped) {
        frozen +=
            info.kind == Freeze ? sizeOf(std::get<step::Freeze>(rounding.steps[info.progress - 1]).edges) : 0;
        deleted +=
            info.kind == Delete ? sizeOf(std::get<step::Delete>(rounding.steps[info.progress - 1]).edges) : 0;
    }
    std::vector<std::string> events;
    if (!moves.empty()) {
        events.push_back("the run made " + listed(moves));
    }
    if (const auto changes = std::ranges::count(skipped, true, &StepInfo::movesY); changes > 0) {
        events.push_back(changes == 1 ? "y moved once" : fmt::format("y moved {} times", changes));
    } else if (std::ranges::count(skipped, StepKind(Solve), &StepInfo::kind) > 0) {
        events.emplace_back("solving again left y as it was");
    }
    if (deleted > 0) {
        events.push_back(counted(deleted, "empty edge was", "empty edges were") + " deleted");
    }
    if (frozen > 0) {
        events.push_back(counted(frozen, "whole edge was", "whole edges were") + " frozen");
    }
    return events.empty() ? "" : fmt::format("Meanwhile {}.", join(events, "; "));
}

} // namespace ghostwalk
