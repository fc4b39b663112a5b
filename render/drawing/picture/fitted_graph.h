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

private:
    QRectF area_;
    QRectF bounds_;
    double scale_;
    /// Null if the whole graph is.
    QRectF visible_;
    Frame frame_;
};

} // namespace ghostwalk
