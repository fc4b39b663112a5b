#pragma once

#include "engine/proofs/blind_spot.h"
#include "engine/proofs/iteration.h"

namespace ghostwalk {

/// Why the edges inside a minimal tight set are whole, or without ghosts are not: Lemma 4.10.
struct InsideProof {
    VertexSet set;
    /// Between different current vertices of the set.
    std::vector<EdgeId> inner;
    /// A maximal laminar family that holds the set, and its independent members.
    std::vector<VertexSet> maximal;
    LaminarFamily family;
    /// Set if an inner edge is fractional. That edge alone is its direction.
    std::optional<BlindSpot> blindSpot;
};

/// The set must be minimal and tight.
InsideProof proveInside(const RoundingState& state, const VertexSet& set, const Monitor& monitor = {});

/// A set that would qualify for contraction but for a fractional edge inside it.
std::optional<VertexSet> findSetWithFractionInside(const RoundingState& state);

} // namespace ghostwalk
