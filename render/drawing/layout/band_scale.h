#pragma once

#include "render/drawing/layout/layout.h"

namespace ghostwalk {

/// The world units to a unit of cost, if the layout keeps the scene's yardsticks as distances. A dragged
/// vertex or two do not count.
std::optional<double> bandScale(const Scene& scene, const Layout& layout);

/// Around the scene's bands, if they are drawn to scale; else null.
QRectF boundsOfBands(const Scene& scene, const Layout& layout);

} // namespace ghostwalk
