#include "app/session/study.h"

#include "render/teaching/course/task_story.h"

#include <QGuiApplication>
#include <QScopedValueRollback>
#include <QStyleHints>

namespace ghostwalk {

void Study::begin(std::shared_ptr<const Course> course, int lesson, PreparedLesson prepared) {
    sitting_.reset();
    if (course != progress_.course()) {
        progress_ = CourseProgress(std::move(course));
    }
    progress_.recall();
    number_ = lesson;
    prepared_ = std::move(prepared);
    sitting_.emplace(this->lesson(), prepared_.tasks, progress_.record());
    act(Change::Moves, [](const Sitting&) {});
}

void Study::reread(std::shared_ptr<const Course> course, int lesson, PreparedLesson prepared) {
    const QScopedValueRollback rereading(isRereading_, true);
    begin(std::move(course), lesson, std::move(prepared));
}

void Study::stage(std::shared_ptr<const Course> course, int lesson, PreparedLesson prepared, int part,
                  int answersShown) {
    sitting_.reset();
    progress_ = CourseProgress(std::move(course), CourseProgress::Keeping::Forgotten);
    number_ = lesson;
    prepared_ = std::move(prepared);
    sitting_.emplace(this->lesson(), prepared_.tasks, progress_.record());
    act(Change::Moves, [&](Sitting& now) { now.stage(part, answersShown); });
}

Playback Study::asStory(std::shared_ptr<const Run> any) {
    return {tellTask(lesson(), sitting(), std::move(any)), sitting().picture() ? layout() : Layout()};
}

void Study::store() {
    if (!progress_.store() && !std::exchange(hasWarned_, true)) {
        Q_EMIT notStored();
    }
}

void Study::act(Change change, const std::function<void(Sitting&)>& work) {
    const Task* const before = sitting().task();
    const std::shared_ptr<const Illustration> picture = sitting().picture();
    progress_.recall();
    work(sitting_.value());
    store();
    const bool hasMoved = change == Change::Moves || sitting().task() != before;
    if (hasMoved || !sitting().isAsking()) {
        history_.clear();
    }
    if (hasMoved) {
        Q_EMIT moved();
    }
    if (!isRereading_ && (hasMoved || sitting().picture() != picture)) {
        Q_EMIT taskWanted();
    }
    Q_EMIT changed();
}

void Study::enter(Answer answer) {
    sincePress_.invalidate();
    if (answer != sitting().answer()) {
        history_.record(sitting().answer(), "Answer");
    }
    act(Change::MayMove, [&](Sitting& now) { now.enter(std::move(answer)); });
}

void Study::undo() {
    act(Change::MayMove, [&](Sitting& now) { now.enter(history_.undo(now.answer())); });
}

void Study::redo() {
    act(Change::MayMove, [&](Sitting& now) { now.enter(history_.redo(now.answer())); });
}

void Study::take(Sitting::Way way) {
    using enum Sitting::Way;
    act(way == Skip || way == GoOn || way == Another ? Change::Moves : Change::MayMove,
        [&](Sitting& now) { now.take(way); });
}

bool Study::acceptsPress() {
    const int interval =
        std::min(Sitting::doublePressMilliseconds, QGuiApplication::styleHints()->mouseDoubleClickInterval());
    const bool accepted = !sincePress_.isValid() || sincePress_.elapsed() >= interval;
    if (accepted) {
        sincePress_.start();
    }
    return accepted;
}

void Study::press(Sitting::Way way) {
    if (acceptsPress()) {
        take(way);
        // From when the new buttons are there, which may be a while.
        sincePress_.start();
    }
}

void Study::retry(int part) {
    act(Change::Moves, [&](Sitting& now) { now.retry(part); });
}

void Study::restart() {
    act(Change::Moves, &Sitting::restart);
}

void Study::readToTheEnd() {
    if (lesson().taskCount() == 0) {
        progress_.recall();
        progress_.record().note(lesson(), 0, {Sitting::Outcome::Earned});
        store();
    }
}

void Study::forget() {
    progress_.recall();
    progress_.record().forget();
    store();
    if (sitting_) {
        begin(progress_.course(), number_, PreparedLesson(prepared_));
    }
}

} // namespace ghostwalk
