#include "render/teaching/topics/common/proof_state.h"

#include "engine/base/containers.h"
#include "render/teaching/runs/common/phrases.h"

namespace ghostwalk {

Moment Moment::resultOf(const Run& run) {
    Moment last(run, RoundingState(run.rounding.value(), sizeOf(run.rounding.value().steps)));
    last.isResult_ = true;
    return last;
}

Thing Moment::thingOf(const std::vector<EdgeId>& edges) const {
    Thing thing;
    for (const EdgeId edge : edges) {
        const EdgeId source = state_.input().edges[edge].source;
        thing.edges.push_back(keyOf(run_, source));
        if (state_.ghost(edge) > 0) {
            thing.edges.push_back({EdgeKey::Graph::Ghosts, source});
        }
    }
    return thing;
}

Thing Moment::cutOf(const VertexSet& set) const {
    return {set, thingOf(state_.cutEdges(set)).edges};
}

std::string Moment::nameOf(const VertexSet& set, int most) const {
    if (sizeOf(set) > most && sizeOf(set) + 1 == state_.vertexCount()) {
        return "all but " + nameOfSet(state_, complement(set, state_.vertexCount()));
    }
    // “S∖T = 17” would read as a value.
    const std::string name = nameOfSet(state_, set, most);
    return std::isdigit(static_cast<unsigned char>(name.front())) != 0 ? '{' + name + '}' : name;
}

StateScene Moment::picture(const std::vector<EdgeId>& kept, const VertexSet& closeUp) const {
    StateScene drawn(run_, state_, {.original = isResult_, .result = isResult_});
    std::vector<EdgeKey> keys = thingOf(kept).edges;
    std::ranges::sort(keys);
    for (SceneEdge& edge : drawn.scene.edges) {
        edge.faint = !std::ranges::binary_search(keys, edge.key);
    }
    drawn.scene.closeUp = drawn.scene.nodesOf(closeUp);
    return drawn;
}

StateScene Moment::pictureOf(const VertexSet& set) const {
    return picture(unionOf(state_.cutEdges(set), state_.innerEdges(set)), set);
}

VertexSet Moment::endsOf(const std::vector<EdgeId>& edges) const {
    VertexSet leaders;
    for (const EdgeId edge : edges) {
        leaders = unionOf(leaders, {state_.ends(edge).first, state_.ends(edge).second});
    }
    return state_.expand(leaders);
}

} // namespace ghostwalk
