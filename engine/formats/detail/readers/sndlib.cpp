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

Reading readNetwork(std::string_view wide, const ReadOptions& options) {
    Scanner in(wide, options.monitor);
    GraphBuilder builder(options);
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
    return builder.finish();
}

bool isFree(const Reading& reading) {
    return std::ranges::all_of(reading.instance.edges, &Rational::isZero, &Edge::cost);
}

} // namespace

Reading readSndlib(std::string_view text, const ReadOptions& options) {
    const std::string wide = spaced(text);
    if (!options.costAttribute.empty()) {
        return readNetwork(wide, options);
    }
    Reading reading = readNetwork(wide, {"setup_cost", options.monitor});
    std::string cost = isFree(reading) ? "set-up cost, which is 0 throughout" : "set-up cost";
    for (const auto& [name, words] :
         {std::pair("routing_cost", "routing cost"), {"module_cost", "first module’s cost"}}) {
        if (isFree(reading) && includes(reading.choices.costs, name)) {
            if (Reading other = readNetwork(wide, {name, options.monitor}); !isFree(other)) {
                reading = std::move(other);
                cost = fmt::format("{}, as all set-up costs are 0", words);
            }
        }
    }
    reading.notices.push_back(
        fmt::format("Each link costs its {}; capacities and demands are left out.", cost));
    if (isFree(reading) && includes(reading.choices.costs, "distance")) {
        reading.possibleCosts = {"distance"};
    }
    return reading;
}

} // namespace ghostwalk
