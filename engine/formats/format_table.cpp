#include "engine/formats/format_table.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/detail/readers.h"

namespace ghostwalk {

const std::vector<FormatRow>& formatTable() {
    using enum Format;
    static const std::vector<FormatRow> table{
        {Dot, "dot", "DOT", {"dot", "gv"}, recogniseDot, readDot, false},
        {Graphml, "graphml", "GraphML", {"graphml", "xml"}, recogniseGraphml, readGraphml, false},
        {Gml, "gml", "GML", {"gml"}, recogniseGml, readGml, false},
        {Trace, "trace", "a saved run", {"json"}, recogniseTrace, nullptr, false},
        {NodeLink, "node-link", "node-link JSON", {"json"}, recogniseNodeLink, readNodeLink},
        {Tsplib, "tsplib", "TSPLIB", {"tsp", "hcp"}, recogniseTsplib, readTsplib, false},
        {Stp, "stp", "STP", {"stp", "gr"}, recogniseStp, readStp, false},
        {MatrixMarket, "matrix-market", "Matrix Market", {"mtx"}, recogniseMatrixMarket, readMatrixMarket},
        {Sndlib, "sndlib", "SNDlib’s native form", {"txt"}, recogniseSndlib, readSndlib},
        {Pajek, "pajek", "Pajek", {"net", "paj"}, recognisePajek, readPajek},
        {Dimacs, "dimacs", "DIMACS", {"col", "clq", "dimacs", "gr"}, recogniseDimacs, readDimacs},
        {Graph6, "graph6", "graph6 or sparse6", {"g6", "s6"}, recogniseGraph6, readGraph6},
        {Table,
         "table",
         "a table of edges",
         {"csv", "tsv", "txt", "edgelist", "edges"},
         recogniseTable,
         readTable,
         false},
        {Metis, "metis", "METIS", {"graph", "metis"}, recogniseMetis, readMetis},
        {CountedEdges,
         "counted",
         "edges under a count line",
         {"txt"},
         recogniseCountedEdges,
         readCountedEdges},
        {Matrix, "matrix", "a matrix", {"csv", "tsv", "txt", "mat"}, recogniseMatrix, readMatrix},
        {AdjacencyList,
         "adjacency",
         "adjacency lists",
         {"adjlist", "adj", "lst", "txt"},
         recogniseAdjacencyList,
         readAdjacencyList},
        {Points, "points", "a list of points", {"csv", "tsv", "txt", "xy"}, recognisePoints, readPoints}};
    return table;
}

const FormatRow& rowOf(Format format) {
    return *std::ranges::find(formatTable(), format, &FormatRow::format);
}

Format parseFormat(std::string_view keyword) {
    const std::string name = lowered(keyword);
    const auto found =
        std::ranges::find(formatTable(), name == "sparse6" ? "graph6" : name, &FormatRow::keyword);
    if (found == formatTable().end()) {
        throw InputError(
            fmt::format("there is no format {}; the formats are {}", inQuotes(keyword), formatKeywords()));
    }
    return found->format;
}

std::string formatKeywords() {
    return join(mapped(formatTable(), [](const FormatRow& row) { return std::string(row.keyword); }), ", ");
}

} // namespace ghostwalk
