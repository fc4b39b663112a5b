#include "engine/formats/detail/table_sample.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/detail/scanner.h"
#include "engine/formats/table_shape.h"

#include <map>
#include <set>

namespace ghostwalk {

namespace {

constexpr std::array sourceNames{"source",   "from",       "u",     "src",     "tail",
                                 "start",    "origin",     "node1", "vertex1", "fromnode",
                                 "sourceid", "fromnodeid", "nodea", "von",     "quelle"};
constexpr std::array targetNames{"target",   "to",          "v",     "dst",     "dest",   "head",
                                 "end",      "destination", "node2", "vertex2", "tonode", "targetid",
                                 "tonodeid", "nodeb",       "nach",  "ziel"};

/// Better is greater. Under the right separator most rows are split, and names recur between two columns.
auto fitnessOf(std::string_view text, char separator) {
    const Rows rows = filtered(sampleRows(text, separator), std::not_fn(isRemark));
    const std::size_t width = usualWidth(rows);
    const auto split = std::ranges::count_if(rows, [](const TableRow& row) { return row.cells.size() > 1; });
    // Between blanks, "a, b" would have the name "a,".
    const bool clean = separator != ' ' || std::ranges::none_of(rows, [](const TableRow& row) {
                           return row.cells.size() > 1 &&
                                  row.cells[0].find_last_of(",;") + 1 == row.cells[0].size() &&
                                  !row.cells[0].empty();
                       });
    const bool recurs = shareNames(rows, 0, 1) || (width > 2 && shareNames(rows, 1, 2));
    const bool numbers = (width > 2 && isNumericColumn(rows, 2, true)) ||
                         (width == 2 && isNumericColumn(rows, 0) && isNumericColumn(rows, 1));
    // Where only some rows hold a tab, it is one blank among others.
    const bool stray = separator == '\t' && std::ranges::any_of(rows, [](const TableRow& row) {
                           return row.cells.size() == 1 && splitWords(row.cells.front()).size() == 3 &&
                                  NumberStyle::looksNumeric(splitWords(row.cells.front()).back());
                       });
    return std::tuple(!stray && clean && 2 * split >= sizeOf(rows) && split > 0,
                      recurs && (numbers || separator != ' ' || width == 2), numbers);
}

} // namespace

std::string headerKey(std::string_view cell) {
    std::string key = lowered(cell);
    std::erase_if(key, [](unsigned char c) { return c < 0x80 && std::isalnum(c) == 0; });
    return key;
}

std::string_view wholeLinesOf(std::string_view text) {
    constexpr std::size_t most = 1U << 20U;
    const auto end = text.size() <= most ? std::string_view::npos : text.rfind('\n', most);
    return text.substr(0, std::min(end, most));
}

Rows sampleRows(std::string_view text, char separator, std::size_t most) {
    Rows rows;
    TableRows all(wholeLinesOf(text), separator);
    try {
        for (auto row = all.next(); row && rows.size() < most; row = all.next()) {
            rows.push_back(std::move(*row));
        }
    } catch (const InputError&) {
        // An open quote is reported when the rows are read with the separator that wins.
    }
    return rows;
}

std::optional<TableRow> lastRowOf(std::string_view text, char separator) {
    text = text.substr(0, text.find_last_not_of(" \t\n,;|") + 1);
    const auto start = text.rfind('\n') + 1;
    const Rows bottom = sampleRows(text.substr(start), separator);
    if (bottom.empty()) {
        return std::nullopt;
    }
    return TableRow{bottom.front().cells,
                    1 + static_cast<int>(std::ranges::count(text.substr(0, start), '\n'))};
}

std::optional<std::size_t> findSourceColumn(const TableRow& header) {
    return findColumn(header, sourceNames);
}

std::optional<std::size_t> findTargetColumn(const TableRow& header) {
    return findColumn(header, targetNames);
}

bool namesAnEnd(const std::string& key) {
    return includes(sourceNames, key) || includes(targetNames, key);
}

std::optional<std::size_t> findNamedHeader(const Rows& rows, char separator) {
    for (std::size_t at = 0; at < std::min<std::size_t>(rows.size(), 30); ++at) {
        const TableRow& row = rows[at];
        if (row.cells.size() > 200 || std::ranges::any_of(row.cells, NumberStyle::looksNumeric)) {
            continue;
        }
        const auto source = findColumn(row, sourceNames);
        const auto target = findColumn(row, targetNames);
        // Between blanks, a remark or a title easily holds "from" and "to".
        if (!source || !target || (separator == ' ' && (isRemark(row) || std::max(*source, *target) > 2))) {
            continue;
        }
        const auto isVertex = [&](const TableRow& other) {
            return &other != &row &&
                   (includes(other.cells, row.cells[*source]) || includes(other.cells, row.cells[*target]));
        };
        // Vertices may well be called u and v, or start and end.
        if (row.cells.size() > 2 || std::ranges::none_of(rows, isVertex)) {
            return at;
        }
    }
    return std::nullopt;
}

std::size_t usualWidth(std::span<const TableRow> rows) {
    std::map<std::size_t, int> counts;
    for (const TableRow& row : rows) {
        counts[row.cells.size()] += isRemark(row) ? 0 : 1;
    }
    const auto most =
        std::max_element(counts.rbegin(), counts.rend(), [](auto a, auto b) { return a.second < b.second; });
    return most == counts.rend() ? 0 : most->first;
}

bool isNumericColumn(std::span<const TableRow> rows, std::size_t column, bool units) {
    int balance = 0;
    for (const TableRow& row : rows) {
        if (!isRemark(row) && !row.cell(column).empty()) {
            balance +=
                NumberStyle::looksNumeric(units ? quantityOf(row.cell(column)).number : row.cell(column))
                    ? 2
                    : -1;
        }
    }
    return balance > 0;
}

bool isCounter(std::span<const TableRow> rows, std::size_t column) {
    std::int64_t next = !rows.empty() && rows.front().cell(column) == "0" ? 0 : 1;
    return rows.size() > 1 && std::ranges::all_of(rows, [&](const TableRow& row) {
               return wholeNumber(row.cell(column)) == next++;
           });
}

bool allDiffer(std::span<const TableRow> rows, std::size_t column) {
    std::set<std::string> seen;
    return std::ranges::all_of(rows,
                               [&](const TableRow& row) { return seen.insert(row.cell(column)).second; });
}

bool shareNames(std::span<const TableRow> rows, std::size_t one, std::size_t other) {
    std::set<std::string> names;
    for (const TableRow& row : rows) {
        names.insert(row.cell(one));
    }
    names.erase("");
    return std::ranges::any_of(rows, [&](const TableRow& row) { return names.contains(row.cell(other)); });
}

std::optional<std::vector<std::int64_t>> wholeNumbersOf(const TableRow& row) {
    const auto numbers =
        mapped(row.cells, [](const std::string& cell) { return wholeNumber(cell).value_or(-1); });
    return includes(numbers, -1) ? std::nullopt : std::optional(numbers);
}

bool isTotalWord(const std::string& cell) {
    constexpr std::array words{"total", "totals", "sum", "grandtotal", "totalcost", "summe", "gesamt"};
    return includes(words, headerKey(cell));
}

std::string leftOutAs(const TableRow& row, std::string_view what) {
    return fmt::format("Line {} ({}) is left out as a row of {}.", row.line,
                       inQuotes(trimmed(join(row.cells, " "))), what);
}

Quantity quantityOf(const std::string& cell) {
    const auto first = cell.find_first_of("0123456789");
    if (first == std::string::npos || NumberStyle::looksNumeric(cell)) {
        return {cell};
    }
    const auto start = cell.substr(0, first).find_last_not_of("-+.") + 1;
    const auto end = cell.find_last_of("0123456789") + 1;
    const std::string before(trimmed(cell.substr(0, start)));
    const std::string after(trimmed(cell.substr(end)));
    // Before a number, anything but a currency more likely makes a name, such as n3.
    constexpr std::array currencies{"",    "$",   "€",   "£",   "¥",   "₹",   "₩",   "R$",
                                    "US$", "USD", "EUR", "GBP", "CHF", "JPY", "CAD", "AUD"};
    const std::string number = cell.substr(start, end - start);
    if (!includes(currencies, before) || after.size() > 12 || !NumberStyle::looksNumeric(number)) {
        return {cell};
    }
    constexpr std::string_view noBreakSpace = "\xC2\xA0";
    return {number, before + after.substr(after.starts_with(noBreakSpace) ? noBreakSpace.size() : 0)};
}

char chooseSeparator(std::string_view text) {
    if (lowered(text.substr(0, 4)) == "sep=" && text.size() > 4) {
        return text[4];
    }
    constexpr std::array separators{'\t', ';', ',', '|', ' '};
    for (const char separator : separators) {
        const Rows rows = sampleRows(text, separator);
        const std::string third = rows.empty() ? "" : rows.back().cell(2);
        if (findNamedHeader(rows, separator) || (third.starts_with('{') && third.ends_with('}'))) {
            return separator;
        }
    }
    const auto fitness = mapped(separators, [&](char separator) { return fitnessOf(text, separator); });
    const auto best = std::ranges::max_element(fitness);
    return std::get<0>(*best) ? separators.at(best - fitness.begin()) : ' ';
}

} // namespace ghostwalk
