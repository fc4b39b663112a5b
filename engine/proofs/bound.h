#pragma once

#include "engine/analysis/probe.h"
#include "engine/proofs/iteration.h"

namespace ghostwalk {

/// A cut that crosses no contracted set, at the last moment when the LP held its constraint: Lemma 4.11.
struct WatchedCut {
    /// A ghost on the cut, with its bundle as it was when the ghost came: Lemma 4.9.
    struct Ghost {
        int iteration = 0;
        std::vector<EdgeId> bundle;
        Rational floors;
    };

    VertexSet set;
    /// The iteration that dropped it or contracted a set round it, and that set; 0 and none at the run's end.
    int iteration = 0;
    VertexSet relaxed;
    RoundingState state;
    std::vector<Ghost> ghosts;
};

/// A contracted set and two parts of it, at the moment of its contraction: Lemma 4.13.
struct SplitSet {
    VertexSet set;
    VertexSet part;
    VertexSet rest;
    int iteration = 0;
    RoundingState state;
    /// y on the three cuts, and between the parts.
    Rational aroundPart;
    Rational aroundRest;
    Rational aroundSet;
    Rational between;
};

/// Why z has enough on one cut S: Lemma 4.15.
struct BoundProof {
    /// In z, where R is the largest of the nested contracted sets that S crosses.
    struct Terms {
        /// Between S∩R and R∖S, and between S∖R and the outside of both.
        Rational inside;
        Rational beyond;
        /// On the cuts of S∖R, S∪R and R.
        Rational difference;
        Rational joint;
        Rational around;
    };

    /// The side without the root.
    VertexSet set;
    Rational value;
    CutBound which;
    /// K less which.loss.
    std::int64_t bound = 0;
    /// For each of which.crossed, the least contracted set within it that S crosses.
    std::vector<SplitSet> splits;
    std::optional<Terms> terms;
};

// The rounding must have ended with every edge whole.

/// `set` is without the root, and crosses no contracted set.
WatchedCut watchCut(const Rounding& rounding, const VertexSet& set);
/// `side` is either side of a cut.
BoundProof proveBound(const Rounding& rounding, const VertexSet& side);

/// A cut for each case of the proof, with little to spare. One is found for the crossing cases whenever the
/// run has one; for the others, only small sets are tried.
struct CutExamples {
    std::optional<VertexSet> fewGhosts;
    std::optional<VertexSet> manyGhosts;
    std::optional<VertexSet> disjointSets;
    std::optional<VertexSet> nestedSets;
};
CutExamples findCutExamples(const Rounding& rounding, const Monitor& monitor = {});

} // namespace ghostwalk
