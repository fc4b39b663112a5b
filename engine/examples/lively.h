#pragma once

#include "engine/run/run.h"

namespace ghostwalk {

/// Whether a run has a drop, a contraction and a ghost.
bool isLively(const Run& run);

struct Enlivening {
    enum class Outcome {
        /// The same vertices and edges will do.
        Found,
        /// Nothing was found on this shape, but it was with the edges from `firstAdded` on.
        NeedsEdges,
        /// Not even with more edges.
        NotFound
    };

    Outcome outcome = Outcome::NotFound;
    /// Empty if nothing was found.
    Instance instance{};
    EdgeId firstAdded = 0;
    /// How many choices of costs, bounds and k were tried on the shape as it is. None if it has no cycle,
    /// since then no choice can leave anything to round.
    int tried = 0;
};

/// Searches costs, upper bounds and k for a lively k-ECSS run on this very graph; for subset, only costs and
/// k. Equal arguments give equal results.
Enlivening makeLively(const Instance& instance, std::uint64_t seed, const Monitor& monitor = {});

/// As makeLively, but changes as little as it can: it first keeps the problem and k, then the problem alone,
/// and it takes back each new cost or bound that is not needed. It prefers a run in which y moves after a
/// ghost.
Enlivening makeLivelyGently(const Instance& instance, std::uint64_t seed, const Monitor& monitor = {});

/// Whether the solve that follows some ghost changes y.
bool movesAfterGhost(const Rounding& rounding);

/// With every upper bound raised, where need be, to the one value that gives each cut room for the level.
/// Nothing if the graph is not connected.
std::optional<Instance> withBoundsFor(Instance instance, std::int64_t level);

} // namespace ghostwalk
