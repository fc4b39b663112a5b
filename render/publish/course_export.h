#pragma once

#include "render/publish/files.h"
#include "render/teaching/course/course.h"

namespace ghostwalk {

/// Writes slides for ".pdf", homework for ".zip", and else the web page. Returns what its author should know.
/// Throws InputError, or WriteError, before the work if it can.
std::vector<std::string> exportCourse(const std::shared_ptr<const Course>& course, const QString& path,
                                      const Monitor& monitor);

} // namespace ghostwalk
