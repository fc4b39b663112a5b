#pragma once

#include "engine/proofs/iteration.h"

namespace ghostwalk {

/// The ghost LP's feasible region, in the coordinates of the fractional edges: Observation 4.16 and
/// Lemma 4.5.
struct Region {
    struct ExtremePoint {
        /// Along each of the directions, from y.
        std::vector<Rational> along;
        /// Of each fractional edge.
        std::vector<Rational> values;
        /// Of all the edges.
        Rational cost;
    };
    struct Face {
        /// The set whose cut it is; empty for a wall of the cube.
        VertexSet cut;
        /// Indices of its extreme points, in no order.
        std::vector<int> points;
        /// The constraint is normal · along ≥ least.
        std::vector<Rational> normal;
        Rational least;
    };

    std::vector<ExtremePoint> points;
    std::vector<Face> faces;

    [[nodiscard]] std::optional<int> pointAt(const std::vector<Rational>& values) const;
    /// Whether one of its faces lies in the same plane as this one.
    [[nodiscard]] bool keeps(const Face& face) const;
};

/// What one move does to the region. With three fractional edges that is the whole polytope. With more it is
/// the section by a plane through y, which holds ⌈y⌉ and the next y; or if y stays, runs along the costs.
struct RegionProof {
    std::vector<EdgeId> edges;
    /// The values of those edges now, and after the next solve.
    std::vector<Rational> y;
    std::vector<Rational> next;
    /// Three or two, each with an entry for every one of the edges.
    std::vector<std::vector<Rational>> directions;
    /// The bounds alone, and the region before and after the move.
    Region cube;
    Region before;
    Region after;
    /// With the move made; and with the LP solved again.
    RoundingState relaxed;
    RoundingState solved;

    [[nodiscard]] bool isSection() const { return directions.size() < edges.size(); }
};

/// The iteration must have a move. Minimum cuts find the faces, so the number of cuts does not matter.
RegionProof proveRegion(const Rounding& rounding, const Iteration& now, const Monitor& monitor = {});

} // namespace ghostwalk
