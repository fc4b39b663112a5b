#include "engine/rounding/legal_moves.h"

#include "engine/base/containers.h"

#include <set>

namespace ghostwalk {

bool inGhostWindow(const Rational& load, std::int64_t level) {
    return load >= level / 2 - ghostValue && load < level / 2;
}

LegalMoves::LegalMoves(const RoundingState& state) : state_(state), touched_(state.leaders()) {}

void LegalMoves::notice(const Step& step) {
    const auto touchEnds = [&](EdgeId edge) {
        touched_.push_back(state_.input().edges[edge].u);
        touched_.push_back(state_.input().edges[edge].v);
    };
    std::visit(
        Overloaded{[&](const step::Solve& solve) {
                       for (const EdgeValue& change : solve.changes) {
                           touchEnds(change.edge);
                       }
                   },
                   [&](const step::Ghost& ghost) { touchEnds(ghost.edge); },
                   [&](const step::Drop& drop) { touched_.push_back(drop.set.front()); },
                   [&](const step::Contract& contraction) { touched_.push_back(contraction.set.front()); },
                   [](const auto&) {}},
        step);
}

const std::vector<Move>& LegalMoves::list(const Monitor& monitor) {
    LpCuts cuts(state_);
    findGhosts(cuts.graph());
    if (!ghosts_.empty()) {
        return ghosts_;
    }
    updateSets(cuts, monitor);
    return sets_;
}

void LegalMoves::findGhosts(const WeightedGraph& graph) {
    ghosts_.clear();
    std::set<std::pair<VertexId, VertexId>> pairs;
    for (const WeightedEdge& bundle : graph.edges()) {
        if (state_.input().ghosts && inGhostWindow(bundle.weight, state_.level())) {
            pairs.emplace(bundle.u, bundle.v);
        }
    }
    for (EdgeId edge = 0; edge < state_.edgeCount() && !pairs.empty(); ++edge) {
        if (state_.stateOf(edge) != EdgeState::Deleted && pairs.erase(state_.ends(edge)) > 0) {
            ghosts_.emplace_back(step::Ghost{edge});
        }
    }
}

void LegalMoves::updateSets(LpCuts& cuts, const Monitor& monitor) {
    const VertexSet touched = state_.leadersOf(std::exchange(touched_, {}));
    const std::vector<bool> isTouched = membership(touched, state_.vertexCount());
    std::erase_if(sets_, [&](const Move& move) {
        return std::ranges::any_of(setOf(move),
                                   [&](VertexId vertex) { return isTouched[state_.leader(vertex)]; });
    });

    std::vector<VertexSet> candidates;
    for (const VertexId vertex : touched) {
        monitor.check();
        append(candidates, cuts.smallTightSetsAt(vertex));
    }
    sortUnique(candidates);
    for (const VertexSet& leaders : candidates) {
        monitor.check();
        if (fractionalEdgesAllow(leaders) && !cuts.tightSetInside(leaders)) {
            const VertexSet set = state_.expand(leaders);
            sets_.insert(std::ranges::lower_bound(sets_, set, {}, setOf),
                         leaders.size() == 1 ? Move(step::Drop{set}) : Move(step::Contract{set}));
        }
    }
}

bool LegalMoves::fractionalEdgesAllow(const VertexSet& leaders) const {
    const std::vector<bool> inside = membership(leaders, state_.vertexCount());
    int leaving = 0;
    for (const EdgeId edge : state_.fractionalEdges()) {
        const auto [u, v] = state_.ends(edge);
        // With ghosts a minimal tight set has no fractional edge inside. Without them it may, and
        // contracting it would leave that edge unrounded.
        if ((inside[u] && inside[v]) || (inside[u] != inside[v] && ++leaving > mostFractionalEdges)) {
            return false;
        }
    }
    return true;
}

bool isAmong(const Move& move, const std::vector<Move>& legal, const RoundingState& state) {
    const auto* const ghost = std::get_if<step::Ghost>(&move);
    if (ghost == nullptr) {
        return includes(legal, move);
    }
    if (ghost->edge < 0 || ghost->edge >= state.edgeCount() ||
        state.stateOf(ghost->edge) == EdgeState::Deleted) {
        return false;
    }
    return std::ranges::any_of(legal, [&](const Move& other) {
        const auto* const listed = std::get_if<step::Ghost>(&other);
        return listed != nullptr && state.ends(listed->edge) == state.ends(ghost->edge);
    });
}

std::optional<step::Barrier> findCrossingAtDropped(const RoundingState& state, const CornerTest& wanted) {
    return findCrossingWhere(state, wanted, [](const step::Barrier&) { return true; });
}

std::optional<step::Barrier> findCrossingWhere(const RoundingState& state, const CornerTest& wanted,
                                               const std::function<bool(const step::Barrier&)>& fits) {
    LpCuts cuts(state);
    const auto isCorner = [&](VertexId vertex) {
        return state.isDropped(vertex) && cuts.graph().degree(vertex) <= state.level();
    };
    for (const VertexId own : filtered(state.leaders(), isCorner)) {
        for (const VertexId shared : filtered(cuts.partners(own), isCorner)) {
            const VertexSet first{std::min(own, shared), std::max(own, shared)};
            if (!wanted({own, shared, cuts.graph().degree(own), cuts.graph().degree(shared)}) ||
                cuts.graph().cutValue(first) != state.level()) {
                continue;
            }
            for (const VertexId partner : cuts.partners(shared)) {
                if (const auto second = cuts.leastTightSet({shared, partner}, {own});
                    second && fits({state.expand(first), state.expand(*second)})) {
                    return step::Barrier{state.expand(first), state.expand(*second)};
                }
            }
        }
    }
    return std::nullopt;
}

std::optional<step::Barrier> findBarrier(const RoundingState& state) {
    return findCrossingAtDropped(state, [&](const DroppedPair& pair) {
        return std::max(pair.ownLoad, pair.sharedLoad) < state.level();
    });
}

} // namespace ghostwalk
