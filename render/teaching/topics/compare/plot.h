#pragma once

#include "engine/run/method.h"
#include "render/scene/board.h"

#include <functional>

namespace ghostwalk {

Tone toneOf(Method method);
/// A method's sign in a plot. Each has a shape of its own, so that nothing rests on colour.
diagram::Box markerOf(Method method, QPointF at, double size);

/// Ratios of at least 1 against k, both on logarithmic scales.
class RatioPlot {
public:
    RatioPlot(Board& board, const QRectF& area, double highestK, double highestRatio);

    [[nodiscard]] QPointF at(double k, double ratio) const;
    /// As far as it lies within the plot.
    void addCurve(const std::function<double(double)>& ratioAt, Tone tone) const;
    /// Above and to the right of a point of the plot.
    void addLabel(double k, double ratio, const Prose& text, double size = 16) const;

private:
    Board& board_;
    QRectF area_;
    double highestK_;
    double highestRatio_;
};

} // namespace ghostwalk
