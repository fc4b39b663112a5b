#include "engine/proofs/hardness.h"

#include "engine/base/containers.h"

namespace ghostwalk {

HardnessProof::GadgetCut measureCut(const GadgetGraph& gadgets, const Copies& z, const VertexSet& side) {
    HardnessProof::GadgetCut cut{side, {}, {}};
    for (EdgeId id = 0; id < sizeOf(z); ++id) {
        const Edge& edge = gadgets.graph()->edges[id];
        const bool isLink = id >= gadgets.linkEdge(0);
        if (contains(side, edge.u) != contains(side, edge.v) && (!isLink || z[id] > 0)) {
            (isLink ? cut.links : cut.gadgetEdges).push_back(id);
            (isLink ? cut.onLinks : cut.inGadgets) += z[id];
        }
    }
    return cut;
}

VertexSet lightCutOf(const GadgetGraph& gadgets, const Copies& z, int treeEdge) {
    VertexSet side = gadgets.correspondingCut(treeEdge);
    const auto edges = GadgetGraph::gadgetEdges(treeEdge);
    for (const std::size_t which : {0, 1}) {
        if (z[edges.at(2 * which)] < z[edges.at(2 * which + 1)]) {
            side = unionOf(side, {gadgets.middles(treeEdge).at(which)});
        }
    }
    return side;
}

HardnessProof proveHardness(const Reduction& reduction) {
    const GadgetGraph& gadgets = reduction.gadgets;
    const TreeAugmentation& tap = gadgets.tap();
    const std::vector<int>& optimal = reduction.optimalLinks;
    const int count = sizeOf(tap.tree());
    HardnessProof proof;
    // In a smallest cover, each link is the only one over some tree edge. A third of the tree below it looks
    // best.
    proof.treeEdge = std::ranges::min(indices(count), {}, [&](int edge) {
        return std::pair(intersectionOf(tap.tree()[edge].coveredBy, optimal).size(),
                         std::abs(3 * sizeOf(tap.treeCut(edge)) - count - 2));
    });
    proof.link = intersectionOf(tap.tree()[proof.treeEdge].coveredBy, optimal).at(0);
    proof.optimalLinks = sizeOf(optimal);
    proof.inGadgets = 2 * gadgets.k() * count;

    proof.forward = gadgets.fromLinks(optimal);
    const auto middles = gadgets.middles(proof.treeEdge);
    const VertexSet light = lightCutOf(gadgets, proof.forward, proof.treeEdge);
    proof.fourEdges = measureCut(gadgets, proof.forward, {middles[0], middles[1]});
    proof.atNewVertex = measureCut(gadgets, proof.forward, {middles[0]});
    proof.ofTreeEdge = measureCut(gadgets, proof.forward, light);

    const std::vector<int> others = differenceOf(optimal, {proof.link});
    proof.unbalanced = gadgets.fromLinks(others);
    for (const int edge : tap.uncoveredBy(others)) {
        ++proof.unbalanced[GadgetGraph::gadgetEdges(edge)[1]];
    }
    proof.rebalanced = proof.unbalanced;
    gadgets.rebalance(proof.rebalanced, proof.treeEdge);
    for (int edge = 0; edge < count; ++edge) {
        gadgets.rebalance(proof.rebalanced, edge);
    }
    return proof;
}

} // namespace ghostwalk
