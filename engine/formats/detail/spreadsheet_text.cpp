#include "engine/formats/detail/spreadsheet_text.h"

#include "engine/base/text.h"

namespace ghostwalk {

namespace {

bool isMonth(std::string_view word) {
    constexpr std::array<std::string_view, 12> months{"january",   "february", "march",    "april",
                                                      "may",       "june",     "july",     "august",
                                                      "september", "october",  "november", "december"};
    return word.size() >= 3 &&
           std::ranges::any_of(months, [&](std::string_view month) { return month.starts_with(word); });
}

/// Such as 7/2, 1-2, 1:30, 1.2.2020, Mar-1, 1 March and SEPT2.
bool looksLikeDate(std::string_view cell) {
    constexpr std::string_view digits = "0123456789";
    constexpr std::string_view digitsAndMarks = "0123456789-/:., ";
    const auto word = cell.find_first_not_of(digitsAndMarks);
    if (word != std::string_view::npos) {
        return cell.find_first_of(digits) != std::string_view::npos &&
               isMonth(lowered(cell.substr(word, cell.find_last_not_of(digitsAndMarks) + 1 - word)));
    }
    return cell.find_first_of("-/:") != std::string_view::npos || std::ranges::count(cell, '.') > 1;
}

bool needsGuard(std::string_view cell) {
    const auto slash = cell.find_first_not_of("0123456789");
    return cell.find_first_of("=+-@#%/") == 0 || (slash != std::string_view::npos && cell[slash] == '/') ||
           looksLikeDate(cell);
}

} // namespace

std::string guardedCell(const std::string& cell) {
    return needsGuard(cell) ? '\'' + cell : cell;
}

std::string unguarded(std::string cell) {
    return cell.starts_with('\'') && needsGuard(std::string_view(cell).substr(1)) ? cell.substr(1)
                                                                                  : std::move(cell);
}

} // namespace ghostwalk
