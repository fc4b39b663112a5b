#include "app/widgets/ink_layer.h"

#include "app/widgets/appearance.h"
#include "engine/base/containers.h"

#include <QMouseEvent>
#include <QPainter>

namespace ghostwalk {

InkLayer::InkLayer(QWidget& slide) : QWidget(&slide) {
    setAccessibleName("Ink");
    setAttribute(Qt::WA_NoSystemBackground);
    setMouseTracking(true);
    slide.installEventFilter(this);
    reflect();
    hide();
}

void InkLayer::setTool(Tool tool) {
    tool_ = tool;
    dot_.reset();
    reflect();
}

void InkLayer::setBlank(bool blank) {
    isBlank_ = blank;
    reflect();
}

void InkLayer::turnTo(int slide) {
    slide_ = slide;
    reflect();
}

void InkLayer::erase() {
    ink_.erase(slide_);
    update();
}

int InkLayer::strokeCount() const {
    return ink_.contains(slide_) ? sizeOf(ink_.at(slide_)) : 0;
}

void InkLayer::reflect() {
    setAttribute(Qt::WA_TransparentForMouseEvents, tool_ == Tool::None && !isBlank_);
    setCursor(tool_ == Tool::Pen && !isBlank_ ? Qt::CrossCursor : Qt::BlankCursor);
    setGeometry(parentWidget()->rect());
    raise();
    update();
}

bool InkLayer::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        reflect();
    }
    return false;
}

void InkLayer::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (isBlank_) {
        painter.fillRect(rect(), Qt::black);
        return;
    }
    const double breadth = height() / 170.0;
    QColor colour = currentTheme().alert;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colour, breadth, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    for (const QPolygonF& stroke : ink_[slide_]) {
        stroke.size() == 1 ? painter.drawPoints(toPixels().map(stroke))
                           : painter.drawPolyline(toPixels().map(stroke));
    }
    if (dot_) {
        painter.setBrush(colour);
        colour.setAlpha(70);
        painter.setPen(QPen(colour, 3 * breadth));
        painter.drawEllipse(*dot_, 2.2 * breadth, 2.2 * breadth);
    }
}

void InkLayer::mousePressEvent(QMouseEvent* event) {
    if (tool_ == Tool::Pen && !isBlank_) {
        ink_[slide_].emplace_back();
    }
    mouseMoveEvent(event);
}

void InkLayer::mouseMoveEvent(QMouseEvent* event) {
    if (tool_ == Tool::Pointer) {
        dot_ = event->localPos();
    } else if (tool_ == Tool::Pen && !isBlank_ && event->buttons() != Qt::NoButton && strokeCount() > 0) {
        ink_[slide_].back() << toPixels().inverted().map(event->localPos());
    } else {
        return;
    }
    update();
}

void InkLayer::leaveEvent(QEvent* /*event*/) {
    dot_.reset();
    update();
}

} // namespace ghostwalk
