#include "engine/base/text.h"

#include "engine/base/containers.h"
#include "engine/base/detail/unicode.h"

namespace ghostwalk {

namespace {
constexpr std::string_view blanks = " \t\n\r\f\v";
} // namespace

std::string join(const std::vector<std::string>& words, std::string_view separator) {
    return fmt::format("{}", fmt::join(words, separator));
}

std::string listed(std::vector<std::string> words, int most) {
    if (words.size() < 2) {
        return join(words, "");
    }
    if (sizeOf(words) > most) {
        words[most - 1] = fmt::format("{} more", sizeOf(words) - most + 1);
        words.resize(most);
    }
    const std::string last = words.back();
    words.pop_back();
    return join(words, ", ") + " and " + last;
}

std::string counted(std::int64_t count, std::string_view singular, std::string_view plural) {
    if (count == 1) {
        return fmt::format("1 {}", singular);
    }
    return plural.empty() ? fmt::format("{} {}s", count, singular) : fmt::format("{} {}", count, plural);
}

std::string_view trimmed(std::string_view text) {
    const auto first = text.find_first_not_of(blanks);
    if (first == std::string_view::npos) {
        return {};
    }
    return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::string lowered(std::string_view text) {
    std::string result(text);
    for (char& c : result) {
        if (c >= 'A' && c <= 'Z') {
            c = static_cast<char>(c - 'A' + 'a');
        }
    }
    return result;
}

std::string capitalised(std::string text) {
    if (!text.empty() && text[0] >= 'a' && text[0] <= 'z') {
        text[0] = static_cast<char>(text[0] - 'a' + 'A');
    }
    return text;
}

std::string shortened(std::string_view text, int most) {
    int characters = 0;
    std::size_t lastStart = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (!continuesCharacter(text[at])) {
            if (++characters > most) {
                return std::string(text.substr(0, lastStart)) + "…";
            }
            lastStart = at;
        }
    }
    return std::string(text);
}

std::string plainText(std::string_view text, bool keepLines) {
    std::string plain(text);
    std::ranges::replace_if(
        plain,
        [&](char c) {
            return (static_cast<unsigned char>(c) < 0x20 || c == 0x7F) && !(keepLines && c == '\n');
        },
        ' ');
    for (const std::string_view notInXml : {"\xEF\xBF\xBE", "\xEF\xBF\xBF"}) {
        for (auto at = plain.find(notInXml); at != std::string::npos; at = plain.find(notInXml, at)) {
            plain.replace(at, notInXml.size(), "\xEF\xBF\xBD");
        }
    }
    return std::string(trimmed(plain));
}

std::string inQuotes(std::string_view text) {
    return "“" + plainText(shortened(text, 40)) + "”";
}

std::vector<std::string_view> splitWords(std::string_view text) {
    std::vector<std::string_view> words;
    for (auto start = text.find_first_not_of(blanks); start != std::string_view::npos;) {
        const auto end = text.find_first_of(blanks, start);
        words.push_back(text.substr(start, end - start));
        start = text.find_first_not_of(blanks, end);
    }
    return words;
}

} // namespace ghostwalk
