#pragma once

#include <QPointF>
#include <QPolygonF>
#include <QRectF>

#include <cmath>
#include <unordered_map>
#include <vector>

namespace ghostwalk {

// Positions are in world units, with y pointing down. At scale 1 a unit is a pixel.

inline double length(QPointF vector) {
    return std::sqrt(QPointF::dotProduct(vector, vector));
}

/// A unit vector to the left of the way from a to b.
QPointF leftOf(QPointF a, QPointF b);
QPointF nearestOnSegment(QPointF point, QPointF a, QPointF b);
bool segmentsCross(QPointF a, QPointF b, QPointF c, QPointF d);
QRectF boxAround(QPointF centre, QSizeF size);
QRectF boundsOf(const std::vector<QPointF>& points);
inline QRectF grown(const QRectF& box, double margin) {
    return box.adjusted(-margin, -margin, margin, margin);
}
/// The scale at which `bounds` just fits into an area.
double fittingScale(const QRectF& bounds, QSizeF area);
/// The distance from a point to the pill that fills a box; negative inside it.
double distanceToPill(QPointF point, const QRectF& box);
/// The gap between two pills; negative if they overlap.
double gapBetweenPills(const QRectF& a, const QRectF& b);
QPolygonF convexHull(std::vector<QPointF> points);

/// A quadratic Bézier curve, which every edge is.
struct Curve {
    QPointF from;
    QPointF control;
    QPointF to;

    /// Its middle lies `bend` to the left of the straight line.
    static Curve bent(QPointF from, QPointF to, double bend) {
        return {from, (from + to) / 2 + 2 * bend * leftOf(from, to), to};
    }
    [[nodiscard]] QPointF at(double t) const {
        return (1 - t) * (1 - t) * from + 2 * t * (1 - t) * control + t * t * to;
    }
    /// Points along it, both ends included, about `spacing` apart but never more than 400.
    [[nodiscard]] std::vector<QPointF> samples(double spacing) const;
    [[nodiscard]] double distanceTo(QPointF point) const;
    [[nodiscard]] QRectF bounds() const {
        return QPolygonF({from, (from + control) / 2, (control + to) / 2, to}).boundingRect();
    }
    bool operator==(const Curve&) const = default;
};

/// Finds the items near a place without looking at all of them.
class SpatialGrid {
public:
    explicit SpatialGrid(double cellSize) : cellSize_(cellSize) {}

    void insert(const QRectF& box, int item) {
        forCells(box, [&](std::int64_t cell) { cells_[cell].push_back(item); });
    }
    /// Calls `use` for every item whose box meets this one, and for some others; perhaps more than once.
    template <class Use>
    void near(const QRectF& box, Use use) const {
        forCells(box, [&](std::int64_t cell) {
            if (const auto found = cells_.find(cell); found != cells_.end()) {
                for (const int item : found->second) {
                    use(item);
                }
            }
        });
    }

private:
    template <class Use>
    void forCells(const QRectF& box, Use use) const {
        constexpr std::int64_t stride = std::int64_t{1} << 24U;
        const auto cellOf = [&](double coordinate) {
            return static_cast<std::int64_t>(std::floor(coordinate / cellSize_));
        };
        for (auto x = cellOf(box.left()); x <= cellOf(box.right()); ++x) {
            for (auto y = cellOf(box.top()); y <= cellOf(box.bottom()); ++y) {
                use(x * stride + y);
            }
        }
    }

    double cellSize_;
    std::unordered_map<std::int64_t, std::vector<int>> cells_;
};

} // namespace ghostwalk
