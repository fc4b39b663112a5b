#pragma once

#include "engine/formats/detail/table_sample.h"
#include "engine/formats/reading.h"

namespace ghostwalk {

/// How much a text looks like a format.
enum class Likeness {
    None,
    /// Only the file's extension can make it this format.
    Faint,
    /// Its rows would do, as they might for others.
    Possible,
    /// A header or a count agrees with the rows, so a reading that ignores it would leave something
    /// unexplained.
    Sure,
    /// It bears the format's own mark.
    Marked
};

/// What a recogniser may look at. Each part takes at most one quick pass over the text.
class Glance {
public:
    Glance(std::string_view text, const Monitor& monitor);

    [[nodiscard]] std::string_view text() const { return text_; }
    /// The start of the text, in lower case, without the comments before it.
    [[nodiscard]] std::string_view head() const { return head_; }
    [[nodiscard]] bool headHas(std::string_view part) const { return head_.find(part) != std::string::npos; }
    /// The first rows, split at the likeliest separator, without remarks.
    [[nodiscard]] const Rows& rows() const { return asTable().rows; }
    /// Of the whole text, without remarks.
    [[nodiscard]] std::int64_t rowCount() const { return asTable().rowCount; }
    /// Whether a row names a source and a target column.
    [[nodiscard]] bool namesEnds() const { return asTable().namesEnds; }
    /// For the few cases that only the whole text settles: whether this reader accepts it.
    [[nodiscard]] bool fits(Reading (*read)(std::string_view, const ReadOptions&)) const;

private:
    struct AsTable {
        Rows rows;
        std::int64_t rowCount = 0;
        bool namesEnds = false;
    };
    [[nodiscard]] const AsTable& asTable() const;

    std::string_view text_;
    const Monitor& monitor_;
    std::string head_;
    mutable std::optional<AsTable> table_;
};

/// Without leading blanks and comments in the style of C or of a shell.
std::string_view afterComments(std::string_view text);

} // namespace ghostwalk
