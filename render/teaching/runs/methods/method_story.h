#pragma once

#include "render/teaching/story/story.h"

namespace ghostwalk {

/// The run must have Run::rival.
std::shared_ptr<const Story> tellRival(std::shared_ptr<const Run> run);

} // namespace ghostwalk
