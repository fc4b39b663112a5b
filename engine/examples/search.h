#pragma once

#include "engine/run/run.h"

namespace ghostwalk {

/// Things worth watching in a run.
struct Events {
    /// A ghost on a bundle that a contraction has made.
    bool ghostAfterContraction = false;
    bool nestedContractions = false;
    /// In the run without ghosts.
    bool barrier = false;
};

Events eventsIn(const Rounding& rounding);

struct ExampleRequest {
    Events wanted{};
    int vertices = 8;
    std::uint64_t seed = 1;
    /// The search gives up after this many instances. A count keeps it repeatable, which a time would not.
    int attempts = 200'000;

    static constexpr int fewestVertices = 7;
    static constexpr int mostVertices = 16;
};

/// A small k-ECSS instance whose default run has the wanted events, and in any case some relaxation.
///
/// Small random instances are nearly always integral at once, so this is simulated annealing over costs,
/// bounds and edges. Equal requests give equal instances. Throws InputError for a size out of range.
std::optional<Instance> findExample(const ExampleRequest& request, const Monitor& monitor = {});

} // namespace ghostwalk
