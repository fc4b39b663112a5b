#pragma once

#include "engine/proofs/lemmas.h"
#include "engine/rounding/state.h"

namespace ghostwalk {

/// A measured number beside the bound that the paper proves for it.
struct Check {
    enum class Relation { AtMost, AtLeast };

    std::string claim;
    /// Why it matters, or what was measured.
    std::string explanation;
    /// Absent while the claim is not due, or has nothing to measure.
    std::optional<Rational> measured;
    Relation relation = Relation::AtMost;
    Rational bound;
    /// Where the paper proves it.
    std::optional<Lemma> lemma{};

    [[nodiscard]] bool holds() const {
        return !measured || (relation == Relation::AtMost ? *measured <= bound : *measured >= bound);
    }
    /// "≤" or "≥"; or ">" or "<" if the claim fails.
    [[nodiscard]] std::string_view sign() const;
    /// "427 ≤ 428".
    [[nodiscard]] std::string comparison() const;
};

/// The paper's lemmas, measured after the first `stepCount` steps.
std::vector<Check> checkInvariants(const Rounding& rounding, int stepCount);

/// The run after each solve, for plotting.
struct IterationSummary {
    /// The index of the solve among the steps.
    int step = 0;
    Rational cost;
    int fractionalEdges = 0;
};
std::vector<IterationSummary> summariseIterations(const Rounding& rounding);

} // namespace ghostwalk
