#pragma once

#include "engine/run/run.h"

namespace ghostwalk {

/// One solve of the textbook cutting-plane loop. Sets are of Run::roundedGraph(), each by its smaller side.
struct CuttingRound {
    std::vector<EdgeValue> y;
    Rational value;
    /// The violated cut that is added next. Absent if there is none, so that y is optimal.
    std::optional<Cut> added{};
    /// Whether that was asked for, rather than found by a minimum cut.
    bool chosen = false;
};

struct PricedSet {
    VertexSet set;
    Rational price;
};

/// How the first LP of a run is solved, and why its value is optimal.
struct LpProof {
    /// The first few. The first has only the cuts round single vertices.
    std::vector<CuttingRound> rounds;
    /// The positive duals, as a laminar family with the small sets first.
    std::vector<PricedSet> prices;
    /// The dual bound is level · priceSum + forced − spared. `forced` is what lower bounds add on edges that
    /// cost more than the prices that they cross, and `spared` what upper bounds allow on those that cost
    /// less.
    Rational priceSum;
    Rational forced;
    Rational spared;

    /// The sets that an edge crosses.
    [[nodiscard]] std::vector<int> crossedBy(const Edge& edge) const;
    [[nodiscard]] Rational paidBy(const Edge& edge) const;
};

/// The run must have solved an LP. Round i adds `chosen[i]` if that is violated; the loop is followed for at
/// most `mostRounds`.
LpProof proveLp(const Run& run, const std::vector<VertexSet>& chosen, int mostRounds,
                const Monitor& monitor = {});

} // namespace ghostwalk
