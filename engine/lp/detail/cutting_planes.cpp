#include "engine/lp/detail/cutting_planes.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/lp/solver.h"

#include <cmath>
#include <set>

namespace ghostwalk::lp {

namespace {

/// Pricing looks at an edge from its lower end. Listed only there, the edges of a map are read in the order
/// of memory.
Incidence atLowerEnds(const std::vector<Edge>& edges, const Incidence& incidence) {
    std::vector<VertexId> lowerEnd(edges.size());
    std::ranges::transform(edges, lowerEnd.begin(),
                           [](const Edge& edge) { return std::min(edge.u, edge.v); });
    return mapped(indices(sizeOf(incidence)), [&](VertexId vertex) {
        return filtered(incidence[vertex], [&](EdgeId id) { return lowerEnd[id] == vertex; });
    });
}

class CuttingPlanes {
public:
    CuttingPlanes(const CutLp& problem, const Incidence& incidence, const std::vector<EdgeId>& core,
                  const CutFamily& cuts, const Monitor& monitor)
        : problem_(problem), edges_(problem.instance.edges), upward_(atLowerEnds(edges_, incidence)),
          cuts_(cuts), monitor_(monitor), vertexCount_(sizeOf(incidence)),
          typicalCost_(
              Solver::typicalCost(mapped(core, [&](EdgeId id) { return edges_[id].cost.toDouble(); }))),
          solver_({std::max(1.0, static_cast<double>(problem.level) / 16), typicalCost_}),
          columnsAt_(vertexCount_), inCore_(edges_.size()) {
        addEdges(core);
        addCuts(cuts.first);
    }

    CutLpOptimum solve() {
        while (growByEstimate()) {
            report();
        }
        if (isTangled()) {
            untangle();
        }
        while (growExactly(solver_.solve(monitor_))) {
            report();
        }
        return optimum(solver_.solve(monitor_));
    }

private:
    struct Constraint {
        std::shared_ptr<const VertexSet> side;
        std::vector<bool> inside;
    };

    void report() const {
        monitor_.report(fmt::format("Solving the LP: {} cuts, {} edges", rows_.size(), columns_.size()));
    }

    /// Where most costs are equal, GLPK may end on a vertex with many fractions and huge denominators, which
    /// is slow to prove and to round.
    bool isTangled() {
        constexpr int fewestTies = 500;
        const auto ties = std::ranges::count_if(
            columns_, [&](EdgeId id) { return edges_[id].cost.toDouble() == typicalCost_; });
        const auto estimate =
            ties >= fewestTies && 2 * ties > sizeOf(columns_) ? solver_.estimate(monitor_) : std::nullopt;
        return estimate && 2 * std::ranges::count_if(estimate->values, [](double value) {
                               return std::abs(12 * value - std::round(12 * value)) > 1e-4;
                           }) > vertexCount_;
    }

    /// Moves to another optimum. The duals of the nudged costs would call in edges that gain nothing, so none
    /// is priced.
    void untangle() {
        solver_.breakTies(true);
        while (growByEstimate(false)) {
            report();
        }
        solver_.breakTies(false);
    }

    /// Rounds GLPK's answer to a fine grid, so that the exact routines can make the guesses as well.
    bool growByEstimate(bool pricing = true) {
        constexpr std::int64_t grid = std::int64_t{1} << 30U;
        constexpr std::int64_t noise = std::int64_t{1} << 12U;
        const auto estimate = solver_.estimate(monitor_);
        if (!estimate) {
            return false;
        }
        const double perValue = static_cast<double>(grid) / static_cast<double>(problem_.level);
        const auto values = mapped(estimate->values, [&](double value) {
            return Rational::nearestInteger(std::clamp(value * perValue, 0.0, static_cast<double>(grid)));
        });
        if (addCuts(cuts_.below(supportGraph(values), grid - noise))) {
            return true;
        }
        const double perCost = std::exp2(std::round(std::log2(static_cast<double>(grid) / typicalCost_)));
        const Rational tick =
            perCost >= 1 ? 1 / Rational::nearestInteger(perCost) : Rational::nearestInteger(1 / perCost);
        const auto duals = mapped(
            estimate->duals, [&](double dual) { return Rational::nearestInteger(dual * perCost) * tick; });
        return pricing && price(duals, tick * noise);
    }

