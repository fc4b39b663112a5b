#include "render/teaching/topics/common/snapshot.h"

#include "engine/base/containers.h"
#include "render/teaching/runs/common/phrases.h"

namespace ghostwalk {

Snapshot Snapshot::resultOf(const Run& run) {
    Snapshot last(run, RoundingState(run.rounding.value(), sizeOf(run.rounding.value().steps)));
    last.isResult_ = true;
    return last;
}

Subgraph Snapshot::subgraphOf(const std::vector<EdgeId>& edges) const {
    Subgraph subgraph;
    for (const EdgeId edge : edges) {
        const EdgeId source = state_.input().edges[edge].source;
        subgraph.edges.push_back(keyOf(run_, source));
        if (state_.ghost(edge) > 0) {
            subgraph.edges.push_back({EdgeKey::Graph::Ghosts, source});
        }
    }
    return subgraph;
}

Subgraph Snapshot::cutOf(const VertexSet& set) const {
    return {set, subgraphOf(state_.cutEdges(set)).edges};
}

std::string Snapshot::nameOf(const VertexSet& set, int most) const {
    if (sizeOf(set) > most && sizeOf(set) + 1 == state_.vertexCount()) {
        return "all but " + nameOfSet(state_, complement(set, state_.vertexCount()));
    }
    // “S∖T = 17” would read as a value.
    const std::string name = nameOfSet(state_, set, most);
    return std::isdigit(static_cast<unsigned char>(name.front())) != 0 ? '{' + name + '}' : name;
}

StateScene Snapshot::picture(const std::vector<EdgeId>& kept, const VertexSet& closeUp) const {
    StateScene drawn(run_, state_, {.original = isResult_, .result = isResult_});
    std::vector<EdgeKey> keys = subgraphOf(kept).edges;
    std::ranges::sort(keys);
    for (SceneEdge& edge : drawn.scene.edges) {
        edge.faint = !std::ranges::binary_search(keys, edge.key);
    }
    drawn.scene.closeUp = drawn.scene.nodesOf(closeUp);
    return drawn;
}

StateScene Snapshot::pictureOf(const VertexSet& set) const {
    return picture(unionOf(state_.cutEdges(set), state_.innerEdges(set)), set);
}

VertexSet Snapshot::endsOf(const std::vector<EdgeId>& edges) const {
    VertexSet leaders;
    for (const EdgeId edge : edges) {
        leaders = unionOf(leaders, {state_.ends(edge).first, state_.ends(edge).second});
    }
    return state_.expand(leaders);
}

} // namespace ghostwalk
