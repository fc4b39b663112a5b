// The half of Canvas that turns mouse and keys into gestures.

#include "app/widgets/appearance.h"
#include "app/widgets/canvas.h"
#include "engine/base/containers.h"

#include <QAccessible>
#include <QApplication>
#include <QMouseEvent>
#include <QToolTip>

namespace ghostwalk {

// A client may present a new scene at any call, so it is always handed copies.

const FrameEdge* Canvas::edgeUnder(QPointF pixel) const {
    constexpr double reachInPixels = 8;
    return frame_.edgeAt(camera_.toWorld(pixel), reachInPixels / camera_.scale());
}

bool Canvas::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip && client_ != nullptr) {
        const auto* const help = static_cast<QHelpEvent*>(event);
        showDetails(help->pos(), help->globalPos());
        return true;
    }
    if (event->type() == QEvent::FocusIn) {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        reachedByTab_ = reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason;
    }
    return QWidget::event(event);
}

void Canvas::showDetails(QPoint pixel, QPoint global) {
    std::string details;
    if (const FrameNode* const node = frame_.nodeAt(camera_.toWorld(pixel))) {
        details = client_->describe(node->source);
    } else if (const FrameEdge* const edge = edgeUnder(pixel)) {
        details = (edge->count > 1 ? std::to_string(edge->count) + " parallel edges. The first is " : "") +
                  client_->describe(edge->source);
    }
    QToolTip::showText(global, plainTooltip(qs(details)), this, QRect(pixel - QPoint(8, 8), QSize(16, 16)));
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::RightButton || client_ == nullptr) {
        return;
    }
    const FrameNode* const node = frame_.nodeAt(camera_.toWorld(event->localPos()));
    grabbed_ = node != nullptr ? std::optional(node->source) : std::nullopt;
    gesture_ = event->button() == Qt::LeftButton ? Gesture::Pressed : Gesture::Panning;
    trail_ = QPolygonF() << event->localPos();
    cursor_.reset();
}

Canvas::Gesture Canvas::gestureFor(const QMouseEvent& event) const {
    if (length(event.localPos() - trail_.front()) < QApplication::startDragDistance() / 2.0) {
        return Gesture::Pressed;
    }
    if (event.modifiers().testFlag(Qt::ShiftModifier)) {
        return Gesture::Lasso;
    }
    if (!grabbed_) {
        return Gesture::Panning;
    }
    return client_->drawsEdges() ? Gesture::Drawing : Gesture::Dragging;
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    const QPointF pixel = event->localPos();
    if (gesture_ == Gesture::None) {
        const FrameNode* const node = frame_.nodeAt(camera_.toWorld(pixel));
        const FrameEdge* const edge = node == nullptr ? edgeUnder(pixel) : nullptr;
        setCursor(node != nullptr || edge != nullptr ? Qt::PointingHandCursor : Qt::ArrowCursor);
        Q_EMIT pointed({node != nullptr ? node->source.members : VertexSet(),
                        edge != nullptr ? std::vector{edge->source.key} : std::vector<EdgeKey>()});
        return;
    }
    gesture_ = gesture_ == Gesture::Pressed ? gestureFor(*event) : gesture_;
    if (gesture_ == Gesture::Pressed) {
        return;
    }
    const QPointF moved = pixel - trail_.back();
    trail_ << pixel;
    if (gesture_ == Gesture::Panning) {
        camera_.pan(moved);
        cameraMoved();
    } else if (gesture_ == Gesture::Dragging) {
        // If the run has changed under the pointer, the node may be gone.
        const SceneNode node = grabbed_.value();
        if (std::ranges::any_of(frame_.nodes,
                                [&](const FrameNode& shown) { return shown.source.place == node.place; })) {
            client_->nodeDragged(node, moved / camera_.scale());
        }
    }
    update();
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    const QPointF world = camera_.toWorld(event->localPos());
    switch (std::exchange(gesture_, Gesture::None)) {
    case Gesture::Pressed: click(event->localPos()); break;
    case Gesture::Dragging: client_->dragEnded(); break;
    case Gesture::Lasso: finishLasso(); break;
    case Gesture::Drawing: {
        const FrameNode* const end = frame_.nodeAt(world);
        const SceneNode target = end != nullptr ? end->source : SceneNode();
        client_->lineDrawn(grabbed_.value(), end != nullptr ? &target : nullptr, world);
        break;
    }
    default: break;
    }
    update();
}

