#pragma once

#include <string>
#include <string_view>

namespace ghostwalk {

/// Whether a byte of UTF-8 belongs to the character that began before it.
inline bool continuesCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

/// In Unicode's form NFC, where é is one character however it was typed. Text that is not UTF-8 stays as it
/// is.
std::string composed(std::string_view text);
/// Composed, and equal for two texts that differ only in case.
std::string caseFolded(std::string_view text);

} // namespace ghostwalk
