#pragma once

#include <string>

namespace ghostwalk {

/// A spreadsheet takes a cell that starts with =, +, - or @ for a formula, and 7/2 for a date; and our own
/// tables take #, % and // for remarks. An apostrophe in front keeps each of them text.
inline bool needsGuard(std::string_view cell) {
    const auto slash = cell.find_first_not_of("0123456789");
    return cell.find_first_of("=+-@#%/") == 0 || (slash != std::string_view::npos && cell[slash] == '/');
}

inline std::string guarded(const std::string& cell) {
    return needsGuard(cell) ? '\'' + cell : cell;
}

inline std::string unguarded(std::string cell) {
    return cell.starts_with('\'') && needsGuard(std::string_view(cell).substr(1)) ? cell.substr(1)
                                                                                  : std::move(cell);
}

} // namespace ghostwalk
