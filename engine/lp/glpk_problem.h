#pragma once

#include "engine/base/monitor.h"
#include "engine/lp/program.h"

#include <memory>

struct glp_prob;

namespace ghostwalk::lp {

/// The one wrapper of GLPK: a covering program in floating point, with indices from 0.
///
/// GLPK keeps its state per thread, so create, use and destroy an object on one thread.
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

    [[nodiscard]] Basis basis() const;
    void setBasis(const Basis& basis);
    [[nodiscard]] std::vector<double> values() const;
    [[nodiscard]] std::vector<double> duals() const;

private:
    struct Deleter {
        void operator()(glp_prob* problem) const;
    };
    std::unique_ptr<glp_prob, Deleter> problem_;
    bool startPrimal_ = false;
};

} // namespace ghostwalk::lp
