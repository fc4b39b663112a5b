#pragma once

#include "engine/rounding/state.h"

namespace ghostwalk {

/// What the algorithm makes of one cut, in one state.
struct CutProbe {
    /// The first condition for a drop that fails, in the order in which they are tested.
    enum class Verdict {
        /// No vertex, or all.
        NoCut,
        SplitsVertex,
        AlreadyDropped,
        Slack,
        NotMinimal,
        TooManyFractional,
        /// Possible only while a ghost is due, or with ghosts off.
        FractionalInside,
        Droppable
    };

    /// The side without the root.
    VertexSet set;
    std::vector<EdgeId> edges;
    std::vector<EdgeId> fractional;
    Rational y;
    Rational g;
    Verdict verdict = Verdict::NoCut;
    /// The contracted vertex that is split, or the smaller tight set.
    VertexSet witnessSet;
    /// The fourth fractional edge, or the one inside.
    std::optional<EdgeId> witnessEdge;

    [[nodiscard]] bool inLp() const { return verdict > Verdict::AlreadyDropped; }
    [[nodiscard]] bool tight() const { return verdict > Verdict::Slack; }
    [[nodiscard]] bool minimal() const { return verdict > Verdict::NotMinimal; }
    [[nodiscard]] bool droppable() const { return verdict == Verdict::Droppable; }
};

/// `side` is either side of the cut, in original vertices. A droppable set must still wait for any ghost.
CutProbe probeCut(const RoundingState& state, const VertexSet& side);

/// Why the bundle between two current vertices gets a ghost, or does not.
struct PairProbe {
    enum class Verdict { NoEdge, TooLight, TooHeavy, GhostsOff, Qualifies };

    std::vector<EdgeId> edges;
    Rational load;
    Verdict verdict = Verdict::NoEdge;
};

/// u and v are original vertices in different current ones.
PairProbe probePair(const RoundingState& state, VertexId u, VertexId v);

/// The case of the paper's final lemma that bounds z on a cut from below.
struct CutBound {
    enum class Case { CrossesNothing, CrossesDisjointSets, CrossesChain };

    Case kind = Case::CrossesNothing;
    /// The two disjoint contracted sets that the cut crosses, or the largest of the chain.
    std::vector<VertexSet> crossed;
    /// z on the cut is at least K minus this.
    int loss = 0;
};

/// `set` is without the root.
CutBound boundOnCut(const RoundingState& last, const VertexSet& set);

} // namespace ghostwalk
