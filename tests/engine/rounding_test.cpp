#include "engine/examples/generators.h"
#include "engine/examples/search.h"
#include "engine/formats/dot_writer.h"
#include "engine/rounding/legal_moves.h"
#include "engine/run/verdicts.h"
#include "tests/support/fixtures.h"
#include "tests/support/oracle.h"

namespace ghostwalk::test {

namespace {

/// Every step against the oracle, and the list of moves both as kept along the run and as found afresh.
void auditRounding(const Rounding& rounding, bool byDefault) {
    Oracle oracle(*rounding.input);
    RoundingState state(rounding.input);
    LegalMoves kept(state);
    for (const Step& step : rounding.steps) {
        if (const auto move = toMove(step)) {
            const std::vector<Move> legal = oracle.legalMoves();
            ASSERT_EQ(kept.list(), legal);
            ASSERT_EQ(LegalMoves(state).list(), legal);
            ASSERT_TRUE(!byDefault || *move == legal.front());
            ASSERT_EQ(findBarrier(state).has_value(), oracle.hasBarrier());
        }
        ASSERT_EQ(oracle.apply(step), "");
        state.apply(step);
        kept.notice(step);
    }
    ASSERT_TRUE(oracle.isIntegral() || oracle.legalMoves().empty());
}

void expectTheorem(const ghostwalk::Run& run) {
    ASSERT_EQ(run.status, Status::Solved);
    const Rounding& rounding = run.rounding.value();
    const Solution& solution = run.solution.value();
    std::vector<WeightedEdge> bought;
    Rational cost;
    for (const RoundingEdge& edge : rounding.input->edges) {
        const Rational z = solution.copies[edge.source];
        ASSERT_LT((z - edge.y).abs(), 1);
        bought.push_back({edge.u, edge.v, z});
        cost += edge.cost * z;
    }
    ASSERT_EQ(solution.cost, cost);
    ASSERT_LE(cost, run.lpValue);
    ASSERT_EQ(solution.weakestCut.value, leastCutValue(sizeOf(rounding.input->names), bought));
    ASSERT_GE(solution.weakestCut.value, rounding.input->level - 9);
    ASSERT_TRUE(std::ranges::all_of(checkPromises(run), &Check::holds));
    for (int count = 0; count <= sizeOf(rounding.steps); ++count) {
        ASSERT_TRUE(std::ranges::all_of(checkInvariants(rounding, count), &Check::holds))
            << "after step " << count;
    }
}

struct Reach {
    int ghostsAfterContraction = 0;
    int nested = 0;
    int barriers = 0;
    int lowLevelMoves = 0;

