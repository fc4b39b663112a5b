#pragma once

#include "render/teaching/markdown/outline.h"

namespace ghostwalk {

/// Takes the HTML comments out, before anything reads the lines as structure. Within code they stay.
void removeComments(std::vector<OutlineLine>& lines, Notices& notices);

/// Reads Pandoc's fences of colons, once it is known which lines are code.
void markFencedBlocks(std::vector<OutlineLine>& lines, Notices& notices);

} // namespace ghostwalk
