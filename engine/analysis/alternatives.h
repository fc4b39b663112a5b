#pragma once

#include "engine/run/run.h"

namespace ghostwalk {

/// Other settings for the same instance.
struct Alternative {
    /// What to do, as in "Solve k-ECSM instead".
    std::string offer;
    RunOptions options;
};

/// For an infeasible run: settings at which its graph is feasible. There are none if it is disconnected.
std::vector<Alternative> feasibleAlternatives(const Run& run);

/// For a run without a single relaxation: the nearest k, up to 4 away, whose run has one.
std::optional<Alternative> livelierAlternative(const Run& run, const Monitor& monitor = {});

} // namespace ghostwalk
