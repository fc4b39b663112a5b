#pragma once

#include "engine/rounding/invariants.h"
#include "engine/run/run.h"

namespace ghostwalk {

/// The theorem's three promises, measured on the solution of a rounding: its cost, its distance from y,
/// and its connectivity.
std::vector<Check> checkPromises(const Run& run);

/// Why an infeasible run has no solution, in a few sentences that name the cut and its capacity.
std::string explainInfeasibility(const Run& run);

} // namespace ghostwalk
