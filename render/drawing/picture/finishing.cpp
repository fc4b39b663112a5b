#include "render/drawing/picture/finishing.h"

#include "engine/base/containers.h"
#include "render/drawing/geometry/lettering.h"

#include <QPainterPath>
#include <QTransform>

namespace ghostwalk {

namespace {

mark::Area shapesOf(const mark::Text& text, const mark::Text::Piece& piece) {
    // Qt flattens curves to half a unit, so they are flattened large.
    constexpr double oversize = 4;
    QPainterPath path;
    path.addText(0, 0, drawingFont(piece.bold), QString::fromStdString(piece.text));
    const double scale = text.size / referenceFontSize / oversize;
    const QTransform placed(scale, 0, 0, scale, piece.box.left(), text.anchor.y());
    return {mapped(path.toSubpathPolygons(QTransform::fromScale(oversize, oversize)),
                   [&](const QPolygonF& polygon) { return placed.map(polygon); }),
            piece.colour};
}

QRectF inkOf(const Mark& drawn) {
    const auto stroked = [](const QRectF& box, const std::optional<Stroke>& stroke) {
        return grown(box, stroke ? stroke->width / 2 : 0);
    };
    return std::visit(
        Overloaded{
            [&](const mark::Line& line) { return stroked(boundsOf(line.curve.samples(4)), line.stroke); },
            [&](const mark::Box& box) { return stroked(box.rect, box.stroke); },
            [&](const mark::Area& area) {
                QRectF bounds;
                std::ranges::for_each(area.polygons,
                                      [&](const QPolygonF& polygon) { bounds |= polygon.boundingRect(); });
                return stroked(bounds, area.stroke);
            },
            [](const mark::Text& text) {
                return text.text.empty() ? QRectF() : text.pieces().front().box | text.pieces().back().box;
            }},
        drawn);
}

} // namespace

void outlineText(Page& page) {
    for (Layer& layer : page.layers) {
        for (Figure& figure : layer.picture) {
            for (const Mark& drawn : std::exchange(figure.marks, {})) {
                if (const auto* const text = std::get_if<mark::Text>(&drawn)) {
                    append(figure.marks, mapped(text->pieces(), [&](const auto& piece) {
                               return Mark(shapesOf(*text, piece));
                           }));
                } else {
                    figure.marks.push_back(drawn);
                }
            }
        }
    }
}

void cropToInk(Page& page) {
    QRectF ink;
    for (const Layer& layer : page.layers) {
        QRectF own;
        for (const Figure& figure : layer.picture) {
            std::ranges::for_each(figure.marks, [&](const Mark& drawn) { own |= inkOf(drawn); });
        }
        own = {own.topLeft() * layer.scale + layer.shift, own.size() * layer.scale};
        ink |= layer.clip ? own & *layer.clip : own;
    }
    if (ink.isEmpty()) {
        return;
    }
    const QRect kept = grown(ink, 1).toAlignedRect();
    page.size = kept.size();
    for (Layer& layer : page.layers) {
        layer.shift -= kept.topLeft();
        layer.clip = layer.clip ? std::optional(layer.clip->translated(-kept.topLeft())) : std::nullopt;
    }
}

} // namespace ghostwalk
