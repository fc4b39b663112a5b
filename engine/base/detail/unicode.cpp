#include "engine/base/detail/unicode.h"

#include "engine/base/text.h"

#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <memory>

namespace ghostwalk {

namespace {

bool isAscii(std::string_view text) {
    return std::ranges::all_of(text, [](unsigned char c) { return c < 0x80; });
}

std::string normalised(std::string_view text, int options) {
    utf8proc_uint8_t* made = nullptr;
    const utf8proc_ssize_t size =
        utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &made,
                     static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE | options));
    const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(made, std::free);
    return size < 0 ? std::string(text) : std::string(made, made + size);
}

} // namespace

std::string composed(std::string_view text) {
    return isAscii(text) ? std::string(text) : normalised(text, 0);
}

std::string caseFolded(std::string_view text) {
    return isAscii(text) ? lowered(text) : normalised(text, UTF8PROC_CASEFOLD);
}

} // namespace ghostwalk
