#include "engine/analysis/probe.h"

#include "engine/base/containers.h"
#include "engine/rounding/legal_moves.h"

namespace ghostwalk {

namespace {

/// Sets the probe's witness as well.
CutProbe::Verdict judge(const RoundingState& state, CutProbe& probe) {
    using enum CutProbe::Verdict;
    if (probe.set.empty()) {
        return NoCut;
    }
    const VertexSet leaders = state.leadersOf(probe.set);
    for (const VertexId leader : leaders) {
        if (!isSubset(state.members(leader), probe.set)) {
            probe.witnessSet = state.members(leader);
            return SplitsVertex;
        }
    }
    if (leaders.size() == 1 && state.isDropped(leaders.front())) {
        return AlreadyDropped;
    }
    if (probe.y + probe.g != state.level()) {
        return Slack;
    }
    if (const auto smaller = LpCuts(state).tightSetInside(leaders)) {
        probe.witnessSet = state.expand(*smaller);
        return NotMinimal;
    }
    if (sizeOf(probe.fractional) > mostFractionalEdges) {
        probe.witnessEdge = probe.fractional[mostFractionalEdges];
        return TooManyFractional;
    }
    if (const auto inside = state.fractionalAmong(state.innerEdges(probe.set)); !inside.empty()) {
        probe.witnessEdge = inside.front();
        return FractionalInside;
    }
    return Droppable;
}

} // namespace

CutProbe probeCut(const RoundingState& state, const VertexSet& side) {
    CutProbe probe;
    probe.set = sideWithout(state.input().root, side, state.vertexCount());
    probe.edges = state.cutEdges(probe.set);
    probe.fractional = state.fractionalAmong(probe.edges);
    probe.y = state.value(probe.edges);
    probe.g = state.load(probe.edges) - probe.y;
    probe.verdict = judge(state, probe);
    return probe;
}

PairProbe probePair(const RoundingState& state, VertexId u, VertexId v) {
    using enum PairProbe::Verdict;
    PairProbe probe;
    probe.edges = state.bundle(u, v);
    probe.load = state.load(probe.edges);
    if (probe.load.isZero()) {
        probe.verdict = NoEdge;
    } else if (inGhostWindow(probe.load, state.level())) {
        probe.verdict = state.input().ghosts ? Qualifies : GhostsOff;
    } else {
        probe.verdict = probe.load >= state.level() / 2 ? TooHeavy : TooLight;
    }
    return probe;
}

CutBound boundOnCut(const RoundingState& last, const VertexSet& set) {
    const auto crossed =
        filtered(last.contractions(), [&](const VertexSet& other) { return crosses(set, other); });
    if (crossed.empty()) {
        return {CutBound::Case::CrossesNothing, {}, 4};
    }
    // Contracted sets are nested or disjoint, and a later one never lies inside an earlier one.
    for (std::size_t at = 1; at < crossed.size(); ++at) {
        if (!isSubset(crossed[at - 1], crossed[at])) {
            return {CutBound::Case::CrossesDisjointSets, {crossed[at - 1], crossed[at]}, 8};
        }
    }
    return {CutBound::Case::CrossesChain, {crossed.back()}, 9};
}

} // namespace ghostwalk
