#include "render/teaching/runs/rounding/subset_telling.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/dot_writer.h"
#include "render/teaching/runs/common/closure_paths.h"
#include "render/teaching/runs/common/instance_telling.h"
#include "render/teaching/runs/common/phrases.h"

namespace ghostwalk {

namespace {

/// All of a small closure; of a larger one, the edges that the LP uses.
std::vector<EdgeId> drawnClosureEdges(const Run& run) {
    constexpr int mostDrawn = 10;
    const int count = sizeOf(run.closure->graph().edges);
    return count <= mostDrawn ? indices(count)
                              : mapped(run.startingY(), [](const EdgeValue& entry) { return entry.edge; });
}

/// The selected closure edge, else one whose path is longest, as an example.
EdgeId featuredEdge(const Run& run, const View& view) {
    if (view.edge && view.edge->graph == EdgeKey::Graph::Closure) {
        return view.edge->edge;
    }
    return std::ranges::max(drawnClosureEdges(run), {},
                            [&](EdgeId edge) { return run.closure->path(edge).size(); });
}

std::vector<EdgeId> boughtEdges(const Run& run) {
    const Copies& copies = run.solution.value().copies;
    return filtered(indices(sizeOf(copies)), [&](EdgeId edge) { return copies[edge] > 0; });
}

} // namespace

Narration narrateClosure(const Run& run, const View& view) {
    const Instance& closure = run.closure->graph();
    const EdgeId example = featuredEdge(run, view);
    const bool all = drawnClosureEdges(run).size() == closure.edges.size();
    return {"The shortest-path closure",
            fmt::format("We join every two of the {} ⟦terminals⟧ by a new edge that costs their shortest "
                        "path: {} stands for {}, at cost {}. We solve ⟦k-ECSM⟧ on this graph. Its ⟦LP⟧ has "
                        "the same value as ours, though its whole solutions may cost more.{}",
                        closure.vertices.size(), closure.edgeName(example), pathName(run, example),
                        spell(closure.edges[example].cost),
                        all ? "" : " Only the edges that the ⟦LP⟧ will use are drawn."),
            Tone::Neutral,
            {},
            "Click an edge to see its path."};
}

Scene closureScene(const Run& run, const std::vector<EdgeId>& instanceEdges, const View& view) {
    Scene scene = verticesScene(*run.instance, Problem::Subset, run.settings.root);
    const EdgeId featured = featuredEdge(run, view);
    VertexSet path = run.closure->path(featured);
    std::ranges::sort(path);
    addPaleEdges(scene, *run.instance, differenceOf(instanceEdges, path));
    addPath(scene, run, featured);
    for (const EdgeId id : unionOf(drawnClosureEdges(run), {featured})) {
        const Edge& edge = run.closure->graph().edges[id];
        scene.edges.push_back({{EdgeKey::Graph::Closure, id},
                               run.closure->terminals()[edge.u],
                               run.closure->terminals()[edge.v],
                               EdgeStyle::Closure,
                               spell(edge.cost),
                               edge.cost,
                               true});
    }
    // The others stay faint, so that one edge and its path can be told from the rest.
    scene.light({EdgeKey::Graph::Closure, featured}, Tone::Probe);
    scene.explain(EdgeStyle::Closure, "closure edge", "its cost");
    scene.explain(EdgeStyle::Plain, "the lit edge’s path");
    scene.explainVertices();
    return scene;
}

Table closureTable(const Run& run) {
    constexpr int mostListed = 2'000;
    const Instance& closure = run.closure->graph();
    Table table{{}, {"Edge", "Cost", "Path"}};
    for (const EdgeId id :
         sizeOf(closure.edges) <= mostListed ? indices(sizeOf(closure.edges)) : drawnClosureEdges(run)) {
        table.rows.push_back({{{closure.edgeName(id)},
                               {spell(closure.edges[id].cost), closure.edges[id].cost},
                               {pathName(run, id)}},
                              EdgeKey{EdgeKey::Graph::Closure, id}});
    }
    return table;
}

Narration narrateLayBack(const Run& run) {
    return {"Lay the solution back",
            fmt::format("Each copy of a ⟦closure edge⟧ becomes one copy of every edge on its path, and where "
                        "paths share an edge the copies add up. That puts copies on {} of the graph’s {} "
                        "edges. The cost stays {}, and no ⟦cut⟧ between ⟦terminals⟧ gets weaker.",
                        boughtEdges(run).size(), run.instance->edges.size(),
                        withDecimal(run.solution.value().cost))};
}

Scene laidBackScene(const Run& run, const std::vector<EdgeId>& instanceEdges, bool withWeakestCut) {
    Scene scene = verticesScene(*run.instance, run.settings.problem, run.settings.root);
    scene.usualAmount =
        static_cast<double>(run.rival ? run.settings.lpLevel() : run.settings.roundingLevel()) / 2;
    scene.answer = true;
    const Solution& solution = run.solution.value();
    const std::vector<EdgeId> bought = boughtEdges(run);
    for (const EdgeId id : bought) {
        scene.edges.push_back(instanceEdge(*run.instance, id, EdgeStyle::Frozen,
                                           std::to_string(solution.copies[id]), solution.copies[id]));
    }
    if (withWeakestCut) {
        scene.focusOn(solution.weakestCut.side, Tone::Probe,
                      fmt::format("weakest cut: {}", solution.weakestCut.value));
        scene.lightCut(solution.weakestCut.side, Tone::Probe);
    }
    addPaleEdges(scene, *run.instance, differenceOf(instanceEdges, bought));
    scene.explain(EdgeStyle::Frozen, "bought", "its copies");
    scene.explain(EdgeStyle::Deleted, "not bought");
    scene.explainVertices();
    return scene;
}

Table laidBackTable(const Run& run) {
    Table table{{}, {"Edge", "Cost", "Copies"}};
    for (const EdgeId id : boughtEdges(run)) {
        const Rational& cost = run.instance->edges[id].cost;
        table.rows.push_back({{{run.instance->edgeName(id)},
                               {spell(cost), cost},
                               Table::Cell::of(run.solution.value().copies[id])},
                              EdgeKey{EdgeKey::Graph::Instance, id}});
    }
    return table;
}

} // namespace ghostwalk
