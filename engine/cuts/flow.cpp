#include "engine/cuts/flow.h"

namespace ghostwalk {

LocalFlow::LocalFlow(const WeightedGraph& graph)
    : graph_(graph), cameFrom_(graph.vertexCount()), lastSearch_(graph.vertexCount()) {
    room_.reserve(2 * graph.edges().size());
    for (const WeightedEdge& edge : graph.edges()) {
        room_.insert(room_.end(), 2, edge.weight);
    }
}

std::optional<Cut> LocalFlow::cheapestCut(const std::vector<VertexId>& sources,
                                          const std::vector<bool>& isSink, const Rational& limit) {
    for (const int id : usedEdges_) {
        const WeightedEdge& edge = graph_.edges()[id];
        room(edge.u, id) = edge.weight;
        room(edge.v, id) = edge.weight;
    }
    usedEdges_.clear();

    Rational value;
    while (value <= limit) {
        const std::optional<VertexId> sink = search(sources, isSink);
        if (!sink) {
            std::ranges::sort(reached_);
            return Cut{reached_, value};
        }
        value += augment(*sink);
    }
    return std::nullopt;
}

Rational& LocalFlow::room(VertexId from, int edge) {
    return room_[2 * edge + (from == graph_.edges()[edge].u ? 0 : 1)];
}

std::optional<VertexId> LocalFlow::search(const std::vector<VertexId>& sources,
                                          const std::vector<bool>& isSink) {
    ++searches_;
    reached_ = sources;
    for (const VertexId source : sources) {
        lastSearch_[source] = searches_;
        cameFrom_[source] = {source, -1};
    }
    for (std::size_t next = 0; next < reached_.size(); ++next) {
        const VertexId vertex = reached_[next];
        for (const auto& arc : graph_.arcs(vertex)) {
            if (lastSearch_[arc.to] == searches_ || room(vertex, arc.edge).isZero()) {
                continue;
            }
            lastSearch_[arc.to] = searches_;
            cameFrom_[arc.to] = {vertex, arc.edge};
            if (isSink[arc.to]) {
                return arc.to;
            }
            reached_.push_back(arc.to);
        }
    }
    return std::nullopt;
}

Rational LocalFlow::augment(VertexId sink) {
    Rational amount = room(cameFrom_[sink].to, cameFrom_[sink].edge);
    for (auto back = cameFrom_[sink]; back.edge >= 0; back = cameFrom_[back.to]) {
        if (room(back.to, back.edge) < amount) {
            amount = room(back.to, back.edge);
        }
    }
    for (VertexId vertex = sink; cameFrom_[vertex].edge >= 0; vertex = cameFrom_[vertex].to) {
        const auto [previous, edge] = cameFrom_[vertex];
        room(previous, edge) -= amount;
        room(vertex, edge) += amount;
        usedEdges_.push_back(edge);
    }
    return amount;
}

} // namespace ghostwalk
