#pragma once

#include "app/session/course_progress.h"
#include "app/widgets/parts.h"

#include <QScrollArea>

namespace ghostwalk {

/// One lesson of the course: its text, its question, and the way to the next.
class LessonPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit LessonPanel(CourseProgress& progress);
    void setLesson(int lesson);
    /// Scrolls to the question, and gives the keyboard to its answers.
    void showQuestion();

Q_SIGNALS:
    void lessonRequested(int lesson);
    void closeRequested();
    /// As written in the lesson.
    void linkFollowed(const QString& link);

private:
    QLabel* makeProse(const std::string& html);
    void addQuestion(QVBoxLayout& column);
    [[nodiscard]] std::vector<Choice> ways();
    void showCount();

    CourseProgress& progress_;
    /// Kept, since another course may be opened while this lesson still shows.
    std::shared_ptr<const Course> course_;
    int lesson_ = 0;
    QLabel* count_ = nullptr;
};

} // namespace ghostwalk
