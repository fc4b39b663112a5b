#pragma once

#include "engine/formats/graph_builder.h"

namespace ghostwalk {

/// The value of a word that is nothing but a few digits.
std::optional<std::int64_t> wholeNumber(std::string_view word);
/// Whether a line starts with #, % or //.
bool isRemarkLine(std::string_view line);
/// The lines that are neither blank nor remarks, nor only separators.
std::int64_t countRows(std::string_view text);
/// The runs of characters between blanks, outside remarks.
std::int64_t countWords(std::string_view text);
/// Refuses at once a text with more rows than any graph within the limits has, beyond `others` rows that are
/// no edges.
void requireFewEnoughRows(std::string_view text, std::int64_t others);

/// Room for a line about each vertex, and for headings and comments.
constexpr int mostOtherRows = 10'000;

/// Hands out a text line by line and word by word, leaving out remarks. Its errors name the line.
class Scanner {
public:
    Scanner(std::string_view text, const Monitor& monitor) : lines_(text), monitor_(monitor) {}

    /// False at the end of the text.
    bool next();
    [[nodiscard]] std::string_view text() const { return text_; }
    [[nodiscard]] int line() const { return lines_.number(); }
    /// How many blank lines lie between this line and the one before.
    [[nodiscard]] int blanksBefore() const { return blanks_; }
    [[nodiscard]] std::size_t size() const { return words_.size(); }
    /// Empty beyond the last.
    [[nodiscard]] std::string_view word(std::size_t index) const {
        return index < size() ? words_[index] : "";
    }
    /// The first word, in lower case.
    [[nodiscard]] std::string key() const;

    /// These throw InputError if the word is missing or unfit.
    [[nodiscard]] Field field(std::size_t index, std::string_view name) const;
    [[nodiscard]] std::int64_t count(std::size_t index, std::string_view name) const;
    void requireAtMost(std::size_t words, std::string_view what) const;
    /// The line, in quotes, and then the cause.
    [[noreturn]] void refuse(std::string_view cause) const;

private:
    Lines lines_;
    const Monitor& monitor_;
    std::string_view text_;
    std::vector<std::string_view> words_;
    int blanks_ = 0;
};

/// A count that a file announces, and the entries that follow it.
struct Tally {
    std::optional<Field> announced{};
    std::int64_t found = 0;

    /// Announces a number of edges, which must be within the limit.
    static Tally ofEdges(const Scanner& scanner, std::size_t index,
                         std::string_view name = "the number of edges");
    /// Throws InputError if the two differ.
    void check(std::string_view lister = "the file") const;
};

/// The vertices of a format that announces how many there are, and knows them by number.
class NumberedVertices {
public:
    NumberedVertices() = default;
    NumberedVertices(GraphBuilder& builder, std::int64_t count, int line, int first = 1);

    [[nodiscard]] int count() const { return count_; }
    /// The one that a word of the line names. Throws InputError.
    [[nodiscard]] VertexId at(const Scanner& scanner, std::size_t index) const;

private:
    int count_ = 0;
    int first_ = 1;
};

} // namespace ghostwalk
