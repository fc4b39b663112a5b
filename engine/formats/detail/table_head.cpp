#include "engine/formats/detail/table_head.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/detail/scanner.h"
#include "engine/formats/fields.h"
#include "engine/formats/format_table.h"
#include "engine/formats/table_shape.h"

namespace ghostwalk {

namespace {

[[noreturn]] void refuseAsNoGraph(int line) {
    throw InputError(
        fmt::format("this is not a graph in any format that Ghostwalk reads: {}", formatKeywords()), line);
}

/// Whether a row has the vertices of the others: its first cell, or most of its cells.
bool belongs(const TableRow& row, const Rows& rows) {
    const auto isVertex = [&](const std::string& cell) {
        return std::ranges::any_of(rows, [&](const TableRow& other) {
            return &other != &row && other.cells.size() > 1 &&
                   (other.cells[0] == cell || other.cells[1] == cell);
        });
    };
    return isVertex(row.cell(0)) ||
           (row.cells.size() < 200 && 2 * std::ranges::count_if(row.cells, isVertex) > sizeOf(row.cells));
}

/// A first row like the others is still a header if its cells come up nowhere else, while theirs do.
bool standsApart(const Rows& rows, std::size_t at, std::string_view text, char separator) {
    const TableRow& first = rows[at];
    const auto rest = std::span(rows).subspan(at + 1);
    const bool numbered =
        NumberStyle::looksNumeric(first.cell(0)) || NumberStyle::looksNumeric(first.cell(1));
    // pandas numbers the columns that have no names.
    const bool pandas = first.cell(0) == "0" && first.cell(1) == "1" &&
                        first.cell(2) == (first.cells.size() > 2 ? "2" : "") && !isNumericColumn(rest, 0);
    if (rest.size() < 2 ||
        (!pandas && (numbered || NumberStyle::looksNumeric(quantityOf(first.cells.back()).number))) ||
        belongs(first, rows) ||
        (allDiffer(rest, 0) && allDiffer(rest, 1) && !shareNames(rest, 0, 1) && !shareNames(rest, 1, 2) &&
         !isNumericColumn(rest, 0))) {
        return false;
    }
    requireFewEnoughRows(text, mostOtherRows);
    for (TableRows all(text, separator); const auto row = all.next();) {
        if (row->line > first.line &&
            (includes(row->cells, first.cell(0)) || includes(row->cells, first.cell(1)))) {
            return pandas;
        }
    }
    return true;
}

/// R quotes its header, and leaves out the cell above its row numbers.
bool lacksCorner(const TableRow& header, std::span<const TableRow> body, std::string_view text) {
    Lines lines(text);
    auto line = lines.next();
    while (line && lines.number() < header.line) {
        line = lines.next();
    }
    return line && line->starts_with('"') && usualWidth(body) == header.cells.size() + 1 &&
           allDiffer(body, 0) && isNumericColumn(body, 0);
}

/// The last row above `edge` that is all words and can name every column, if the rows between could be edges.
std::optional<std::size_t> findWordsAbove(const Rows& rows, std::size_t edge, char separator) {
    const std::size_t width = usualWidth(rows);
    for (std::size_t at = edge; at-- > 0;) {
        const TableRow& row = rows[at];
        if (std::ranges::none_of(row.cells, NumberStyle::looksNumeric)) {
            // Between blanks, a longer row is a sentence.
            const bool names = separator == ' ' ? row.cells.size() == width : row.cells.size() >= width;
            return names && (at + 1 < edge || row.cells.size() > width) ? std::optional(at) : std::nullopt;
        }
        if (row.cells.size() != width) {
            break;
        }
    }
    return std::nullopt;
}

/// The index of the first edge, and whether the row above it is a header.
std::pair<std::size_t, bool> findFirstEdge(const Rows& rows, const TableHead& head, std::string_view text) {
    const std::size_t width = usualWidth(rows);
    const auto columns = indices(static_cast<int>(std::min<std::size_t>(width, 50)));
    const auto cost = std::ranges::find_if(
        columns, [&](int column) { return column > 1 && isNumericColumn(rows, column, true); });
    const auto first = std::ranges::find_if(rows, [&](const TableRow& row) {
        const bool alike =
            cost != columns.end()
                ? NumberStyle::looksNumeric(quantityOf(row.cell(*cost)).number)
                : row.cells.size() == width || (head.dictionaries && row.cell(2).starts_with('{'));
        return !row.cell(0).empty() && !row.cell(1).empty() && (alike || belongs(row, rows));
    });
    if (width < 2 || first == rows.end()) {
        refuseAsNoGraph(rows.empty() ? 0 : rows.front().line);
    }
    const auto at = static_cast<std::size_t>(first - rows.begin());
    if (const auto header = findWordsAbove(rows, at, head.separator)) {
        return {*header + 1, true};
    }
    const auto rest = std::span(rows).subspan(at);
    if (at > 0 && (rows[at - 1].cells.size() == width || lacksCorner(rows[at - 1], rest, text)) &&
        !wholeNumbersOf(rows[at - 1])) {
        // A row of units may stand between the header and the edges.
        const bool units =
            at > 1 && rows[at - 2].cells.size() == width &&
            (rows[at - 1].cell(1).empty() || findColumn(rows[at - 2], std::array{"cost", "weight"}));
        return {units ? at - 1 : at, true};
    }
    return !head.dictionaries && standsApart(rows, at, text, head.separator) ? std::pair(at + 1, true)
                                                                             : std::pair(at, false);
}

} // namespace

TableHead::TableHead(std::string_view text) : separator(chooseSeparator(text)) {
    Rows rows = sampleRows(text, separator);
    std::size_t first = 0;
    bool headed = true;
    if (const auto named = findNamedHeader(rows, separator)) {
        namesEnds = true;
        first = *named + 1;
    } else {
        std::erase_if(rows, isRemark);
        dictionaries = !rows.empty() && rows.back().cell(2).starts_with('{');
        std::tie(first, headed) = findFirstEdge(rows, *this, text);
    }
    const auto above = rows.begin() + static_cast<std::ptrdiff_t>(first);
    titles = filtered(Rows(rows.begin(), above - (headed ? 1 : 0)), [](const TableRow& row) {
        return !isRemark(row) && !lowered(row.cell(0)).starts_with("sep=");
    });
    body = filtered(Rows(above, rows.end()), std::not_fn(isRemark));
    if (headed) {
        header = rows[first - 1];
        if (lacksCorner(*header, body, text)) {
            header->cells.insert(header->cells.begin(), "");
        }
    }
    width = header ? header->cells.size() : usualWidth(body);
    if (width < 2) {
        refuseAsNoGraph(rows.front().line);
    }
    if (header && dictionaries) {
        // The dictionaries name their own attributes, so only the ends are columns.
        header->cells.resize(2);
    }
    if (!header && titles.size() > body.size()) {
        refuseAsNoGraph(titles.front().line);
    }
}

std::vector<std::string> TableHead::columns() const {
    return mapped(indices(static_cast<int>(dictionaries ? 2 : width)), [&](int column) {
        if (!header) {
            return std::to_string(column + 1);
        }
        return header->cell(column).empty() ? fmt::format("column {}", column + 1) : header->cell(column);
    });
}

} // namespace ghostwalk
