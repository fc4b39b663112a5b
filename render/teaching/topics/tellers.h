#pragma once

#include "render/teaching/story/why.h"

namespace ghostwalk {

/// Answers a question of one topic. Each has a folder here. Throws DoesNotApply.
using Teller = std::shared_ptr<const Story>(const std::shared_ptr<const Run>& run, const Why& why,
                                            const Monitor& monitor);

Teller tellDesign, tellLp, tellRegion, tellDrop, tellTokens, tellUncross, tellCorners, tellParity, tellInside,
    tellBound, tellEnds, tellRatio, tellHardness, tellClosure, tellComparison, tellMap, tellLevelPair;

} // namespace ghostwalk
