#pragma once

#include "engine/run/run.h"

namespace ghostwalk {

/// The two LPs that the parsimonious property says are equal: Theorem A.1 and Lemma A.2. The closure's is
/// Run::lpValue.
struct ClosureProof {
    /// The LP on the graph itself, at the same level, over the cuts that part terminals.
    CutLpOptimum onGraph;
    /// The closure's y, laid back along the paths.
    std::vector<EdgeValue> laidBack;
};

/// The run must be of subset k-ECSM, and have a rounding.
ClosureProof proveClosure(const Run& run, const Monitor& monitor = {});

} // namespace ghostwalk
