#pragma once

#include <string>
#include <vector>

namespace ghostwalk {

/// A name in at most `most` characters, cut so that it differs from what the others become.
std::string shortenedAmong(const std::string& name, const std::vector<std::string>& names, int most);

} // namespace ghostwalk
