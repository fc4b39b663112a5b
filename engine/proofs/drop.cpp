#include "engine/proofs/drop.h"

namespace ghostwalk {

DropProof proveDrop(const RoundingState& state, const VertexSet& set) {
    const std::vector<EdgeId> edges = state.cutEdges(set);
    const Rational floors = floorsOf(state, edges);
    return {set,
            edges,
            state.fractionalAmong(edges),
            floors,
            ghostsOf(state, edges),
            state.value(edges) - floors};
}

} // namespace ghostwalk
