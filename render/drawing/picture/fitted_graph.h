#pragma once

#include "render/drawing/picture/drawing.h"

namespace ghostwalk {

/// A scene's graph, or its close-up, as large as fits into an area.
class FittedGraph {
public:
    /// Its values are about `wordSize` high.
    FittedGraph(const Scene& scene, const Layout& layout, const QRectF& area, double wordSize = 20);

    [[nodiscard]] Layer layer(const Theme& theme) const;
    [[nodiscard]] Legend legend() const { return Legend::of(frame_, visible_); }
    /// Null if the whole graph is.
    [[nodiscard]] const QRectF& visible() const { return visible_; }

private:
    QRectF area_;
    QRectF bounds_;
    double scale_;
    QRectF visible_;
    Frame frame_;
};

/// The whole graph in thin lines, with a box round the part that a close-up shows.
Layer drawLocator(const Scene& scene, const Layout& layout, const QRectF& part, const QRectF& area,
                  const Theme& theme);

} // namespace ghostwalk
