#include "render/drawing/frame/occupancy.h"

#include "engine/base/containers.h"

namespace ghostwalk {

namespace {

constexpr int leaderPiece = -2;

QPointF nearestIn(const QRectF& box, QPointF point) {
    return {std::clamp(point.x(), box.left(), box.right()), std::clamp(point.y(), box.top(), box.bottom())};
}

bool passesThrough(const QLineF& line, const QRectF& box) {
    return box.contains(line.p1()) || box.contains(line.p2()) ||
           segmentsCross(line.p1(), line.p2(), box.topLeft(), box.bottomRight()) ||
           segmentsCross(line.p1(), line.p2(), box.bottomLeft(), box.topRight());
}

double lengthWithin(const QLineF& line, const QRectF& box) {
    double enters = 0;
    double leaves = 1;
    for (const auto& [start, way, low, high] : {std::tuple(line.x1(), line.dx(), box.left(), box.right()),
                                                std::tuple(line.y1(), line.dy(), box.top(), box.bottom())}) {
        const double stride = way == 0 ? 1e-9 : way;
        enters = std::max(enters, std::min((low - start) / stride, (high - start) / stride));
        leaves = std::min(leaves, std::max((low - start) / stride, (high - start) / stride));
    }
    return std::max(leaves - enters, 0.0) * line.length();
}

QRectF boxOf(const QLineF& line) {
    return QRectF(line.p1(), line.p2()).normalized();
}

} // namespace

Occupancy::Occupancy(const QRectF& bounds, const Frame& frame)
    : bounds_(bounds), frame_(frame), unit_(frame.overviewPixel.value_or(1)) {
    int inSight = 0;
    for (int node = 0; node < sizeOf(frame.nodes); ++node) {
        if (bounds.intersects(frame.nodes[node].box)) {
            nodes_.insert(grown(frame.nodes[node].box, 4 * unit_), node);
            ++inSight;
        }
    }
    crowded_ = frame.overviewPixel && inSight > mostNamedInOverview;
    for (int edge = 0; edge < sizeOf(frame.edges); ++edge) {
        const std::vector<QPointF> points = frame.edges[edge].curve.samples(30 * unit_);
        for (int at = 1; at < sizeOf(points); ++at) {
            addPiece({{points[at - 1], points[at]}, edge});
        }
        if (!crowded_) {
            measureEdge(edge);
        }
    }
    for (const FrameNote& note : frame.notes) {
        take(note.label);
    }
    for (const FrameToken& token : frame.tokens) {
        take({{}, boxAround(token.centre, {tokenSize - 3, tokenSize - 3})});
    }
}

/// More than half of an edge stays in sight, or else enough to show its colour and its dashes.
void Occupancy::measureEdge(int edge) {
    constexpr double leastShare = 0.6;
    constexpr double enoughPixels = 36;
    // Only a frame that is shown at half its size or more is in full detail.
    const double enough = enoughPixels * frame_.overviewPixel.value_or(2);
    const FrameEdge& drawn = frame_.edges[edge];
    const auto mouthAt = [&](double inside, double outside) {
        const QRectF& end =
            length(frame_.nodes[drawn.source.from].box.center() - drawn.curve.at(inside)) < unit_
                ? frame_.nodes[drawn.source.from].box
                : frame_.nodes[drawn.source.to].box;
        for (int halving = 0; halving < 10; ++halving) {
            const double middle = (inside + outside) / 2;
            (distanceToPill(drawn.curve.at(middle), end) < 0 ? inside : outside) = middle;
        }
        return drawn.curve.at(outside);
    };
    const auto [first, last] = mouths_.emplace_back(std::array{mouthAt(0, 1), mouthAt(1, 0)});
    const double free = length(last - first);
    spare_.push_back(free - std::min(leastShare * free, enough));
}

std::map<int, double> Occupancy::hiddenBy(const QRectF& box) const {
    std::vector<int> near;
    strokes_.near(box, [&](int at) { near.push_back(at); });
    sortUnique(near);
    std::map<int, double> hidden;
    for (const int at : near) {
        if (const double covered = lengthWithin(pieces_[at].line, box);
            covered > 0 && pieces_[at].edge != leaderPiece) {
            hidden[pieces_[at].edge] += covered;
        }
    }
    return hidden;
}

bool Occupancy::erases(const QRectF& box) const {
    constexpr double stub = 6;
    const QRectF around = grown(box, stub * unit_);
    return !crowded_ && std::ranges::any_of(hiddenBy(box), [&](const auto& entry) {
        const auto& [first, last] = mouths_[entry.first];
        return entry.second > spare_[entry.first] || around.contains(first) || around.contains(last);
    });
}

void Occupancy::addPiece(const Piece& piece) {
    strokes_.insert(boxOf(piece.line), sizeOf(pieces_));
    pieces_.push_back(piece);
}

void Occupancy::take(const FrameLabel& label) {
    words_.insert(grown(label.box, unit_), sizeOf(taken_));
    taken_.push_back(label.box);
    for (const auto& [edge, covered] : crowded_ ? std::map<int, double>() : hiddenBy(label.box)) {
        spare_[edge] -= covered;
    }
    if (label.leader) {
        addPiece({leaderOf(label.box, *label.leader), leaderPiece});
    }
}

double Occupancy::costAt(const QRectF& box, int ownEdge, double perEdge) const {
    double cost = bounds_.contains(box) ? 0 : nowhere;
    words_.near(box, [&](int other) { cost += grown(taken_[other], unit_).intersects(box) ? nowhere : 0; });
    if (cost < nowhere) {
        nodes_.near(box, [&](int node) {
            const double gap = gapToPill(box, frame_.nodes[node].box) / unit_;
            // Among hundreds of dots there may be no spot without one.
            const double onIt = crowded_ && !frame_.nodes[node].source.lit ? 8 : nowhere;
            cost += gap < 1.5 ? onIt : std::max(4 - gap, 0.0) / 4;
        });
    }
    if (cost == nowhere) {
        return cost;
    }
    const QRectF around = grown(box, frame_.overviewPixel ? unit_ : 3);
    int lastHidden = ownEdge;
    strokes_.near(around, [&](int at) {
        const auto& [line, edge] = pieces_[at];
        if (edge == leaderPiece) {
            cost += passesThrough(line, around) ? nowhere : 0;
        } else if (edge != ownEdge && edge != lastHidden && passesThrough(line, around)) {
            cost += perEdge / (frame_.edges[edge].source.style == EdgeStyle::Deleted ? 4 : 1);
            lastHidden = edge;
        }
    });
    return cost;
}

double Occupancy::costOfLeader(const QLineF& line, int ownEdge) const {
    double cost = 0;
    const QRectF around = boxOf(line);
    words_.near(around, [&](int other) { cost += passesThrough(line, taken_[other]) ? nowhere : 0; });
    nodes_.near(around, [&](int node) {
        const QRectF& pill = frame_.nodes[node].box;
        const bool hits = distanceToPill(nearestOnSegment(pill.center(), line.p1(), line.p2()), pill) < 0 ||
                          distanceToPill(line.center(), pill) < 0 || distanceToPill(line.p2(), pill) < 0;
        cost += hits ? (crowded_ ? 1 : nowhere) : 0;
    });
    strokes_.near(around, [&](int at) {
        const Piece& piece = pieces_[at];
        cost += piece.edge != ownEdge && segmentsCross(line.p1(), line.p2(), piece.line.p1(), piece.line.p2())
                    ? 2
                    : 0;
    });
    return cost;
}

bool Occupancy::hasOtherEdgeWithin(double reach, QPointF point, int ownEdge) const {
    bool found = false;
    strokes_.near(boxAround(point, {2 * reach, 2 * reach}), [&](int at) {
        const auto& [line, edge] = pieces_[at];
        found = found || (edge != ownEdge && edge != leaderPiece &&
                          length(nearestOnSegment(point, line.p1(), line.p2()) - point) < reach);
    });
    return found;
}

bool Occupancy::hasNodeWithin(double gap, const QRectF& box, const std::function<bool(int)>& test) const {
    bool found = false;
    nodes_.near(grown(box, gap), [&](int node) {
        found = found || (gapToPill(box, frame_.nodes[node].box) < gap && test(node));
    });
    return found;
}

double gapToPill(const QRectF& box, const QRectF& pill) {
    return distanceToPill(nearestIn(box, pill.center()), pill);
}

QRectF besidePill(const QRectF& pill, QSizeF extent, int direction, double gap) {
    const QPointF way(std::sin(direction * M_PI / 8), -std::cos(direction * M_PI / 8));
    QRectF box = boxAround(pill.center() + way * (pill.height() + extent.height()) / 2, extent);
    double lack = gap - gapToPill(box, pill);
    while (lack > 0.05 * gap) {
        box.translate(way * lack);
        lack = gap - gapToPill(box, pill);
    }
    return box;
}

QPointF rimTowards(const QRectF& pill, const QRectF& box) {
    const double reach = (pill.width() - pill.height()) / 2;
    const QPointF spine =
        pill.center() +
        QPointF(std::clamp(box.center().x() - pill.center().x(), -reach, std::max(reach, -reach)), 0);
    const QLineF line(spine, leaderOf(box, spine).p1());
    return line.pointAt(0.52 * pill.height() / std::max(line.length(), 1e-9));
}

QLineF leaderOf(const QRectF& box, QPointF target) {
    const QRectF inner = grown(box, -0.3 * std::min(box.width(), box.height()));
    const QPointF start = nearestIn(inner, target);
    return {start + (target - start) * 0.3 * box.height() / std::max(length(target - start), 1e-9), target};
}

} // namespace ghostwalk
