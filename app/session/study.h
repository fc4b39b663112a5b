#pragma once

#include "app/session/course_progress.h"
#include "render/publish/staging.h"
#include "render/teaching/course/sitting.h"

#include <QObject>

namespace ghostwalk {

/// A lesson's tasks, posed and laid out. That takes time, so it is done off the GUI thread.
struct PreparedLesson {
    LessonTasks tasks;
    TaskLayouts layouts;

    static PreparedLesson of(const Course& course, int lesson, const Monitor& monitor);
};

/// The student's work on the course. It announces each change, and hands out the ticks.
class Study : public QObject {
    Q_OBJECT

public:
    /// A lesson that was left halfway goes on from there.
    void begin(std::shared_ptr<const Course> course, int lesson, PreparedLesson prepared);

    [[nodiscard]] const CourseProgress& progress() const { return progress_; }
    /// These need a lesson to have begun.
    [[nodiscard]] int number() const { return number_; }
    [[nodiscard]] const Lesson& lesson() const { return progress_.lessons().at(number_); }
    [[nodiscard]] const Sitting& sitting() const { return sittings_.at(number_); }
    [[nodiscard]] const Layout& layout() { return prepared_.layouts.of(sitting().picture().value().plan); }
    /// Whether the lesson's run is out of sight, unless a link asks for it.
    [[nodiscard]] bool hidesRun() const { return sitting().picture() || !lesson().graph; }

    void enter(Answer answer);
    void check();
    void hint();
    void reveal();
    void goOn();
    void retry(int part);
    void startAgain();
    /// A lesson without a task is done once it has been left forwards.
    void readToTheEnd();

Q_SIGNALS:
    /// Another lesson, part or stage is in hand. `changed` follows.
    void moved();
    void changed();

private:
    void act(const std::function<void(Sitting&)>& change);
    void announceMove();

    CourseProgress progress_;
    int number_ = 0;
    PreparedLesson prepared_;
    std::map<int, Sitting> sittings_;
};

} // namespace ghostwalk
