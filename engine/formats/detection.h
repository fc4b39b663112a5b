#pragma once

#include <string_view>

namespace ghostwalk {

enum class Format {
    Dot,
    Tsplib,
    Stp,
    Gml,
    Graphml,
    Table,
    Trace,
    Metis,
    Dimacs,
    MatrixMarket,
    Sndlib,
    Pajek,
    NodeLink,
    Graph6,
    AdjacencyList,
    Matrix,
    CountedEdges,
    Points
};

/// The format in which a file would be read. Throws InputError for known formats that are not read, and
/// AmbiguousFormat if the text is a different graph in each of several.
Format detectFormat(std::string_view text, std::string_view fileName);

} // namespace ghostwalk
