#pragma once

#include "engine/run/run.h"
#include "render/scene/plan.h"
#include "render/scene/scene.h"

namespace ghostwalk {

/// The graph of a rounding in one state, ready to have something pointed out on it.
class StateScene {
public:
    struct Style {
        /// The original vertices in place of the contracted ones.
        bool original = false;
        /// Only what is bought: no ghosts, and no marks on dropped vertices.
        bool result = false;
        /// With `original`: an outline round each contracted set.
        bool outlined = false;
        /// Deleted edges that are still drawn, in order.
        std::vector<EdgeId> leaving{};
    };

    StateScene(const Run& run, const RoundingState& state, const Style& style);

    /// Null for an edge that is deleted, or inside a contracted vertex.
    [[nodiscard]] SceneEdge* drawn(EdgeId edge);
    void light(const std::vector<EdgeId>& edges, Tone tone);
    /// A region round a set of original vertices, with its cut lit.
    void showCut(const VertexSet& set, Tone tone, const std::string& badge = {});
    /// Adds the legend, and gives the scene away.
    Scene finish(const std::string& meaningOfPale = "deleted");

    Scene scene;

private:
    void addNodes(const Run& run, const RoundingState& state, const Style& style);
    void addEdges(const Run& run, const RoundingState& state, const Style& style);

    bool isResult_;
    /// For each of the rounding's vertices and edges, its index in the scene; −1 for an edge not drawn.
    std::vector<int> nodeOf_;
    std::vector<int> sceneEdgeOf_;
};

/// The anchor of one of the rounding's vertices: for subset, the terminal's number in the instance.
int anchorOf(const Run& run, VertexId vertex);
/// The key of an edge of Run::roundedGraph().
EdgeKey keyOf(const Run& run, EdgeId source);

/// What all states of a run's rounding need positions for. `instanceEdges` is what drawnEdges gives.
LayoutPlan planRounding(const Run& run, const std::vector<EdgeId>& instanceEdges);

} // namespace ghostwalk
