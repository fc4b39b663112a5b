#pragma once

#include "engine/run/run.h"

namespace ghostwalk {

/// Both directions of OPT = OPT(TAP) + 2k·|E|, each with an example on one gadget: Lemma 5.3 and Theorem 1.4.
struct HardnessProof {
    struct GadgetCut {
        VertexSet side;
        /// The gadget edges and the bought links across it, and the copies on each kind.
        std::vector<EdgeId> gadgetEdges;
        std::vector<EdgeId> links;
        std::int64_t inGadgets = 0;
        std::int64_t onLinks = 0;
    };

    /// A tree edge that only one of the optimal links covers, and that link.
    int treeEdge = 0;
    int link = 0;
    /// The optimal links, with balanced gadgets; and a cut of each kind in that solution.
    Copies forward;
    GadgetCut fourEdges;
    GadgetCut atNewVertex;
    GadgetCut ofTreeEdge;

    /// A solution without that link, which pays in the gadgets instead; and the same with all of them
    /// rebalanced.
    Copies unbalanced;
    Copies rebalanced;

    std::int64_t optimalLinks = 0;
    /// 2k·|E|.
    std::int64_t inGadgets = 0;

    [[nodiscard]] std::int64_t optimum() const { return optimalLinks + inGadgets; }
};

/// Every tree edge must have a link.
HardnessProof proveHardness(const Reduction& reduction);

HardnessProof::GadgetCut measureCut(const GadgetGraph& gadgets, const Copies& z, const VertexSet& side);
/// The cut through the lighter edge at each new vertex of a gadget, which parts its tree edge's ends.
VertexSet lightCutOf(const GadgetGraph& gadgets, const Copies& z, int treeEdge);

} // namespace ghostwalk
