#pragma once

#include "engine/base/monitor.h"
#include "render/drawing/geometry/lettering.h"
#include "render/drawing/layout/graphviz.h"

#include <QSizeF>

namespace ghostwalk {

/// Whether an engine can lay out a plan: File needs coordinates, and only sfdp and twopi are quick enough
/// for hundreds of vertices.
bool isAvailable(LayoutEngine engine, const LayoutPlan& plan);

/// World positions for the plan's vertices, spread so that none overlap. An engine that is not available
/// is replaced by the automatic choice: the file's coordinates, else dot for a tree, else neato or sfdp.
std::vector<QPointF> placeVertices(const LayoutPlan& plan, LayoutEngine engine, const Monitor& monitor = {});

struct Arrangement {
    std::vector<QPointF> positions;
    /// Empty unless the first picture has fewer crossings in a layout of its own.
    std::vector<QPointF> opening{};
};
/// As placeVertices for a whole run, which has edges that only its first picture shows. Positions that are
/// given for all vertices are kept.
Arrangement arrange(const LayoutPlan& plan, LayoutEngine engine, std::vector<QPointF> given,
                    const Monitor& monitor = {});

ShortNames shortNamesOf(const LayoutPlan& plan);
std::vector<QSizeF> vertexSizes(const LayoutPlan& plan);

} // namespace ghostwalk
