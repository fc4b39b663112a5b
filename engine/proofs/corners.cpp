#include "engine/proofs/corners.h"

#include "engine/base/containers.h"
#include "engine/rounding/ghost_lp.h"
#include "engine/rounding/legal_moves.h"

namespace ghostwalk {

namespace {

std::optional<Corners> findDroppedCorners(const RoundingState& state, const CornerTest& wanted) {
    const auto sets = findCrossingAtDropped(state, wanted);
    return sets ? std::optional(cornersOf(state, sets->first, sets->second)) : std::nullopt;
}

/// A tight set that crosses `first`, so that a swap works.
std::optional<VertexSet> swappablePartner(const RoundingState& state, LpCuts& cuts, const VertexSet& first) {
    const auto isDropped = [&](const VertexSet& set) {
        return set.size() == 1 && state.isDropped(set.front());
    };
    for (const VertexId shared : first) {
        for (const VertexId stranger : differenceOf(cuts.partners(shared), first)) {
            for (const VertexId own : differenceOf(first, {shared})) {
                auto second = cuts.leastTightSet({shared, stranger}, {own});
                if (second && (!isDropped(intersectionOf(first, *second)) ||
                               (!isDropped(differenceOf(first, *second)) &&
                                !isDropped(differenceOf(*second, first))))) {
                    return second;
                }
            }
        }
    }
    return std::nullopt;
}

} // namespace

Corners cornersOf(const RoundingState& state, const VertexSet& s, const VertexSet& t) {
    const auto corner = [&](VertexSet set) {
        const VertexSet leaders = state.leadersOf(set);
        const Rational load = state.load(state.cutEdges(set));
        return Corners::Corner{std::move(set), load, leaders.size() == 1 && state.isDropped(leaders.front())};
    };
    const Corners::Corner both = corner(intersectionOf(s, t));
    const Corners::Corner onlyS = corner(differenceOf(s, t));
    const Corners::Corner onlyT = corner(differenceOf(t, s));
    const Corners::Corner outside = corner(complement(unionOf(s, t), state.vertexCount()));
    const auto between = [&](const Corners::Corner& first, const Corners::Corner& second) {
        return state.load(edgesBetween(state, first.set, second.set));
    };
    return {s,
            t,
            both,
            onlyS,
            onlyT,
            outside,
            between(both, onlyS),
            between(both, onlyT),
            between(onlyT, outside),
            between(onlyS, outside),
            between(onlyS, onlyT),
            between(both, outside)};
}

std::optional<Corners> findSwappablePair(const RoundingState& state, const Monitor& monitor) {
    constexpr int largestFirst = 8;
    LpCuts cuts(state);
    std::optional<std::pair<VertexSet, VertexSet>> best;
    std::size_t least = state.vertexCount() + 1;
    for (const WeightedEdge& bundle : cuts.graph().edges()) {
        monitor.check();
        const auto first = cuts.leastTightSet({bundle.u, bundle.v}, {});
        if (const auto second = first && sizeOf(*first) <= largestFirst
                                    ? swappablePartner(state, cuts, *first)
                                    : std::nullopt;
            second && unionOf(*first, *second).size() < least) {
            least = unionOf(*first, *second).size();
            best.emplace(*first, *second);
        }
        // No two crossing sets hold fewer.
        if (least == 3) {
            break;
        }
    }
    return best ? std::optional(cornersOf(state, state.expand(best->first), state.expand(best->second)))
                : std::nullopt;
}

std::optional<Corners> findObstacle(const Iteration& now) {
    const RoundingState& state = now.state;
    const auto* const ghost = now.move ? std::get_if<step::Ghost>(&*now.move) : nullptr;
    const auto isObstacle = [&](const DroppedPair& pair) {
        return pair.ownLoad + pair.sharedLoad < 2 * state.level();
    };
    std::optional<Corners> found = findDroppedCorners(state, isObstacle);
    const auto flaws = [&](const DroppedPair& pair) {
        const std::pair<VertexId, VertexId> ends = std::minmax(pair.own, pair.shared);
        return std::tuple(pair.ownLoad + pair.sharedLoad <= state.level(),
                          ghost != nullptr && ends != state.ends(ghost->edge),
                          std::max(pair.ownLoad, pair.sharedLoad) == state.level());
    };
    while (found) {
        const DroppedPair held{found->onlyS.set.front(), found->both.set.front(), found->onlyS.load,
                               found->both.load};
        auto better = findDroppedCorners(
            state, [&](const DroppedPair& pair) { return isObstacle(pair) && flaws(pair) < flaws(held); });
        if (!better) {
            break;
        }
        found = std::move(better);
    }
    return found;
}

std::optional<Corners> findLevelPair(const RoundingState& state) {
    const auto sets = findCrossingWhere(
        state, [&](const DroppedPair& pair) { return pair.ownLoad + pair.sharedLoad == 2 * state.level(); },
        [&](const step::Barrier& pair) {
            return state.load(state.cutEdges(differenceOf(pair.second, pair.first))) == state.level();
        });
    return sets ? std::optional(cornersOf(state, sets->first, sets->second)) : std::nullopt;
}

std::optional<Mending> mend(const Rounding& rounding, const Iteration& now, const Corners& obstacle,
                            const Monitor& monitor) {
    const std::vector<EdgeId> bundle = edgesBetween(now.state, obstacle.both.set, obstacle.onlyS.set);
    if (bundle.empty()) {
        return std::nullopt;
    }
    const auto* const own = now.move ? std::get_if<step::Ghost>(&*now.move) : nullptr;
    const bool isOwnMove = own != nullptr && contains(bundle, own->edge);
    const step::Ghost ghost = isOwnMove ? *own : step::Ghost{bundle.front()};

    RoundingState state(rounding.input);
    GhostLp lp(state, {});
    for (int at = 0; at <= now.stepCount; ++at) {
        const Step step = at < now.stepCount ? rounding.steps[at] : Step(ghost);
        state.apply(step);
        lp.notice(step);
    }
    // An LP may have several optima, so the run's own ghost is followed by the run's own solve.
    const step::Solve solve =
        isOwnMove ? std::get<step::Solve>(rounding.steps[now.stepCount + 1]) : lp.solve(monitor);
    Iteration next{now.number + 1, now.stepCount + 2, state, {}};
    next.state.apply(solve);
    return Mending{ghost.edge, state, next.state, solve.changes, findObstacle(next).has_value()};
}

} // namespace ghostwalk
