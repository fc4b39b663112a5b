#include "engine/analysis/lp_snapshot.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"

#include <set>

namespace ghostwalk {

namespace {

/// Adds a row for each dual, and one without a dual for each of the other sets.
void addRows(LpSnapshot& lp, std::vector<Dual> duals, const std::vector<VertexSet>& others,
             const std::function<Rational(const std::vector<int>&)>& demandOf) {
    std::set<VertexSet> known;
    for (const Dual& dual : duals) {
        known.insert(*dual.set);
    }
    for (const VertexSet& set : others) {
        if (known.insert(set).second) {
            duals.push_back({std::make_shared<const VertexSet>(set), 0});
        }
    }
    for (const auto& [set, value] : duals) {
        const std::vector<bool> inside = membership(*set, sizeOf(lp.names));
        const auto columns = filtered(indices(sizeOf(lp.columns)), [&](int j) {
            return inside[lp.columns[j].u] != inside[lp.columns[j].v];
        });
        for (const int column : columns) {
            lp.columns[column].reducedCost -= value;
        }
        lp.rows.push_back({*set, columns, demandOf(columns), value});
    }
    std::ranges::sort(lp.rows, [](const auto& a, const auto& b) {
        return a.set.size() != b.set.size() ? a.set.size() < b.set.size() : a.set < b.set;
    });
}

/// The format has no fractions, so a cost such as 1/3 is written to full double precision.
std::string lpNumber(const Rational& number) {
    const std::string decimal = number.decimal();
    return decimal.find('/') == std::string::npos && decimal.size() < 40
               ? decimal
               : fmt::format("{}", number.toDouble());
}

std::string sumOf(const std::vector<std::string>& terms) {
    constexpr std::size_t termsPerLine = 8;
    std::string sum = terms.empty() ? "0 x1" : terms.front();
    for (std::size_t at = 1; at < terms.size(); ++at) {
        sum += (at % termsPerLine == 0 ? "\n   + " : " + ") + terms[at];
    }
    return sum;
}

} // namespace

Rational LpSnapshot::cost() const {
    Rational sum;
    for (const Column& column : columns) {
        sum += column.cost * column.value;
    }
    return sum;
}

Rational LpSnapshot::boundFromRows() const {
    Rational sum;
    for (const Row& row : rows) {
        sum += row.dual * row.demand;
    }
    return sum;
}

Rational LpSnapshot::boundFromColumns() const {
    Rational sum;
    for (const Column& column : columns) {
        sum += column.reducedCost * (column.reducedCost.sign() < 0 ? column.upper.value() : column.lower);
    }
    return sum;
}

LpSnapshot snapshotFirstLp(const Run& run) {
    constexpr std::size_t mostEdges = 2'000;
    const Instance& graph = run.roundedGraph();
    const RoundingInput& input = *run.rounding.value().input;
    const CutLp problem{graph, run.settings.lpLevel(), input.root, run.settings.isBounded()};
    LpSnapshot lp{input.names, {}, {}, graph.edges.size() > mostEdges};
    auto next = input.edges.begin();
    for (EdgeId id = 0; id < sizeOf(graph.edges); ++id) {
        const bool bought = next != input.edges.end() && next->source == id;
        if (const Edge& edge = graph.edges[id]; bought || !lp.supportOnly) {
            lp.columns.push_back({edge.u, edge.v, edge.cost, edge.lower, problem.upper(id),
                                  bought ? (next++)->y : Rational(), edge.cost});
        }
    }
    const int n = sizeOf(input.names);
    addRows(lp, run.lpDuals, mapped(indices(n), [&](VertexId v) { return sideWithout(input.root, {v}, n); }),
            [&](const std::vector<int>&) { return Rational(problem.level); });
    return lp;
}

LpSnapshot snapshotGhostLp(const Rounding& rounding, int stepCount) {
    while (!std::holds_alternative<step::Solve>(rounding.steps.at(stepCount - 1))) {
        --stepCount;
    }
    const RoundingState state(rounding, stepCount);
    LpSnapshot lp{rounding.input->names, {}, {}, false};
    for (EdgeId id = 0; id < state.edgeCount(); ++id) {
        const RoundingEdge& edge = rounding.input->edges[id];
        const Rational& y = state.y()[id];
        const bool free = state.stateOf(id) == EdgeState::Free;
        lp.columns.push_back(
            {edge.u, edge.v, edge.cost, free ? edge.y.floor() : y, free ? edge.y.ceil() : y, y, edge.cost});
    }
    const auto kept = filtered(state.leaders(),
                               [&](VertexId v) { return v != rounding.input->root && !state.isDropped(v); });
    addRows(lp, *std::get<step::Solve>(rounding.steps[stepCount - 1]).duals,
            mapped(kept, [&](VertexId leader) { return state.members(leader); }),
            [&](const std::vector<int>& edges) {
                return state.level() - (state.load(edges) - state.value(edges));
            });
    return lp;
}

std::string writeCplexLp(const LpSnapshot& lp, const std::string& title) {
    const auto variable = [](int column) { return fmt::format("x{}", column + 1); };
    std::string text = fmt::format(
        "\\ {}\n\\ The exact optimum is {}. Of all cut constraints, these are the single vertices and\n"
        "\\ those with a positive dual, which are enough to force that value.\n",
        shortened(title, 100), lp.cost());
    if (lp.supportOnly) {
        text += "\\ Edges that the optimum leaves at 0 are not listed.\n";
    }
    text += "Minimize\n cost: " +
            sumOf(mapped(indices(sizeOf(lp.columns)),
                         [&](int j) { return lpNumber(lp.columns[j].cost) + ' ' + variable(j); })) +
            "\nSubject To\n";
    for (int at = 0; at < sizeOf(lp.rows); ++at) {
        const LpSnapshot::Row& row = lp.rows[at];
        text += fmt::format(" \\ {}, dual {}\n cut{}: {} >= {}\n", setName(row.set, lp.names), row.dual,
                            at + 1, sumOf(mapped(row.columns, variable)), row.demand);
    }
    if (lp.rows.empty()) { // The format needs a row.
        text += " none: x1 >= 0\n";
    }
    text += "Bounds\n";
    for (int at = 0; at < sizeOf(lp.columns); ++at) {
        const LpSnapshot::Column& column = lp.columns[at];
        text += fmt::format(" \\ {} – {}\n {} <= {} <= {}\n", shortened(lp.names[column.u], 40),
                            shortened(lp.names[column.v], 40), column.lower, variable(at),
                            column.upper ? column.upper->str() : "+inf");
    }
    return text + "End\n";
}

} // namespace ghostwalk
