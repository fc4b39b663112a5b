#pragma once

#include "render/story/why.h"

namespace ghostwalk {

/// The paper's results and what each rests on. It has a step for each, after one for the whole.
extern const Topic mapTopic;

bool isMap(const Story& story);

} // namespace ghostwalk