void Canvas::click(QPointF pixel) {
    if (const FrameNode* const node = frame_.nodeAt(camera_.toWorld(pixel))) {
        client_->nodeClicked(SceneNode(node->source));
    } else if (const FrameEdge* const edge = edgeUnder(pixel)) {
        client_->edgeClicked(SceneEdge(edge->source));
    } else {
        client_->backgroundClicked(camera_.toWorld(pixel));
    }
}

void Canvas::finishLasso() {
    VertexSet caught;
    for (const FrameNode& node : frame_.nodes) {
        if (trail_.containsPoint(camera_.toScreen(node.box.center()), Qt::WindingFill)) {
            append(caught, node.source.members);
        }
    }
    sortUnique(caught);
    client_->lassoed(caught);
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (client_ == nullptr || event->button() != Qt::LeftButton) {
        return;
    }
    if (const FrameNode* const node = frame_.nodeAt(camera_.toWorld(event->localPos()))) {
        client_->nodeOpened(SceneNode(node->source), camera_.toScreen(node->box.center()).toPoint());
    } else if (const FrameEdge* const edge = edgeUnder(event->localPos())) {
        client_->edgeOpened(SceneEdge(edge->source), event->pos());
    }
}

void Canvas::contextMenuEvent(QContextMenuEvent* event) {
    if (client_ == nullptr) {
        return;
    }
    if (const FrameNode* const node = frame_.nodeAt(camera_.toWorld(event->pos()));
        node != nullptr && event->reason() == QContextMenuEvent::Mouse) {
        client_->lassoed(VertexSet(node->source.members));
    } else if (const FrameEdge* const edge = edgeUnder(event->pos());
               edge != nullptr && event->reason() == QContextMenuEvent::Mouse) {
        const SceneEdge source = edge->source;
        client_->lassoed({});
        client_->edgeClicked(source);
    }
    client_->menuRequested(event->globalPos());
}

void Canvas::wheelEvent(QWheelEvent* event) {
    camera_.zoom(std::pow(1.0015, event->angleDelta().y()), event->position());
    cameraMoved();
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    const int count = sizeOf(frame_.nodes);
    const int across =
        static_cast<int>(event->key() == Qt::Key_Right) - static_cast<int>(event->key() == Qt::Key_Left);
    const int down =
        static_cast<int>(event->key() == Qt::Key_Down) - static_cast<int>(event->key() == Qt::Key_Up);
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->modifiers().testFlag(Qt::ControlModifier) && (across != 0 || down != 0)) {
        camera_.pan(-60 * QPointF(across, down));
        cameraMoved();
    } else if (down != 0 && count > 0 && client_ != nullptr) {
        cursor_ = cursor_ ? (*cursor_ + down + count) % count : 0;
        const FrameNode& node = frame_.nodes[*cursor_];
        if (!camera_.visible().contains(node.box)) {
            camera_.pan(QRectF(rect()).center() - camera_.toScreen(node.box.center()));
            cameraMoved();
        }
        QAccessibleEvent reached(this, QAccessible::Focus);
        reached.setChild(*cursor_);
        QAccessible::updateAccessibility(&reached);
    } else if (enter && cursor_ && !event->modifiers().testFlag(Qt::ControlModifier)) {
        client_->nodeClicked(SceneNode(frame_.nodes[*cursor_].source));
    } else {
        QWidget::keyPressEvent(event);
    }
    update();
}

} // namespace ghostwalk
