#include "engine/formats/table_rows.h"

#include "engine/base/input_error.h"
#include "engine/base/text.h"

#include <algorithm>

namespace ghostwalk {

namespace {

constexpr std::string_view noBreakSpace = "\xC2\xA0";

std::string_view withoutPadding(std::string_view cell) {
    for (cell = trimmed(cell); cell.starts_with(noBreakSpace);
         cell = trimmed(cell.substr(noBreakSpace.size()))) {
    }
    for (; cell.ends_with(noBreakSpace); cell = trimmed(cell.substr(0, cell.size() - noBreakSpace.size()))) {
    }
    return cell;
}

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// Whether `mark` parts the digits of a whole number into threes, as in 1,234,567.
bool groupsDigits(std::string_view whole, char mark) {
    whole.remove_prefix(whole.starts_with('-') || whole.starts_with('+') ? 1 : 0);
    if (whole.size() < 5 || whole.size() % 4 == 0 || whole.front() == '0') {
        return false;
    }
    for (std::size_t at = 0; at < whole.size(); ++at) {
        if ((whole.size() - at) % 4 == 0 ? whole[at] != mark : !isDigit(whole[at])) {
            return false;
        }
    }
    return true;
}

/// Drops grouping by spaces or apostrophes, which can mean nothing else.
std::string ungrouped(std::string_view cell) {
    std::string text(cell);
    for (const std::string_view mark :
         {noBreakSpace, std::string_view("\xE2\x80\xAF"), std::string_view("’"), std::string_view("'")}) {
        for (auto at = text.find(mark); at != std::string::npos; at = text.find(mark, at)) {
            text.replace(at, mark.size(), " ");
        }
    }
    if (groupsDigits(std::string_view(text).substr(0, text.find_first_of(".,")), ' ')) {
        std::erase(text, ' ');
    }
    return text.starts_with("−") ? '-' + text.substr(std::string_view("−").size()) : text;
}

char otherMark(char mark) {
    return mark == ',' ? '.' : ',';
}

/// The decimal mark that a number proves, if it does.
std::optional<char> provenMark(std::string_view number) {
    const auto last = number.find_last_of(".,");
    if (last == std::string_view::npos) {
        return std::nullopt;
    }
    if (!groupsDigits(number, number[last])) {
        return number[last];
    }
    return number.find(number[last]) < last ? std::optional(otherMark(number[last])) : std::nullopt;
}

} // namespace

std::optional<TableRow> TableRows::next() {
    while (!rest_.empty()) {
        if (TableRow row = readRow(); !row.cells.empty()) {
            return row;
        }
    }
    return std::nullopt;
}

TableRow TableRows::readRow() {
    TableRow row{{}, line_};
    for (bool more = true; more;) {
        row.cells.push_back(readCell());
        more = !rest_.empty() && rest_.front() != '\n';
        rest_.remove_prefix(rest_.empty() ? 0 : 1);
    }
    ++line_;
    while (!row.cells.empty() && row.cells.back().empty()) {
        row.cells.pop_back();
    }
    return row;
}

void TableRows::skipPadding() {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(separator_ == '\t' ? " " : " \t"), rest_.size()));
}

std::string TableRows::readCell() {
    skipPadding();
    const std::string quoted = rest_.starts_with('"') ? readQuoted() : std::string();
    const auto ends = [&](char c) {
        return c == '\n' || c == separator_ || (separator_ == ' ' && c == '\t');
    };
    const std::string_view bare(rest_.begin(),
                                std::find_if(rest_.begin() + bracketedLength(), rest_.end(), ends));
    rest_.remove_prefix(bare.size());
    return quoted.empty() ? std::string(withoutPadding(bare))
                          : std::string(withoutPadding(quoted + std::string(bare)));
}

std::size_t TableRows::bracketedLength() {
    if ((!rest_.starts_with('(') && !rest_.starts_with('{')) || unbalancedLine_ == line_) {
        return 0;
    }
    const char opener = rest_.front();
    int depth = 0;
    for (std::size_t at = 0; at < rest_.size() && rest_[at] != '\n'; ++at) {
        depth += static_cast<int>(rest_[at] == opener) -
                 static_cast<int>(rest_[at] == (opener == '(' ? ')' : '}'));
        if (depth == 0) {
            return at;
        }
    }
    unbalancedLine_ = line_;
    return 0;
}

std::string TableRows::readQuoted() {
    std::string cell;
    while (rest_.starts_with('"')) {
        const auto end = rest_.find('"', 1);
        if (end == std::string_view::npos) {
            throw InputError("a quote is never closed", line_);
        }
        cell += rest_.substr(1, end - 1);
        rest_.remove_prefix(end + 1);
        cell += rest_.starts_with('"') ? "\"" : "";
    }
    line_ += static_cast<int>(std::ranges::count(cell, '\n'));
    return cell;
}

bool NumberStyle::looksNumeric(std::string_view cell) {
    const std::string text = ungrouped(cell);
    return std::ranges::any_of(text, isDigit) &&
           text.find_first_not_of("0123456789.,+-eE/") == std::string::npos && text.front() != 'e' &&
           text.front() != 'E' && std::ranges::count(text, '/') < 2 &&
           (text.find('-', 1) == std::string::npos || text.find_first_of("eE") != std::string::npos);
}

void NumberStyle::learnFrom(std::string_view cell, int line) {
    if (cell.find_first_of(".,") == std::string_view::npos || !looksNumeric(cell)) {
        return;
    }
    const std::optional<char> mark = provenMark(ungrouped(cell));
    if (mark && !decimalMark_) {
        decimalMark_ = mark;
        learntAt_ = line;
    } else if (mark && mark != decimalMark_) {
        throw InputError(
            fmt::format("{} marks its decimals with “{}”, but line {} uses “{}”; use one of them throughout",
                        inQuotes(cell), *mark, learntAt_, *decimalMark_),
            line);
    }
}

std::string NumberStyle::normalise(std::string_view cell, int line) const {
    if (std::ranges::all_of(cell, isDigit) || !looksNumeric(cell)) {
        return std::string(cell);
    }
    std::string number = ungrouped(cell);
    const auto last = number.find_last_of(".,");
    if (last == std::string::npos) {
        return number;
    }
    // Semicolons are the custom where commas mark decimals, so there 1.234 is in doubt and 1,234 is not.
    const char customary = separator_ == ';' ? ',' : '.';
    if (!decimalMark_ && number[last] != customary) {
        std::string whole = number;
        std::erase(whole, number[last]);
        throw InputError(fmt::format("{} is ambiguous: write {} for the whole number, or {}0 for the decimal",
                                     inQuotes(cell), whole, number),
                         line);
    }
    const char mark = decimalMark_.value_or(customary);
    const std::string_view whole = std::string_view(number).substr(0, number.find(mark));
    if (groupsDigits(whole, otherMark(mark))) {
        std::erase(number, otherMark(mark));
    } else if (number.find(otherMark(mark)) != std::string::npos) {
        return std::string(cell);
    }
    std::ranges::replace(number, mark, '.');
    return number;
}

} // namespace ghostwalk
