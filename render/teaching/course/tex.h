#pragma once

#include <string>
#include <vector>

namespace ghostwalk {

/// A formula in a text, with its dollar signs.
struct TexSpan {
    std::size_t start = 0;
    std::size_t length = 0;
    /// Between "$$" and "$$".
    bool display = false;
};

/// By Pandoc's rule: no space follows the opening "$", and the closing one has no space before it and no
/// digit after it. A formula holds no blank line and no backtick, and none begins after a backslash.
std::vector<TexSpan> findFormulas(std::string_view markdown);

/// The subset of TeX that docs/lessons.md lists, as HTML that Qt and a browser set alike. Throws InputError,
/// which names the command, for anything else.
std::string texToHtml(std::string_view tex);

} // namespace ghostwalk
