#pragma once

#include <string_view>

namespace ghostwalk {

enum class Format { Dot, Tsplib, Stp, Gml, Graphml, Table, Trace };

/// Tells a format by how the text starts. The file's name counts only where the text is like none of them,
/// so that a broken DOT file gets a message about DOT. Throws InputError for known formats that are not read.
Format detectFormat(std::string_view text, std::string_view fileName);

} // namespace ghostwalk
