#pragma once

#include "engine/lp/core_edges.h"

namespace ghostwalk::lp {

/// The cuts that an LP constrains.
struct CutFamily {
    /// Those to start with.
    std::vector<VertexSet> first;
    /// Some whose value in the graph is below the bound. Empty only if there is none.
    std::function<std::vector<VertexSet>(const WeightedGraph& graph, const Rational& bound)> below;
};

/// An exact optimal vertex. The LP must be feasible on the core's edges alone.
CutLpOptimum solveByCuttingPlanes(const CutLp& problem, const Incidence& incidence,
                                  const std::vector<EdgeId>& core, const CutFamily& cuts,
                                  const Monitor& monitor);

} // namespace ghostwalk::lp
