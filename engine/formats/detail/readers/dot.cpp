#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/cgraph.h"
#include "engine/formats/detail/entities.h"
#include "engine/formats/detail/glance.h"
#include "engine/formats/graph_builder.h"

namespace ghostwalk {

namespace {

/// cgraph leaves backslashes to its renderers. "\\" is one; in prose, "\n" breaks the line.
std::string unescaped(std::string_view text, bool prose = false) {
    std::string plain;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char next = text[at] == '\\' && at + 1 < text.size() ? text[at + 1] : '\0';
        if (next == '\\' || (prose && next == 'n')) {
            plain += next == 'n' ? '\n' : '\\';
            ++at;
        } else {
            plain += text[at];
        }
    }
    return plain;
}

/// A label as Graphviz would show it, on one line.
std::string titleFrom(std::string_view label, const DotGraph& graph) {
    std::string title;
    for (std::size_t at = 0; at < label.size(); ++at) {
        const char next = at + 1 < label.size() ? label[at + 1] : '\0';
        if (graph.labelIsHtml && label[at] == '<') {
            const std::string tag = lowered(label.substr(at + 1, 3));
            title += (tag.starts_with("br") || tag == "/td") && !title.ends_with(' ') ? " " : "";
            at = std::min(label.find('>', at), label.size());
        } else if (!graph.labelIsHtml && label[at] == '\\' &&
                   std::string_view("\\Gnlr").find(next) != std::string_view::npos) {
            title += next == 'G' ? graph.name : std::string(1, next == '\\' ? next : ' ');
            ++at;
        } else {
            title += label[at];
        }
    }
    return withoutEntities(title);
}

bool assigns(std::string_view line, const Field& field) {
    for (auto at = line.find(field.name); at != std::string_view::npos; at = line.find(field.name, at + 1)) {
        const std::string_view after = line.substr(at + field.name.size());
        const auto sign = after.find_first_not_of(" \t\"");
        const bool wholeWord = at == 0 || std::isalnum(static_cast<unsigned char>(line[at - 1])) == 0;
        if (wholeWord && sign != std::string_view::npos && after[sign] == '=') {
            const auto value = after.find_first_not_of(" \t\"", sign + 1);
            if (value != std::string_view::npos && after.substr(value).starts_with(trimmed(field.value))) {
                return true;
            }
        }
    }
    return false;
}

/// cgraph tells when a statement was complete, which may be lines after an attribute, or after the default
/// that it inherits. This finds the assignment itself: the last one up to that line, else the first after.
int lineOf(const Field& field, std::string_view text) {
    int found = 0;
    Lines lines(text);
    for (auto line = lines.next(); line && (found == 0 || lines.number() <= field.line);
         line = lines.next()) {
        found = assigns(*line, field) ? lines.number() : found;
    }
    return found > 0 ? found : field.line;
}

/// Runs `use` on the fields. Looking for their exact lines is slow, so it waits until one is refused.
template <class Use>
void withLines(std::vector<Field> fields, std::string_view text, Use use) {
    try {
        use(fields);
    } catch (const InputError&) {
        for (Field& field : fields) {
            field.line = lineOf(field, text);
        }
        use(fields);
        throw;
    }
}

void describeGraph(DotGraph& graph, std::string_view text, GraphBuilder& builder) {
    for (Field& field : graph.attributes) {
        if (field.name == "K") {
            builder.notice("“K” is Graphviz’s spring constant, and is left out; the connectivity is “k”.");
            continue;
        }
        constexpr std::array used{"problem", "k", "root", "label", "name", "comment"};
        if (includes(used, lowered(field.name))) {
            field.line = lineOf(field, text);
            field.value = lowered(field.name) == "label" ? titleFrom(field.value, graph)
                                                         : unescaped(field.value, field.name != "root");
            builder.describeGraph(field);
        }
    }
}

/// cgraph merges them without a word, so the text is parsed again as if it were not strict.
int edgesLostToStrict(const DotGraph& graph, std::string_view text, const Monitor& monitor) {
    const std::string_view start = afterComments(text);
    if (!graph.strict || lowered(start.substr(0, 6)) != "strict") {
        return 0;
    }
    return sizeOf(parseDot(start.substr(6), monitor).arcs) - sizeOf(graph.arcs);
}

} // namespace

Reading readDot(std::string_view text, const ReadOptions& options) {
    DotGraph graph = parseDot(text, options.monitor);
    GraphBuilder builder(options);
    describeGraph(graph, text, builder);

    bool labelled = false;
    std::vector<VertexId> vertices;
    for (DotGraph::Node& node : graph.nodes) {
        labelled |= std::ranges::any_of(node.attributes, [&](const Field& field) {
            return field.name == "label" && field.value != "\\N" && field.value != node.name;
        });
        std::erase_if(node.attributes,
                      [](const Field& field) { return field.name == "label" || field.name == "name"; });
        vertices.push_back(builder.declareVertex(node.name, node.line));
        node.attributes.push_back({"label", unescaped(node.name), node.line});
        withLines(std::move(node.attributes), text,
                  [&](const auto& fields) { builder.describeVertex(vertices.back(), fields); });
    }
    for (DotGraph::Arc& arc : graph.arcs) {
        withLines(std::move(arc.attributes), text, [&](const auto& fields) {
            builder.addEdge(vertices[arc.tail], vertices[arc.head], graph.directed, fields, arc.line);
        });
    }
    if (labelled) {
        builder.notice("Vertices go by their names in the file, not by their labels.");
    }
    if (const int lost = edgesLostToStrict(graph, text, options.monitor); lost > 0) {
        builder.notice(
            fmt::format("The graph is “strict”, so {} merged into an earlier one, with the later attributes.",
                        counted(lost, "repeated edge is", "repeated edges are each")));
    }
    if (!graph.clusterNodes.empty()) {
        builder.notice(fmt::format(
            "An edge cannot end at a cluster, so {} {}.", listed(mapped(graph.clusterNodes, inQuotes)),
            graph.clusterNodes.size() == 1 ? "is a vertex of its own" : "are vertices of their own"));
    }
    if (graph.followedByAnother) {
        builder.notice("The file holds several graphs, and only the first is read.");
    }
    return builder.finish();
}

} // namespace ghostwalk
