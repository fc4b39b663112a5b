#pragma once

#include "render/teaching/story/story.h"

namespace ghostwalk {

/// The picture for a step from the first LP to the final check.
Scene roundingScene(const Run& run, const StepInfo& step, const View& view);

} // namespace ghostwalk
