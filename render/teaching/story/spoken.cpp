#include "render/teaching/story/spoken.h"

#include "engine/base/containers.h"

namespace ghostwalk {

namespace {

// Beyond these, a sentence counts things and no longer lists them.
constexpr int mostListedVertices = 8;
constexpr int mostListedEdges = 4;

void addFirst(std::vector<std::string> names, std::vector<std::string>& spoken) {
    names.resize(sizeOf(names) > mostListedVertices ? mostListedVertices / 2 : names.size());
    append(spoken, names);
}

std::vector<std::string> namesIn(const Scene& scene, const std::vector<int>& nodes) {
    std::vector<std::pair<VertexId, std::string>> members;
    for (const int at : nodes) {
        const SceneNode& node = scene.nodes[at];
        for (int member = 0; member < sizeOf(node.names); ++member) {
            members.emplace_back(member < sizeOf(node.members) ? node.members[member] : at,
                                 node.names[member]);
        }
    }
    std::ranges::sort(members);
    return mapped(members, [](const auto& member) { return member.second; });
}

void addEnds(const std::vector<EdgeKey>& edges, const Run& run, Spoken& spoken) {
    for (const EdgeKey key : sizeOf(edges) <= mostListedEdges ? edges : std::vector<EdgeKey>()) {
        if (key.graph != EdgeKey::Graph::Gadgets) {
            const Instance& graph =
                key.graph == EdgeKey::Graph::Instance ? *run.instance : run.roundedGraph();
            const Edge& edge = graph.edges.at(key.edge);
            append(spoken.ends, {graph.vertices[edge.u].name, graph.vertices[edge.v].name});
        }
    }
}

} // namespace

Spoken spokenOf(const Scene& scene, const Prose& words, const Run* run) {
    Spoken spoken;
    if (run == nullptr || scene.nodes.empty()) {
        return spoken;
    }
    for (const SceneRegion& region : scene.regions) {
        if (region.kind == SceneRegion::Kind::Focus) {
            addFirst(namesIn(scene, region.nodes), spoken.vertices);
        }
    }
    addFirst(namesIn(scene, filtered(indices(sizeOf(scene.nodes)),
                                     [&](int node) { return scene.nodes[node].lit.has_value(); })),
             spoken.vertices);
    const auto keysOf = [&](const std::function<bool(const SceneEdge&)>& test) {
        std::vector<EdgeKey> keys;
        for (const SceneEdge& edge : scene.edges) {
            if (test(edge)) {
                keys.push_back(edge.key);
            }
        }
        return keys;
    };
    // With a focus, what is lit is its cut, which goes by the set's name.
    if (spoken.vertices.empty()) {
        addEnds(keysOf([](const SceneEdge& edge) { return edge.lit.has_value(); }), *run, spoken);
    }
    addEnds(keysOf([](const SceneEdge& edge) { return edge.change.has_value(); }), *run, spoken);
    std::vector<Prose::Term> terms = words.terms;
    for (const Formula& line : scene.board ? scene.board->formulas : std::vector<Formula>()) {
        append(terms, line.text.terms);
    }
    for (const Prose::Term& meant : terms) {
        addFirst(namesIn(scene, scene.nodesOf(meant.subgraph.vertices)), spoken.vertices);
        if (meant.subgraph.vertices.empty() && meant.subgraph.edges.size() == 1) {
            addEnds(meant.subgraph.edges, *run, spoken);
        }
    }
    append(spoken.vertices, spoken.ends);
    sortUnique(spoken.vertices);
    return spoken;
}

} // namespace ghostwalk
