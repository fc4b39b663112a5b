#pragma once

#include "engine/proofs/hardness.h"
#include "render/teaching/topics/common/diagrams.h"

namespace ghostwalk {

/// One gadget of H in one solution, drawn large on a board and in its place on the graph.
struct GadgetPicture {
    const Run& run;
    int treeEdge = 0;
    /// A link that covers it.
    int link = 0;
    /// If empty, the edges have no copies yet.
    Copies z{};
    /// If set, the labels say what has changed.
    Copies former{};
    /// The cut to show, and the colour of that or of what has changed.
    VertexSet side{};
    Tone tone = Tone::Probe;

    [[nodiscard]] Scene scene() const;
    [[nodiscard]] Board board(std::vector<Formula> formulas) const;
};

Subgraph subgraphInH(const std::vector<EdgeId>& edges, const VertexSet& vertices = {});

/// The optimum on H as a bar of gadgets and links, to scale. `withError` adds a share of 1/(9k) of it, as for
/// ε = 1.
void drawOptimumBar(Board& board, const HardnessProof& proof, std::int64_t k, bool withError);
/// The ratios that are NP-hard, those that the algorithm reaches, and the gap between them.
void drawRatioLine(Board& board);

} // namespace ghostwalk
