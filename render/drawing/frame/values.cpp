#include "render/drawing/frame/values.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "render/drawing/geometry/lettering.h"

namespace ghostwalk {

namespace {

bool showsChange(const SceneEdge& edge) {
    return edge.label.find("→") != std::string::npos;
}

/// 0, 1, −1, 2, −2 and so on.
int outwards(int tried) {
    return (tried + 1) / 2 * (tried % 2 == 0 ? -1 : 1);
}

} // namespace

ValuePlacer::ValuePlacer(Room& room, Frame& frame)
    : room_(room), frame_(frame), fewAreLit_(std::ranges::count_if(frame.edges, [](const FrameEdge& edge) {
                                                 return edge.source.lit.has_value();
                                             }) <= 12) {
    for (const EdgeStyle style : {EdgeStyle::Plain, EdgeStyle::Integral, EdgeStyle::Frozen}) {
        shareValuesOf(style);
    }
}

bool ValuePlacer::isTelling(const SceneEdge& edge) const {
    const bool isAction = (edge.lit && fewAreLit_) || showsChange(edge);
    return isAction ||
           (!room_.isCrowded() && (edge.style == EdgeStyle::Fractional || edge.style == EdgeStyle::Ghost));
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
        return !edge.label && !edge.source.label.empty() && isTelling(edge.source) == (rank == Rank::Telling);
    });
    constexpr int mostAmongDots = 8;
    if (room_.isCrowded() && (rank == Rank::Other || sizeOf(edges) > mostAmongDots)) {
        return {};
    }
    std::ranges::sort(edges, {}, [&](int at) {
        const FrameEdge& edge = frame_.edges[at];
        return std::tuple(!showsChange(edge.source), length(edge.curve.to - edge.curve.from), at);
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
    const double fontSize = frame_.overviewPixel
                                ? std::max((size - 4) * frame_.enlargement, 11.0) * room_.unit()
                                : std::max(size, frame_.leastFontSize);
    return {text,
            {0, 0, std::max(textWidth(text, fontSize, true) + fontSize / 2, 1.15 * fontSize), 1.3 * fontSize},
            fontSize};
}

double ValuePlacer::usualSizeOn(const FrameEdge& edge) const {
    return frame_.nodes[edge.source.from].source.place.panel > 0 || edge.source.style == EdgeStyle::Plain
               ? 14.5
               : 16;
}

/// Its middle and its length, as parameters of the curve.
std::pair<double, double> ValuePlacer::stretchInSight(const FrameEdge& edge) const {
    const QRectF& from = frame_.nodes[edge.source.from].box;
    const QRectF& to = frame_.nodes[edge.source.to].box;
    const bool isWhole = room_.bounds().contains(from) && room_.bounds().contains(to);
    if (isWhole && from.size() == to.size() && from.width() == from.height()) {
        return {0.5, 1};
    }
    const int steps = isWhole ? 32 : 400;
    const auto inside = filtered(indices(steps + 1), [&](int at) {
        return frame_.showsAt(edge, edge.curve.at(1.0 * at / steps), room_.bounds());
    });
    return inside.empty() ? std::pair(0.5, 1.0)
                          : std::pair(0.5 * (inside.front() + inside.back()) / steps,
                                      1.2 * (inside.back() - inside.front()) / steps);
}

void ValuePlacer::placeOnEdge(int index) {
    FrameEdge& edge = frame_.edges[index];
    const std::string full = shortened(edge.source.label, 28);
    // Where "7/2 → 3" or "7, ≤2" has no room, the value or the cost alone is better than nothing.
    const std::string brief = showsChange(edge.source) || full.find(", ≤") != std::string::npos
                                  ? shortened(edge.source.amount.str(), 28)
                                  : full;
    const double usual = usualSizeOn(edge);
    const double large = usual * (frame_.overviewPixel ? 1 : frame_.enlargement);
    constexpr double forBrevity = 50;
    double least = nowhere;
    for (const std::string& text : brief == full ? std::vector{full} : std::vector{full, brief}) {
        double tried = nowhere;
        for (const double size : {large, (large + usual) / 2, usual, 13.0, frame_.leastFontSize}) {
            const double handicap = 14 * (1 - size / large) + (text == full ? 0 : forBrevity);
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
        room_.take(*edge.label);
    }
}

/// As near the middle as can be, and failing that against the edge; but always plainly nearer to it than to
/// any other. With how bad a spot that is.
std::pair<QRectF, double> ValuePlacer::spotOnEdge(int index, QSizeF extent) const {
    const Curve& curve = frame_.edges[index].curve;
    const auto [middle, span] = stretchInSight(frame_.edges[index]);
    std::pair best(QRectF(), nowhere);
    for (const int side : {0, 1, -1}) {
        for (int tried = 0; tried < 15; ++tried) {
            const double handicap = 0.15 * std::abs(outwards(tried)) + 2.2 * std::abs(side);
            if (handicap >= best.second) {
                break;
            }
            const double t = middle + 0.05 * span * outwards(tried);
            const QPointF left = leftOf(curve.at(t - 0.01), curve.at(t + 0.01));
            const double aside =
                side * ((std::abs(left.x()) * extent.width() + std::abs(left.y()) * extent.height()) / 2 +
                        room_.unit());
            const QRectF box = boxAround(curve.at(t) + aside * left, extent);
            const double cost = handicap + room_.costAt(box, index, 2);
            if (cost < best.second &&
                !room_.hasOtherEdgeWithin(std::abs(aside) + (side == 0 ? 0.5 : 0.4) * extent.height(),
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
    const FrameLabel label = lettered(shortened(edge.source.label, 28), usualSizeOn(edge) - 1);
    const bool telling = rank == Rank::Telling;
    constexpr double perHiddenEdge = 9;
    double least = telling ? nowhere : perHiddenEdge;
    const auto [rings, feet, turn] = telling ? std::tuple(9, 7, 1) : std::tuple(3, 3, 2);
    for (int ring = 0; ring < rings; ++ring) {
        for (int along = 0; along < feet; ++along) {
            const QPointF foot = edge.curve.at(middle + 0.12 * span * outwards(along));
            const double handicap =
                1.2 * ring + 0.2 * along + (room_.hasOtherEdgeWithin(3 * room_.unit(), foot, index) ? 12 : 0);
            for (int direction = 0; direction < 16 && handicap < least; direction += turn) {
                const QRectF box = besidePill({foot, foot}, label.box.size(), direction,
                                              label.box.height() * (0.7 + 0.6 * ring));
                const QLineF line = leaderOf(box, foot);
                // One that runs along its edge would be hard to see.
                const double slant = std::abs(QPointF::dotProduct(leftOf(line.p1(), line.p2()),
                                                                  leftOf(edge.curve.from, edge.curve.to)));
                double cost = handicap + 2 * slant * slant + room_.costAt(box, -1, perHiddenEdge);
                cost += cost < least ? room_.costOfLeader(line, index) : 0;
                if (cost < least) {
                    least = cost;
                    edge.label = {label.text, box, label.fontSize, foot};
                }
            }
        }
    }
    if (edge.label) {
        room_.take(*edge.label);
    }
}

} // namespace ghostwalk
