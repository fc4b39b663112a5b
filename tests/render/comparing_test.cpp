#include "engine/examples/generators.h"
#include "render/teaching/topics/compare/comparison_story.h"
#include "tests/render/laid_out.h"
#include "tests/support/oracle.h"

#include <QJsonObject>

namespace ghostwalk::test {

namespace {

std::shared_ptr<const Story> detourOn(const std::string& sample, const Why& why) {
    return tellDetour(std::make_shared<const ghostwalk::Run>(solve(openSample(sample))), why).story;
}

std::vector<std::string> labelsOn(const Story& story, int step, const View& view = {}) {
    std::vector<std::string> labels;
    const Scene scene = story.scene(step, view);
    for (const diagram::Element& part : scene.board.value().diagram) {
        if (const auto* const label = std::get_if<diagram::Label>(&part)) {
            labels.push_back(label->text.plain);
        }
    }
    return labels;
}

} // namespace

TEST(ComparingOnScreen, EachCardHasItsRunsNumbersAndOpensThatRun) {
    const auto story = detourOn("round-up-loses", {&compareTopic});
    EXPECT_THAT(labelsOn(*story, 0),
                testing::IsSupersetOf({"cost 666, 6.00 × LP(k)", "cost 130, 1.17 × LP(k)",
                                       "cost 203, 1.83 × LP(k)", "connectivity 12", "LP(k) = 111",
                                       "promise: at most 2 · LP(k)", "the optimum"}));
    ASSERT_EQ(story->scene(0).board.value().cards.size(), allMethods.size());
    for (int card = 0; card < sizeOf(allMethods); ++card) {
        EXPECT_EQ(std::get<offer::Rerun>(story->offerOfCard(card).value().action).made->settings.method,
                  allMethods.at(card));
    }
}

TEST(ComparingOnScreen, AMethodThatCannotStartSaysSoInItsPlace) {
    EXPECT_THAT(labelsOn(*detourOn("first-ghost", comparisonAt(5)), 0),
                testing::IsSupersetOf({"Cannot start", "no LP solution at k + 10 = 15"}));
}

TEST(ComparingOnScreen, RowsArriveOneByOneWithTheExactMethodLast) {
    std::vector<int> finished;
    Why why{&compareTopic};
    why.onPartial = [&](const std::shared_ptr<const Story>& partial, bool beforeSlowPart) {
        finished.push_back(partial->facts()["ratios"].toObject().size());
        EXPECT_EQ(beforeSlowPart, finished.back() == 4);
        EXPECT_THAT(labelsOn(*partial, 0), testing::Contains("Not finished"));
    };
    EXPECT_EQ(detourOn("prism", why)->facts()["ratios"].toObject().size(), 5);
    EXPECT_THAT(finished, ElementsAre(1, 2, 3, 4, 4));
}

TEST(Designer, JudgesEveryPurchaseAsAllCutsDo) {
    const auto story = detourOn("six-villages", {&designTopic});
    const Instance& graph = *story->run().instance;
    Random random(3);
    View view;
    Copies copies(graph.edges.size());
    int enough = 0;
    for (int click = 0; click < 300; ++click) {
        const EdgeId edge = random.below(sizeOf(copies));
        copies[edge] = (copies[edge] + 1) % 3;
        view.vertices = {graph.edges[edge].u, graph.edges[edge].v};
        view = click % 2 == 0 ? story->afterClick(0, view, {EdgeKey::Graph::Instance, edge})
                              : story->afterSelecting(0, view);
        const auto across = [&](const VertexSet& side) {
            std::int64_t sum = 0;
            for (EdgeId id = 0; id < sizeOf(copies); ++id) {
                sum +=
                    contains(side, graph.edges[id].u) != contains(side, graph.edges[id].v) ? copies[id] : 0;
            }
            return sum;
        };
        const std::int64_t least =
            std::ranges::min(mapped(indices(31), [&](int side) { return across(setOfMask(side + 1)); }));
        const std::vector<SceneRegion> shown = story->scene(0, view).regions;
        ASSERT_EQ(shown.empty() ? 2 : across(shown.front().nodes), std::min<std::int64_t>(least, 2));
        ASSERT_EQ(story->narrate(1, view).heading.starts_with("You paid") ||
                      story->narrate(1, view).heading == "You matched the optimum",
                  least >= 2);
        enough += least >= 2 ? 1 : 0;
    }
    EXPECT_GT(enough, 20);
}

TEST(Moats, StayToScaleWhereTheLayoutHasMovedCrowdedCitiesApart) {
    const LaidOutStory run =
        layOut(std::make_shared<const ghostwalk::Run>(solveInstance(generate(Family::RandomPoints, 48, 2))));
    const auto legendIn = [](const Story& story, const Layout& layout) {
        const auto prices = std::ranges::find(story.steps(), "Prices", &StepInfo::title);
        return compose(story.scene(static_cast<int>(prices - story.steps().begin())), layout)
            .legend.back()
            .meaning;
    };
    const LaidOutStory lp = laidOutProof(run, "lp");
    EXPECT_NE(legendIn(*lp.story, run.layout), "band, as wide as its price");
    EXPECT_EQ(legendIn(*lp.story, lp.layout), "band, as wide as its price");
}

} // namespace ghostwalk::test
