#pragma once

#include "app/window/course_commands.h"
#include "app/window/presenter_view.h"

class QKeyEvent;

namespace ghostwalk {

class InkLayer;

/// Gives a talk: its keys, its tools and its screens. Also adds the view on show to a talk's file.
class TalkCommands : public QObject {
    Q_OBJECT

public:
    /// The window must have its central widget.
    TalkCommands(QMainWindow& window, const Actions& actions, Session& session, Talking& talking,
                 Modes& modes, CourseCommands& courses, NoticeBar& notices);

    /// What the clicker's two buttons do; `direction` is +1 or −1.
    void press(int direction);
    void escape();
    /// The digits and the Enter of a jump, and the space bar. False for any other key.
    bool takeKey(const QKeyEvent& event);

    /// Null unless it is open.
    [[nodiscard]] PresenterView* presenterView() const { return view_.get(); }

Q_SIGNALS:
    void typed(const QString& digits);

private:
    void followModes();
    void followSlide();
    void type(const QString& digits);
    void useTools();
    void arrangeScreens();
    void addToTalk(bool asksForFile);

    QMainWindow& window_;
    const Actions& actions_;
    Session& session_;
    Talking& talking_;
    Modes& modes_;
    CourseCommands& courses_;
    NoticeBar& notices_;
    InkLayer* ink_;
    /// Whose slides the ink and the clock belong to.
    std::shared_ptr<const Course> inked_;
    QElapsedTimer elapsed_;
    std::unique_ptr<PresenterView> view_;
    bool isBlank_ = false;
    /// With two screens, whether the room has the primary one. With one, whether the presenter's view is up.
    bool isSwapped_ = false;
    QString digits_;
    QString talkPath_;
};

} // namespace ghostwalk
