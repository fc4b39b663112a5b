#pragma once

#include "render/publish/files.h"
#include "render/teaching/course/course.h"

namespace ghostwalk {

/// The whole course as one web page that works offline. Throws InputError for a mistake in a lesson. The
/// notes say, by line, where the page offers less than a lecturer may expect.
std::string toHtml(const Course& course, const Monitor& monitor = {},
                   std::vector<std::string>* notes = nullptr);

/// Writes that page, and returns its notes. Throws WriteError too, before the work if it can.
std::vector<std::string> exportCourse(const Course& course, const QString& path, const Monitor& monitor);

} // namespace ghostwalk
