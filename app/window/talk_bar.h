#pragma once

#include "app/session/talking.h"

#include <QWidget>

class QLabel;

namespace ghostwalk {

class RichText;

/// The line above a slide: what it is about, its number, and the way back to it.
class TalkBar : public QWidget {
public:
    TalkBar(const Talking& talking, const Session& session);

    /// The digits of a jump so far.
    void setTyped(QString digits);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void reflect();

    const Talking& talking_;
    const Session& session_;
    RichText* title_;
    QLabel* place_;
    std::string heading_;
    QString typed_;
};

/// As in "Altered: ghosts are off · "; or empty.
QString alterationsInWords(const Session& session);

} // namespace ghostwalk
