#include "app/window/presenter_view.h"

#include "app/widgets/appearance.h"
#include "app/widgets/parts.h"
#include "app/widgets/slide_words.h"
#include "engine/base/containers.h"
#include "render/publish/talk/talk_pages.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QTime>

namespace ghostwalk {

namespace {

QLabel* makeScreen(const QString& name) {
    auto* const screen = new QLabel;
    screen->setAccessibleName(name);
    screen->setFrameShape(QFrame::Box);
    screen->setAlignment(Qt::AlignCenter);
    return screen;
}

} // namespace

PresenterView::PresenterView(QWidget& room, const Talking& talking, const QElapsedTimer& elapsed)
    : room_(room), talking_(talking), elapsed_(elapsed), mirror_(makeScreen("The room’s screen")),
      next_(makeScreen("The next slide")), clock_(makeLabel({}, LabelRole::Body)), notes_(new SlideWords) {
    setWindowTitle("Presenter’s view – Ghostwalk");
    setAccessibleName("Presenter’s view");
    setFocusPolicy(Qt::StrongFocus);
    addActions(room.actions());
    clock_->setAccessibleName("Clock");
    notes_->setAccessibleName("Notes");
    mirror_->setMouseTracking(true);
    mirror_->installEventFilter(this);
    room.installEventFilter(this);

    QLabel* const keys =
        makeLabel("T back to the slide · L pointer · I pen · E erase · B blank · a number and Enter jumps · "
                  "V swaps the screens, or closes this view",
                  LabelRole::Muted, true);
    auto* const left = makeColumn(nullptr, {mirror_, clock_, Slack(), keys}, {}, 8);
    auto* const right = makeColumn(nullptr,
                                   {makeLabel("NEXT", LabelRole::Caps), next_, Gap{6},
                                    makeLabel("NOTES", LabelRole::Caps), Slot(notes_, 1)},
                                   {}, 6);
    makeRow(this, {left, Slot(right, 1)}, {14, 14, 14, 14}, 16)->setSizeConstraint(QLayout::SetNoConstraint);

    for (QTimer* const timer : {&mirroring_, &previewing_}) {
        timer->setSingleShot(true);
        timer->setInterval(50);
    }
    connect(&mirroring_, &QTimer::timeout, this, &PresenterView::showRoom);
    connect(&previewing_, &QTimer::timeout, this, &PresenterView::showNext);
    connect(&ticking_, &QTimer::timeout, this, &PresenterView::showClock);
    connect(&talking, &Talking::changed, this, &PresenterView::showSlide);
    ticking_.start(500);
}

void PresenterView::showSlide() {
    notes_->present(talking_.slide().notes, {}, WordsAt::Below, 0.72);
    showClock();
    mirroring_.start();
    previewing_.start();
}

void PresenterView::showClock() {
    const qint64 seconds = elapsed_.elapsed() / 1000;
    clock_->setText(QString("Slide %1 of %2    ·    %3:%4 gone    ·    %5")
                        .arg(talking_.number() + 1)
                        .arg(talking_.count())
                        .arg(seconds / 60)
                        .arg(seconds % 60, 2, 10, QChar('0'))
                        .arg(QTime::currentTime().toString("HH:mm")));
}

void PresenterView::showNext() {
    next_->setFixedSize(slideSize.scaled(0.4 * width() - 44, 0.4 * height(), Qt::KeepAspectRatio).toSize());
    if (talking_.number() + 1 == talking_.count()) {
        next_->setText("This is the last slide.");
        return;
    }
    QImage image(next_->size() * devicePixelRatioF(), QImage::Format_RGB32);
    QPainter painter(&image);
    paintSlide(painter, talking_.talk(), talking_.number() + 1);
    painter.end();
    image.setDevicePixelRatio(devicePixelRatioF());
    next_->setPixmap(QPixmap::fromImage(image));
}

void PresenterView::showRoom() {
    mirror_->setFixedSize(
        QSizeF(room_.size()).scaled(0.6 * width(), 0.8 * height(), Qt::KeepAspectRatio).toSize());
    QPixmap shown = room_.grab().scaled(mirror_->size() * devicePixelRatioF(), Qt::IgnoreAspectRatio,
                                        Qt::SmoothTransformation);
    shown.setDevicePixelRatio(devicePixelRatioF());
    mirror_->setPixmap(shown);
}

void PresenterView::passOn(const QMouseEvent& event) {
    const QPointF inRoom = event.localPos() * room_.width() / mirror_->width();
    QWidget* const target = pressed_ != nullptr ? pressed_.data() : room_.childAt(inRoom.toPoint());
    pressed_ = event.buttons() == Qt::NoButton ? nullptr : target;
    if (target == nullptr) {
        return;
    }
    if (event.type() == QEvent::MouseButtonPress && (target->focusPolicy() & Qt::ClickFocus) != 0) {
        target->setFocus();
    }
    QMouseEvent passed(event.type(), inRoom - target->mapTo(&room_, {}), event.screenPos(), event.button(),
                       event.buttons(), event.modifiers());
    QCoreApplication::sendEvent(target, &passed);
}

bool PresenterView::eventFilter(QObject* watched, QEvent* event) {
    if (watched == mirror_ && includes(std::array{QEvent::MouseButtonPress, QEvent::MouseButtonRelease,
                                                  QEvent::MouseButtonDblClick, QEvent::MouseMove},
                                       event->type())) {
        passOn(*static_cast<QMouseEvent*>(event));
        return true;
    }
    if (watched == &room_ && event->type() == QEvent::UpdateRequest && !mirroring_.isActive()) {
        mirroring_.start();
    }
    return false;
}

void PresenterView::keyPressEvent(QKeyEvent* event) {
    QCoreApplication::sendEvent(room_.focusWidget() != nullptr ? room_.focusWidget() : &room_, event);
}

void PresenterView::resizeEvent(QResizeEvent* /*event*/) {
    clock_->setStyleSheet(QString("font-size: %1px").arg(std::max(width() / 48, 12)));
    showSlide();
}

} // namespace ghostwalk
