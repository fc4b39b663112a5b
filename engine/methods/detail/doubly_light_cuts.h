#pragma once

#include "engine/base/monitor.h"
#include "engine/cuts/weighted_graph.h"

namespace ghostwalk {

struct BoundedGraph {
    const WeightedGraph& graph;
    Rational bound;
};

/// Some cuts that are below the bound in both graphs. Empty only if there is none.
///
/// Every edge of the first graph must be one of the second. The time is polynomial in the number of cuts that
/// are below the bound in the first.
std::vector<VertexSet> doublyLightCuts(const BoundedGraph& first, const BoundedGraph& second,
                                       const Monitor& monitor);

} // namespace ghostwalk
