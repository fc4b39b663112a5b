#include "engine/rounding/ghost_lp.h"

#include "engine/base/containers.h"
#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/lp/sparse_lu.h"
#include "engine/rounding/lp_cuts.h"

namespace ghostwalk {

namespace {

lp::Solver::Units unitsOf(const RoundingState& state) {
    return {1, lp::Solver::typicalCost(mapped(state.fractionalEdges(), [&](EdgeId edge) {
                return state.input().edges[edge].cost.toDouble();
            }))};
}

} // namespace

GhostLp::GhostLp(const RoundingState& state, const std::vector<VertexSet>& likelyCuts)
    : state_(state), edgeOfColumn_(state.fractionalEdges()), columnOfEdge_(state.edgeCount(), -1),
      floor_(mapped(state.y(), [](const Rational& y) { return y.floor(); })), solver_(unitsOf(state)) {
    for (int column = 0; column < sizeOf(edgeOfColumn_); ++column) {
        columnOfEdge_[edgeOfColumn_[column]] = column;
        solver_.addColumn({state.input().edges[edgeOfColumn_[column]].cost, 0, 1});
    }
    for (const VertexSet& set : likelyCuts) {
        addConstraint(set);
    }
}

void GhostLp::addConstraint(const VertexSet& set) {
    lp::Row row;
    Rational demand = state_.level();
    for (const EdgeId edge : state_.cutEdges(set)) {
        demand -= floor_[edge] + state_.ghost(edge);
        if (columnOfEdge_[edge] >= 0) {
            row.columns.push_back(columnOfEdge_[edge]);
        }
    }
    if (demand.sign() > 0) {
        row.demand = demand.toInteger();
        solver_.addRow(std::move(row));
        constraints_.push_back(
            {std::make_shared<const VertexSet>(set), membership(set, state_.vertexCount())});
    }
}

void GhostLp::notice(const Step& step) {
    const auto fix = [&](const std::vector<EdgeId>& edges) {
        for (const EdgeId edge : edges) {
            if (columnOfEdge_[edge] >= 0) {
                solver_.fix(columnOfEdge_[edge], (state_.y()[edge] - floor_[edge]).toInteger());
            }
        }
    };
    std::visit(Overloaded{[&](const step::Delete& deletion) { fix(deletion.edges); },
                          [&](const step::Freeze& freeze) { fix(freeze.edges); },
                          [&](const step::Ghost& ghost) { lowerDemands(ghost.edge); },
                          [&](const step::Drop& drop) { retireConstraintsOn(drop.set); },
                          [&](const step::Contract& contraction) { retireConstraintsOn(contraction.set); },
                          [](const auto&) {}},
               step);
}

void GhostLp::lowerDemands(EdgeId ghostEdge) {
    const RoundingEdge& edge = state_.input().edges[ghostEdge];
    for (int row = 0; row < sizeOf(constraints_); ++row) {
        if (constraints_[row].inside[edge.u] != constraints_[row].inside[edge.v]) {
            solver_.setDemand(row, solver_.program().rows[row].demand - ghostValue);
        }
    }
}

/// The set's own constraint goes, and so does every constraint that would split the new vertex.
void GhostLp::retireConstraintsOn(const VertexSet& set) {
    for (int row = 0; row < sizeOf(constraints_); ++row) {
        Constraint& constraint = constraints_[row];
        const auto held =
            std::ranges::count_if(set, [&](VertexId vertex) { return constraint.inside[vertex]; });
        if (held > 0 && (held < sizeOf(set) || constraint.set->size() == set.size())) {
            constraint.retired = true;
            solver_.disable(row);
        }
    }
}

void GhostLp::removeRetired() {
    const auto retired =
        filtered(indices(sizeOf(constraints_)), [&](int row) { return constraints_[row].retired; });
    eraseAt(constraints_, solver_.removeIdleRows(retired));
}

step::Solve GhostLp::solve(const Monitor& monitor) {
    if (agreesWithSolver_ && solver_.optimumStands()) {
        removeRetired();
        return {{}, duals_};
    }
    while (true) {
        const lp::Optimum& optimum = solver_.solve(monitor);
        const std::vector<Rational> y = yOf(optimum);
        recordDuals(optimum);
        removeRetired();
        agreesWithSolver_ = true;
        if (y == state_.y()) {
            return {{}, duals_};
        }
        // Optimal duals prove any feasible point of the same cost optimal.
        if (sameCost(y, state_.y()) && isVertex(state_.y(), monitor)) {
            agreesWithSolver_ = false;
            return {{}, duals_};
        }
        if (!cutOff(y, monitor)) {
            return solveStep(y);
        }
    }
}

step::Solve GhostLp::adopt(const std::vector<EdgeValue>& changes, const Monitor& monitor) {
    std::vector<Rational> optimal = state_.y();
    for (const auto& [edge, value] : solve(monitor).changes) {
        optimal[edge] = value;
    }
    std::vector<Rational> y = state_.y();
    for (const auto& [edge, value] : changes) {
        if (edge < 0 || edge >= state_.edgeCount()) {
            throw InputError(fmt::format("there is no edge {}", edge));
        }
        if (value < y[edge].floor() || value > y[edge].ceil()) {
            throw InputError(fmt::format("edge {} leaves its bounds or its frozen value", edge));
        }
        y[edge] = value;
    }
    if (y != optimal) {
        agreesWithSolver_ = false;
        if (cutOff(y, monitor)) {
            throw InputError("y violates a cut constraint");
        }
        if (!sameCost(y, optimal)) {
            throw InputError("y is not optimal");
        }
        if (!isVertex(y, monitor)) {
            throw InputError("y is not a vertex of the LP");
        }
    }
    return solveStep(y);
}

bool GhostLp::cutOff(const std::vector<Rational>& y, const Monitor& monitor) {
    // The state's y is feasible, so a violated set holds an end of an edge that has fallen.
    std::vector<VertexId> suspects;
    for (const EdgeId edge : state_.fractionalEdges()) {
        if (y[edge] < state_.y()[edge]) {
            suspects.push_back(state_.input().edges[edge].u);
            suspects.push_back(state_.input().edges[edge].v);
        }
    }
    const std::vector<VertexSet> violated =
        LpCuts(state_, y).violatedSets(state_.leadersOf(suspects), monitor);
    for (const VertexSet& leaders : violated) {
        addConstraint(state_.expand(leaders));
    }
    return !violated.empty();
}

std::vector<Rational> GhostLp::yOf(const lp::Optimum& optimum) const {
    std::vector<Rational> y = floor_;
    for (int column = 0; column < sizeOf(edgeOfColumn_); ++column) {
        y[edgeOfColumn_[column]] += optimum.values[column];
    }
    return y;
}

bool GhostLp::sameCost(const std::vector<Rational>& a, const std::vector<Rational>& b) const {
    Rational difference;
    for (const EdgeId edge : state_.fractionalEdges()) {
        if (a[edge] != b[edge]) {
            difference += state_.input().edges[edge].cost * (a[edge] - b[edge]);
        }
    }
    return difference.isZero();
}

std::vector<std::vector<int>> GhostLp::tightRows(const std::vector<Rational>& y,
                                                 const std::vector<EdgeId>& free) const {
    std::vector<int> place(y.size(), -1);
    for (int at = 0; at < sizeOf(free); ++at) {
        place[free[at]] = at;
    }
    std::vector<std::vector<int>> rows;
    for (const lp::Row& row : solver_.program().rows) {
        Rational sum;
        std::vector<int> places;
        for (const int column : row.columns) {
            const EdgeId edge = edgeOfColumn_[column];
            sum += y[edge] - floor_[edge];
            if (place[edge] >= 0) {
                places.push_back(place[edge]);
            }
        }
        if (sum == row.demand) {
            rows.push_back(std::move(places));
        }
    }
    return rows;
}

/// If the known tight constraints leave a direction free, y is nudged both ways along it, by too little to
/// reach any slack constraint. Either a new tight constraint objects, or y is no vertex.
bool GhostLp::isVertex(const std::vector<Rational>& y, const Monitor& monitor) {
    const auto free = filtered(state_.fractionalEdges(), [&](EdgeId edge) { return !y[edge].isInteger(); });
    while (true) {
        const lp::SparseLu equations(tightRows(y, free), sizeOf(free));
        if (equations.rank() == sizeOf(free)) {
            return true;
        }
        const std::vector<Rational> direction = equations.nullVector();
        Rational unit = 1;
        Rational length;
        for (int at = 0; at < sizeOf(free); ++at) {
            unit = commonDenominator(unit, y[free[at]]);
            length += direction[at].abs();
        }
        const auto blocked = [&](int sign) {
            std::vector<Rational> nudged = y;
            for (int at = 0; at < sizeOf(free); ++at) {
                nudged[free[at]] += sign * direction[at] / (unit * length);
            }
            return cutOff(nudged, monitor);
        };
        if (!blocked(1) && !blocked(-1)) {
            return false;
        }
    }
}

void GhostLp::recordDuals(const lp::Optimum& optimum) {
    std::vector<Dual> duals;
    for (int row = 0; row < sizeOf(constraints_); ++row) {
        if (optimum.duals[row].sign() > 0) {
            duals.push_back({constraints_[row].set, optimum.duals[row]});
        }
    }
    duals_ = std::make_shared<const std::vector<Dual>>(duals);
}

step::Solve GhostLp::solveStep(const std::vector<Rational>& y) const {
    step::Solve solved{{}, duals_};
    for (const EdgeId edge : state_.fractionalEdges()) {
        if (y[edge] != state_.y()[edge]) {
            solved.changes.push_back({edge, y[edge]});
        }
    }
    return solved;
}

} // namespace ghostwalk
