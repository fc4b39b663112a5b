#include "render/drawing/frame/frame.h"

#include "engine/base/containers.h"
#include "render/drawing/frame/stages.h"
#include "render/drawing/geometry/lettering.h"
#include "render/drawing/layout/band_scale.h"

namespace ghostwalk {

namespace {

FrameNode placeNode(SceneNode node, const Layout& layout, std::optional<double> pixel, double growth) {
    const QPointF centre = layout.position(node.place);
    if (!pixel) {
        NodeLettering lettering = letterNode(node.names, node.minor);
        return {std::move(node), boxAround(centre, lettering.size * growth), std::move(lettering.lines),
                lettering.fontSize * growth};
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

/// A legend's words for edges whose values have no room.
std::string withoutValues(const std::string& meaning, bool weighted) {
    const auto values = meaning.find(", with ");
    return values == std::string::npos ? meaning
                                       : meaning.substr(0, values) + (weighted ? "; wider is more" : "");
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

std::string meaningAsDrawn(const LegendEntry& entry, bool singleLabelled, bool mergedLabelled,
                           bool weighted) {
    const std::string meaning =
        singleLabelled ? entry.meaning : withoutValues(entry.meaning, weighted && !mergedLabelled);
    if (!mergedLabelled) {
        return meaning;
    }
    if (entry.style == EdgeStyle::Deleted) {
        return meaning + " (× how many)";
    }
    return meaning +
           (entry.style == EdgeStyle::Plain ? " (× how many, Σ their total cost)" : " (× how many, Σ total)");
}

} // namespace

double scaleToShow(const QRectF& bounds, QSizeF area) {
    const double scale = fittingScale(bounds, area);
    return scale >= leastDetailedScale ? scale
                                       : fittingScale(bounds, area - 2 * QSizeF(roomForNames, roomForNames));
}

std::pair<std::optional<double>, double> Zoom::detail() const {
    if (scale < leastDetailedScale) {
        return {1 / scale, std::clamp(wordSize / 14, 1.0, 1.25)};
    }
    // In tenths, so that zooming does not place all labels anew at every notch.
    return {std::nullopt, std::clamp(std::round(10 * wordSize / (16 * scale)) / 10, 1.0, 1.6)};
}

Frame compose(Scene scene, const Layout& layout, Zoom zoom) {
    Frame frame;
    frame.emphatic = scene.board.has_value();
    frame.usualAmount = scene.usualAmount;
    frame.answer = scene.answer && !scene.board;
    std::tie(frame.overviewPixel, frame.enlargement) = zoom.detail();
    const double growth = std::min(frame.enlargement, layout.roomToGrow());
    const std::optional<double> scaleOfBands = bandScale(scene, layout);
    frame.nodes.reserve(scene.nodes.size());
    for (SceneNode& node : scene.nodes) {
        frame.nodes.push_back(placeNode(std::move(node), layout, frame.overviewPixel, growth));
    }
    frame.legend = std::move(scene.legend);
    for (int panel = 0; panel < sizeOf(scene.headings); ++panel) {
        const double size = 15 * frame.overviewPixel.value_or(std::min(frame.enlargement, 1.3));
        const QRectF below = layout.panelBounds(panel);
        const QRectF box = boxAround({below.center().x(), below.top() - size},
                                     {textWidth(scene.headings[panel], size, true), 1.3 * size});
        frame.notes.push_back({{scene.headings[panel], box, size}, {}});
    }
    routeEdges(std::move(scene.edges), scene.keptClear, layout, frame);
    placeRegions(std::move(scene.regions), scaleOfBands, frame);
    placeTokens(frame);
    placeLabels(scene.badges, namesToPlace(scene.spoken, frame), layout.bounds(), frame);
    return frame;
}

bool Frame::lacksNames() const {
    return overviewPixel && std::ranges::any_of(nodes, [](const FrameNode& node) {
               return !node.name && !node.source.place.towards;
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
    std::vector<LegendEntry> entries;
    for (LegendEntry entry : legend) {
        using enum LegendEntry::Sample;
        bool drawn = entry.sample == Focus || (entry.sample == Token && !tokens.empty()) ||
                     (entry.sample == Root && anyNode(&SceneNode::root)) ||
                     (entry.sample == Terminal && anyNode(&SceneNode::terminal));
        if (entry.sample == Dropped) {
            drawn =
                anyNode(&SceneNode::dropped) || std::ranges::any_of(regions, [](const FrameRegion& region) {
                    return region.source.kind == SceneRegion::Kind::Contracted;
                });
        } else if (entry.sample == Edge) {
            const auto isSuch = [&](const FrameEdge& edge) {
                return edge.source.style == entry.style && shows(edge.curve.bounds());
            };
            drawn = std::ranges::any_of(edges, isSuch);
            const auto anyLabelled = [&](bool merged) {
                return std::ranges::any_of(edges, [&](const FrameEdge& edge) {
                    return edge.label && (edge.count > 1) == merged && isSuch(edge);
                });
            };
            entry.meaning =
                meaningAsDrawn(entry, anyLabelled(false), anyLabelled(true), usualAmount.has_value());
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
