#include "engine/reductions/closure.h"

#include "engine/base/containers.h"
#include "engine/cuts/flow.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>

namespace ghostwalk {

namespace {

struct Road {
    Rational length;
    EdgeId edge = 0;
};
using RoadMap = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, Road>;

class RouteRecorder : public boost::default_dijkstra_visitor {
public:
    explicit RouteRecorder(std::vector<WeightedGraph::Arc>& towards) : towards_(&towards) {}

    // NOLINTNEXTLINE(readability-identifier-naming): Boost calls it by this name.
    void edge_relaxed(RoadMap::edge_descriptor road, const RoadMap& map) const {
        (*towards_)[boost::target(road, map)] = {static_cast<VertexId>(boost::source(road, map)),
                                                 map[road].edge};
    }

private:
    std::vector<WeightedGraph::Arc>* towards_;
};

} // namespace

Closure::Closure(const Instance& instance, const Monitor& monitor) : terminals_(instance.terminals()) {
    RoadMap map(instance.vertices.size());
    Rational beyondAnyPath = 1;
    for (EdgeId id = 0; id < sizeOf(instance.edges); ++id) {
        const Edge& edge = instance.edges[id];
        boost::add_edge(edge.u, edge.v, Road{edge.cost, id}, map);
        boost::add_edge(edge.v, edge.u, Road{edge.cost, id}, map);
        beyondAnyPath += edge.cost;
    }
    graph_.title = instance.title;
    graph_.vertices = mapped(terminals_, [&](VertexId terminal) { return instance.vertices[terminal]; });
    std::vector<Rational> distance(instance.vertices.size());
    for (int from = 0; from < sizeOf(terminals_); ++from) {
        monitor.report("Finding shortest paths between the terminals");
        auto& towards = towards_.emplace_back(instance.vertices.size());
        boost::dijkstra_shortest_paths_no_color_map(
            map, terminals_[from], boost::dummy_property_map(), distance.data(),
            boost::get(&Road::length, map), boost::get(boost::vertex_index, map), std::less<>(),
            std::plus<>(), beyondAnyPath, Rational(), RouteRecorder(towards));
        for (int to = from + 1; to < sizeOf(terminals_); ++to) {
            graph_.edges.push_back({from, to, distance[terminals_[to]]});
        }
    }
}

std::vector<EdgeId> Closure::path(EdgeId closureEdge) const {
    const Edge& edge = graph_.edges[closureEdge];
    std::vector<EdgeId> edges;
    for (VertexId at = terminals_[edge.v]; at != terminals_[edge.u]; at = towards_[edge.u][at].to) {
        edges.push_back(towards_[edge.u][at].edge);
    }
    std::ranges::reverse(edges);
    return edges;
}

std::optional<VertexSet> componentCuttingTerminals(const Instance& instance) {
    const VertexSet terminals = instance.terminals();
    std::optional<VertexSet> smallest;
    for (const VertexSet& component : componentsOf(instance)) {
        const auto held = intersectionOf(component, terminals).size();
        if (held > 0 && held < terminals.size() && (!smallest || component.size() < smallest->size())) {
            smallest = component;
        }
    }
    return smallest;
}

Cut weakestTerminalCut(const WeightedGraph& graph, const VertexSet& terminals, const Monitor& monitor) {
    Cut weakest{{terminals.front()}, graph.degree(terminals.front())};
    LocalFlow flow(graph);
    // The weakest cut parts some terminal from all the earlier ones, so those can all be sinks.
    std::vector<bool> earlier(graph.vertexCount());
    for (int at = 1; at < sizeOf(terminals); ++at) {
        monitor.check();
        earlier[terminals[at - 1]] = true;
        if (auto cut = flow.cheapestCut({terminals[at]}, earlier, weakest.value);
            cut && cut->value < weakest.value) {
            weakest = std::move(*cut);
        }
    }
    return weakest;
}

} // namespace ghostwalk
