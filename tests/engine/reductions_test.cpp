#include "engine/examples/generators.h"
#include "engine/run/verdicts.h"
#include "tests/support/fixtures.h"
#include "tests/support/oracle.h"

#include <bit>

namespace ghostwalk::test {

namespace {

std::int64_t total(const Copies& z) {
    return std::accumulate(z.begin(), z.end(), std::int64_t{0});
}

/// k-ECSM at unit costs by exhaustive search, knowing nothing of the reduction: each vertex of degree two
/// needs k on its two edges, and further copies are tried everywhere, fewest first.
class ExhaustiveEcsm {
public:
    ExhaustiveEcsm(const Instance& graph, int firstMiddle, int k) : k_(k), z_(graph.edges.size()) {
        for (VertexId middle = firstMiddle; middle < sizeOf(graph.vertices); ++middle) {
            pairs_.push_back(filtered(indices(sizeOf(z_)), [&](EdgeId e) {
                return graph.edges[e].u == middle || graph.edges[e].v == middle;
            }));
        }
        for (Mask side = 1; side < 1U << (graph.vertices.size() - 1); ++side) {
            const VertexSet set = setOfMask(side);
            cuts_.push_back(filtered(indices(sizeOf(z_)), [&](EdgeId e) {
                return contains(set, graph.edges[e].u) != contains(set, graph.edges[e].v);
            }));
        }
        std::ranges::sort(cuts_, {}, &std::vector<EdgeId>::size);
    }

    int optimum() {
        int extra = 0;
        while (!split(0, extra)) {
            ++extra;
        }
        return k_ * sizeOf(pairs_) + extra;
    }

private:
    bool split(std::size_t pair, int extra) {
        if (pair == pairs_.size()) {
            return mend(extra);
        }
        for (int share = 0; share <= k_; ++share) {
            z_[pairs_[pair].at(0)] = share;
            z_[pairs_[pair].at(1)] = k_ - share;
            if (split(pair + 1, extra)) {
                return true;
            }
        }
        return false;
    }

    /// Some edge of a violated cut must get another copy.
    bool mend(int extra) {
        for (const std::vector<EdgeId>& cut : cuts_) {
            int lack = k_;
            for (const EdgeId edge : cut) {
                lack -= z_[edge];
            }
            if (lack > 0) {
                return lack <= extra && std::ranges::any_of(cut, [&](EdgeId edge) {
                           ++z_[edge];
                           const bool mended = mend(extra - 1);
                           --z_[edge];
                           return mended;
                       });
            }
        }
        return true;
    }

