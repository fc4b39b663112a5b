#pragma once

#include "engine/proofs/lp.h"
#include "render/teaching/topics/common/proof.h"

namespace ghostwalk {

/// What the slides of the LP's detour are made from. The run must outlive it.
struct LpSlideData {
    const Run& run;
    LpProof proof;

    [[nodiscard]] const Instance& graph() const { return run.roundedGraph(); }
    [[nodiscard]] Rational level() const { return run.settings.lpLevel(); }
    [[nodiscard]] std::string nameOf(const VertexSet& set) const { return setName(set, graph().names(), 4); }
};

Proof::Slide tooManyCuts(const LpSlideData& lp);
/// A round's solution, with the verdict on the cut that the learner has selected, if any.
Proof::Slide solvedRound(const LpSlideData& lp, int round, const VertexSet& selected);
Proof::Slide addedCut(const LpSlideData& lp, int round);
Proof::Slide lastRound(const LpSlideData& lp);
Proof::Slide inPolynomialTime(const LpSlideData& lp);

Proof::Slide allPrices(const LpSlideData& lp);
/// The selected edge, else one that crosses many bands.
Proof::Slide pricesOnEdge(const LpSlideData& lp, std::optional<EdgeKey> selected);
Proof::Slide dualBound(const LpSlideData& lp);

} // namespace ghostwalk
