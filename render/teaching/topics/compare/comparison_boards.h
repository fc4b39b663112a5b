#pragma once

#include "engine/analysis/comparison.h"
#include "render/scene/board.h"

namespace ghostwalk {

/// "3.48".
std::string ratioText(const Rational& ratio);
/// "LP(k)", or the given y's cost.
std::string baselineName(const Run& run);
/// Why a run of a comparison has no result, in two short lines.
std::array<std::string, 2> lackOfResult(const Run& run);

/// A card for each run, in order, beside a plot of the points. Those are in order of k.
Board sideBySide(const Comparison& comparison, const std::vector<RatiosAtK>& points);
/// The promises for k-ECSM through the years.
Board historyBoard();

} // namespace ghostwalk
