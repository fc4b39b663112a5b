#include "render/drawing/layout/graphviz.h"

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

template <class Part>
void setAttribute(Part* part, std::string name, std::string value) {
    agset(part, name.data(), value.data());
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

using Graph = std::unique_ptr<Agraph_t, decltype(&agclose)>;

Graph openGraph(bool directed) {
    std::string name = "layout";
    return {agopen(name.data(), directed ? Agstrictdirected : Agstrictundirected, nullptr), agclose};
}

std::vector<Agnode_t*> addNodes(Agraph_t* graph, int count) {
    return mapped(indices(count),
                  [&](int vertex) { return agnode(graph, std::to_string(vertex).data(), 1); });
}

void runEngine(Agraph_t* graph, LayoutEngine engine) {
    const agerrlevel_t formerLevel = agseterr(AGERR);
    const int failed = gvLayout(sharedContext(), graph, std::string(keyword(engine)).c_str());
    agseterr(formerLevel);
    if (failed != 0) {
        throw std::runtime_error(fmt::format("Graphviz could not run its {} layout", keyword(engine)));
    }
}

/// Two quadratic curves for each cubic one, which is as close as the eye can tell.
std::vector<Curve> curvesOf(const bezier& spline, double height) {
    const auto at = [&](int index) { return QPointF(spline.list[index].x, height - spline.list[index].y); };
    std::vector<Curve> curves;
    for (int first = 0; first + 3 < static_cast<int>(spline.size); first += 3) {
        const QPointF early = (at(first) + 3 * at(first + 1)) / 4;
        const QPointF late = (at(first + 3) + 3 * at(first + 2)) / 4;
        curves.push_back({at(first), early, (early + late) / 2});
        curves.push_back({(early + late) / 2, late, at(first + 3)});
    }
    curves.push_back(Curve::bent(curves.back().to, {spline.ep.x, height - spline.ep.y}, 0));
    return curves;
}

} // namespace

std::string_view keyword(LayoutEngine engine) {
    constexpr std::array<std::string_view, allLayoutEngines.size()> names{"auto", "file",  "neato", "fdp",
                                                                          "sfdp", "circo", "twopi", "dot"};
    return names.at(static_cast<std::size_t>(engine));
}

std::vector<QPointF> runGraphviz(const GraphvizJob& job) {
    const auto lock = lockGraphviz();
    const Graph graph = openGraph(job.engine == LayoutEngine::Dot);
    configure(graph.get(), job);
    const auto nodes = addNodes(graph.get(), job.vertexCount);
    for (int vertex = 0; vertex < sizeOf(job.starts); ++vertex) {
        const auto& [position, pinned] = job.starts[vertex];
        setAttribute(nodes[vertex], "pos",
                     fmt::format("{:f},{:f}{}", position.x() / pointsPerInch, -position.y() / pointsPerInch,
                                 pinned ? "!" : ""));
    }
    for (int at = 0; at < sizeOf(job.edges); ++at) {
        Agedge_t* const edge =
            agedge(graph.get(), nodes[job.edges[at].first], nodes[job.edges[at].second], nullptr, 1);
        if (at < sizeOf(job.lengths) && edge != nullptr) {
            setAttribute(edge, "len", fmt::format("{:f}", job.lengths[at] * job.edgeLength / pointsPerInch));
        }
    }

    // sfdp draws on the C library’s generator without seeding it.
    std::srand(job.seed);
    runEngine(graph.get(), job.engine);
    auto positions =
        mapped(nodes, [](Agnode_t* node) { return QPointF(ND_coord(node).x, -ND_coord(node).y); });
    gvFreeLayout(sharedContext(), graph.get());

    // Graphviz moves a finished drawing to its origin, pinned vertices and all.
    if (const auto pinned = std::ranges::find_if(job.starts, &GraphvizJob::Start::pinned);
        pinned != job.starts.end()) {
        const QPointF shift = pinned->position - positions[pinned - job.starts.begin()];
        positions = mapped(positions, [&](QPointF position) { return position + shift; });
    }
    return positions;
}

ChartLayout layOutChart(const std::vector<QSizeF>& cards, const std::vector<LayoutPlan::Pair>& arrows) {
    const auto lock = lockGraphviz();
    const Graph graph = openGraph(true);
    for (const auto& [name, value] :
         {std::pair("shape", "box"), {"label", ""}, {"fixedsize", "true"}, {"width", "1"}, {"height", "1"}}) {
        setDefault(graph.get(), AGNODE, name, value);
    }
    setDefault(graph.get(), AGEDGE, "arrowsize", "0.6");
    setDefault(graph.get(), AGRAPH, "ranksep", "0.4");
    setDefault(graph.get(), AGRAPH, "nodesep", "0.25");
    setDefault(graph.get(), AGRAPH, "mclimit", "4");
    const auto nodes = addNodes(graph.get(), sizeOf(cards));
    for (int card = 0; card < sizeOf(cards); ++card) {
        setAttribute(nodes[card], "width", fmt::format("{:f}", cards[card].width() / pointsPerInch));
        setAttribute(nodes[card], "height", fmt::format("{:f}", cards[card].height() / pointsPerInch));
    }
    const auto edges = mapped(arrows, [&](const LayoutPlan::Pair& arrow) {
        return agedge(graph.get(), nodes[arrow.first], nodes[arrow.second], nullptr, 1);
    });
    runEngine(graph.get(), LayoutEngine::Dot);
    const double height = GD_bb(graph.get()).UR.y;
    ChartLayout chart{
        {GD_bb(graph.get()).UR.x, height},
        mapped(indices(sizeOf(cards)),
               [&](int card) {
                   return boxAround({ND_coord(nodes[card]).x, height - ND_coord(nodes[card]).y}, cards[card]);
               }),
        mapped(edges, [&](Agedge_t* edge) { return curvesOf(ED_spl(edge)->list[0], height); })};
    gvFreeLayout(sharedContext(), graph.get());
    return chart;
}

} // namespace ghostwalk
