#include "engine/formats/dot_writer.h"
#include "render/teaching/runs/rounding/analysis_tables.h"
#include "render/teaching/tasks/catalogue.h"
#include "tests/render/laid_out.h"

namespace ghostwalk::test {

namespace {

std::shared_ptr<const Story> storyOf(const std::string& name, const RunOptions& options = {}) {
    return tell(std::make_shared<const ghostwalk::Run>(solve(openSample(name), options)));
}

/// Steps are counted from 1 here, as in the course.
std::string probeText(const Story& story, int step, std::string_view letters) {
    return story.narrate(step - 1, {.vertices = named(*story.run().instance, letters)}).text.plain;
}

int litEdges(const Scene& scene) {
    return static_cast<int>(
        std::ranges::count_if(scene.edges, [](const SceneEdge& edge) { return edge.lit.has_value(); }));
}

void expectToldInFull(const Story& story, const View& view) {
    for (int step = 0; step < story.stepCount(); ++step) {
        const Narration words = story.narrate(step, view);
        ASSERT_FALSE(words.heading.empty());
        ASSERT_TRUE(words.text.plain.ends_with('.')) << words.text.plain;
        ASSERT_THAT(words.text.plain, Not(HasSubstr("  ")));
        ASSERT_TRUE(std::ranges::all_of(story.litLines(step),
                                        [&](int line) { return line < sizeOf(story.pseudoCode()); }));
        for (const Table& table : {story.edgeTable(step, view), cutsTable(story, step), lpTable(story, step),
                                   contractedSetsTable(story, step), laminarTable(story, step)}) {
            ASSERT_TRUE(std::ranges::all_of(
                table.rows, [&](const Table::Row& row) { return row.cells.size() == table.headers.size(); }));
        }
        const Scene scene = story.scene(step, view);
        ASSERT_TRUE(std::ranges::none_of(scene.edges, [&](const SceneEdge& edge) {
            return story.describe(step, view, edge.key).empty();
        }));
        ASSERT_TRUE(std::ranges::none_of(
            scene.nodes, [&](const SceneNode& node) { return story.describe(step, node).empty(); }));
    }
}

} // namespace

TEST(Story, FirstGhostGoesFromTheInstanceToTheGuarantees) {
    const auto story = storyOf("first-ghost");
    EXPECT_THAT(mapped(story->steps(), [](const StepInfo& step) { return step.title; }),
                ElementsAre("The instance", "Solve the 14-ECSS LP", "Solve the ghost LP", "Freeze 8 edges",
                            "Drop a", "Re-solve: y stays", "Tight set {a, e}", "Contract {a, e}",
                            "Re-solve: y stays", "Ghost on {a, e} – r", "Re-solve: 3 edges move",
                            "Freeze 3 edges", "Undo contractions", "Check the guarantees"));
    EXPECT_THAT(story->narrate(9).text.plain, HasSubstr("2 + 4 = 6, which lies in [K/2 − 2, K/2) = [5, 7)"));
    EXPECT_EQ(story->pseudoCode()[story->litLines(9).at(0)].text, "add a ghost value of 2 to it");
    EXPECT_THAT(story->narrate(13).text.plain, HasSubstr("has 13 edges; the promise is K − 9 = 5"));
}

TEST(Story, KindsAndViewStateOfDifferentStoriesNeverMix) {
    EXPECT_NE(StepKind(RoundingStep::Instance), StepKind(TapStep::Instance));
    EXPECT_THROW(std::ignore = StepKind(TapStep::Instance).as<RoundingStep>(), std::logic_error);
    const OwnState switched = OwnState::of(TapChoices{{1}});
    EXPECT_EQ(switched.as<MovePreview>(), MovePreview());
    EXPECT_NE(switched, OwnState::of(MovePreview{step::Ghost{1}}));
    EXPECT_NE(OwnState(), switched);
    EXPECT_EQ(OwnState::of(TapChoices()), OwnState());
}

TEST(Story, EveryStepOfAnyRunHasWordsTablesAndDetails) {
    for (const Sample& listed : samples()) {
        SCOPED_TRACE(listed.name);
        expectToldInFull(*storyOf(listed.name), {});
        expectToldInFull(
            *storyOf(listed.name),
            {.original = true, .vertices = {1, 2}, .lasting = OwnState::of(TapChoices{{0}, true})});
    }
    Random random(1);
    for (int trial = 0; trial < 30; ++trial) {
        expectToldInFull(*tell(std::make_shared<const ghostwalk::Run>(
                             solveInstance(livelyInstance(random), {.ghosts = trial % 2 == 0}))),
                         {});
    }
}

TEST(Story, AProbeGivesItsReasonAndShowsTheWitness) {
    const auto story = storyOf("first-ghost");
    EXPECT_THAT(probeText(*story, 4, "ae"), HasSubstr("a inside it is tight too. So it is not minimal"));
    EXPECT_EQ(story->scene(3, {.vertices = named(*story->run().instance, "ae")}).regions.size(), 2);
    EXPECT_THAT(probeText(*story, 6, "ae"), HasSubstr("so it may be dropped."));
    EXPECT_THAT(probeText(*story, 6, "a"), HasSubstr("has been dropped"));
    EXPECT_THAT(probeText(*story, 9, "a"), HasSubstr("splits the contracted vertex {a, e}"));
    EXPECT_THAT(probeText(*story, 9, "rae"), HasSubstr("so it qualifies for a ghost"));
    EXPECT_THAT(probeText(*story, 9, "c"), HasSubstr("ghosts come first"));
    EXPECT_THAT(probeText(*story, 14, "ab"), HasSubstr("K − 9 = 5"));
}

TEST(Story, TheBarrierShowsBothSetsAndItsFourCorners) {
    const auto story = storyOf("why-ghosts", {.ghosts = false});
    const Scene scene = story->scene(stepOf(*story, RoundingStep::Barrier));
    EXPECT_EQ(scene.regions.size(), 2);
    EXPECT_THAT(mapped(scene.badges, [](const SceneBadge& badge) { return badge.text; }),
                ElementsAre("S∩T: 23/2 < K", "S∖T: 23/2 < K", "T∖S: 25/2", "S∪T = {a, b, d}: 25/2"));
}

TEST(Story, AQuestionAcceptsAnyLegalMoveAndExplainsTheRest) {
    const auto story = storyOf("first-ghost");
    const Instance& graph = *story->run().instance;
    const Task first = predictionAt(*story, 4);
    EXPECT_EQ(first.judge({named(graph, "c")}).move, Move(step::Drop{named(graph, "c")}));
    EXPECT_THAT(first.judge({named(graph, "b")}).text.plain, HasSubstr("not tight"));
    EXPECT_EQ(spellOut(first, first.solution), "Select a.");
    const Task ghost = predictionAt(*story, 9);
    EXPECT_EQ(ghost.judge({named(graph, "rae")}).move, Move(step::Ghost{0}));
    EXPECT_FALSE(ghost.judge({named(graph, "c")}).isRight());
}

TEST(TapTelling, SelectionIsLinkedAcrossThePanels) {
    const auto story = storyOf("tap-star");
    const int built = stepOf(*story, TapStep::CarryLinks);
    // The link a – b twice, the two tree edges under it, and their eight gadget edges.
    const View link{.edge = EdgeKey{EdgeKey::Graph::Instance, 3}};
    EXPECT_EQ(litEdges(story->scene(built, link)), 2 + 2 + 8);
    EXPECT_EQ(litEdges(story->scene(built, {.edge = EdgeKey{EdgeKey::Graph::Gadgets, 12}})), 2 + 2 + 8);
    EXPECT_THAT(story->narrate(0, link).text.plain, HasSubstr("covers 2 tree edges: r – a and r – b"));
    EXPECT_THAT(story->narrate(0, {.edge = EdgeKey{EdgeKey::Graph::Instance, 0}}).text.plain,
                HasSubstr("is the links a – b and a – c"));
}

TEST(TapTelling, SwitchingALinkOffShowsTheCutThatFails) {
    const auto story = storyOf("tap-surplus");
    const int step = stepOf(*story, TapStep::Forward);
    const View off = story->afterClick(step, {}, {EdgeKey::Graph::Instance, 5});
    EXPECT_THAT(story->narrate(step, off).text.plain,
                HasSubstr("Now no chosen link covers a – c. So its light cut in H has only 2, below k = 3."));
    EXPECT_FALSE(story->checks(step, off).front().holds());
    EXPECT_EQ(story->afterClick(step, off, {EdgeKey::Graph::Instance, 5}), View());
}

TEST(TapTelling, SurplusMovesFromEitherStartAndTheArithmeticIsThisInstances) {
    const auto story = storyOf("tap-surplus");
    const int readOff = stepOf(*story, TapStep::ReadOff);
    EXPECT_THAT(story->narrate(stepOf(*story, TapStep::Rebalance) + 2).text.plain,
                HasSubstr("move the surplus onto c – r"));
    for (const bool fromGhostRun : {false, true}) {
        EXPECT_TRUE(std::ranges::all_of(
            story->checks(readOff, {.lasting = OwnState::of(TapChoices{{}, fromGhostRun})}), &Check::holds));
    }
    EXPECT_THAT(story->narrate(readOff + 1).text.plain, HasSubstr("2 + 30 = 32"));
}

TEST(SubsetTelling, AClosureEdgeShowsItsPath) {
    const auto story = storyOf("subset-junctions");
    const View view{.edge = EdgeKey{EdgeKey::Graph::Closure, 1}};
    EXPECT_THAT(story->narrate(1, view).text.plain, HasSubstr("r – b stands for r – x – y – b, at cost 11"));
    EXPECT_EQ(litEdges(story->scene(1, view)), 1 + 3);
}

TEST(Samples, FreezeFirstDoesWhatItsCaptionSays) {
    const auto story = storyOf("freeze-first");
    EXPECT_THAT(story->stateAt(1).value().y(), testing::Contains(Rational(1, 2)).Times(50));
    EXPECT_EQ(story->stateAt(2).value().fractionalEdges().size(), 50 - 47);
    EXPECT_EQ(story->steps()[4].title, "Freeze 24 edges");
}

TEST(Samples, AllAreListedWithATitleAndALine) {
    const auto files = std::distance(std::filesystem::directory_iterator(sourcePath("samples")), {});
    EXPECT_EQ(sizeOf(samples()), files - 2) << "all but the index and the course's folder";
    for (const Sample& listed : samples()) {
        const Document document = openSample(listed.name);
        EXPECT_NE(document.instance->title, listed.name);
        EXPECT_FALSE(document.instance->comment.empty());
        EXPECT_THAT(document.notices, testing::IsEmpty()) << listed.name;
    }
    EXPECT_THAT(movesOf(solve(openSample("thirty-towns"))),
                testing::AllOf(HasSubstr("ghost:"), HasSubstr("contract:")));
}

} // namespace ghostwalk::test
