#pragma once

#include "engine/lp/solver.h"
#include "engine/methods/rivals.h"

#include <set>

namespace ghostwalk {

/// The LP over the rests y − ⌊y⌋. An edge is fixed as soon as it is whole.
class ResidualLp {
public:
    enum class Cuts {
        All,
        /// Only those whose whole parts add up to at most the level less 3.
        LackingThree
    };

    /// The input and the monitor must outlive this object.
    ResidualLp(const MethodInput& input, Cuts cuts, const Monitor& monitor);

    /// One for each edge of the input's y.
    [[nodiscard]] const std::vector<EdgeValue>& values() const { return values_; }
    [[nodiscard]] int fractionalCount() const;
    void move(const std::vector<EdgeValue>& changes);
    /// Moves to an optimal vertex, and returns what changed.
    std::vector<EdgeValue> solve();

private:
    [[nodiscard]] bool keeps(const VertexSet& side) const;
    [[nodiscard]] std::vector<VertexSet> violatedBy(const std::vector<EdgeValue>& values) const;
    [[nodiscard]] std::vector<EdgeValue> optimum();
    [[nodiscard]] std::vector<EdgeValue> replayed(const std::vector<EdgeValue>& changes,
                                                  const Rational& cost) const;
    void addCuts(const std::vector<VertexSet>& sides);

    const MethodInput& input_;
    Cuts cuts_;
    const Monitor& monitor_;
    std::vector<EdgeValue> values_;
    /// The whole parts of the values, at the start and now.
    WeightedGraph firstFloors_;
    WeightedGraph floors_;
    /// For each column, its place in the values.
    std::vector<int> columns_;
    /// The set of each row, until the row is disabled.
    std::vector<std::optional<VertexSet>> rows_;
    std::set<VertexSet> known_;
    lp::Solver solver_;
    std::size_t solves_ = 0;
};

} // namespace ghostwalk
