#include "engine/proofs/blind_spot.h"

#include "engine/base/containers.h"
#include "engine/lp/sparse_lu.h"
#include "engine/rounding/lp_cuts.h"

namespace ghostwalk {

namespace {

std::vector<EdgeValue> unseenDirection(const RoundingState& state, const std::vector<VertexSet>& family) {
    const std::vector<EdgeId>& free = state.fractionalEdges();
    const auto rows = mapped(family, [&](const VertexSet& set) {
        return filtered(indices(sizeOf(free)), [&](int at) {
            return contains(set, state.ends(free[at]).first) != contains(set, state.ends(free[at]).second);
        });
    });
    const std::vector<Rational> direction = lp::SparseLu(rows, sizeOf(free)).nullVector();
    const Rational unit = std::accumulate(direction.begin(), direction.end(), Rational(1), commonDenominator);
    std::vector<EdgeValue> moves;
    for (int at = 0; at < sizeOf(free); ++at) {
        if (!direction[at].isZero()) {
            moves.push_back({free[at], direction[at] * unit});
        }
    }
    return moves;
}

/// The tight sets that object to a step so short that it reaches no slack constraint.
std::vector<VertexSet> objectors(const RoundingState& state, const std::vector<EdgeValue>& direction) {
    const Rational unit = std::accumulate(state.y().begin(), state.y().end(), Rational(1), commonDenominator);
    Rational length;
    for (const EdgeValue& move : direction) {
        length += move.value.abs();
    }
    std::vector<Rational> nudged = state.y();
    for (const auto& [edge, value] : direction) {
        nudged[edge] += value / (2 * unit * length);
    }
    return LpCuts(state, nudged).violatedSets(state.leaders());
}

} // namespace

BlindSpot findBlindSpot(const RoundingState& state, const std::vector<VertexSet>& maximal,
                        std::optional<EdgeId> alone) {
    BlindSpot spot;
    spot.direction = alone ? std::vector<EdgeValue>{{*alone, -1}} : unseenDirection(state, maximal);
    std::vector<VertexSet> found = objectors(state, spot.direction);
    // y is a vertex of the LP, so one way or the other some constraint objects.
    if (found.empty()) {
        for (EdgeValue& move : spot.direction) {
            move.value = -move.value;
        }
        found = objectors(state, spot.direction);
    }
    std::ranges::stable_sort(found, {}, &VertexSet::size);
    spot.objector = state.expand(found.at(0));
    const std::vector<EdgeId> cut = state.cutEdges(spot.objector);
    for (const auto& [edge, value] : spot.direction) {
        spot.loss -= contains(cut, edge) ? value : 0;
    }
    const auto crossed =
        std::ranges::find_if(maximal, [&](const VertexSet& set) { return crosses(set, spot.objector); });
    spot.crossed = crossed == maximal.end() ? VertexSet() : *crossed;
    return spot;
}

} // namespace ghostwalk
