#include "engine/examples/generators.h"
#include "render/drawing/backends/latex.h"
#include "render/drawing/backends/svg.h"
#include "render/publish/slides.h"
#include "tests/render/laid_out.h"

namespace ghostwalk::test {

namespace {

std::vector<std::string> keyHeadings(const Story& story) {
    return mapped(story.keySteps({}), [&](int step) { return story.narrate(step).heading; });
}

double widthOf(const Picture& picture, EdgeId edge) {
    const auto figure = std::ranges::find_if(picture, [&](const Figure& drawn) {
        return drawn.classes.starts_with("edge") && drawn.subgraph.edges.at(0).edge == edge;
    });
    return std::get<mark::Line>(figure->marks.at(0)).stroke.width;
}

} // namespace

TEST(KeySteps, LeaveNothingDanglingInAnyRun) {
    using enum RoundingStep;
    Random random(31);
    int skippedMoves = 0;
    for (int trial = 0; trial < 60; ++trial) {
        const auto story = tell(std::make_shared<const ghostwalk::Run>(
            trial < 3 ? solveInstance(generate(Family::RandomPoints, 200, trial))
                      : livelyRun(random, trial)));
        const std::vector<int> key = story->keySteps({});
        ASSERT_LE(sizeOf(key), Story::mostKeySteps);
        ASSERT_EQ(std::pair(key.front(), key.back()), std::pair(0, story->stepCount() - 1));
        for (int at = 1; at < sizeOf(key); ++at) {
            const StepInfo& step = story->steps()[key[at]];
            const bool gap = key[at] > key[at - 1] + 1;
            ASSERT_FALSE(gap && (step.kind == Solve || step.kind == Contract)) << "its cause was left out";
            ASSERT_EQ(story->between(key[at - 1], key[at], {}).empty(), !gap);
            skippedMoves +=
                story->between(key[at - 1], key[at], {}).find("the run made") != std::string::npos ? 1 : 0;
        }
    }
    EXPECT_GT(skippedMoves, 10);
}

TEST(IdleStretches, HoldNoStepAtWhichYMoves) {
    const auto story =
        tell(std::make_shared<const ghostwalk::Run>(solveInstance(generate(Family::RandomPoints, 200, 1))));
    const std::vector<int> kept = story->eventfulSteps();
    EXPECT_LT(sizeOf(kept), story->stepCount());
    for (int step = 0; step < story->stepCount(); ++step) {
        const StepInfo& info = story->steps()[step];
        EXPECT_TRUE(includes(kept, step) || (!info.movesY && info.iteration > 0)) << step;
    }
    const auto brief = laidOut(openSample("first-ghost")).story;
    EXPECT_EQ(brief->eventfulSteps(), indices(brief->stepCount()));
}

TEST(KeySteps, ShowTheSurplusMoving) {
    const LaidOutStory run = laidOut(openSample("tap-surplus"));
    EXPECT_THAT(keyHeadings(*run.story), testing::AllOf(testing::Contains("The surplus moves onto a link"),
                                                        Not(testing::Contains("No surplus here"))));
    EXPECT_EQ(slideOf(*run.story, stepOf(*run.story, TapStep::CarryLinks), {}, true).meanwhile,
              "Meanwhile 4 more tree edges have opened in the same way.");
}

TEST(KeySteps, OfALargeRunLookAtTheActionAndNameWhatTheySpeakOf) {
    const LaidOutStory run =
        layOut(std::make_shared<const ghostwalk::Run>(solveInstance(generate(Family::RandomPoints, 200, 1))));
    const int drop = stepOf(*run.story, RoundingStep::Drop);
    const auto scaleOf = [&](int step) {
        return makePage(*run.story, step, {}, run.layout).layers.front().scale;
    };
    EXPECT_GT(scaleOf(drop), 2 * scaleOf(1));
    EXPECT_TRUE(includes(mapped(makePage(*run.story, drop, {}, run.layout).layers,
                                [](const Layer& layer) { return layer.name; }),
                         "locator"));
    const std::string name = run.story->steps()[drop].title.substr(std::string_view("Drop ").size());
    EXPECT_THAT(toSvg(makePage(*run.story, drop, {}, run.layout)), HasSubstr('>' + name + "</text>"));
}

TEST(Drawing, WidthShowsValueAndTheAnswerIsBoldest) {
    const LaidOutStory run = laidOut(openSample("first-ghost"));
    const auto pictureAt = [&](int step) { return draw(frameOf(run, step), Theme::of(ColourScheme::Light)); };
    const Frame answer = frameOf(run, run.story->stepCount() - 1);
    const auto [light, heavy] =
        std::ranges::minmax(answer.edges, {}, [](const FrameEdge& edge) { return edge.source.amount; });
    const Picture last = pictureAt(run.story->stepCount() - 1);
    EXPECT_GT(widthOf(last, heavy.source.key.edge), 2 * widthOf(last, light.source.key.edge));
    EXPECT_GT(widthOf(last, heavy.source.key.edge), widthOf(pictureAt(4), heavy.source.key.edge));
    EXPECT_TRUE(std::ranges::none_of(answer.edges, [](const FrameEdge& edge) { return edge.source.faint; }));
}

TEST(Drawing, TheLegendHasOnlyWhatIsInSight) {
    const LaidOutStory run = laidOut(openSample("first-ghost"));
    const auto meanings = [](const Frame& frame, const QRectF& visible) {
        return mapped(frame.legendFor(visible), [](const LegendEntry& entry) { return entry.meaning; });
    };
    const Frame frame = frameOf(run, 3);
    EXPECT_THAT(meanings(frame, {}), ElementsAre("frozen", "fractional", "root", "edge in focus"));
    EXPECT_THAT(meanings(frame, frame.nodes.at(1).box), ElementsAre("frozen", "edge in focus"));
    EXPECT_THAT(meanings(compose(run.story->scene(0), run.layout, {0.02}), {}), ElementsAre("edge", "root"));
}

TEST(Lettering, ExportsKeepLatinLettersSpacesAndDirection) {
    EXPECT_EQ(latexVerbatim("Đà Nẵng Þ Œ ș 2°"),
              R"(\DJ{}\`{a} N\~{\u{a}}ng \TH{} \OE{} \textcommabelow{s} 2\textdegree{})");
    EXPECT_EQ(latexVerbatim("a  ,,''"), "a {} ,{},'{}'");
    const LaidOutStory run = laidOut(loadDocument(sourcePath("tests/data/reading/names.dot")));
    EXPECT_THAT(
        toSvg(makePage(*run.story, 0, {}, run.layout)),
        testing::AllOf(HasSubstr(R"(xml:space="preserve">a    b<)"), HasSubstr("&#x2067;חיפה 2!&#x2069;")));
}

} // namespace ghostwalk::test
