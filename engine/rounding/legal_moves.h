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

/// Two tight sets that cross and cannot be uncrossed, if there are any. The search is complete: a corner
/// below K is a single dropped vertex, so the first set is a pair of those.
std::optional<step::Barrier> findBarrier(const RoundingState& state);

} // namespace ghostwalk
