#pragma once

#include "engine/base/monitor.h"
#include "engine/lp/program.h"

#include <chrono>
#include <memory>

struct glp_prob;

namespace ghostwalk::lp {

/// The one wrapper of GLPK: a covering program in floating point, with indices from 0.
///
/// GLPK keeps its state per thread, so create, use and destroy an object on one thread. A fatal error inside
/// GLPK throws std::runtime_error, after which the thread's older objects can only be destroyed.
class GlpkProblem {
public:
    GlpkProblem();

    /// The new column stands in the given rows, at its lower bound.
    void addColumn(double cost, double lower, std::optional<double> upper, const std::vector<int>& rows);
    void addRow(const std::vector<int>& columns, double demand);
    void setBounds(int column, double lower, std::optional<double> upper);
    void setCost(int column, double cost);
    void setDemand(int row, double demand);
    void removeRows(const std::vector<int>& rows);

    /// The simplex method from the current basis. Returns whether GLPK believes that it reached an
    /// optimum; the basis is only ever a suggestion.
    bool optimise(const Monitor& monitor);
    /// Branch and cut with every column an integer. Returns nothing if GLPK finds no optimum.
    std::optional<std::vector<std::int64_t>> optimiseInIntegers(const Monitor& monitor);

    struct LazySearch {
        /// A whole solution to beat.
        std::vector<double> start;
        /// Rows that are missing, and that these values violate.
        std::function<std::vector<Row>(const std::vector<double>&)> violatedRows;
        std::chrono::steady_clock::time_point deadline;
        /// A branch is left unless it promises to beat the best so far by this share of its cost.
        double objectiveTolerance = 1e-11;
    };
    struct Found {
        /// Empty if GLPK has no solution.
        std::vector<std::int64_t> values;
        /// Whether it went through every branch.
        bool exhausted = false;
        /// What GLPK took the solution to cost, before its values were rounded.
        double cost = 0;
    };
    /// Branch and cut on a program of which only some rows have been added.
    Found branchAndCut(const LazySearch& search, const Monitor& monitor);

    [[nodiscard]] Basis basis() const;
    void setBasis(const Basis& basis);
    /// Every column goes to its lower bound.
    void forgetBasis();
    [[nodiscard]] std::vector<double> values() const;
    [[nodiscard]] std::vector<double> duals() const;

private:
    struct Deleter {
        /// How many fatal errors its thread had met when the problem was made.
        int failures;
        void operator()(glp_prob* problem) const;
    };
    [[nodiscard]] glp_prob* problem() const;
    /// Returns false if the relaxation has no optimum.
    bool startInIntegers(const Monitor& monitor);
    [[nodiscard]] std::vector<std::int64_t> wholeValues() const;

    std::unique_ptr<glp_prob, Deleter> problem_;
    bool startPrimal_ = false;
};

} // namespace ghostwalk::lp
