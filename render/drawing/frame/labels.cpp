#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "render/drawing/frame/stages.h"
#include "render/drawing/geometry/lettering.h"

namespace ghostwalk {

namespace {

constexpr double nowhere = std::numeric_limits<double>::infinity();

/// A pill can be nearer to a box's corner than its own box suggests, so the test is exact.
double gapToPill(const QRectF& box, const QRectF& pill) {
    const QPointF centre = pill.center();
    return distanceToPill(
        {std::clamp(centre.x(), box.left(), box.right()), std::clamp(centre.y(), box.top(), box.bottom())},
        pill);
}

class LabelPlacer {
public:
    LabelPlacer(const QRectF& bounds, Frame& frame)
        : bounds_(bounds), frame_(frame), unit_(frame.overviewPixel.value_or(1)) {
        if (frame.overviewPixel && sizeOf(frame.nodes) > mostNamedInOverview) {
            return;
        }
        for (int node = 0; node < sizeOf(frame.nodes); ++node) {
            nodes_.insert(grown(frame.nodes[node].box, 4 * unit_), node);
        }
        for (int edge = 0; edge < sizeOf(frame.edges); ++edge) {
            for (const QPointF point : frame.edges[edge].curve.samples(9 * unit_)) {
                strokes_.insert({point, point}, sizeOf(strokePoints_));
                strokePoints_.emplace_back(point, edge);
            }
        }
        for (const FrameNote& note : frame.notes) {
            take(note.label.box);
        }
        for (const FrameToken& token : frame.tokens) {
            take(boxAround(token.centre, {tokenSize - 3, tokenSize - 3}));
        }
    }

    void placeOnEdge(int index) {
        FrameEdge& edge = frame_.edges[index];
        const std::string full = shortened(edge.source.label, 28);
        // Where "7/2 → 3" or "7, ≤2" has no room, the value or the cost alone is better than nothing.
        const std::string brief = full.find("→") != std::string::npos || full.find(", ≤") != std::string::npos
                                      ? shortened(edge.source.amount.str(), 28)
                                      : full;
        const bool small =
            frame_.nodes[edge.source.from].source.place.panel > 0 || edge.source.style == EdgeStyle::Plain;
        const double usual = small ? 14.5 : 16;
        const double large = usual * (frame_.overviewPixel ? 1 : frame_.enlargement);
        constexpr double forBrevity = 50;
        double least = nowhere;
        for (const auto& [text, size] : {std::pair(full, large),
                                         {full, (large + usual) / 2},
                                         {full, usual},
                                         {brief, large},
                                         {brief, (large + usual) / 2},
                                         {full, 13.0},
                                         {brief, 14.5}}) {
            const double handicap = 14 * (1 - size / large) + (text == full ? 0 : forBrevity);
            if (handicap >= least || (edge.label && frame_.overviewPixel)) {
                continue;
            }
            const double fontSize =
                (frame_.overviewPixel ? std::max(size - 4, 11.0) * frame_.enlargement : size) * unit_;
            const QSizeF extent(std::max(textWidth(text, fontSize, true) + fontSize / 2, 1.15 * fontSize),
                                1.3 * fontSize);
            if (const auto [box, cost] = spotOnEdge(index, extent); box && handicap + cost < least) {
                least = handicap + cost;
                edge.label = {text, *box, fontSize};
            }
        }
        if (edge.label) {
            take(edge.label->box);
        }
    }

    /// As near its node as can be, and nearer to it than to any other.
    void placeName(const WantedName& name) {
        FrameNode& node = frame_.nodes[name.node];
        std::optional<FrameLabel> best;
        double least = nowhere;
        for (const double size : {13.0, 11.5, 10.0}) {
            const double fontSize = size * unit_ * frame_.enlargement;
            const QSizeF extent(textWidth(name.text, fontSize, true) + 0.3 * fontSize, 1.15 * fontSize);
            for (int tried = 0; tried < 4 * 16; ++tried) {
                const int ring = tried / 16;
                const double handicap = 1.5 * ring + (13 - size) * (13 - size) / 1.5 + 0.01 * (tried % 16) +
                                        (tried % 4 == 0 ? 0 : 0.2);
                if (handicap >= least) {
                    continue;
                }
                const QRectF box = besideNode(node.box, extent, tried, 2.5 + 7 * ring);
                if (const double cost =
                        handicap + std::min(costAt(box, -1, 0.5) + nearerToOther(box, name.node),
                                            name.spoken ? 100 : nowhere);
                    cost < least) {
                    least = cost;
                    best = {name.text, box, fontSize};
                }
            }
        }
        if (best) {
            take(best->box);
            node.name = std::move(best);
        }
    }

