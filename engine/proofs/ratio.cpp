#include "engine/proofs/ratio.h"

#include "engine/cuts/min_cut.h"
#include "engine/lp/edge_values.h"

namespace ghostwalk {

Scaling scaleOptimum(const Run& run, const Monitor& monitor) {
    const Instance& graph = run.roundedGraph();
    const CutLp problem{graph, run.settings.k, run.rounding.value().input->root, run.settings.isBounded()};
    const auto optimum = std::get<CutLpOptimum>(solveCutLp(problem, monitor));
    Scaling scaling{
        Rational(run.settings.lpLevel(), run.settings.k), optimum.support, {}, optimum.value, {}, {}};
    for (const auto& [edge, value] : optimum.support) {
        const Rational scaled = value * scaling.factor;
        scaling.scaled.push_back({edge, scaled});
        if (const auto upper = problem.upper(edge); upper && scaled > *upper) {
            scaling.overBound.push_back(edge);
        }
    }
    scaling.weakestCut = minimumCut(graphOf(graph, scaling.scaled), monitor);
    return scaling;
}

} // namespace ghostwalk
