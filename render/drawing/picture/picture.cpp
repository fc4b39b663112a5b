#include "render/drawing/picture/picture.h"

#include "engine/base/containers.h"
#include "render/drawing/geometry/lettering.h"

namespace ghostwalk {

namespace {

bool covers(const Mark& drawn, QPointF point) {
    constexpr double reach = 8;
    return std::visit(Overloaded{[&](const mark::Box& box) { return box.rect.contains(point); },
                                 [&](const mark::Line& line) { return line.curve.distanceTo(point) < reach; },
                                 [&](const mark::Area& area) {
                                     return std::ranges::any_of(area.polygons, [&](const QPolygonF& one) {
                                         return one.containsPoint(point, Qt::WindingFill);
                                     });
                                 },
                                 [](const auto&) { return false; }},
                      drawn);
}

std::optional<Prose::Term> termIn(const Mark& drawn, QPointF point) {
    if (const auto* const text = std::get_if<mark::Text>(&drawn)) {
        for (const mark::Text::Piece& piece : text->pieces()) {
            if (piece.term != nullptr && !piece.term->subgraph.isEmpty() && piece.box.contains(point)) {
                return *piece.term;
            }
        }
    }
    return std::nullopt;
}

} // namespace

std::vector<mark::Text::Piece> mark::Text::pieces() const {
    Prose prose(text);
    prose.terms = terms;
    double left = anchor.x() - static_cast<double>(align) / 2 * proseWidth(prose, size, bold);
    std::vector<Piece> all;
    prose.forEachPiece([&](const std::string& words, const Prose::Term* marked) {
        Piece piece{words, colour, bold, nullptr, {}};
        if (marked != nullptr) {
            const auto index = marked - prose.terms.data();
            piece = {words, termColours[index], true, &terms[index], {}};
        }
        piece.box = {left, anchor.y() - size, pieceWidth(words, marked, size, piece.bold), 1.3 * size};
        left = piece.box.right();
        all.push_back(std::move(piece));
    });
    return all;
}

std::optional<Prose::Term> termAt(const Picture& picture, QPointF point) {
    for (auto figure = picture.rbegin(); figure != picture.rend(); ++figure) {
        for (auto drawn = figure->marks.rbegin(); drawn != figure->marks.rend(); ++drawn) {
            if (auto found = termIn(*drawn, point)) {
                return found;
            }
            if (!figure->subgraph.isEmpty() && covers(*drawn, point)) {
                return Prose::Term{0, 0, Tone::Probe, figure->subgraph};
            }
        }
    }
    return std::nullopt;
}

} // namespace ghostwalk
