#pragma once

#include "engine/lp/cut_lp.h"

namespace ghostwalk {

/// One step of a method other than the ghost algorithm.
struct MethodStep {
    enum class Kind {
        /// Each edge keeps ⌊y⌋ for good.
        Floor,
        /// Every fractional edge goes up.
        RoundUp,
        /// The edges whose rest is at least 1/2 go up.
        Take,
        /// The cuts whose whole part is K − 2 or more leave the LP.
        Relax,
        Solve,
        /// The cheaper of Jain's rounding and rounding up becomes the solution to beat.
        Start
    };

    Kind kind = Kind::Solve;
    /// The new values of the edges that it changes, in order.
    std::vector<EdgeValue> changes{};
};

/// What branch and cut came to.
struct Search {
    enum class Outcome {
        /// The solution to beat meets the LP's bound, which proves it optimal exactly.
        MeetsBound,
        /// In floating point, no branch holds a cheaper solution.
        Exhausted,
        TimeLimit,
        /// Some edges that could help were left out of the search.
        TooLarge,
        /// The numbers are beyond what floating point can tell apart.
        Imprecise
    };

    Outcome outcome = Outcome::Exhausted;
    /// On the instance's own edges, also for subset.
    std::vector<EdgeValue> best{};
    /// Taken from a saved run. The solution is checked again, but the search is not repeated.
    bool recorded = false;
    /// Whether GLPK's tolerances were held against the costs' granularity. Runs saved by 1.0 lack that.
    bool countedSteps = false;

    [[nodiscard]] bool proved() const {
        return outcome == Outcome::MeetsBound || outcome == Outcome::Exhausted;
    }
};

/// Edges are those of Run::roundedGraph(). Lists of values are in order, and leave out the edges at 0.
struct MethodRun {
    std::vector<EdgeValue> y;
    std::vector<MethodStep> steps{};
    std::optional<Search> search{};

    [[nodiscard]] std::vector<EdgeValue> valuesAfter(int stepCount) const;
    [[nodiscard]] std::vector<EdgeValue> result() const {
        return valuesAfter(static_cast<int>(steps.size()));
    }
};

} // namespace ghostwalk
