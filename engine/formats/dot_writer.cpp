#include "engine/formats/dot_writer.h"

#include "engine/base/containers.h"
#include "engine/base/detail/unicode.h"
#include "engine/base/text.h"
#include "engine/formats/detail/entities.h"

namespace ghostwalk {

namespace {

std::string dotString(std::string_view text) {
    // Graphviz's scanner takes no string longer than its buffer, but it joins pieces.
    constexpr std::size_t longestPiece = 4000;
    std::string quoted = "\"";
    std::size_t pieceStart = 0;
    for (const char c : text) {
        if (quoted.size() - pieceStart > longestPiece && !continuesCharacter(c)) {
            quoted += "\" + \"";
            pieceStart = quoted.size();
        }
        if (c == '"' || c == '\\' || c == '\n') {
            quoted += '\\';
        }
        quoted += c == '\n' ? 'n' : c;
    }
    return quoted + '"';
}

std::string dotName(std::string_view name) {
    constexpr std::array keywords{"node", "edge", "graph", "digraph", "subgraph", "strict"};
    const auto isDigit = [](char c) { return c >= '0' && c <= '9'; };
    const auto isPlain = [&](char c) {
        return isDigit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
    };
    const bool bare =
        !name.empty() && name.size() < 100 && !includes(keywords, lowered(name)) &&
        (isDigit(name.front()) ? std::ranges::all_of(name, isDigit) : std::ranges::all_of(name, isPlain));
    return bare ? std::string(name) : dotString(name);
}

/// Graphviz reads entities in a label.
std::string titleText(const std::string& title) {
    if (withoutEntities(title) == title) {
        return title;
    }
    std::string escaped;
    for (const char c : title) {
        escaped += c == '&' ? "&amp;" : std::string(1, c);
    }
    return escaped;
}

std::string dotNumber(const std::string& spelling) {
    return spelling.find('/') == std::string::npos ? spelling : dotString(spelling);
}

std::string bracketed(const std::vector<std::string>& attributes) {
    return attributes.empty() ? "" : " [" + join(attributes, ", ") + ']';
}

std::string vertexLine(const Vertex& vertex) {
    std::vector<std::string> attributes;
    if (vertex.position) {
        attributes.push_back(fmt::format("pos=\"{},{}\"", vertex.position->x, vertex.position->y));
    }
    if (vertex.terminal) {
        attributes.emplace_back("terminal=true");
    }
    return fmt::format("  {}{};\n", dotName(vertex.name), bracketed(attributes));
}

std::string edgeAttributes(const Instance& instance, EdgeId id, const std::vector<std::int64_t>& copies) {
    const Edge& edge = instance.edges[id];
    std::vector<std::string> attributes;
    if (edge.cost != 1 || instance.problem != Problem::Tap) {
        attributes.push_back("cost=" + dotNumber(spell(edge.cost)));
    }
    if (edge.lower != 0) {
        attributes.push_back(fmt::format("lower={}", edge.lower));
    }
    if (edge.upper) {
        attributes.push_back(fmt::format("upper={}", *edge.upper));
    }
    if (!instance.y.empty()) {
        attributes.push_back("y=" + dotNumber(instance.y[id].str()));
    }
    if (edge.link) {
        attributes.emplace_back("link=true");
    }
    if (!copies.empty()) {
        attributes.push_back(fmt::format("copies={0}, label={0}", copies[id]));
    }
    return bracketed(attributes);
}

} // namespace

std::string spell(const Rational& number) {
    constexpr std::size_t longestDecimal = 30;
    const std::string decimal = number.decimal();
    return decimal.size() <= longestDecimal ? decimal : number.str();
}

std::string writeDot(const Instance& instance) {
    return writeDotWithCopies(instance, {});
}

std::string writeDotWithCopies(const Instance& instance, const std::vector<std::int64_t>& copies) {
    const auto names = mapped(instance.vertices, [](const Vertex& vertex) { return dotName(vertex.name); });
    std::string text = "graph {\n";
    if (!instance.title.empty()) {
        text += fmt::format("  label={};\n", dotString(titleText(instance.title)));
    }
    if (!instance.comment.empty()) {
        text += fmt::format("  comment={};\n", dotString(instance.comment));
    }
    if (instance.problem) {
        text += fmt::format("  problem={};\n", keyword(*instance.problem));
    }
    if (instance.k) {
        text += fmt::format("  k={};\n", *instance.k);
    }
    if (instance.root) {
        text += fmt::format("  root={};\n", names[*instance.root]);
    }
    for (const Vertex& vertex : instance.vertices) {
        text += vertexLine(vertex);
    }
    for (EdgeId id = 0; id < sizeOf(instance.edges); ++id) {
        const Edge& edge = instance.edges[id];
        text += fmt::format("  {} -- {}{};\n", names[edge.u], names[edge.v],
                            edgeAttributes(instance, id, copies));
    }
    return text + "}\n";
}

} // namespace ghostwalk
