#pragma once

#include "render/teaching/course/course.h"
#include "render/teaching/tasks/attempt.h"

#include <map>

namespace ghostwalk {

/// What a student has done on one task.
struct TaskRecord {
    /// It never goes back.
    enum class Outcome { Open, Skipped, Helped, Earned };

    Outcome outcome = Outcome::Open;
    /// The last that was worked on, which the effort is about.
    int variant = 0;
    /// The variants that can no longer earn, in the order in which they were used up.
    std::vector<int> used{};
    /// Whether the student was in the middle of it.
    bool inHand = false;
    Effort effort{};
    /// The answer that stood in the controls, unless it was the one that they begin with.
    std::optional<std::string> draft{};

    /// Nothing that was earned or spent is lost, and the newer record says where the student is.
    void merge(const TaskRecord& newer);
    bool operator==(const TaskRecord&) const = default;
};

/// One student's progress through one course, as a value that can be written as one short line. It does not
/// know where it is stored. docs/formats.md has the line's format.
class Progress {
public:
    explicit Progress(const Course& course);

    [[nodiscard]] const TaskRecord& of(const Lesson::Part& part) const { return tasks_.at(part.id); }
    /// Hands out the lesson's tick, once all its tasks are earned.
    void note(const Lesson& lesson, int part, const TaskRecord& record);
    /// A tick stays when tasks are added to its lesson.
    [[nodiscard]] bool isTicked(const Lesson& lesson) const;
    /// Ticked, or with every task done, if only with help.
    [[nodiscard]] bool isFinished(const Lesson& lesson) const;
    /// Such as "✓ done" or "2 of 4 done"; empty before the first task is.
    [[nodiscard]] std::string markOf(const Lesson& lesson) const;

    /// For a tick of release 1.0 or 1.1, under the key of a lesson or one of its former keys.
    void takeReleasedTick(const Lesson& lesson, const std::string& key);
    /// Also whatever is merged in later from before this moment.
    void forget();

    [[nodiscard]] std::string text() const;
    /// Merges in a line that was written later, perhaps for another edition of the course. Whatever cannot be
    /// read is passed over.
    void takeIn(const std::string& text);
    /// Whether most of the tasks in a line are still in this course, word for word.
    [[nodiscard]] bool isOfThisCourse(const std::string& text) const;

    static constexpr int version = 1;

private:
    void tick(const std::string& mark);

    /// How often all was forgotten.
    int era_ = 0;
    /// The marks of the lessons' keys, sorted.
    std::vector<std::string> ticks_;
    /// In the order of the course.
    std::vector<std::string> ids_;
    std::map<std::string, TaskRecord> tasks_;
    /// Work on tasks that this edition lacks, in case they come back.
    std::map<std::string, TaskRecord> retired_;
};

} // namespace ghostwalk
