#include "engine/cuts/weighted_graph.h"

#include "engine/base/containers.h"

namespace ghostwalk {

WeightedGraph::WeightedGraph(int vertexCount, const std::vector<WeightedEdge>& edges)
    : firstArc_(vertexCount + 1), degree_(vertexCount) {
    mergeParallels(edges);
    for (const WeightedEdge& edge : edges_) {
        for (const VertexId end : {edge.u, edge.v}) {
            ++firstArc_[end + 1];
            degree_[end] += edge.weight;
        }
    }
    std::partial_sum(firstArc_.begin(), firstArc_.end(), firstArc_.begin());
    arcs_.resize(2 * edges_.size());
    std::vector<int> next = firstArc_;
    for (int id = 0; id < sizeOf(edges_); ++id) {
        arcs_[next[edges_[id].u]++] = {edges_[id].v, id};
        arcs_[next[edges_[id].v]++] = {edges_[id].u, id};
    }
}

void WeightedGraph::mergeParallels(const std::vector<WeightedEdge>& edges) {
    // Chains the edges by their lower end, so that parallels meet without sorting or hashing.
    std::vector<int> head(vertexCount(), -1);
    std::vector<int> next(edges.size());
    for (int id = sizeOf(edges) - 1; id >= 0; --id) {
        if (edges[id].u != edges[id].v && !edges[id].weight.isZero()) {
            const VertexId low = std::min(edges[id].u, edges[id].v);
            next[id] = head[low];
            head[low] = id;
        }
    }
    std::vector<int> mergedAt(vertexCount(), -1);
    edges_.reserve(edges.size());
    for (VertexId low = 0; low < vertexCount(); ++low) {
        const int firstOfLow = sizeOf(edges_);
        for (int id = head[low]; id >= 0; id = next[id]) {
            const VertexId high = std::max(edges[id].u, edges[id].v);
            if (mergedAt[high] >= firstOfLow) {
                edges_[mergedAt[high]].weight += edges[id].weight;
            } else {
                mergedAt[high] = sizeOf(edges_);
                edges_.push_back({low, high, edges[id].weight});
            }
        }
    }
}

Rational WeightedGraph::cutValue(const VertexSet& side) const {
    Rational value;
    for (const VertexId vertex : side) {
        for (const Arc& arc : arcs(vertex)) {
            if (!contains(side, arc.to)) {
                value += edges_[arc.edge].weight;
            }
        }
    }
    return value;
}

std::vector<VertexSet> WeightedGraph::components() const {
    std::vector<VertexSet> found;
    std::vector<bool> seen(vertexCount());
    for (VertexId start = 0; start < vertexCount(); ++start) {
        if (seen[start]) {
            continue;
        }
        seen[start] = true;
        VertexSet component{start};
        for (std::size_t next = 0; next < component.size(); ++next) {
            for (const Arc& arc : arcs(component[next])) {
                if (!seen[arc.to]) {
                    seen[arc.to] = true;
                    component.push_back(arc.to);
                }
            }
        }
        std::ranges::sort(component);
        found.push_back(std::move(component));
    }
    return found;
}

} // namespace ghostwalk
