#include "app/session/study.h"

namespace ghostwalk {

PreparedLesson PreparedLesson::of(const Course& course, int lesson, const Monitor& monitor) {
    PreparedLesson prepared{LessonRuns(course, monitor).tasksOf(course.lessons.at(lesson)), {}};
    for (const auto& variants : prepared.tasks) {
        for (const auto& task : variants) {
            if (task->picture) {
                prepared.layouts.of(task->picture(task->start).plan, monitor);
            }
        }
    }
    return prepared;
}

void Study::begin(std::shared_ptr<const Course> course, int lesson, PreparedLesson prepared) {
    std::erase_if(sittings_, [&](const auto& entry) {
        return course != progress_.course() || (entry.first == lesson && entry.second.task() == nullptr);
    });
    progress_.setCourse(std::move(course));
    number_ = lesson;
    prepared_ = std::move(prepared);
    sittings_.try_emplace(lesson, prepared_.tasks);
    announceMove();
}

void Study::act(const std::function<void(Sitting&)>& change) {
    const Task* const before = sitting().task();
    change(sittings_.at(number_));
    if (sitting().earnsTick()) {
        progress_.markDone(number_);
    }
    if (sitting().task() != before) {
        Q_EMIT moved();
    }
    Q_EMIT changed();
}

void Study::announceMove() {
    Q_EMIT moved();
    Q_EMIT changed();
}

void Study::enter(Answer answer) {
    act([&](Sitting& sitting) { sitting.enter(std::move(answer)); });
}

void Study::check() {
    act(&Sitting::check);
}

void Study::hint() {
    act(&Sitting::hint);
}

void Study::reveal() {
    act(&Sitting::reveal);
}

void Study::goOn() {
    sittings_.at(number_).goOn();
    announceMove();
}

void Study::retry(int part) {
    sittings_.at(number_).retry(part);
    announceMove();
}

void Study::startAgain() {
    sittings_.insert_or_assign(number_, Sitting(prepared_.tasks));
    announceMove();
}

void Study::readToTheEnd() {
    if (lesson().taskCount() == 0) {
        progress_.markDone(number_);
    }
}

} // namespace ghostwalk
