#pragma once

#include "engine/base/monitor.h"
#include "engine/cuts/weighted_graph.h"

namespace ghostwalk {

/// A minimum cut of a graph with at least two vertices, named by its smaller side. O(nm log n) at worst.
Cut minimumCut(const WeightedGraph& graph, const Monitor& monitor = {});

/// Many cuts whose value is below `bound`, each named by its smaller side. Empty only if there is none.
std::vector<VertexSet> cutsBelow(const WeightedGraph& graph, const Rational& bound,
                                 const Monitor& monitor = {});

} // namespace ghostwalk
