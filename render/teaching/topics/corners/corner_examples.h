#pragma once

#include "render/teaching/topics/corners/corner_pictures.h"

namespace ghostwalk {

/// The case that is no barrier: all corners at exactly K. It is shown on this state if that has such a pair,
/// and else with the numbers of a sample.
Proof::Slide levelSlide(const Run& run, const Iteration& now, const Monitor& monitor);

Why barrierOnSample();

} // namespace ghostwalk