    void count(const Rounding& rounding) {
        const Events events = eventsIn(rounding);
        ghostsAfterContraction += events.ghostAfterContraction ? 1 : 0;
        nested += events.nestedContractions ? 1 : 0;
        barriers += events.barrier ? 1 : 0;
        lowLevelMoves +=
            rounding.input->level <= 4 ? sizeOf(rounding.movesBefore(sizeOf(rounding.steps))) : 0;
    }
};

Reach auditMany(std::uint64_t seed, bool ghosts, bool randomChoices) {
    Random random(seed);
    Reach reach;
    for (std::uint64_t trial = 0; trial < 400 && !testing::Test::HasFailure(); ++trial) {
        const Instance instance = livelyInstance(random);
        SCOPED_TRACE(fmt::format("trial {}\n{}", trial, writeDot(instance)));
        ghostwalk::Run run = solveInstance(instance, {.ghosts = ghosts});
        if (randomChoices) {
            // Random from the start seldom contracts, so the default run is followed for a while first.
            const int followed = random.below(sizeOf(run.rounding.value().steps));
            run = solve(run.instance, {.ghosts = ghosts, .seed = trial}, {}, Decisions::of(run, followed));
        }
        auditRounding(run.rounding.value(), !randomChoices);
        if (ghosts && (run.settings.roundingLevel() > 4 || run.solution)) {
            expectTheorem(run);
        }
        reach.count(*run.rounding);
    }
    return reach;
}

} // namespace

TEST(RoundingProperties, DefaultRunsFollowTheRulesAndKeepTheTheorem) {
    const Reach reach = auditMany(1, true, false);
    EXPECT_GE(reach.ghostsAfterContraction, 15);
    EXPECT_GE(reach.nested, 8);
    EXPECT_GE(reach.lowLevelMoves, 20);
}

TEST(RoundingProperties, RandomChoicesKeepTheTheorem) {
    const Reach reach = auditMany(2, true, true);
    EXPECT_GE(reach.ghostsAfterContraction, 5);
    EXPECT_GE(reach.nested, 3);
}

TEST(RoundingProperties, RunsWithoutGhostsFollowTheRulesAndMeetBarriers) {
    EXPECT_GE(auditMany(3, false, false).barriers, 5);
    EXPECT_GE(auditMany(4, false, true).lowLevelMoves, 20);
}

TEST(RoundingProperties, EverySequenceOfChoicesKeepsTheTheorem) {
    for (const char* const name : {"prism", "first-ghost", "why-ghosts"}) {
        const Document document = sample(name);
        int runs = 0;
        const std::function<void(const std::vector<Move>&)> explore = [&](const std::vector<Move>& chosen) {
            const ghostwalk::Run run = solve(document.instance, {}, {}, {.script = {chosen, {}}});
            expectTheorem(run);
            ++runs;
            const Rounding& rounding = run.rounding.value();
            for (int at = 0; at < sizeOf(rounding.steps); ++at) {
                const std::vector<Move> before = rounding.movesBefore(at);
                if (toMove(rounding.steps[at]) && before.size() >= chosen.size()) {
                    const RoundingState state(rounding, at);
                    const std::vector<Move> legal = LegalMoves(state).list();
                    for (std::size_t other = 1; other < legal.size(); ++other) {
                        std::vector<Move> branch = before;
                        branch.push_back(legal[other]);
                        explore(branch);
                    }
                }
            }
        };
        explore({});
        EXPECT_GE(runs, name == std::string("why-ghosts") ? 1 : 10) << name;
    }
}

// The expected values come from a brute-force run over all cuts.
TEST(Rounding, SamplesTakeTheirKnownMoves) {
    const std::vector<std::tuple<const char*, const char*, int, const char*>> cases{
        {"first-ghost", "428", 427, "drop:a contract:ae ghost:r-a"},
        {"prism", "707", 706, "drop:a drop:b drop:c"},
        {"why-ghosts", "1031/2", 511, "ghost:a-f"},
        {"already-integral", "606", 606, ""},
        {"freeze-first", "1599", 1169, "drop:a"},
        {"odd-k", "1351/4", 299, "ghost:r-c ghost:r-g drop:a contract:ae ghost:r-a drop:b drop:d"},
        {"ecsm-ghost", "1715", 1694,
         "drop:b contract:bk drop:c drop:d drop:e drop:f contract:af contract:adf ghost:a-e drop:g drop:h"},
        {"nested", "1164", 1141,
         "ghost:a-i ghost:d-h drop:b drop:c contract:cf drop:e drop:g contract:bg ghost:b-d contract:bdgh "
         "ghost:d-i contract:abdghi"}};
    for (const auto& [name, lpValue, cost, moves] : cases) {
        const ghostwalk::Run run = solve(sample(name));
        EXPECT_EQ(run.lpValue.str(), lpValue) << name;
        EXPECT_EQ(run.solution.value().cost, cost) << name;
        EXPECT_EQ(movesOf(run), moves) << name;
    }
    EXPECT_EQ(solve(sample("freeze-first")).solution.value().weakestCut.value, 9);
}

TEST(Rounding, WithoutGhostsTheBarrierShowsOnceAfterThreeDrops) {
    const ghostwalk::Run run = solve(sample("why-ghosts"), {.ghosts = false});
    const std::vector<Step>& steps = run.rounding.value().steps;
    const auto isBarrier = [](const Step& step) { return std::holds_alternative<step::Barrier>(step); };
    ASSERT_EQ(std::ranges::count_if(steps, isBarrier), 1);
    const auto barrier = std::ranges::find_if(steps, isBarrier);
    EXPECT_EQ(run.rounding->movesBefore(static_cast<int>(barrier - steps.begin())).size(), 3);
    EXPECT_EQ(std::get<step::Barrier>(*barrier).first, named(*run.instance, "bd"));
    EXPECT_EQ(std::get<step::Barrier>(*barrier).second, named(*run.instance, "ad"));
    EXPECT_EQ(run.solution.value().cost, 503);
}

TEST(Rounding, AHugeKTakesTheSameMoves) {
    // Both levels are 2 modulo 4, so the prism's halves stay halves; the LP is 101/2 per unit of level.
    const ghostwalk::Run run = solve(sample("prism"), {.k = 999'999'999'996});
    EXPECT_EQ(run.lpValue, Rational(101, 2) * std::int64_t{1'000'000'000'006});
    EXPECT_EQ(movesOf(run), "drop:a drop:b drop:c");
}

TEST(Rounding, LowerBoundsAreKeptAndPriceTheLpAtK) {
    // The dear edge is forced at both levels: 9 + 13 at level 14, and 9 + 3 at level 4.
    const ghostwalk::Run run = solveText("graph { a -- b [cost=9, lower=1]; a -- b [cost=1] }");
    EXPECT_THAT(run.solution.value().copies, ElementsAre(1, 13));
    EXPECT_EQ(run.lpValueAtK, 12);
}

TEST(Rounding, InfeasibilityNamesTheCutAndTellsKFromKPlusTen) {
    EXPECT_THAT(
        explainInfeasibility(solve(sample("infeasible"))),
        HasSubstr("The graph has 2-ECSS solutions, but no 12-ECSS: the cut around {r} has capacity 4"));
    EXPECT_THAT(explainInfeasibility(solve(sample("infeasible"), {.k = 5})),
                HasSubstr("capacity 4, below k = 5"));
    EXPECT_THAT(explainInfeasibility(solveText("graph { a -- b -- c; d }")), HasSubstr("leaves {d}"));
}

TEST(Rounding, RefusesSettingsWithTheCause) {
    const auto cause = [](const char* dot, const RunOptions& options) {
        return refusal([&] { solveText(dot, options); });
    };
    EXPECT_THAT(cause("graph { a -- b [y=3] }", {Problem::Round}),
                HasSubstr("the given y is not 4-edge-connected: the cut around {a} carries only 3"));
    EXPECT_THAT(cause("graph { a -- b }", {Problem::Round, 1}), HasSubstr("k ≥ 2"));
    EXPECT_THAT(cause("graph { a -- b }", {.root = "x"}), HasSubstr("the root “x” is not a vertex"));
    EXPECT_THAT(cause("graph { a -- b [lower=2] }", {Problem::Ecss}), HasSubstr("above the upper bound 1"));
    EXPECT_THAT(cause("graph { a -- b }", {.k = 1'000'000'000'001}), HasSubstr("from 1 to 10^12"));
}

TEST(Rounding, CanBeCancelledFromItsProgressReport) {
    std::stop_source stop;
    const Monitor monitor{stop.get_token(), [&](const std::string& activity) {
                              if (activity.starts_with("Rounding")) {
                                  stop.request_stop();
                              }
                          }};
    EXPECT_THROW(solve(sample("nested"), {}, monitor), Cancelled);
}

TEST(Rounding, SeedsRepeatAndDiffer) {
    const Document nested = sample("nested");
    EXPECT_EQ(movesOf(solve(nested, {.seed = 7})), movesOf(solve(nested, {.seed = 7})));
    EXPECT_NE(movesOf(solve(nested, {.seed = 7})), movesOf(solve(nested, {.seed = 8})));
}

TEST(Rounding, ALargerGeometricRunKeepsItsPromises) {
    const ghostwalk::Run run = solveInstance(generate(Family::RandomPoints, 150, 1));
    EXPECT_GT(run.rounding.value().movesBefore(sizeOf(run.rounding->steps)).size(), 20);
    EXPECT_TRUE(std::ranges::all_of(checkPromises(run), &Check::holds));
}

} // namespace ghostwalk::test
