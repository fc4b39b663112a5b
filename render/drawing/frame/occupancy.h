#pragma once

#include "render/drawing/frame/frame.h"

#include <QLineF>

namespace ghostwalk {

/// The cost of a spot that cannot be used.
constexpr double nowhere = std::numeric_limits<double>::infinity();

/// For words that must be shown, even if that erases an edge.
constexpr double forErasing = 200;

/// What stands where on a frame, for those who look for a spot for some words.
class Occupancy {
public:
    Occupancy(const QRectF& bounds, const Frame& frame);

    [[nodiscard]] const QRectF& bounds() const { return bounds_; }
    /// A pixel in an overview, and otherwise 1.
    [[nodiscard]] double unit() const { return unit_; }
    /// An overview with too many dots in sight to name them all.
    [[nodiscard]] bool isCrowded() const { return crowded_; }

    /// Nowhere on a vertex or on other words; else it grows with the other edges that the box would hide.
    [[nodiscard]] double costAt(const QRectF& box, int ownEdge = -1, double perEdge = 1.2) const;
    /// Nowhere through a vertex or words; else it grows with the other edges that the line would cross.
    [[nodiscard]] double costOfLeader(const QLineF& line, int ownEdge = -1) const;
    /// Whether the box would leave too little of some edge, or cover one of its ends.
    [[nodiscard]] bool erases(const QRectF& box) const;
    /// A spot's cost, raised if it erases an edge. That is asked only of one that could beat `least`.
    [[nodiscard]] double withErasing(double cost, double least, const QRectF& box) const {
        return cost < least && erases(box) ? cost + forErasing : cost;
    }
    [[nodiscard]] bool hasOtherEdgeWithin(double reach, QPointF point, int ownEdge) const;
    /// Whether some node that passes the test comes this near to the box.
    [[nodiscard]] bool hasNodeWithin(double gap, const QRectF& box,
                                     const std::function<bool(int)>& test) const;
    void take(const FrameLabel& label);

private:
    struct Piece {
        QLineF line;
        /// Negative for a leader.
        int edge = 0;
    };
    void addPiece(const Piece& piece);
    void measureEdge(int edge);
    /// Each edge that the box lies on, with the length that it hides.
    [[nodiscard]] std::map<int, double> hiddenBy(const QRectF& box) const;

    QRectF bounds_;
    const Frame& frame_;
    double unit_;
    bool crowded_ = false;
    SpatialGrid nodes_{96 * unit_};
    SpatialGrid words_{96 * unit_};
    SpatialGrid strokes_{48 * unit_};
    std::vector<QRectF> taken_;
    std::vector<Piece> pieces_;
    /// For each edge: how much more of it may be hidden, and where it comes out of its two vertices.
    std::vector<double> spare_;
    std::vector<std::array<QPointF, 2>> mouths_;
};

/// Exact, since a pill can be further from a box's corner than its own box suggests.
double gapToPill(const QRectF& box, const QRectF& pill);
constexpr int directions = 16;
/// A box at a gap from a pill, in one of those directions, clockwise from above.
QRectF besidePill(const QRectF& pill, QSizeF extent, int direction, double gap);
/// Just outside a pill, on the way to a box.
QPointF rimTowards(const QRectF& pill, const QRectF& box);
/// From the rim of a box to a point.
QLineF leaderOf(const QRectF& box, QPointF target);

} // namespace ghostwalk
