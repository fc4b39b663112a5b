#pragma once

#include "engine/base/monitor.h"
#include "engine/lp/program.h"

namespace ghostwalk::lp {

/// Solves a feasible program in rationals, starting from any basis, even a singular one.
///
/// From an optimal basis this is one factorisation and a check of primal and dual feasibility. Otherwise
/// dual pivots mend the values and primal pivots the duals, each at the price of a factorisation.
/// Throws std::logic_error if the program is infeasible.
Optimum solveExactly(const Program& program, const Basis& start, const Monitor& monitor = {});

} // namespace ghostwalk::lp
