#include "engine/methods/detail/precision.h"

#include "engine/lp/edge_values.h"

#include <utility>

namespace ghostwalk {

Rational costStep(const Instance& graph) {
    Rational step;
    for (const Edge& edge : graph.edges) {
        // Euclid's algorithm, which serves fractions too.
        for (Rational rest = edge.cost; !rest.isZero();) {
            step = std::exchange(rest, step - (step / rest).floor() * rest);
        }
    }
    return step.isZero() ? 1 : step;
}

double boundError(double highestCost, const SearchInput& input) {
    // The simplex method stops while reduced costs are this far below 0. GLPK 5 allows 10^-7 once the highest
    // cost is scaled down to 1,000, and 10^-10 of the column's own cost.
    const double perCopy = std::max(1e-7, 1e-10 * highestCost) + 1e-10 * highestCost;
    double copies = 0;
    for (const EdgeValue& entry : input.start) {
        copies += entry.value.toDouble();
    }
    // On the way to the true optimum each copy may leave, and another come.
    return perCopy * 2 * copies;
}

bool wasPrecise(const Search& recorded, const SearchInput& input) {
    const Instance& graph = input.problem.instance;
    const Rational dearest =
        std::min(std::ranges::max(graph.edges, {}, &Edge::cost).cost, costOf(graph, input.start));
    return recorded.countedSteps || boundError(dearest.toDouble(), input) < costStep(graph).toDouble() / 4;
}

} // namespace ghostwalk
