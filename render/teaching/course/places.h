#pragma once

#include "render/teaching/course/course.h"
#include "render/teaching/topics/detours.h"

#include <map>

namespace ghostwalk {

/// Where a lesson's link leads: to a step of the run, or into a detour.
struct LinkedPlace {
    int step = 0;
    View view{};
    std::optional<Why> why{};
};

/// For a link such as "step:barrier", "probe:a,b?at=ghost", "why:tokens?at=barrier" or "compare:". Throws
/// InputError.
LinkedPlace findPlace(const std::string& link, const Story& story);

struct FollowedLink {
    LinkedPlace place;
    std::optional<Detour> detour;
};

/// The steps that a line "Show:" stands for, in the run or in the detour of its first place.
struct ShownStretch {
    const FollowedLink* from = nullptr;
    int first = 0;
    int last = 0;
    View lastView{};
};

/// For each of a lesson's tasks, its variants.
using LessonTasks = std::vector<std::vector<std::shared_ptr<const Task>>>;

/// Solves a course's graphs, follows its links and poses its tasks. What is asked twice is worked out once.
/// Each function throws InputError with the file and line.
class LessonRuns {
public:
    /// The course must outlive this object.
    LessonRuns(const Course& course, Monitor monitor) : course_(course), monitor_(std::move(monitor)) {}

    /// The lesson must have a graph.
    std::shared_ptr<const Run> runOf(const Lesson& lesson) {
        return runOf(lesson.graph.value(), lesson.graphLine);
    }
    const FollowedLink& follow(const PlaceLink& link, const Story& story);
    ShownStretch stretchOf(const Lesson& lesson, const Cue& cue, const Story& story);
    LessonTasks tasksOf(const Lesson& lesson, int mostVariants = std::numeric_limits<int>::max());
    /// Tries all of that, and throws one error with a line for each mistake of the file.
    void check();

private:
    std::shared_ptr<const Run> runOf(const LessonGraph& graph, int line);
    std::shared_ptr<const Task> taskOf(const Variant& variant, const Lesson& lesson);
    void checkLink(const PlaceLink& link, const Story& story);

    const Course& course_;
    Monitor monitor_;
    std::vector<std::pair<LessonGraph, std::shared_ptr<const Run>>> runs_;
    std::map<std::pair<std::shared_ptr<const Run>, std::string>, FollowedLink> followed_;
    std::map<const Variant*, std::shared_ptr<const Task>> posed_;
};

} // namespace ghostwalk
