#include "engine/lp/cut_lp.h"

#include "engine/base/containers.h"
#include "engine/cuts/min_cut.h"
#include "engine/lp/detail/cutting_planes.h"

namespace ghostwalk {

std::variant<CutLpOptimum, Cut> solveCutLp(const CutLp& problem, const Monitor& monitor) {
    monitor.report("Choosing the first edges of the LP");
    const lp::Incidence incidence = lp::incidenceOf(problem);
    const auto core = lp::feasibleCore(problem, incidence, monitor);
    if (!core) {
        return lp::leastCapacityCut(problem, monitor);
    }
    const lp::CutFamily everyCut{
        mapped(indices(sizeOf(incidence)), [](VertexId vertex) { return VertexSet{vertex}; }),
        [&](const WeightedGraph& graph, const Rational& bound) { return cutsBelow(graph, bound, monitor); }};
    return lp::solveByCuttingPlanes(problem, incidence, *core, everyCut, monitor);
}

} // namespace ghostwalk
