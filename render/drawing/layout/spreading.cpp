#include "render/drawing/layout/spreading.h"

#include "engine/base/containers.h"

namespace ghostwalk {

namespace {

/// That of a window of 1366 × 768.
constexpr QSizeF canvasPixels(750, 400);

/// Towards their ranks, which keeps the order of all vertices from left to right, or from top to bottom.
void evenOut(std::vector<QPointF>& positions, qreal& (QPointF::*axis)(), double extent, double share) {
    std::vector<int> order = indices(sizeOf(positions));
    std::ranges::stable_sort(order, {}, [&](int at) { return (positions[at].*axis)(); });
    for (int rank = 0; rank < sizeOf(order); ++rank) {
        qreal& coordinate = (positions[order[rank]].*axis)();
        coordinate += share * (extent * rank / (sizeOf(order) - 1) - coordinate);
    }
}

} // namespace

std::vector<QPointF> spreadForNames(std::vector<QPointF> positions, const std::vector<double>& nameWidths) {
    const QRectF world = boundsOf(positions);
    const double scale = fittingScale(world, canvasPixels);
    const double needed =
        3 * std::accumulate(nameWidths.begin(), nameWidths.end(), 16.0 * sizeOf(nameWidths)) * 34;
    const QSizeF space =
        (world.size() * scale * 1.6)
            .expandedTo(QSizeF(needed / canvasPixels.height(), needed / canvasPixels.width()))
            .boundedTo(canvasPixels);
    for (QPointF& point : positions) {
        point = {(point.x() - world.left()) * space.width() / std::max(world.width(), 1.0),
                 (point.y() - world.top()) * space.height() / std::max(world.height(), 1.0)};
    }
    evenOut(positions, &QPointF::rx, space.width(), 0.55);
    evenOut(positions, &QPointF::ry, space.height(), 0.55);
    const double pitch = std::sqrt(space.width() * space.height() / sizeOf(positions));
    const double down = std::min(44.0, 0.62 * pitch);
    for (int round = 0; round < 120; ++round) {
        for (int v = 0; v < sizeOf(positions); ++v) {
            for (int u = 0; u < v; ++u) {
                const double across =
                    std::clamp((nameWidths[u] + nameWidths[v]) / 2 + 16, down, 1.15 * pitch);
                const QPointF apart =
                    positions[v] - positions[u] + 0.01 * QPointF(std::cos(2.4 * v), std::sin(2.4 * v));
                if (const double near = length({apart.x() / across, apart.y() / down}); near < 1) {
                    const QPointF push = apart * (0.25 * (1 - near) / std::max(near, 1e-6));
                    positions[v] += push;
                    positions[u] -= push;
                }
            }
            positions[v] = {std::clamp(positions[v].x(), 0.0, space.width()),
                            std::clamp(positions[v].y(), 0.0, space.height())};
        }
    }
    return mapped(positions, [&](QPointF point) { return point / std::max(scale, 0.3); });
}

} // namespace ghostwalk
