#pragma once

#include "engine/base/rational.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <string>
#include <string_view>
#include <vector>

template <>
struct fmt::formatter<ghostwalk::Rational> : fmt::formatter<std::string> {
    template <class Context>
    auto format(const ghostwalk::Rational& value, Context& context) const {
        return fmt::formatter<std::string>::format(value.str(), context);
    }
};

namespace ghostwalk {

std::string join(const std::vector<std::string>& words, std::string_view separator);
/// "a", "a and b", "a, b and c"; beyond `most` words, "a, b and 7 more".
std::string listed(std::vector<std::string> words, int most = 6);
/// "1 edge", "2 edges". Give `plural` where adding an s will not do.
std::string counted(std::int64_t count, std::string_view singular, std::string_view plural = {});
std::string_view trimmed(std::string_view text);
/// Lowers ASCII letters only, which is all that keywords need.
std::string lowered(std::string_view text);
std::string capitalised(std::string text);
/// At most `most` characters of UTF-8 text, ending in "…" where some were cut.
std::string shortened(std::string_view text, int most);
/// Text from a file with control characters made spaces, so that it is safe in any export, and then trimmed.
std::string plainText(std::string_view text, bool keepLines = false);
/// A piece of the user's input, quoted for a message.
std::string inQuotes(std::string_view text);
/// The runs of characters between blanks.
std::vector<std::string_view> splitWords(std::string_view text);

} // namespace ghostwalk
