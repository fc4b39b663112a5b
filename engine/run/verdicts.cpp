#include "engine/run/verdicts.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"

namespace ghostwalk {

namespace {

using enum Check::Relation;

Check costPromise(const Run& run) {
    const Rational& cost = run.solution.value().cost;
    if (run.lpValueAtK) {
        return {"Cost ≤ (1 + 10/k) · LP(k)",
                fmt::format("LP(k) = {} is a lower bound on the cost of every solution.", *run.lpValueAtK),
                cost,
                AtMost,
                *run.lpValueAtK * Rational(run.settings.lpLevel(), run.settings.k),
                run.closure ? Lemma::Subset : Lemma::Ecsm};
    }
    if (run.settings.problem == Problem::Ecss) {
        return {"Cost ≤ LP(k + 10)",
                "So it costs no more than the best (k + 10)-edge-connected subgraph.",
                cost,
                AtMost,
                run.lpValue,
                Lemma::Ecss};
    }
    return {"Cost ≤ cost of y",
            "No solve raised the cost, and ghosts are never bought.",
            cost,
            AtMost,
            run.lpValue,
            Lemma::Cost};
}

Check roundingPromise(const Rounding& rounding) {
    const RoundingState last(rounding, sizeOf(rounding.steps));
    const auto strays = filtered(indices(last.edgeCount()), [&](EdgeId edge) {
        const Rational& y = rounding.input->edges[edge].y;
        return last.y()[edge] != y.floor() && last.y()[edge] != y.ceil();
    });
    return {"Edges with z ≠ ⌊y⌋, ⌈y⌉",
            "Every edge is rounded down or up from the y that the rounding started with.",
            sizeOf(strays),
            AtMost,
            0,
            Lemma::Rounding};
}

Check connectivityPromise(const Run& run) {
    constexpr int greatestLoss = 9;
    const Rational& measured = run.solution.value().weakestCut.value;
    const std::int64_t bound = run.settings.roundingLevel() - greatestLoss;
    if (run.closure) {
        return {"Terminal connectivity ≥ K − 9",
                "Measured by flows between the terminals.",
                measured,
                AtLeast,
                bound,
                Lemma::EveryCut};
    }
    return {"Connectivity ≥ K − 9",
            "Measured by a minimum cut of the solution, without the ghosts.",
            measured,
            AtLeast,
            bound,
            Lemma::EveryCut};
}

Check rivalCostPromise(const Run& run) {
    const Rational& cost = run.solution.value().cost;
    const Settings& settings = run.settings;
    if (settings.method == Method::Jain) {
        return {"Cost ≤ 2 · LP(k)", "No edge was more than doubled when it was taken.", cost, AtMost,
                2 * run.lpValue};
    }
    if (settings.method == Method::Plain) {
        return {"Cost ≤ " + promisedCost(settings), "No solve raised the cost.", cost, AtMost, run.lpValue};
    }
    return {"Cost ≥ LP(k)", "The LP bounds every solution from below.", cost, AtLeast, run.lpValue};
}

std::vector<Check> checkRival(const Run& run) {
    const bool loses = run.settings.problem == Problem::Round;
    return {rivalCostPromise(run),
            {fmt::format("{} ≥ {}", run.closure ? "Terminal connectivity" : "Connectivity",
                         loses ? "K − 2" : "k"),
             "Measured on the solution, in exact arithmetic.", run.solution.value().weakestCut.value, AtLeast,
             loses ? run.settings.roundingLevel() - 2 : run.settings.k}};
}

std::string explainUncoveredEdge(const Run& run) {
    const TreeAugmentation& tap = run.reduction->gadgets.tap();
    const int edge = tap.uncoveredBy(indices(sizeOf(tap.links()))).at(0);
    return fmt::format("No link covers the tree edge {}: it is the only edge that leaves {}. So the tree "
                       "augmentation problem has no solution, and there is nothing to reduce.",
                       run.instance->edgeName(tap.tree()[edge].source),
                       setName(run.obstacle.value().side, run.instance->names()));
}

} // namespace

std::string promisedCost(const Settings& settings) {
    switch (settings.method) {
    case Method::RoundUp: return {};
    case Method::Jain: return "2 · LP(k)";
    case Method::Exact: return "the optimum";
    default:
        return settings.problem == Problem::Round ? "the cost of y"
                                                  : fmt::format("LP({})", settings.lpLevelName());
    }
}

std::vector<Check> checkPromises(const Run& run) {
    if (run.rival) {
        return checkRival(run);
    }
    return {costPromise(run), roundingPromise(run.rounding.value()), connectivityPromise(run)};
}

std::string explainInfeasibility(const Run& run) {
    if (run.reduction) {
        return explainUncoveredEdge(run);
    }
    const auto& [side, capacity] = run.obstacle.value();
    const std::string name = setName(side, run.instance->names());
    const std::int64_t k = run.settings.k;
    if (capacity.isZero()) {
        return fmt::format(
            "No edge that may be bought leaves {}, so its cut has capacity 0. {} cannot be connected at all.",
            name, run.settings.problem == Problem::Subset ? "The terminals" : "The graph");
    }
    if (capacity >= k) {
        return fmt::format(
            "The graph has {0}-ECSS solutions, but no {1}-ECSS: the cut around {2} has capacity {3}. The "
            "algorithm starts from the LP at {4} = {1}, so it has nothing to round.",
            k, run.settings.lpLevel(), name, capacity, run.settings.lpLevelName());
    }
    return fmt::format("The cut around {} has capacity {}, below k = {}. So the graph has no "
                       "{}-edge-connected subgraph within its bounds.",
                       name, capacity, k, k);
}

} // namespace ghostwalk
