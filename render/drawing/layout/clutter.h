#pragma once

#include "render/drawing/geometry/geometry.h"
#include "render/scene/plan.h"

namespace ghostwalk {

/// A straight-line drawing, for judging layouts.
struct StraightLineDrawing {
    std::vector<QRectF> boxes;
    /// The indices of the boxes that are drawn, and the edges between them.
    std::vector<int> present;
    std::vector<LayoutPlan::Pair> edges;

    [[nodiscard]] QPointF centre(int vertex) const { return boxes[vertex].center(); }
    [[nodiscard]] int crossings() const;
    /// Of the edges at one vertex.
    [[nodiscard]] int crossingsAt(int vertex) const;
    /// What is wrong around one vertex, in units of about one crossing: its edges crossing others, passing
    /// too near a vertex or leaving no room for a label, and other things too near to it.
    [[nodiscard]] double clutterAt(int vertex) const;
    [[nodiscard]] double clutter() const;
};

StraightLineDrawing sketchOf(const std::vector<QPointF>& positions, const std::vector<QSizeF>& sizes,
                             const std::vector<LayoutPlan::Pair>& edges);

/// Each pair once, the lower end first, and no loops.
std::vector<LayoutPlan::Pair> simplePairs(std::vector<LayoutPlan::Pair> edges);

} // namespace ghostwalk
