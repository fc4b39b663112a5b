#pragma once

#include "engine/base/monitor.h"
#include "engine/cuts/weighted_graph.h"
#include "engine/model/instance.h"

#include <memory>

namespace ghostwalk {

/// The complete graph on the terminals, each edge costing a shortest path between its ends.
class Closure {
public:
    /// The terminals must all lie in one component. One run of Dijkstra's algorithm for each.
    Closure(const Instance& instance, const Monitor& monitor = {});

    /// Its vertex i is terminals()[i].
    [[nodiscard]] const Instance& graph() const { return graph_; }
    [[nodiscard]] const VertexSet& terminals() const { return terminals_; }
    /// The edges of the original graph for which an edge of the closure stands.
    [[nodiscard]] std::vector<EdgeId> path(EdgeId closureEdge) const;

private:
    VertexSet terminals_;
    Instance graph_;
    /// For each terminal and each vertex, the next step from the vertex towards the terminal.
    std::vector<std::vector<WeightedGraph::Arc>> towards_;
};

/// A component that holds some terminals but not all, if there is one.
std::optional<VertexSet> componentCuttingTerminals(const Instance& instance);

/// The least cut that has terminals on both sides, by one flow for each terminal but the first.
Cut weakestTerminalCut(const WeightedGraph& graph, const VertexSet& terminals, const Monitor& monitor = {});

} // namespace ghostwalk
