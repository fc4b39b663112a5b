#pragma once

#include "engine/rounding/steps.h"

namespace ghostwalk {

enum class EdgeState : std::uint8_t { Free, Frozen, Deleted };

/// Where a rounding stands after some of its steps.
///
/// A vertex of the current graph is a set of original vertices, and goes by its *leader*, the least of them.
class RoundingState {
public:
    explicit RoundingState(std::shared_ptr<const RoundingInput> input);
    /// The state after the first `stepCount` steps.
    RoundingState(const Rounding& rounding, int stepCount);

    void apply(const Step& step);

    [[nodiscard]] const RoundingInput& input() const { return *input_; }
    [[nodiscard]] std::int64_t level() const { return input_->level; }
    [[nodiscard]] int vertexCount() const { return static_cast<int>(leader_.size()); }
    [[nodiscard]] int edgeCount() const { return static_cast<int>(y_.size()); }
    /// True from a relaxation, and from the start, until the next solve.
    [[nodiscard]] bool solveIsDue() const { return solveIsDue_; }

    [[nodiscard]] const std::vector<Rational>& y() const { return y_; }
    [[nodiscard]] int ghost(EdgeId edge) const { return ghost_[edge]; }
    [[nodiscard]] EdgeState stateOf(EdgeId edge) const { return edgeState_[edge]; }
    [[nodiscard]] Rational cost() const;
    [[nodiscard]] const std::vector<EdgeId>& fractionalEdges() const { return fractional_; }
    /// The sum of y, and of y + g, over some edges.
    [[nodiscard]] Rational value(const std::vector<EdgeId>& edges) const;
    [[nodiscard]] Rational load(const std::vector<EdgeId>& edges) const;
    [[nodiscard]] std::vector<EdgeId> fractionalAmong(const std::vector<EdgeId>& edges) const;

    [[nodiscard]] VertexId leader(VertexId vertex) const { return leader_[vertex]; }
    [[nodiscard]] VertexSet leaders() const;
    [[nodiscard]] const VertexSet& members(VertexId leader) const { return members_[leader]; }
    [[nodiscard]] bool isDropped(VertexId leader) const { return dropped_[leader]; }
    /// The sets contracted so far, in order.
    [[nodiscard]] const std::vector<VertexSet>& contractions() const { return contractions_; }
    /// The leaders of an edge's ends, the lower first.
    [[nodiscard]] std::pair<VertexId, VertexId> ends(EdgeId edge) const {
        return std::minmax(leader_[input_->edges[edge].u], leader_[input_->edges[edge].v]);
    }
    /// Original vertices from leaders, and back.
    [[nodiscard]] VertexSet expand(const VertexSet& leaders) const;
    [[nodiscard]] VertexSet leadersOf(const VertexSet& set) const;

    /// The edges, other than deleted ones, that leave a set of original vertices; or that lie inside it.
    [[nodiscard]] std::vector<EdgeId> cutEdges(const VertexSet& set) const;
    [[nodiscard]] std::vector<EdgeId> innerEdges(const VertexSet& set) const;
    /// The edges, other than deleted ones, between the current vertices that hold u and v.
    [[nodiscard]] std::vector<EdgeId> bundle(VertexId u, VertexId v) const;
    /// The bundle that holds an edge.
    [[nodiscard]] std::vector<EdgeId> bundleOf(EdgeId edge) const {
        return bundle(ends(edge).first, ends(edge).second);
    }
    /// The original graph, weighted by y.
    [[nodiscard]] WeightedGraph valueGraph() const;
    /// The current graph on the leaders, weighted by `y` + g. The other vertices are left isolated.
    [[nodiscard]] WeightedGraph loadGraph(const std::vector<Rational>& y) const;

private:
    void contract(const VertexSet& set);
    void findFractionalEdges();
    [[nodiscard]] std::vector<EdgeId> edgesWithEndsIn(const VertexSet& set, int endsInside) const;

    std::shared_ptr<const RoundingInput> input_;
    std::vector<Rational> y_;
    std::vector<int> ghost_;
    std::vector<EdgeState> edgeState_;
    std::vector<EdgeId> fractional_;
    std::vector<VertexId> leader_;
    std::vector<VertexSet> members_;
    std::vector<bool> dropped_;
    std::vector<VertexSet> contractions_;
    bool solveIsDue_ = true;
};

} // namespace ghostwalk
