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
DrawnBoard drawBoard(const Board& board, const Layout& layout, const Theme& theme);

} // namespace ghostwalk
