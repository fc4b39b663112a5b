#pragma once

#include "render/teaching/story/story.h"

namespace ghostwalk {

/// A run that has no rounding to show: it is infeasible, or its LP is still being solved.
std::shared_ptr<const Story> tellWithoutRounding(std::shared_ptr<const Run> run);

} // namespace ghostwalk
