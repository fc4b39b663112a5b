// The proofs that the loop goes on: corners, tokens and inside.

#include "engine/proofs/corners.h"
#include "engine/proofs/inside.h"
#include "engine/proofs/lemmas.h"
#include "engine/proofs/tokens.h"
#include "tests/support/proof_audit.h"

namespace ghostwalk::test {

namespace {

void expectMeasured(const Corners& corners, const Oracle& oracle) {
    const Mask s = maskOf(corners.s);
    const Mask t = maskOf(corners.t);
    const Mask outside = oracle.everything() & ~(s | t);
    ASSERT_TRUE(oracle.isTight(s) && oracle.isTight(t) && cross(s, t));
    ASSERT_THAT((std::array{corners.a, corners.b, corners.c, corners.d, corners.e, corners.f}),
                ElementsAre(oracle.loadBetween(s & t, s & ~t), oracle.loadBetween(s & t, t & ~s),
                            oracle.loadBetween(t & ~s, outside), oracle.loadBetween(s & ~t, outside),
                            oracle.loadBetween(s & ~t, t & ~s), oracle.loadBetween(s & t, outside)));
    for (const auto& [corner, mask] : {std::pair(corners.both, s & t),
                                       {corners.onlyS, s & ~t},
                                       {corners.onlyT, t & ~s},
                                       {corners.outside, s | t}}) {
        ASSERT_EQ(corner.load, oracle.load(mask));
        ASSERT_EQ(corner.dropped, !oracle.inLp(mask));
    }
}

/// The argument of the detour, on any two tight sets that cross. Returns whether they are an obstacle.
bool expectArgumentHolds(Mask s, Mask t, const Oracle& oracle, std::int64_t level, Tally& tally) {
    const std::array<std::pair<Mask, Mask>, 2> swaps{{{s & t, s | t}, {s & ~t, t & ~s}}};
    bool swappable = false;
    for (const auto& [first, second] : swaps) {
        EXPECT_LE(oracle.load(first) + oracle.load(second), 2 * level);
        if (oracle.inLp(first) && oracle.inLp(second)) {
            swappable = true;
            EXPECT_TRUE(oracle.isTight(first) && oracle.isTight(second));
            EXPECT_EQ(oracle.rank({s, t, first, second}), oracle.rank({t, first, second}));
        }
    }
    tally.count("swappable", swappable);
    const auto isLowAndDropped = [&](Mask set) { return !oracle.inLp(set) && oracle.load(set) <= level; };
    if (swappable || !isLowAndDropped(s & ~t)) {
        EXPECT_TRUE(swappable || isLowAndDropped(t & ~s)) << "it is met again with the names exchanged";
        return false;
    }
    EXPECT_TRUE(isLowAndDropped(s & t));
    const Rational bundle = oracle.loadBetween(s & t, s & ~t);
    EXPECT_GE(bundle, level / 2 - 2);
    EXPECT_LE(bundle, level / 2);
    if (bundle < level / 2) {
        tally.count("obstacle");
        tally.count("obstacleWithCornerAtK", oracle.load(s & t) == level || oracle.load(s & ~t) == level);
        return true;
    }
    tally.count("bothAtK");
    EXPECT_TRUE(oracle.load(s & t) == level && oracle.load(s & ~t) == level);
    EXPECT_EQ(oracle.fractionalOnCut(s & t) + oracle.fractionalOnCut(s & ~t), oracle.fractionalOnCut(s))
        << "the bundle is whole";
    if (oracle.load(t & ~s) < level) {
        EXPECT_TRUE(!oracle.inLp(t & ~s) && oracle.loadBetween(s & t, t & ~s) < level / 2)
            << "a barrier, with the names exchanged";
        return false;
    }
    // S adds nothing to T and the corners that are still in the LP.
    const std::vector<Mask> kept =
        filtered<Mask>({t, s | t, t & ~s}, [&](Mask set) { return oracle.inLp(set); });
    std::vector<Mask> withS = kept;
    withS.push_back(s);
    EXPECT_EQ(oracle.rank(withS), oracle.rank(kept));
    return false;
}

void expectMended(const Rounding& rounding, const Iteration& now, const Corners& obstacle, Tally& tally) {
    const std::int64_t level = now.state.level();
    const std::optional<Mending> mending = mend(rounding, now, obstacle);
    ASSERT_EQ(mending.has_value(), !obstacle.a.isZero());
    if (!mending) {
        ASSERT_LE(level, 4);
        return;
    }
    const Corners after = cornersOf(mending->solved, obstacle.s, obstacle.t);
    ASSERT_GE(after.a, level / 2);
    ASSERT_GE(after.both.load + after.onlyS.load, 2 * level);
    ASSERT_LE(mending->solved.cost(), now.state.cost());
    const Oracle before = oracleAfter(rounding, now.stepCount);
    for (Mask set = 1; set < before.everything(); ++set) {
        ASSERT_TRUE(!before.inLp(set) ||
                    mending->solved.load(mending->solved.cutEdges(setOfMask(set))) >= level);
    }
    tally.count("mended");
}

void expectMaximalAndIndependent(const std::vector<VertexSet>& maximal, const LaminarFamily& family,
                                 const Oracle& oracle) {
    const std::vector<Mask> all = mapped(maximal, maskOf);
    for (const Mask tight : oracle.tightSets()) {
        ASSERT_NE(includes(all, tight),
                  std::ranges::any_of(all, [&](Mask set) { return cross(set, tight); }));
    }
    const auto members =
        mapped(family.members, [](const LaminarFamily::Member& member) { return maskOf(member.set); });
    ASSERT_EQ(oracle.rank(members), sizeOf(members));
    ASSERT_EQ(oracle.rank(all), sizeOf(members));
    ASSERT_TRUE(family.fixesY() || oracle.hasBundleInWindow()) << "Lemma 4.3";
}

void expectUnseen(const BlindSpot& spot, const std::vector<VertexSet>& maximal, const Oracle& oracle) {
    const auto change = [&](const VertexSet& set) {
        Rational sum;
        for (const auto& [edge, value] : spot.direction) {
            EXPECT_TRUE(includes(oracle.fractionalEdges(), edge));
            sum += oracle.crosses(edge, maskOf(set)) ? value : 0;
        }
        return sum;
    };
    ASSERT_THAT(mapped(maximal, change), testing::Each(Rational()));
    ASSERT_TRUE(oracle.isTight(maskOf(spot.objector)));
    ASSERT_GT(spot.loss, 0);
    ASSERT_EQ(change(spot.objector), -spot.loss);
    ASSERT_TRUE(includes(maximal, spot.crossed) && crosses(spot.crossed, spot.objector));
}

void auditTokens(const Iteration& now, const Oracle& oracle, Tally& tally) {
    const TokenProof proof = proveByTokens(now);
    const auto& members = proof.family.members;
    const std::vector<VertexSet> maximal = maximalLaminarFamily(now.state, {});
    expectMaximalAndIndependent(maximal, proof.family, oracle);
    ASSERT_GE(proof.tokensOutside, 0);
    for (const TokenProof::OnlyChild& pair : proof.onlyChildren) {
        const int own =
            oracle.fractionalOnCut(maskOf(members[pair.outer].set) & ~maskOf(members[pair.inner].set));
        ASSERT_EQ(sizeOf(pair.leaving) + sizeOf(pair.entering), own);
        ASSERT_GE(own, 2);
        ASSERT_GE(members[pair.outer].tokens, own);
        ASSERT_TRUE((now.state.value(pair.leaving) - now.state.value(pair.entering)).isInteger());
        tally.count("onlyChild");
    }
    if (proof.blindSpot) {
        expectUnseen(*proof.blindSpot, maximal, oracle);
        tally.count("familyTooSmall");
        return;
    }
    const LaminarFamily::Member& leaf = members[proof.poorLeaf.value()];
    ASSERT_TRUE(leaf.isLeaf && isSubset(proof.droppable, leaf.set));
    ASSERT_EQ(leaf.tokens, oracle.fractionalOnCut(maskOf(leaf.set)));
    ASSERT_TRUE(oracle.isDroppable(maskOf(proof.droppable)));
    tally.count("twoTokens", leaf.tokens == 2);
    tally.count("threeTokens", leaf.tokens == 3);
    tally.count("twoChildren", std::ranges::any_of(indices(sizeOf(members)), [&](int at) {
                    return childrenOf(proof.family, at).size() > 1;
                }));
}

} // namespace

TEST(CornersProof, EveryCrossingPairSwapsOrHasItsBundleWhereTheProofSays) {
    Tally tally;
    forLivelyRuns(11, 300, [&](const ghostwalk::Run& run) {
        forIterations(run.rounding.value(), [&](const Iteration& now, const Oracle& oracle) {
            bool anyObstacle = false;
            for (const Mask s : oracle.tightSets()) {
                for (const Mask t :
                     filtered(oracle.tightSets(), [&](Mask other) { return cross(s, other); })) {
                    anyObstacle |= expectArgumentHolds(s, t, oracle, now.state.level(), tally);
                }
            }
            const std::optional<Corners> obstacle = findObstacle(now);
            ASSERT_TRUE(obstacle.has_value() == anyObstacle || now.state.level() <= 4);
            if (obstacle) {
                expectMeasured(*obstacle, oracle);
                ASSERT_TRUE(obstacle->both.dropped && obstacle->onlyS.dropped &&
                            obstacle->a < now.state.level() / 2);
                expectMended(*run.rounding, now, *obstacle, tally);
            }
            if (const std::optional<Corners> level = findLevelPair(now.state)) {
                expectMeasured(*level, oracle);
                ASSERT_EQ(level->a, now.state.level() / 2);
                ASSERT_THAT((std::array{level->b, level->c, level->d}), testing::Each(level->a));
                ASSERT_EQ(level->e + level->f, 0);
                tally.count("foundBothAtK");
            }
            if (const std::optional<Corners> swappable = findSwappablePair(now.state)) {
                expectMeasured(*swappable, oracle);
                ASSERT_TRUE(swappable->swapsForMeetAndJoin() || swappable->swapsForDifferences());
                tally.count("foundSwappable");
            }
        });
    });
    tally.expectAtLeast({{"swappable", 500},
                         {"obstacle", 50},
                         {"obstacleWithCornerAtK", 10},
                         {"bothAtK", 20},
                         {"mended", 30},
                         {"foundBothAtK", 10},
                         {"foundSwappable", 200}});
}

TEST(TokenProof, FindsADroppableSetOrAWayForYToMoveUnseen) {
    Tally tally;
    forLivelyRuns(12, 300, [&](const ghostwalk::Run& run) {
        forIterations(run.rounding.value(),
                      [&](const Iteration& now, const Oracle& oracle) { auditTokens(now, oracle, tally); });
    });
    tally.expectAtLeast({{"onlyChild", 100},
                         {"twoChildren", 100},
                         {"twoTokens", 100},
                         {"threeTokens", 20},
                         {"familyTooSmall", 20}});
}

TEST(TokenProof, AtTheTrueBarrierNoLaminarFamilyFixesY) {
    const ghostwalk::Run run = solve(sample("true-barrier"), {.ghosts = false});
    const Iteration now = findIteration(run.rounding.value(), [](const Iteration& at) {
                              return findObstacle(at).has_value();
                          }).value();
    const Oracle oracle = oracleAfter(*run.rounding, now.stepCount);
    const std::vector<Mask>& tight = oracle.tightSets();
    int best = 0;
    const std::function<void(std::vector<Mask>, int)> extend = [&](std::vector<Mask> family, int next) {
        if (next == sizeOf(tight)) {
            best = std::max(best, oracle.rank(family));
            return;
        }
        extend(family, next + 1);
        if (std::ranges::none_of(family, [&](Mask set) { return cross(set, tight[next]); })) {
            family.push_back(tight[next]);
            extend(family, next + 1);
        }
    };
    extend({}, 0);
    EXPECT_EQ(std::tuple(now.number, oracle.fractionalEdges().size(), best), std::tuple(3, 9, 8));
}

TEST(InsideProof, NoSetOfTheFamilySeesAnInnerEdge) {
    Tally tally;
    forLivelyRuns(13, 300, [&](const ghostwalk::Run& run) {
        forIterations(run.rounding.value(), [&](const Iteration& now, const Oracle& oracle) {
            bool anySpoilt = false;
            for (const Mask set : filtered(oracle.tightSets(), [&](Mask tight) {
                     return oracle.isMinimal(tight) && oracle.fractionalOnCut(tight) <= 3;
                 })) {
                const InsideProof proof = proveInside(now.state, setOfMask(set));
                expectMaximalAndIndependent(proof.maximal, proof.family, oracle);
                for (const EdgeId edge : proof.inner) {
                    ASSERT_TRUE(std::ranges::none_of(proof.maximal, [&](const VertexSet& member) {
                        return oracle.crosses(edge, maskOf(member));
                    }));
                }
                ASSERT_EQ(proof.blindSpot.has_value(), !oracle.isDroppable(set));
                if (proof.blindSpot) {
                    ASSERT_FALSE(proof.family.fixesY());
                    expectUnseen(*proof.blindSpot, proof.maximal, oracle);
                    anySpoilt = true;
                }
                tally.count("fractionInside", proof.blindSpot.has_value());
                tally.count("wholeInside", !proof.blindSpot && !proof.inner.empty());
            }
            ASSERT_EQ(findSetWithFractionInside(now.state).has_value(), anySpoilt);
        });
    });
    tally.expectAtLeast({{"fractionInside", 20}, {"wholeInside", 200}});
}

TEST(Lemmas, AreListedInOrderAndRestOnlyOnEarlierOnes) {
    ASSERT_EQ(lemmas().back().lemma, Lemma::Hardness);
    for (int at = 0; at < sizeOf(lemmas()); ++at) {
        EXPECT_EQ(lemmas()[at].lemma, static_cast<Lemma>(at));
        EXPECT_THAT(lemmas()[at].restsOn, testing::Each(testing::Lt(lemmas()[at].lemma)));
    }
    EXPECT_EQ(cite(Lemma::EveryCut), "Lemma 4.15");
}

} // namespace ghostwalk::test
