#include "engine/reductions/gadget_graph.h"

#include "engine/base/containers.h"
#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/cuts/min_cut.h"
#include "engine/lp/edge_values.h"

#include <set>

namespace ghostwalk {

GadgetGraph::GadgetGraph(const Instance& instance, VertexId root, std::int64_t k)
    : tap_(instance, root), k_(k) {
    if (k % 2 == 0) {
        throw InputError(
            fmt::format("the reduction needs an odd k: at k = {} the gadgets alone are k-edge-connected, "
                        "with {} on each edge, and no link is needed",
                        k, k / 2));
    }
    if (k < 3) {
        throw InputError(
            "the reduction needs k ≥ 3: at k = 1 a light edge has no copies, and rebalancing can "
            "disconnect the graph");
    }
    graph_ = std::make_shared<const Instance>(buildGraph(instance, root));
}

Instance GadgetGraph::buildGraph(const Instance& instance, VertexId root) const {
    Instance graph;
    graph.title = "H of " + instance.title;
    graph.comment = "The graph that the hardness reduction builds, with a four-cycle for each tree edge.";
    graph.problem = Problem::Ecsm;
    graph.k = k_;
    graph.root = root;
    graph.vertices = mapped(instance.vertices, [](const Vertex& vertex) { return Vertex{vertex.name}; });
    const std::vector<std::string> names = instance.names();
    std::set<std::string> taken(names.begin(), names.end());
    for (int id = 0; id < sizeOf(tap_.tree()); ++id) {
        for (const char* const prime : {"", "′"}) {
            std::string name = fmt::format("w{}{}", id + 1, prime);
            while (!taken.insert(name).second) {
                name += '*';
            }
            graph.edges.push_back({tap_.tree()[id].parent, sizeOf(graph.vertices)});
            graph.edges.push_back({sizeOf(graph.vertices), tap_.tree()[id].child});
            graph.vertices.push_back({name});
        }
    }
    for (const auto& link : tap_.links()) {
        graph.edges.push_back({link.u, link.v});
    }
    return graph;
}

std::array<VertexId, 2> GadgetGraph::middles(int treeEdge) const {
    const VertexId first = sizeOf(tap_.tree()) + 1 + 2 * treeEdge;
    return {first, first + 1};
}

std::array<EdgeId, 4> GadgetGraph::gadgetEdges(int treeEdge) {
    return {4 * treeEdge, 4 * treeEdge + 1, 4 * treeEdge + 2, 4 * treeEdge + 3};
}

EdgeId GadgetGraph::linkEdge(int link) const {
    return 4 * sizeOf(tap_.tree()) + link;
}

VertexSet GadgetGraph::correspondingCut(int treeEdge) const {
    const VertexSet side = tap_.treeCut(treeEdge);
    VertexSet cut = side;
    for (int id = 0; id < sizeOf(tap_.tree()); ++id) {
        if (contains(side, tap_.tree()[id].parent)) {
            cut.insert(cut.end(), {middles(id)[0], middles(id)[1]});
        }
    }
    return cut;
}

Copies GadgetGraph::fromLinks(const std::vector<int>& links) const {
    Copies z(graph_->edges.size());
    for (EdgeId edge = 0; edge < linkEdge(0); ++edge) {
        z[edge] = edge % 2 == 0 ? k_ - k_ / 2 : k_ / 2;
    }
    for (const int link : links) {
        z[linkEdge(link)] = 1;
    }
    return z;
}

Copies GadgetGraph::withoutLinks() const {
    Copies z(graph_->edges.size());
    std::fill_n(z.begin(), linkEdge(0), (k_ + 1) / 2);
    return z;
}

Copies GadgetGraph::withLinksTraded(std::vector<int> links) const {
    Copies z = fromLinks(links);
    std::vector<int> mended;
    for (const int link : std::vector(links)) {
        const std::vector<int> others = filtered(links, [&](int other) { return other != link; });
        const auto needing =
            filtered(tap_.uncoveredBy(others), [&](int edge) { return !includes(mended, edge); });
        if (needing.size() == 1) {
            links = others;
            mended.push_back(needing.front());
            z[linkEdge(link)] = 0;
            ++z[gadgetEdges(needing.front())[1]];
        }
    }
    return z;
}

GadgetGraph::Rebalancing GadgetGraph::rebalance(Copies& z, int treeEdge) const {
    Rebalancing done;
    const auto edges = gadgetEdges(treeEdge);
    for (const auto& [upper, lower] : {std::pair(edges[0], edges[1]), std::pair(edges[2], edges[3])}) {
        done.surplus += z[upper] + z[lower] - k_;
        z[upper] = z[upper] >= z[lower] ? k_ - k_ / 2 : k_ / 2;
        z[lower] = k_ - z[upper];
    }
    if (done.surplus > 0) {
        // Any covering link will do; one that is in use already keeps the TAP solution small.
        const std::vector<int>& covering = tap_.tree()[treeEdge].coveredBy;
        const auto used = std::ranges::find_if(covering, [&](int link) { return z[linkEdge(link)] > 0; });
        done.link = used != covering.end() ? *used : covering.at(0);
        z[linkEdge(*done.link)] += done.surplus;
    }
    return done;
}

std::vector<int> GadgetGraph::linksOf(const Copies& z) const {
    return filtered(indices(sizeOf(tap_.links())), [&](int link) { return z[linkEdge(link)] > 0; });
}

Cut GadgetGraph::weakestCut(const Copies& z) const {
    return minimumCut(graphOf(*graph_, supportOf(z)));
}

} // namespace ghostwalk
