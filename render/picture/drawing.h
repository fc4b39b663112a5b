#pragma once

#include "render/frame/frame.h"
#include "render/picture/picture.h"
#include "render/picture/theme.h"

namespace ghostwalk {

/// A frame in a theme's colours. The window and every export draw this same picture. If `visible` is not
/// null, what lies wholly outside it is left out.
Picture draw(const Frame& frame, const Theme& theme, const QRectF& visible = {});

/// One row, from x = 0 and centred on y = 0.
struct DrawnLegend {
    Picture picture;
    double width = 0;
};
DrawnLegend drawLegend(const std::vector<LegendEntry>& entries, const Theme& theme);

} // namespace ghostwalk
