#include "engine/formats/dot_writer.h"
#include "engine/lp/edge_values.h"
#include "engine/proofs/lp.h"
#include "tests/support/fixtures.h"
#include "tests/support/oracle.h"

namespace ghostwalk::test {

namespace {

/// From the prices alone, over every edge.
Rational dualBoundOf(const Run& run, const LpProof& proof) {
    Rational bound;
    for (const PricedSet& priced : proof.prices) {
        bound += priced.price * run.settings.lpLevel();
    }
    for (const Edge& edge : run.roundedGraph().edges) {
        const Rational left = edge.cost - proof.paidBy(edge);
        EXPECT_TRUE(left.sign() >= 0 || run.settings.isBounded());
        bound += left * (left.sign() >= 0 ? edge.lower : edge.upper.value_or(1));
    }
    return bound;
}

} // namespace

TEST(LpProofs, TheRoundsRiseToTheOptimumThatLaminarPricesProve) {
    Random random(9);
    int manyRounds = 0;
    int spared = 0;
    for (int trial = 0; trial < 120 && !HasFailure(); ++trial) {
        const ghostwalk::Run run = solveInstance(livelyInstance(random));
        if (run.yWasGiven()) {
            continue;
        }
        SCOPED_TRACE(writeDot(*run.instance));
        const Instance& graph = run.roundedGraph();
        const LpProof proof = proveLp(run, {}, 100);
        ASSERT_TRUE(std::ranges::is_sorted(proof.rounds, {}, &CuttingRound::value));
        ASSERT_EQ(proof.rounds.back().value, run.lpValue);
        for (const CuttingRound& round : proof.rounds) {
            const Rational least = leastCutValue(sizeOf(graph.vertices), graphOf(graph, round.y).edges());
            ASSERT_TRUE(round.added ? round.added->value == least : least >= run.settings.lpLevel());
        }
        for (const PricedSet& priced : proof.prices) {
            ASSERT_GT(priced.price, 0);
            ASSERT_TRUE(std::ranges::none_of(
                proof.prices, [&](const PricedSet& other) { return crosses(priced.set, other.set); }));
        }
        ASSERT_EQ(dualBoundOf(run, proof), run.lpValue);
        ASSERT_EQ(proof.priceSum * run.settings.lpLevel() + proof.forced - proof.spared, run.lpValue);
        manyRounds += proof.rounds.size() > 2 ? 1 : 0;
        spared += proof.spared.isZero() ? 0 : 1;
    }
    EXPECT_GE(manyRounds, 10);
    EXPECT_GE(spared, 10);
}

TEST(LpProofs, PricesThatCrossAreMovedToTheDifferences) {
    ghostwalk::Run run = solveText("graph { k=2; a -- b -- c -- d -- a }");
    const auto dual = [](VertexSet set) {
        return Dual{std::make_shared<const VertexSet>(std::move(set)), 1};
    };
    run.lpDuals = {dual({1, 2}), dual({2, 3})};
    const LpProof proof = proveLp(run, {}, 1);
    EXPECT_THAT(mapped(proof.prices, [](const PricedSet& priced) { return priced.set; }),
                ElementsAre(VertexSet{1}, VertexSet{3}));
    EXPECT_EQ(dualBoundOf(run, proof), run.lpValue);
}

} // namespace ghostwalk::test
