#pragma once

#include "render/teaching/runs/rounding/rounding_steps.h"

namespace ghostwalk {

/// One line on the levels at which a run works.
std::string roundingSummary(const Run& run);

std::vector<CodeLine> roundingPseudoCode(const Run& run);
std::vector<int> roundingLinesOf(const Run& run, const StepInfo& step);

} // namespace ghostwalk
