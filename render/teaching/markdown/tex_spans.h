#pragma once

#include <string>
#include <vector>

namespace ghostwalk {

/// A formula in Markdown, or a definition of a macro that stands outside any.
struct TexSpan {
    std::size_t start = 0;
    std::size_t length = 0;
    /// Without the marks of a quotation that it wraps in. Empty for a definition.
    std::string typed{};
};

/// docs/lessons.md has the rules. A formula holds no backtick, and stays within its paragraph, list item or
/// cell.
std::vector<TexSpan> findFormulas(std::string_view markdown);

/// The row of dashes under a table's head.
bool isTableRule(std::string_view line);

} // namespace ghostwalk
