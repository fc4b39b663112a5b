#include "render/drawing/frame/values.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "render/drawing/frame/passes.h"
#include "render/drawing/geometry/lettering.h"

namespace ghostwalk {

namespace {

/// With more lit edges than this, being lit no longer singles one out.
constexpr int mostLit = 12;
/// Beyond this a label is cut short.
constexpr int longestLabel = 28;
/// The usual size of a value; that of a cost, or of a value in the gadget graph; and the least in full view.
constexpr double valueSize = 16;
constexpr double costSize = 14.5;
constexpr double smallSize = 13;
/// In an overview values are this many pixels smaller, but never below the least.
constexpr double overviewShrinking = 4;
constexpr double leastOverviewSize = 11;

/// From the middle of the edge, so that its stroke stays whole.
constexpr double gapBeside = 2.5;
/// Spots along an edge are this share of it apart.
constexpr int spotsAlong = 15;
constexpr double spotPitch = 0.05;

// What a spot is marked down for, in units that make hiding another edge cost 2.
constexpr double perCrossedEdge = 2;
constexpr double perSpotFromMiddle = 0.15;
/// So a value rather hides one other edge than leaves its own.
constexpr double forStandingBeside = 2.2;
/// For shrinking to nothing, so that losing a seventh of the size is as bad as hiding an edge.
constexpr double forShrinking = 14;
/// Any spot for the whole label is better than one for a part of it.
constexpr double forBrevity = 50;

// The same for leaders, whose label has no excuse to hide anything.
constexpr double perHiddenEdge = 9;
constexpr double perLeaderRing = 1.2;
constexpr double perFootFromMiddle = 0.2;
constexpr double footPitch = 0.12;
/// A foot within so many pixels of another edge could be on either.
constexpr double footClearance = 3;
constexpr double forDoubtfulFoot = 12;
/// One that runs along its edge would be hard to see.
constexpr double forSlantOfLeader = 2;

} // namespace

ValuePlacer::ValuePlacer(Occupancy& occupancy, Frame& frame)
    : occupancy_(occupancy), frame_(frame),
      fewAreLit_(std::ranges::count_if(frame.edges, [](const FrameEdge& edge) {
                     return edge.source.lit.has_value();
                 }) <= mostLit) {
    for (const EdgeStyle style : {EdgeStyle::Plain, EdgeStyle::Integral, EdgeStyle::Frozen}) {
        shareValuesOf(style);
    }
}

bool ValuePlacer::isTelling(const SceneEdge& edge) const {
    const bool isAction = (edge.lit && fewAreLit_) || edge.change;
    return isAction || (!occupancy_.isCrowded() &&
                        (edge.style == EdgeStyle::Fractional || edge.style == EdgeStyle::Ghost));
}

void ValuePlacer::shareValuesOf(EdgeStyle style) {
    constexpr int fewestNodes = 21;
    constexpr int fewestSharing = 12;
    const bool isExplained = std::ranges::any_of(frame_.legend, [&](const LegendEntry& entry) {
        return entry.sample == LegendEntry::Sample::Edge && entry.style == style;
    });
    std::map<std::string, int> counts;
    int all = 0;
    for (const FrameEdge& edge : frame_.edges) {
        if (edge.source.style == style) {
            ++counts[edge.source.label];
            ++all;
        }
    }
    if (sizeOf(frame_.nodes) < fewestNodes || !isExplained || counts.empty() || counts.contains("")) {
        return;
    }
    const auto& [value, count] =
        *std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; });
    if (count < fewestSharing || 2 * count <= all) {
        return;
    }
    frame_.sharedValues[style] = value;
    for (FrameEdge& edge : frame_.edges) {
        if (edge.source.style == style && edge.source.label == value && !isTelling(edge.source)) {
            edge.source.label.clear();
        }
    }
}

