#include "render/drawing/geometry/geometry.h"

#include <algorithm>

namespace ghostwalk {

namespace {

double turn(QPointF a, QPointF b, QPointF c) {
    return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
}

double pillRadius(const QRectF& box) {
    return std::min(box.width(), box.height()) / 2;
}

/// How far two intervals about these centres are apart, given the sum of their half-lengths.
QPointF separation(QPointF a, QPointF b, QSizeF reach) {
    return {std::max(std::abs(a.x() - b.x()) - reach.width(), 0.0),
            std::max(std::abs(a.y() - b.y()) - reach.height(), 0.0)};
}

QSizeF pillCore(const QRectF& box) {
    return box.size() / 2 - QSizeF(pillRadius(box), pillRadius(box));
}

} // namespace

QPointF leftOf(QPointF a, QPointF b) {
    const double distance = length(b - a);
    return distance > 0 ? QPointF(b.y() - a.y(), a.x() - b.x()) / distance : QPointF(0, -1);
}

QPointF nearestOnSegment(QPointF point, QPointF a, QPointF b) {
    const double squared = QPointF::dotProduct(b - a, b - a);
    return squared > 0 ? a + std::clamp(QPointF::dotProduct(point - a, b - a) / squared, 0.0, 1.0) * (b - a)
                       : a;
}

bool segmentsCross(QPointF a, QPointF b, QPointF c, QPointF d) {
    return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
}

QRectF boxAround(QPointF centre, QSizeF size) {
    return {centre - QPointF(size.width(), size.height()) / 2, size};
}

QRectF boundsOf(const std::vector<QPointF>& points) {
    return QPolygonF(QVector<QPointF>(points.begin(), points.end())).boundingRect();
}

double fittingScale(const QRectF& bounds, QSizeF area) {
    return std::max(std::min(area.width() / std::max(bounds.width(), 1.0),
                             area.height() / std::max(bounds.height(), 1.0)),
                    1e-4);
}

double distanceToPill(QPointF point, const QRectF& box) {
    return length(separation(point, box.center(), pillCore(box))) - pillRadius(box);
}

double gapBetweenPills(const QRectF& a, const QRectF& b) {
    return length(separation(a.center(), b.center(), pillCore(a) + pillCore(b))) - pillRadius(a) -
           pillRadius(b);
}

QPolygonF convexHull(std::vector<QPointF> points) {
    std::ranges::sort(points, {}, [](QPointF p) { return std::pair(p.x(), p.y()); });
    QPolygonF hull;
    for (int half = 0; half < 2 && !points.empty(); ++half) {
        const int start = hull.size();
        for (const QPointF point : points) {
            while (hull.size() >= start + 2 && turn(hull[hull.size() - 2], hull.back(), point) <= 0) {
                hull.pop_back();
            }
            hull.push_back(point);
        }
        hull.pop_back();
        std::ranges::reverse(points);
    }
    return hull;
}

std::vector<QPointF> Curve::samples(double spacing) const {
    const double reach = length(control - from) + length(to - control);
    const int pieces = static_cast<int>(std::clamp(reach / spacing, 2.0, 400.0));
    std::vector<QPointF> points;
    points.reserve(pieces + 1);
    for (int piece = 0; piece <= pieces; ++piece) {
        points.push_back(at(static_cast<double>(piece) / pieces));
    }
    return points;
}

double Curve::distanceTo(QPointF point) const {
    constexpr int pieces = 16;
    double least = length(point - from);
    for (int piece = 0; piece < pieces; ++piece) {
        least = std::min(least, length(point - nearestOnSegment(point, at(1.0 * piece / pieces),
                                                                at((piece + 1.0) / pieces))));
    }
    return least;
}

} // namespace ghostwalk
