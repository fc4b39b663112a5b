#pragma once

#include "render/drawing/formulas/typesetting.h"

namespace ghostwalk {

/// Does to KaTeX's markup what a browser would with its style sheet. KaTeX has already worked out every
/// vertical offset, so what is left is to add up widths, to centre, and to stretch. Throws InputError.
std::vector<SetFormula::Piece> piecesOfKatex(const std::string& markup);

} // namespace ghostwalk
