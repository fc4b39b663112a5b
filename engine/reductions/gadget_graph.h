#pragma once

#include "engine/cuts/weighted_graph.h"
#include "engine/reductions/tree_augmentation.h"

#include <memory>

namespace ghostwalk {

/// How many copies of each edge a solution buys.
using Copies = std::vector<std::int64_t>;

/// The hardness reduction from TAP to k-ECSM for odd k ≥ 3: the graph H, and solutions carried both ways.
///
/// H keeps the tree's vertices and their numbers. Each tree edge becomes a four-cycle, its *gadget*, through
/// two new vertices w and w′. The links follow the gadget edges, and every edge costs 1.
class GadgetGraph {
public:
    /// Throws InputError, with the reason, for any other k or if there is no spanning tree.
    GadgetGraph(const Instance& instance, VertexId root, std::int64_t k);

    [[nodiscard]] const TreeAugmentation& tap() const { return tap_; }
    [[nodiscard]] const std::shared_ptr<const Instance>& graph() const { return graph_; }
    [[nodiscard]] std::int64_t k() const { return k_; }

    /// w and w′ of a tree edge.
    [[nodiscard]] std::array<VertexId, 2> middles(int treeEdge) const;
    /// A gadget's edges: parent–w, w–child, parent–w′, w′–child.
    [[nodiscard]] static std::array<EdgeId, 4> gadgetEdges(int treeEdge);
    [[nodiscard]] EdgeId linkEdge(int link) const;
    /// S′: a tree cut with the middles of the tree edges inside it.
    [[nodiscard]] VertexSet correspondingCut(int treeEdge) const;

    /// ⌈k/2⌉ on the parent's side of every gadget, ⌊k/2⌋ on the child's, and one copy of each given link.
    [[nodiscard]] Copies fromLinks(const std::vector<int>& links) const;
    /// (k + 1)/2 on every gadget edge and no link: enough for the even number k + 1.
    [[nodiscard]] Copies withoutLinks() const;
    /// A solution of the cost of fromLinks(links) that is not balanced, where there is one like this: a link
    /// that only one tree edge needs is traded for a copy in that edge's gadget.
    [[nodiscard]] Copies withLinksTraded(std::vector<int> links) const;

    struct Rebalancing {
        /// What the gadget held beyond 2k, and the covering link that received it, if it is above 0.
        std::int64_t surplus = 0;
        std::optional<int> link;
    };
    /// Brings one gadget of a solution to ⌈k/2⌉ and ⌊k/2⌋ at equal cost. Once every gadget of a feasible
    /// solution has had its turn the solution is feasible again; in between it need not be.
    Rebalancing rebalance(Copies& z, int treeEdge) const;
    /// The links that a solution uses.
    [[nodiscard]] std::vector<int> linksOf(const Copies& z) const;
    [[nodiscard]] Cut weakestCut(const Copies& z) const;

private:
    [[nodiscard]] Instance buildGraph(const Instance& instance, VertexId root) const;

    TreeAugmentation tap_;
    std::int64_t k_;
    std::shared_ptr<const Instance> graph_;
};

} // namespace ghostwalk
