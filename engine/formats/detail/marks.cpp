#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/detail/readers.h"
#include "engine/formats/fields.h"

#include <set>

namespace ghostwalk {

// The formats that are known by how they begin. A broken beginning is still a faint likeness, so that a file
// called x.dot gets a message about DOT.

namespace {

/// Removes a keyword and what is blank after it.
bool takeKeyword(std::string_view& head, std::string_view word) {
    const bool found =
        head.starts_with(word) && head.find_first_of(" \t\n{[:\"/", word.size()) == word.size();
    head = found ? afterComments(head.substr(word.size())) : head;
    return found;
}

bool looksLikeDot(std::string_view head) {
    takeKeyword(head, "strict");
    if (!takeKeyword(head, "graph") && !takeKeyword(head, "digraph")) {
        return false;
    }
    const auto nameEnd = head.starts_with('"') ? head.find('"', 1) + 1 : head.find_first_of(" \t\n{[");
    return afterComments(head.substr(std::min(nameEnd, head.size()))).starts_with('{');
}

bool looksLikeGml(std::string_view head) {
    while (takeKeyword(head, "creator") || takeKeyword(head, "version") || takeKeyword(head, "comment")) {
        const auto valueEnd = head.starts_with('"') ? head.find('"', 1) + 1 : head.find_first_of(" \t\n");
        head = afterComments(head.substr(std::min(valueEnd, head.size())));
    }
    return takeKeyword(head, "graph") && head.starts_with('[');
}

bool looksLikeXml(std::string_view head) {
    return head.starts_with("<?") || head.starts_with("<!") || head.starts_with("<graphml") ||
           head.starts_with("<gexf") || (head.starts_with('<') && head.find("xmlns") < head.find('>'));
}

bool looksLikeJson(std::string_view head) {
    return head.starts_with('{') && afterComments(head.substr(1)).starts_with('"');
}

Likeness markedOrFaint(bool marked, const Glance& glance, std::string_view usualCharacters) {
    if (marked) {
        return Likeness::Marked;
    }
    return glance.head().find_first_of(usualCharacters) == std::string::npos ? Likeness::None
                                                                             : Likeness::Faint;
}

/// Vertices with their labels, a line with only #, and edges between those vertices.
bool looksLikeTgf(std::string_view text) {
    std::set<std::string_view> ids;
    Lines lines(text.substr(0, 1U << 20U));
    auto line = lines.next();
    for (; line && *line != "#"; line = lines.next()) {
        if (line->starts_with('#') || !ids.insert(line->substr(0, line->find_first_of(" \t"))).second) {
            return false;
        }
    }
    const auto edge = splitWords(lines.next().value_or(""));
    return edge.size() >= 2 && ids.contains(edge[0]) && ids.contains(edge[1]);
}

/// A header, and under it one row for each vertex, with nothing that could be a second vertex.
bool looksLikeVertexTable(const Glance& glance) {
    constexpr std::array firsts{"id", "name", "node", "vertex", "nodeid", "label", "city"};
    constexpr std::array seconds{"label", "name"};
    const Rows& rows = glance.rows();
    if (rows.size() < 3 || glance.namesEnds() || !includes(firsts, headerKey(rows.front().cell(0)))) {
        return false;
    }
    const auto body = std::span(rows).subspan(1);
    const bool described = includes(seconds, headerKey(rows.front().cell(1)));
    return allDiffer(body, 0) &&
           (described || rows.front().cells.size() == 1 ||
            (!shareNames(body, 0, 1) && !shareNames(body, 1, 2) && allDiffer(body, 1) &&
             isNumericColumn(body, 1))) &&
           recognisePoints(glance) != Likeness::Sure && recogniseMatrix(glance) != Likeness::Sure;
}

InputError notRead(std::string_view name, std::string_view instead) {
    return InputError(fmt::format("this is {}, which is not read; save the graph as {}", name, instead));
}

} // namespace

Likeness recogniseDot(const Glance& glance) {
    return markedOrFaint(looksLikeDot(glance.head()), glance, glance.headHas("--") ? "-" : "{}[=");
}

Likeness recogniseGraphml(const Glance& glance) {
    return markedOrFaint(looksLikeXml(glance.head()), glance, "<");
}

Likeness recogniseGml(const Glance& glance) {
    return markedOrFaint(looksLikeGml(glance.head()), glance, "[]");
}

Likeness recogniseTrace(const Glance& glance) {
    return markedOrFaint(looksLikeJson(glance.head()) &&
                             glance.text().find("\"ghostwalk-trace\"") != std::string::npos,
                         glance, "");
}

Likeness recogniseNodeLink(const Glance& glance) {
    return markedOrFaint(looksLikeJson(glance.head()), glance, "");
}

Likeness recogniseTsplib(const Glance& glance) {
    int found = 0;
    Lines lines(glance.head());
    while (auto line = lines.next()) {
        found += takeKeyword(*line, "dimension") || takeKeyword(*line, "edge_weight_type") ||
                         line->starts_with("node_coord_section") || line->starts_with("edge_data_section") ||
                         line->starts_with("tour_section")
                     ? 1
                     : 0;
    }
    return markedOrFaint(found >= 2, glance, ":");
}

Likeness recogniseStp(const Glance& glance) {
    std::string_view head = glance.head();
    return markedOrFaint(
        head.starts_with("33d32945") ||
            (takeKeyword(head, "section") && (head.starts_with("graph") || head.starts_with("comment"))),
        glance, "");
}

Likeness recogniseMatrixMarket(const Glance& glance) {
    return markedOrFaint(glance.head().starts_with("%%matrixmarket") ||
                             glance.head().starts_with("%matrixmarket"),
                         glance, "");
}

Likeness recogniseSndlib(const Glance& glance) {
    return markedOrFaint(glance.head().starts_with("?sndlib native") ||
                             (glance.headHas("nodes (\n") && glance.headHas("links (\n")),
                         glance, "");
}

Likeness recognisePajek(const Glance& glance) {
    Lines lines(glance.head());
    auto line = lines.next();
    while (line && line->starts_with('%')) {
        line = lines.next();
    }
    return markedOrFaint(line && (line->starts_with("*vertices") || line->starts_with("*network")), glance,
                         "*");
}

void refuseOtherFormats(const Glance& glance, std::string_view extension) {
    const std::string_view head = glance.head();
    const bool otherXml = looksLikeXml(head) && !glance.headHas("<graphml");
    const bool isList = head.starts_with('[') && trimmed(head.substr(1)).find_first_of("[{(") == 0;
    const std::array<std::tuple<bool, const char*, const char*>, 7> others{
        {{otherXml && glance.headHas("<gexf"), "GEXF", "GraphML"},
         {otherXml && glance.headHas("sndlib"), "SNDlib’s XML", "SNDlib’s native form"},
         {head.starts_with("<number of") || extension == "tntp", "TNTP", "a table of edges"},
         {extension == "tgf", "TGF", "GraphML or GML"},
         {head.starts_with("leda.graph"), "LEDA’s format", "GML"},
         {head.starts_with("dl n=") || head.starts_with("dl n =") || head.starts_with("dl\nn"), "UCINET’s DL",
          "Pajek"},
         {isList, "a list in brackets", "a table with one edge in each row, or a matrix without brackets"}}};
    for (const auto& [found, name, instead] : others) {
        if (found) {
            throw notRead(name, instead);
        }
    }
}

void refuseOtherShapes(const Glance& glance) {
    if (looksLikeTgf(glance.text())) {
        throw notRead("TGF", "GraphML or GML");
    }
    if (glance.head().find_first_of("<{*") != 0 && looksLikeVertexTable(glance)) {
        throw InputError(
            "this is a table of vertices, with no edges and no coordinates; open the table of edges instead",
            glance.rows().front().line);
    }
}

} // namespace ghostwalk
