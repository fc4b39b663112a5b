#include "engine/methods/exact.h"

#include "engine/base/containers.h"
#include "engine/cuts/min_cut.h"
#include "engine/cuts/terminal_cuts.h"
#include "engine/lp/core_edges.h"
#include "engine/lp/edge_values.h"
#include "engine/lp/glpk_problem.h"
#include "engine/methods/detail/precision.h"

#include <numbers>

namespace ghostwalk {

namespace {

/// Beyond this k, one missing copy is within GLPK's tolerance.
constexpr std::int64_t highestSearchedLevel = 100'000;

std::vector<VertexSet> weakCuts(const SearchInput& input, const WeightedGraph& graph, const Rational& bound,
                                const Monitor& monitor) {
    return input.terminals ? terminalCutsBelow(graph, *input.terminals, bound, monitor)
                           : cutsBelow(graph, bound, monitor);
}

std::int64_t lowerOf(const SearchInput& input, EdgeId edge) {
    return input.terminals ? 0 : input.problem.instance.edges[edge].lower;
}

/// For each edge that may be bought, the least by which buying it lifts a solution above the LP's value.
std::vector<std::pair<double, EdgeId>> surcharges(const SearchInput& input, const Monitor& monitor) {
    std::vector<std::pair<double, EdgeId>> found = lp::reducedCosts(input.problem, input.duals, monitor);
    for (auto& [surcharge, edge] : found) {
        surcharge = input.terminals ? 0 : surcharge;
    }
    return found;
}

class Searcher {
public:
    Searcher(const SearchInput& input, const Monitor& monitor)
        : input_(input), graph_(input.problem.instance), monitor_(monitor),
          deadline_(std::chrono::steady_clock::now() + input.timeLimit) {
        chooseColumns();
        chooseUnit();
        for (const EdgeId id : columns_) {
            const std::int64_t lower = lowerOf(input, id);
            const std::int64_t upper = input.problem.upper(id).value_or(std::max(lower, input.problem.level));
            glpk_.addColumn(inUnits(graph_.edges[id].cost), static_cast<double>(lower),
                            static_cast<double>(upper), {});
        }
        const auto level = static_cast<double>(input.problem.level);
        for (const VertexId vertex : input.terminals.value_or(indices(sizeOf(graph_.vertices)))) {
            glpk_.addRow(columnsAcross({vertex}), level);
        }
        for (const Dual& dual : filtered(input.duals, [](const Dual& one) { return one.set->size() > 1; })) {
            glpk_.addRow(columnsAcross(*dual.set), level);
        }
    }

