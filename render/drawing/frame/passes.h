#pragma once

#include "render/drawing/frame/frame.h"

namespace ghostwalk {

// The passes of compose(), in order. Each needs the frame's nodes and what the earlier ones added.

/// Parallel edges fan out, or beyond four become one stroke of each style; all bend round other nodes.
void routeEdges(std::vector<SceneEdge> edges, const std::vector<Placement>& keptClear, const Layout& layout,
                const QRectF& visible, Frame& frame);

/// Gives each region a shape that holds its nodes and no other.
void outlineRegions(std::vector<SceneRegion> regions, Frame& frame);

/// Draws each band as wide as its price times the scale.
void drawBandsToScale(const std::vector<SceneRegion>& bands, double scale, Frame& frame);

/// Places names, values and badges within the bounds, the most important first, so that none covers a vertex
/// or another. What fits nowhere is left out.
void placeWords(const std::vector<SceneBadge>& badges, const Spoken& spoken, const ShortNames& shortNames,
                const QRectF& bounds, Frame& frame);

/// 0, 1, −1, 2, −2 and so on.
constexpr int outwards(int tried) {
    return (tried + 1) / 2 * (tried % 2 == 0 ? -1 : 1);
}

} // namespace ghostwalk
