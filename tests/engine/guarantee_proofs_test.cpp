// The proofs that the result is good: drop, bound and closure.

#include "engine/examples/generators.h"
#include "engine/lp/solver.h"
#include "engine/proofs/bound.h"
#include "engine/proofs/closure.h"
#include "engine/proofs/detail/sharper_bound.h"
#include "engine/proofs/drop.h"
#include "engine/rounding/invariants.h"
#include "tests/support/proof_audit.h"

namespace ghostwalk::test {

namespace {

/// The oracle before each move, and at the end.
struct Moments {
    explicit Moments(const Rounding& rounding) : last(oracleAfter(rounding, sizeOf(rounding.steps))) {
        forIterations(rounding, [&](const Iteration&, const Oracle& oracle) { before.push_back(oracle); });
    }
    [[nodiscard]] const Oracle& at(int iteration) const {
        return iteration == 0 ? last : before.at(iteration - 1);
    }

    std::vector<Oracle> before;
    Oracle last;
};

void auditWatched(const Rounding& rounding, Mask set, const Moments& moments, Tally& tally) {
    const std::int64_t level = rounding.input->level;
    const WatchedCut cut = watchCut(rounding, setOfMask(set));
    const Oracle& then = moments.at(cut.iteration);
    ASSERT_TRUE(then.inLp(set));
    ASSERT_EQ(then.load(set) - then.value(set), 2 * sizeOf(cut.ghosts));
    ASSERT_LE(then.fractionalOnCut(set), cut.iteration == 0 ? 0 : 3);
    ASSERT_EQ(floorsOf(cut.state, cut.state.cutEdges(cut.set)), then.floors(set));
    ASSERT_GE(then.floors(set), level - 2 - 2 * sizeOf(cut.ghosts));
    Rational inBundles;
    for (const WatchedCut::Ghost& ghost : cut.ghosts) {
        ASSERT_GE(ghost.floors, level / 2 - 2);
        ASSERT_TRUE(std::ranges::all_of(ghost.bundle, [&](EdgeId edge) { return then.crosses(edge, set); }));
        ASSERT_TRUE(&ghost == cut.ghosts.data() ||
                    intersectionOf(ghost.bundle, cut.ghosts[0].bundle).empty());
        inBundles += ghost.floors;
    }
    ASSERT_GE(then.floors(set), std::max<Rational>(inBundles, level - 4));
    ASSERT_GE(moments.last.value(set), then.floors(set));
    tally.count(std::array{"noGhost", "oneGhost", "manyGhosts"}.at(std::min(sizeOf(cut.ghosts), 2)));
}

void auditSplit(const SplitSet& split, Mask side, const Moments& moments, std::int64_t level) {
    const Oracle& then = moments.at(split.iteration);
    const Mask part = maskOf(split.set) & side;
    const Mask rest = maskOf(split.set) & ~side;
    ASSERT_THAT((std::array{split.aroundPart, split.aroundRest, split.aroundSet}),
                ElementsAre(then.value(part), then.value(rest), then.value(part | rest)));
    ASSERT_GE(std::min(split.aroundPart, split.aroundRest), level - 4);
    ASSERT_LE(split.aroundSet, level);
    ASSERT_EQ(2 * split.between, split.aroundPart + split.aroundRest - split.aroundSet);
    ASSERT_EQ(2 * split.between,
              moments.last.value(part) + moments.last.value(rest) - moments.last.value(part | rest));
}

void auditSharperSplit(const Rounding& rounding, const SplitSet& split, Tally& tally) {
    const std::int64_t level = rounding.input->level;
    const SharperSplit sharper = sharpen(rounding, split);
    EXPECT_GE(split.between, level / 2 - 2);
    if (sharper.ghost) {
        EXPECT_TRUE(isSubset(sharper.ghost->bundle, edgesBetween(split.state, split.part, split.rest)));
        EXPECT_GE(sharper.ghost->floors, level / 2 - 2);
    } else {
        EXPECT_GE(std::min(sharper.aroundPart, sharper.aroundRest), level - 2);
        EXPECT_EQ(2 * split.between, sharper.aroundPart + sharper.aroundRest - level);
    }
    tally.count("ghostInsideSet", sharper.ghost.has_value());
}

/// Returns the loss that the proof allows.
int auditCut(const Rounding& rounding, Mask s, const std::vector<Mask>& contracted, const Moments& moments,
             Tally& tally) {
    const std::int64_t level = rounding.input->level;
    const auto z = [&](Mask set) { return moments.last.value(set); };
    const auto crossedBy = [&](Mask set) {
        return filtered(contracted, [&](Mask other) { return cross(set, other); });
    };
    const BoundProof proof = proveBound(rounding, setOfMask(s));
    EXPECT_EQ(proof.value, z(s));
    EXPECT_GE(proof.value, proof.bound);
    EXPECT_EQ(proof.which.loss == 4, crossedBy(s).empty());
    for (const SplitSet& split : proof.splits) {
        auditSplit(split, s, moments, level);
        auditSharperSplit(rounding, split, tally);
    }
    EXPECT_GE(proof.value, level - sharperLoss(proof.which.kind));
    if (proof.terms) {
        const Mask r = maskOf(proof.which.crossed.at(0));
        const auto& [inside, beyond, difference, joint, around] = *proof.terms;
        EXPECT_TRUE(crossedBy(s & ~r).empty() && crossedBy(s | r).empty());
        EXPECT_THAT((std::array{2 * inside, difference, joint, around}),
                    ElementsAre(z(s & r) + z(r & ~s) - z(r), z(s & ~r), z(s | r), z(r)));
        EXPECT_EQ(2 * beyond, difference + joint - around);
        EXPECT_GE(inside, proof.splits.at(0).between);
        EXPECT_LE(around, level + 2);
        EXPECT_GE(proof.value, inside + beyond);
        tally.count("nestedSets");
        tally.count("innerSetIsSmaller", maskOf(proof.splits[0].set) != r);
    } else if (proof.splits.empty()) {
        auditWatched(rounding, s, moments, tally);
    } else {
        EXPECT_EQ(maskOf(proof.splits.at(0).set) & maskOf(proof.splits.at(1).set), 0);
        EXPECT_GE(proof.value, proof.splits[0].between + proof.splits[1].between);
        tally.count("disjointSets");
    }
    return proof.which.loss;
}

void auditBounds(const Rounding& rounding, Tally& tally) {
    const Moments moments(rounding);
    const RoundingState last(rounding, sizeOf(rounding.steps));
    const std::vector<Mask> contracted = mapped(last.contractions(), maskOf);
    std::set<int> losses;
    for (Mask s = 1; s < moments.last.everything() && !testing::Test::HasFailure(); ++s) {
        if ((s & maskOf({rounding.input->root})) == 0) {
            losses.insert(auditCut(rounding, s, contracted, moments, tally));
        }
    }
    const CutExamples examples = findCutExamples(rounding);
    for (const auto& [example, loss] : {std::pair(examples.disjointSets, 8), {examples.nestedSets, 9}}) {
        ASSERT_EQ(example.has_value(), losses.contains(loss));
        ASSERT_TRUE(!example || boundOnCut(last, *example).loss == loss);
    }
    ASSERT_TRUE(!examples.fewGhosts || watchCut(rounding, *examples.fewGhosts).ghosts.size() <= 1);
    ASSERT_TRUE(!examples.manyGhosts || watchCut(rounding, *examples.manyGhosts).ghosts.size() >= 2);
}

/// With a row for every cut that parts terminals.
Rational subsetLpOverAllCuts(const Instance& instance, std::int64_t level) {
    lp::Solver solver({});
    for (const Edge& edge : instance.edges) {
        solver.addColumn({edge.cost});
    }
    const Mask terminals = maskOf(instance.terminals());
    for (Mask side = 2; side < 1U << instance.vertices.size(); side += 2) {
        if ((side & terminals) != 0) {
            solver.addRow({filtered(indices(sizeOf(instance.edges)),
                                    [&](EdgeId id) {
                                        return ((side >> instance.edges[id].u) & 1U) !=
                                               ((side >> instance.edges[id].v) & 1U);
                                    }),
                           level});
        }
    }
    Rational cost;
    for (EdgeId id = 0; id < sizeOf(instance.edges); ++id) {
        cost += instance.edges[id].cost * solver.solve({}).values[id];
    }
    return cost;
}

} // namespace

TEST(DropProof, TheCutStaysBetweenItsFloorsAndItsCeilings) {
    Tally tally;
    forLivelyRuns(14, 300, [&](const ghostwalk::Run& run) {
        const std::int64_t level = run.settings.roundingLevel();
        std::vector<DropProof> proofs;
        const auto expectKept = [&](const Oracle& oracle) {
            for (const DropProof& earlier : proofs) {
                ASSERT_GE(oracle.load(maskOf(earlier.set)), earlier.lowest());
                ASSERT_LE(oracle.value(maskOf(earlier.set)), earlier.highest());
            }
        };
        forIterations(run.rounding.value(), [&](const Iteration& now, const Oracle& oracle) {
            expectKept(oracle);
            if (now.move && !setOf(*now.move).empty()) {
                const DropProof& proof = proofs.emplace_back(proveDrop(now.state, setOf(*now.move)));
                ASSERT_EQ(proof.floors, oracle.floors(maskOf(proof.set)));
                ASSERT_EQ(proof.floors + proof.ghosts + proof.parts, level);
                ASSERT_TRUE(proof.lowest() >= level - 2 && proof.highest() <= level + 2);
                tally.count("mayLose" + proof.parts.str());
                tally.count("mayGain2", proof.highest() == level + 2);
                tally.count("withGhost", proof.ghosts > 0);
            }
        });
        expectKept(oracleAfter(*run.rounding, sizeOf(run.rounding->steps)));
    });
    tally.expectAtLeast(
        {{"mayLose0", 50}, {"mayLose1", 100}, {"mayLose2", 5}, {"mayGain2", 5}, {"withGhost", 3}});
}

TEST(BoundProof, EveryTermOfEveryCutKeepsItsBound) {
    Tally tally;
    forLivelyRuns(15, 70, [&](const ghostwalk::Run& run) {
        if (run.solution) {
            auditBounds(run.rounding.value(), tally);
        }
    });
    tally.expectAtLeast({{"noGhost", 500},
                         {"oneGhost", 100},
                         {"manyGhosts", 20},
                         {"disjointSets", 200},
                         {"nestedSets", 1000},
                         {"ghostInsideSet", 50},
                         {"innerSetIsSmaller", 200}});
}

TEST(ClosureProof, BothLpsEqualTheOneOverAllCuts) {
    Random random(16);
    Tally tally;
    for (int trial = 0; trial < 60; ++trial) {
        Instance instance = randomBoundedInstance(9, 15, random.between(1, 5), random);
        instance.problem = Problem::Subset;
        for (VertexId vertex = 0; vertex < 9; ++vertex) {
            instance.vertices[vertex].terminal = vertex == 0 || vertex == 4 || random.below(2) == 0;
        }
        const ghostwalk::Run run = solveInstance(instance);
        const ClosureProof proof = proveClosure(run);
        ASSERT_EQ(proof.onGraph.value, subsetLpOverAllCuts(instance, run.settings.lpLevel()))
            << writeDot(instance);
        ASSERT_EQ(proof.onGraph.value, run.lpValue);
        Rational laidBack;
        for (const auto& [edge, value] : proof.laidBack) {
            laidBack += instance.edges[edge].cost * value;
        }
        ASSERT_EQ(laidBack, run.lpValue);
        tally.count("usesOtherVertices",
                    std::ranges::any_of(proof.onGraph.support, [&](const EdgeValue& entry) {
                        return !instance.vertices[instance.edges[entry.edge].u].terminal;
                    }));
    }
    tally.expectAtLeast({{"usesOtherVertices", 20}});
}

TEST(Checks, CiteTheirLemmasAndAreNotDueWithNothingToMeasure) {
    const Rounding rounding = solve(sample("nested")).rounding.value();
    const auto checkOf = [&](Lemma lemma, int stepCount) {
        return filtered(checkInvariants(rounding, stepCount),
                        [&](const Check& check) { return check.lemma == lemma; })
            .at(0);
    };
    const int firstMove = findIteration(rounding, [](const Iteration&) { return true; }).value().stepCount;
    EXPECT_FALSE(checkOf(Lemma::Cost, firstMove + 1).measured);
    EXPECT_TRUE(checkOf(Lemma::Cost, firstMove + 2).measured);
    EXPECT_FALSE(checkOf(Lemma::NoSecondGhost, firstMove).measured);
    EXPECT_EQ(checkOf(Lemma::NoSecondGhost, sizeOf(rounding.steps)).measured, Rational());

    const Rounding twice{rounding.input,
                         {rounding.steps[0], rounding.steps[firstMove], rounding.steps[firstMove]}};
    EXPECT_FALSE(checkInvariants(twice, 3).at(3).holds());
}

} // namespace ghostwalk::test
