#include "engine/formats/detail/neighbour_rows.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/detail/python_values.h"
#include "engine/formats/detail/spreadsheet_text.h"
#include "engine/formats/graph_builder.h"
#include "engine/formats/table_shape.h"

namespace ghostwalk {

namespace {

bool holdsNumber(const std::string& cell) {
    return NumberStyle::looksNumeric(quantityOf(cell).number);
}

/// Titles and headers.
std::size_t rowsAbove(const Rows& rows) {
    const auto first =
        std::ranges::find_if(rows, [](const TableRow& row) { return holdsNumber(row.cell(2)); });
    auto count = static_cast<std::size_t>(first - rows.begin());
    // A vertex that lists no neighbours looks like a title, but some other row names it.
    while (count > 0 && rows[count - 1].cells.size() == 1 &&
           std::any_of(first, rows.end(),
                       [&](const TableRow& row) { return includes(row.cells, rows[count - 1].cells[0]); })) {
        --count;
    }
    return count;
}

} // namespace

bool hasNeighbourRows(const Rows& rows) {
    const auto body = std::span(rows).subspan(rowsAbove(rows));
    std::set<std::string> firstNames;
    std::vector<std::string> furtherNames;
    int fitting = 0;
    for (const TableRow& row : body) {
        bool fits = row.cells.size() % 2 == 1;
        for (std::size_t at = 1; at < row.cells.size(); at += 2) {
            fits = fits && !NumberStyle::looksNumeric(row.cells[at]) && holdsNumber(row.cell(at + 1));
            if (at > 1 && !row.cells[at].empty() && !NumberStyle::looksNumeric(row.cells[at])) {
                furtherNames.push_back(row.cells[at]);
            }
        }
        firstNames.insert({row.cell(0), row.cell(1)});
        fitting += fits ? 1 : 0;
    }
    // A table of edges with a column of owners and one of years has the same shape, but no owner is a vertex.
    const auto known = std::ranges::count_if(
        furtherNames, [&](const std::string& name) { return firstNames.contains(name); });
    return 2 * fitting > sizeOf(body) && known > 0 && 2 * known >= sizeOf(furtherNames) && allDiffer(body, 0);
}

Reading readNeighbourRows(std::string_view text, char separator, const ReadOptions& options) {
    const std::size_t above = rowsAbove(filtered(sampleRows(text, separator), std::not_fn(isRemark)));
    const auto forEachRow = [&](const std::function<void(const TableRow&)>& use) {
        std::size_t at = 0;
        for (TableRows rows(text, separator); const auto row = rows.next();) {
            options.monitor.check();
            if (!isRemark(*row) && at++ >= above) {
                use(*row);
            }
        }
    };
    GraphBuilder builder(options);
    builder.setListing(GraphBuilder::Listing::OnceOrMutual);
    const auto vertexIn = [&](const TableRow& row, std::size_t at) {
        return builder.vertex(unwrapped(unguarded(row.cells[at])), row.line);
    };
    NumberStyle numbers(separator);
    std::set<std::string> units;
    forEachRow([&](const TableRow& row) {
        vertexIn(row, 0);
        for (std::size_t at = 1; at < row.cells.size(); at += 2) {
            const Quantity cost = quantityOf(row.cell(at + 1));
            units.insert(cost.unit);
            if (row.cells[at].empty() || !holdsNumber(row.cell(at + 1)) || units.size() > 1) {
                throw InputError(
                    fmt::format("the other rows give each neighbour and then its cost, in one unit, but "
                                "here {} is followed by {}",
                                inQuotes(row.cells[at]), inQuotes(row.cell(at + 1))),
                    row.line);
            }
            numbers.learnFrom(cost.number, row.line);
        }
    });
    forEachRow([&](const TableRow& row) {
        for (std::size_t at = 1; at < row.cells.size(); at += 2) {
            builder.addEdge(
                vertexIn(row, 0), vertexIn(row, at), false,
                {{"cost", numbers.normalise(quantityOf(row.cells[at + 1]).number, row.line), row.line}},
                row.line);
        }
    });
    builder.notice("Each row is read as a vertex, and then its neighbours with their costs.");
    if (above > 0) {
        builder.notice(fmt::format(
            "{} left out.", counted(static_cast<int>(above), "line above them is", "lines above them are")));
    }
    return builder.finish();
}

} // namespace ghostwalk
