#pragma once

#include "engine/model/instance.h"

namespace ghostwalk {

/// What a story needs positions for. Its *anchors* are the instance's vertices, then one for each merge.
struct LayoutPlan {
    using Pair = std::pair<int, int>;
    struct Merge {
        /// The anchors that a contraction replaces, and the names that the new one shows.
        std::vector<int> parts;
        std::vector<std::string> names;
    };

    std::vector<Vertex> vertices;
    /// The edges that decide the layout.
    std::vector<Pair> edges{};
    /// Edges that are drawn on a step or two, and had better not cross either.
    std::vector<Pair> passingEdges{};
    /// The edges of the first picture, and their costs.
    std::vector<Pair> firstEdges{};
    std::vector<double> firstCosts{};
    /// The edges that are drawn while contractions take place.
    std::vector<Pair> edgesAtMerges{};
    std::vector<Merge> merges{};
    int root = 0;
    /// 2 for a tree beside its gadget graph.
    int panels = 1;
    /// Whether the edges open into four-cycles, which need room.
    bool gadgets = false;
    /// Whether some step has yardsticks, so that a map had better keep its true distances.
    bool measures = false;

    /// Cards in layers, with arrows that point down.
    struct Chart {
        std::vector<std::string> cards;
        std::vector<Pair> arrows;
    };
    Chart chart{};
};

} // namespace ghostwalk
