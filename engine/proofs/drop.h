#pragma once

#include "engine/proofs/iteration.h"

namespace ghostwalk {

/// Why a tight cut with at most 3 fractional edges stays within 2 of K: Lemmas 4.1 and 4.14.
struct DropProof {
    VertexSet set;
    std::vector<EdgeId> edges;
    std::vector<EdgeId> fractional;
    /// The three add up to K.
    Rational floors;
    Rational ghosts;
    Rational parts;

    /// The least that y + g on the cut can become, and the most that y can.
    [[nodiscard]] Rational lowest() const { return floors + ghosts; }
    [[nodiscard]] Rational highest() const { return floors + static_cast<int>(fractional.size()); }
};

DropProof proveDrop(const RoundingState& state, const VertexSet& set);

} // namespace ghostwalk
