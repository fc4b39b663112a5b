#include "engine/rounding/invariants.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/cuts/min_cut.h"

#include <map>

namespace ghostwalk {

namespace {

/// The state before the latest solve, and the state after `stepCount` steps.
std::pair<Rational, RoundingState> costBeforeAndState(const Rounding& rounding, int stepCount) {
    int lastSolve = std::max(stepCount - 1, 0);
    while (lastSolve > 0 && !std::holds_alternative<step::Solve>(rounding.steps[lastSolve])) {
        --lastSolve;
    }
    RoundingState state(rounding, lastSolve);
    const Rational before = state.cost();
    for (int at = lastSolve; at < stepCount; ++at) {
        state.apply(rounding.steps[at]);
    }
    return {before, std::move(state)};
}

Rational leastLoad(const RoundingState& state, const WeightedGraph& loads) {
    const VertexSet leaders = state.leaders();
    const auto place = [&](VertexId leader) {
        return static_cast<int>(std::ranges::lower_bound(leaders, leader) - leaders.begin());
    };
    const auto edges = mapped(loads.edges(), [&](const WeightedEdge& edge) {
        return WeightedEdge{place(edge.u), place(edge.v), edge.weight};
    });
    return minimumCut({sizeOf(leaders), edges}).value;
}

std::optional<Rational> mostFractionalInBundle(const RoundingState& state) {
    // The lemma is about vertices of the LP, and a relaxation may leave y short of being one.
    if (state.solveIsDue()) {
        return std::nullopt;
    }
    std::map<std::pair<VertexId, VertexId>, int> count;
    int most = 0;
    for (const EdgeId edge : state.fractionalEdges()) {
        most = std::max(most, ++count[state.ends(edge)]);
    }
    return most;
}

Rational mostGhostsOnEdge(const RoundingState& state) {
    int most = 0;
    for (EdgeId edge = 0; edge < state.edgeCount(); ++edge) {
        most = std::max(most, state.ghost(edge) / ghostValue);
    }
    return most;
}

/// A set inside a later one has only frozen edges left or shares them, so all are measured.
std::optional<Rational> heaviestContractedCut(const RoundingState& state) {
    std::vector<WeightedEdge> edges;
    edges.reserve(state.edgeCount());
    for (EdgeId id = 0; id < state.edgeCount(); ++id) {
        edges.push_back({state.input().edges[id].u, state.input().edges[id].v, state.y()[id]});
    }
    const WeightedGraph graph(state.vertexCount(), edges);
    std::optional<Rational> most;
    for (const VertexSet& set : state.contractions()) {
        most = std::max(most.value_or(0), graph.cutValue(set));
    }
    return most;
}

} // namespace

std::string Check::comparison() const {
    if (!measured) {
        return {};
    }
    const char* const kept = relation == Relation::AtMost ? "≤" : "≥";
    const char* const broken = relation == Relation::AtMost ? ">" : "<";
    return fmt::format("{} {} {}", *measured, holds() ? kept : broken, bound);
}

std::vector<Check> checkInvariants(const Rounding& rounding, int stepCount) {
    const auto [costBefore, state] = costBeforeAndState(rounding, stepCount);
    using enum Check::Relation;
    return {
        {"Cost never rises", "A relaxation keeps the old y feasible, so the next optimum is no dearer.",
         state.cost(), AtMost, costBefore},
        {"y + g on every cut ≥ K − 2",
         "A dropped cut had K, and its three fractional edges can lose 2 at most. Measured by a minimum cut.",
         leastLoad(state, state.loadGraph(state.y())), AtLeast, state.level() - 2},
        {"Fractional edges per bundle ≤ 1",
         "Two could trade value, so y would be no vertex of the LP. It is due after each solve.",
         mostFractionalInBundle(state), AtMost, 1},
        {"Ghosts per edge ≤ 1",
         "A ghost lifts its bundle to K/2 for good, so the bundle never qualifies again.",
         mostGhostsOnEdge(state), AtMost, 1},
        {"y on a contracted cut ≤ K + 2",
         "The cut was tight, and its three fractional edges can gain 2 at most.",
         heaviestContractedCut(state), AtMost, state.level() + 2},
    };
}

std::vector<IterationSummary> summariseIterations(const Rounding& rounding) {
    std::vector<IterationSummary> summaries;
    RoundingState state(rounding.input);
    Rational cost = state.cost();
    for (int at = 0; at < sizeOf(rounding.steps); ++at) {
        if (const auto* const solve = std::get_if<step::Solve>(&rounding.steps[at])) {
            for (const auto& [edge, value] : solve->changes) {
                cost += rounding.input->edges[edge].cost * (value - state.y()[edge]);
            }
            state.apply(*solve);
            summaries.push_back({at, cost, sizeOf(state.fractionalEdges())});
        }
    }
    return summaries;
}

} // namespace ghostwalk
