#include "render/teaching/runs/common/value_scene.h"

#include "engine/base/containers.h"
#include "render/teaching/runs/common/state_scene.h"

namespace ghostwalk {

int fractionsIn(const std::vector<EdgeValue>& values) {
    return static_cast<int>(
        std::ranges::count_if(values, [](const EdgeValue& entry) { return !entry.value.isInteger(); }));
}

Scene valuesScene(const Run& run, const std::vector<EdgeValue>& values, EdgeStyle whole) {
    const Instance& graph = run.roundedGraph();
    Scene scene;
    scene.usualAmount = static_cast<double>(run.settings.lpLevel()) / 2;
    for (VertexId vertex = 0; vertex < sizeOf(graph.vertices); ++vertex) {
        scene.nodes.push_back({.place = {anchorOf(run, vertex)},
                               .names = {graph.vertices[vertex].name},
                               .members = {vertex},
                               .root = anchorOf(run, vertex) == run.settings.root,
                               .terminal = run.closure != nullptr});
    }
    for (const auto& [edge, value] : values) {
        const EdgeStyle style = value.isInteger() ? whole : EdgeStyle::Fractional;
        scene.edges.push_back({keyOf(run, edge), graph.edges[edge].u, graph.edges[edge].v,
                               value.isZero() ? EdgeStyle::Deleted : style, value.isZero() ? "" : value.str(),
                               value});
    }
    return scene;
}

Scene explainedValues(const Run& run, const std::vector<EdgeValue>& values, EdgeStyle whole,
                      const std::string& meaningOfZero) {
    Scene scene = valuesScene(run, values, whole);
    explainValues(scene, meaningOfZero);
    return scene;
}

void explainValues(Scene& scene, const std::string& meaningOfZero) {
    scene.explain(EdgeStyle::Integral, "whole");
    scene.explain(EdgeStyle::Frozen, "whole");
    scene.explain(EdgeStyle::Fractional, "fractional");
    scene.explain(EdgeStyle::Deleted, meaningOfZero);
    scene.explainVertices();
}

} // namespace ghostwalk
