#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace ghostwalk {

/// A file's bytes as UTF-8 with "\n" line ends and no byte-order mark. Reads UTF-8, UTF-16, UTF-32 and what
/// an XML declaration names; anything else as Windows-1252, with a notice. Throws InputError for binary data.
std::string decodeText(std::string bytes, std::vector<std::string>& notices);

/// Nothing if the code is not a Unicode character.
std::optional<std::string> encodeUtf8(std::uint32_t code);

} // namespace ghostwalk
