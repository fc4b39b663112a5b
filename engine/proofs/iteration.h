#pragma once

#include "engine/rounding/state.h"

namespace ghostwalk {

/// A rounding just before one of its moves. A stuck run ends in one more iteration, which has none.
struct Iteration {
    /// From 1.
    int number = 0;
    /// How many of the rounding's steps have been taken.
    int stepCount = 0;
    RoundingState state;
    std::optional<Move> move;
};

/// The first iteration that passes the test, from the one numbered `from` on.
std::optional<Iteration> findIteration(const Rounding& rounding,
                                       const std::function<bool(const Iteration&)>& test, int from = 1,
                                       const Monitor& monitor = {});
/// The same, or failing that the first of the earlier ones.
std::optional<Iteration> findIterationNear(const Rounding& rounding,
                                           const std::function<bool(const Iteration&)>& test, int near,
                                           const Monitor& monitor = {});
int iterationCount(const Rounding& rounding);
/// The iteration that dropped or contracted just this set, if one did.
std::optional<Iteration> iterationDropping(const Rounding& rounding, const VertexSet& set);

/// The edges, other than deleted ones, from one set of original vertices to another that it does not meet.
std::vector<EdgeId> edgesBetween(const RoundingState& state, const VertexSet& first, const VertexSet& second);
/// The sum of ⌊y⌋, which no later step can lower.
Rational floorsOf(const RoundingState& state, const std::vector<EdgeId>& edges);
/// The sum of g.
Rational ghostsOf(const RoundingState& state, const std::vector<EdgeId>& edges);

} // namespace ghostwalk
