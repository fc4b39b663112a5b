#pragma once

#include "render/drawing/picture/picture.h"

namespace ghostwalk {

/// The text, with shapes in the place of its formulas.
std::vector<Mark> withFormulasSet(const mark::Text& text);

// What can be done to a finished page, for any back end.

/// Replaces each text by the shapes of its letters.
void outlineText(Page& page);
/// Makes the page just large enough for what is drawn on it.
void cropToInk(Page& page);

} // namespace ghostwalk
