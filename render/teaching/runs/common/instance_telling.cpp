#include "render/teaching/runs/common/instance_telling.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/cuts/weighted_graph.h"
#include "engine/formats/dot_writer.h"

namespace ghostwalk {

namespace {

std::string goalOf(const Run& run) {
    const std::int64_t k = run.settings.k;
    switch (run.settings.problem) {
    case Problem::Ecss:
        return fmt::format(
            "Buy edges cheaply, each up to its bound, so that at least k = {} cross every ⟦cut⟧.", k);
    case Problem::Ecsm:
        return fmt::format(
            "Buy edges cheaply, as many copies as you like, so that at least k = {} cross every ⟦cut⟧.", k);
    case Problem::Subset:
        return fmt::format(
            "Buy copies of edges cheaply, so that any two of the {} ⟦terminals⟧ are joined by k = {} paths "
            "that share no copy. The other vertices are there to be used, or not.",
            run.instance->terminals().size(), k);
    default:
        return fmt::format("Round a ⟦fractional⟧ solution y, with at least k = {} across every ⟦cut⟧, to "
                           "whole numbers at no extra cost and with little loss of ⟦connectivity⟧.",
                           k);
    }
}

bool showsY(const Instance& instance, Problem problem) {
    return problem == Problem::Round && !instance.y.empty();
}

std::string costLabel(const Instance& instance, EdgeId id, Problem problem) {
    const Edge& edge = instance.edges[id];
    if (showsY(instance, problem)) {
        return fmt::format("{}, y {}", spell(edge.cost), instance.y[id]);
    }
    return spell(edge.cost) +
           (Settings{problem}.isBounded() ? fmt::format(", ≤{}", edge.upper.value_or(1)) : "");
}

std::string costLegend(const Instance& instance, Problem problem) {
    const char* const bound = Settings{problem}.isBounded() ? " and upper bound" : "";
    return fmt::format("its cost{}", showsY(instance, problem) ? " and y" : bound);
}

/// The cheapest edges that join what some others leave apart, by Kruskal's rule.
std::vector<EdgeId> bridgesBetweenIslands(const Instance& instance, const std::vector<EdgeId>& edges) {
    const std::vector<VertexSet> islands =
        WeightedGraph(sizeOf(instance.vertices),
                      mapped(edges,
                             [&](EdgeId id) {
                                 return WeightedEdge{instance.edges[id].u, instance.edges[id].v, 1};
                             }))
            .components();
    const int count = sizeOf(islands);
    std::vector<int> islandOf(instance.vertices.size());
    for (int island = 0; island < count; ++island) {
        std::ranges::for_each(islands[island], [&](VertexId vertex) { islandOf[vertex] = island; });
    }
    std::vector<EdgeId> cheapest(static_cast<std::size_t>(count) * count, -1);
    for (EdgeId id = 0; id < sizeOf(instance.edges) && count > 1; ++id) {
        const Edge& edge = instance.edges[id];
        if (EdgeId& best = cheapest[islandOf[edge.u] * count + islandOf[edge.v]];
            islandOf[edge.u] != islandOf[edge.v] && (best < 0 || edge.cost < instance.edges[best].cost)) {
            best = id;
        }
    }
    std::erase(cheapest, -1);
    std::ranges::stable_sort(cheapest, {},
                             [&](EdgeId id) -> const Rational& { return instance.edges[id].cost; });
    std::vector<int> group = indices(count);
    std::vector<EdgeId> bridges;
    for (const EdgeId id : cheapest) {
        const int one = group[islandOf[instance.edges[id].u]];
        if (const int other = group[islandOf[instance.edges[id].v]]; one != other) {
            std::ranges::replace(group, one, other);
            bridges.push_back(id);
        }
    }
    return bridges;
}

} // namespace

bool isTooDenseToDraw(const Instance& instance) {
    return sizeOf(instance.edges) > std::max(60, 3 * sizeOf(instance.vertices));
}

std::vector<EdgeId> drawnEdges(const Instance& instance) {
    if (!isTooDenseToDraw(instance)) {
        return indices(sizeOf(instance.edges));
    }
    using Candidate = std::pair<double, EdgeId>;
    constexpr Candidate none{std::numeric_limits<double>::infinity(), -1};
    std::vector<std::array<Candidate, 3>> cheapest(instance.vertices.size(), {none, none, none});
    for (EdgeId id = 0; id < sizeOf(instance.edges); ++id) {
        const Edge& edge = instance.edges[id];
        for (const VertexId end : {edge.u, edge.v}) {
            if (const Candidate candidate{edge.cost.toDouble(), id}; candidate < cheapest[end].back()) {
                cheapest[end].back() = candidate;
                std::ranges::sort(cheapest[end]);
            }
        }
    }
    std::vector<EdgeId> edges;
    for (const auto& few : cheapest) {
        append(edges, mapped(few, [](const Candidate& candidate) { return candidate.second; }));
    }
    std::erase(edges, none.second);
    append(edges, bridgesBetweenIslands(instance, edges));
    sortUnique(edges);
    return edges;
}

Scene verticesScene(const Instance& instance, Problem problem, VertexId root) {
    Scene scene;
    for (VertexId id = 0; id < sizeOf(instance.vertices); ++id) {
        const Vertex& vertex = instance.vertices[id];
        const bool subset = problem == Problem::Subset;
        scene.nodes.push_back({.place = {id},
                               .names = {vertex.name},
                               .members = {id},
                               .root = id == root,
                               .terminal = subset && vertex.terminal,
                               .minor = subset && !vertex.terminal});
    }
    return scene;
}

SceneEdge instanceEdge(const Instance& instance, EdgeId id, EdgeStyle style, std::string label,
                       Rational amount) {
    const Edge& edge = instance.edges[id];
    return {{EdgeKey::Graph::Instance, id}, edge.u, edge.v, style, std::move(label), std::move(amount)};
}

Scene instanceScene(const Instance& instance, const std::vector<EdgeId>& edges, Problem problem,
                    VertexId root) {
    Scene scene = verticesScene(instance, problem, root);
    const bool all = edges.size() == instance.edges.size();
    for (const EdgeId id : edges) {
        const Edge& edge = instance.edges[id];
        SceneEdge drawn = instanceEdge(instance, id, EdgeStyle::Plain,
                                       all ? costLabel(instance, id, problem) : "", edge.cost);
        drawn.showsBound = all && !showsY(instance, problem) && Settings{problem}.isBounded();
        if (problem == Problem::Tap) {
            drawn.style = edge.link ? EdgeStyle::Link : EdgeStyle::Tree;
            drawn.label.clear();
        }
        scene.edges.push_back(std::move(drawn));
    }
    scene.explain(EdgeStyle::Plain,
                  all ? "edge" : "one of the cheapest edges at a vertex, or between two groups",
                  all ? costLegend(instance, problem) : "");
    scene.explain(EdgeStyle::Tree, "tree edge");
    scene.explain(EdgeStyle::Link, "link");
    scene.explainVertices();
    return scene;
}

void addPaleEdges(Scene& scene, const Instance& instance, const std::vector<EdgeId>& edges) {
    for (const EdgeId id : edges) {
        scene.edges.push_back(instanceEdge(instance, id, EdgeStyle::Deleted));
    }
}

std::string commentOn(const Run& run) {
    const Instance& instance = *run.instance;
    const Settings& asked = run.settings;
    const VertexId ownRoot =
        asked.problem == Problem::Subset && !instance.vertices[instance.root.value_or(0)].terminal
            ? instance.terminals().front()
            : instance.root.value_or(0);
    const bool ownRun = asked.method == Method::Ghost && asked.ghosts && !asked.seed &&
                        asked.problem == problemOf(instance, {}) &&
                        asked.k == instance.k.value_or(Settings().k) && asked.root == ownRoot &&
                        !(run.rounding && run.rounding->steeredAt);
    return ownRun ? instance.comment : "";
}

Narration narrateInstance(const Run& run) {
    const Instance& instance = *run.instance;
    std::string text = goalOf(run);
    if (isTooDenseToDraw(instance)) {
        text += fmt::format(" Of the {} edges, only the cheapest are drawn.", instance.edges.size());
    }
    if (const std::string comment = commentOn(run); !comment.empty()) {
        text += ' ' + shortened(comment, 240);
        text += std::isalnum(static_cast<unsigned char>(text.back())) != 0 ? "." : "";
    } else {
        text += fmt::format(
            " A ⟦cut⟧ is a split of the {} vertices in two; we name it by the side without the ⟦root⟧, {}.",
            instance.vertices.size(), shortened(instance.vertices[run.settings.root].name, 24));
    }
    return {"The instance", text, Tone::Neutral, {}, "Press → to step."};
}

std::string describeEdge(const Instance& instance, EdgeId edge, Problem problem) {
    const Edge& described = instance.edges[edge];
    std::string text = fmt::format("{}: cost {}", instance.edgeName(edge), spell(described.cost));
    if (described.lower > 0) {
        text += fmt::format(", at least {}", counted(described.lower, "copy", "copies"));
    }
    if (problem == Problem::Ecss || (problem == Problem::Round && instance.y.empty())) {
        text += fmt::format(", at most {}", counted(described.upper.value_or(1), "copy", "copies"));
    }
    return text;
}

Table instanceTable(const Instance& instance, const std::vector<EdgeId>& edges, Problem problem) {
    const bool bounded = Settings{problem}.isBounded();
    Table table{edges.size() == instance.edges.size() ? "" : "Only the edges in the picture are listed.",
                {"Edge", "Cost", "At least", "At most"}};
    for (const EdgeId id : edges) {
        const Edge& edge = instance.edges[id];
        table.rows.push_back({{{instance.edgeName(id)},
                               {spell(edge.cost), edge.cost},
                               Table::Cell::of(edge.lower),
                               bounded ? Table::Cell::of(edge.upper.value_or(1)) : Table::Cell{"∞"}},
                              EdgeKey{EdgeKey::Graph::Instance, id}});
    }
    return table;
}

std::vector<LayoutPlan::Pair> endsOf(const Instance& instance, const std::vector<EdgeId>& edges) {
    return mapped(edges,
                  [&](EdgeId id) { return LayoutPlan::Pair(instance.edges[id].u, instance.edges[id].v); });
}

} // namespace ghostwalk
