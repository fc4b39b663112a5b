#include "engine/formats/detail/plausibility.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/detail/scanner.h"
#include "engine/formats/table_shape.h"

#include <set>

namespace ghostwalk {

namespace {

/// Such as 51.10, -3, 2,40 or 12 km.
bool looksMeasured(const std::string& name) {
    const Quantity quantity = quantityOf(name);
    return NumberStyle::looksNumeric(quantity.number) &&
           (!wholeNumber(quantity.number) || (!quantity.unit.empty() && name.find(' ') != std::string::npos));
}

/// Whether each of `vertices` describes another vertex, and `edges` join just those.
bool describesThenJoins(std::span<const TableRow> vertices, std::span<const TableRow> edges) {
    std::set<std::string> names;
    for (const TableRow& row : vertices) {
        names.insert(row.cell(0));
    }
    const auto isName = [&](const TableRow& row, std::size_t column) {
        return names.contains(row.cell(column));
    };
    // A header may be among the edges, and a coordinate may happen to be a vertex's number.
    return vertices.size() > 2 && edges.size() > 1 && names.size() == vertices.size() &&
           4 * std::ranges::count_if(vertices, [&](const TableRow& row) { return isName(row, 1); }) <
               sizeOf(vertices) &&
           std::all_of(edges.begin() + 1, edges.end(),
                       [&](const TableRow& row) { return isName(row, 0) && isName(row, 1); });
}

} // namespace

std::optional<std::string> absurdityOf(const Instance& graph) {
    std::vector<int> degrees(graph.vertices.size());
    for (const Edge& edge : graph.edges) {
        ++degrees[edge.u];
        ++degrees[edge.v];
    }
    const auto lone = std::ranges::count_if(
        graph.edges, [&](const Edge& edge) { return degrees[edge.u] + degrees[edge.v] == 2; });
    if (lone > 2 && 2 * lone > sizeOf(graph.edges)) {
        return fmt::format("{} edges touch no other edge",
                           lone == sizeOf(graph.edges)
                               ? fmt::format("all {}", lone)
                               : fmt::format("{} of its {}", lone, graph.edges.size()));
    }
    // A vertex may well be called 1.2, but then it is not one of many with a single edge.
    const auto measured = filtered(indices(sizeOf(degrees)), [&](VertexId vertex) {
        return degrees[vertex] == 1 && looksMeasured(graph.vertices[vertex].name);
    });
    if (measured.size() > 2 && 3 * measured.size() > degrees.size() &&
        2 * std::ranges::count_if(graph.vertices, looksMeasured, &Vertex::name) < 3 * sizeOf(measured)) {
        return fmt::format("vertices have names like {} and {}, which look like measurements",
                           inQuotes(graph.vertices[measured[0]].name),
                           inQuotes(graph.vertices[measured[1]].name));
    }
    return std::nullopt;
}

std::optional<int> secondTableLine(const Glance& glance) {
    Rows rows = sampleRows(glance.text(), chooseSeparator(glance.text()), mostOtherRows);
    std::erase_if(rows, [](const TableRow& row) { return isRemark(row) || row.cells.size() < 2; });
    // A first row of two numbers counts the others.
    const std::size_t first =
        !rows.empty() && rows.front().cells.size() == 2 && wholeNumbersOf(rows.front()) ? 1 : 0;
    const auto all = std::span<const TableRow>(rows).subspan(first);
    constexpr int mostTries = 20;
    for (int at = 1, tries = 0; at < sizeOf(all) && tries < mostTries; ++at) {
        const bool gap = all[at].line - all[at - 1].line > 1;
        if (gap ||
            NumberStyle::looksNumeric(all[at].cell(1)) != NumberStyle::looksNumeric(all[at - 1].cell(1))) {
            ++tries;
            if (describesThenJoins(all.first(at), all.subspan(at)) ||
                describesThenJoins(all.subspan(at), all.first(at))) {
                return all[at].line;
            }
        }
    }
    return std::nullopt;
}

} // namespace ghostwalk
