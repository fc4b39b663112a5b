#pragma once

#include "render/drawing/formulas/outlines.h"
#include "render/scene/prose.h"

#include <QColor>

namespace ghostwalk {

/// How much larger than the text around it a formula is set, for its small letters to be as high.
constexpr double formulaScale = 1.18;
/// The width, in em, of a stroke around each outline. Without it, hairlines fade beside the text's sturdy
/// letters.
constexpr double formulaRim = 0.012;

/// A formula as filled outlines, which the window, the web page and the slides all draw. Lengths are in em,
/// from the left end of the baseline, with y pointing down.
struct SetFormula {
    struct Ink {
        /// All uses of a letter share one.
        std::shared_ptr<const QPainterPath> outline;
        QPointF at{};
        double size = 1;
        /// Invalid for that of the text.
        QColor colour{};

        [[nodiscard]] QPainterPath placed() const;
    };
    /// A line may break after each.
    struct Piece {
        std::vector<Ink> inks{};
        double width = 0;
        double ascent = 0;
        double descent = 0;
        bool endsLine = false;
    };

    std::vector<Piece> pieces{};
    /// Why it could not be set. It is then shown as it was typed.
    std::string failure{};

    /// On one line.
    [[nodiscard]] double width() const;
};

/// Each formula is set once. Any thread may ask, once there is a QGuiApplication.
std::shared_ptr<const SetFormula> typeset(const Tex& formula);

} // namespace ghostwalk
