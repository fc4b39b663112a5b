#include "engine/cuts/flow.h"
#include "engine/cuts/min_cut.h"
#include "tests/support/fixtures.h"
#include "tests/support/oracle.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/stoer_wagner_min_cut.hpp>

namespace ghostwalk::test {

namespace {

std::vector<WeightedEdge> randomEdges(int vertexCount, int edgeCount, const Rational& unit, Random& random) {
    return mapped(indices(edgeCount), [&](int) {
        return WeightedEdge{random.below(vertexCount), random.below(vertexCount), unit * random.below(7)};
    });
}

} // namespace

TEST(Cuts, MinimumCutAndCutsBelowEqualBruteForce) {
    Random random(1);
    for (int trial = 0; trial < 600; ++trial) {
        const int n = random.between(2, 9);
        const Rational unit = trial % 3 == 0 ? Rational::parse("1e30") / 7 : Rational(1, 2);
        const auto edges = randomEdges(n, random.between(n, 4 * n), unit, random);
        const WeightedGraph graph(n, edges);
        const Rational least = leastCutValue(n, edges);

        const Cut cut = minimumCut(graph);
        ASSERT_EQ(cut.value, least);
        ASSERT_EQ(cutValue(edges, maskOf(cut.side)), least);
        ASSERT_TRUE(!cut.side.empty() && 2 * sizeOf(cut.side) <= n);
        ASSERT_TRUE(cutsBelow(graph, least).empty());
        const auto below = cutsBelow(graph, least + unit / 2);
        ASSERT_FALSE(below.empty());
        for (const VertexSet& side : below) {
            ASSERT_EQ(cutValue(edges, maskOf(side)), least);
        }
    }
}

TEST(Cuts, MinimumCutEqualsBoostOnLargerGraphs) {
    using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                                        boost::property<boost::edge_weight_t, long>>;
    Random random(2);
    for (int trial = 0; trial < 10; ++trial) {
        // Three dense clusters in a thin ring, so that the answer is not a single vertex.
        std::vector<WeightedEdge> edges;
        for (int cluster = 0; cluster < 3; ++cluster) {
            for (const auto& [u, v, weight] : randomEdges(15, 90, 1, random)) {
                edges.push_back({15 * cluster + u, 15 * cluster + v, weight + 1});
            }
            edges.push_back({15 * cluster, (15 * cluster + 16) % 45, random.between(1, 9)});
        }
        const WeightedGraph ours(45, edges);
        Graph theirs(45);
        for (const auto& [u, v, weight] : ours.edges()) {
            boost::add_edge(u, v, weight.toInteger(), theirs);
        }
        EXPECT_EQ(minimumCut(ours).value,
                  boost::stoer_wagner_min_cut(theirs, boost::get(boost::edge_weight, theirs)));
    }
}

TEST(Cuts, LocalFlowFindsTheInnermostCheapestCut) {
    Random random(3);
    for (int trial = 0; trial < 200; ++trial) {
        const auto edges = randomEdges(8, 18, Rational(1, 3), random);
        const WeightedGraph graph(8, edges);
        // Vertices 0 and 1 are the sources, and 6 and 7 the sinks.
        Rational least = cutValue(edges, 3);
        Mask innermost = 3;
        for (Mask side = 3; side < 64; side += 4) {
            if (cutValue(edges, side) < least) {
                least = cutValue(edges, side);
                innermost = side;
            }
        }
        LocalFlow flow(graph);
        ASSERT_FALSE(flow.cheapestCut({0, 1}, membership({6, 7}, 8), least - Rational(1, 9)));
        const Cut cut = flow.cheapestCut({0, 1}, membership({6, 7}, 8), least).value();
        ASSERT_EQ(cut.value, least);
        ASSERT_EQ(maskOf(cut.side), innermost);
    }
}

} // namespace ghostwalk::test
