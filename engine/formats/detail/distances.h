#pragma once

#include "engine/base/monitor.h"
#include "engine/model/instance.h"

namespace ghostwalk {

/// Between two places on a sphere, each a longitude and a latitude in degrees; in radians.
double centralAngle(Point a, Point b);

/// Whether every vertex has a position, and not all the same one.
bool hasDistances(const Instance& instance);

/// Makes each edge cost the distance between its ends, and returns a sentence that says how it was rounded.
/// `heights` has a third coordinate for each vertex. Throws InputError if a position is missing or unfit.
std::string takeDistances(Instance& instance, bool geographic, const std::vector<double>& heights,
                          const Monitor& monitor);

} // namespace ghostwalk
