#pragma once

#include "engine/formats/table_rows.h"

#include <cstdint>
#include <span>

namespace ghostwalk {

// Questions about the first rows of delimited text.

using Rows = std::vector<TableRow>;

/// The first megabyte or so, up to the end of a line.
std::string_view wholeLinesOf(std::string_view text);
/// The first ones, with their remarks.
Rows sampleRows(std::string_view text, char separator, std::size_t most = 200);
std::optional<TableRow> lastRowOf(std::string_view text, char separator);
/// The one under which the rows look most like a table.
char chooseSeparator(std::string_view text);

/// "Node 1", "node_1" and "# node1" are one name.
std::string headerKey(std::string_view cell);
/// The first of these keys that a column has.
template <class Names>
std::optional<std::size_t> findColumn(const TableRow& header, const Names& names) {
    for (const auto& name : names) {
        for (std::size_t column = 0; column < header.cells.size(); ++column) {
            if (headerKey(header.cells[column]) == name) {
                return column;
            }
        }
    }
    return std::nullopt;
}

std::optional<std::size_t> findSourceColumn(const TableRow& header);
std::optional<std::size_t> findTargetColumn(const TableRow& header);
/// Whether a column's key is a known name for either end.
bool namesAnEnd(const std::string& key);
/// A row that names a source and a target column, with no edge above it.
std::optional<std::size_t> findNamedHeader(const Rows& rows, char separator);

/// The commonest number of cells in a row.
std::size_t usualWidth(std::span<const TableRow> rows);
/// Whether it has mostly numbers; with `units`, such as "3 km" count.
bool isNumericColumn(std::span<const TableRow> rows, std::size_t column, bool units = false);
/// Whether it runs 1, 2, 3, … or 0, 1, 2, ….
bool isCounter(std::span<const TableRow> rows, std::size_t column);
bool allDiffer(std::span<const TableRow> rows, std::size_t column);
/// Whether a cell of one column comes up in the other too, as the ends of edges do.
bool shareNames(std::span<const TableRow> rows, std::size_t one, std::size_t other);
/// Nothing unless every cell is one.
std::optional<std::vector<std::int64_t>> wholeNumbersOf(const TableRow& row);

bool isTotalWord(const std::string& cell);
/// The notice for a row of units or of totals.
std::string leftOutAs(const TableRow& row, std::string_view what);

/// A cell such as "3 km" or "$3". Any other cell is all `number`.
struct Quantity {
    std::string number;
    std::string unit{};
};
Quantity quantityOf(const std::string& cell);

} // namespace ghostwalk