    int k_;
    std::vector<int> z_;
    std::vector<std::vector<EdgeId>> pairs_;
    std::vector<std::vector<EdgeId>> cuts_;
};

/// Random copies, topped up on random edges of the weakest cut until they are feasible.
Copies randomSolution(const GadgetGraph& gadgets, Random& random) {
    const std::vector<Edge>& edges = gadgets.graph()->edges;
    const bool linksAtFirst = random.below(2) == 0;
    Copies z = mapped(indices(sizeOf(edges)), [&](EdgeId e) -> std::int64_t {
        return e < gadgets.linkEdge(0) || linksAtFirst ? random.below(3) : 0;
    });
    for (Cut cut = gadgets.weakestCut(z); cut.value < gadgets.k(); cut = gadgets.weakestCut(z)) {
        const auto crossing = filtered(indices(sizeOf(edges)), [&](EdgeId e) {
            return contains(cut.side, edges[e].u) != contains(cut.side, edges[e].v);
        });
        ++z[crossing[random.below(sizeOf(crossing))]];
    }
    return z;
}

} // namespace

TEST(Hardness, TheOptimumOnHIsTapPlusTwoKPerTreeEdge) {
    const std::vector<std::string> trees{"k=3; a -- b; edge [link=true]; a -- b",
                                         "k=5; a -- b -- c; edge [link=true]; a -- c; a -- b",
                                         "k=5; a -- b -- c; edge [link=true]; a -- b -- c",
                                         "k=3; r -- {a b c}; edge [link=true]; a -- b -- c -- a",
                                         "k=3; a -- b -- c -- d; edge [link=true]; a -- b; b -- d; c -- d"};
    for (const std::string& tree : trees) {
        const ghostwalk::Run run = solveText("graph { problem=tap; " + tree + " }");
        const int treeEdges = sizeOf(run.instance->vertices) - 1;
        const int k = static_cast<int>(run.settings.k);
        const int optimum = ExhaustiveEcsm(run.solutionGraph(), treeEdges + 1, k).optimum();
        EXPECT_EQ(optimum, sizeOf(run.reduction->optimalLinks) + 2 * k * treeEdges) << tree;
        EXPECT_EQ(run.solution.value().cost, optimum) << tree;
        EXPECT_EQ(run.solution->weakestCut.value, k) << tree;
    }
}

TEST(Hardness, TheIntegerProgramFindsTheFewestLinks) {
    for (int seed = 0; seed < 25; ++seed) {
        const TreeAugmentation tap(generate(Family::TreeWithLinks, 6 + seed % 9, seed), 0);
        int fewest = sizeOf(tap.links());
        for (Mask chosen = 0; chosen < 1U << tap.links().size(); ++chosen) {
            fewest = std::popcount(chosen) < fewest && tap.uncoveredBy(setOfMask(chosen)).empty()
                         ? std::popcount(chosen)
                         : fewest;
        }
        EXPECT_EQ(sizeOf(tap.solve()), fewest);
    }
}

TEST(Hardness, ATreeCutAndItsTwinAreLeftByTheSameLinks) {
    const GadgetGraph gadgets(generate(Family::TreeWithLinks, 14, 1), 3, 3);
    const std::vector<Edge>& edges = gadgets.graph()->edges;
    for (int id = 0; id < sizeOf(gadgets.tap().tree()); ++id) {
        const VertexSet twin = gadgets.correspondingCut(id);
        std::vector<EdgeId> expected{GadgetGraph::gadgetEdges(id)[1], GadgetGraph::gadgetEdges(id)[3]};
        append(expected,
               mapped(gadgets.tap().tree()[id].coveredBy, [&](int link) { return gadgets.linkEdge(link); }));
        EXPECT_EQ(
            filtered(indices(sizeOf(edges)),
                     [&](EdgeId e) { return contains(twin, edges[e].u) != contains(twin, edges[e].v); }),
            expected);
    }
}

TEST(Hardness, RebalancingAnyFeasibleSolutionKeepsCostAndFeasibility) {
    Random random(1);
    int uncoveredAtFirst = 0;
    for (int trial = 0; trial < 200; ++trial) {
        const GadgetGraph gadgets(generate(Family::TreeWithLinks, random.between(3, 8), trial), 0,
                                  3 + 2 * random.below(3));
        Copies z =
            trial % 5 == 0 ? gadgets.withLinksTraded(gadgets.tap().solve()) : randomSolution(gadgets, random);
        ASSERT_GE(gadgets.weakestCut(z).value, gadgets.k());
        uncoveredAtFirst += gadgets.tap().uncoveredBy(gadgets.linksOf(z)).empty() ? 0 : 1;
        const std::int64_t cost = total(z);
        for (int edge = 0; edge < sizeOf(gadgets.tap().tree()); ++edge) {
            gadgets.rebalance(z, edge);
            const auto four = GadgetGraph::gadgetEdges(edge);
            ASSERT_EQ(total(z), cost);
            ASSERT_TRUE(std::abs(z[four[0]] - z[four[1]]) == 1 && z[four[2]] + z[four[3]] == gadgets.k());
        }
        ASSERT_GE(gadgets.weakestCut(z).value, gadgets.k());
        ASSERT_TRUE(gadgets.tap().uncoveredBy(gadgets.linksOf(z)).empty());
    }
    EXPECT_GT(uncoveredAtFirst, 20);
}

TEST(Hardness, AtTheNextEvenKNoLinkIsNeeded) {
    const ghostwalk::Run run = solve(sample("tap-tree"));
    const GadgetGraph& gadgets = run.reduction->gadgets;
    EXPECT_EQ(gadgets.weakestCut(gadgets.withoutLinks()).value, 6);
    EXPECT_EQ(gadgets.weakestCut(gadgets.fromLinks({})).value, 4);
    EXPECT_GE(run.reduction->ghostRun->solution.value().weakestCut.value, 5);
}

TEST(Hardness, RefusesWithTheReason) {
    const auto cause = [](const std::string& body) {
        return refusal([&] { solveText("graph { problem=tap; " + body + " }"); });
    };
    EXPECT_THAT(cause("k=4; a -- b"), HasSubstr("needs an odd k"));
    EXPECT_THAT(cause("k=1; a -- b"), HasSubstr("needs k ≥ 3"));
    EXPECT_THAT(cause("k=3; a -- b -- c -- a"), HasSubstr("c – a closes a cycle"));
    EXPECT_THAT(cause("k=3; a -- b; b -- c [link=true]"), HasSubstr("do not join c to a"));
    EXPECT_THAT(
        explainInfeasibility(solveText("graph { problem=tap; k=3; a -- b -- c -- d; a -- c [link=true] }")),
        HasSubstr("No link covers the tree edge c – d"));
}

TEST(Hardness, NewVerticesDoNotTakeNamesThatAreInUse) {
    EXPECT_THAT(solveText("graph { problem=tap; k=3; w1 -- b; w1 -- b [link=true] }").solutionGraph().names(),
                ElementsAre("w1", "b", "w1*", "w1′"));
}

TEST(Subset, TerminalsGetTheirConnectivityAtThePromisedCost) {
    Random random(2);
    for (int trial = 0; trial < 80; ++trial) {
        const int n = random.between(4, 10);
        Instance instance = randomBoundedInstance(n, n + 4, random.between(1, 6), random);
        instance.problem = Problem::Subset;
        instance.edges.front().cost = 0;
        for (VertexId vertex = 1; vertex < n; ++vertex) {
            instance.vertices[vertex].terminal = vertex < 3 || random.below(2) == 0;
        }
        const ghostwalk::Run run = solveInstance(instance);
        const auto bought = mapped(indices(sizeOf(instance.edges)), [&](EdgeId e) {
            return WeightedEdge{instance.edges[e].u, instance.edges[e].v, run.solution.value().copies[e]};
        });
        const Mask terminals = maskOf(instance.terminals());
        Rational least = cutValue(bought, 2);
        for (Mask side = 1; side < 1U << static_cast<unsigned>(n); ++side) {
            least = (side & terminals) != 0 && (side & terminals) != terminals
                        ? std::min(least, cutValue(bought, side))
                        : least;
        }
        ASSERT_EQ(run.solution->weakestCut.value, least);
        ASSERT_GE(least, run.settings.k);
        ASSERT_EQ(run.solution->cost, RoundingState(*run.rounding, sizeOf(run.rounding->steps)).cost());
        ASSERT_LE(run.solution->cost, run.lpValueAtK.value() * (1 + Rational(10, run.settings.k)));
    }
}

TEST(Subset, FollowsShortestPathsAndIgnoresWhatCannotBeReached) {
    const ghostwalk::Run run =
        solveText("graph { far; a, b [terminal=true]; a -- b [cost=9]; a -- x [cost=3]; x -- b [cost=4] }");
    EXPECT_EQ(run.settings.problem, Problem::Subset);
    EXPECT_THAT(run.closure->path(0), ElementsAre(1, 2));
    EXPECT_THAT(run.solution.value().copies, ElementsAre(0, 14, 14));
    EXPECT_EQ(solveText("graph { a, b [terminal=true]; a -- x }").status, Status::Infeasible);
    EXPECT_THAT(refusal([] { solveText("graph { a [terminal=true]; a -- x }"); }),
                HasSubstr("two terminals or more"));
    EXPECT_THAT(movesOf(solve(sample("subset-ghost"))), HasSubstr("ghost:"));
}

} // namespace ghostwalk::test
