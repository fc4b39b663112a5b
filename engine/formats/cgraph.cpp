#include "engine/formats/cgraph.h"

#include "engine/base/containers.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/formats/detail/glance.h"
#include "engine/formats/dot_census.h"
#include "engine/formats/graph_builder.h"

#include <graphviz/cgraph.h>

#include <cstring>
#include <unordered_map>
#include <unordered_set>

namespace ghostwalk {

namespace {

/// One parse. cgraph keeps no line numbers, so it is fed a line at a time and reports what it creates.
struct Parse {
    std::string_view rest;
    std::stop_token stop{};
    int line = 0;
    bool atLineStart = true;
    std::string complaint{};
    int complaintLine = 0;
    std::vector<Agnode_t*> nodes{};
    std::vector<Agedge_t*> edges{};
    DotGraph graph{};
};

/// cgraph's callbacks carry no context. The Graphviz lock guards this.
Parse* currentParse = nullptr;

int feedLine(void* /*channel*/, char* buffer, int room) {
    Parse& parse = *currentParse;
    if (parse.rest.empty() || parse.stop.stop_requested() || parse.complaintLine > 0 ||
        sizeOf(parse.nodes) > limits::vertices) {
        return 0;
    }
    const std::string_view piece = parse.rest.substr(0, room);
    const auto count = std::min(piece.find('\n'), piece.size() - 1) + 1;
    parse.line += std::exchange(parse.atLineStart, piece[count - 1] == '\n') ? 1 : 0;
    parse.rest.copy(buffer, count);
    parse.rest.remove_prefix(count);
    return static_cast<int>(count);
}

void noteCreation(void* /*state*/, int kind, void* object) {
    Parse& parse = *currentParse;
    if (kind == AGNODE) {
        parse.nodes.push_back(static_cast<Agnode_t*>(object));
        // Taken now, since cgraph forgets names that start with % when the graph ends.
        parse.graph.nodes.push_back({agnameof(object), {}, parse.line});
    } else if (kind != AGRAPH) {
        parse.edges.push_back(static_cast<Agedge_t*>(object));
        parse.graph.arcs.push_back({0, 0, {}, parse.line});
    }
}

int noteComplaint(char* text) { // NOLINT(readability-non-const-parameter): cgraph's signature.
    currentParse->complaint += text;
    if (currentParse->complaintLine == 0) {
        currentParse->complaintLine = std::max(currentParse->line, 1);
    }
    return 0;
}

/// The word that Graphviz quotes after `lead`.
std::string quotedAfter(const std::string& complaint, const std::string& lead) {
    const auto start = complaint.find(lead + " '");
    if (start == std::string::npos) {
        return {};
    }
    const auto from = start + lead.size() + 2;
    return plainText(complaint.substr(from, complaint.find('\'', from + 1) - from));
}

InputError explain(const Parse& parse) {
    std::string cause = "the file ends in the middle of the graph; is it cut short, or is a } missing?";
    if (const std::string number = quotedAfter(parse.complaint, "number"); !number.empty()) {
        cause =
            fmt::format("the word that starts with {} needs quotes, as in cost=\"1e-3\"", inQuotes(number));
    } else if (const std::string word = quotedAfter(parse.complaint, "near"); word == "/") {
        cause = "a fraction needs quotes, as in y=\"7/2\"";
    } else if (word == "->" || word == "--") {
        cause = fmt::format("DOT does not allow {} here; edges are -- in a graph and -> in a digraph",
                            inQuotes(word));
    } else if (!word.empty()) {
        cause = fmt::format("DOT does not allow {} here", inQuotes(word));
    } else if (parse.complaint.find("syntax") == std::string::npos) {
        cause = "Graphviz reports: " + shortened(plainText(parse.complaint), 120);
    }
    return InputError(cause, parse.complaintLine);
}

using GraphHandle = std::unique_ptr<Agraph_t, decltype(&agclose)>;

std::vector<Field> attributesOf(Agraph_t* graph, int kind, void* object, int line) {
    std::vector<Field> fields;
    for (Agsym_t* symbol = agnxtattr(graph, kind, nullptr); symbol != nullptr;
         symbol = agnxtattr(graph, kind, symbol)) {
        if (const char* const value = agxget(object, symbol); value != nullptr && *value != '\0') {
            // A default is shared by any number of edges, and only numbers matter on those.
            constexpr std::size_t longestNumber = 512;
            const bool cut = kind == AGEDGE && strnlen(value, longestNumber) == longestNumber;
            fields.push_back({symbol->name, cut ? shortened({value, longestNumber}, 12) : value, line});
        }
    }
    return fields;
}

void collectClusters(Agraph_t* graph, std::unordered_set<std::string>& names) {
    for (Agraph_t* inner = agfstsubg(graph); inner != nullptr; inner = agnxtsubg(inner)) {
        if (const std::string name = agnameof(inner); name.starts_with("cluster")) {
            names.insert(name);
        }
        collectClusters(inner, names);
    }
}

void copyOut(Agraph_t* graph, Parse& parse) {
    DotGraph& copy = parse.graph;
    copy.directed = agisdirected(graph) != 0;
    copy.attributes = attributesOf(graph, AGRAPH, graph, 0);
    copy.strict = agisstrict(graph) != 0;
    copy.name = agnameof(graph);
    copy.name = copy.name.starts_with('%') ? "" : copy.name;
    copy.labelIsHtml = aghtmlstr(agget(graph, std::string("label").data())) != 0;
    std::unordered_set<std::string> clusters;
    collectClusters(graph, clusters);
    std::unordered_map<Agnode_t*, int> index;
    for (int at = 0; at < sizeOf(parse.nodes); ++at) {
        index[parse.nodes[at]] = at;
        if (clusters.contains(copy.nodes[at].name)) {
            copy.clusterNodes.push_back(copy.nodes[at].name);
        }
        copy.nodes[at].attributes = attributesOf(graph, AGNODE, parse.nodes[at], copy.nodes[at].line);
    }
    for (int at = 0; at < sizeOf(parse.edges); ++at) {
        Agedge_t* const edge = parse.edges[at];
        const int line = copy.arcs[at].line;
        copy.arcs[at] = {index.at(agtail(edge)), index.at(aghead(edge)),
                         attributesOf(graph, AGEDGE, edge, line), line};
    }
}

/// Points cgraph's callbacks at a parse for as long as it lives.
class Parser {
public:
    explicit Parser(Parse& parse) : formerHandler_(agseterrf(noteComplaint)), formerLevel_(agseterr(AGWARN)) {
        currentParse = &parse;
        input_.afread = feedLine;
        ids_.idregister = noteCreation;
        discipline_.io = &input_;
        discipline_.id = &ids_;
    }
    ~Parser() {
        resetScanner();
        agseterrf(formerHandler_);
        agseterr(formerLevel_);
        agreseterrors();
        currentParse = nullptr;
    }
    Parser(const Parser&) = delete;
    Parser& operator=(const Parser&) = delete;

