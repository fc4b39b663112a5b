#include "engine/methods/detail/doubly_light_cuts.h"

#include "engine/base/containers.h"
#include "engine/cuts/flow.h"
#include "engine/cuts/min_cut.h"

namespace ghostwalk {

namespace {

bool isBelow(const BoundedGraph& in, const VertexSet& side) {
    return in.graph.cutValue(side) < in.bound;
}

/// Each vertex comes soon after a neighbour, so that a flow from it soon meets an earlier one.
std::vector<VertexId> breadthFirst(const WeightedGraph& graph) {
    std::vector<VertexId> order;
    std::vector<bool> seen(graph.vertexCount());
    std::size_t next = 0;
    const auto visit = [&](VertexId vertex) {
        if (!seen[vertex]) {
            seen[vertex] = true;
            order.push_back(vertex);
        }
    };
    for (VertexId start = 0; start < graph.vertexCount(); ++start) {
        for (visit(start); next < order.size(); ++next) {
            for (const WeightedGraph::Arc& arc : graph.arcs(order[next])) {
                visit(arc.to);
            }
        }
    }
    return order;
}

/// Grows connected sets, deciding on one neighbour at a time. That loses nothing, as each part of a light set
/// is light. A branch ends when a flow shows that one of the graphs has no light cut left in it.
class Brancher {
public:
    Brancher(const BoundedGraph& first, const BoundedGraph& second, const Monitor& monitor)
        : first_(first), second_(second), monitor_(monitor), firstFlow_(first.graph),
          secondFlow_(second.graph), isOutside_(first.graph.vertexCount()), isInside_(isOutside_) {}

    /// For each vertex, one cut if any that holds it and no earlier vertex.
    std::vector<VertexSet> search() {
        std::vector<VertexSet> found;
        const std::vector<VertexId> order = breadthFirst(second_.graph);
        for (std::size_t at = 1; at < order.size(); ++at) {
            isOutside_[order[at - 1]] = true;
            if (auto side = with(order[at])) {
                found.push_back(std::move(*side));
            }
        }
        return found;
    }

private:
    std::optional<VertexSet> with(VertexId vertex) {
        inside_.push_back(vertex);
        isInside_[vertex] = true;
        auto side = explore();
        isInside_[vertex] = false;
        inside_.pop_back();
        return side;
    }

    std::optional<VertexSet> without(VertexId vertex) {
        isOutside_[vertex] = true;
        auto side = explore();
        isOutside_[vertex] = false;
        return side;
    }

    std::optional<VertexSet> explore() {
        monitor_.check();
        for (const auto& [flow, own, other] :
             {std::tie(secondFlow_, second_, first_), std::tie(firstFlow_, first_, second_)}) {
            std::optional<Cut> cut = flow.cheapestCut(inside_, isOutside_, own.bound);
            if (!cut || cut->value == own.bound) {
                return std::nullopt;
            }
            if (isBelow(other, cut->side)) {
                return std::move(cut->side);
            }
        }
        // With no neighbour left, the set itself would have been the cheapest cut in both.
        const VertexId next = heaviestNeighbour().value();
        auto side = without(next);
        return side ? side : with(next);
    }

    [[nodiscard]] std::optional<VertexId> heaviestNeighbour() const {
        std::optional<VertexId> best;
        Rational heaviest;
        for (const VertexId vertex : inside_) {
            for (const WeightedGraph::Arc& arc : second_.graph.arcs(vertex)) {
                const Rational& weight = second_.graph.edges()[arc.edge].weight;
                if (!isInside_[arc.to] && !isOutside_[arc.to] && weight > heaviest) {
                    best = arc.to;
                    heaviest = weight;
                }
            }
        }
        return best;
    }

    const BoundedGraph& first_;
    const BoundedGraph& second_;
    const Monitor& monitor_;
    LocalFlow firstFlow_;
    LocalFlow secondFlow_;
    std::vector<VertexId> inside_;
    std::vector<bool> isOutside_;
    std::vector<bool> isInside_;
};

} // namespace

std::vector<VertexSet> doublyLightCuts(const BoundedGraph& first, const BoundedGraph& second,
                                       const Monitor& monitor) {
    if (second.bound.sign() <= 0) {
        return {};
    }
    const std::vector<VertexSet> light = cutsBelow(second.graph, second.bound, monitor);
    std::vector<VertexSet> found =
        filtered(light, [&](const VertexSet& side) { return isBelow(first, side); });
    return found.empty() && !light.empty() ? Brancher(first, second, monitor).search() : found;
}

} // namespace ghostwalk
