#pragma once

#include <string>

namespace ghostwalk {

/// With "&amp;", "&eacute;", "&#233;" and their kin made the characters that they stand for.
std::string withoutEntities(std::string_view text);

} // namespace ghostwalk