    bool growExactly(const Optimum& optimum) {
        const std::vector<VertexSet> violated = cuts_.below(supportGraph(optimum.values), problem_.level);
        return violated.empty() ? price(optimum.duals, 0) : addCuts(violated);
    }

    [[nodiscard]] WeightedGraph supportGraph(const std::vector<Rational>& values) const {
        std::vector<WeightedEdge> support;
        for (int column = 0; column < sizeOf(columns_); ++column) {
            if (!values[column].isZero()) {
                support.push_back({edges_[columns_[column]].u, edges_[columns_[column]].v, values[column]});
            }
        }
        return {vertexCount_, support};
    }

    bool price(const std::vector<Rational>& values, const Rational& margin) {
        std::vector<Dual> duals;
        for (int row = 0; row < sizeOf(rows_); ++row) {
            if (values[row].sign() > 0) {
                duals.push_back({rows_[row].side, values[row]});
            }
        }
        const auto underpriced = underpricedEdges(problem_, upward_, inCore_, duals, margin, monitor_);
        addEdges(underpriced);
        return !underpriced.empty();
    }

    [[nodiscard]] bool crossedBy(const Constraint& row, EdgeId edge) const {
        return row.inside[edges_[edge].u] != row.inside[edges_[edge].v];
    }

    void addEdges(const std::vector<EdgeId>& added) {
        const std::vector<int> allRows = indices(sizeOf(rows_));
        for (const EdgeId id : added) {
            solver_.addColumn({edges_[id].cost, edges_[id].lower, problem_.upper(id)},
                              filtered(allRows, [&](int row) { return crossedBy(rows_[row], id); }));
            columnsAt_[edges_[id].u].push_back(sizeOf(columns_));
            columnsAt_[edges_[id].v].push_back(sizeOf(columns_));
            columns_.push_back(id);
            inCore_[id] = true;
        }
    }

    /// Returns whether any of the cuts was new.
    bool addCuts(const std::vector<VertexSet>& sides) {
        const std::size_t before = rows_.size();
        for (const VertexSet& side : sides) {
            if (known_.insert(side).second) {
                rows_.push_back({std::make_shared<const VertexSet>(side), membership(side, vertexCount_)});
                Row row{{}, problem_.level};
                for (const VertexId vertex : side) {
                    append(row.columns, filtered(columnsAt_[vertex], [&](int j) {
                               return crossedBy(rows_.back(), columns_[j]);
                           }));
                }
                solver_.addRow(std::move(row));
            }
        }
        return rows_.size() > before;
    }

    [[nodiscard]] CutLpOptimum optimum(const Optimum& solved) const {
        CutLpOptimum result;
        for (int column = 0; column < sizeOf(columns_); ++column) {
            if (!solved.values[column].isZero()) {
                result.support.push_back({columns_[column], solved.values[column]});
                result.value += edges_[columns_[column]].cost * solved.values[column];
            }
        }
        std::ranges::sort(result.support, {}, &EdgeValue::edge);
        for (int row = 0; row < sizeOf(rows_); ++row) {
            if (solved.basis.rows[row] != Place::Basic) {
                const VertexSet side = sideWithout(problem_.root, *rows_[row].side, vertexCount_);
                result.duals.push_back({std::make_shared<const VertexSet>(side), solved.duals[row]});
            }
        }
        return result;
    }

    const CutLp& problem_;
    const std::vector<Edge>& edges_;
    Incidence upward_;
    const CutFamily& cuts_;
    const Monitor& monitor_;
    int vertexCount_;
    double typicalCost_;
    Solver solver_;
    std::vector<EdgeId> columns_;
    std::vector<std::vector<int>> columnsAt_;
    std::vector<bool> inCore_;
    std::vector<Constraint> rows_;
    std::set<VertexSet> known_;
};

} // namespace

CutLpOptimum solveByCuttingPlanes(const CutLp& problem, const Incidence& incidence,
                                  const std::vector<EdgeId>& core, const CutFamily& cuts,
                                  const Monitor& monitor) {
    return CuttingPlanes(problem, incidence, core, cuts, monitor).solve();
}

} // namespace ghostwalk::lp
