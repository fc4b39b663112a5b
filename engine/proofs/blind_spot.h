#pragma once

#include "engine/analysis/tight_sets.h"

namespace ghostwalk {

/// How a maximal laminar family fails to fix y: a way for y to move that none of its sets notices.
struct BlindSpot {
    /// In whole multiples of a small ε.
    std::vector<EdgeValue> direction;
    /// A tight set whose cut would fall below K, and by how many ε.
    VertexSet objector;
    Rational loss;
    /// A set of the family that the objector crosses.
    VertexSet crossed;
};

/// `maximal` is from maximalLaminarFamily, and must not fix y. The state is one after a solve. If `alone` is
/// given, it is a fractional edge on none of the family's cuts, and only that edge moves.
BlindSpot findBlindSpot(const RoundingState& state, const std::vector<VertexSet>& maximal,
                        std::optional<EdgeId> alone = {});

} // namespace ghostwalk
