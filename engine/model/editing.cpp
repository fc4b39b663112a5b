#include "engine/model/editing.h"

#include "engine/base/containers.h"

namespace ghostwalk {

void removeEdges(Instance& instance, const std::vector<EdgeId>& edges) {
    eraseAt(instance.edges, edges);
    if (!instance.y.empty()) {
        eraseAt(instance.y, edges);
    }
}

void removeVertices(Instance& instance, const VertexSet& vertices) {
    const auto renumbered = [&](VertexId vertex) {
        return vertex - static_cast<int>(std::ranges::lower_bound(vertices, vertex) - vertices.begin());
    };
    removeEdges(instance, filtered(indices(sizeOf(instance.edges)), [&](EdgeId id) {
                    return contains(vertices, instance.edges[id].u) ||
                           contains(vertices, instance.edges[id].v);
                }));
    for (Edge& edge : instance.edges) {
        edge.u = renumbered(edge.u);
        edge.v = renumbered(edge.v);
    }
    if (instance.root) {
        instance.root =
            contains(vertices, *instance.root) ? std::nullopt : std::optional(renumbered(*instance.root));
    }
    eraseAt(instance.vertices, vertices);
}

EdgeId addEdge(Instance& instance, Edge edge) {
    if (!instance.y.empty()) {
        instance.y.emplace_back();
    }
    instance.edges.push_back(std::move(edge));
    return sizeOf(instance.edges) - 1;
}

Instance largestComponent(Instance instance) {
    const VertexSet largest = std::ranges::max(componentsOf(instance), {}, &VertexSet::size);
    removeVertices(instance, complement(largest, sizeOf(instance.vertices)));
    return instance;
}

} // namespace ghostwalk
