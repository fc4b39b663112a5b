#pragma once

#include "render/scene/lesson_html.h"

#include <filesystem>

namespace ghostwalk {

/// A file that a lesson names, such as its "graph". Throws InputError unless it lies in the folder or below
/// it, also after symbolic links.
std::filesystem::path fileWithin(const std::filesystem::path& folder, const std::string& name,
                                 std::string_view what);

/// From a PNG, JPEG, GIF or SVG file. Qt draws only SVG Tiny, so librsvg turns an SVG into pixels. The same
/// bytes are not decoded again while their picture is in use. Throws InputError, which calls it by `name`.
std::shared_ptr<const LessonPicture> decodePicture(const QByteArray& bytes, const std::string& name);
std::shared_ptr<const LessonPicture> loadPicture(const std::filesystem::path& path);

} // namespace ghostwalk
