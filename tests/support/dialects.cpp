#include "tests/support/dialects.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/dot_writer.h"

#include <bit>

namespace ghostwalk::test {

namespace {

using Graph = const Instance&;
using Writer = std::function<std::string(Graph)>;

/// A pattern for each edge, of {u} and {v} by name, {a} and {b} by number from 1, {c} for the cost and {i}
/// for the row.
std::string eachEdge(Graph g, const std::string& pattern) {
    std::string text;
    for (EdgeId id = 0; id < sizeOf(g.edges); ++id) {
        const Edge& e = g.edges[id];
        text += fmt::format(fmt::runtime(pattern), fmt::arg("u", g.vertices[e.u].name),
                            fmt::arg("v", g.vertices[e.v].name), fmt::arg("a", e.u + 1),
                            fmt::arg("b", e.v + 1), fmt::arg("c", e.cost.decimal()), fmt::arg("i", id + 1));
    }
    return text;
}

/// Of {u} by name and {a} by number from 1.
std::string eachVertex(Graph g, const std::string& pattern) {
    std::string text;
    for (VertexId id = 0; id < sizeOf(g.vertices); ++id) {
        text += fmt::format(fmt::runtime(pattern), fmt::arg("u", g.vertices[id].name), fmt::arg("a", id + 1));
    }
    return text;
}

/// The first and last are patterns of {n}, {m} and {arcs}, which is 2m.
Writer lists(const std::string& head, const std::string& edge, const std::string& tail = {},
             const std::string& vertex = {}, const std::string& between = {}) {
    return [=](Graph g) {
        const auto counts = [&](const std::string& pattern) {
            return fmt::format(fmt::runtime(pattern), fmt::arg("n", g.vertices.size()),
                               fmt::arg("m", g.edges.size()), fmt::arg("arcs", 2 * g.edges.size()));
        };
        return counts(head) + eachVertex(g, vertex) + between + eachEdge(g, edge) + counts(tail);
    };
}

std::vector<std::vector<std::string>> matrixOf(Graph g, const std::string& none) {
    std::vector cells(g.vertices.size(), std::vector(g.vertices.size(), none));
    for (const Edge& e : g.edges) {
        cells[e.u][e.v] = cells[e.v][e.u] = e.cost.decimal();
    }
    return cells;
}

Writer matrix(const std::string& separator, bool columnLabels, bool rowLabels,
              const std::string& none = "0") {
    return [=](Graph g) {
        std::string text =
            columnLabels ? (rowLabels ? separator : "") + join(g.names(), separator) + '\n' : "";
        const auto cells = matrixOf(g, none);
        for (VertexId u = 0; u < sizeOf(cells); ++u) {
            text += (rowLabels ? g.vertices[u].name + separator : "") + join(cells[u], separator) + '\n';
        }
        return text;
    };
}

/// `own` and `neighbour` are patterns of the name; the latter also of the cost.
Writer neighbours(const std::string& head, const std::string& own, const std::string& neighbour,
                  bool mutual = true) {
    return [=](Graph g) {
        auto rows =
            mapped(g.names(), [&](const std::string& name) { return fmt::format(fmt::runtime(own), name); });
        for (const Edge& e : g.edges) {
            const auto [low, high] = std::minmax(e.u, e.v);
            rows[low] += fmt::format(fmt::runtime(neighbour), g.vertices[high].name, e.cost.decimal());
            rows[high] +=
                mutual ? fmt::format(fmt::runtime(neighbour), g.vertices[low].name, e.cost.decimal()) : "";
        }
        return lists(head, "")(g) + join(rows, "\n") + '\n';
    };
}

class SixBits {
public:
    void add(unsigned value, int count) {
        while (count-- > 0) {
            text_ += used_ % 6 == 0 ? "?" : "";
            text_.back() = static_cast<char>(
                text_.back() + ((value >> static_cast<unsigned>(count) & 1U) << (5U - used_++ % 6)));
        }
    }
    void addSize(unsigned size) { size < 63 ? add(size, 6) : add(63U << 18U | size, 24); }
    [[nodiscard]] int padding() const { return static_cast<int>((6 - used_ % 6) % 6); }
    [[nodiscard]] const std::string& text() const { return text_; }

private:
    std::string text_;
    unsigned used_ = 0;
};

std::string graph6(Graph g) {
    SixBits bits;
    bits.addSize(g.vertices.size());
    const auto cells = matrixOf(g, "");
    for (std::size_t v = 1; v < cells.size(); ++v) {
        for (std::size_t u = 0; u < v; ++u) {
            bits.add(cells[u][v].empty() ? 0 : 1, 1);
        }
    }
    return bits.text() + '\n';
}

std::string sparse6(Graph g) {
    const auto size = static_cast<unsigned>(g.vertices.size());
    const int width = static_cast<int>(std::bit_width(size - 1));
    auto pairs =
        mapped(g.edges, [](const Edge& e) { return std::pair(std::max(e.u, e.v), std::min(e.u, e.v)); });
    std::ranges::sort(pairs);
    SixBits bits;
    bits.addSize(size);
    int current = 0;
    for (const auto& [high, low] : pairs) {
        bits.add(high > current ? 1 : 0, 1);
        if (high > current + 1) {
            bits.add(high, width);
            bits.add(0, 1);
        }
        bits.add(low, width);
        current = high;
    }
    bits.add(63, bits.padding());
    return ':' + bits.text() + '\n';
}

std::string nodeLink(Graph g) {
    std::string nodes = eachVertex(g, R"({{"id": "{u}"}},)");
    std::string links = eachEdge(g, R"({{"weight": {c}, "source": "{u}", "target": "{v}"}},)");
    nodes.back() = links.back() = ']';
    return fmt::format(R"({{"directed": false, "graph": {{}}, "nodes": [{}, "links": [{}}})", nodes, links);
}

} // namespace

const std::vector<Dialect>& dialects() {
    using enum Format;
    using enum Dialect::Names;
    static const std::vector<Dialect> all{
        {"dot", Dot, "dot", Words, true, writeDot},
        {"gml", Gml, "gml", Words, true,
         lists("graph [\n", "edge [ source {a} target {b} weight {c} ]\n", "]",
               "node [ id {a} label \"{u}\" ]\n")},
        {"graphml", Graphml, "graphml", Words, true,
         lists("<graphml><graph>\n", "<edge source='{u}' target='{v}'><data key='cost'>{c}</data></edge>\n",
               "</graph></graphml>", "<node id='{u}'/>\n")},
        {"stp", Stp, "stp", FromOne, true,
         lists("SECTION Graph\nNodes {n}\nEdges {m}\n", "E {u} {v} {c}\n", "END\n")},
        {"hcp", Tsplib, "hcp", FromOne, false,
         lists("TYPE: HCP\nDIMENSION: {n}\nEDGE_DATA_FORMAT: EDGE_LIST\nEDGE_DATA_SECTION\n", "{u} {v}\n",
               "-1\n")},
        {"node-link", NodeLink, "json", Words, true, nodeLink},
        {"metis", Metis, "graph", FromOne, false, neighbours("{n} {m}\n", "", " {}")},
        {"metis-weights", Metis, "graph", FromOne, true,
         neighbours("% a remark\n{n} {m} 001\n", "", " {} {}")},
        {"metis-vertex-weights", Metis, "graph", FromOne, true, neighbours("{n} {m} 11\n", "1", " {} {}")},
        {"dimacs-edge", Dimacs, "col", FromOne, false, lists("c a remark\np edge {n} {m}\n", "e {u} {v}\n")},
        {"dimacs-both-ways", Dimacs, "col", FromOne, false,
         lists("p edge {n} {arcs}\n", "e {u} {v}\ne {v} {u}\n")},
        {"dimacs-sp", Dimacs, "gr", FromOne, true,
         lists("p sp {n} {arcs}\n", "a {u} {v} {c}\na {v} {u} {c}\n")},
        {"dimacs-counts", Dimacs, "col", FromOne, false, lists("{n} {m}\n", "e {u} {v}\n")},
        {"mtx-symmetric", MatrixMarket, "mtx", FromOne, true,
         lists("%%MatrixMarket matrix coordinate real symmetric\n{n} {n} {m}\n", "{u} {v} {c}\n")},
        {"mtx-pattern", MatrixMarket, "mtx", FromOne, false,
         lists("%%MatrixMarket matrix coordinate pattern general\n{n} {n} {arcs}\n", "{u} {v}\n{v} {u}\n")},
        {"sndlib", Sndlib, "txt", Words, true,
         lists("?SNDlib native format\nNODES (\n", " L{i} ( {u} {v} ) 0 0 0 {c} ( )\n", ")\n",
               " {u} ( {a} 0 )\n", ")\nLINKS (\n")},
        {"pajek", Pajek, "net", Words, true,
         lists("*Vertices {n}\n", "{a} {b} {c}\n", "", "{a} \"{u}\"\n", "*Edges\n")},
        {"pajek-arcs", Pajek, "net", FromOne, true,
         lists("*Vertices {n}\n*Arcs\n", "{a} {b} {c}\n{b} {a} {c}\n")},
        {"graph6", Graph6, "g6", FromZero, false, graph6},
        {"sparse6", Graph6, "s6", FromZero, false, sparse6},
        {"adjacency-colons", AdjacencyList, "lst", Words, false, neighbours("", "{}:", " {},")},
        {"adjacency-mutual", AdjacencyList, "adj", FromOne, false, neighbours("", "{}", " {}")},
        {"adjacency-networkx", AdjacencyList, "adjlist", FromZero, false,
         neighbours("# NetworkX\n", "{}", " {}", false)},
        {"adjacency-words", AdjacencyList, "adjlist", Words, false, neighbours("", "{}", " {}", false)},
        {"matrix-01", Matrix, "mat", FromOne, false, matrix(" ", false, false)},
        {"matrix-bare", Matrix, "mat", FromOne, true, matrix(",", false, false)},
        {"matrix-labelled", Matrix, "csv", Words, true, matrix(",", true, true)},
        {"matrix-blanks", Matrix, "tsv", Words, true, matrix("\t", true, true, "")},
        {"matrix-pandas", Matrix, "csv", FromZero, true, matrix(",", true, true)},
        {"matrix-printed", Matrix, "txt", Words, false, matrix(" ", true, true)},
        {"matrix-header", Matrix, "csv", Words, true, matrix(",", true, false)},
        {"matrix-row-names", Matrix, "txt", Words, true, matrix(" ", false, true)},
        {"counted", CountedEdges, "txt", FromOne, true, lists("{n} {m}\n", "{u} {v} {c}\n")},
        {"counted-pairs", CountedEdges, "txt", FromOne, false, lists("{n} {m}\n", "{u} {v}\n")},
        {"counted-from-0", CountedEdges, "txt", FromZero, true, lists("{n}\n{m}\n", "{u} {v} {c}\n")},
        {"counted-orlib", CountedEdges, "txt", FromOne, true, lists("{n} {m} 2\n", "{u} {v} {c}\n")},
        {"counted-words", CountedEdges, "txt", Words, true, lists("{n} {m}\n", "{u} {v} {c}\n")},
        {"pairs", Table, "edgelist", FromOne, false, lists("", "{u} {v}\n")},
        {"pairs-words", Table, "csv", Words, false, lists("", "{u},{v}\n")},
        {"triples", Table, "edgelist", FromZero, true, lists("", "{u} {v} {c}\n")},
        {"triples-words", Table, "tsv", Words, true, lists("", "{u}\t{v}\t{c}\n")},
        {"snap", Table, "txt", FromZero, false, lists("# FromNodeId\tToNodeId\n", "{u}\t{v}\n{v}\t{u}\n")},
        {"gephi", Table, "csv", Words, true,
         lists("Source,Target,Type,Id,Weight\n", "{u},{v},Directed,{i},{c}\n{v},{u},Directed,{i},{c}\n")},
        {"unknown-header", Table, "csv", Words, false, lists("Sender,Receiver\n", "{u},{v}\n")},
        {"id-first", Table, "csv", FromOne, true, lists("id,a,b,km\n", "{i},{u},{v},{c}\n")},
        {"unknown-id", Table, "csv", Words, true, lists("Cable,Here,There,Price\n", "C{i},{u},{v},{c}\n")},
        {"numbered-rows", Table, "txt", FromOne, true, lists("", "{i} {u} {v} {c}\n")},
        {"pandas", Table, "csv", FromZero, true, lists(",0,1,2\n", "{i},{u},{v},{c}\n")},
        {"r", Table, "csv", Words, false, lists("\"\",\"V1\",\"V2\"\n", "\"{i}\",\"{u}\",\"{v}\"\n")},
        {"notes", Table, "csv", Words, true, lists("", "{u},{v},{c},fibre; leased\n")},
        {"currency", Table, "csv", Words, true,
         lists("from,to,cost\n,,$\n", "{u},{v},${c}\n", "Total,,$1\n")},
        {"units", Table, "csv", FromOne, true, lists("Here|There|Length\n", "{u}|{v}|{c} km\n")},
        {"networkx", Table, "edgelist", FromZero, true,
         lists("", "{u} {v} {{'weight': np.float64({c}), 'at': (1, 2)}}\n")},
        {"networkx-commas", Table, "edgelist", Words, true,
         lists("", "{u},{v},{{'kind': 'a, b', 'weight': {c}}}\n")}};
    return all;
}

Instance graphFor(const Dialect& dialect, int vertices, const std::vector<Edge>& edges) {
    Instance graph;
    graph.vertices = mapped(indices(vertices), [&](int at) {
        constexpr std::array words{"Ash", "b", "Köln", "n4", "e", "c", "p", "Elm_2", "a"};
        const std::string word =
            words.at(at % words.size()) + (at < sizeOf(words) ? "" : fmt::format("_{}", at));
        return Vertex{dialect.names == Dialect::Names::Words
                          ? word
                          : std::to_string(at + (dialect.names == Dialect::Names::FromOne ? 1 : 0))};
    });
    graph.edges = mapped(edges, [&](const Edge& edge) {
        return Edge{edge.u, edge.v, dialect.costs ? edge.cost : 1};
    });
    return graph;
}

} // namespace ghostwalk::test
