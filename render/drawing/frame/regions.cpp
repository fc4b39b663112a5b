#include "engine/base/containers.h"
#include "render/drawing/frame/passes.h"
#include "render/drawing/geometry/shape.h"

namespace ghostwalk {

namespace {

/// Beyond these, exact outlines take longer than a step may.
constexpr int mostNodesOutlined = 40;
constexpr int mostRegionsOutlined = 24;

/// The line whose surroundings are a node's pill, or its square's corners.
QPolygonF spineOf(const FrameNode& node) {
    const QRectF& box = node.box;
    const QPointF half((box.width() - box.height()) / 2, 0);
    const double corner = 0.11 * box.height();
    if (node.source.root) {
        const QRectF core =
            QRectF(box.center() - half, box.center() + half).adjusted(-corner, -corner, corner, corner);
        return {core};
    }
    return QPolygonF() << box.center() - half << box.center() + half;
}

Shape bodies(const Frame& frame, const std::vector<int>& nodes, double margin) {
    std::vector<QPolygonF> polygons;
    for (const int node : nodes) {
        append(polygons,
               Shape::around({spineOf(frame.nodes[node])}, frame.nodes[node].box.height() / 2 + margin)
                   .polygons());
    }
    return Shape(std::move(polygons));
}

QPolygonF polyline(const Curve& curve, double spacing) {
    const std::vector<QPointF> points = curve.samples(spacing);
    return {QVector<QPointF>(points.begin(), points.end())};
}

/// The drawn edges among the nodes, and straight lines to join whatever those leave apart.
std::vector<Curve> skeleton(const Frame& frame, const std::vector<int>& nodes) {
    std::vector<Curve> curves;
    std::vector<int> part = indices(sizeOf(frame.nodes));
    const auto join = [&](int u, int v) { std::replace(part.begin(), part.end(), +part[u], +part[v]); };
    for (const FrameEdge& edge : frame.edges) {
        const bool isLink = edge.source.style == EdgeStyle::Link || edge.source.style == EdgeStyle::Chosen;
        if (!isLink && contains(nodes, edge.source.from) && contains(nodes, edge.source.to)) {
            curves.push_back(edge.curve);
            if (sizeOf(nodes) <= mostNodesOutlined) {
                join(edge.source.from, edge.source.to);
            }
        }
    }
    while (sizeOf(nodes) <= mostNodesOutlined) {
        std::optional<std::tuple<double, int, int>> shortest;
        for (const int u : nodes) {
            for (const int v : nodes) {
                const std::tuple bridge(length(frame.nodes[u].box.center() - frame.nodes[v].box.center()), u,
                                        v);
                shortest = part[u] != part[v] && (!shortest || bridge < *shortest) ? bridge : shortest;
            }
        }
        if (!shortest) {
            break;
        }
        const auto [distance, u, v] = *shortest;
        curves.push_back(Curve::bent(frame.nodes[u].box.center(), frame.nodes[v].box.center(), 0));
        join(u, v);
    }
    return curves;
}

/// A capsule along a line, always wound the same way.
QPolygonF capsule(QPointF a, QPointF b, double radius) {
    constexpr int corners = 4;
    const QPointF left = leftOf(a, b) * radius;
    const QPointF ahead(-left.y(), left.x());
    QPolygonF polygon;
    for (const auto& [end, sign] : {std::pair(b, 1), std::pair(a, -1)}) {
        for (int corner = 0; corner <= corners; ++corner) {
            polygon << end + sign * (left * std::cos(corner * M_PI / corners) +
                                     ahead * std::sin(corner * M_PI / corners));
        }
    }
    return polygon;
}

FrameRegion inPieces(SceneRegion region, const Frame& frame) {
    const double radius = frame.overviewPixel ? std::max(24.0, 4 * *frame.overviewPixel) : 27;
    auto pieces = mapped(skeleton(frame, region.nodes),
                         [&](const Curve& curve) { return capsule(curve.from, curve.to, radius); });
    return {std::move(region), std::move(pieces), false};
}

class Outliner {
public:
    Outliner(const std::vector<SceneRegion>& regions, const Frame& frame)
        : regions_(regions), frame_(frame), unit_(frame.overviewPixel ? *frame.overviewPixel * 0.6 : 1) {}

