#pragma once

#include "engine/cuts/weighted_graph.h"

#include <optional>

namespace ghostwalk {

/// Maximum flows that look no further than they must: the work is that of the part of the graph
/// between the sources and the nearest sinks, however large the rest. Shortest augmenting paths keep
/// the time independent of the weights.
class LocalFlow {
public:
    /// The graph must outlive this object.
    explicit LocalFlow(const WeightedGraph& graph);

    /// The cheapest cut with the sources inside and every sink outside, if its value is at most `limit`.
    /// Of several, the one whose side is contained in all the others. No source may be a sink.
    std::optional<Cut> cheapestCut(const std::vector<VertexId>& sources, const std::vector<bool>& isSink,
                                   const Rational& limit);

private:
    /// Breadth-first search along arcs with room. Returns the sink that it reached, if any.
    std::optional<VertexId> search(const std::vector<VertexId>& sources, const std::vector<bool>& isSink);
    Rational augment(VertexId sink);
    Rational& room(VertexId from, int edge);

    const WeightedGraph& graph_;
    /// Two entries an edge: from u, then from v.
    std::vector<Rational> room_;
    std::vector<int> usedEdges_;
    std::vector<VertexId> reached_;
    /// The arc back towards the sources; its edge is −1 at a source.
    std::vector<WeightedGraph::Arc> cameFrom_;
    std::vector<int> lastSearch_;
    int searches_ = 0;
};

} // namespace ghostwalk
