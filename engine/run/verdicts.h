#pragma once

#include "engine/rounding/invariants.h"
#include "engine/run/run.h"

namespace ghostwalk {

/// The theorem's three promises, measured on the solution of a rounding: its cost, its distance from y,
/// and its connectivity. For another method, its cost and its connectivity.
std::vector<Check> checkPromises(const Run& run);

/// The most that a method's solution can cost, in symbols: "2 · LP(k)". Empty if it promises nothing.
std::string promisedCost(const Settings& settings);

/// Why an infeasible run has no solution, in a few sentences that name the cut and its capacity.
std::string explainInfeasibility(const Run& run);

} // namespace ghostwalk
