#include "render/teaching/runs/common/closure_paths.h"

#include "engine/base/containers.h"
#include "engine/formats/dot_writer.h"

namespace ghostwalk {

std::string pathName(const Run& run, EdgeId closureEdge) {
    constexpr std::size_t mostNamed = 8;
    VertexId at = run.closure->terminals()[run.closure->graph().edges[closureEdge].u];
    std::vector<std::string> names{shortened(run.instance->vertices[at].name, 16)};
    for (const EdgeId id : run.closure->path(closureEdge)) {
        const Edge& edge = run.instance->edges[id];
        at = edge.u == at ? edge.v : edge.u;
        names.push_back(shortened(run.instance->vertices[at].name, 16));
    }
    if (names.size() > mostNamed) {
        names.erase(names.begin() + mostNamed - 2, names.end() - 1);
        names.insert(names.end() - 1, "…");
    }
    return join(names, " – ");
}

std::string describeClosureEdge(const Run& run, EdgeId edge) {
    const Instance& closure = run.closure->graph();
    return fmt::format("{}: the path {}, at cost {}", closure.edgeName(edge), pathName(run, edge),
                       spell(closure.edges[edge].cost));
}

void addPath(Scene& scene, const Run& run, EdgeId closureEdge, Tone tone) {
    const auto nodeAt = [&](VertexId vertex) {
        const Vertex& stop = run.instance->vertices[vertex];
        const auto found = std::ranges::find_if(
            scene.nodes, [&](const SceneNode& node) { return includes(node.names, stop.name); });
        if (found != scene.nodes.end()) {
            return static_cast<int>(found - scene.nodes.begin());
        }
        scene.nodes.push_back({.place = {vertex}, .names = {stop.name}, .minor = true});
        return sizeOf(scene.nodes) - 1;
    };
    for (const EdgeId id : run.closure->path(closureEdge)) {
        const Edge& edge = run.instance->edges[id];
        const int from = nodeAt(edge.u);
        if (const int to = nodeAt(edge.v); from != to) {
            scene.edges.push_back({{EdgeKey::Graph::Instance, id},
                                   from,
                                   to,
                                   EdgeStyle::Plain,
                                   spell(edge.cost),
                                   edge.cost,
                                   false,
                                   tone});
        }
    }
}

} // namespace ghostwalk
