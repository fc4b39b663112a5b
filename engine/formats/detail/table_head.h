#pragma once

#include "engine/formats/detail/table_sample.h"

namespace ghostwalk {

/// The top of an edge table: where its edges begin, and what stands above them.
struct TableHead {
    /// Throws InputError if the text has no rows that could be edges.
    explicit TableHead(std::string_view text);

    /// By name, or by number where there is none.
    [[nodiscard]] std::vector<std::string> columns() const;

    char separator = ',';
    /// Lines that are left out.
    Rows titles;
    std::optional<TableRow> header;
    /// Whether the header calls two columns source and target, or the like.
    bool namesEnds = false;
    /// The first rows under it, without remarks.
    Rows body;
    /// Whether each row ends in a Python dictionary, as NetworkX writes it.
    bool dictionaries = false;
    std::size_t width = 0;
};

} // namespace ghostwalk
