#include "render/frame/frame.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "render/frame/stages.h"
#include "render/geometry/lettering.h"

namespace ghostwalk {

namespace {

FrameNode placeNode(SceneNode node, const Layout& layout, std::optional<double> pixel) {
    const QPointF centre = layout.position(node.place);
    if (!pixel) {
        NodeLettering lettering = letterNode(node.names, node.minor);
        return {std::move(node), boxAround(centre, lettering.size), std::move(lettering.lines),
                lettering.fontSize};
    }
    const double dot = std::clamp(1.5 * nodeRadius / *pixel, 3.4, 11.0) * (node.minor ? 0.7 : 1);
    const double diameter = (node.root ? std::max(dot, 9.0) : dot + std::log2(node.names.size())) * *pixel;
    return {std::move(node), boxAround(centre, {diameter, diameter})};
}

/// An overview has no names in its dots, so the few that the step is about get theirs in a badge.
void nameTheFocus(Scene& scene) {
    constexpr int mostNamed = 3;
    for (const SceneRegion& region : scene.regions) {
        if (region.kind != SceneRegion::Kind::Focus || sizeOf(region.nodes) > mostNamed) {
            continue;
        }
        const std::string names = join(mapped(region.nodes,
                                              [&](int node) {
                                                  return shortened(scene.nodes[node].names.front(), 16) +
                                                         (scene.nodes[node].names.size() > 1 ? "…" : "");
                                              }),
                                       ", ");
        if (const auto badge = std::ranges::find(scene.badges, region.nodes, &SceneBadge::nodes);
            badge != scene.badges.end()) {
            badge->text = names + " · " + badge->text;
        } else {
            scene.badges.push_back({region.nodes, names, region.tone});
        }
    }
}

/// On the edge, just clear of its end.
void placeTokens(Frame& frame) {
    const double clearance = frame.overviewPixel ? 4 * *frame.overviewPixel : tokenSize / 2 + 1;
    for (const FrameEdge& edge : frame.edges) {
        for (const int end : {0, 1}) {
            if (const std::optional<Tone>& tone = edge.source.tokens.at(end)) {
                const QRectF& node = frame.nodes[end == 0 ? edge.source.from : edge.source.to].box;
                std::vector<QPointF> way = edge.curve.samples(1);
                if (length(way.back() - node.center()) < length(way.front() - node.center())) {
                    std::ranges::reverse(way);
                }
                frame.tokens.push_back(
                    {*std::find_if(way.begin(), way.begin() + sizeOf(way) / 2,
                                   [&](QPointF point) { return distanceToPill(point, node) >= clearance; }),
                     *tone});
            }
        }
    }
}

} // namespace

Frame compose(Scene scene, const Layout& layout, double scale) {
    Frame frame;
    frame.emphatic = scene.board.has_value();
    if (scale < leastDetailedScale) {
        frame.overviewPixel = 1 / scale;
        nameTheFocus(scene);
    }
    frame.nodes.reserve(scene.nodes.size());
    for (SceneNode& node : scene.nodes) {
        frame.nodes.push_back(placeNode(std::move(node), layout, frame.overviewPixel));
    }
    frame.legend = std::move(scene.legend);
    for (int panel = 0; panel < sizeOf(scene.headings); ++panel) {
        const double size = 15 * frame.overviewPixel.value_or(1);
        const QRectF below = layout.panelBounds(panel);
        const QRectF box = boxAround({below.center().x(), below.top() - size},
                                     {textWidth(scene.headings[panel], size, true), 1.3 * size});
        frame.notes.push_back({{scene.headings[panel], box, size}, {}});
    }
    routeEdges(std::move(scene.edges), scene.keptClear, layout, frame);
    outlineRegions(std::move(scene.regions), frame);
    placeTokens(frame);
    placeLabels(scene.badges, layout.bounds(), frame);
    return frame;
}

const FrameNode* Frame::nodeAt(QPointF point) const {
    const auto distance = [&](const FrameNode& node) { return distanceToPill(point, node.box); };
    const auto nearest = std::ranges::min_element(nodes, {}, distance);
    return nearest != nodes.end() && distance(*nearest) <= 3 * overviewPixel.value_or(1) ? &*nearest
                                                                                         : nullptr;
}

const FrameEdge* Frame::edgeAt(QPointF point, double reach) const {
    const FrameEdge* nearest = nullptr;
    for (const FrameEdge& edge : edges) {
        if (edge.label && edge.label->box.contains(point)) {
            return &edge;
        }
        if (grown(edge.curve.bounds(), reach).contains(point)) {
            if (const double distance = edge.curve.distanceTo(point); distance <= reach) {
                nearest = &edge;
                reach = distance;
            }
        }
    }
    return nearest;
}

QRectF Frame::focusBounds() const {
    QRectF bounds;
    for (const FrameRegion& region : regions) {
        for (const int node : region.source.nodes) {
            bounds |= region.source.kind == SceneRegion::Kind::Focus ? nodes[node].box : QRectF();
        }
    }
    if (bounds.isNull()) {
        for (const FrameEdge& edge : edges) {
            bounds |= edge.source.lit ? nodes[edge.source.from].box | nodes[edge.source.to].box : QRectF();
        }
    }
    return bounds;
}

} // namespace ghostwalk
