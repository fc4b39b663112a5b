#pragma once

#include "render/layout/graphviz.h"
#include "render/picture/picture.h"
#include "render/picture/theme.h"

namespace ghostwalk {

/// A board in a theme's colours, within bounds that are the same for every step of its story.
struct DrawnBoard {
    Picture picture;
    QRectF bounds;

    /// As large as fits, in the middle of an area.
    [[nodiscard]] Layer fittedInto(const QRectF& area) const;
};
DrawnBoard drawBoard(const Board& board, const ChartLayout& chart, const Theme& theme);

} // namespace ghostwalk
