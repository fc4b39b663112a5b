#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/detail/readers.h"
#include "engine/formats/detail/scanner.h"

namespace ghostwalk {

namespace {

bool nextStatement(Scanner& in) {
    while (in.next() && in.key() == "c") {
    }
    return in.size() > 0;
}

} // namespace

/// Some files have only the two counts in place of the line "p edge".
Likeness recogniseDimacs(const Glance& glance) {
    const Monitor monitor;
    Scanner in(glance.text().substr(0, 1U << 20U), monitor);
    nextStatement(in);
    constexpr std::array kinds{"edge", "edges", "col", "sp",  "max", "min", "tw",
                               "td",   "tdp",   "ds",  "cep", "cnf", "asn"};
    if (in.key() == "p" && includes(kinds, lowered(in.word(1))) && in.size() == 4 &&
        wholeNumber(in.word(2))) {
        return Likeness::Marked;
    }
    const bool counts = in.size() == 2 && wholeNumber(in.word(0)) && wholeNumber(in.word(1));
    return counts && nextStatement(in) && in.key() == "e" && wholeNumber(in.word(1)) &&
                   wholeNumber(in.word(2))
               ? Likeness::Sure
               : Likeness::None;
}

Reading readDimacs(std::string_view text, const ReadOptions& options) {
    requireFewEnoughRows(text, mostOtherRows);
    Scanner in(text, options.monitor);
    GraphBuilder builder(options);
    builder.setListing(GraphBuilder::Listing::MaybeBothWays);
    nextStatement(in);
    const std::size_t counts = in.key() == "p" ? 2 : 0;
    if (constexpr std::array others{"max", "min", "cnf", "asn"};
        counts > 0 && includes(others, lowered(in.word(1)))) {
        in.refuse("is a DIMACS problem that is not read; “p edge” and “p sp” are");
    }
    const NumberedVertices vertices(builder, in.count(counts, "the number of vertices"), in.line());
    Tally edges = Tally::ofEdges(in, counts + 1);
    const std::int64_t announced = in.count(counts + 1, {});
    bool describesVertices = false;
    while (nextStatement(in)) {
        const std::string key = in.key();
        // PACE leaves out the letter.
        const std::size_t first = wholeNumber(key) ? 0 : 1;
        if (key == "n" || key == "v") {
            describesVertices = true;
        } else if (first == 1 && key != "e" && key != "a") {
            in.refuse("is neither an edge nor a comment");
        } else if (++edges.found > announced) {
            in.refuse(fmt::format("comes after the {} edges announced", announced));
        } else {
            in.requireAtMost(first + 3, "two vertices and a cost");
            builder.addEdge(vertices.at(in, first), vertices.at(in, first + 1), key == "a",
                            in.size() > first + 2 ? std::vector{in.field(first + 2, "cost")}
                                                  : std::vector<Field>(),
                            in.line());
        }
    }
    edges.check();
    if (describesVertices) {
        builder.notice("The lines about vertices are left out.");
    }
    return builder.finish();
}

} // namespace ghostwalk
