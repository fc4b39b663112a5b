#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/detail/readers.h"
#include "engine/formats/detail/scanner.h"

namespace ghostwalk {

namespace {

/// With blanks round the parentheses, which the format does not ask for.
std::string spaced(std::string_view text) {
    std::string wide;
    for (const char c : text) {
        if (c == '(' || c == ')') {
            wide += {' ', c, ' '};
        } else {
            wide += c;
        }
    }
    return wide;
}

/// id ( longitude latitude ). Some networks have pixels there.
void readNode(const Scanner& in, GraphBuilder& builder, bool& onEarth) {
    const VertexId vertex = builder.declareVertex(std::string(in.word(0)), in.line());
    if (in.size() > 1) {
        const std::vector<Field> place{in.field(2, "x"), in.field(3, "y")};
        onEarth = onEarth && std::abs(place[0].real()) <= 180 && std::abs(place[1].real()) <= 90;
        builder.describeVertex(vertex, place);
    }
}

/// id ( source target ) capacity its-cost routing-cost set-up-cost ( capacity cost … )
void readLink(const Scanner& in, GraphBuilder& builder) {
    if (in.word(1) != "(" || in.word(4) != ")" || in.word(9) != "(" || in.word(in.size() - 1) != ")") {
        in.refuse("is not a link, which has a name, two ends, four numbers and its modules");
    }
    std::vector<Field> fields{in.field(8, "setup_cost"), in.field(7, "routing_cost")};
    if (in.size() > 12) {
        fields.push_back(in.field(11, "module_cost"));
    }
    const VertexId source = builder.vertex(std::string(in.word(2)), in.line());
    builder.addEdge(source, builder.vertex(std::string(in.word(3)), in.line()), false, fields, in.line());
}

} // namespace

Reading readSndlib(std::string_view text, const ReadOptions& options) {
    const std::string wide = spaced(text);
    Scanner in(wide, options.monitor);
    const ReadOptions costed{options.costAttribute.empty() ? "setup_cost" : options.costAttribute,
                             options.monitor};
    GraphBuilder builder(costed);
    std::string section;
    std::ptrdiff_t depth = 0;
    bool onEarth = true;
    while (in.next()) {
        if (depth == 0 && in.text().starts_with('?')) {
            continue;
        }
        if (depth == 0 && in.word(1) != "(") {
            in.refuse("stands outside any section");
        }
        if (depth == 0) {
            section = in.key();
        } else if (section == "nodes" && in.text() != ")") {
            readNode(in, builder, onEarth);
        } else if (section == "links" && in.text() != ")") {
            readLink(in, builder);
        }
        depth += std::ranges::count(in.text(), '(') - std::ranges::count(in.text(), ')');
    }
    if (depth != 0) {
        throw InputError(
            fmt::format("the section {} is not closed; is the file cut short?", inQuotes(section)),
            in.line());
    }
    builder.setGeographic(onEarth);
    Reading reading = builder.finish();
    if (options.costAttribute.empty()) {
        const bool free = std::ranges::all_of(reading.instance.edges, &Rational::isZero, &Edge::cost);
        reading.notices.push_back(
            fmt::format("Each link costs its set-up cost{}; capacities and demands are left out.",
                        free ? ", which is 0 throughout" : ""));
        reading.possibleCosts = filtered(reading.choices.costs, [&](const std::string& name) {
            return free && name != costed.costAttribute;
        });
    }
    return reading;
}

} // namespace ghostwalk
