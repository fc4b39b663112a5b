#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/detail/readers.h"
#include "engine/formats/detail/scanner.h"

namespace ghostwalk {

namespace {

/// What the third and fourth numbers of the first line say about the others.
struct MetisForm {
    /// The sizes and weights of the vertex, before its neighbours.
    std::int64_t ownWords = 0;
    bool weighted = false;

    static std::optional<MetisForm> of(std::int64_t code, std::int64_t constraints) {
        constexpr std::array codes{0, 1, 10, 11, 100, 101, 110, 111};
        if (!includes(codes, code)) {
            return std::nullopt;
        }
        // METIS itself takes 0 constraints for 1.
        return MetisForm{code / 100 + code / 10 % 10 * std::max<std::int64_t>(constraints, 1),
                         code % 10 == 1};
    }
};

} // namespace

Likeness recogniseMetis(const Glance& glance) {
    const Rows& rows = glance.rows();
    const auto header = rows.size() < 2 ? std::nullopt : wholeNumbersOf(rows.front());
    if (!header || header->size() < 2 || header->size() > 4) {
        return Likeness::None;
    }
    const auto form = MetisForm::of(header->size() > 2 ? (*header)[2] : 0,
                                    header->size() > 3 ? std::min<std::int64_t>((*header)[3], 1'000) : 1);
    const std::int64_t n = (*header)[0];
    const std::int64_t m = (*header)[1];
    if (!form) {
        return Likeness::None;
    }
    const auto body = std::span(rows).subspan(1);
    const bool likeAnEdge = n != m && std::ranges::all_of(body, [&](const TableRow& row) {
                                return row.cells.size() == header->size();
                            });
    if (glance.rowCount() <= n + 1 &&
        countWords(glance.text()) == sizeOf(*header) + n * form->ownWords + m * (form->weighted ? 4 : 2) &&
        (!likeAnEdge || glance.fits(readMetis))) {
        return Likeness::Sure;
    }
    const bool inRange = std::ranges::all_of(body, [&](const TableRow& row) {
        const auto first = wholeNumber(row.cell(form->ownWords));
        return sizeOf(row.cells) <= form->ownWords || (first && *first <= n);
    });
    if (!inRange) {
        return Likeness::None;
    }
    // Rows of many lengths, one for each vertex, are no table; so METIS must say what is wrong with them.
    const bool ragged = std::ranges::any_of(
        body, [&](const TableRow& row) { return row.cells.size() != body.front().cells.size(); });
    return ragged && glance.rowCount() == n + 1 && usualWidth(rows) > 3 ? Likeness::Sure : Likeness::Faint;
}

Reading readMetis(std::string_view text, const ReadOptions& options) {
    Scanner in(text, options.monitor);
    GraphBuilder builder(options);
    builder.setListing(GraphBuilder::Listing::Mutual);
    in.next();
    in.requireAtMost(4, "the four numbers that begin a METIS file");
    const NumberedVertices vertices(builder, in.count(0, "the number of vertices"), in.line());
    Tally edges = Tally::ofEdges(in, 1);
    const auto form = MetisForm::of(in.size() > 2 ? in.count(2, "the format") : 0,
                                    in.size() > 3 ? in.count(3, "the number of weights") : 1);
    if (!form) {
        in.field(2, "the format").refuse("is not three digits that are 0 or 1");
    }
    const std::size_t stride = form->weighted ? 2 : 1;
    GraphBuilder::requireEdgeCount(
        (countWords(text) - sizeOf(in) - vertices.count() * form->ownWords) / (form->weighted ? 4 : 2), 0);
    // A blank line is a vertex without neighbours, unless every vertex has a line without that.
    const bool blanksCount = countRows(text) <= vertices.count();
    VertexId vertex = 0;
    for (; in.next(); ++vertex) {
        vertex += blanksCount ? in.blanksBefore() : 0;
        if (vertex >= vertices.count()) {
            in.refuse(fmt::format("comes after the lines of all {} vertices", vertices.count()));
        }
        for (auto at = static_cast<std::size_t>(form->ownWords); at < in.size(); at += stride) {
            builder.addEdge(vertex, vertices.at(in, at), false,
                            form->weighted ? std::vector{in.field(at + 1, "cost")} : std::vector<Field>(),
                            in.line());
        }
    }
    if (vertex + in.blanksBefore() + 1 < vertices.count()) {
        throw InputError(fmt::format("the file ends after {} of its {} vertices", vertex, vertices.count()),
                         in.line());
    }
    if (form->ownWords > 0) {
        builder.notice("The weights of the vertices are left out.");
    }
    Reading reading = builder.finish();
    edges.found = sizeOf(reading.instance.edges);
    edges.check();
    return reading;
}

} // namespace ghostwalk
