#pragma once

#include "render/teaching/course/course.h"

namespace ghostwalk {

/// Homework reports to a course platform, if it finds one.
enum class PageUse { Reading, Homework };
/// What SCORM 1.2 lets a page store.
inline constexpr int mostSuspendData = 4096;

/// The whole course as one web page that works offline. Throws InputError for a mistake in a lesson. The
/// notes say, by line, where the page offers less than a lecturer may expect.
std::string toHtml(const Course& course, const Monitor& monitor = {},
                   std::vector<std::string>* notes = nullptr, PageUse use = PageUse::Reading);

} // namespace ghostwalk
