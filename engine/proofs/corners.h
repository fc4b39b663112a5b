#pragma once

#include "engine/proofs/iteration.h"

namespace ghostwalk {

/// The four parts into which two crossing tight sets S and T split the vertices: Lemma 4.3 and Claim 4.4.
struct Corners {
    struct Corner {
        VertexSet set;
        /// y + g on its cut.
        Rational load;
        bool dropped = false;
    };

    VertexSet s;
    VertexSet t;
    Corner both;
    Corner onlyS;
    Corner onlyT;
    /// It holds the root, and its cut is that of S∪T.
    Corner outside;
    /// y + g between two corners, lettered as in the paper: both – onlyS, both – onlyT, onlyT – outside,
    /// onlyS – outside, onlyS – onlyT and both – outside.
    Rational a;
    Rational b;
    Rational c;
    Rational d;
    Rational e;
    Rational f;

    /// Whether S and T may be swapped for S∩T and S∪T; or for S∖T and T∖S.
    [[nodiscard]] bool swapsForMeetAndJoin() const { return !both.dropped; }
    [[nodiscard]] bool swapsForDifferences() const { return !onlyS.dropped && !onlyT.dropped; }
};

Corners cornersOf(const RoundingState& state, const VertexSet& s, const VertexSet& t);

/// A small pair for which one of the swaps works. It looks only near the edges, so it may miss one.
std::optional<Corners> findSwappablePair(const RoundingState& state, const Monitor& monitor = {});
/// A pair whose corners S∖T and S∩T are dropped, at K or below, and not both at K. It prefers the bundle of
/// the iteration's ghost, then corners that are both below K, and an edge between them. For K > 4 none is
/// missed.
std::optional<Corners> findObstacle(const Iteration& now);
/// A pair whose corners S∖T and S∩T are dropped, and at exactly K like T∖S. If T∖S were below K, the pair
/// would be an obstacle with its names exchanged.
std::optional<Corners> findLevelPair(const RoundingState& state);

/// An obstacle's state with a ghost on the bundle a, before and after the LP is solved again.
struct Mending {
    EdgeId ghostEdge = 0;
    RoundingState withGhost;
    RoundingState solved;
    std::vector<EdgeValue> changes;
    /// Whether some other pair is an obstacle in the solved state.
    bool otherObstacle = false;
};

/// Nothing if the bundle has no edge, which can happen only at K ≤ 4.
std::optional<Mending> mend(const Rounding& rounding, const Iteration& now, const Corners& obstacle,
                            const Monitor& monitor = {});

} // namespace ghostwalk
