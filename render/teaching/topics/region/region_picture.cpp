#include "render/teaching/topics/region/region_picture.h"

#include "engine/base/containers.h"
#include "render/teaching/runs/common/phrases.h"

#include <QString>

#include <cmath>
#include <numeric>

namespace ghostwalk {

namespace {

constexpr double regionHeight = 396;
constexpr Rect sectionArea{.x = 44, .y = 40, .width = 340, .height = 316};
constexpr double keyLeft = 432;

QPointF centreOf(const std::vector<QPointF>& points) {
    return std::accumulate(points.begin(), points.end(), QPointF()) / sizeOf(points);
}

QPointF stepTowards(QPointF from, QPointF to, double distance) {
    const QLineF line(from, to);
    return line.length() < 1e-6 ? from : line.pointAt(distance / line.length());
}

bool liesOn(const Region::Face& face, const Region::ExtremePoint& point) {
    return std::inner_product(face.normal.begin(), face.normal.end(), point.along.begin(), Rational()) ==
           face.least;
}

} // namespace

RegionPicture::RegionPicture(const Snapshot& snapshot, const RegionProof& proof, Tone toneOfMove)
    : m_(snapshot), proof_(proof) {
    chooseKeys(toneOfMove);
    proof.isSection() ? viewSection() : viewSolid();
}

void RegionPicture::chooseKeys(Tone toneOfMove) {
    constexpr std::array tones{Tone::Set, Tone::Probe, Tone::Freeze, Tone::Alert};
    const auto addThrough = [&](const Region& region, const std::vector<Rational>& values) {
        for (const Region::Face& face : region.faces) {
            if (!face.cut.empty() && includes(face.points, region.pointAt(values).value()) &&
                keyOf(region, face) == nullptr) {
                const VertexSet other = complement(face.cut, m_.state().vertexCount());
                const bool smaller =
                    m_.state().leadersOf(other).size() < m_.state().leadersOf(face.cut).size();
                keys_.push_back({face,
                                 {},
                                 smaller ? other : face.cut,
                                 proof_.before.keeps(face),
                                 proof_.after.keeps(face)});
            }
        }
    };
    addThrough(proof_.before, proof_.y);
    std::ranges::stable_sort(keys_, {}, &KeyFace::after);
    addThrough(proof_.after, proof_.next);
    keys_.resize(std::min(keys_.size(), tones.size()));
    const bool givesWay = !keys_.front().after;
    for (int at = 0; at < sizeOf(keys_); ++at) {
        keys_[at].tone = givesWay && at == 0 ? toneOfMove : tones.at(at - (givesWay ? 1 : 0));
    }
}

const RegionPicture::KeyFace* RegionPicture::keyOf(const Region& region, const Region::Face& face) const {
    const auto found = std::ranges::find_if(keys_, [&](const KeyFace& key) {
        return std::ranges::all_of(face.points, [&](int at) { return liesOn(key.face, region.points[at]); });
    });
    return found == keys_.end() ? nullptr : &*found;
}

/// From the floors' side and a little below, so that the faces at y are in front, and a new extreme point is
/// at the top.
void RegionPicture::viewSolid() {
    const std::vector<Rational>& normal = keys_.front().face.normal;
    upright_ = static_cast<int>(std::ranges::find_if(normal, &Rational::isZero) - normal.begin()) % 3;
    axes_.resize(3);
    axes_[upright_] = {0, -232};
    axes_[(upright_ + 1) % 3] = {-222, 34};
    axes_[(upright_ + 2) % 3] = {112, 68};
    origin_ = {214, 196};
}

/// The plane has no shape of its own, so it is stretched until the cube's section is round, and turned until
/// cheaper is lower.
void RegionPicture::viewSection() {
    axes_ = {{1, 0}, {0, 1}};
    const std::vector<int> all = indices(sizeOf(proof_.cube.points));
    const auto transform = [&](auto how) { std::ranges::transform(axes_, axes_.begin(), how); };
    const std::vector<QPointF> plain = outline(proof_.cube, all);
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (const QPointF point : plain) {
        const QPointF off = point - centreOf(plain);
        xx += off.x() * off.x();
        xy += off.x() * off.y();
        yy += off.y() * off.y();
    }
    const double rest = std::sqrt(std::max(yy - xy * xy / xx, 1e-300));
    transform([&](QPointF p) { return QPointF(p.x() / std::sqrt(xx), (p.y() - xy / xx * p.x()) / rest); });

    const auto slope = mapped(proof_.directions, [&](const std::vector<Rational>& way) {
        Rational sum;
        for (int at = 0; at < sizeOf(way); ++at) {
            sum += way[at] * m_.state().input().edges[proof_.edges[at]].cost;
        }
        return sum.toDouble();
    });
    const QPointF level =
        slope[0] == 0 && slope[1] == 0 ? axes_[1] : slope[0] * axes_[1] - slope[1] * axes_[0];
    const QPointF across = level / std::hypot(level.x(), level.y());
    transform([&](QPointF p) {
        return QPointF(QPointF::dotProduct(p, across), p.y() * across.x() - p.x() * across.y());
    });

    const std::vector<QPointF> turned = outline(proof_.cube, all);
    const auto [left, right] = std::ranges::minmax(mapped(turned, std::mem_fn(&QPointF::x)));
    const auto [top, bottom] = std::ranges::minmax(mapped(turned, std::mem_fn(&QPointF::y)));
    const double wide = sectionArea.width / (right - left);
    const double high = (axes_[0].y() > 0 ? -1 : 1) * sectionArea.height / (bottom - top);
    transform([&](QPointF p) { return QPointF(p.x() * wide, p.y() * high); });
    origin_ = QRectF(sectionArea).center() - QPointF((left + right) / 2 * wide, (top + bottom) / 2 * high);
}

QPointF RegionPicture::place(const std::vector<Rational>& along) const {
    QPointF point = origin_;
    for (int at = 0; at < sizeOf(along); ++at) {
        point += along[at].toDouble() * axes_[at];
    }
    return point;
}

std::vector<QPointF> RegionPicture::outline(const Region& region, const std::vector<int>& points) const {
    std::vector<QPointF> placed = mapped(points, [&](int at) { return place(region.points[at].along); });
    const QPointF centre = centreOf(placed);
    std::ranges::sort(placed, {}, [&](QPointF point) {
        return std::atan2(point.y() - centre.y(), point.x() - centre.x());
    });
    return placed;
}

Prose RegionPicture::nameOf(const KeyFace& key) const {
    return m_.cut(m_.nameOf(key.side, 3), key.side, key.tone);
}

QRectF RegionPicture::withoutKey() {
    return {0, 0, keyLeft - 1, regionHeight};
}

Board RegionPicture::cube() const {
    Board board{.diagramHeight = regionHeight};
    for (const Region::Face& wall : proof_.cube.faces) {
        const std::vector<QPointF> rim = outline(proof_.cube, wall.points);
        for (int at = 0; at < sizeOf(rim) - (proof_.isSection() ? 1 : 0); ++at) {
            board.add(Line{rim[at], rim[(at + 1) % rim.size()], {}, LineLook::Faint});
        }
    }
    drawAxes(board);
    return board;
}

void RegionPicture::drawAxes(Board& board) const {
    if (proof_.isSection()) {
        board.add(Label{{QRectF(sectionArea).center().x(), regionHeight - 6},
                        say("a plane in {} dimensions", sizeOf(proof_.edges)),
                        {.fontSize = 15, .muted = true}});
        return;
    }
    const auto axis = [&](int turn, QPointF at, Align align) {
        const int which = (upright_ + turn) % 3;
        const Rational& y = proof_.y[which];
        // Each reads the way that its edge of the cube runs.
        const bool risesLeftwards = axes_[which].x() < 0;
        board.add(
            Label{at,
                  m_.edges(risesLeftwards ? say("{}: {} ← {}", nameOfEdge(m_.state(), proof_.edges[which]),
                                                y.ceil(), y.floor())
                                          : say("{}: {} {} {}", nameOfEdge(m_.state(), proof_.edges[which]),
                                                y.floor(), turn == 0 ? "↑" : "→", y.ceil()),
                           {proof_.edges[which]}, Tone::Fractional),
                  {.align = align, .maxWidth = turn == 2 ? 124.0 : 200.0, .fontSize = 15}});
    };
    axis(0, {392, 300}, Align::Left);
    axis(1, {250, 372}, Align::Left);
    axis(2, {124, 366}, Align::Right);
}

void RegionPicture::drawFaces(Board& board, const Region& region) const {
    if (proof_.isSection()) {
        board.add(
            diagram::Polygon{.points = outline(region, indices(sizeOf(region.points))), .opacity = 0.12});
    }
    std::vector<Region::Face> faces = region.faces;
    std::ranges::stable_sort(faces, {},
                             [&](const Region::Face& face) { return keyOf(region, face) != nullptr; });
    for (const Region::Face& face : faces) {
        const KeyFace* const key = keyOf(region, face);
        const std::vector<QPointF> rim = outline(region, face.points);
        const Tone tone = key != nullptr ? key->tone : Tone::Neutral;
        const Subgraph cut = face.cut.empty() ? Subgraph() : m_.cutOf(key != nullptr ? key->side : face.cut);
        if (!proof_.isSection()) {
            board.add(diagram::Polygon{rim, tone, face.cut.empty() ? 0.02 : 0.28, face.cut.empty(), cut});
        } else if (!face.cut.empty()) {
            board.add(Line{rim[0], rim[1], tone, key != nullptr ? LineLook::Lit : LineLook::Solid, {}, cut});
        }
    }
}

void RegionPicture::drawLostFaces(Board& board) const {
    for (const Region::Face& face : proof_.before.faces) {
        if (proof_.after.keeps(face)) {
            continue;
        }
        const KeyFace* const key = keyOf(proof_.before, face);
        const Tone tone = key != nullptr ? key->tone : Tone::Neutral;
        const std::vector<QPointF> rim = outline(proof_.before, face.points);
        const Subgraph cut = m_.cutOf(key != nullptr ? key->side : face.cut);
        board.add(proof_.isSection()
                      ? diagram::Element(Line{rim[0], rim[1], tone, LineLook::Dashed, {}, cut})
                      : diagram::Polygon{
                            .points = rim, .tone = tone, .opacity = 0.1, .dashed = true, .subgraph = cut});
    }
}

void RegionPicture::drawCosts(Board& board, const Region& region) const {
    constexpr double leastGap = 52;
    board.add(Label{
        {keyLeft, 22},
        "The numbers are costs.",
        {.align = Align::Left, .maxWidth = diagram::size.width() - keyLeft, .fontSize = 15, .muted = true}});
    const bool shown = &region == &proof_.after;
    std::vector<QPointF> taken{
        origin_,
        shown ? place(proof_.after.points[proof_.after.pointAt(proof_.next).value()].along) : origin_};
    const QPointF centre =
        proof_.isSection() ? centreOf(outline(region, indices(sizeOf(region.points)))) : origin_;
    for (const Region::ExtremePoint& point : region.points) {
        const QPointF at = place(point.along);
        board.add(Token{.at = at, .tone = Tone::Neutral, .diameter = 8});
        // In a solid, ⌈y⌉ lies behind the faces.
        const bool hidden =
            !proof_.isSection() &&
            std::ranges::all_of(point.along, [](const Rational& along) { return along.sign() > 0; });
        if (!hidden && std::ranges::all_of(
                           taken, [&](QPointF other) { return QLineF(at, other).length() > leastGap; })) {
            taken.push_back(at);
            const QPointF away = stepTowards(at, centre, -1) - at;
            const bool isTop = std::ranges::equal(point.values, proof_.y, {}, {}, &Rational::ceil);
            const std::string cost = isTop ? "⌈y⌉" : briefly(point.cost);
            QPointF beside = at + QPointF(away.x() * (14 + 4 * sizeOf(cost)), away.y() * 19);
            beside += beside.x() < 32 ? QPointF(32 - beside.x(), 18) : QPointF();
            board.add(Label{beside, cost, {.maxWidth = 62, .fontSize = 15, .muted = true}});
        }
    }
}

void RegionPicture::drawKey(Board& board, const std::function<std::string(const KeyFace&)>& noteOn) const {
    constexpr double maxWidth = diagram::size.width() - keyLeft - 22;
    double y = 66;
    for (const KeyFace& key : keys_) {
        if (const std::string note = noteOn(key); !note.empty()) {
            board.add(Box{.rect = Rect{.x = keyLeft, .y = y - 8, .width = 16, .height = 16},
                          .tone = key.tone,
                          .look = BoxLook::Tinted,
                          .subgraph = m_.cutOf(key.side),
                          .radius = 4});
            board.add(Label{{keyLeft + 22, y},
                            "cut around " + nameOf(key),
                            {.align = Align::Left, .maxWidth = maxWidth, .fontSize = 16}});
            board.add(Label{{keyLeft + 22, y + 20},
                            note,
                            {.align = Align::Left, .maxWidth = maxWidth, .fontSize = 14, .muted = true}});
            y += 54;
        }
    }
}

void RegionPicture::drawPoint(Board& board, QPointF at, const std::string& words, Tone tone,
                              bool hollow) const {
    board.add(Token{.at = at, .tone = tone, .hollow = hollow, .diameter = 17});
    const double width = 22 + 9.5 * qs(words).size();
    const bool isY = at == origin_;
    const QPointF offset = proof_.isSection()
                               ? QPointF(0, isY && hollow ? -28 : 28)
                               : (isY ? QPointF(-width / 2 - 14, 4) : QPointF(0, at.y() < 60 ? -22 : 26));
    board.add(Box{.rect = Rect{.x = std::max(at.x() + offset.x() - width / 2, 0.0),
                               .y = at.y() + offset.y() - 13,
                               .width = width,
                               .height = 26},
                  .tone = tone,
                  .look = hollow ? BoxLook::Outline : BoxLook::Solid,
                  .lines = {words},
                  .radius = 13});
}

void RegionPicture::animateGrowth(Board& board) const {
    const auto lost = filtered(proof_.before.points,
                               [&](const auto& point) { return !proof_.after.pointAt(point.values); });
    for (const Region::ExtremePoint& point : proof_.after.points) {
        const QPointF to = place(point.along);
        if (!proof_.before.pointAt(point.values)) {
            const auto distance = [&](const Region::ExtremePoint& old) {
                return QLineF(place(old.along), to).length();
            };
            const QPointF nearest =
                place(std::ranges::min(lost.empty() ? proof_.before.points : lost, {}, distance).along);
            board.motions.emplace_back(point.values == proof_.next ? origin_ : nearest, to);
        }
    }
}

} // namespace ghostwalk
