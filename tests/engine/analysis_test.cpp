#include "engine/analysis/alternatives.h"
#include "engine/analysis/lp_snapshot.h"
#include "engine/analysis/probe.h"
#include "engine/analysis/tight_sets.h"
#include "engine/examples/generators.h"
#include "engine/examples/lively.h"
#include "engine/examples/search.h"
#include "engine/model/editing.h"
#include "tests/support/fixtures.h"
#include "tests/support/oracle.h"

#include <map>

namespace ghostwalk::test {

namespace {

/// Calls `look` at the start of every iteration of some lively runs, with ghosts and without.
void atEveryIteration(std::uint64_t seed, int runs,
                      const std::function<void(const RoundingState&, const Oracle&)>& look) {
    Random random(seed);
    for (int trial = 0; trial < runs && !testing::Test::HasFailure(); ++trial) {
        const Rounding rounding =
            solveInstance(livelyInstance(random), {.ghosts = trial % 3 != 0}).rounding.value();
        Oracle oracle(*rounding.input);
        RoundingState state(rounding.input);
        for (const Step& step : rounding.steps) {
            if (toMove(step)) {
                look(state, oracle);
            }
            oracle.apply(step);
            state.apply(step);
        }
    }
}

void expectProbeMatches(const RoundingState& state, const Oracle& oracle, Mask side, const CutProbe& probe) {
    const Mask set = maskOf(probe.set);
    ASSERT_EQ(set, contains(setOfMask(side), state.input().root) ? oracle.everything() & ~side : side);
    ASSERT_EQ(probe.y + probe.g, oracle.load(set));
    ASSERT_EQ(sizeOf(probe.fractional), oracle.fractionalOnCut(set));
    ASSERT_EQ(probe.inLp(), oracle.inLp(set));
    ASSERT_EQ(probe.tight(), oracle.isTight(set));
    ASSERT_EQ(probe.minimal(), oracle.isMinimal(set));
    ASSERT_EQ(probe.droppable(), oracle.isDroppable(set));
    if (probe.verdict == CutProbe::Verdict::NotMinimal) {
        ASSERT_TRUE(oracle.isTight(maskOf(probe.witnessSet)) && isSubset(probe.witnessSet, probe.set) &&
                    probe.witnessSet != probe.set);
    }
    if (probe.verdict == CutProbe::Verdict::TooManyFractional) {
        ASSERT_TRUE(includes(probe.fractional, probe.witnessEdge.value()));
    }
}

} // namespace

TEST(Probe, VerdictsOnCutsEqualBruteForce) {
    std::map<CutProbe::Verdict, int> seen;
    Random random(9);
    atEveryIteration(1, 250, [&](const RoundingState& state, const Oracle& oracle) {
        std::vector<Mask> sides = oracle.tightSets();
        append(sides,
               mapped(state.leaders(), [&](VertexId leader) { return maskOf(state.members(leader)); }));
        append(sides, mapped(indices(25), [&](int) {
                   return static_cast<Mask>(random.below(static_cast<int>(oracle.everything()) + 1));
               }));
        for (const Mask side : sides) {
            const CutProbe probe = probeCut(state, setOfMask(side));
            ASSERT_NO_FATAL_FAILURE(expectProbeMatches(state, oracle, side, probe));
            ++seen[probe.verdict];
        }
    });
    using enum CutProbe::Verdict;
    for (const auto verdict :
         {NoCut, SplitsVertex, AlreadyDropped, Slack, NotMinimal, TooManyFractional, Droppable}) {
        EXPECT_GT(seen[verdict], 0) << static_cast<int>(verdict);
    }
}

TEST(Probe, VerdictsOnPairsEqualBruteForce) {
    int qualifying = 0;
    atEveryIteration(2, 60, [&](const RoundingState& state, const Oracle& oracle) {
        const std::vector<Move> legal = oracle.legalMoves();
        for (const VertexId u : state.leaders()) {
            for (const VertexId v : filtered(state.leaders(), [&](VertexId other) { return other > u; })) {
                const PairProbe probe = probePair(state, u, v);
                const bool due = std::ranges::any_of(
                    probe.edges, [&](EdgeId edge) { return includes(legal, Move(step::Ghost{edge})); });
                ASSERT_EQ(probe.load, oracle.bundleLoad(u, v));
                ASSERT_EQ(probe.verdict == PairProbe::Verdict::Qualifies, due);
                qualifying += due ? 1 : 0;
            }
        }
    });
    EXPECT_GT(qualifying, 30);
}

TEST(Probe, EveryCutOfTheResultMeetsTheBoundOfItsCase) {
    std::map<CutBound::Case, int> seen;
    for (const char* const name : {"nested", "ecsm-ghost", "odd-k"}) {
        const Rounding rounding = solve(sample(name)).rounding.value();
        const RoundingState last(rounding, sizeOf(rounding.steps));
        for (Mask side = 2; side < 1U << rounding.input->names.size(); side += 2) {
            const VertexSet set = setOfMask(side);
            const CutBound bound = boundOnCut(last, set);
            const auto crossed =
                filtered(last.contractions(), [&](const VertexSet& other) { return crosses(set, other); });
            const bool disjointPair = std::ranges::any_of(crossed, [&](const VertexSet& a) {
                return std::ranges::any_of(crossed,
                                           [&](const VertexSet& b) { return intersectionOf(a, b).empty(); });
            });
            ASSERT_EQ(bound.loss, crossed.empty() ? 4 : (disjointPair ? 8 : 9));
            ASSERT_GE(last.value(last.cutEdges(set)), last.level() - bound.loss);
            ++seen[bound.kind];
        }
    }
    EXPECT_EQ(seen.size(), 3);
}

TEST(TightSets, AreExactlyThoseOfBruteForce) {
    atEveryIteration(3, 120, [](const RoundingState& state, const Oracle& oracle) {
        ASSERT_THAT(mapped(tightSets(state, 1'000), maskOf),
                    testing::UnorderedElementsAreArray(oracle.tightSets()));
    });
}

TEST(TightSets, ALaminarFamilyFixesYWhenNoGhostIsDueAndHasAPoorLeaf) {
    int families = 0;
    atEveryIteration(4, 200, [&](const RoundingState& state, const Oracle& oracle) {
        const LaminarFamily family = laminarFamily(state);
        int tokens = 0;
        for (const auto& member : family.members) {
            ASSERT_TRUE(oracle.isTight(maskOf(member.set)));
            ASSERT_TRUE(std::ranges::none_of(
                family.members, [&](const auto& other) { return crosses(member.set, other.set); }));
            ASSERT_TRUE(member.parent < 0 || isSubset(member.set, family.members[member.parent].set));
            tokens += member.tokens;
        }
        ASSERT_LE(tokens, 2 * family.fractionalEdges);
        if (state.input().ghosts && state.level() > 4 &&
            !std::holds_alternative<step::Ghost>(oracle.legalMoves().at(0))) {
            ASSERT_TRUE(family.fixesY());
            ASSERT_TRUE(std::ranges::any_of(
                family.members, [](const auto& member) { return member.isLeaf && member.tokens <= 3; }));
            ++families;
        }
    });
    EXPECT_GT(families, 100);
}

TEST(LpSnapshot, TheDualBoundEqualsTheCostAtEveryStep) {
    Random random(5);
    for (int trial = 0; trial < 60; ++trial) {
        const ghostwalk::Run run = solveInstance(livelyInstance(random));
        auto snapshots = mapped(indices(sizeOf(run.rounding.value().steps)),
                                [&](int at) { return snapshotGhostLp(*run.rounding, at + 1); });
        if (!run.yWasGiven()) {
            snapshots.push_back(snapshotFirstLp(run));
            ASSERT_EQ(snapshots.back().cost(), run.lpValue);
        }
        for (const LpSnapshot& lp : snapshots) {
            ASSERT_EQ(lp.boundFromRows() + lp.boundFromColumns(), lp.cost());
        }
    }
}

TEST(Alternatives, EachOfferForAnInfeasibleGraphWorks) {
    const ghostwalk::Run run = solveText("graph { problem=ecss; k=9; edge [upper=6]; a -- b -- c -- a }");
    const std::vector<Alternative> offers = feasibleAlternatives(run);
    EXPECT_THAT(mapped(offers, [](const Alternative& offer) { return offer.options.k.value(); }),
                ElementsAre(9, 2, 12));
    for (const Alternative& offer : offers) {
        EXPECT_EQ(solve(run.instance, offer.options).status, Status::Solved) << offer.offer;
    }
    const ghostwalk::Run apart = solveText("graph { problem=ecss; root=c; x; a -- b -- c }");
    EXPECT_TRUE(feasibleAlternatives(apart).empty());
    EXPECT_THAT(largestComponent(*apart.instance).names(), ElementsAre("a", "b", "c"));
    EXPECT_EQ(largestComponent(*apart.instance).root, 2);
}

TEST(Alternatives, ANearbyKIsOfferedOnlyIfSomethingHappensThere) {
    const ghostwalk::Run run = solve(sample("already-integral"));
    EXPECT_NE(movesOf(solve(run.instance, livelierAlternative(run).value().options)), "");
    EXPECT_FALSE(livelierAlternative(solveText("graph { a -- b }")));
}

TEST(Examples, TheSearchFindsWhatWasAskedRepeatably) {
    const ExampleRequest request{{true, false, false}, 8, 3};
    const Instance found = findExample(request).value();
    EXPECT_EQ(found.vertices.size(), 8);
    EXPECT_TRUE(eventsIn(solveInstance(found).rounding.value()).ghostAfterContraction);
    EXPECT_EQ(findExample(request), found);
    EXPECT_TRUE(eventsIn(solveInstance(findExample({{false, true, false}, 8, 2}).value()).rounding.value())
                    .nestedContractions);
    for (const int vertices : {ExampleRequest::fewestVertices, 8}) {
        const Instance barred = findExample({{false, false, true}, vertices, 4}).value();
        EXPECT_EQ(sizeOf(barred.vertices), vertices);
        EXPECT_TRUE(eventsIn(solveInstance(barred, {.ghosts = false}).rounding.value()).barrier);
    }
    EXPECT_FALSE(findExample({{true, true, true}, 7, 1, 20}));
}

TEST(Examples, EveryGeneratorGivesASolvableGraph) {
    for (const Family family :
         {Family::Cycle, Family::Prism, Family::Complete, Family::RandomPoints, Family::TreeWithLinks}) {
        for (int size = 3; size < 30; size += 2) {
            EXPECT_EQ(solveInstance(generate(family, size, size)).status, Status::Solved)
                << static_cast<int>(family) << ' ' << size;
        }
    }
}

TEST(Lively, AGentleSearchKeepsTheProblemAndKAndMostCosts) {
    const Instance dull = *sample("why-ghosts").instance;
    int moving = 0;
    for (std::uint64_t seed = 1; seed <= 3; ++seed) {
        const Instance found = makeLivelyGently(dull, seed).instance;
        const ghostwalk::Run run = solveInstance(found);
        EXPECT_TRUE(isLively(run));
        EXPECT_EQ(std::pair(found.problem, found.k), std::pair(dull.problem, dull.k));
        EXPECT_TRUE(std::ranges::any_of(indices(sizeOf(dull.edges)),
                                        [&](int at) { return found.edges[at].cost == dull.edges[at].cost; }));
        moving += movesAfterGhost(run.rounding.value()) ? 1 : 0;
    }
    EXPECT_GE(moving, 2);
}

} // namespace ghostwalk::test