    /// The frame holds the regions before this one.
    [[nodiscard]] Shape outline(int index) const {
        const SceneRegion& region = regions_[index];
        const double margin = (region.kind == SceneRegion::Kind::Contracted ? 9 : 14) * unit_;
        Shape body = bodies(frame_, region.nodes, margin);
        for (const FrameRegion& inner : frame_.regions) {
            if (inner.merged && isSubset(inner.source.nodes, region.nodes)) {
                body = body.united(Shape(inner.outline).grown(7 * unit_));
            }
        }
        const std::vector<Curve> curves = skeleton(frame_, region.nodes);
        if (!curves.empty()) {
            body = body.united(Shape::around(mapped(curves,
                                                    [&](const Curve& curve) {
                                                        return polyline(
                                                            curve, (frame_.overviewPixel ? 200 : 20) * unit_);
                                                    }),
                                             margin + 3 * unit_));
        }
        std::vector<QPointF> corners;
        for (const QPolygonF& polygon : body.polygons()) {
            corners.insert(corners.end(), polygon.begin(), polygon.end());
        }
        const QPolygonF hull = convexHull(std::move(corners));
        const std::vector<int> near = strangersNear(region, hull.boundingRect());
        // From so far that the dots run into each other, no outline could part them.
        if (frame_.overviewPixel && sizeOf(near) > mostNodesOutlined) {
            return body.withoutHoles();
        }
        const Shape strangers = bodies(frame_, near, berth(index));
        if (!Shape({hull}).meets(strangers) && !Shape({hull}).meets(siblings(region))) {
            return Shape({hull});
        }
        const double rounding = 30 * unit_;
        return body.grown(rounding)
            .grown(-rounding)
            .withoutHoles()
            .without(strangers)
            .grown(-3 * unit_)
            .grown(3 * unit_);
    }

private:
    /// An inner outline keeps further from a stranger than the outlines around it, so they stay apart.
    [[nodiscard]] double berth(int index) const {
        const auto around =
            std::count_if(regions_.begin() + index + 1, regions_.end(), [&](const SceneRegion& outer) {
                return isSubset(regions_[index].nodes, outer.nodes);
            });
        return frame_.overviewPixel ? unit_
                                    : 6 + 5 * static_cast<double>(std::min<std::ptrdiff_t>(around, 2));
    }

    [[nodiscard]] std::vector<int> strangersNear(const SceneRegion& region, const QRectF& area) const {
        return filtered(indices(sizeOf(frame_.nodes)), [&](int node) {
            return !contains(region.nodes, node) &&
                   grown(area, 20 * unit_).intersects(frame_.nodes[node].box);
        });
    }

    [[nodiscard]] Shape siblings(const SceneRegion& region) const {
        std::vector<QPolygonF> polygons;
        for (const FrameRegion& other : frame_.regions) {
            if (other.merged && intersectionOf(other.source.nodes, region.nodes).empty()) {
                append(polygons, other.outline);
            }
        }
        return Shape(std::move(polygons));
    }

    const std::vector<SceneRegion>& regions_;
    const Frame& frame_;
    double unit_;
};

/// Of many contracted sets, only the outermost.
std::vector<SceneRegion> outermostOnly(std::vector<SceneRegion> regions, int nodeCount) {
    std::vector<bool> covered(nodeCount);
    std::vector<SceneRegion> kept;
    for (auto region = regions.rbegin(); region != regions.rend(); ++region) {
        if (region->kind == SceneRegion::Kind::Contracted) {
            if (covered[region->nodes.front()]) {
                continue;
            }
            for (const int node : region->nodes) {
                covered[node] = true;
            }
        }
        kept.push_back(std::move(*region));
    }
    std::ranges::reverse(kept);
    return kept;
}

} // namespace

void outlineRegions(std::vector<SceneRegion> regions, Frame& frame) {
    const bool many = sizeOf(regions) > mostRegionsOutlined ||
                      (frame.overviewPixel && sizeOf(frame.nodes) > mostNodesOutlined);
    if (many) {
        regions = outermostOnly(std::move(regions), sizeOf(frame.nodes));
    }
    const Outliner outliner(regions, frame);
    for (int index = 0; index < sizeOf(regions); ++index) {
        const SceneRegion& region = regions[index];
        if (sizeOf(region.nodes) > mostNodesOutlined ||
            (many && region.kind == SceneRegion::Kind::Contracted)) {
            frame.regions.push_back(inPieces(region, frame));
        } else {
            frame.regions.push_back({region, outliner.outline(index).polygons()});
        }
    }
}

} // namespace ghostwalk
