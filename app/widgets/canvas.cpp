#include "app/widgets/canvas.h"

#include "app/widgets/appearance.h"
#include "app/widgets/canvas_accessibility.h"
#include "engine/base/containers.h"
#include "render/drawing/backends/painter.h"
#include "render/drawing/picture/drawing.h"

#include <QAccessible>
#include <QPainter>

namespace ghostwalk {

namespace {
constexpr int animationMilliseconds = 260;
constexpr int mostNodesAnimated = 120;
} // namespace

Canvas::Canvas() {
    // First, since Qt keeps whichever interface it made for the first event.
    installCanvasAccessibility();
    setAccessibleName("Graph");
    setWhatsThis(
        "Up and Down move between the vertices, and Enter selects one. Ctrl with the arrow keys pans.");
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setMinimumSize(240, 160);
    animation_.setStartValue(0.0);
    animation_.setEndValue(1.0);
    animation_.setDuration(animationMilliseconds);
    animation_.setEasingCurve(QEasingCurve::InOutCubic);
    connect(&animation_, &QVariantAnimation::valueChanged, this, qOverload<>(&QWidget::update));
    connect(&animation_, &QVariantAnimation::finished, this, qOverload<>(&QWidget::update));
}

void Canvas::present(Scene scene, const Layout& layout, bool animate) {
    const bool hurried = sinceScene_.isValid() && sinceScene_.elapsed() < animationMilliseconds;
    sinceScene_.start();
    animation_.stop();
    scene_ = std::move(scene);
    layout_ = layout;
    camera_.setLeastDetailedScale(layout.leastDetailedScale());
    leaving_ = std::exchange(frame_, compose(scene_, layout_, zoom()));
    if (cursor_ && frame_.nodes.size() != leaving_.nodes.size()) {
        // It stays with its vertex, also into a contracted one.
        const VertexSet& members = leaving_.nodes.at(*cursor_).source.members;
        const auto heir = std::ranges::find_if(frame_.nodes, [&](const FrameNode& node) {
            return !intersectionOf(node.source.members, members).empty();
        });
        cursor_ = heir == frame_.nodes.end() ? std::nullopt
                                             : std::optional(static_cast<int>(heir - frame_.nodes.begin()));
    }
    if (animate && !hurried && isVisible() &&
        std::max(sizeOf(frame_.nodes), sizeOf(leaving_.nodes)) <= mostNodesAnimated) {
        animation_.start();
    }
    update();
    Q_EMIT legendChanged();
    QAccessibleEvent reordered(this, QAccessible::ObjectReorder);
    QAccessible::updateAccessibility(&reordered);
}

void Canvas::fit(const QRectF& bounds) {
    camera_.fit(bounds.isNull() ? layout_.boundsFor(scene_, size()) : bounds, layout_.bounds());
    cameraMoved();
}

void Canvas::setCamera(const Camera& camera) {
    camera_ = camera;
    camera_.setViewport(size());
    cameraMoved();
}

void Canvas::zoom(double factor) {
    camera_.zoom(factor, QRectF(rect()).center());
    cameraMoved();
}

void Canvas::followFocus() {
    const QTransform before = camera_.transform();
    camera_.follow(frame_.focusBounds());
    if (camera_.transform() != before) {
        cameraMoved();
    }
}

/// A proof's close-up keeps its words in sight, until the user moves it.
Zoom Canvas::zoom() const {
    const bool isCloseUp =
        scene_.board && camera_.isFitted() && !camera_.visible().contains(layout_.wholeFor(scene_));
    return {camera_.scale(), wordSize_, isCloseUp ? camera_.visible() : QRectF()};
}

void Canvas::cameraMoved() {
    if (zoom().detail(layout_) != frame_ || zoom().visible != frame_.closeUp) {
        const bool lackedNames = frame_.lacksNames();
        const bool wasOverview = frame_.overviewPixel.has_value();
        animation_.stop();
        frame_ = compose(scene_, layout_, zoom());
        if (lackedNames != frame_.lacksNames() || wasOverview != frame_.overviewPixel.has_value()) {
            Q_EMIT detailChanged();
        }
    }
    update();
    Q_EMIT legendChanged();
}

void Canvas::setWordSize(double pixels) {
    wordSize_ = pixels;
    cameraMoved();
}

QString Canvas::describePart(int part) const {
    if (client_ == nullptr) {
        return {};
    }
    return qs(part < sizeOf(frame_.nodes)
                  ? client_->describe(frame_.nodes[part].source)
                  : client_->describe(frame_.edges[part - sizeOf(frame_.nodes)].source));
}

QRect Canvas::boxOfPart(int part) const {
    const QRectF box = part < sizeOf(frame_.nodes)
                           ? frame_.nodes[part].box
                           : boxAround(frame_.edges[part - sizeOf(frame_.nodes)].curve.at(0.5), {20, 20});
    return camera_.transform().mapRect(box).toAlignedRect();
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
    camera_.setViewport(size());
    // Whether a close-up is needed depends on the size.
    (scene_.board || !scene_.yardsticks.empty()) && camera_.isFitted() ? fit() : cameraMoved();
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), currentTheme().paper);
    painter.setTransform(camera_.transform());
    if (animation_.state() == QAbstractAnimation::Running) {
        paint(painter, draw(tween(leaving_, frame_, animation_.currentValue().toDouble()), currentTheme(),
                            camera_.visible()));
    } else {
        paint(painter, draw(frame_, currentTheme(), camera_.visible()));
    }
    painter.resetTransform();
    paintGesture(painter);
}

void Canvas::paintGesture(QPainter& painter) const {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(currentTheme().probe, 2, Qt::DashLine));
    if (gesture_ == Gesture::Lasso) {
        painter.drawPolygon(trail_);
    } else if (gesture_ == Gesture::Drawing) {
        painter.drawLine(trail_.front(), trail_.back());
    }
    if (hasFocus() && reachedByTab_) {
        painter.setPen(QPen(currentTheme().muted, 1));
        painter.drawRoundedRect(QRectF(rect()).adjusted(2.5, 2.5, -2.5, -2.5), 6, 6);
    }
    if (cursor_ && hasFocus()) {
        const QRectF ring = grown(camera_.transform().mapRect(frame_.nodes[*cursor_].box), 6);
        painter.setPen(QPen(currentTheme().frozen, 2, Qt::DotLine));
        painter.drawRoundedRect(ring, ring.height() / 2, ring.height() / 2);
    }
}

} // namespace ghostwalk
