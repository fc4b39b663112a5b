#pragma once

#include "app/session/talking.h"

#include <QElapsedTimer>
#include <QPointer>
#include <QTimer>
#include <QWidget>

class QLabel;

namespace ghostwalk {

class SlideWords;

/// The presenter's own window: the room's screen, the next slide, the notes and a clock. The mouse and the
/// keys act on the room's screen.
class PresenterView : public QWidget {
public:
    PresenterView(QWidget& room, const Talking& talking, const QElapsedTimer& elapsed);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void showSlide();
    void showNext();
    void showRoom();
    void showClock();
    void passOn(const QMouseEvent& event);

    QWidget& room_;
    const Talking& talking_;
    const QElapsedTimer& elapsed_;
    QLabel* mirror_;
    QLabel* next_;
    QLabel* clock_;
    SlideWords* notes_;
    /// What a press went to, until it is released.
    QPointer<QWidget> pressed_;
    /// Both wait a moment, so that the room sees its slide first.
    QTimer mirroring_;
    QTimer previewing_;
    QTimer ticking_;
};

} // namespace ghostwalk