    GraphHandle nextGraph() { return {agread(currentParse, &discipline_), agclose}; }

private:
    bool accepts(std::string_view text) {
        scrap_ = {text};
        currentParse = &scrap_;
        return nextGraph() != nullptr;
    }

    /// The scanner is global. A parse that stops inside a comment, a string or an HTML string would leave it
    /// there for the next file, so each is closed in turn until a graph gets through.
    void resetScanner() {
        constexpr std::array closers{"*/", "\"", ">"};
        accepts("]");
        for (int tried = 0; tried < limits::nesting + sizeOf(closers) && !accepts("graph{}"); ++tried) {
            accepts(closers.at(std::min(tried, sizeOf(closers) - 1)));
        }
    }

    Parse scrap_;
    agusererrf formerHandler_;
    agerrlevel_t formerLevel_;
    Agiodisc_t input_ = AgIoDisc;
    Agiddisc_t ids_ = AgIdDisc;
    Agdisc_t discipline_ = AgDefaultDisc;
};

} // namespace

std::unique_lock<std::mutex> lockGraphviz() {
    static std::mutex mutex;
    return std::unique_lock(mutex);
}

DotGraph parseDot(std::string_view text, const Monitor& monitor) {
    // Whether cgraph keeps what it has read beyond a graph depends on its version, so it gets no more than
    // that.
    const std::string_view own = firstDotGraph(text);
    const auto lock = lockGraphviz();
    Parse parse{own, monitor.stop};
    Parser parser(parse);
    const GraphHandle graph = parser.nextGraph();
    monitor.check();
    if (sizeOf(parse.nodes) > limits::vertices) {
        GraphBuilder::requireVertexCount(sizeOf(parse.nodes), parse.graph.nodes[limits::vertices].line);
    }
    if (parse.complaintLine > 0) {
        throw explain(parse);
    }
    if (!graph) {
        throw InputError("the file holds no graph");
    }
    copyOut(graph.get(), parse);
    DotGraph first = std::move(parse.graph);
    const std::string_view rest = afterComments(text.substr(own.size()));
    if (!rest.empty()) {
        parse = {rest, monitor.stop};
        first.followedByAnother = parser.nextGraph() != nullptr;
        monitor.check();
        if (!first.followedByAnother) {
            throw InputError("there is stray text after the graph's closing brace",
                             1 + static_cast<int>(std::count(text.begin(), text.end() - rest.size(), '\n')));
        }
    }
    return first;
}

} // namespace ghostwalk
