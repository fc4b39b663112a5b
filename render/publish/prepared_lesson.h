#pragma once

#include "render/publish/laid_out.h"
#include "render/teaching/course/places.h"

namespace ghostwalk {

/// A lesson's tasks, posed and laid out. That takes time, so it is done off the GUI thread.
struct PreparedLesson {
    LessonTasks tasks;
    TaskLayouts layouts;

    static PreparedLesson of(const Course& course, int lesson, const Monitor& monitor);
    static PreparedLesson of(LessonTasks tasks, const Monitor& monitor);
};

} // namespace ghostwalk
