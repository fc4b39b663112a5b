#pragma once

#include "engine/run/run.h"

namespace ghostwalk {

/// Every method that suits the problem, on one instance.
struct Comparison {
    /// LP(k), which no k-edge-connected solution undercuts. For round, the cost of y. Absent if there is
    /// none.
    std::optional<Rational> baseline;
    /// One for each of those methods; infeasible where it cannot start.
    std::vector<Run> runs;
};

/// Throws InputError for tap.
Comparison compareMethods(const std::shared_ptr<const Instance>& instance, RunOptions options,
                          const Monitor& monitor = {});

} // namespace ghostwalk
