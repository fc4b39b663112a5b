#include "engine/cuts/min_cut.h"

#include "engine/base/containers.h"

#include <queue>

#include <boost/pending/disjoint_sets.hpp>

namespace ghostwalk {

namespace {

using Merges = std::vector<std::pair<VertexId, VertexId>>;

/// Shrinks a graph to one vertex without losing the last cut below a bound, by the rules of Padberg and
/// Rinaldi and of Nagamochi and Ibaraki. Every cut that it reports is the cut of one shrunk vertex.
///
/// Boost's Stoer–Wagner gives one cut a call and only for machine numbers; cutting planes want many.
class Shrinker {
public:
    enum class Aim { ManyCuts, LeastCut };

    Shrinker(const WeightedGraph& graph, Rational bound, Aim aim)
        : graph_(graph), vertexCount_(graph.vertexCount()), bound_(std::move(bound)), aim_(aim),
          members_(mapped(indices(vertexCount_), [](VertexId v) { return VertexSet{v}; })),
          inspected_(vertexCount_) {}

    std::vector<Cut> run(const Monitor& monitor) {
        while (graph_.vertexCount() > 1) {
            monitor.check();
            inspectNewVertices();
            const Merges heavy = heavyMatching();
            merge(heavy.empty() ? wellConnectedPairs() : heavy);
        }
        return std::move(cuts_);
    }

private:
    void inspectNewVertices() {
        for (VertexId vertex = 0; vertex < graph_.vertexCount(); ++vertex) {
            if (!inspected_[vertex] && graph_.degree(vertex) < bound_) {
                VertexSet side = members_[vertex];
                std::ranges::sort(side);
                cuts_.push_back({2 * sizeOf(side) > vertexCount_ ? complement(side, vertexCount_) : side,
                                 graph_.degree(vertex)});
                if (aim_ == Aim::LeastCut) {
                    bound_ = graph_.degree(vertex);
                }
            }
            inspected_[vertex] = true;
        }
    }

    /// If uv carries half of u's degree, moving u to v's side never makes a cut dearer.
    [[nodiscard]] Merges heavyMatching() const {
        Merges merges;
        std::vector<bool> matched(graph_.vertexCount());
        for (const auto& [u, v, weight] : graph_.edges()) {
            if (!matched[u] && !matched[v] &&
                weight + weight >= std::min(graph_.degree(u), graph_.degree(v))) {
                matched[u] = true;
                matched[v] = true;
                merges.emplace_back(u, v);
            }
        }
        return merges;
    }

    /// In a maximum-adjacency order, a vertex's attachment so far bounds its connectivity to the vertex
    /// just scanned; and the last vertex is separated from the one before by its own cut at the least.
    [[nodiscard]] Merges wellConnectedPairs() const {
        Merges merges;
        std::vector<Rational> attachment(graph_.vertexCount());
        std::vector<bool> scanned(graph_.vertexCount());
        std::priority_queue<std::pair<Rational, VertexId>> queue;
        queue.emplace(0, 0);
        std::pair<VertexId, VertexId> lastTwo{0, 0};
        while (!queue.empty()) {
            const VertexId vertex = queue.top().second;
            queue.pop();
            if (scanned[vertex]) {
                continue;
            }
            scanned[vertex] = true;
            lastTwo = {lastTwo.second, vertex};
            for (const auto& arc : graph_.arcs(vertex)) {
                if (!scanned[arc.to]) {
                    attachment[arc.to] += graph_.edges()[arc.edge].weight;
                    queue.emplace(attachment[arc.to], arc.to);
                    if (attachment[arc.to] >= bound_) {
                        merges.emplace_back(vertex, arc.to);
                    }
                }
            }
        }
        merges.push_back(lastTwo);
        return merges;
    }

    void merge(const Merges& merges) {
        boost::disjoint_sets_with_storage<> sets(graph_.vertexCount());
        for (const auto& [u, v] : merges) {
            sets.union_set(u, v);
        }
        std::vector<VertexId> renumbered(graph_.vertexCount(), -1);
        std::vector<VertexSet> members;
        std::vector<bool> inspected;
        for (VertexId vertex = 0; vertex < graph_.vertexCount(); ++vertex) {
            VertexId& target = renumbered[sets.find_set(vertex)];
            if (target < 0) {
                target = sizeOf(members);
                members.push_back(std::move(members_[vertex]));
                inspected.push_back(true);
            } else {
                append(members[target], members_[vertex]);
                inspected[target] = false;
            }
            renumbered[vertex] = target;
        }
        graph_ = WeightedGraph(sizeOf(members), mapped(graph_.edges(), [&](const WeightedEdge& edge) {
                                   return WeightedEdge{renumbered[edge.u], renumbered[edge.v], edge.weight};
                               }));
        members_ = std::move(members);
        inspected_ = std::move(inspected);
    }

    WeightedGraph graph_;
    int vertexCount_;
    Rational bound_;
    Aim aim_;
    std::vector<VertexSet> members_;
    std::vector<bool> inspected_;
    std::vector<Cut> cuts_;
};

} // namespace

Cut minimumCut(const WeightedGraph& graph, const Monitor& monitor) {
    const std::vector<VertexSet> components = graph.components();
    if (components.size() > 1) {
        return {*std::ranges::min_element(components, {}, &VertexSet::size), 0};
    }
    return Shrinker(graph, graph.degree(0) + 1, Shrinker::Aim::LeastCut).run(monitor).back();
}

std::vector<VertexSet> cutsBelow(const WeightedGraph& graph, const Rational& bound, const Monitor& monitor) {
    if (bound.sign() <= 0) {
        return {};
    }
    const int n = graph.vertexCount();
    std::vector<VertexSet> sides = graph.components();
    if (sides.size() > 1) {
        sides = mapped(
            sides, [&](const VertexSet& side) { return 2 * sizeOf(side) > n ? complement(side, n) : side; });
    } else {
        sides = mapped(Shrinker(graph, bound, Shrinker::Aim::ManyCuts).run(monitor),
                       [](const Cut& cut) { return cut.side; });
    }
    sortUnique(sides);
    return sides;
}

} // namespace ghostwalk
