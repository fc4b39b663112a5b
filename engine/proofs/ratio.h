#pragma once

#include "engine/run/run.h"

namespace ghostwalk {

/// The LP's optimum at k, scaled up to the level at which the run solved its own: Theorems 1.1 and 1.3.
struct Scaling {
    /// (k + 10)/k.
    Rational factor;
    /// On the edges of Run::roundedGraph().
    std::vector<EdgeValue> atK;
    std::vector<EdgeValue> scaled;
    Rational costAtK;
    /// Of the scaled values.
    Cut weakestCut;
    /// The edges that scaling takes above their upper bounds. There are none unless the problem has such
    /// bounds.
    std::vector<EdgeId> overBound;
};

/// The run must have rounded an LP's solution at k + 10.
Scaling scaleOptimum(const Run& run, const Monitor& monitor = {});

} // namespace ghostwalk
