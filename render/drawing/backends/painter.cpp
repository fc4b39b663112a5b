#include "render/drawing/backends/painter.h"

#include "render/drawing/geometry/lettering.h"

#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>

namespace ghostwalk {

namespace {

QPen penFor(const std::optional<Stroke>& stroke) {
    if (!stroke) {
        return {Qt::NoPen};
    }
    QPen pen(stroke->colour, stroke->width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    if (stroke->gap > 0) {
        pen.setDashPattern({stroke->dash / stroke->width, stroke->gap / stroke->width});
    }
    return pen;
}

class MarkPainter {
public:
    explicit MarkPainter(QPainter& painter) : painter_(painter) {}

    void operator()(const mark::Line& line) const {
        const Curve& curve = line.curve;
        QPainterPath path(curve.from);
        if (curve.control == (curve.from + curve.to) / 2) {
            path.lineTo(curve.to);
        } else {
            path.quadTo(curve.control, curve.to);
        }
        painter_.strokePath(path, penFor(line.stroke));
    }

    void operator()(const mark::Box& box) const {
        painter_.setPen(penFor(box.stroke));
        painter_.setBrush(box.fill ? QBrush(*box.fill) : QBrush());
        painter_.drawRoundedRect(box.rect, box.radius, box.radius);
    }

    void operator()(const mark::Area& area) const {
        QPainterPath path;
        path.setFillRule(Qt::WindingFill);
        for (const QPolygonF& polygon : area.polygons) {
            path.addPolygon(polygon);
            path.closeSubpath();
        }
        painter_.setPen(penFor(area.stroke));
        painter_.setBrush(area.fill);
        painter_.drawPath(path);
    }

    void operator()(const mark::Text& text) const {
        const QTransform former = painter_.transform();
        for (const mark::Text::Piece& piece : text.pieces()) {
            painter_.translate(piece.box.left(), text.anchor.y());
            painter_.scale(text.size / referenceFontSize, text.size / referenceFontSize);
            QFont font = piece.bold ? bold_ : regular_;
            // Inter has other forms of its signs for use among digits, and Qt cannot tell a PDF what those
            // mean.
            if (painter_.paintEngine()->type() == QPaintEngine::Pdf && !piece.text.empty()) {
                font.setStyleStrategy(
                    static_cast<QFont::StyleStrategy>(font.styleStrategy() | QFont::PreferNoShaping));
                painter_.scale(textWidth(piece.text, referenceFontSize, piece.bold) /
                                   std::max(QFontMetricsF(font).horizontalAdvance(qs(piece.text)), 1.0),
                               1);
            }
            painter_.setFont(font);
            painter_.setPen(piece.colour);
            painter_.drawText(QPointF(), qs(piece.text));
            painter_.setTransform(former);
        }
    }

private:
    QPainter& painter_;
    QFont regular_ = drawingFont(false);
    QFont bold_ = drawingFont(true);
};

} // namespace

void paint(QPainter& painter, const Picture& picture) {
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    const MarkPainter paintMark(painter);
    for (const Figure& figure : picture) {
        painter.setOpacity(figure.opacity);
        for (const Mark& mark : figure.marks) {
            std::visit(paintMark, mark);
        }
    }
    painter.restore();
}

void paint(QPainter& painter, const Layer& layer) {
    painter.save();
    if (layer.clip) {
        painter.setClipRect(*layer.clip);
    }
    painter.translate(layer.shift);
    painter.scale(layer.scale, layer.scale);
    paint(painter, layer.picture);
    painter.restore();
}

void paint(QPainter& painter, const Page& page) {
    const double scale = painter.device()->width() / page.size.width();
    painter.fillRect(0, 0, painter.device()->width(), painter.device()->height(), page.paper);
    for (const Layer& layer : page.layers) {
        painter.save();
        painter.scale(scale, scale);
        paint(painter, layer);
        painter.restore();
    }
}

QImage toImage(const Page& page, int width) {
    QImage image(width, qRound(width * page.size.height() / page.size.width()),
                 page.paper.alpha() == 0 ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    paint(painter, page);
    return image;
}

} // namespace ghostwalk
