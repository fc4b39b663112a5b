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

/// Solves a course's lessons and follows their links. What is asked twice is worked out once. Each function
/// throws InputError with the file and line.
class LessonRuns {
public:
    /// The course must outlive this object.
    LessonRuns(const Course& course, Monitor monitor) : course_(course), monitor_(std::move(monitor)) {}

    std::shared_ptr<const Run> runOf(const Lesson& lesson);
    const FollowedLink& follow(const PlaceLink& link, const Story& story);

private:
    const Course& course_;
    Monitor monitor_;
    std::vector<std::pair<const Lesson*, std::shared_ptr<const Run>>> runs_;
    std::map<std::pair<std::shared_ptr<const Run>, std::string>, FollowedLink> followed_;
};

/// Runs every lesson and follows every link. Throws InputError for the first mistake.
void checkCourse(const Course& course, const Monitor& monitor = {});

} // namespace ghostwalk
