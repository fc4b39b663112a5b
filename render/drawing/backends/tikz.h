#pragma once

#include "render/drawing/picture/picture.h"

namespace ghostwalk {

/// A standalone document for pdflatex. Its one tikzpicture brings its own colours and named styles, so it
/// can be pasted into a paper. `names` are the vertices' names, which are never set as mathematics.
std::string toTikz(const Page& page, const std::vector<std::string>& names);

} // namespace ghostwalk
