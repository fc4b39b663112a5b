#pragma once

#include "app/session/study.h"
#include "app/widgets/parts.h"

#include <QPointer>
#include <QScrollArea>
#include <QTimer>

namespace ghostwalk {

class RichText;
class TaskCard;

/// The lesson so far, the task in hand, and the way to the next lesson, which never scrolls away.
class LessonPanel : public QWidget {
    Q_OBJECT

public:
    explicit LessonPanel(Study& study);

    struct Look {
        /// Of the column of words, in pixels.
        int width = 0;
        /// Whether the run has taken the place of the task's picture.
        bool awayFromTask = false;
        bool operator==(const Look&) const = default;
    };
    void setLook(const Look& look);
    /// False if the task's picture should have it.
    bool takeKeyboard();
    /// Checks the answer, or goes on.
    void pressMainButton();
    /// To the next lesson, or out of the course.
    void goForwards();

Q_SIGNALS:
    void lessonRequested(int lesson);
    void closeRequested();
    void taskRequested();
    /// As written in the lesson.
    void linkFollowed(const QString& link);
    /// Relative to the folder of the lessons.
    void fileFollowed(const QString& path);
    void pointed(const std::optional<ghostwalk::Prose::Term>& term);

private:
    void rebuild();
    RichText* makeText();
    /// Not on the second half of a double press.
    Choice pressing(const std::string& label, const std::function<void()>& act);
    Choice retrying(int part, bool withNumber);
    void addSolved(QBoxLayout& column, int part);
    QWidget* makeOutcome(int part);
    QWidget* makeEnding();
    void showWays();
    void scrollToTask(bool fromItsText);
    void scrollToHeading(int line);

    Study& study_;
    Look look_;
    QScrollArea* scroller_;
    ChoiceRow* ways_;
    QToolButton* forwards_;
    QPointer<QWidget> current_;
    QPointer<TaskCard> card_;
    /// The line of one in the lesson that is being opened, or 0.
    int wantedHeading_ = 0;
    std::optional<int> keptScroll_;
    /// Scrolls once the text has been set, however often that was.
    QTimer settling_;
};

} // namespace ghostwalk
