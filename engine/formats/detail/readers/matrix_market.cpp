#include "engine/base/text.h"
#include "engine/formats/detail/readers.h"
#include "engine/formats/detail/scanner.h"

namespace ghostwalk {

namespace {

void readEntries(Scanner& in, GraphBuilder& builder, const NumberedVertices& vertices, bool general,
                 bool pattern) {
    Tally entries = Tally::ofEdges(in, 2, "the number of entries");
    for (; in.next(); ++entries.found) {
        in.requireAtMost(pattern ? 2 : 3, pattern ? "a row and a column" : "a row, a column and a value");
        builder.addEdge(vertices.at(in, 0), vertices.at(in, 1), general,
                        pattern ? std::vector<Field>() : std::vector{in.field(2, "cost")}, in.line());
    }
    entries.check();
}

/// Column by column; a symmetric one from the diagonal down.
void readArray(Scanner& in, GraphBuilder& builder, int size, bool general) {
    builder.setListing(general ? GraphBuilder::Listing::Mutual : GraphBuilder::Listing::AsGiven);
    for (VertexId column = 0; column < size; ++column) {
        for (VertexId row = general ? 0 : column; row < size; ++row) {
            in.next();
            in.requireAtMost(1, "one value");
            if (const Field value = in.field(0, "cost"); row != column && !value.number().isZero()) {
                builder.addEdge(column, row, false, {value}, in.line());
            }
        }
    }
    if (in.next()) {
        in.refuse("comes after the last value of the matrix");
    }
    builder.notice("An entry of 0 is no edge.");
}

} // namespace

Reading readMatrixMarket(std::string_view text, const ReadOptions& options) {
    const std::string banner = lowered(Lines(afterComments(text)).next().value_or(""));
    const auto says = [&](std::string_view word) { return banner.find(word) != std::string::npos; };
    if (says("complex") || says("skew") || says("hermitian") || says("vector")) {
        throw InputError("a Matrix Market file must hold a real matrix, general or symmetric, to be a graph",
                         1);
    }
    Scanner in(text, options.monitor);
    GraphBuilder builder(options);
    in.next();
    const std::int64_t size = in.count(0, "the number of rows");
    if (in.count(1, "the number of columns") != size) {
        in.refuse("announces a matrix that is not square");
    }
    const NumberedVertices vertices(builder, size, in.line());
    if (says("array")) {
        readArray(in, builder, vertices.count(), !says("symmetric"));
    } else {
        requireFewEnoughRows(text, 1);
        readEntries(in, builder, vertices, !says("symmetric"), says("pattern"));
    }
    return builder.finish();
}

} // namespace ghostwalk
