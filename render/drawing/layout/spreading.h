#pragma once

#include "render/drawing/geometry/geometry.h"

namespace ghostwalk {

/// Evens out a drawing that will be seen as dots with names beside them, within its own outline's box, which
/// is first brought nearer to the canvas's shape. `nameWidths` are in pixels.
std::vector<QPointF> spreadForNames(std::vector<QPointF> positions, const std::vector<double>& nameWidths);

} // namespace ghostwalk
