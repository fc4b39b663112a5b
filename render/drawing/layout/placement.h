#pragma once

#include "engine/base/monitor.h"
#include "render/drawing/layout/graphviz.h"

#include <QSizeF>

namespace ghostwalk {

/// Whether an engine can lay out a plan: File needs coordinates, and only sfdp and twopi are quick enough
/// for hundreds of vertices.
bool isAvailable(LayoutEngine engine, const LayoutPlan& plan);

/// World positions for the plan's vertices, spread so that none overlap. An engine that is not available
/// is replaced by the automatic choice: the file's coordinates, else dot for a tree, else neato or sfdp.
std::vector<QPointF> placeVertices(const LayoutPlan& plan, LayoutEngine engine, const Monitor& monitor = {});

std::vector<QSizeF> vertexSizes(const LayoutPlan& plan);

} // namespace ghostwalk
