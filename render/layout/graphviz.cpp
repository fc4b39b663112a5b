#include "render/layout/graphviz.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/cgraph.h"

#include <graphviz/gvc.h>

namespace ghostwalk {

namespace {

constexpr double pointsPerInch = 72;

/// Loading the plug-ins takes longer than a small layout, so the context is kept.
GVC_t* sharedContext() {
    static GVC_t* const context = gvContext();
    return context;
}

/// Older releases of cgraph take every string as char*.
void setDefault(Agraph_t* graph, int kind, std::string name, std::string value) {
    agattr(graph, kind, name.data(), value.data());
}

void setAttribute(Agnode_t* node, std::string name, std::string value) {
    agset(node, name.data(), value.data());
}

void configure(Agraph_t* graph, const GraphvizJob& job) {
    setDefault(graph, AGNODE, "shape", "point");
    setDefault(graph, AGNODE, "label", "");
    setDefault(graph, AGNODE, "width", "0.5");
    setDefault(graph, AGNODE, "pos", "");
    setDefault(graph, AGEDGE, "len", fmt::format("{:f}", job.edgeLength / pointsPerInch));
    setDefault(graph, AGRAPH, "splines", "none");
    setDefault(graph, AGRAPH, "overlap", "true");
    setDefault(graph, AGRAPH, "start", std::to_string(job.seed));
    if (job.engine == LayoutEngine::Twopi) {
        setDefault(graph, AGRAPH, "root", std::to_string(job.root));
    }
}

} // namespace

std::string_view keyword(LayoutEngine engine) {
    constexpr std::array<std::string_view, allLayoutEngines.size()> names{"auto", "file",  "neato", "fdp",
                                                                          "sfdp", "circo", "twopi", "dot"};
    return names.at(static_cast<std::size_t>(engine));
}

std::vector<QPointF> runGraphviz(const GraphvizJob& job) {
    const auto lock = lockGraphviz();
    GVC_t* const context = sharedContext();
    std::string graphName = "layout";
    const std::unique_ptr<Agraph_t, decltype(&agclose)> graph(
        agopen(graphName.data(), job.engine == LayoutEngine::Dot ? Agstrictdirected : Agstrictundirected,
               nullptr),
        agclose);
    configure(graph.get(), job);
    const auto nodes = mapped(indices(job.vertexCount), [&](int vertex) {
        return agnode(graph.get(), std::to_string(vertex).data(), 1);
    });
    for (int vertex = 0; vertex < sizeOf(job.starts); ++vertex) {
        const auto& [position, pinned] = job.starts[vertex];
        setAttribute(nodes[vertex], "pos",
                     fmt::format("{:f},{:f}{}", position.x() / pointsPerInch, -position.y() / pointsPerInch,
                                 pinned ? "!" : ""));
    }
    for (const auto& [u, v] : job.edges) {
        agedge(graph.get(), nodes[u], nodes[v], nullptr, 1);
    }

    // sfdp draws on the C library’s generator without seeding it.
    std::srand(job.seed);
    const agerrlevel_t formerLevel = agseterr(AGERR);
    const int failed = gvLayout(context, graph.get(), std::string(keyword(job.engine)).c_str());
    agseterr(formerLevel);
    if (failed != 0) {
        throw std::runtime_error(fmt::format("Graphviz could not run its {} layout", keyword(job.engine)));
    }
    auto positions =
        mapped(nodes, [](Agnode_t* node) { return QPointF(ND_coord(node).x, -ND_coord(node).y); });
    gvFreeLayout(context, graph.get());

    // Graphviz moves a finished drawing to its origin, pinned vertices and all.
    if (const auto pinned = std::ranges::find_if(job.starts, &GraphvizJob::Start::pinned);
        pinned != job.starts.end()) {
        const QPointF shift = pinned->position - positions[pinned - job.starts.begin()];
        positions = mapped(positions, [&](QPointF position) { return position + shift; });
    }
    return positions;
}

} // namespace ghostwalk
