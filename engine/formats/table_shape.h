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
};

/// Throws InputError, or AmbiguousCost, if the text is no edge table or could be read in several ways.
TableShape inferTableShape(std::string_view text, const std::string& costColumn);

/// Whether a row is a remark: it starts with #, % or //.
bool isRemark(const TableRow& row);

} // namespace ghostwalk
