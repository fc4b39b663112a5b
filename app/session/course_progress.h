#pragma once

#include "render/teaching/course/course.h"

#include <QString>

namespace ghostwalk {

/// The course in use, and which of its lessons are done. That is remembered from one start to the next.
class CourseProgress {
public:
    [[nodiscard]] const std::shared_ptr<const Course>& course() const { return course_; }
    [[nodiscard]] const std::vector<Lesson>& lessons() const { return course_->lessons; }
    void setCourse(std::shared_ptr<const Course> course) { course_ = std::move(course); }

    [[nodiscard]] bool isDone(int lesson) const;
    void markDone(int lesson);
    /// The first that is not done; or the first of all, if all are.
    [[nodiscard]] int nextLesson() const;

private:
    [[nodiscard]] QString storedAs(const std::string& lessonKey) const;

    std::shared_ptr<const Course> course_ = builtInCourse();
};

} // namespace ghostwalk
