#include "render/teaching/tasks/catalogue.h"
#include "render/teaching/tasks/typed_numbers.h"
#include "render/teaching/tasks/written_tasks.h"
#include "tests/render/answers.h"
#include "tests/render/laid_out.h"
#include "tests/support/oracle.h"

namespace ghostwalk::test {

namespace {

std::optional<Task> posedOn(const std::shared_ptr<const ghostwalk::Run>& run, const std::string& link) {
    std::optional<Task> task;
    refusal([&] { task = pose({run, ParsedLink(link)}); });
    return task;
}

std::set<Mask> acceptedBy(const Task& task) {
    const AnswerSpace answers(task);
    std::set<Mask> accepted;
    for (int index = 0; index < answers.size(); ++index) {
        if (task.judge(answers.at(index)).isRight()) {
            accepted.insert(maskOf(answers.at(index).vertices));
        }
    }
    return accepted;
}

} // namespace

TEST(Tasks, EveryGoalWorksOnGraphsOutsideTheCourse) {
    Random random(21);
    std::vector<std::shared_ptr<const ghostwalk::Run>> runs = mapped(indices(12), [&](int trial) {
        return std::make_shared<const ghostwalk::Run>(livelyRun(random, trial));
    });
    for (const auto& [name, options] :
         std::vector<std::pair<std::string, RunOptions>>{{"six-villages", {}},
                                                         {"six-villages", {.k = 1}},
                                                         {"prism", {}},
                                                         {"nested", {}},
                                                         {"tap-tree", {}},
                                                         {"first-ghost", {}},
                                                         {"course/triangle-2", {}},
                                                         {"subset-junctions", {}},
                                                         {"true-barrier", {.ghosts = false}}}) {
        runs.push_back(std::make_shared<const ghostwalk::Run>(solve(openSample(name), options)));
    }
    runs.push_back(std::make_shared<const ghostwalk::Run>(solveText(
        R"(graph { problem=round; k=10; root=r; edge [cost=5, y="5/2"]; r -- a; r -- c; b -- d; edge [cost=1, y=3];
           h -- {a c}; edge [y=2]; h -- {b d}; r -- h [y=5]; edge [y=7]; a -- b; c -- d })",
        {.ghosts = false})));
    for (const Goal& goal : goals()) {
        int posed = 0;
        for (const auto& run : runs) {
            const std::optional<Task> task =
                posed < 3 ? posedOn(run, goal.kind + ':' + goal.name) : std::nullopt;
            for (const Task& stage : task ? stagesOnTheWay(*task) : std::vector<Task>()) {
                EXPECT_TRUE(stage.judge(stage.solution).isRight()) << stage.prompt.plain;
                EXPECT_EQ(AnswerSpace(stage).withKey(AnswerSpace(stage).keyOf(stage.solution)),
                          stage.solution)
                    << goal.name;
            }
            posed += task ? 1 : 0;
        }
        EXPECT_GT(posed, 0) << goal.name;
    }
}

TEST(Tasks, EveryWeakestCutAndEveryLegalMoveIsAccepted) {
    Random random(22);
    for (int trial = 0; trial < 6; ++trial) {
        const auto run = std::make_shared<const ghostwalk::Run>(solveInstance(livelyInstance(random)));
        const Rounding& rounding = run->rounding.value();
        Oracle oracle(*rounding.input);
        std::map<Rational, std::set<Mask>> cuts;
        for (Mask side = 1; side < oracle.everything(); ++side) {
            cuts[oracle.value(side)].insert(side);
        }
        EXPECT_EQ(acceptedBy(posedOn(run, "set:weakest-cut").value()), cuts.begin()->second);

        const int stepsBefore =
            Brief{run}.iteration([](const Iteration&) { return true; }, "state").stepCount;
        std::ranges::for_each(indices(stepsBefore), [&](int step) { oracle.apply(rounding.steps[step]); });
        std::set<Mask> legal;
        for (const Move& move : oracle.legalMoves()) {
            if (const auto* const ghost = std::get_if<step::Ghost>(&move)) {
                legal.insert(maskOf({rounding.input->edges[ghost->edge].u}) |
                             maskOf({rounding.input->edges[ghost->edge].v}));
            } else {
                legal.insert({maskOf(setOf(move)), oracle.everything() & ~maskOf(setOf(move))});
            }
        }
        EXPECT_EQ(acceptedBy(posedOn(run, "move:any").value()), legal);
    }
}

TEST(Tasks, AWholeRunFollowsTheStudentsOwnMove) {
    const auto run = std::make_shared<const ghostwalk::Run>(solve(openSample("nested")));
    const Task task = posedOn(run, "run:whole").value();
    std::set<std::string> firstMoves;
    for (const Mask set : acceptedBy(task)) {
        const std::string moves = movesOf(*task.judge({setOfMask(set)}).next().run);
        firstMoves.insert(moves.substr(0, moves.find(' ')));
    }
    EXPECT_GT(firstMoves.size(), 1);
    EXPECT_EQ(firstMoves.size(), acceptedBy(task).size()) << "each is a ghost, and so has one name";
}