/// A change must be seen whole. After those, short edges choose first, as they have the fewest places to
/// offer.
std::vector<int> ValuePlacer::waiting(Rank rank) const {
    std::vector<int> edges = filtered(indices(sizeOf(frame_.edges)), [&](int at) {
        const FrameEdge& edge = frame_.edges[at];
        const bool standsBack =
            frame_.isThicket && edge.source.faint && edge.source.style != EdgeStyle::Fractional;
        return !edge.label && !edge.source.label.empty() && !standsBack &&
               isTelling(edge.source) == (rank == Rank::Telling);
    });
    constexpr int mostAmongDots = 8;
    if (occupancy_.isCrowded() && (rank == Rank::Other || sizeOf(edges) > mostAmongDots)) {
        return {};
    }
    std::ranges::sort(edges, {}, [&](int at) {
        const FrameEdge& edge = frame_.edges[at];
        return std::tuple(!edge.source.change, length(edge.curve.to - edge.curve.from), at);
    });
    return edges;
}

void ValuePlacer::placeOnEdges(Rank rank) {
    std::ranges::for_each(waiting(rank), [this](int edge) { placeOnEdge(edge); });
}

void ValuePlacer::placeWithLeaders(Rank rank) {
    // A thicket of leaders would hide the graph.
    constexpr int mostOthers = 24;
    const std::vector<int> edges = waiting(rank);
    if (rank == Rank::Telling || sizeOf(edges) <= (frame_.overviewPixel ? mostOthers / 2 : mostOthers)) {
        std::ranges::for_each(edges, [&](int edge) { placeWithLeader(edge, rank); });
    }
}

FrameLabel ValuePlacer::lettered(const std::string& text, double size) const {
    const double fontSize =
        frame_.overviewPixel
            ? std::max((size - overviewShrinking) * frame_.enlargement, leastOverviewSize) * occupancy_.unit()
            : std::max(size, frame_.leastFontSize);
    return {text,
            {0, 0, std::max(textWidth(text, fontSize, true) + fontSize / 2, 1.15 * fontSize), 1.3 * fontSize},
            fontSize};
}

double ValuePlacer::usualSizeOn(const FrameEdge& edge) const {
    return frame_.nodes[edge.source.from].source.place.panel > 0 || edge.source.style == EdgeStyle::Plain
               ? costSize
               : valueSize;
}

/// Its middle and its length, as parameters of the curve.
std::pair<double, double> ValuePlacer::stretchInSight(const FrameEdge& edge) const {
    const QRectF& from = frame_.nodes[edge.source.from].box;
    const QRectF& to = frame_.nodes[edge.source.to].box;
    const bool isWhole = occupancy_.bounds().contains(from) && occupancy_.bounds().contains(to);
    if (isWhole && from.size() == to.size() && from.width() == from.height()) {
        return {0.5, 1};
    }
    const int steps = isWhole ? 32 : 400;
    const auto inside = filtered(indices(steps + 1), [&](int at) {
        return frame_.showsAt(edge, edge.curve.at(1.0 * at / steps), occupancy_.bounds());
    });
    return inside.empty() ? std::pair(0.5, 1.0)
                          : std::pair(0.5 * (inside.front() + inside.back()) / steps,
                                      1.2 * (inside.back() - inside.front()) / steps);
}

void ValuePlacer::placeOnEdge(int index) {
    FrameEdge& edge = frame_.edges[index];
    const std::string full = shortened(edge.source.label, longestLabel);
    // Where "7/2 → 3" or "7, ≤2" has no room, the value or the cost alone is better than nothing.
    const std::string brief = edge.source.change || edge.source.showsBound
                                  ? shortened(edge.source.amount.str(), longestLabel)
                                  : full;
    const double usual = usualSizeOn(edge);
    const double large = usual * (frame_.overviewPixel ? 1 : frame_.enlargement);
    double least = nowhere;
    for (const std::string& text : brief == full ? std::vector{full} : std::vector{full, brief}) {
        double tried = nowhere;
        for (const double size : {large, (large + usual) / 2, usual, smallSize, frame_.leastFontSize}) {
            const double handicap = forShrinking * (1 - size / large) + (text == full ? 0 : forBrevity);
            FrameLabel label = handicap < least ? lettered(text, size)
                                                : FrameLabel{.text = {}, .box = {}, .fontSize = nowhere};
            if (label.fontSize >= std::exchange(tried, std::min(tried, label.fontSize))) {
                continue;
            }
            if (const auto [box, cost] = spotOnEdge(index, label.box.size()); handicap + cost < least) {
                least = handicap + cost;
                label.box = box;
                edge.label = std::move(label);
            }
        }
    }
    if (edge.label) {
        occupancy_.take(*edge.label);
    }
}

