#pragma once

#include "engine/rounding/lp_cuts.h"

namespace ghostwalk {

/// Whether a bundle with this much y + g gets a ghost: whether it lies in [K/2 − 2, K/2).
bool inGhostWindow(const Rational& load, std::int64_t level);

/// The relaxations that the algorithm allows, kept up to date along a run.
///
/// Whether a set may be dropped depends only on the edges at its vertices, so after a step only the sets
/// at the vertices that it touched are looked for again.
class LegalMoves {
public:
    /// The state must outlive this object.
    explicit LegalMoves(const RoundingState& state);

    /// Call after each step that is applied to the state.
    void notice(const Step& step);

    /// The ghost augmentations, one for each bundle, in the order of their edges. If there are none, the
    /// drops and contractions in the order of their sets. So the first is the default choice.
    const std::vector<Move>& list(const Monitor& monitor = {});

private:
    void findGhosts(const WeightedGraph& graph);
    void updateSets(LpCuts& cuts, const Monitor& monitor);
    [[nodiscard]] bool fractionalEdgesAllow(const VertexSet& leaders) const;

    const RoundingState& state_;
    std::vector<Move> ghosts_;
    std::vector<Move> sets_;
    std::vector<VertexId> touched_;
};

/// Whether a move is among the legal ones. A ghost may go on any edge of a bundle that is listed.
bool isAmong(const Move& move, const std::vector<Move>& legal, const RoundingState& state);

/// The corners S∖T and S∩T of two tight sets that cross, where both are dropped vertices, with y + g on their
/// cuts.
struct DroppedPair {
    VertexId own = 0;
    VertexId shared = 0;
    Rational ownLoad;
    Rational sharedLoad;
};
using CornerTest = std::function<bool(const DroppedPair&)>;

/// Two such sets, whose two corners are at K or below and pass the test. For K > 4 none is missed.
std::optional<step::Barrier> findCrossingAtDropped(const RoundingState& state, const CornerTest& wanted);
/// The same, where the two sets must pass a test too. It tries only the least sets T, so it may miss one.
std::optional<step::Barrier> findCrossingWhere(const RoundingState& state, const CornerTest& wanted,
                                               const std::function<bool(const step::Barrier&)>& fits);

/// Two such sets with both corners below K, if there are any. A corner at K can stand in the way of
/// uncrossing too; findObstacle in engine/proofs/corners.h finds those as well.
std::optional<step::Barrier> findBarrier(const RoundingState& state);

} // namespace ghostwalk
