#pragma once

#include "engine/cuts/weighted_graph.h"
#include "engine/rounding/steps.h"

#include <set>

namespace ghostwalk::test {

/// A set of vertices, one bit each.
using Mask = unsigned;
Mask maskOf(const VertexSet& set);
VertexSet setOfMask(Mask mask);
Rational cutValue(const std::vector<WeightedEdge>& edges, Mask side);
Rational leastCutValue(int vertexCount, const std::vector<WeightedEdge>& edges);
/// By dense elimination.
int rankOf(std::vector<std::vector<Rational>> rows);

/// The algorithm's rules, applied to every cut. It keeps its own state, and shares only Rational with the
/// engine.
class Oracle {
public:
    explicit Oracle(const RoundingInput& input);

    /// Applies a step, and returns the first rule that it breaks, or "".
    std::string apply(const Step& step);

    [[nodiscard]] std::vector<Move> legalMoves() const;
    [[nodiscard]] const std::vector<Mask>& tightSets() const { return tight_; }
    [[nodiscard]] bool inLp(Mask set) const;
    [[nodiscard]] bool isTight(Mask set) const;
    [[nodiscard]] bool isMinimal(Mask set) const;
    [[nodiscard]] bool isDroppable(Mask set) const;
    [[nodiscard]] bool isBarrier(Mask first, Mask second) const;
    [[nodiscard]] bool hasBarrier() const;
    [[nodiscard]] Rational load(Mask set) const;
    [[nodiscard]] Rational bundleLoad(VertexId u, VertexId v) const;
    /// y + g from one set to another that it does not meet.
    [[nodiscard]] Rational loadBetween(Mask first, Mask second) const;
    /// The sum of ⌊y⌋ on a cut, and of y.
    [[nodiscard]] Rational floors(Mask set) const;
    [[nodiscard]] Rational value(Mask set) const;
    /// Of the sets' equations on the fractional edges.
    [[nodiscard]] int rank(const std::vector<Mask>& sets) const;
    [[nodiscard]] std::vector<EdgeId> fractionalEdges() const;
    [[nodiscard]] bool hasBundleInWindow() const;
    [[nodiscard]] bool crosses(EdgeId edge, Mask set) const;
    [[nodiscard]] int fractionalOnCut(Mask set) const;
    [[nodiscard]] bool isIntegral() const;
    [[nodiscard]] Mask everything() const { return (1U << input_.names.size()) - 1; }

private:
    std::string checkSolve(const step::Solve& solve);
    std::string findTightSets();
    [[nodiscard]] std::string checkDuals(const std::vector<Dual>& duals) const;

    const RoundingInput& input_;
    std::vector<Rational> y_;
    std::vector<Rational> low_;
    std::vector<Rational> high_;
    std::vector<int> ghost_;
    /// For each vertex, the current vertex that holds it.
    std::vector<Mask> blob_;
    std::set<Mask> dropped_;
    std::vector<Mask> tight_;
};

} // namespace ghostwalk::test