    void placeBadge(const SceneBadge& badge) {
        const double fontSize = (frame_.overviewPixel ? 13 : 14) * unit_ * std::min(frame_.enlargement, 1.4);
        const QSizeF extent(textWidth(badge.text, fontSize, true) + 1.2 * fontSize, 1.65 * fontSize);
        std::optional<QRectF> best;
        double least = nowhere;
        for (int at = 0; at < std::min(sizeOf(badge.nodes), 12); ++at) {
            const QRectF node = frame_.nodes[badge.nodes[at]].box;
            for (int tried = 0; tried < 5 * 16; ++tried) {
                const int ring = tried / 16;
                const QRectF box = besideNode(node, extent, tried, 6 + 12 * ring);
                if (const double cost = 0.5 * ring + 0.001 * tried + costAt(box, -1) + misleading(box, badge);
                    cost < least) {
                    least = cost;
                    best = box;
                }
            }
        }
        if (best) {
            frame_.notes.push_back({{badge.text, *best, fontSize}, badge.tone});
            take(*best);
        }
    }

private:
    /// In one of 16 directions, clockwise from above.
    [[nodiscard]] QRectF besideNode(const QRectF& node, QSizeF extent, int direction, double gap) const {
        const QPointF way(std::sin(direction * M_PI / 8), -std::cos(direction * M_PI / 8));
        QRectF box = boxAround(node.center() + way * node.height() / 2, extent);
        while (gapToPill(box, node) < gap * unit_) {
            box.translate(way * std::min(3.0, gap / 2) * unit_);
        }
        return box;
    }

    [[nodiscard]] double nearerToOther(const QRectF& box, int own) const {
        const double gap = gapToPill(box, frame_.nodes[own].box) + 4 * unit_;
        bool nearer = false;
        nodes_.near(grown(box, gap),
                    [&](int node) { nearer |= node != own && gapToPill(box, frame_.nodes[node].box) < gap; });
        return nearer ? 5 : 0;
    }

    /// On the edge as near its middle as can be; failing that, just beside it. With how bad a spot that is.
    [[nodiscard]] std::pair<std::optional<QRectF>, double> spotOnEdge(int index, QSizeF extent) const {
        const FrameEdge& edge = frame_.edges[index];
        const Curve& curve = edge.curve;
        const QPointF left = leftOf(curve.from, curve.to);
        const double aside =
            (std::abs(left.x()) * extent.width() + std::abs(left.y()) * extent.height()) / 2 + unit_;
        std::optional<QRectF> best;
        // Among dots, a value that is not plainly on its own edge is better left out.
        double least =
            frame_.overviewPixel && (!edge.source.lit || edge.source.lit == Tone::Freeze) ? 1.2 : nowhere;
        for (const double offset : {0.0, 1.0, -1.0, 1.8, -1.8}) {
            for (int tried = 0; tried < 15; ++tried) {
                const int shift = (tried + 1) / 2 * (tried % 2 == 0 ? 1 : -1);
                const double handicap = 0.15 * std::abs(shift) + 2.2 * std::abs(offset);
                if (handicap < least) {
                    const QRectF box =
                        boxAround(curve.at(0.5 + 0.05 * shift) + offset * aside * left, extent);
                    if (const double cost = handicap + costAt(box, index); cost < least) {
                        least = cost;
                        best = box;
                    }
                }
            }
        }
        return {best, least};
    }

