#pragma once

#include <filesystem>
#include <string>

namespace ghostwalk {

/// A file that a lesson names, such as its "graph". Throws InputError unless it lies in the folder or below
/// it, also after symbolic links.
std::filesystem::path fileWithin(const std::filesystem::path& folder, const std::string& name,
                                 std::string_view what);

/// A PNG, JPEG or SVG picture as a data address. Throws InputError for anything else, and for an SVG that has
/// a script or refers to another file.
std::string embeddedPicture(const std::filesystem::path& path);

} // namespace ghostwalk
