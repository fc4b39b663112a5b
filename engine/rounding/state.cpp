#include "engine/rounding/state.h"

#include "engine/base/containers.h"

namespace ghostwalk {

RoundingState::RoundingState(std::shared_ptr<const RoundingInput> input)
    : input_(std::move(input)), y_(mapped(input_->edges, [](const RoundingEdge& edge) { return edge.y; })),
      ghost_(y_.size()), edgeState_(y_.size(), EdgeState::Free), leader_(indices(sizeOf(input_->names))),
      members_(mapped(leader_, [](VertexId vertex) { return VertexSet{vertex}; })), dropped_(leader_.size()) {
    findFractionalEdges();
}

RoundingState::RoundingState(const Rounding& rounding, int stepCount) : RoundingState(rounding.input) {
    for (int at = 0; at < stepCount; ++at) {
        apply(rounding.steps[at]);
    }
}

void RoundingState::apply(const Step& step) {
    const auto mark = [&](const std::vector<EdgeId>& edges, EdgeState state) {
        for (const EdgeId edge : edges) {
            edgeState_[edge] = state;
        }
    };
    std::visit(Overloaded{[&](const step::Solve& solve) {
                              for (const auto& [edge, value] : solve.changes) {
                                  y_[edge] = value;
                              }
                              if (!solve.changes.empty()) {
                                  findFractionalEdges();
                              }
                              solveIsDue_ = false;
                          },
                          [&](const step::Delete& deletion) { mark(deletion.edges, EdgeState::Deleted); },
                          [&](const step::Freeze& freeze) { mark(freeze.edges, EdgeState::Frozen); },
                          [&](const step::Ghost& ghost) {
                              ghost_[ghost.edge] += ghostValue;
                              solveIsDue_ = true;
                          },
                          [&](const step::Drop& drop) {
                              dropped_[drop.set.front()] = true;
                              solveIsDue_ = true;
                          },
                          [&](const step::Contract& contraction) { contract(contraction.set); },
                          [](const step::Barrier&) {}},
               step);
}

void RoundingState::contract(const VertexSet& set) {
    for (const VertexId vertex : set) {
        leader_[vertex] = set.front();
        members_[vertex].clear();
    }
    members_[set.front()] = set;
    dropped_[set.front()] = true;
    contractions_.push_back(set);
    solveIsDue_ = true;
}

void RoundingState::findFractionalEdges() {
    fractional_ = fractionalAmong(indices(edgeCount()));
}

Rational RoundingState::cost() const {
    Rational sum;
    for (EdgeId edge = 0; edge < edgeCount(); ++edge) {
        sum += input_->edges[edge].cost * y_[edge];
    }
    return sum;
}

Rational RoundingState::value(const std::vector<EdgeId>& edges) const {
    Rational sum;
    for (const EdgeId edge : edges) {
        sum += y_[edge];
    }
    return sum;
}

Rational RoundingState::load(const std::vector<EdgeId>& edges) const {
    Rational sum = value(edges);
    for (const EdgeId edge : edges) {
        sum += ghost_[edge];
    }
    return sum;
}

std::vector<EdgeId> RoundingState::fractionalAmong(const std::vector<EdgeId>& edges) const {
    return filtered(edges, [&](EdgeId edge) { return !y_[edge].isInteger(); });
}

VertexSet RoundingState::leaders() const {
    return filtered(indices(vertexCount()), [&](VertexId vertex) { return leader_[vertex] == vertex; });
}

VertexSet RoundingState::expand(const VertexSet& leaders) const {
    VertexSet set;
    for (const VertexId leader : leaders) {
        append(set, members_[leader]);
    }
    std::ranges::sort(set);
    return set;
}

VertexSet RoundingState::leadersOf(const VertexSet& set) const {
    VertexSet leaders = mapped(set, [&](VertexId vertex) { return leader_[vertex]; });
    sortUnique(leaders);
    return leaders;
}

std::vector<EdgeId> RoundingState::edgesWithEndsIn(const VertexSet& set, int endsInside) const {
    const std::vector<bool> inside = membership(set, vertexCount());
    return filtered(indices(edgeCount()), [&](EdgeId id) {
        const RoundingEdge& edge = input_->edges[id];
        return edgeState_[id] != EdgeState::Deleted &&
               static_cast<int>(inside[edge.u]) + static_cast<int>(inside[edge.v]) == endsInside;
    });
}

std::vector<EdgeId> RoundingState::cutEdges(const VertexSet& set) const {
    return edgesWithEndsIn(set, 1);
}

std::vector<EdgeId> RoundingState::innerEdges(const VertexSet& set) const {
    return edgesWithEndsIn(set, 2);
}

std::vector<EdgeId> RoundingState::bundle(VertexId u, VertexId v) const {
    const std::pair<VertexId, VertexId> pair = std::minmax(leader_[u], leader_[v]);
    return filtered(indices(edgeCount()), [&](EdgeId edge) {
        return edgeState_[edge] != EdgeState::Deleted && ends(edge) == pair;
    });
}

WeightedGraph RoundingState::valueGraph() const {
    const auto weighted = [&](EdgeId id) {
        return WeightedEdge{input_->edges[id].u, input_->edges[id].v, y_[id]};
    };
    return {vertexCount(), mapped(indices(edgeCount()), weighted)};
}

WeightedGraph RoundingState::loadGraph(const std::vector<Rational>& y) const {
    std::vector<WeightedEdge> edges;
    edges.reserve(y.size());
    for (EdgeId edge = 0; edge < edgeCount(); ++edge) {
        if (const auto [u, v] = ends(edge); u != v) {
            edges.push_back({u, v, y[edge] + ghost_[edge]});
        }
    }
    return {vertexCount(), edges};
}

} // namespace ghostwalk
