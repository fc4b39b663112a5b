#include "engine/proofs/iteration.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"

namespace ghostwalk {

std::optional<Iteration> findIteration(const Rounding& rounding,
                                       const std::function<bool(const Iteration&)>& test, int from,
                                       const Monitor& monitor) {
    Iteration now{0, 0, RoundingState(rounding.input), {}};
    for (; now.stepCount <= sizeOf(rounding.steps); ++now.stepCount) {
        const bool atEnd = now.stepCount == sizeOf(rounding.steps);
        now.move = atEnd ? std::nullopt : toMove(rounding.steps[now.stepCount]);
        if ((now.move || (atEnd && !now.state.fractionalEdges().empty())) && ++now.number >= from) {
            monitor.report(fmt::format("Looking at iteration {}", now.number));
            if (test(now)) {
                return now;
            }
        }
        if (!atEnd) {
            now.state.apply(rounding.steps[now.stepCount]);
        }
    }
    return std::nullopt;
}

std::optional<Iteration> findIterationNear(const Rounding& rounding,
                                           const std::function<bool(const Iteration&)>& test, int near,
                                           const Monitor& monitor) {
    if (std::optional<Iteration> later = findIteration(rounding, test, near, monitor)) {
        return later;
    }
    return findIteration(
        rounding, [&](const Iteration& now) { return now.number < near && test(now); }, 1, monitor);
}

int iterationCount(const Rounding& rounding) {
    const int all = sizeOf(rounding.steps);
    return sizeOf(rounding.movesBefore(all)) +
           (RoundingState(rounding, all).fractionalEdges().empty() ? 0 : 1);
}

std::optional<Iteration> iterationDropping(const Rounding& rounding, const VertexSet& set) {
    return findIteration(rounding, [&](const Iteration& now) { return now.move && setOf(*now.move) == set; });
}

std::vector<EdgeId> edgesBetween(const RoundingState& state, const VertexSet& first,
                                 const VertexSet& second) {
    return intersectionOf(state.cutEdges(first), state.cutEdges(second));
}

Rational floorsOf(const RoundingState& state, const std::vector<EdgeId>& edges) {
    Rational sum;
    for (const EdgeId edge : edges) {
        sum += state.y()[edge].floor();
    }
    return sum;
}

Rational ghostsOf(const RoundingState& state, const std::vector<EdgeId>& edges) {
    return state.load(edges) - state.value(edges);
}

} // namespace ghostwalk
