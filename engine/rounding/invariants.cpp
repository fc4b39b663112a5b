#include "engine/rounding/invariants.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/cuts/min_cut.h"

#include <map>

namespace ghostwalk {

namespace {

/// What the first steps of a rounding did, as far as the last state does not show it.
struct History {
    RoundingState state;
    /// Before the latest solve, once a relaxation or a change of y has given it something to differ from.
    std::optional<Rational> costBefore{};
    /// The most ghosts that a bundle held when it got one.
    std::optional<Rational> earlierGhosts{};
};

History historyOf(const Rounding& rounding, int stepCount) {
    int lastSolve = stepCount - 1;
    while (lastSolve > 0 && !std::holds_alternative<step::Solve>(rounding.steps[lastSolve])) {
        --lastSolve;
    }
    History history{RoundingState(rounding.input)};
    RoundingState& state = history.state;
    for (int at = 0; at < stepCount; ++at) {
        const Step& step = rounding.steps[at];
        if (at == lastSolve && (at > 0 || !std::get<step::Solve>(step).changes.empty())) {
            history.costBefore = state.cost();
        } else if (const auto* const ghost = std::get_if<step::Ghost>(&step)) {
            const std::vector<EdgeId> bundle = state.bundleOf(ghost->edge);
            history.earlierGhosts = std::max(history.earlierGhosts.value_or(0),
                                             (state.load(bundle) - state.value(bundle)) / ghostValue);
        }
        state.apply(step);
    }
    return history;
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

/// A set inside a later one has only frozen edges left or shares them, so all are measured.
std::optional<Rational> heaviestContractedCut(const RoundingState& state) {
    const WeightedGraph graph = state.valueGraph();
    std::optional<Rational> most;
    for (const VertexSet& set : state.contractions()) {
        most = std::max(most.value_or(0), graph.cutValue(set));
    }
    return most;
}

} // namespace

std::string_view Check::sign() const {
    if (relation == Relation::AtMost) {
        return holds() ? "≤" : ">";
    }
    return holds() ? "≥" : "<";
}

std::string Check::comparison() const {
    return measured ? fmt::format("{} {} {}", *measured, sign(), bound) : "";
}

std::vector<Check> checkInvariants(const Rounding& rounding, int stepCount) {
    const auto [state, costBefore, earlierGhosts] = historyOf(rounding, stepCount);
    using enum Check::Relation;
    return {
        {"Cost never rises",
         "The cost after the latest solve, against that before it. A relaxation keeps the old y feasible, so "
         "the next optimum is no dearer.",
         costBefore ? std::optional(state.cost()) : std::nullopt, AtMost, costBefore.value_or(state.cost()),
         Lemma::Cost},
        {"y + g on current cuts ≥ K − 2",
         "A dropped cut had K, and its three fractional edges can lose 2 at most. Measured by a minimum cut "
         "of the contracted graph; a cut that splits a contracted set may have less.",
         leastLoad(state, state.loadGraph(state.y())), AtLeast, state.level() - 2, Lemma::DropLosesTwo},
        {"Fractions per bundle ≤ 1",
         "Two fractional edges could trade value, so y would be no vertex of the LP. It is due after each "
         "solve.",
         mostFractionalInBundle(state), AtMost, 1, Lemma::OneFractionPerBundle},
        {"A new ghost finds no old one",
         "The ghosts that a bundle already held when it got one. A ghost lifts its bundle to K/2 for good, "
         "so no bundle that holds it qualifies. A later contraction may still bring two together.",
         earlierGhosts, AtMost, 0, Lemma::NoSecondGhost},
        {"y on contracted cuts ≤ K + 2",
         "The cut was tight, and its three fractional edges can gain 2 at most.",
         heaviestContractedCut(state), AtMost, state.level() + 2, Lemma::DropGainsTwo},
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
