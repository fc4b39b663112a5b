#include "render/drawing/frame/frame.h"

#include "engine/base/containers.h"
#include "render/drawing/frame/passes.h"
#include "render/drawing/geometry/lettering.h"
#include "render/drawing/layout/band_scale.h"

namespace ghostwalk {

namespace {

/// Short names have room inside their dots, where nobody takes a number for a value.
bool namesFitInDots(const Scene& scene, const Layout& layout, const Frame& frame) {
    return frame.overviewPixel && layout.closestPair() >= 27 * *frame.overviewPixel * frame.enlargement &&
           std::ranges::all_of(scene.nodes, [](const SceneNode& node) {
               return !node.place.towards && (node.names.size() > 1 || node.names.front().size() <= 2);
           });
}

FrameNode placeNode(SceneNode node, const Layout& layout, const Detail& detail, bool nameInDot) {
    const QPointF centre = layout.position(node.place);
    const std::optional<double>& pixel = detail.overviewPixel;
    if (!pixel) {
        const double growth = std::min(detail.enlargement, layout.roomToGrow());
        NodeLettering lettering = letterNode(node.names, layout.shortNames(), node.minor);
        const double size = lettering.fontSize * growth;
        return {std::move(node), boxAround(centre, lettering.size * growth), std::move(lettering.lines),
                detail.leastFontSize > 13 ? std::max(size, detail.leastFontSize) : size};
    }
    if (nameInDot && node.names.size() == 1) {
        const double unit = *pixel * detail.enlargement;
        std::vector<std::string> lines = node.names;
        return {std::move(node), boxAround(centre, QSizeF(19.5, 19.5) * unit), std::move(lines), 10.3 * unit};
    }
    const double dot = std::clamp(1.5 * nodeRadius / *pixel, 3.4, 11.0) * (node.minor ? 0.7 : 1);
    const double diameter = (node.root || node.terminal ? std::max(dot, node.terminal ? 13.0 : 9.0)
                                                        : dot + std::log2(node.names.size())) *
                            *pixel;
    return {std::move(node), boxAround(centre, {diameter, diameter})};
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

void placeRegions(std::vector<SceneRegion> regions, std::optional<double> scaleOfBands, Frame& frame) {
    if (!regions.empty() && regions.front().kind == SceneRegion::Kind::Band) {
        frame.legend.push_back({LegendEntry::Sample::Focus,
                                {},
                                scaleOfBands ? "band, as wide as its price" : "band, not to scale",
                                Tone::Set});
        if (scaleOfBands) {
            drawBandsToScale(regions, *scaleOfBands, frame);
            return;
        }
        for (SceneRegion& region : regions) {
            region.kind = SceneRegion::Kind::Family;
        }
    }
    outlineRegions(std::move(regions), frame);
}

/// What has become of the values on the edges of one style.
struct Labelling {
    int edges = 0;
    int single = 0;
    int merged = 0;
    int leftOut = 0;
};

std::string meaningAsDrawn(const LegendEntry& entry, const Labelling& labels, const Frame& frame) {
    std::string meaning = entry.meaning + (entry.values.empty() ? "" : ", with " + entry.values);
    if (const auto shared = frame.sharedValues.find(entry.style); shared != frame.sharedValues.end()) {
        meaning +=
            labels.leftOut > 0 ? "; mostly " + shared->second : "; " + shared->second + " unless marked";
    } else if (labels.single == 0 && !entry.values.empty()) {
        meaning = entry.meaning + (frame.usualAmount && labels.merged == 0 ? "; wider is more" : "");
    } else if (labels.single > 0 && labels.leftOut > 0) {
        meaning += "; values where there is room";
    }
    if (labels.merged == 0) {
        return meaning;
    }
    if (entry.style == EdgeStyle::Deleted) {
        return meaning + " (× how many)";
    }
    return meaning +
           (entry.style == EdgeStyle::Plain ? " (× how many, Σ their total cost)" : " (× how many, Σ total)");
}

Labelling labellingOf(const std::vector<FrameEdge>& edges,
                      const std::function<bool(const FrameEdge&)>& counts) {
    Labelling labels;
    for (const FrameEdge& edge : edges) {
        if (counts(edge)) {
            ++labels.edges;
            (edge.count > 1 ? labels.merged : labels.single) += static_cast<int>(edge.label.has_value());
            labels.leftOut += static_cast<int>(!edge.label && !edge.source.label.empty());
        }
    }
    return labels;
}

void keepOnlyEdgesWithin(const QRectF& visible, Frame& frame) {
    const double unit = frame.overviewPixel.value_or(1);
    const QRectF inner = grown(visible, -8 * unit);
    std::erase_if(frame.edges, [&](const FrameEdge& edge) {
        return !grown(edge.curve.bounds(), 1).intersects(inner) ||
               std::ranges::none_of(edge.curve.samples(3 * unit),
                                    [&](QPointF point) { return frame.showsAt(edge, point, inner); });
    });
}

} // namespace

double scaleToShow(const QRectF& bounds, QSizeF area, double leastDetailedScale) {
    const double scale = fittingScale(bounds, area);
    return scale >= leastDetailedScale ? scale
                                       : fittingScale(bounds, area - 2 * QSizeF(roomForNames, roomForNames));
}

Detail Zoom::detail(const Layout& layout) const {
    if (scale < layout.leastDetailedScale()) {
        return {1 / scale, std::clamp(wordSize / 14, 1.0, 1.25)};
    }
    // In steps, so that zooming does not place all labels anew at every notch.
    return {
        std::nullopt, std::clamp(std::round(10 * wordSize / (16 * scale)) / 10, 1.0, 1.6),
        std::max(std::ceil(leastLegiblePixels / scale), std::clamp(std::ceil(wordSize / scale), 7.0, 13.0))};
}

Frame compose(Scene scene, const Layout& layout, Zoom zoom) {
    Frame frame;
    scene.explainHighlights();
    frame.isThicket = layout.vertexCount() > mostShownWhole;
    frame.emphatic = scene.board.has_value();
    frame.usualAmount = scene.usualAmount;
    frame.answer = scene.answer && !scene.board;
    static_cast<Detail&>(frame) = zoom.detail(layout);
    const bool namesInDots = namesFitInDots(scene, layout, frame);
    const std::optional<double> scaleOfBands = bandScale(scene, layout);
    frame.nodes.reserve(scene.nodes.size());
    for (SceneNode& node : scene.nodes) {
        frame.nodes.push_back(placeNode(std::move(node), layout, frame, namesInDots));
    }
    frame.legend = std::move(scene.legend);
    for (const int panel :
         scene.soloPanel ? std::vector{*scene.soloPanel} : indices(sizeOf(scene.headings))) {
        const double size = 15 * frame.overviewPixel.value_or(std::min(frame.enlargement, 1.3));
        const QRectF below = layout.panelBounds(panel);
        const QRectF box = boxAround({below.center().x(), below.top() - size},
                                     {textWidth(scene.headings[panel], size, true), 1.3 * size});
        frame.notes.push_back({{scene.headings[panel], box, size}, {}});
    }
    routeEdges(std::move(scene.edges), scene.keptClear, layout, zoom.visible, frame);
    placeRegions(std::move(scene.regions), scaleOfBands, frame);
    placeTokens(frame);
    QRectF space = grown(layout.wholeFor(scene), roomForNames * frame.overviewPixel.value_or(0));
    if (!zoom.visible.isNull()) {
        constexpr int mostRoomyEdges = 40;
        space = frame.closeUp = zoom.visible;
        keepOnlyEdgesWithin(space, frame);
        frame.isRoomy = sizeOf(frame.edges) <= mostRoomyEdges;
    }
    placeWords(scene.badges, scene.spoken, layout.shortNames(), space, frame);
    return frame;
}

bool Frame::lacksNames() const {
    return overviewPixel && std::ranges::any_of(nodes, [&](const FrameNode& node) {
               return !node.name && node.lines.empty() && !node.source.place.towards &&
                      (closeUp.isNull() || closeUp.contains(node.box));
           });
}

std::vector<LegendEntry> Frame::legendFor(const QRectF& visible) const {
    const auto shows = [&](const QRectF& box) {
        return visible.isNull() || grown(box, 1).intersects(visible);
    };
    const auto anyNode = [&](bool SceneNode::*mark) {
        return std::ranges::any_of(
            nodes, [&](const FrameNode& node) { return node.source.*mark && shows(node.box); });
    };
    const bool showsHalo = std::ranges::any_of(
        edges, [&](const FrameEdge& edge) { return edge.source.lit && shows(edge.curve.bounds()); });
    std::vector<LegendEntry> entries;
    for (LegendEntry entry : legend) {
        using enum LegendEntry::Sample;
        bool drawn = entry.sample == Focus || (entry.sample == Halo && showsHalo) ||
                     (entry.sample == Token && !tokens.empty()) ||
                     (entry.sample == Root && anyNode(&SceneNode::root)) ||
                     (entry.sample == Terminal && anyNode(&SceneNode::terminal));
        if (entry.sample == Dropped) {
            drawn =
                anyNode(&SceneNode::dropped) || std::ranges::any_of(regions, [](const FrameRegion& region) {
                    return region.source.kind == SceneRegion::Kind::Contracted;
                });
        } else if (entry.sample == Edge) {
            const Labelling labels = labellingOf(edges, [&](const FrameEdge& edge) {
                return edge.source.style == entry.style && shows(edge.curve.bounds());
            });
            drawn = labels.edges > 0;
            entry.meaning = meaningAsDrawn(entry, labels, *this);
        }
        if (drawn) {
            entries.push_back(std::move(entry));
        }
    }
    return entries;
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

bool Frame::showsAt(const FrameEdge& edge, QPointF point, const QRectF& area) const {
    return area.contains(point) && distanceToPill(point, nodes[edge.source.from].box) > 0 &&
           distanceToPill(point, nodes[edge.source.to].box) > 0;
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
