#pragma once

#include <string>
#include <string_view>

namespace ghostwalk {

/// In Unicode's form NFC, where é is one character however it was typed. Text that is not UTF-8 stays as it
/// is.
std::string composed(std::string_view text);
/// Composed, and equal for two texts that differ only in case.
std::string caseFolded(std::string_view text);

} // namespace ghostwalk
