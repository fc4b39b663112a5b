#include "render/publish/worksheets/exercises.h"

#include "engine/analysis/probe.h"
#include "engine/base/containers.h"
#include "engine/base/random.h"
#include "engine/examples/search.h"
#include "render/teaching/runs/rounding/rounding_steps.h"
#include "render/teaching/tasks/bound_task.h"
#include "render/teaching/tasks/move_task.h"

namespace ghostwalk {

namespace {

/// First the kind, and then one of that kind, so that rare kinds are asked about as often as the others.
template <class Item, class KindOf>
Item pickByKind(const std::vector<Item>& items, KindOf kindOf, Random& random) {
    std::vector<int> kinds = mapped(items, kindOf);
    sortUnique(kinds);
    const int kind = kinds[random.below(sizeOf(kinds))];
    const std::vector<Item> alike = filtered(items, [&](const Item& item) { return kindOf(item) == kind; });
    return alike[random.below(sizeOf(alike))];
}

StagedExercise someMove(const StagedStory& run, Random& random) {
    const Story& story = *run.story;
    const int move = pickByKind(
        filtered(indices(story.stepCount()), [&](int step) { return opensMove(story.steps()[step]); }),
        [&](int step) { return static_cast<int>(story.steps()[step].kind.as<RoundingStep>()); }, random);
    return {MoveTask(story, move).onPaper().value(), run};
}

StagedExercise someCut(const StagedStory& run, Random& random) {
    const Rounding& rounding = run.story->run().rounding.value();
    const RoundingState last(rounding, sizeOf(rounding.steps));
    const auto cuts =
        filtered(mapped(indices(1 << last.vertexCount()), setOfBits), [&](const VertexSet& set) {
            return set.size() >= 2 && set.size() <= 4 && !contains(set, last.input().root);
        });
    const VertexSet cut = pickByKind(
        cuts, [&](const VertexSet& set) { return static_cast<int>(boundOnCut(last, set).kind); }, random);
    return {BoundTask(run.story->sharedRun(), cut).onPaper().value(), run};
}

StagedStory freshRun(const Events& wanted, int vertices, std::vector<std::vector<Edge>>& taken,
                     Random& random, const Monitor& monitor) {
    while (true) {
        const auto seed = static_cast<std::uint64_t>(random.below(std::numeric_limits<int>::max()));
        // An unlucky search is given up early, since another seed is as good.
        const std::optional<Instance> found = findExample({wanted, vertices, seed, 6'000}, monitor);
        if (found && !includes(taken, found->edges)) {
            taken.push_back(found->edges);
            return stage(
                std::make_shared<const Run>(solve(std::make_shared<const Instance>(*found), {}, monitor)),
                LayoutEngine::Automatic, {}, monitor);
        }
    }
}

} // namespace

std::vector<Worksheet> makeWorksheets(std::uint64_t seed, int count, const Monitor& monitor) {
    Random random(seed);
    std::vector<std::vector<Edge>> taken;
    return mapped(indices(count), [&](int sheet) {
        monitor.report(fmt::format("Making sheet {} of {}", sheet + 1, count));
        const StagedStory first =
            freshRun({.ghostAfterContraction = true}, 8, taken, random, monitor.silent());
        // On ten vertices, some runs contract two disjoint sets.
        const StagedStory second =
            freshRun({.nestedContractions = true}, 10, taken, random, monitor.silent());
        return Worksheet{someMove(first, random), someCut(second, random)};
    });
}

} // namespace ghostwalk
