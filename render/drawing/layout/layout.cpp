#include "render/drawing/layout/layout.h"

#include "engine/base/containers.h"
#include "render/drawing/geometry/lettering.h"
#include "render/drawing/layout/band_scale.h"
#include "render/drawing/layout/clutter.h"

namespace ghostwalk {

namespace {

/// How far a new vertex may stray from its members' centre, unless that spot is taken.
constexpr double leash = 60;

void applyMerge(StraightLineDrawing& sketch, const std::vector<int>& parts, int merged) {
    const auto renamed = [&](int vertex) { return contains(parts, vertex) ? merged : vertex; };
    std::erase_if(sketch.present, [&](int vertex) { return contains(parts, vertex); });
    sketch.present.push_back(merged);
    for (auto& [u, v] : sketch.edges) {
        u = renamed(u);
        v = renamed(v);
    }
    std::erase(sketch.edges, LayoutPlan::Pair(merged, merged));
}

/// The part of a large drawing that can matter for one vertex.
StraightLineDrawing surroundings(const StraightLineDrawing& sketch, int vertex) {
    const QRectF area = grown(sketch.boxes[vertex], 6 * leash);
    const auto isNear = [&](int other) { return area.contains(sketch.centre(other)); };
    return {sketch.boxes, filtered(sketch.present, isNear),
            simplePairs(filtered(
                sketch.edges, [&](const auto& edge) { return isNear(edge.first) || isNear(edge.second); }))};
}

/// Where neato would take the vertex, starting from the previous positions with its neighbours pinned.
QPointF graphvizSuggestion(const StraightLineDrawing& sketch, int vertex) {
    const QPointF centre = sketch.centre(vertex);
    GraphvizJob job{LayoutEngine::Neato, 1, {}};
    job.starts = {{centre, false}};
    double total = 0;
    for (const auto& [u, v] : sketch.edges) {
        if (u == vertex || v == vertex) {
            job.edges.emplace_back(0, job.vertexCount++);
            job.starts.push_back({sketch.centre(u == vertex ? v : u), true});
            total += length(job.starts.back().position - centre);
        }
    }
    if (job.edges.size() < 2) {
        return centre;
    }
    job.edgeLength = std::max(total / sizeOf(job.edges), leash);
    const QPointF move = runGraphviz(job).front() - centre;
    return centre + move * std::min(1.0, leash / 2 / std::max(length(move), 1.0));
}

QPointF bestSpot(StraightLineDrawing sketch, int vertex, const QRectF& allowed) {
    const QPointF centre = sketch.centre(vertex);
    const QPointF suggested = graphvizSuggestion(sketch, vertex);
    QPointF best = centre;
    double least = std::numeric_limits<double>::infinity();
    const auto consider = [&](QPointF spot, double handicap) {
        const double cost =
            handicap + length(spot - centre) / (2 * leash) + (allowed.contains(spot) ? 0 : 20);
        if (cost < least) {
            sketch.boxes[vertex].moveCenter(spot);
            if (const double total = cost + sketch.clutterAt(vertex); total < least) {
                least = total;
                best = spot;
            }
        }
    };
    consider(centre, 0);
    consider(suggested, -0.15);
    constexpr double taken = 20;
    for (int ring = 1; ring <= 3 || (least >= taken && ring <= 12); ++ring) {
        for (int way = 0; way < 12; ++way) {
            consider(centre + ring * leash / 3 * QPointF(std::cos(way * M_PI / 6), std::sin(way * M_PI / 6)),
                     0);
        }
    }
    return best;
}

} // namespace

Layout::Layout(const LayoutPlan& plan, std::vector<QPointF> positions, const Monitor& monitor)
    : vertexCount_(sizeOf(plan.vertices)), panels_(plan.panels), gadgets_(plan.gadgets),
      keepsDistances_(plan.measures), shortNames_(std::make_shared<const ShortNames>(shortNamesOf(plan))),
      anchors_(std::move(positions)), sizes_(vertexSizes(plan)),
      parent_(plan.vertices.size() + plan.merges.size(), -1), weight_(plan.vertices.size(), 1) {
    std::vector<int> height(vertexCount_);
    for (const LayoutPlan::Merge& merge : plan.merges) {
        int tallest = 0;
        for (const int part : merge.parts) {
            parent_[part] = sizeOf(sizes_);
            tallest = std::max(tallest, height[part]);
        }
        height.push_back(tallest + 1);
        weight_.push_back(sizeOf(merge.names));
        sizes_.push_back(letterNode(merge.names, *shortNames_).size);
        smallestName_ = std::min(smallestName_, letterNode(merge.names, *shortNames_).fontSize);
    }
    if (std::ranges::any_of(plan.vertices, [&](const Vertex& vertex) {
            return letterNode({vertex.name}, *shortNames_).fontSize < 17;
        })) {
        smallestName_ = 15;
    }
    // Room for a focus, and for the outlines of nested sets inside it.
    margin_ = (gadgets_ ? 30 : 22) + 7 * std::min(height.empty() ? 0 : std::ranges::max(height), 6);
    placeMerges(plan, monitor);
    measure();
    if (!plan.chart.cards.empty()) {
        chart_ = layOutChart(mapped(plan.chart.cards,
                                    [](const std::string& text) {
                                        return QSizeF(textWidth(text, ChartLayout::fontSize, true) + 20, 32);
                                    }),
                             plan.chart.arrows);
    }
}

void Layout::placeMerges(const LayoutPlan& plan, const Monitor& monitor) {
    const int given = sizeOf(anchors_);
    const QRectF allowed = grown(boundsOf(anchors_), 1);
    anchors_.resize(sizes_.size());
    StraightLineDrawing sketch{
        mapped(indices(sizeOf(sizes_)),
               [&](int anchor) { return boxAround(anchors_[anchor], sizes_[anchor]); }),
        {},
        simplePairs(plan.edgesAtMerges)};
    for (const auto& [u, v] : sketch.edges) {
        sketch.present.insert(sketch.present.end(), {u, v});
    }
    sortUnique(sketch.present);

    // The centre of all the members, which the parts' own positions would let drift.
    std::vector<QPointF> centres = vertexPositions();
    for (const LayoutPlan::Merge& merge : plan.merges) {
        monitor.check();
        const int merged = sizeOf(centres);
        QPointF centre;
        for (const int part : merge.parts) {
            centre += centres[part] * weight_[part] / weight_[merged];
        }
        centres.push_back(centre);
        applyMerge(sketch, merge.parts, merged);
        if (merged >= given) {
            sketch.boxes[merged].moveCenter(centre);
            anchors_[merged] = bestSpot(surroundings(sketch, merged), merged, allowed);
            sketch.boxes[merged].moveCenter(anchors_[merged]);
        }
    }
}

void Layout::setOpening(std::vector<QPointF> positions) {
    opening_ = std::move(positions);
    // Both are shown at one scale, so the smaller grows to fill the other's room.
    const auto growInto = [](std::vector<QPointF>& points, const QRectF& space) {
        constexpr double mostDistortion = 1.3;
        const QRectF own = grown(boundsOf(points), 1);
        const double most = std::max(1.0, mostDistortion * fittingScale(own, space.size()));
        const double across = std::clamp(space.width() / own.width(), 1.0, most);
        const double down = std::clamp(space.height() / own.height(), 1.0, most);
        std::ranges::for_each(points, [&](QPointF& point) {
            point = {point.x() * across, point.y() * down};
        });
    };
    if (!opening_.empty()) {
        growInto(anchors_, boundsOf(opening_));
        growInto(opening_, boundsOf(anchors_));
    }
    const QPointF shift = boundsOf(vertexPositions()).center() - boundsOf(opening_).center();
    std::ranges::for_each(opening_, [&](QPointF& point) { point += shift; });
    measure();
}

void Layout::forEachPair(const std::function<void(const QRectF&, const QRectF&)>& use) const {
    for (const std::vector<QPointF>* const points : {&anchors_, &opening_}) {
        for (int v = 0; v < sizeOf(*points); ++v) {
            for (int u = 0; u < v; ++u) {
                if (parent_[u] < 0 || parent_[u] > v) {
                    use(boxAround((*points)[u], sizes_[u]), boxAround((*points)[v], sizes_[v]));
                }
            }
        }
    }
}

void Layout::scaleBy(double across, double down) {
    for (std::vector<QPointF>* const points : {&anchors_, &opening_}) {
        std::ranges::for_each(*points, [&](QPointF& point) {
            point = {point.x() * across, point.y() * down};
        });
    }
    measure();
}

double Layout::leastDetailedScale() const {
    return std::max(0.5, leastLegiblePixels / (smallestName_ * roomToGrow_));
}

void Layout::measure() {
    constexpr double leastGap = 26;
    const bool isSmall = vertexCount_ <= 90;
    roomToGrow_ = isSmall ? 1.3 : 1;
    closestPair_ = isSmall ? std::numeric_limits<double>::infinity() : 0;
    if (isSmall) {
        forEachPair([&](const QRectF& a, const QRectF& b) {
            closestPair_ = std::min(closestPair_, length(a.center() - b.center()));
            while (roomToGrow_ > 1 && gapBetweenPills(boxAround(a.center(), a.size() * roomToGrow_),
                                                      boxAround(b.center(), b.size() * roomToGrow_)) <
                                          (gadgets_ ? 3 : 1) * leastGap) {
                roomToGrow_ = std::max(roomToGrow_ - 0.05, 1.0);
            }
        });
    }
    QRectF one;
    for (const std::vector<QPointF>* const points : {&anchors_, &opening_}) {
        for (int anchor = 0; anchor < sizeOf(*points); ++anchor) {
            one |= grown(boxAround((*points)[anchor], sizes_[anchor]), anchor < vertexCount_ ? margin_ : 16);
        }
    }
    if (panels_ > 1 && panelPitch_ == 0) {
        panelPitch_ = std::max(one.width(), 300.0) + 10;
    }
    const double spare = std::max(panelPitch_ - one.width(), 0.0) / 2;
    bounds_ = one.adjusted(-spare, panels_ > 1 ? -headingHeight : 0, spare + (panels_ - 1) * panelPitch_,
                           panels_ > 1 ? 24 : 0);
}

QRectF Layout::panelBounds(int panel) const {
    return bounds_.adjusted(panel * panelPitch_, panels_ > 1 ? headingHeight : 0,
                            (panel + 1 - panels_) * panelPitch_, 0);
}

QRectF Layout::wholeFor(const Scene& scene) const {
    return scene.soloPanel ? panelBounds(*scene.soloPanel).adjusted(0, -headingHeight, 0, 0) : bounds_;
}

QRectF Layout::boundsFor(const Scene& scene, QSizeF area) const {
    constexpr double readable = 0.56;
    // A proof draws more outlines round a vertex than the run does.
    const QRectF whole = grown(wholeFor(scene), scene.board ? 14 : 0) | boundsOfBands(scene, *this);
    if (scene.closeUp.empty() || fittingScale(whole, area) >= readable) {
        return whole;
    }
    const QRectF part = grown(
        boundsOf(mapped(scene.closeUp, [&](int node) { return position(scene.nodes[node].place); })), 75);
    if (fittingScale(part, area) <= fittingScale(whole, area)) {
        return whole;
    }
    // At the rim of the graph, the spare room goes to the side on which there is something to see.
    const QSizeF size = part.size().expandedTo(area / 0.85);
    const QRectF all = whole | part;
    const auto inwards = [](double offset, double spare) {
        return std::clamp(offset, -std::max(spare, 0.0) / 2, std::max(spare, 0.0) / 2);
    };
    const QPointF offset = part.center() - all.center();
    return boxAround(all.center() + QPointF(inwards(offset.x(), all.width() - size.width()),
                                            inwards(offset.y(), all.height() - size.height())),
                     size);
}

QPointF Layout::position(const Placement& place) const {
    QPointF point = (place.opening && !opening_.empty() ? opening_ : anchors_)[place.anchor];
    if (place.towards) {
        const QPointF other = anchors_[*place.towards];
        point = (point + other) / 2 + place.side * (panels_ > 1 ? 1 : 1.35) *
                                          std::clamp(0.19 * length(other - point), 19.0, 34.0) *
                                          leftOf(point, other);
    }
    return point + QPointF(place.panel * panelPitch_, 0);
}

void Layout::tighten(QSizeF area) {
    constexpr int mostAnchors = 80;
    constexpr double roomForLabel = 76;
    if (sizeOf(anchors_) > mostAnchors || gadgets_) {
        return;
    }
    double factor = std::min(fittingScale(bounds_, area), 1.0);
    forEachPair([&](const QRectF& a, const QRectF& b) {
        while (factor < 1 && gapBetweenPills(boxAround(a.center() * factor, a.size()),
                                             boxAround(b.center() * factor, b.size())) < roomForLabel) {
            factor = std::min(factor + 0.02, 1.0);
        }
    });
    scaleBy(factor, factor);
}

void Layout::stretch(QSizeF area) {
    // A handful of vertices has room anyway, and keeps the shape that its author gave it.
    constexpr int mostInHandful = 9;
    const double most = vertexCount_ > mostInHandful || gadgets_ ? 2.1 : 1.35;
    if (keepsDistances_ || anchors_.empty()) {
        return;
    }
    // The margins do not stretch.
    const double margins = bounds_.width() - panels_ * boundsOf(anchors_).width();
    const double wider = (area.width() * bounds_.height() / area.height() - margins) /
                         std::max(bounds_.width() - margins, 1.0);
    const double higher = area.height() / bounds_.height() / (area.width() / bounds_.width());
    panelPitch_ = 0;
    scaleBy(std::clamp(wider, 1.0, most), std::clamp(higher, 1.0, most));
}

void Layout::drag(const Placement& place, QPointF by) {
    if (place.towards) {
        return;
    }
    if (place.opening && !opening_.empty()) {
        opening_[place.anchor] += by;
        measure();
        return;
    }
    std::vector<bool> moves(anchors_.size());
    for (int anchor = place.anchor; anchor >= 0; --anchor) {
        moves[anchor] = anchor == place.anchor || (parent_[anchor] >= 0 && moves[parent_[anchor]]);
        anchors_[anchor] += moves[anchor] ? by : QPointF();
    }
    for (int outer = parent_[place.anchor]; outer >= 0; outer = parent_[outer]) {
        anchors_[outer] += by * weight_[place.anchor] / weight_[outer];
    }
    measure();
}

} // namespace ghostwalk
