#pragma once

#include "render/drawing/layout/layout.h"
#include "render/drawing/picture/picture.h"
#include "render/drawing/picture/theme.h"

namespace ghostwalk {

/// A board in a theme's colours, within bounds that are the same for every step of its story.
struct DrawnBoard {
    Picture picture;
    QRectF bounds;
    /// What can be clicked, for Story::offerOfCard.
    std::vector<QRectF> cards{};

    /// As large as fits, in the middle of an area.
    [[nodiscard]] Layer fittedInto(const QRectF& area) const;
};
/// With a `formulaSize` above 1, the arithmetic is that much larger beside the diagram, and set more tightly.
DrawnBoard drawBoard(const Board& board, const Layout& layout, const Theme& theme, double formulaSize = 1);

/// The least `formulaSize` at which the arithmetic, fitted into an area, is `factor` times as large as it
/// usually is in `usualArea`; or else the one that comes nearest.
double formulaSizeFor(const Board& board, QSizeF area, QSizeF usualArea, double factor);

} // namespace ghostwalk
