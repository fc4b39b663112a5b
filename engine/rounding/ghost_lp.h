#pragma once

#include "engine/lp/solver.h"
#include "engine/rounding/state.h"

namespace ghostwalk {

/// The ghost LP along a run, solved by cutting planes from the basis before.
///
/// Only the edges that start fractional are columns, each shifted by its floor into [0, 1]. So the numbers
/// that GLPK sees are small whatever K is.
class GhostLp {
public:
    /// The state must be at the start of its run, and outlive this object. `likelyCuts` are root-free sets
    /// that may well be tight; they only save time.
    GhostLp(const RoundingState& state, const std::vector<VertexSet>& likelyCuts);

    /// Call after each step that is applied to the state.
    void notice(const Step& step);

    /// An optimal vertex. It is the state's own y whenever that still is one, so y moves only if it must.
    step::Solve solve(const Monitor& monitor);
    /// The solve that makes the given changes to y. Throws InputError, with the cause, unless the result is
    /// an optimal vertex.
    step::Solve adopt(const std::vector<EdgeValue>& changes, const Monitor& monitor);

private:
    struct Constraint {
        std::shared_ptr<const VertexSet> set;
        std::vector<bool> inside;
        bool retired = false;
    };

    void addConstraint(const VertexSet& set);
    /// Adds the constraints that y violates, and returns whether there were any.
    bool cutOff(const std::vector<Rational>& y, const Monitor& monitor);
    void lowerDemands(EdgeId ghostEdge);
    void retireConstraintsOn(const VertexSet& set);
    void removeRetired();
    [[nodiscard]] std::vector<Rational> yOf(const lp::Optimum& optimum) const;
    [[nodiscard]] bool sameCost(const std::vector<Rational>& a, const std::vector<Rational>& b) const;
    bool isVertex(const std::vector<Rational>& y, const Monitor& monitor);
    /// For each known constraint that y makes tight, the places in `free` of the edges that cross it.
    [[nodiscard]] std::vector<std::vector<int>> tightRows(const std::vector<Rational>& y,
                                                          const std::vector<EdgeId>& free) const;
    void recordDuals(const lp::Optimum& optimum);
    [[nodiscard]] step::Solve solveStep(const std::vector<Rational>& y) const;

    const RoundingState& state_;
    std::vector<EdgeId> edgeOfColumn_;
    std::vector<int> columnOfEdge_;
    std::vector<Rational> floor_;
    lp::Solver solver_;
    std::vector<Constraint> constraints_;
    std::shared_ptr<const std::vector<Dual>> duals_;
    /// Whether y is the solver's own optimum, rather than another vertex of the same cost.
    bool agreesWithSolver_ = false;
};

} // namespace ghostwalk
