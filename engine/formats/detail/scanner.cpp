#include "engine/formats/detail/scanner.h"

#include "engine/base/containers.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"

#include <charconv>

namespace ghostwalk {

namespace {

bool isSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

} // namespace

std::optional<std::int64_t> wholeNumber(std::string_view word) {
    std::int64_t value = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
    return error == std::errc{} && end == word.data() + word.size() && word.front() != '-' &&
                   value <= limits::copies
               ? std::optional(value)
               : std::nullopt;
}

bool isRemarkLine(std::string_view line) {
    return line.starts_with('#') || line.starts_with('%') || line.starts_with("//");
}

std::int64_t countRows(std::string_view text) {
    std::int64_t rows = 0;
    Lines lines(text);
    while (const auto line = lines.next()) {
        rows += isRemarkLine(*line) ||
                        std::ranges::all_of(
                            *line, [](char c) { return c == ',' || c == ';' || c == '|' || c == ' '; })
                    ? 0
                    : 1;
    }
    return rows;
}

std::int64_t countWords(std::string_view text) {
    std::int64_t words = 0;
    Lines lines(text);
    while (const auto line = lines.next()) {
        bool inWord = false;
        for (const char c : isRemarkLine(*line) ? "" : *line) {
            words += !std::exchange(inWord, !isSpace(c)) && inWord ? 1 : 0;
        }
    }
    return words;
}

void requireFewEnoughRows(std::string_view text, std::int64_t others) {
    if (std::ranges::count(text, '\n') >= limits::edges) {
        GraphBuilder::requireEdgeCount(countRows(text) - others, 0);
    }
}

bool Scanner::next() {
    monitor_.check();
    const int before = line();
    int remarks = 0;
    auto found = lines_.next();
    for (; found && isRemarkLine(*found); found = lines_.next()) {
        ++remarks;
    }
    text_ = found.value_or("");
    blanks_ = line() - before - remarks - (found ? 1 : 0);
    words_ = splitWords(text_);
    return found.has_value();
}

std::string Scanner::key() const {
    return lowered(word(0));
}

Field Scanner::field(std::size_t index, std::string_view name) const {
    if (index >= size()) {
        throw InputError(size() == 0 ? fmt::format("the file ends before {}", name)
                                     : fmt::format("{} is missing from {}", name, inQuotes(text_)),
                         line());
    }
    return {std::string(name), std::string(words_[index]), line()};
}

std::int64_t Scanner::count(std::size_t index, std::string_view name) const {
    const std::optional<std::int64_t> plain = wholeNumber(word(index));
    return plain ? *plain : field(index, name).integer(0, limits::copies);
}

void Scanner::requireAtMost(std::size_t words, std::string_view what) const {
    if (size() > words) {
        refuse(fmt::format("has more than {}", what));
    }
}

void Scanner::refuse(std::string_view cause) const {
    throw InputError(fmt::format("{} {}", inQuotes(text_), cause), line());
}

Tally Tally::ofEdges(const Scanner& scanner, std::size_t index, std::string_view name) {
    GraphBuilder::requireEdgeCount(scanner.count(index, name), scanner.line());
    return {scanner.field(index, name)};
}

void Tally::check(std::string_view lister) const {
    if (announced && announced->number() != found) {
        announced->refuse(fmt::format("does not match the {} that {} lists", found, lister));
    }
}

NumberedVertices::NumberedVertices(GraphBuilder& builder, std::int64_t count, int line, int first)
    : count_(static_cast<int>(std::min<std::int64_t>(count, limits::vertices))), first_(first) {
    GraphBuilder::requireVertexCount(count, line);
    for (int vertex = 0; vertex < count_; ++vertex) {
        builder.declareVertex(std::to_string(first + vertex), line);
    }
}

VertexId NumberedVertices::at(const Scanner& scanner, std::size_t index) const {
    const std::int64_t vertex = scanner.count(index, "the vertex") - first_;
    if (vertex < 0 || vertex >= count_) {
        scanner.field(index, "the vertex")
            .refuse(fmt::format("is not among the {} nodes announced, which count from {}", count_, first_));
    }
    return static_cast<VertexId>(vertex);
}

} // namespace ghostwalk
