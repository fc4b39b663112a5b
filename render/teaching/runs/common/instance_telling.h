#pragma once

#include "render/teaching/story/story.h"

namespace ghostwalk {

/// Whether drawing every edge would make a hairball.
bool isTooDenseToDraw(const Instance& instance);

/// The edges that stand for an instance in a picture: all, or for a dense one each vertex's cheapest few.
std::vector<EdgeId> drawnEdges(const Instance& instance);

/// Vertex i is node i, at anchor i. For subset, non-terminals are drawn small.
Scene verticesScene(const Instance& instance, Problem problem, VertexId root);

/// The graph with its costs. `edges` is what drawnEdges gives, which is too slow to ask for at every step.
Scene instanceScene(const Instance& instance, const std::vector<EdgeId>& edges, Problem problem,
                    VertexId root);

/// One edge, for a scene in which vertex i is node i.
SceneEdge instanceEdge(const Instance& instance, EdgeId id, EdgeStyle style, std::string label = {},
                       Rational amount = {});
/// Adds edges that play no part, to a scene in which vertex i is node i.
void addPaleEdges(Scene& scene, const Instance& instance, const std::vector<EdgeId>& edges);
/// The instance's comment, if this is the file's own run. It says what to watch for, and may be untrue of
/// another.
std::string commentOn(const Run& run);
/// What is asked, and what the picture shows.
Narration narrateInstance(const Run& run);

/// "a – b: cost 7, at most 2 copies".
std::string describeEdge(const Instance& instance, EdgeId edge, Problem problem);

Table instanceTable(const Instance& instance, const std::vector<EdgeId>& edges, Problem problem);

/// The ends of some edges, for a layout plan.
std::vector<LayoutPlan::Pair> endsOf(const Instance& instance, const std::vector<EdgeId>& edges);

} // namespace ghostwalk
