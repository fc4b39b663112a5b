#pragma once

#include <string>
#include <vector>

namespace ghostwalk {

/// Text for pdflatex with the T1 encoding , every character standing for itself. One that
/// pdflatex has no glyph for becomes its code point in brackets.
std::string latexVerbatim(const std::string& text);

/// The same, but with symbols, fractions and the algorithm's one-letter variables set as mathematics.
/// Words in `names` stay text.
std::string latexProse(const std::string& text, const std::vector<std::string>& names);

} // namespace ghostwalk
