#include "render/publish/worksheets/exercises.h"

#include "engine/analysis/probe.h"
#include "engine/base/containers.h"
#include "engine/base/random.h"
#include "engine/examples/search.h"
#include "engine/rounding/legal_moves.h"
#include "render/teaching/runs/common/phrases.h"
#include "render/teaching/runs/common/state_scene.h"
#include "render/teaching/runs/rounding/probe_words.h"
#include "render/teaching/runs/rounding/rounding_steps.h"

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

std::string whyLegal(const RoundingState& state, const Move& move) {
    if (const auto* const ghost = std::get_if<step::Ghost>(&move)) {
        return explainPair(state, state.ends(ghost->edge).first, state.ends(ghost->edge).second);
    }
    return explainCut(state, probeCut(state, setOf(move)));
}

Exercise nextMove(const Story& story, int step) {
    const Run& run = story.run();
    const RoundingState state(run.rounding.value(), stepsBeforeMove(story.steps()[step]).value());
    std::vector<std::string> titles =
        mapped(LegalMoves(state).list(), [&](const Move& move) { return moveTitle(state, move); });
    sortUnique(titles);
    const Move taken = moveAt(run, story.steps()[step]);
    std::erase(titles, moveTitle(state, taken));
    const std::string others =
        titles.empty() ? "No other move is legal." : fmt::format("Also right: {}.", join(titles, "; "));
    return {"Name the next move",
            {StateScene(run, state, {}).finish(),
             {fmt::format("The ghost algorithm has just solved its LP, at K = {}. The labels show y, and any "
                          "ghost values. "
                          "Name a legal next move, and say why it is legal.",
                          state.level()),
              "A bundle whose load lies in [K/2 − 2, K/2) gets a ghost, and that comes first. Otherwise, "
              "drop a minimal tight set "
              "with at most 3 fractional edges on its cut. No set holds the root, and a dropped vertex is "
              "not in the LP."}},
            {story.scene(step), {moveTitle(state, taken) + ". " + whyLegal(state, taken), others}}};
}

Exercise boundCut(const Story& story, const RoundingState& last, const VertexSet& cut) {
    const std::vector<std::string>& names = last.input().names;
    const auto contracted =
        mapped(last.contractions(), [&](const VertexSet& set) { return setName(set, names); });
    const StateScene::Style style{.original = true, .result = true, .outlined = true};
    StateScene asked(story.run(), last, style);
    StateScene answered(story.run(), last, style);
    answered.showCut(cut, Tone::Probe);
    return {
        "Bound this cut",
        {asked.finish(),
         {fmt::format("This is the result z of another run at K = {}. On the way it contracted {}. Take the "
                      "cut around {}.",
                      last.level(), listed(contracted, 12), setName(cut, names)),
          "Which contracted sets does it cross? Does the proof promise K − 4, K − 8 or K − 9 edges for it? "
          "How many does z have?"}},
        {answered.finish(),
         {fmt::format("The cut around {}: {}", setName(cut, names),
                      narrateResultProbe(last, cut).text.plain)}}};
}

Exercise someMove(const StagedStory& run, Random& random) {
    const Story& story = *run.story;
    Exercise exercise = nextMove(
        story,
        pickByKind(
            filtered(indices(story.stepCount()), [&](int step) { return opensMove(story.steps()[step]); }),
            [&](int step) { return static_cast<int>(story.steps()[step].kind.as<RoundingStep>()); }, random));
    exercise.run = run;
    return exercise;
}

Exercise someCut(const StagedStory& run, Random& random) {
    const Rounding& rounding = run.story->run().rounding.value();
    const RoundingState last(rounding, sizeOf(rounding.steps));
    std::vector<VertexSet> cuts;
    for (int bits = 0; bits < 1 << last.vertexCount(); ++bits) {
        VertexSet set = setOfBits(bits);
        if (set.size() >= 2 && set.size() <= 4 && !contains(set, last.input().root)) {
            cuts.push_back(std::move(set));
        }
    }
    Exercise exercise =
        boundCut(*run.story, last,
                 pickByKind(
                     cuts, [&](const VertexSet& set) { return static_cast<int>(boundOnCut(last, set).kind); },
                     random));
    exercise.run = run;
    return exercise;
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
