#pragma once

#include "render/teaching/topics/corners/corner_pictures.h"

namespace ghostwalk {

// The steps about other pairs than the barrier. Each is shown on this state, else on another of the run, else
// in general.

/// Two sets that cross, and the swap that uncrosses them.
std::vector<Proof::Slide> swapSlides(const Run& run, const Iteration& now, const Monitor& monitor);
/// Two dropped corners at exactly K.
Proof::Slide levelSlide(const Run& run, const Iteration& now, const Monitor& monitor);

Why barrierOnSample();

} // namespace ghostwalk
