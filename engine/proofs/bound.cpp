#include "engine/proofs/bound.h"

#include "engine/base/containers.h"

namespace ghostwalk {

namespace {

/// Whether a move takes the constraint of a set out of the LP, given that the set crosses no contracted one.
bool releases(const Move& move, const VertexSet& set) {
    return isSubset(set, setOf(move));
}

SplitSet splitAt(const Rounding& rounding, const RoundingState& last, const VertexSet& set,
                 const VertexSet& outer) {
    const VertexSet least = filtered(last.contractions(), [&](const VertexSet& inner) {
                                return isSubset(inner, outer) && crosses(inner, set);
                            }).at(0);
    Iteration then = iterationDropping(rounding, least).value();
    const VertexSet part = intersectionOf(least, set);
    const VertexSet rest = differenceOf(least, set);
    const auto around = [&](const VertexSet& side) { return then.state.value(then.state.cutEdges(side)); };
    return {least,        part,          rest,
            then.number,  then.state,    around(part),
            around(rest), around(least), then.state.value(edgesBetween(then.state, part, rest))};
}

/// The vertices of the graph at each contraction that went into the set, and last those that were left at the
/// end, other than the root.
std::vector<std::vector<VertexSet>> siblingsOf(const Rounding& rounding) {
    std::vector<std::vector<VertexSet>> groups;
    RoundingState state(rounding.input);
    const auto addGroup = [&](const VertexSet& set) {
        groups.push_back(
            mapped(state.leadersOf(set), [&](VertexId leader) { return state.members(leader); }));
    };
    for (const Step& step : rounding.steps) {
        if (const auto* const contraction = std::get_if<step::Contract>(&step)) {
            addGroup(contraction->set);
            state.apply(step);
        }
    }
    addGroup(complement({rounding.input->root}, state.vertexCount()));
    return groups;
}

class ExampleFinder {
public:
    explicit ExampleFinder(const Rounding& rounding)
        : last_(rounding, sizeOf(rounding.steps)), moves_(rounding.movesBefore(sizeOf(rounding.steps))),
          groups_(siblingsOf(rounding)), z_(last_.valueGraph()) {}

    CutExamples find(const Monitor& monitor) {
        // Enough for every cut worth showing on a graph that can be read whole.
        constexpr int mostPaired = 40;
        std::vector<VertexSet> parts;
        for (const std::vector<VertexSet>& group : groups_) {
            append(parts, group);
        }
        std::ranges::stable_sort(parts, {}, &VertexSet::size);
        for (int first = 0; first < sizeOf(parts); ++first) {
            monitor.check();
            consider(parts[first]);
            for (int second = 0; second < first && first < mostPaired; ++second) {
                consider(unionOf(parts[first], parts[second]));
            }
        }
        considerCrossings();
        return found_;
    }

private:
    /// A part of each contracted set, with one of its siblings and with a part of a set beside it.
    void considerCrossings() {
        const std::vector<VertexSet>& sets = last_.contractions();
        for (int at = 0; at < sizeOf(sets) && (!found_.nestedSets || !found_.disjointSets); ++at) {
            for (const std::vector<VertexSet>& group : groups_) {
                if (group.size() > 1 && includes(group, sets[at])) {
                    consider(unionOf(groups_[at].front(),
                                     group.front() == sets[at] ? group.back() : group.front()));
                }
            }
            if (at > 0 && !isSubset(sets[at - 1], sets[at])) {
                consider(unionOf(groups_[at].front(), groups_[at - 1].front()));
            }
        }
    }

    [[nodiscard]] int ghostsWhileWatched(const VertexSet& set) const {
        int count = 0;
        for (auto move = moves_.begin(); move != moves_.end() && !releases(*move, set); ++move) {
            if (const auto* const ghost = std::get_if<step::Ghost>(&*move)) {
                const RoundingEdge& edge = last_.input().edges[ghost->edge];
                count += contains(set, edge.u) != contains(set, edge.v) ? 1 : 0;
            }
        }
        return count;
    }

    void consider(const VertexSet& set) {
        const CutBound::Case kind = boundOnCut(last_, set).kind;
        std::optional<VertexSet>* held =
            kind == CutBound::Case::CrossesChain ? &found_.nestedSets : &found_.disjointSets;
        if (kind == CutBound::Case::CrossesNothing) {
            held = ghostsWhileWatched(set) > 1 ? &found_.manyGhosts : &found_.fewGhosts;
        }
        // Of cuts with few ghosts, one that has a ghost shows more of the argument.
        const auto rank = [&](const VertexSet& side) {
            return std::tuple(held == &found_.fewGhosts && ghostsWhileWatched(side) == 0, z_.cutValue(side),
                              side.size());
        };
        if (!*held || rank(set) < rank(**held)) {
            *held = set;
        }
    }

    RoundingState last_;
    std::vector<Move> moves_;
    std::vector<std::vector<VertexSet>> groups_;
    WeightedGraph z_;
    CutExamples found_;
};

} // namespace

WatchedCut watchCut(const Rounding& rounding, const VertexSet& set) {
    std::vector<WatchedCut::Ghost> ghosts;
    const auto then = findIteration(rounding, [&](const Iteration& now) {
        if (const auto* const ghost = std::get_if<step::Ghost>(&now.move.value())) {
            if (const auto [u, v] = now.state.ends(ghost->edge); contains(set, u) != contains(set, v)) {
                const std::vector<EdgeId> bundle = now.state.bundle(u, v);
                ghosts.push_back({now.number, bundle, floorsOf(now.state, bundle)});
            }
        }
        return releases(*now.move, set);
    });
    if (then) {
        return {set, then->number, setOf(then->move.value()), then->state, std::move(ghosts)};
    }
    return {set, 0, {}, RoundingState(rounding, sizeOf(rounding.steps)), std::move(ghosts)};
}

BoundProof proveBound(const Rounding& rounding, const VertexSet& side) {
    const RoundingState last(rounding, sizeOf(rounding.steps));
    const auto around = [&](const VertexSet& set) { return last.value(last.cutEdges(set)); };
    const VertexSet s = sideWithout(rounding.input->root, side, last.vertexCount());
    const CutBound which = boundOnCut(last, s);
    BoundProof proof{
        s,
        around(s),
        which,
        last.level() - which.loss,
        mapped(which.crossed, [&](const VertexSet& outer) { return splitAt(rounding, last, s, outer); }),
        {}};
    if (which.kind == CutBound::Case::CrossesChain) {
        const VertexSet& r = which.crossed.front();
        proof.terms = {
            last.value(edgesBetween(last, intersectionOf(s, r), differenceOf(r, s))),
            last.value(edgesBetween(last, differenceOf(s, r), complement(unionOf(s, r), last.vertexCount()))),
            around(differenceOf(s, r)), around(unionOf(s, r)), around(r)};
    }
    return proof;
}

CutExamples findCutExamples(const Rounding& rounding, const Monitor& monitor) {
    return ExampleFinder(rounding).find(monitor);
}

} // namespace ghostwalk
