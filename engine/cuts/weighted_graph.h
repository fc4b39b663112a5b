#pragma once

#include "engine/base/rational.h"
#include "engine/model/vertex_set.h"

#include <span>
#include <vector>

namespace ghostwalk {

struct WeightedEdge {
    VertexId u = 0;
    VertexId v = 0;
    Rational weight;
};

/// An undirected graph for the cut algorithms: parallel edges are summed, loops and zeros left out.
class WeightedGraph {
public:
    struct Arc {
        VertexId to = 0;
        /// Index into edges().
        int edge = 0;
    };

    /// O(n + m).
    WeightedGraph(int vertexCount, const std::vector<WeightedEdge>& edges);

    [[nodiscard]] int vertexCount() const { return static_cast<int>(degree_.size()); }
    /// Each with u < v.
    [[nodiscard]] const std::vector<WeightedEdge>& edges() const { return edges_; }
    [[nodiscard]] std::span<const Arc> arcs(VertexId vertex) const {
        return {arcs_.data() + firstArc_[vertex], arcs_.data() + firstArc_[vertex + 1]};
    }
    [[nodiscard]] const Rational& degree(VertexId vertex) const { return degree_[vertex]; }
    [[nodiscard]] Rational cutValue(const VertexSet& side) const;
    /// The vertex sets of the connected components, ordered by their least vertex.
    [[nodiscard]] std::vector<VertexSet> components() const;

private:
    void mergeParallels(const std::vector<WeightedEdge>& edges);

    std::vector<WeightedEdge> edges_;
    std::vector<int> firstArc_;
    std::vector<Arc> arcs_;
    std::vector<Rational> degree_;
};

struct Cut {
    VertexSet side;
    Rational value;
};

} // namespace ghostwalk
