#pragma once

#include "render/teaching/course/progress.h"

namespace ghostwalk {

/// The course in use, and the student's progress through it, which is kept in the user's settings.
class CourseProgress {
public:
    /// A room's answers are nobody's progress.
    enum class Keeping { Stored, Forgotten };

    explicit CourseProgress(std::shared_ptr<const Course> course = builtInCourse(),
                            Keeping keeping = Keeping::Stored);

    [[nodiscard]] const std::shared_ptr<const Course>& course() const { return course_; }
    [[nodiscard]] const std::vector<Lesson>& lessons() const { return course_->lessons; }
    [[nodiscard]] const Progress& record() const { return record_; }
    [[nodiscard]] Progress& record() { return record_; }

    [[nodiscard]] bool isDone(int lesson) const { return record_.isTicked(lessons().at(lesson)); }
    /// The first that is not finished; or the first of all, if all are.
    [[nodiscard]] int nextLesson() const;

    /// Merges in what another window has stored.
    void recall();
    /// False if it could not be stored.
    bool store();

private:
    void inherit();

    std::shared_ptr<const Course> course_;
    Progress record_;
    Keeping keeping_;
    /// What was last read or written.
    std::string known_;
};

} // namespace ghostwalk
