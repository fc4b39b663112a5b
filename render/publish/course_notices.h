#pragma once

#include "render/teaching/course/course.h"

namespace ghostwalk {

/// All that cannot be shown as it was written, each with its file and line, in order. It sets every formula.
std::vector<std::string> noticesOn(const Course& course, const Monitor& monitor = {});

} // namespace ghostwalk
