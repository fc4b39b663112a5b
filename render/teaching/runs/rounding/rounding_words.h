#pragma once

#include "render/teaching/story/story.h"

namespace ghostwalk {

/// The words for a step from the first LP to the final check.
Narration narrateRounding(const Run& run, const StepInfo& step);

/// Why a legal move is legal. The state is the one before it.
Narration narrateMove(const RoundingState& state, const Move& move);

} // namespace ghostwalk
