#pragma once

#include <string>

namespace ghostwalk {

/// With an apostrophe in front, if a spreadsheet would otherwise make it a formula, a date or a time, or if
/// our own tables would take it for a remark.
std::string guardedCell(const std::string& cell);
std::string unguarded(std::string cell);

} // namespace ghostwalk
