#pragma once

#include "engine/base/monitor.h"
#include "engine/model/instance.h"

namespace ghostwalk {

/// An instance of the unweighted tree augmentation problem (TAP): choose the fewest links so that every
/// tree edge lies on the tree path of a chosen link. Tree edges and links are each numbered from 0.
class TreeAugmentation {
public:
    struct TreeEdge {
        VertexId parent = 0;
        VertexId child = 0;
        /// Its number in the instance.
        EdgeId source = 0;
        /// cov(e): the links that cover it.
        std::vector<int> coveredBy;
    };
    struct Link {
        VertexId u = 0;
        VertexId v = 0;
        EdgeId source = 0;
        /// The tree edges on its path.
        std::vector<int> covers;
    };

    /// Throws InputError, with the reason, unless the edges that are not links form a spanning tree.
    TreeAugmentation(const Instance& instance, VertexId root);

    [[nodiscard]] const std::vector<TreeEdge>& tree() const { return tree_; }
    [[nodiscard]] const std::vector<Link>& links() const { return links_; }
    /// The side of a tree edge's cut that is away from the root.
    [[nodiscard]] VertexSet treeCut(int treeEdge) const;
    [[nodiscard]] std::vector<int> uncoveredBy(const std::vector<int>& links) const;

    /// A smallest solution, by GLPK's branch and cut on the set-cover program. There must be a solution.
    [[nodiscard]] std::vector<int> solve(const Monitor& monitor = {}) const;

private:
    void orient(VertexId root);
    void findCovers();

    std::vector<TreeEdge> tree_;
    std::vector<Link> links_;
    /// For each vertex, the tree edge to its parent (−1 at the root), and its depth.
    std::vector<int> edgeUp_;
    std::vector<int> depth_;
};

} // namespace ghostwalk
