#pragma once

#include "engine/proofs/iteration.h"

namespace ghostwalk {

/// A run's moves against the two budgets that end the loop: Lemmas 4.7 and 4.8.
struct MoveBudget {
    /// The edges that got a ghost and the sets that were dropped, in order.
    std::vector<EdgeId> ghosts;
    std::vector<VertexSet> drops;
    /// The pairs of vertices that y joins at the start.
    int pairs = 0;
    /// The most sets without the root that a laminar family can have: 2n − 3.
    int sets = 0;

    [[nodiscard]] int moves() const { return static_cast<int>(ghosts.size() + drops.size()); }
    [[nodiscard]] int bound() const { return pairs + sets; }
};

MoveBudget budgetOf(const Rounding& rounding);

/// One minimum cut of the search for a set to drop: Lemma 4.18.
struct SetSearch {
    /// One current vertex or two, as original vertices.
    VertexSet from;
    /// The least tight set that holds them. Empty if there is none; for one vertex, if it is not tight alone.
    VertexSet found;
};

/// The searches that lie nearest to a set of the current graph, at most `most` of them. Every minimal tight
/// set is found from any two of its vertices, or is a single one.
std::vector<SetSearch> searchesNear(const RoundingState& state, const VertexSet& set, int most);

} // namespace ghostwalk