    Search search() {
        using enum Search::Outcome;
        const lp::GlpkProblem::Found found = glpk_.branchAndCut(
            {mapped(columns_, [&](EdgeId id) { return valueOf(input_.start, id).toDouble(); }),
             [this](const std::vector<double>& values) { return violatedRows(values); }, deadline_,
             precise_ ? unitsPerStep_ / 2 / (1 + inUnits(costOf(graph_, input_.start))) : 1e-11},
            monitor_);
        std::vector<EdgeValue> best = supportOf(found.values);
        for (EdgeValue& entry : best) {
            entry.edge = columns_[entry.edge];
        }
        const bool timedOut = !found.exhausted && std::chrono::steady_clock::now() >= deadline_;
        if (!isSolution(input_, best, monitor_) || costOf(graph_, best) > costOf(graph_, input_.start)) {
            return {timedOut ? TimeLimit : Imprecise, input_.start};
        }
        if (!found.exhausted) {
            return {timedOut ? TimeLimit : Imprecise, best};
        }
        // GLPK takes values that are nearly whole for whole, and then prunes by what those cost.
        if (!precise_ || std::abs(found.cost - inUnits(costOf(graph_, best))) > unitsPerStep_ / 4) {
            return {Imprecise, best};
        }
        return {leastLeftOut_ < (costOf(graph_, best) - input_.lpValue).toDouble() ? TooLarge : Exhausted,
                best};
    }

private:
    /// The edges of the solution to beat, and those of the others that cost least beyond their duals.
    void chooseColumns() {
        const std::size_t most = std::max<std::size_t>(5'000, 8 * graph_.vertices.size());
        const double gap = (costOf(graph_, input_.start) - input_.lpValue).toDouble();
        auto ranked = surcharges(input_, monitor_);
        std::ranges::sort(ranked);
        columns_ = mapped(input_.start, [](const EdgeValue& entry) { return entry.edge; });
        for (const auto& [surcharge, edge] : ranked) {
            if (surcharge > gap || columns_.size() >= most) {
                leastLeftOut_ = surcharge;
                break;
            }
            columns_.push_back(edge);
        }
        sortUnique(columns_);
    }

    /// GLPK gets the costs in steps. Of the one step that tells a cheaper solution, it may then lose a
    /// quarter to its bounds, a quarter to its solutions, and half to pruning.
    void chooseUnit() {
        double highest = 0;
        for (const EdgeId id : columns_) {
            highest = std::max(highest, inUnits(graph_.edges[id].cost));
        }
        // With whole costs GLPK rounds a bound up from a thousandth above a whole number. Where that is
        // unsafe, it gets none that are whole.
        unitsPerStep_ = boundError(highest, input_) < 1e-3 ? 1 : std::numbers::sqrt2;
        precise_ = boundError(highest * unitsPerStep_, input_) < unitsPerStep_ / 4;
    }

    [[nodiscard]] double inUnits(const Rational& cost) const {
        return (cost / step_).toDouble() * unitsPerStep_;
    }

    [[nodiscard]] std::vector<int> columnsAcross(const VertexSet& side) const {
        const std::vector<bool> inside = membership(side, sizeOf(graph_.vertices));
        return filtered(indices(sizeOf(columns_)), [&](int column) {
            const Edge& edge = graph_.edges[columns_[column]];
            return inside[edge.u] != inside[edge.v];
        });
    }

    /// On a fine grid, so that the exact cut routines can serve. A whole solution lacks at least one copy.
    [[nodiscard]] std::vector<lp::Row> violatedRows(const std::vector<double>& values) const {
        constexpr std::int64_t grid = std::int64_t{1} << 20U;
        const auto onGrid = mapped(indices(sizeOf(columns_)), [&](int column) {
            return EdgeValue{columns_[column],
                             Rational::nearestInteger(std::max(0.0, values[column]) * grid)};
        });
        return mapped(
            weakCuts(input_, graphOf(graph_, onGrid), input_.problem.level * grid - grid / 64, monitor_),
            [&](const VertexSet& side) {
                return lp::Row{columnsAcross(side), input_.problem.level};
            });
    }

    const SearchInput& input_;
    const Instance& graph_;
    const Monitor& monitor_;
    std::chrono::steady_clock::time_point deadline_;
    Rational step_ = costStep(graph_);
    double unitsPerStep_ = 1;
    bool precise_ = false;
    std::vector<EdgeId> columns_;
    double leastLeftOut_ = std::numeric_limits<double>::infinity();
    lp::GlpkProblem glpk_;
};

} // namespace

Rational leastPossibleCost(const Instance& graph, const Rational& lpValue) {
    return std::ranges::all_of(graph.edges, [](const Edge& edge) { return edge.cost.isInteger(); })
               ? lpValue.ceil()
               : lpValue;
}

bool isSolution(const SearchInput& input, const std::vector<EdgeValue>& values, const Monitor& monitor) {
    const Instance& graph = input.problem.instance;
    return areInOrder(graph, values) && !edgeOutOfBounds(input.problem, values, !input.terminals) &&
           std::ranges::all_of(values, [](const EdgeValue& entry) { return entry.value.isInteger(); }) &&
           weakCuts(input, graphOf(graph, values), input.problem.level, monitor).empty();
}

Search searchExactly(const SearchInput& input, const Monitor& monitor) {
    const Instance& graph = input.problem.instance;
    if (costOf(graph, input.start) <= leastPossibleCost(graph, input.lpValue)) {
        return {Search::Outcome::MeetsBound, input.start};
    }
    if (input.problem.level > highestSearchedLevel) {
        return {Search::Outcome::Imprecise, input.start};
    }
    Search found = Searcher(input, monitor).search();
    found.countedSteps = true;
    return found;
}

} // namespace ghostwalk
