#pragma once

#include "render/teaching/course/course.h"

#include <map>

namespace ghostwalk {

// A task's id has four marks: of its lesson, its answer, and the two halves of its question. So a task is
// known again when some of that is reworded, and the lecturer need not name it.

inline constexpr int markLength = 3;
/// What each mark counts for when two ids share it.
inline constexpr std::array markWeights{4, 6, 3, 3};
/// The answer with any other mark will do, and so will the lesson with the whole question.
inline constexpr int leastLikeness = 9;

/// A few letters and digits that stand for a text.
std::string markFor(std::string_view text);

/// Gives an id to each task, and to each lesson that has none. No two are equal.
void nameTasks(std::vector<Lesson>& lessons);

/// What a course's progress is stored under. Progress that is found under just one of the two is taken over
/// if it is about the same tasks, so the file may be moved or its title mended.
struct CourseName {
    /// Empty for a course without a title.
    std::string title;
    std::string origin;

    explicit CourseName(const Course& course);
    [[nodiscard]] std::string whole() const { return title + '-' + origin; }
    [[nodiscard]] bool isAkinTo(const std::string& other) const {
        return other.ends_with('-' + origin) || (!title.empty() && other.starts_with(title + '-'));
    }
};

bool isTaskId(const std::string& text);
/// Whether only the lessons differ, if anything does.
bool asksTheSame(const std::string& first, const std::string& second);
/// For each earlier id, the present one that has taken its place, if any. The most alike go first.
std::map<std::string, std::string> matchTaskIds(const std::vector<std::string>& earlier,
                                                const std::vector<std::string>& present);

} // namespace ghostwalk
