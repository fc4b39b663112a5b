#pragma once

#include "app/session/course_progress.h"
#include "app/session/history.h"
#include "app/session/story_stack.h"
#include "render/publish/prepared_lesson.h"
#include "render/teaching/course/sitting.h"

#include <QElapsedTimer>
#include <QObject>

namespace ghostwalk {

/// The student's work on the course. It stores each change, and announces it.
class Study : public QObject {
    Q_OBJECT

public:
    void begin(std::shared_ptr<const Course> course, int lesson, PreparedLesson prepared);
    /// The same lesson, from a file that has changed. Whatever is on show stays so.
    void reread(std::shared_ptr<const Course> course, int lesson, PreparedLesson prepared);
    /// For a room: as Sitting::stage, afresh, and with nothing stored.
    void stage(std::shared_ptr<const Course> course, int lesson, PreparedLesson prepared, int part,
               int answersShown);
    /// Only while that is being announced.
    [[nodiscard]] bool isRereading() const { return isRereading_; }

    [[nodiscard]] const CourseProgress& progress() const { return progress_; }
    /// These need a lesson to have begun.
    [[nodiscard]] int number() const { return number_; }
    [[nodiscard]] const Lesson& lesson() const { return progress_.lessons().at(number_); }
    [[nodiscard]] const Sitting& sitting() const { return sitting_.value(); }
    [[nodiscard]] const Layout& layout() { return prepared_.layouts.of(sitting().picture()->plan); }
    /// Whether the lesson's run is out of sight, unless a link asks for it.
    [[nodiscard]] bool hidesRun() const { return !sitting_ || !sitting_->showsRun(); }
    /// For exporting. `any` is a run, which need not be the task's.
    [[nodiscard]] Playback asStory(std::shared_ptr<const Run> any);

    void enter(Answer answer);
    void take(Sitting::Way way);
    void retry(int part);
    void restart();
    /// A lesson without a task is done once it has been left forwards.
    void readToTheEnd();
    /// Of the course in use.
    void forget();

    /// For each press of a button of the lesson. False for the second of a double press, which must not reach
    /// the button that has just taken the first one's place.
    bool acceptsPress();
    void press(Sitting::Way way);

    /// Of the answers that were entered at the stage in hand.
    [[nodiscard]] const History<Answer>& history() const { return history_; }
    void undo();
    void redo();

Q_SIGNALS:
    /// Another lesson, part or stage is in hand. `changed` follows.
    void moved();
    /// The student must see the task now, whatever a link has opened. `changed` follows.
    void taskWanted();
    void changed();
    /// Said once.
    void notStored();

private:
    enum class Change { MayMove, Moves };
    void act(Change change, const std::function<void(Sitting&)>& work);
    void store();

    CourseProgress progress_;
    int number_ = 0;
    PreparedLesson prepared_;
    std::optional<Sitting> sitting_;
    History<Answer> history_{200};
    QElapsedTimer sincePress_;
    bool hasWarned_ = false;
    bool isRereading_ = false;
};

} // namespace ghostwalk
