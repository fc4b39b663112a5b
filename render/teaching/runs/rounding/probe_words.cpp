#include "render/teaching/runs/rounding/probe_words.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/rounding/legal_moves.h"
#include "render/teaching/runs/common/phrases.h"

namespace ghostwalk {

namespace {

std::string verdictOn(const RoundingState& state, const CutProbe& probe) {
    using enum CutProbe::Verdict;
    switch (probe.verdict) {
    case SplitsVertex:
        return fmt::format("It splits the ⟦contracted⟧ vertex {}, so it is no longer in the ⟦LP⟧.",
                           nameOfSet(state, probe.witnessSet, 5));
    case AlreadyDropped: return "Its constraint has been ⟦dropped⟧, so it is no longer in the ⟦LP⟧.";
    case Slack:
        return fmt::format(
            "It is in the ⟦LP⟧ but not ⟦tight⟧, being above K = {}, so it cannot be ⟦dropped⟧.",
            state.level());
    case NotMinimal:
        return fmt::format(
            "It is in the ⟦LP⟧ and ⟦tight⟧, but {} inside it is tight too. So it is not ⟦minimal⟧.",
            nameOfSet(state, probe.witnessSet, 5));
    case TooManyFractional:
        return fmt::format("It is in the ⟦LP⟧ and ⟦tight⟧, but {} is a fourth ⟦fractional⟧ edge, "
                           "so it cannot be ⟦dropped⟧.",
                           nameOfEdge(state, probe.witnessEdge.value()));
    case FractionalInside:
        return fmt::format("It is in the ⟦LP⟧ and ⟦tight⟧, but the ⟦fractional⟧ edge {} lies inside it. "
                           "⟦Contracting⟧ it would swallow that edge.",
                           nameOfEdge(state, probe.witnessEdge.value()));
    default: break;
    }
    if (state.fractionalEdges().empty()) {
        return "It is in the ⟦LP⟧, ⟦tight⟧ and ⟦minimal⟧, and could be ⟦dropped⟧; but y is integral, so "
               "there is no need.";
    }
    const WeightedGraph loads = state.loadGraph(state.y());
    const bool ghostDue =
        state.input().ghosts && std::ranges::any_of(loads.edges(), [&](const WeightedEdge& bundle) {
            return inGhostWindow(bundle.weight, state.level());
        });
    return fmt::format("It is in the ⟦LP⟧{}, so it may be ⟦dropped⟧{}.",
                       state.leadersOf(probe.set).size() == 1 ? " and ⟦tight⟧" : ", ⟦tight⟧ and ⟦minimal⟧",
                       ghostDue ? "; but a ⟦ghost⟧ is due, and ghosts come first" : "");
}

std::string probeHeading(const RoundingState& state, const VertexSet& selected, const VertexSet& side) {
    if (side.empty()) {
        return "No cut";
    }
    return side == selected ? "The cut around " + nameOfSet(state, side)
                            : fmt::format("The cut around {}, named by its other side {}",
                                          nameOfSet(state, selected, 4), nameOfSet(state, side, 4));
}

constexpr std::string_view noCut = "All the vertices are selected. A ⟦cut⟧ needs vertices on both sides.";

} // namespace

std::string explainCut(const RoundingState& state, const CutProbe& probe) {
    if (probe.verdict == CutProbe::Verdict::NoCut) {
        return std::string(noCut);
    }
    return fmt::format("The ⟦cut⟧ carries {}, with {}. {}",
                       state.input().ghosts
                           ? fmt::format("y + g = {} + {} = {}", probe.y, probe.g, probe.y + probe.g)
                           : probe.y.str(),
                       counted(sizeOf(probe.fractional), "fractional edge"), verdictOn(state, probe));
}

std::string explainPair(const RoundingState& state, VertexId u, VertexId v) {
    using enum PairProbe::Verdict;
    const PairProbe probe = probePair(state, u, v);
    if (probe.verdict == NoEdge) {
        return "No edge joins the two, so there is nothing to put a ⟦ghost⟧ on.";
    }
    const std::string carries =
        fmt::format("The ⟦bundle⟧ between the two carries {}", workedSum(state, probe.edges));
    if (probe.verdict == TooLight || probe.verdict == TooHeavy) {
        return fmt::format("{}, too {} for {}, so it gets no ⟦ghost⟧.", carries,
                           probe.verdict == TooLight ? "little" : "much", ghostWindow(state));
    }
    const char* outcome =
        probe.verdict == GhostsOff ? "but ⟦ghosts⟧ are off" : "so it qualifies for a ⟦ghost⟧";
    return fmt::format("{}, within {}, {}.", carries, ghostWindow(state),
                       state.fractionalEdges().empty() ? "but y is integral and the loop is over" : outcome);
}

Narration narrateProbe(const RoundingState& state, const VertexSet& selected) {
    const CutProbe probe = probeCut(state, selected);
    std::string text = explainCut(state, probe);
    if (const VertexSet leaders = state.leadersOf(selected);
        leaders.size() == 2 && state.expand(leaders) == selected) {
        text += ' ' + explainPair(state, leaders[0], leaders[1]);
    }
    return {probeHeading(state, selected, probe.set), text, Tone::Probe};
}

Narration narrateResultProbe(const RoundingState& last, const VertexSet& selected) {
    const VertexSet side = sideWithout(last.input().root, selected, last.vertexCount());
    if (side.empty()) {
        return {probeHeading(last, selected, side), std::string(noCut), Tone::Probe};
    }
    const CutBound bound = boundOnCut(last, side);
    std::string reason = "It crosses no ⟦contracted set⟧. If it had at most one ⟦ghost⟧ while it was in the "
                         "⟦LP⟧, it loses at most 2 to rounding and 2 to the ghost; if it had more, two of "
                         "their ⟦bundles⟧ already hold K − 4 real edges.";
    const auto crossed =
        mapped(filtered(last.contractions(), [&](const VertexSet& set) { return crosses(set, side); }),
               [&](const VertexSet& set) { return nameOfSet(last, set, 5); });
    if (bound.kind == CutBound::Case::CrossesDisjointSets) {
        const std::string two = fmt::format("{} and {}", nameOfSet(last, bound.crossed[0], 5),
                                            nameOfSet(last, bound.crossed[1], 5));
        reason = fmt::format("It crosses the ⟦contracted⟧ sets {}. {} are disjoint, and it cuts at least K/2 "
                             "− 4 edges inside each.",
                             listed(crossed), crossed.size() == 2 ? "They" : "Of those, " + two);
    } else if (bound.kind == CutBound::Case::CrossesChain) {
        reason =
            fmt::format("It crosses {} It cuts at least K/2 − 4 edges inside that set and K/2 − 5 outside.",
                        crossed.size() == 1
                            ? fmt::format("one ⟦contracted set⟧, {}.", crossed.front())
                            : fmt::format("the ⟦contracted⟧ sets {}. They are nested, and the largest is {}.",
                                          listed(crossed), nameOfSet(last, bound.crossed[0], 5)));
    }
    return {probeHeading(last, selected, side),
            fmt::format("z has {} across this ⟦cut⟧. {} So the proof promises K − {} = {} here.",
                        counted(last.value(last.cutEdges(side)).toInteger(), "edge"), reason, bound.loss,
                        last.level() - bound.loss),
            Tone::Probe};
}

} // namespace ghostwalk
