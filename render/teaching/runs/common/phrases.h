#pragma once

#include "engine/rounding/state.h"

namespace ghostwalk {

/// "a" for one original vertex, else "{a, e}".
std::string nameOfSet(const RoundingState& state, const VertexSet& set, int most = 8);
/// An edge by its original ends: "r – a".
std::string nameOfEdge(const RoundingState& state, EdgeId edge);
/// An edge's bundle by its current ends: "{a, e} – r".
std::string nameOfBundle(const RoundingState& state, EdgeId edge, int most = 8);
/// y + g over some edges, worked out: "4 + 7/2 + 2 (ghost) = 19/2". Just the total if the terms are many.
std::string workedSum(const RoundingState& state, const std::vector<EdgeId>& edges);
/// "[K/2 − 2, K/2) = [5, 7)".
std::string ghostWindow(const RoundingState& state);
/// "Ghost on {a, e} – r", "Drop a" or "Contract {a, e}". The state is the one before the move.
std::string moveTitle(const RoundingState& state, const Move& move);
/// A number with its decimal value where a long fraction would say little: "1351/4 = 337.75".
std::string withDecimal(const Rational& number);

/// Exact if that takes few digits, and else such as "≈ 337.67".
std::string briefly(const Rational& number);

} // namespace ghostwalk
