#include "render/drawing/picture/finishing.h"

#include "engine/base/containers.h"
#include "render/drawing/formulas/typesetting.h"
#include "render/drawing/geometry/lettering.h"

#include <QPainterPath>
#include <QTransform>

namespace ghostwalk {

namespace {

/// Qt flattens curves to half a unit, so they are flattened oversize.
mark::Area areaOf(const QPainterPath& path, double oversize, double scale, QPointF origin,
                  const QColor& colour) {
    const QTransform placed(scale / oversize, 0, 0, scale / oversize, origin.x(), origin.y());
    return {mapped(path.toSubpathPolygons(QTransform::fromScale(oversize, oversize)),
                   [&](const QPolygonF& polygon) { return placed.map(polygon); }),
            colour};
}

mark::Area shapesOf(const mark::Text& text, const mark::Text::Piece& piece) {
    QPainterPath path;
    path.addText(0, 0, drawingFont(piece.bold), qs(piece.text));
    return areaOf(path, 4, text.size / referenceFontSize, {piece.box.left(), text.anchor.y()}, piece.colour);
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

std::vector<Mark> withFormulasSet(const mark::Text& text) {
    if (std::ranges::none_of(text.terms,
                             [](const Prose::Term& marked) { return marked.formula.has_value(); })) {
        return {text};
    }
    std::vector<Mark> marks;
    for (const mark::Text::Piece& piece : text.pieces()) {
        const auto set =
            piece.term != nullptr && piece.term->formula ? typeset(*piece.term->formula) : nullptr;
        QPointF at(piece.box.left(), text.anchor.y());
        if (!set || !set->failure.empty()) {
            // SVG would drop a space at the start.
            at.rx() += piece.text.starts_with(' ') ? textWidth(" ", text.size, piece.bold) : 0;
            marks.emplace_back(mark::Text{at, std::string(trimmed(piece.text)), text.size, piece.colour,
                                          mark::Text::Align::Left, piece.bold});
            continue;
        }
        const double em = formulaScale * text.size;
        for (const SetFormula::Piece& part : set->pieces) {
            for (const SetFormula::Ink& ink : part.inks) {
                marks.emplace_back(
                    areaOf(ink.placed(), 128, em, at, ink.colour.isValid() ? ink.colour : text.colour));
            }
            at.rx() += part.width * em;
        }
    }
    return marks;
}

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
