#include "engine/proofs/inside.h"

#include "engine/analysis/probe.h"
#include "engine/base/containers.h"
#include "engine/rounding/lp_cuts.h"

namespace ghostwalk {

InsideProof proveInside(const RoundingState& state, const VertexSet& set, const Monitor& monitor) {
    InsideProof proof;
    proof.set = set;
    proof.inner = filtered(state.innerEdges(set),
                           [&](EdgeId edge) { return state.ends(edge).first != state.ends(edge).second; });
    proof.maximal = maximalLaminarFamily(state, set, monitor);
    proof.family = independentFamily(state, proof.maximal);
    if (const std::vector<EdgeId> fractional = state.fractionalAmong(proof.inner); !fractional.empty()) {
        proof.blindSpot = findBlindSpot(state, proof.maximal, fractional.front());
    }
    return proof;
}

std::optional<VertexSet> findSetWithFractionInside(const RoundingState& state) {
    LpCuts cuts(state);
    for (const EdgeId edge : state.fractionalEdges()) {
        const auto [u, v] = state.ends(edge);
        for (const VertexSet& leaders : cuts.smallTightSetsAt(u)) {
            if (contains(leaders, v) &&
                probeCut(state, state.expand(leaders)).verdict == CutProbe::Verdict::FractionalInside) {
                return state.expand(leaders);
            }
        }
    }
    return std::nullopt;
}

} // namespace ghostwalk
