#pragma once

#include "render/drawing/frame/frame.h"
#include "render/drawing/picture/picture.h"
#include "render/drawing/picture/theme.h"

namespace ghostwalk {

/// A frame in a theme's colours. The window and every export draw this same picture. If `visible` is not
/// null, what lies wholly outside it is left out.
Picture draw(const Frame& frame, const Theme& theme, const QRectF& visible = {});

/// A frame's legend for what is in sight, and how that is drawn.
struct Legend {
    std::vector<LegendEntry> entries;
    bool overview = false;
    bool weighted = false;
    bool answer = false;
    /// Whether the vertices are too small to hold their names.
    bool dots = false;

    static Legend of(const Frame& frame, const QRectF& visible) {
        return {frame.legendFor(visible), frame.overviewPixel.has_value(), frame.usualAmount.has_value(),
                frame.answer,
                frame.overviewPixel && std::ranges::all_of(frame.nodes, [](const FrameNode& node) {
                    return node.lines.empty();
                })};
    }
    [[nodiscard]] Legend with(std::vector<LegendEntry> some) const {
        return {std::move(some), overview, weighted, answer, dots};
    }
};

/// One row, from x = 0 and centred on y = 0.
struct DrawnLegend {
    Picture picture;
    double width = 0;
};
DrawnLegend drawLegend(const Legend& shown, const Theme& theme);

} // namespace ghostwalk
