#pragma once

#include "engine/methods/method_run.h"

#include <chrono>

namespace ghostwalk {

struct SearchInput {
    /// At the level k. For subset it is on the graph itself, where the optimum can be below the closure's.
    CutLp problem;
    /// For subset: only the cuts that part these count, and lower bounds do not.
    std::optional<VertexSet> terminals;
    /// The LP's optimum, and the duals that prove it; none for subset.
    Rational lpValue;
    std::vector<Dual> duals;
    /// A solution to beat.
    std::vector<EdgeValue> start;
    std::chrono::milliseconds timeLimit;
};

/// Branch and cut in GLPK's floating point. The solution that it returns has been checked exactly. It is
/// called optimal only where GLPK's tolerances are too fine to hide a cheaper one.
Search searchExactly(const SearchInput& input, const Monitor& monitor = {});

/// Whether the values are whole, in order, within the bounds, and k-edge-connected.
bool isSolution(const SearchInput& input, const std::vector<EdgeValue>& values, const Monitor& monitor = {});

/// The least that a solution can cost, given the LP's value: its ceiling if all costs are whole.
Rational leastPossibleCost(const Instance& graph, const Rational& lpValue);

} // namespace ghostwalk
