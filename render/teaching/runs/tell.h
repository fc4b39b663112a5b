#pragma once

#include "render/teaching/story/story.h"

namespace ghostwalk {

/// The story that suits a run.
std::shared_ptr<const Story> tell(std::shared_ptr<const Run> run);

} // namespace ghostwalk
