#include "engine/formats/detail/python_values.h"

#include "engine/base/text.h"

namespace ghostwalk {

namespace {

std::string_view unquoted(std::string_view text) {
    text = trimmed(text);
    return text.size() > 1 && (text.front() == '\'' || text.front() == '"') && text.back() == text.front()
               ? text.substr(1, text.size() - 2)
               : text;
}

/// Splits at a mark wherever it stands outside quotes and brackets.
std::vector<std::string_view> splitOutside(std::string_view text, char mark) {
    std::vector<std::string_view> parts;
    std::size_t start = 0;
    int depth = 0;
    char quote = '\0';
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        if (quote != '\0') {
            at += c == '\\' ? 1 : 0;
            quote = c == quote ? '\0' : quote;
        } else if (c == '\'' || c == '"') {
            quote = c;
        } else if (c == mark && depth == 0) {
            parts.push_back(text.substr(start, at - start));
            start = at + 1;
        } else {
            depth += static_cast<int>(c == '(' || c == '[' || c == '{') -
                     static_cast<int>(c == ')' || c == ']' || c == '}');
        }
    }
    parts.push_back(text.substr(start));
    return parts;
}

} // namespace

std::string unwrapped(std::string_view value) {
    const auto open = value.ends_with(')') ? value.find('(') : std::string_view::npos;
    if (open == std::string_view::npos ||
        !(value.starts_with("np.") || value.starts_with("Decimal(") || value.starts_with("Fraction("))) {
        return std::string(value);
    }
    const auto parts = splitOutside(value.substr(open + 1, value.size() - open - 2), ',');
    return value.starts_with("Fraction") && parts.size() == 2
               ? fmt::format("{}/{}", trimmed(parts[0]), trimmed(parts[1]))
               : std::string(unquoted(parts[0]));
}

std::vector<Field> dictionaryFields(std::string_view dictionary, int line) {
    std::vector<Field> fields;
    if (dictionary.empty()) {
        return fields;
    }
    if (!dictionary.starts_with('{') || !dictionary.ends_with('}')) {
        Field{"the edge’s data", std::string(dictionary), line}.refuse(
            "is not a dictionary, as in the other rows");
    }
    for (const std::string_view entry : splitOutside(dictionary.substr(1, dictionary.size() - 2), ',')) {
        if (const auto parts = splitOutside(entry, ':'); parts.size() == 2) {
            fields.push_back({std::string(unquoted(parts[0])), unwrapped(unquoted(parts[1])), line});
        }
    }
    return fields;
}

} // namespace ghostwalk