TEST(Tasks, AChoiceNeedsEveryRightAnswerAndANumberMayBeTypedInManyWays) {
    const Task task = choiceAmong({{"a", true}, {"b", true}, {"c", false, "Never."}});
    EXPECT_FALSE(task.judge({.counts = {1, 0, 0}}).isRight());
    EXPECT_EQ(task.judge({.counts = {1, 1, 1}}).reply, "Never.");
    EXPECT_TRUE(task.judge({.counts = {1, 1, 0}}).isRight());
    for (const char* const text : {"7/2", " 14 / 4 ", "3.5", "3,50", "+3.5"}) {
        EXPECT_THAT(readingsOf(text), ElementsAre(Rational(7, 2))) << text;
    }
    for (const char* const text : {"1,234,567.5", "1.234.567,5", "1 234 567,5", "1'234'567.5"}) {
        EXPECT_THAT(readingsOf(text), ElementsAre(Rational(2'469'135, 2))) << text;
    }
    EXPECT_THAT(readingsOf("−12,500"), ElementsAre(Rational(-25, 2), -12'500));
    EXPECT_THAT(readingsOf("0,500"), ElementsAre(Rational(1, 2)));
    for (const char* const text : {"", ".", "7/0", "3 1/2", "1,23,4", "1e9999999", "x"}) {
        EXPECT_THAT(readingsOf(text), testing::IsEmpty()) << text;
    }
}

TEST(Tasks, AReplyIsTrueOfTheGhostsInItsPicture) {
    const auto run = std::make_shared<const ghostwalk::Run>(solve(openSample("course/ghost-1")));
    const Task cut = posedOn(run, "number:cut?at=ghost").value();
    const Scene scene = cut.picture({}).scene;
    const std::vector<int>& side = scene.regions.back().nodes;
    const int lines = sizeOf(filtered(scene.edges, [&](const SceneEdge& edge) {
        return contains(side, edge.from) != contains(side, edge.to);
    }));
    EXPECT_THAT(cut.hints.at(0).plain, HasSubstr(fmt::format("{} edges and 1 ghost", lines - 1)));
    const Verdict root = posedOn(run, "move:ghost").value().judge({{run->settings.root}});
    EXPECT_EQ(std::pair(root.kind, root.text.plain), std::pair(Verdict::Kind::Incomplete, std::string()));
    const Task whole = posedOn(run, "run:whole").value();
    EXPECT_THAT(whole.judge(whole.solution).text.plain,
                testing::AllOf(HasSubstr("carried"), Not(HasSubstr("carries"))));
}

TEST(Tasks, AFractionInAMinimalSetIsTracedToAnOverlappingTightSet) {
    const auto run =
        std::make_shared<const ghostwalk::Run>(solve(openSample("why-ghosts"), {.ghosts = false}));
    const Task task = posedOn(run, "set:minimal-shut-in").value();
    // The answer is {b, d}, with b – d inside. The cut of {a, d} is 11/2 + 1/2 + 6 = K.
    EXPECT_THAT(task.judge(task.solution).text.plain, HasSubstr("It lies on the cut of {a, d}"));
}

TEST(Tasks, AnAnswerThatSpeaksOfTheOthersIsNotShuffled) {
    for (const char* const last : {"None of the above", "all of these", "Neither."}) {
        EXPECT_EQ(std::get<input::Options>(choiceAmong({{"a"}, {"b"}, {last, true}}).input).shuffled, 2)
            << last;
    }
    EXPECT_EQ(std::get<input::Options>(choiceAmong({{"a"}, {"All cuts", true}}).input).shuffled, 2);
}

TEST(Tasks, EachKindOfAnswerIsSpelledOut) {
    const auto spelled = [](const std::string& name, const std::string& link, const Answer& answer) {
        const auto run = std::make_shared<const ghostwalk::Run>(solve(openSample("course/" + name)));
        return spellOut(posedOn(run, link).value(), answer);
    };
    EXPECT_EQ(spelled("halves-1", "set:weakest-cut", {{0, 2}}), "Select a and c.");
    EXPECT_EQ(spelled("halves-1", "buy:halves", {.counts = {1, 0, 2}}), "Put 1/2 on a – b and 1 on a – c.");
    EXPECT_EQ(spelled("halves-1", "number:cuts", {.number = Rational(-7, 2)}), "It is −7/2.");
    EXPECT_EQ(spelled("halves-1", "dials:ghost", {.counts = {3}}), "Set the ghost to 3/2.");
    EXPECT_EQ(spellOut(choiceAmong({{"<i>a</i> &lt; b", true}, {"c"}}), {.counts = {1, 0}}), "Pick “a < b”.");
}

} // namespace ghostwalk::test
