#include "engine/formats/detection.h"

#include "engine/base/containers.h"
#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/formats/fields.h"

namespace ghostwalk {

namespace {

std::string_view afterComments(std::string_view text) {
    while (true) {
        text = text.substr(std::min(text.find_first_not_of(" \t\n\f\v"), text.size()));
        const std::string_view end = text.starts_with("/*") ? "*/" : "\n";
        if (!text.starts_with('#') && !text.starts_with("//") && !text.starts_with("/*")) {
            return text;
        }
        const auto found = text.find(end, 1);
        text = found == std::string_view::npos ? "" : text.substr(found + end.size());
    }
}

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

bool looksLikeTsplib(std::string_view head) {
    int found = 0;
    Lines lines(head);
    while (auto line = lines.next()) {
        found += takeKeyword(*line, "dimension") || takeKeyword(*line, "edge_weight_type") ||
                         line->starts_with("node_coord_section")
                     ? 1
                     : 0;
    }
    return found >= 2;
}

void refuseOtherFormats(std::string_view head) {
    const auto refuse = [](std::string_view format) {
        throw InputError(fmt::format(
            "this is {}, which is not read; the formats are DOT, TSPLIB, STP, GraphML, GML and edge tables",
            format));
    };
    if (head.starts_with("*vertices") || head.starts_with("*network")) {
        refuse("a Pajek file");
    }
    if (head.starts_with("%%matrixmarket")) {
        refuse("a Matrix Market file");
    }
    Lines lines(head);
    auto line = lines.next();
    while (line && (*line == "c" || line->starts_with("c "))) {
        line = lines.next();
    }
    constexpr std::array dimacsKinds{"edge", "col", "sp", "max", "min", "tw"};
    if (const auto words = splitWords(line.value_or(""));
        words.size() == 4 && words[0] == "p" && includes(dimacsKinds, words[1])) {
        refuse("a DIMACS file");
    }
}

} // namespace

Format detectFormat(std::string_view text, std::string_view fileName) {
    const std::string lowerHead = lowered(afterComments(text).substr(0, 1U << 14U));
    std::string_view head = lowerHead;
    if (head.starts_with("<?") || head.starts_with("<!") || head.starts_with("<graphml") ||
        (head.starts_with('<') && head.find("xmlns") < head.find('>'))) {
        return Format::Graphml;
    }
    if (head.starts_with('{') && afterComments(head.substr(1)).starts_with('"')) {
        return Format::Trace;
    }
    if (looksLikeDot(head)) {
        return Format::Dot;
    }
    if (looksLikeGml(head)) {
        return Format::Gml;
    }
    if (looksLikeTsplib(head)) {
        return Format::Tsplib;
    }
    if (head.starts_with("33d32945") ||
        (takeKeyword(head, "section") && (head.starts_with("graph") || head.starts_with("comment")))) {
        return Format::Stp;
    }
    refuseOtherFormats(lowerHead);
    const std::string name = lowered(fileName);
    const auto named = [&](std::string_view ending, std::string_view marks) {
        return name.ends_with(ending) && lowerHead.find_first_of(marks) != std::string::npos;
    };
    if (named(".dot", "{}[=") || named(".gv", "{}[=") ||
        (name.ends_with(".dot") && lowerHead.find("--") != std::string::npos)) {
        return Format::Dot;
    }
    if (named(".gml", "[]")) {
        return Format::Gml;
    }
    if (named(".tsp", ":")) {
        return Format::Tsplib;
    }
    return named(".graphml", "<") || named(".xml", "<") ? Format::Graphml : Format::Table;
}

} // namespace ghostwalk
