#pragma once

#include <string>

namespace ghostwalk {

/// Text for pdflatex with the T1 encoding, every character standing for itself. One that pdflatex has no
/// glyph for becomes its code point in brackets.
std::string latexVerbatim(const std::string& text);

} // namespace ghostwalk
