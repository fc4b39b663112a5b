#pragma once

#include "engine/cuts/flow.h"
#include "engine/rounding/state.h"

namespace ghostwalk {

/// Questions about the cut constraints that are still in the ghost LP, answered by flows.
///
/// Those constraints are the root-free sets of current vertices, except single dropped vertices. A dropped
/// vertex may lie below K, so a search from it starts from the vertex and one partner. Every set here,
/// given or returned, is a set of leaders.
class LpCuts {
public:
    /// The state must outlive this object, and must not change meanwhile.
    LpCuts(const RoundingState& state, const std::vector<Rational>& y);
    explicit LpCuts(const RoundingState& state) : LpCuts(state, state.y()) {}
    LpCuts(const LpCuts&) = delete;
    LpCuts& operator=(const LpCuts&) = delete;
    ~LpCuts() = default;

    [[nodiscard]] const WeightedGraph& graph() const { return graph_; }

    /// Some violated constraints. Empty only if no violated set holds one of the suspects.
    std::vector<VertexSet> violatedSets(const VertexSet& suspects, const Monitor& monitor = {});

    // The rest need a y that violates nothing.

    /// Tight sets that hold the vertex, among them every minimal one that does.
    std::vector<VertexSet> smallTightSetsAt(VertexId vertex);
    /// A tight set strictly inside the given root-free one, if there is any.
    std::optional<VertexSet> tightSetInside(const VertexSet& set);
    /// The least tight set with all of `inside`, two vertices or more, and none of `outside`.
    std::optional<VertexSet> leastTightSet(const VertexSet& inside, const VertexSet& outside);
    [[nodiscard]] bool isTightAlone(VertexId vertex) const;
    /// The vertices that could be next to this one in a minimal tight or violated set.
    [[nodiscard]] VertexSet partners(VertexId vertex) const;

private:
    const RoundingState& state_;
    Rational level_;
    VertexId root_;
    WeightedGraph graph_;
    LocalFlow flow_;
    /// The root and the vertices that are tight alone: no larger minimal tight set holds one of them.
    std::vector<bool> barred_;
};

} // namespace ghostwalk
