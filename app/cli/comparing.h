#pragma once

#include "engine/analysis/comparison.h"

namespace ghostwalk {

std::string writeComparison(const Comparison& comparison);
std::string writeComparisonJson(const Comparison& comparison);

} // namespace ghostwalk