/// As near the middle as can be, and failing that against the edge; but always plainly nearer to it than to
/// any other. With how bad a spot that is.
std::pair<QRectF, double> ValuePlacer::spotOnEdge(int index, QSizeF extent) const {
    const Curve& curve = frame_.edges[index].curve;
    const auto [middle, span] = stretchInSight(frame_.edges[index]);
    std::pair best(QRectF(), nowhere);
    for (const int side : {0, 1, -1}) {
        for (int tried = 0; tried < spotsAlong; ++tried) {
            const double handicap =
                perSpotFromMiddle * std::abs(outwards(tried)) + forStandingBeside * std::abs(side);
            if (handicap >= best.second) {
                break;
            }
            const double t = middle + spotPitch * span * outwards(tried);
            const QPointF left = leftOf(curve.at(t - 0.01), curve.at(t + 0.01));
            const double aside =
                side * ((std::abs(left.x()) * extent.width() + std::abs(left.y()) * extent.height()) / 2 +
                        gapBeside * occupancy_.unit());
            const QRectF box = boxAround(curve.at(t) + aside * left, extent);
            const double cost = handicap + occupancy_.costAt(box, index, perCrossedEdge);
            if (cost < best.second && !occupancy_.erases(box) &&
                !occupancy_.hasOtherEdgeWithin(std::abs(aside) + (side == 0 ? 0.5 : 0.4) * extent.height(),
                                               box.center(), index)) {
                best = {box, cost};
            }
        }
    }
    return best;
}

void ValuePlacer::placeWithLeader(int index, Rank rank) {
    FrameEdge& edge = frame_.edges[index];
    const auto [middle, span] = stretchInSight(edge);
    const FrameLabel label = lettered(shortened(edge.source.label, longestLabel), usualSizeOn(edge) - 1);
    const bool telling = rank == Rank::Telling;
    // In full view a value is worth a longer search, and any spot that erases no edge.
    const bool isFullView = !frame_.overviewPixel;
    double least = telling ? nowhere : (isFullView ? forErasing : perHiddenEdge);
    const auto [rings, feet, turn] = telling || isFullView ? std::tuple(9, 7, 1) : std::tuple(3, 3, 2);
    for (int ring = 0; ring < rings; ++ring) {
        for (int along = 0; along < feet; ++along) {
            const QPointF foot = edge.curve.at(middle + footPitch * span * outwards(along));
            const double handicap =
                perLeaderRing * ring + perFootFromMiddle * along +
                (occupancy_.hasOtherEdgeWithin(footClearance * occupancy_.unit(), foot, index)
                     ? forDoubtfulFoot
                     : 0);
            for (int direction = 0; direction < directions && handicap < least; direction += turn) {
                const QRectF box = besidePill({foot, foot}, label.box.size(), direction,
                                              label.box.height() * (0.7 + 0.6 * ring));
                const QLineF line = leaderOf(box, foot);
                const double slant = std::abs(QPointF::dotProduct(leftOf(line.p1(), line.p2()),
                                                                  leftOf(edge.curve.from, edge.curve.to)));
                double cost =
                    handicap + forSlantOfLeader * slant * slant + occupancy_.costAt(box, -1, perHiddenEdge);
                cost += cost < least ? occupancy_.costOfLeader(line, index) : 0;
                cost = occupancy_.withErasing(cost, least, box);
                if (cost < least) {
                    least = cost;
                    edge.label = {label.text, box, label.fontSize, foot};
                }
            }
        }
    }
    if (edge.label) {
        occupancy_.take(*edge.label);
    }
}

} // namespace ghostwalk
