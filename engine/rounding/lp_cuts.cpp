#include "engine/rounding/lp_cuts.h"

#include "engine/base/containers.h"

namespace ghostwalk {

LpCuts::LpCuts(const RoundingState& state, const std::vector<Rational>& y)
    : state_(state), level_(state.level()), root_(state.input().root), graph_(state.loadGraph(y)),
      flow_(graph_), barred_(state.vertexCount()) {
    for (VertexId vertex = 0; vertex < state.vertexCount(); ++vertex) {
        barred_[vertex] = vertex == root_ || isTightAlone(vertex);
    }
}

bool LpCuts::isTightAlone(VertexId vertex) const {
    return vertex != root_ && !state_.isDropped(vertex) && graph_.degree(vertex) == level_;
}

VertexSet LpCuts::partners(VertexId vertex) const {
    VertexSet found = mapped(graph_.arcs(vertex), [](const WeightedGraph::Arc& arc) { return arc.to; });
    // A dropped vertex keeps K − 2, so two with no edge between them can matter only where K ≤ 4.
    if (level_ <= 2 * ghostValue) {
        for (const VertexId other : state_.leaders()) {
            if (other != vertex && state_.isDropped(other) &&
                graph_.degree(vertex) + graph_.degree(other) <= level_) {
                found.push_back(other);
            }
        }
    }
    sortUnique(found);
    return found;
}

std::vector<VertexSet> LpCuts::violatedSets(const VertexSet& suspects, const Monitor& monitor) {
    std::vector<VertexSet> violated;
    // A suspect that has been searched joins the sinks, which keeps the later flows short.
    std::vector<bool> searched = membership({root_}, graph_.vertexCount());
    const auto searchFrom = [&](const std::vector<VertexId>& sources) {
        if (auto cut = flow_.cheapestCut(sources, searched, level_); cut && cut->value < level_) {
            violated.push_back(std::move(cut->side));
        }
    };
    for (const VertexId suspect : suspects) {
        monitor.check();
        if (searched[suspect]) {
            continue;
        }
        if (!state_.isDropped(suspect) || graph_.degree(suspect) >= level_) {
            searchFrom({suspect});
        } else {
            for (const VertexId partner : partners(suspect)) {
                if (!searched[partner]) {
                    searchFrom({suspect, partner});
                }
            }
        }
        searched[suspect] = true;
    }
    sortUnique(violated);
    return violated;
}

std::vector<VertexSet> LpCuts::smallTightSetsAt(VertexId vertex) {
    if (isTightAlone(vertex)) {
        return {{vertex}};
    }
    std::vector<VertexSet> found;
    if (vertex != root_) {
        for (const VertexId partner : partners(vertex)) {
            if (auto cut =
                    barred_[partner] ? std::nullopt : flow_.cheapestCut({vertex, partner}, barred_, level_)) {
                found.push_back(std::move(cut->side));
            }
        }
    }
    sortUnique(found);
    return found;
}

std::optional<VertexSet> LpCuts::tightSetInside(const VertexSet& set) {
    if (set.size() < 2) {
        return std::nullopt;
    }
    for (const VertexId vertex : set) {
        if (isTightAlone(vertex)) {
            return VertexSet{vertex};
        }
    }
    std::vector<bool> outside = membership(set, graph_.vertexCount());
    outside.flip();
    for (const VertexId vertex : set) {
        for (const VertexId partner : partners(vertex)) {
            if (partner > vertex && !outside[partner]) {
                if (auto cut = flow_.cheapestCut({vertex, partner}, outside, level_);
                    cut && cut->side != set) {
                    return std::move(cut->side);
                }
            }
        }
    }
    return std::nullopt;
}

std::optional<VertexSet> LpCuts::leastTightSet(const VertexSet& inside, const VertexSet& outside) {
    std::vector<bool> isSink = membership(outside, graph_.vertexCount());
    isSink[root_] = true;
    if (std::ranges::any_of(inside, [&](VertexId vertex) { return isSink[vertex]; })) {
        return std::nullopt;
    }
    auto cut = flow_.cheapestCut(inside, isSink, level_);
    return cut ? std::optional(std::move(cut->side)) : std::nullopt;
}

} // namespace ghostwalk
