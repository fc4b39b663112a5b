#pragma once

#include "engine/formats/reading.h"
#include "engine/formats/table_rows.h"

namespace ghostwalk {

/// How an edge table is laid out, as far as its first rows tell.
struct TableShape {
    char separator = ',';
    /// The line of the first edge; titles and the header stand above it.
    int firstLine = 1;
    std::size_t source = 0;
    std::size_t target = 1;
    /// The columns that are read, each with the attribute that it gives.
    std::vector<std::pair<std::size_t, std::string>> attributes;
    /// The most cells that a row may have.
    std::size_t width = 0;
    /// Whether each row ends in a Python dictionary, as NetworkX writes it.
    bool dictionaries = false;
    std::vector<std::string> notices;
    ReadingChoices choices{};
    /// Gephi's "Type", which says whether a row is directed.
    std::optional<std::size_t> direction{};
};

/// Throws InputError, or AmbiguousCost, if the text is no edge table or could be read in several ways.
TableShape inferTableShape(std::string_view text, const std::string& costColumn);
/// Heeds the options' cost and ends, and may also throw AmbiguousEnds.
TableShape inferTableShapeWith(std::string_view text, const ReadOptions& options);
/// The names or numbers of the columns, even where the user has yet to choose among them; empty if it is no
/// table.
std::vector<std::string> tableColumns(std::string_view text);

/// Whether a row is a remark: it starts with #, % or //.
bool isRemark(const TableRow& row);

} // namespace ghostwalk
