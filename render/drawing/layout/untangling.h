#pragma once

#include "render/drawing/layout/clutter.h"

namespace ghostwalk {

/// For each point, the distance to the nearest that does not coincide with it; in rising order.
std::vector<double> nearestDistances(const std::vector<QPointF>& positions);

/// Moves single vertices where that removes crossings and crowds no other, until `allowed` are left. It does
/// a bounded amount of work, and so none on a large graph.
/// On a map, no vertex goes much further than to its nearest neighbour.
std::vector<QPointF> untangled(StraightLineDrawing sketch, int allowed, bool isMap);

} // namespace ghostwalk