    /// Infinite on a node or a label; else it grows with the other edges that the box would hide.
    [[nodiscard]] double costAt(const QRectF& box, int ownEdge, double perEdge = 1.2) const {
        double cost = bounds_.contains(box) ? 0 : 30;
        nodes_.near(box, [&](int node) {
            const double gap = gapToPill(box, frame_.nodes[node].box) / unit_;
            cost += gap < 1.5 ? nowhere : std::max(4 - gap, 0.0) / 4;
        });
        labels_.near(box,
                     [&](int label) { cost += grown(taken_[label], unit_).intersects(box) ? nowhere : 0; });
        if (cost == nowhere) {
            return cost;
        }
        const QRectF around = grown(box, frame_.overviewPixel ? unit_ : 3);
        int lastHidden = ownEdge;
        strokes_.near(around, [&](int at) {
            const auto& [point, edge] = strokePoints_[at];
            if (edge != ownEdge && around.contains(point)) {
                // A label that lies along another edge seems to belong to it.
                const double along = frame_.overviewPixel ? 0 : perEdge / 6;
                cost += (edge == lastHidden ? along : perEdge) /
                        (frame_.edges[edge].source.style == EdgeStyle::Deleted ? 4 : 1);
                lastHidden = edge;
            }
        });
        return cost;
    }

    /// A badge beside some other node would seem to be about that one.
    [[nodiscard]] double misleading(const QRectF& box, const SceneBadge& badge) const {
        bool near = false;
        nodes_.near(grown(box, 24), [&](int node) {
            near |= !contains(badge.nodes, node) && gapToPill(box, frame_.nodes[node].box) < 24;
        });
        // An overview has no grid of its dots, but the badge must at least leave its own in sight.
        const auto own = std::ranges::count_if(badge.nodes, [&](int node) {
            return sizeOf(badge.nodes) <= 12 && gapToPill(box, frame_.nodes[node].box) < 5 * unit_;
        });
        return (near ? 2 : 0) + 3 * static_cast<double>(own);
    }

    void take(const QRectF& box) {
        labels_.insert(grown(box, unit_), sizeOf(taken_));
        taken_.push_back(box);
    }

    QRectF bounds_;
    Frame& frame_;
    double unit_;
    SpatialGrid nodes_{96 * unit_};
    SpatialGrid labels_{96 * unit_};
    SpatialGrid strokes_{64 * unit_};
    std::vector<QRectF> taken_;
    std::vector<std::pair<QPointF, int>> strokePoints_;
};

} // namespace

void placeLabels(const std::vector<SceneBadge>& badges, const std::vector<WantedName>& names,
                 const QRectF& bounds, Frame& frame) {
    const bool few = sizeOf(frame.nodes) <= mostNamedInOverview;
    constexpr int mostInOverview = 8;
    std::vector<int> labelled = filtered(indices(sizeOf(frame.edges)), [&](int at) {
        const SceneEdge& edge = frame.edges[at].source;
        return !edge.label.empty() &&
               (!frame.overviewPixel || edge.lit || (few && edge.style != EdgeStyle::Plain));
    });
    if (frame.overviewPixel) {
        // Only edges long enough to show on both sides of a label.
        std::erase_if(labelled, [&](int at) {
            return length(frame.edges[at].curve.to - frame.edges[at].curve.from) <
                   (few && frame.edges[at].source.lit ? 20 : 36) * *frame.overviewPixel;
        });
        labelled.resize(sizeOf(labelled) > mostInOverview && !few ? 0 : labelled.size());
    }
    // A change must be seen whole. After those, short edges choose first, as they have the fewest places to
    // offer.
    std::ranges::sort(labelled, {}, [&](int at) {
        return std::tuple(frame.edges[at].source.label.find("→") == std::string::npos,
                          length(frame.edges[at].curve.to - frame.edges[at].curve.from), at);
    });
    LabelPlacer placer(grown(bounds, frame.overviewPixel ? roomForNames * *frame.overviewPixel : 0), frame);
    for (const WantedName& name : names) {
        placer.placeName(name);
    }
    for (const int edge : labelled) {
        placer.placeOnEdge(edge);
    }
    for (const SceneBadge& badge : badges) {
        placer.placeBadge(badge);
    }
}

} // namespace ghostwalk
