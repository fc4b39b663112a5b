#pragma once

#include "render/teaching/story/story.h"

namespace ghostwalk {

/// For every method but the ghost algorithm. The LP is the first line, or for subset the second.
std::vector<CodeLine> rivalPseudoCode(const Run& run);
std::string rivalSummary(const Run& run);

} // namespace ghostwalk
