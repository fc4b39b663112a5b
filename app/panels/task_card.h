#pragma once

#include "app/session/study.h"
#include "app/widgets/parts.h"

#include <QFrame>

namespace ghostwalk {

class RichText;

/// The task in hand: what it asks, the controls, the verdict, and what can be done next. It is made anew
/// whenever the study moves.
class TaskCard : public QFrame {
    Q_OBJECT

public:
    /// `makeText` gives a label whose links are connected. A room that is asked sees no buttons.
    TaskCard(Study& study, const std::function<RichText*()>& makeText, int maxWidth, bool forAudience);

    /// Gives the keyboard to the controls or the main button. False if the picture should have it.
    bool takeKeyboard();
    /// The first is the main one.
    void press(int button);

private:
    void refresh();
    void showRemark();

    Study& study_;
    bool forAudience_;
    QLabel* caption_;
    QWidget* controls_;
    RichText* progress_;
    RichText* remark_;
    QLabel* standing_;
    std::vector<QToolButton*> buttons_;
};

} // namespace ghostwalk
