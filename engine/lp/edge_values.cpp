#include "engine/lp/edge_values.h"

#include "engine/base/containers.h"

namespace ghostwalk {

WeightedGraph graphOf(const Instance& instance, const std::vector<EdgeValue>& values) {
    return {sizeOf(instance.vertices), mapped(values, [&](const EdgeValue& entry) {
                return WeightedEdge{instance.edges[entry.edge].u, instance.edges[entry.edge].v, entry.value};
            })};
}

Rational costOf(const Instance& instance, const std::vector<EdgeValue>& values) {
    Rational cost;
    for (const auto& [edge, value] : values) {
        cost += instance.edges[edge].cost * value;
    }
    return cost;
}

Rational valueOf(const std::vector<EdgeValue>& values, EdgeId edge) {
    const auto entry = std::ranges::lower_bound(values, edge, {}, &EdgeValue::edge);
    return entry != values.end() && entry->edge == edge ? entry->value : Rational();
}

} // namespace ghostwalk
