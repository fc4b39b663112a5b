#pragma once

#include "engine/methods/exact.h"

namespace ghostwalk {

/// The greatest number of which every cost is a whole multiple, or 1 if all are 0. A cheaper solution is
/// cheaper by at least this step.
Rational costStep(const Instance& graph);

/// The most by which GLPK's tolerances can overstate the bound of a branch, in the units that GLPK was given.
double boundError(double highestCost, const SearchInput& input);

/// Whether a saved run's search can have told one step of cost from none.
bool wasPrecise(const Search& recorded, const SearchInput& input);

} // namespace ghostwalk
