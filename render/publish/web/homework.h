#pragma once

#include "render/teaching/course/course.h"

namespace ghostwalk {

/// The longest that a student's progress gets, in the brief form of resources/player/rules/progress.ts.
int longestProgressIn(const Course& course);

/// The course's page as a SCORM 1.2 package. Throws InputError if its progress could outgrow the platform.
std::string toScormPackage(const Course& course, const Monitor& monitor = {},
                           std::vector<std::string>* notes = nullptr);

} // namespace ghostwalk
