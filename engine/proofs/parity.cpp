#include "engine/proofs/parity.h"

#include "engine/base/containers.h"
#include "engine/lp/edge_values.h"

namespace ghostwalk {

namespace {

std::optional<std::pair<VertexSet, VertexSet>>
crossingIn(const Run& run, const std::vector<EdgeValue>& values, const Monitor& monitor) {
    const WeightedGraph loads = graphOf(run.roundedGraph(), values);
    const WeightedGraph floors = floorsOf(run.roundedGraph(), values);
    const int n = loads.vertexCount();
    const std::int64_t level = run.settings.roundingLevel();
    const auto isKept = [&](const VertexSet& set) { return floors.cutValue(set) <= level - 3; };
    std::vector<VertexSet> tight;
    for (int mask = 1; mask + 1 < 1 << n; ++mask) {
        VertexSet set = setOfBits(mask);
        if (loads.cutValue(set) == level && isKept(set)) {
            tight.push_back(std::move(set));
        }
    }
    std::ranges::stable_sort(tight, {}, &VertexSet::size);
    for (const VertexSet& s : tight) {
        monitor.check();
        for (const VertexSet& t : tight) {
            if (crosses(s, t) && sizeOf(unionOf(s, t)) < n && !isKept(intersectionOf(s, t)) &&
                !isKept(differenceOf(s, t))) {
                return std::pair(s, t);
            }
        }
    }
    return std::nullopt;
}

} // namespace

SplitLoad loadBetween(const Instance& graph, const std::vector<EdgeValue>& values, const VertexSet& from,
                      const VertexSet& to) {
    SplitLoad load;
    for (const auto& [id, value] : values) {
        const Edge& edge = graph.edges[id];
        if ((contains(from, edge.u) && contains(to, edge.v)) ||
            (contains(from, edge.v) && contains(to, edge.u))) {
            load.whole += value.floor();
            load.rest += value - value.floor();
            load.edges.push_back(id);
            load.fractional += value.isInteger() ? 0 : 1;
        }
    }
    return load;
}

std::optional<ParityCrossing> findParityCrossing(const Run& run, const Monitor& monitor) {
    if (!run.rival || sizeOf(run.roundedGraph().vertices) > mostVerticesForParity) {
        return std::nullopt;
    }
    for (int step = 0; step < sizeOf(run.rival->steps); ++step) {
        if (run.rival->steps[step].kind == MethodStep::Kind::Relax) {
            std::vector<EdgeValue> values = run.rival->valuesAfter(step);
            if (auto pair = crossingIn(run, values, monitor)) {
                return ParityCrossing{step, std::move(values), std::move(pair->first),
                                      std::move(pair->second)};
            }
        }
    }
    return std::nullopt;
}

} // namespace ghostwalk
