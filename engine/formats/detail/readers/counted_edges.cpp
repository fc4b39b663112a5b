#include "engine/base/containers.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/formats/detail/readers.h"
#include "engine/formats/detail/scanner.h"
#include "engine/formats/table_shape.h"

#include <set>

namespace ghostwalk {

namespace {

/// What the numbers above the edges announce: "n m", "n m" and one more, "n n m", n and m on a line each, or
/// only one of the two.
struct Counts {
    std::int64_t vertices = 0;
    std::optional<std::int64_t> edges{};
    /// How many rows they take.
    int rows = 1;
    bool spare = false;

    static std::optional<Counts> of(const Rows& sample, std::int64_t rowCount) {
        const auto first = sample.size() < 2 ? std::nullopt : wholeNumbersOf(sample.front());
        if (!first || first->size() > 3) {
            return std::nullopt;
        }
        const std::vector<std::int64_t>& numbers = *first;
        if (numbers.size() == 3 && numbers[0] == numbers[1] && numbers[2] == rowCount - 1) {
            return Counts{numbers[0], numbers[2]};
        }
        if (numbers.size() > 1) {
            return Counts{numbers[0], numbers[1], 1, numbers.size() == 3};
        }
        const auto second = wholeNumbersOf(sample[1]);
        return second && second->size() == 1 ? Counts{numbers[0], second->front(), 2} : Counts{numbers[0]};
    }
};

class CountedReader {
public:
    CountedReader(std::string_view text, const ReadOptions& options)
        : text_(text), separator_(chooseSeparator(text)), numbers_(separator_), builder_(options) {}

    Reading read() {
        const Rows sample = filtered(sampleRows(text_, separator_), std::not_fn(isRemark));
        const std::int64_t rowCount = countRows(text_);
        const auto counts = Counts::of(sample, rowCount);
        const int line = sample.empty() ? 0 : sample.front().line;
        if (!counts) {
            throw InputError("the first line does not give the numbers of vertices and edges", line);
        }
        const std::int64_t edges = counts->edges.value_or(rowCount - 1);
        GraphBuilder::requireVertexCount(counts->edges ? counts->vertices : 0, line);
        GraphBuilder::requireEdgeCount(edges, line);
        requireFewEnoughRows(text_, mostOtherRows);
        const std::int64_t listed = forEachRow(*counts, edges, [&](const TableRow& row) { survey(row); });
        if (listed != edges || (!rest_.empty() && wholeNumber(rest_.front()) != sizeOf(rest_) - 1)) {
            throw InputError(fmt::format("the count line announces {}, but {} follow", counted(edges, "edge"),
                                         counted(rowCount - counts->rows, "row")),
                             line);
        }
        makeVertices(*counts, edges, line);
        builder_.setListing(GraphBuilder::Listing::MaybeBothWays);
        forEachRow(*counts, edges, [&](const TableRow& row) {
            const VertexId source = builder_.vertex(row.cells[0], row.line);
            builder_.addEdge(source, builder_.vertex(row.cells[1], row.line), false,
                             {{"cost", numbers_.normalise(row.cell(2), row.line), row.line}}, row.line);
        });
        // OR-Library's Steiner files end with the number of terminals and their list.
        for (std::size_t at = 1; at < rest_.size(); ++at) {
            builder_.describeVertex(builder_.vertex(rest_[at], line), {{"terminal", "true"}});
        }
        if (counts->spare) {
            builder_.notice("The third number of the count line is left out.");
        }
        return builder_.finish();
    }

private:
    /// Returns how many edges there were, and keeps the cells that follow them.
    template <class Use>
    std::int64_t forEachRow(const Counts& counts, std::int64_t edges, Use use) {
        std::int64_t at = -counts.rows;
        rest_.clear();
        for (TableRows rows(text_, separator_); const auto row = rows.next();) {
            if (isRemark(*row) || at++ < 0) {
                continue;
            }
            at <= edges ? use(*row) : append(rest_, row->cells);
            if (at == edges + 1 && row->cells.size() > 1) {
                return at;
            }
        }
        return std::min(at, edges);
    }

    void survey(const TableRow& row) {
        if (row.cells.size() < 2 || row.cells.size() > 3 || row.cells[0].empty() || row.cells[1].empty()) {
            throw InputError(fmt::format("the row {} is not two vertices and perhaps a cost",
                                         inQuotes(join(row.cells, " "))),
                             row.line);
        }
        for (const std::size_t end : {0, 1}) {
            if (names_.insert(row.cells[end]).second) {
                GraphBuilder::requireVertexCount(sizeOf(names_), row.line);
            }
        }
        numbers_.learnFrom(row.cell(2), row.line);
    }

    void makeVertices(const Counts& counts, std::int64_t edges, int line) {
        const int first = names_.contains("0") ? 0 : 1;
        const bool numbered = std::ranges::all_of(names_, [&](const std::string& name) {
            const auto number = wholeNumber(name);
            return number && std::to_string(*number) == name && *number < counts.vertices + first;
        });
        if (!counts.edges && counts.vertices == edges) {
            return;
        }
        if (numbered) {
            NumberedVertices(builder_, counts.vertices, line, first);
        } else if (sizeOf(names_) != counts.vertices) {
            throw InputError(
                fmt::format(
                    "the count line announces {} vertices, but the rows name {}, not all within that range",
                    counts.vertices, names_.size()),
                line);
        }
    }

    std::string_view text_;
    char separator_;
    NumberStyle numbers_;
    GraphBuilder builder_;
    std::set<std::string> names_;
    std::vector<std::string> rest_;
};

} // namespace

Likeness recogniseCountedEdges(const Glance& glance) {
    const auto counts = Counts::of(glance.rows(), glance.rowCount());
    if (!counts || sizeOf(glance.rows()) <= counts->rows) {
        return Likeness::None;
    }
    const TableRow& first = glance.rows().front();
    const auto body = std::span(glance.rows()).subspan(counts->rows);
    const std::size_t width = body.front().cells.size();
    std::set<std::string> names;
    for (const TableRow& row :
         body.first(std::clamp<std::int64_t>(counts->edges.value_or(sizeOf(body)), 1, sizeOf(body)))) {
        names.insert({row.cell(0), row.cell(1)});
    }
    const bool inRange =
        sizeOf(names) == counts->vertices || std::ranges::all_of(names, [&](const std::string& name) {
            return wholeNumber(name).value_or(limits::copies) <= counts->vertices;
        });
    if (width < 2 || width > 3) {
        return Likeness::None;
    }
    if (!counts->edges) {
        const bool agrees = counts->vertices == glance.rowCount() - 1 ||
                            (inRange && counts->vertices <= 2 * glance.rowCount());
        return agrees ? Likeness::Possible : Likeness::None;
    }
    if (first.cells.size() != width) {
        return inRange || counts->edges == glance.rowCount() - counts->rows ? Likeness::Sure : Likeness::None;
    }
    if (counts->edges != glance.rowCount() - 1 || !inRange) {
        return Likeness::None;
    }
    // The first row would also do as an edge, unless it is a loop or leads to a vertex that no other row has.
    const bool strange = first.cell(0) == first.cell(1) ||
                         (*counts->edges > counts->vertices && !names.contains(first.cell(1)));
    return strange ? Likeness::Sure : Likeness::Possible;
}

Reading readCountedEdges(std::string_view text, const ReadOptions& options) {
    return CountedReader(text, options).read();
}

} // namespace ghostwalk
