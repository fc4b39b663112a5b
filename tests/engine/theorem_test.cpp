// What the other proofs rest on, and what follows from them: region, uncross, ends, ratio and hardness.

#include "engine/examples/generators.h"
#include "engine/proofs/ends.h"
#include "engine/proofs/hardness.h"
#include "engine/proofs/ratio.h"
#include "engine/proofs/region.h"
#include "engine/proofs/uncross.h"
#include "tests/support/proof_audit.h"

#include <bit>

namespace ghostwalk::test {

namespace {

/// By how much a point of the region exceeds K on a cut.
Rational slackAt(const Oracle& oracle, const RegionProof& proof, const std::vector<Rational>& values,
                 Mask set, std::int64_t level) {
    Rational load = oracle.load(set);
    for (int at = 0; at < sizeOf(values); ++at) {
        load += oracle.crosses(proof.edges[at], set) ? values[at] - proof.y[at] : 0;
    }
    return load - level;
}

/// All its points are feasible, and each of its faces is a true constraint, so it is neither too large nor
/// too small.
void expectTrueRegion(const Region& region, const RegionProof& proof, const Oracle& oracle,
                      std::int64_t level) {
    for (const Region::ExtremePoint& point : region.points) {
        for (int at = 0; at < sizeOf(proof.y); ++at) {
            ASSERT_TRUE(proof.y[at].floor() <= point.values[at] && point.values[at] <= proof.y[at].ceil());
        }
        for (Mask set = 1; set < oracle.everything(); ++set) {
            ASSERT_TRUE(!oracle.inLp(set) || slackAt(oracle, proof, point.values, set, level) >= 0);
        }
    }
    int incidences = 0;
    for (const Region::Face& face : region.faces) {
        incidences += sizeOf(face.points);
        ASSERT_TRUE(face.cut.empty() || oracle.inLp(maskOf(face.cut)));
        for (const int at : face.points) {
            const std::vector<Rational>& values = region.points[at].values;
            ASSERT_TRUE(face.cut.empty() ? std::ranges::any_of(values, &Rational::isInteger)
                                         : slackAt(oracle, proof, values, maskOf(face.cut), level).isZero());
        }
    }
    // Euler's formula: the faces close up.
    ASSERT_EQ(sizeOf(region.points) - sizeOf(region.faces),
              proof.isSection() ? 0 : 2 + incidences / 2 - 2 * sizeOf(region.faces));
}

void countSetting(Tally& tally, const RoundingInput& input) {
    tally.count("atK2", input.level == 2);
    tally.count("atK4", input.level == 4);
    tally.count("withoutGhosts", !input.ghosts);
}

bool hasSwappablePair(const Oracle& oracle) {
    return std::ranges::any_of(oracle.tightSets(), [&](Mask s) {
        return std::ranges::any_of(oracle.tightSets(), [&](Mask t) {
            return cross(s, t) && (oracle.inLp(s & t) || (oracle.inLp(s & ~t) && oracle.inLp(t & ~s)));
        });
    });
}

void expectSwapWorks(const UncrossProof& proof, const UncrossProof::Swap& swap, const Oracle& oracle) {
    const auto [s, t, first, second] =
        std::array{maskOf(swap.corners.s), maskOf(swap.corners.t), maskOf(swap.first), maskOf(swap.second)};
    ASSERT_TRUE(cross(s, t) && includes(proof.maximal, swap.corners.t));
    ASSERT_TRUE(oracle.isTight(first) && oracle.isTight(second));
    ASSERT_EQ(swap.meetAndJoin ? oracle.loadBetween(s & ~t, t & ~s)
                               : oracle.loadBetween(s & t, oracle.everything() & ~(s | t)),
              0);
    for (const EdgeId edge : oracle.fractionalEdges()) {
        const auto on = [&](Mask set) { return oracle.crosses(edge, set) ? 1 : 0; };
        ASSERT_EQ(on(s) + on(t), on(first) + on(second));
    }
    for (const Mask member : mapped(proof.maximal, maskOf)) {
        ASSERT_TRUE(cross(member, s) || (!cross(member, first) && !cross(member, second)));
    }
    ASSERT_GT(swap.crossings[0], std::max(swap.crossings[1], swap.crossings[2]));
}

/// Every cut of H is of one of the three kinds, and has what the proof says.
void expectEveryCutServed(const GadgetGraph& gadgets, const Copies& z, Tally& tally) {
    const std::int64_t k = gadgets.k();
    for (Mask side = 1; side < 1U << (gadgets.graph()->vertices.size() - 1); ++side) {
        const HardnessProof::GadgetCut cut = measureCut(gadgets, z, setOfMask(side));
        ASSERT_TRUE(!cut.gadgetEdges.empty() && cut.gadgetEdges.size() % 2 == 0);
        const bool four = cut.gadgetEdges.size() >= 4;
        const bool atNewVertex = !four && cut.gadgetEdges[0] / 2 == cut.gadgetEdges[1] / 2;
        tally.count("fourEdges", four);
        tally.count("atNewVertex", atNewVertex);
        tally.count("ofTreeEdge", !four && !atNewVertex);
        ASSERT_TRUE(four ? cut.inGadgets >= 2 * (k - 1) : cut.inGadgets >= k - 1);
        ASSERT_TRUE(four || (atNewVertex ? cut.inGadgets == k : cut.onLinks > 0));
    }
}

} // namespace

TEST(RegionProof, IsTheTruePolytopeOrAnExactSectionAndOnlyGrows) {
    Tally tally;
    forLivelyRuns(41, 120, [&](const ghostwalk::Run& run) {
        const Rounding& rounding = run.rounding.value();
        forIterations(rounding, [&](const Iteration& now, const Oracle& oracle) {
            if (!now.move) {
                return;
            }
            const RegionProof proof = proveRegion(rounding, now);
            ASSERT_GE(proof.edges.size(), 3);
            Oracle relaxed = oracle;
            ASSERT_EQ(relaxed.apply(toStep(*now.move)), "");
            expectTrueRegion(proof.before, proof, oracle, now.state.level());
            expectTrueRegion(proof.after, proof, relaxed, now.state.level());
            ASSERT_EQ(proof.before.points.at(proof.before.pointAt(proof.y).value()).cost,
                      std::ranges::min(proof.before.points, {}, &Region::ExtremePoint::cost).cost);
            ASSERT_EQ(proof.after.points.at(proof.after.pointAt(proof.next).value()).cost,
                      std::ranges::min(proof.after.points, {}, &Region::ExtremePoint::cost).cost);
            ASSERT_LE(proof.solved.cost(), now.state.cost());
            tally.count(std::string(proof.isSection() ? "section" : "solid") +
                        (proof.next == proof.y ? "Stays" : "Moves"));
            countSetting(tally, *rounding.input);
        });
    });
    tally.expectAtLeast({{"solidMoves", 20},
                         {"solidStays", 20},
                         {"sectionMoves", 20},
                         {"sectionStays", 20},
                         {"atK2", 3},
                         {"atK4", 3},
                         {"withoutGhosts", 50}});
}

TEST(RegionProof, OfTheFirstGhostHasTheCostsOfItsCorners) {
    const ghostwalk::Run run = solve(sample("first-ghost"));
    const auto costs = [&](const Region& region) {
        return mapped(region.points, [](const auto& point) { return point.cost; });
    };
    const RegionProof proof = proveRegion(
        run.rounding.value(),
        findIteration(run.rounding.value(), [](const Iteration& now) { return now.number == 3; }).value());
    EXPECT_THAT(costs(proof.before), testing::UnorderedElementsAre(428, 429, 431, 438, 442));
    EXPECT_THAT(costs(proof.after), testing::UnorderedElementsAre(427, 429, 431, 438, 442));
}

TEST(UncrossProof, SwapsACrossingSetForTwoThatCrossFewer) {
    Tally tally;
    forLivelyRuns(42, 160, [&](const ghostwalk::Run& run) {
        forIterations(run.rounding.value(), [&](const Iteration& now, const Oracle& oracle) {
            const UncrossProof proof = proveByUncrossing(now.state);
            const std::vector<Mask> start = mapped(proof.start, maskOf);
            ASSERT_TRUE(std::ranges::all_of(start, [&](Mask set) { return oracle.isTight(set); }));
            ASSERT_EQ(oracle.rank(start), sizeOf(oracle.fractionalEdges()));
            ASSERT_TRUE(proof.family.fixesY() || oracle.hasBundleInWindow());
            ASSERT_TRUE(proof.swap || oracle.hasBundleInWindow() || !hasSwappablePair(oracle));
            tally.count("familyFallsShort", !proof.family.fixesY());
            if (proof.swap) {
                expectSwapWorks(proof, *proof.swap, oracle);
                tally.count(proof.swap->meetAndJoin ? "meetAndJoin" : "differences");
            }
            countSetting(tally, now.state.input());
        });
    });
    tally.expectAtLeast({{"meetAndJoin", 50},
                         {"differences", 10},
                         {"familyFallsShort", 3},
                         {"atK2", 3},
                         {"atK4", 3},
                         {"withoutGhosts", 30}});
}

TEST(EndsProof, MovesStayWithinTheirBudgetsAndMinimumCutsFindEachSet) {
    Tally tally;
    forLivelyRuns(43, 120, [&](const ghostwalk::Run& run) {
        const Rounding& rounding = run.rounding.value();
        const MoveBudget budget = budgetOf(rounding);
        std::set<std::pair<VertexId, VertexId>> haunted;
        for (const EdgeId edge : budget.ghosts) {
            ASSERT_TRUE(
                haunted.insert(std::minmax(rounding.input->edges[edge].u, rounding.input->edges[edge].v))
                    .second);
        }
        ASSERT_TRUE(sizeOf(haunted) <= budget.pairs && sizeOf(budget.drops) <= budget.sets);
        for (const VertexSet& set : budget.drops) {
            ASSERT_TRUE(std::ranges::none_of(budget.drops,
                                             [&](const VertexSet& other) { return crosses(set, other); }));
        }
        tally.count("ghosts", !haunted.empty());
        forIterations(rounding, [&](const Iteration& now, const Oracle& oracle) {
            const VertexSet own = now.move ? setOf(*now.move) : VertexSet();
            if (own.empty()) {
                return;
            }
            const std::vector<SetSearch> searches = searchesNear(now.state, own, 6);
            ASSERT_NE(std::ranges::find(searches, own, &SetSearch::found), searches.end());
            for (const auto& [from, found] : searches) {
                const bool alone = now.state.leadersOf(from).size() == 1;
                const Mask wanted = maskOf(from);
                const auto holding = filtered(oracle.tightSets(), [&](Mask set) {
                    return alone ? set == wanted : (set & wanted) == wanted;
                });
                ASSERT_EQ(maskOf(found), holding.empty() ? 0 : std::ranges::min(holding, {}, [](Mask set) {
                              return std::popcount(set);
                          }));
            }
            countSetting(tally, *rounding.input);
        });
    });
    tally.expectAtLeast({{"ghosts", 20}, {"atK2", 3}, {"atK4", 3}, {"withoutGhosts", 50}});
}

TEST(EndsProof, TheLoopCanTakeAGhostForEveryPairOfAClique) {
    for (const int size : {6, 12}) {
        Instance graph = *parse("graph { problem=round; k=14; edge [y=\"7/2\", upper=7]; r--a--b--r; "
                                "c--d--e--c; edge [y=7]; r--c; a--d; b--e }")
                              .instance;
        const int first = sizeOf(graph.vertices);
        for (int v = 0; v < size; ++v) {
            graph.vertices.push_back({fmt::format("q{}", v)});
            for (int u = -1; u < v; ++u) {
                graph.edges.push_back({.u = u < 0 ? 0 : first + u, .v = first + v, .lower = 6, .upper = 6});
                graph.y.emplace_back(6);
            }
        }
        std::ranges::for_each(graph.edges, [](Edge& edge) { edge.upper = 7; });
        EXPECT_GE(sizeOf(budgetOf(solveInstance(graph).rounding.value()).ghosts), size * (size - 1) / 2);
    }
}

TEST(RatioProof, TheScaledOptimumServesEveryCutButMayBreakBounds) {
    Tally tally;
    forLivelyRuns(44, 60, [&](const ghostwalk::Run& lively) {
        for (const Problem problem : {Problem::Ecss, Problem::Ecsm}) {
            const ghostwalk::Run run =
                solve(lively.instance, {.problem = problem, .ghosts = lively.settings.ghosts});
            if (!run.solution) {
                continue;
            }
            const Scaling scaling = scaleOptimum(run);
            const auto weights = mapped(scaling.scaled, [&](const EdgeValue& entry) {
                return WeightedEdge{run.instance->edges[entry.edge].u, run.instance->edges[entry.edge].v,
                                    entry.value};
            });
            ASSERT_EQ(leastCutValue(sizeOf(run.instance->vertices), weights), scaling.weakestCut.value);
            ASSERT_GE(scaling.weakestCut.value, run.settings.k + 10);
            ASSERT_TRUE(problem == Problem::Ecss ||
                        (scaling.overBound.empty() && run.lpValueAtK == scaling.costAtK));
            const bool dearer = run.lpValue > scaling.costAtK * scaling.factor;
            ASSERT_TRUE(!dearer || !scaling.overBound.empty());
            tally.count(scaling.overBound.empty() ? "withinBounds" : "breaksBounds");
            tally.count("dearerThanScaled", dearer);
        }
    });
    tally.expectAtLeast({{"withinBounds", 40}, {"breaksBounds", 20}, {"dearerThanScaled", 10}});
}

TEST(HardnessProof, BothDirectionsHoldOnEveryCut) {
    Tally tally;
    for (int trial = 0; trial < 24; ++trial) {
        const ghostwalk::Run run =
            solveInstance(generate(Family::TreeWithLinks, 3 + trial % 3, trial), {.k = 3 + 2 * (trial % 4)});
        const GadgetGraph& gadgets = run.reduction->gadgets;
        const HardnessProof proof = proveHardness(*run.reduction);
        const auto costOf = [](const Copies& z) {
            return std::accumulate(z.begin(), z.end(), std::int64_t{0});
        };
        expectEveryCutServed(gadgets, proof.forward, tally);
        expectEveryCutServed(gadgets, proof.rebalanced, tally);
        EXPECT_EQ(costOf(proof.forward), proof.optimum());
        EXPECT_EQ(costOf(proof.rebalanced), costOf(proof.unbalanced));
        EXPECT_GE(gadgets.weakestCut(proof.unbalanced).value, gadgets.k());
        EXPECT_THAT(gadgets.tap().uncoveredBy(gadgets.linksOf(proof.unbalanced)),
                    testing::Contains(proof.treeEdge));
        EXPECT_EQ(std::tuple(proof.fourEdges.gadgetEdges.size(), proof.atNewVertex.inGadgets,
                             proof.ofTreeEdge.inGadgets, proof.ofTreeEdge.onLinks),
                  std::tuple(4, gadgets.k(), gadgets.k() - 1, 1));
    }
    tally.expectAtLeast({{"fourEdges", 1000}, {"atNewVertex", 100}, {"ofTreeEdge", 100}});
}

} // namespace ghostwalk::test
