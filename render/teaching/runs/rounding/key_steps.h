#pragma once

#include "render/teaching/story/story.h"

namespace ghostwalk {

/// The set-up, the result, and as many whole iterations as there is room for, the most eventful first.
std::vector<int> roundingKeySteps(const Story& story);

/// What the steps between two others did.
std::string summariseStretch(const Story& story, int from, int to);

/// Three or more iterations in a row that leave y where it is. Only a long run has such folds.
std::optional<Story::Fold> idleStretch(const Story& story, int first);

} // namespace ghostwalk
