#pragma once

#include "app/session/talking.h"

#include <QPointer>
#include <QScrollArea>

namespace ghostwalk {

class SlideWords;
class TaskCard;

/// What stands on a slide alone or beside its picture: its words, or the task that is put to the room.
class SlidePanel : public QWidget {
public:
    explicit SlidePanel(Talking& talking);

    /// `size` is 1 for the usual.
    void present(double size);

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { fitCard(); }

private:
    void makeCard();
    void fitCard();

    Talking& talking_;
    double size_ = 1;
    SlideWords* words_;
    QScrollArea* scroller_;
    QPointer<TaskCard> card_;
    int cardPixels_ = 0;
    std::pair<QSize, int> fittedTo_;
};

} // namespace ghostwalk
