#pragma once

#include "render/drawing/frame/frame.h"

namespace ghostwalk {

// The stages of compose(), in order. Each needs the frame's nodes and what the earlier ones added.

/// Parallel edges fan out, or beyond four become one stroke of each style; all bend round other nodes.
void routeEdges(std::vector<SceneEdge> edges, const std::vector<Placement>& keptClear, const Layout& layout,
                Frame& frame);

/// Gives each region a shape that holds its nodes and no other.
void outlineRegions(std::vector<SceneRegion> regions, Frame& frame);

/// Draws each band as wide as its price times the scale.
void drawBandsToScale(const std::vector<SceneRegion>& bands, double scale, Frame& frame);

struct WantedName {
    int node = 0;
    std::string text;
    /// Whether the words name it, so that it must be placed even where there is no room.
    bool spoken = false;
};
/// Those to be set beside their nodes, the spoken ones first.
std::vector<WantedName> namesToPlace(const std::string& spoken, const Frame& frame);

/// Places names, labels and badges so that none covers a node or another. One that fits nowhere is left out.
void placeLabels(const std::vector<SceneBadge>& badges, const std::vector<WantedName>& names,
                 const QRectF& bounds, Frame& frame);

} // namespace ghostwalk
