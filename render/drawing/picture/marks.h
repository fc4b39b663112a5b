#pragma once

#include "render/drawing/picture/picture.h"
#include "render/drawing/picture/theme.h"

namespace ghostwalk {

inline QColor withAlpha(QColor colour, double alpha) {
    colour.setAlphaF(alpha);
    return colour;
}

/// The baseline that centres digits and capitals on a point.
inline QPointF baselineFor(QPointF centre, double size) {
    return centre + QPointF(0, 0.36 * size);
}

inline mark::Text setProse(QPointF baseline, const Prose& text, double size, const QColor& colour,
                           const Theme& theme, mark::Text::Align align = mark::Text::Align::Left,
                           bool bold = false) {
    mark::Text drawn{baseline, text.plain, size, colour, align, bold, text.terms};
    for (const Prose::Term& marked : text.terms) {
        drawn.termColours.push_back(theme.termColour(marked.tone));
    }
    return drawn;
}

inline mark::Box tokenAt(QPointF centre, double diameter, const QColor& fill, const QColor& rim) {
    return {boxAround(centre, {diameter, diameter}), diameter / 2, fill, Stroke{rim, diameter / 8}};
}

} // namespace ghostwalk
