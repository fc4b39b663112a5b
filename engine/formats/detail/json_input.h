#pragma once

#include "engine/formats/graph_builder.h"

#include <nlohmann/json.hpp>

namespace ghostwalk {

/// Feeds nlohmann's parser, which has no other way to be cancelled or to tell its line.
class JsonInput {
public:
    class Iterator {
    public:
        // NOLINTBEGIN(readability-identifier-naming): the standard's names.
        using iterator_category = std::input_iterator_tag;
        using value_type = char;
        using difference_type = std::ptrdiff_t;
        using pointer = const char*;
        using reference = char;
        // NOLINTEND(readability-identifier-naming)

        Iterator(JsonInput& input, std::size_t at) : input_(&input), at_(at) {}
        char operator*() const { return input_->text_[at_]; }
        Iterator& operator++() {
            input_->line_ += **this == '\n' ? 1 : 0;
            if (++at_ % (1U << 16U) == 0) {
                input_->monitor_.check();
            }
            return *this;
        }
        bool operator==(const Iterator& other) const { return at_ == other.at_; }

    private:
        JsonInput* input_;
        std::size_t at_;
    };

    JsonInput(std::string_view text, const Monitor& monitor) : text_(text), monitor_(monitor) {}

    Iterator begin() { return {*this, 0}; }
    Iterator end() { return {*this, text_.size()}; }
    [[nodiscard]] int line() const { return line_; }

    /// For a parser that gave up after reading this many bytes.
    [[noreturn]] void refuse(std::size_t bytes) const {
        const std::string_view before = text_.substr(0, std::max<std::size_t>(bytes, 1) - 1);
        throw InputError(bytes > text_.size() ? "the JSON ends too early; is the file cut short?"
                                              : "the JSON is malformed",
                         1 + static_cast<int>(std::ranges::count(before, '\n')));
    }

    /// The parser's own hook for this rescans each array after every element.
    void requireShallow() const {
        int depth = 0;
        bool inString = false;
        for (std::size_t at = 0; at < text_.size(); ++at) {
            const char c = text_[at];
            at += inString && c == '\\' ? 1 : 0;
            inString = inString != (c == '"');
            if (!inString && (c == '[' || c == '{')) {
                GraphBuilder::requireNesting(++depth, 0);
            }
            depth -= !inString && (c == ']' || c == '}') ? 1 : 0;
        }
    }

private:
    std::string_view text_;
    const Monitor& monitor_;
    int line_ = 1;
};

} // namespace ghostwalk
