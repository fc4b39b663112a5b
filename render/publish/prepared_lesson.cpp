#include "render/publish/prepared_lesson.h"

#include "render/drawing/formulas/typesetting.h"

namespace ghostwalk {

PreparedLesson PreparedLesson::of(LessonTasks tasks, const Monitor& monitor) {
    PreparedLesson prepared{std::move(tasks), {}};
    for (const auto& variants : prepared.tasks) {
        for (const auto& task : variants) {
            if (task->picture) {
                prepared.layouts.of(task->picture(task->start).plan, monitor);
            }
        }
    }
    return prepared;
}

PreparedLesson PreparedLesson::of(const Course& course, int lesson, const Monitor& monitor) {
    // So that the window does not wait for KaTeX.
    for (const auto& [formula, line] : course.formulas) {
        if (course.lessonAt(line) == lesson) {
            monitor.report("Setting the formulas");
            typeset(formula);
        }
    }
    return of(LessonRuns(course, monitor).tasksOf(course.lessons.at(lesson)), monitor);
}

} // namespace ghostwalk
