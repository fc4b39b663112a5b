#pragma once

#include "render/drawing/layout/placement.h"
#include "render/scene/scene.h"

#include <QRectF>

namespace ghostwalk {

/// Where everything stands, for a whole run. Only the first picture may have positions of its own. After it
/// the picture holds still, and going back gives the very same picture.
class Layout {
public:
    Layout() = default;
    /// `positions` has one entry for each of the plan's vertices, and may go on to its first merges. The
    /// other merges are placed here, each near the centre of its parts.
    Layout(const LayoutPlan& plan, std::vector<QPointF> positions, const Monitor& monitor = {});
    /// Gives the first picture positions of its own.
    void setOpening(std::vector<QPointF> positions);

    [[nodiscard]] QPointF position(const Placement& place) const;
    [[nodiscard]] const std::vector<QPointF>& anchors() const { return anchors_; }
    /// The anchors of the instance's vertices alone.
    [[nodiscard]] std::vector<QPointF> vertexPositions() const {
        return {anchors_.begin(), anchors_.begin() + vertexCount_};
    }
    /// Those of the first picture, which suit all the edges of the instance.
    [[nodiscard]] std::vector<QPointF> firstPositions() const {
        return opening_.empty() ? vertexPositions() : opening_;
    }
    /// Holds every step's picture.
    [[nodiscard]] const QRectF& bounds() const { return bounds_; }
    /// The part of the bounds that belongs to one panel, below its heading.
    [[nodiscard]] QRectF panelBounds(int panel) const;

    /// The bounds, or those of the one panel that the scene shows.
    [[nodiscard]] QRectF wholeFor(const Scene& scene) const;
    /// What to show of a scene in an area of so many pixels: the bounds, or its close-up if they are too
    /// large.
    [[nodiscard]] QRectF boundsFor(const Scene& scene, QSizeF area) const;
    [[nodiscard]] const ShortNames& shortNames() const { return *shortNames_; }
    [[nodiscard]] int vertexCount() const { return vertexCount_; }
    [[nodiscard]] const ChartLayout& chart() const { return chart_; }

    /// Draws a small graph together until it fits an area at full size, as far as labels still have room.
    void tighten(QSizeF area);
    /// Widens or heightens the drawing towards the shape of an area, unless its distances mean something.
    void stretch(QSizeF area);
    /// By what factor every vertex can grow and still leave room for the edges between them.
    [[nodiscard]] double roomToGrow() const { return roomToGrow_; }
    /// With fewer pixels to a world unit the names inside the vertices cannot be read, and a frame is an
    /// overview.
    [[nodiscard]] double leastDetailedScale() const;
    /// The least distance between two vertices that are shown together; 0 for a large graph.
    [[nodiscard]] double closestPair() const { return closestPair_; }
    /// Moves a node. A contracted vertex takes its members along, and follows them when they move.
    void drag(const Placement& place, QPointF by);

    static constexpr double headingHeight = 30;

private:
    void placeMerges(const LayoutPlan& plan, const Monitor& monitor);
    void measure();
    /// For each two vertices that some step shows together: where they stand, and how large they are.
    void forEachPair(const std::function<void(const QRectF&, const QRectF&)>& use) const;
    void scaleBy(double across, double down);

    int vertexCount_ = 0;
    int panels_ = 1;
    bool gadgets_ = false;
    double panelPitch_ = 0;
    double margin_ = 0;
    double roomToGrow_ = 1;
    double closestPair_ = 0;
    double smallestName_ = 17;
    bool keepsDistances_ = false;
    std::shared_ptr<const ShortNames> shortNames_ = std::make_shared<const ShortNames>();
    std::vector<QPointF> anchors_;
    std::vector<QPointF> opening_;
    std::vector<QSizeF> sizes_;
    /// For each anchor: the merge that swallows it, or −1; and how many vertices it stands for.
    std::vector<int> parent_;
    std::vector<int> weight_;
    QRectF bounds_;
    ChartLayout chart_;
};

} // namespace ghostwalk
