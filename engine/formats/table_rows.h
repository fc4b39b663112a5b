#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ghostwalk {

struct TableRow {
    /// Trimmed and unquoted, without the empty ones at the end.
    std::vector<std::string> cells;
    int line = 0;

    [[nodiscard]] std::string cell(std::size_t column) const {
        return column < cells.size() ? cells[column] : std::string();
    }
};

/// Splits delimited text into rows, with quoting as in RFC 4180. The separator ' ' stands for any run of
/// blanks. A cell in parentheses or braces may hold the separator. Rows without content are skipped.
class TableRows {
public:
    TableRows(std::string_view text, char separator) : rest_(text), separator_(separator) {}

    /// Throws InputError if a quote is never closed.
    std::optional<TableRow> next();

private:
    TableRow readRow();
    std::string readCell();
    std::string readQuoted();
    std::size_t bracketedLength();
    void skipPadding();

    std::string_view rest_;
    char separator_;
    int line_ = 1;
    /// A line in which a bracket stayed open, and is not searched again.
    int unbalancedLine_ = 0;
};

/// Reads numbers as people type them: 2,5 or 1.234,5 or 1 234.5. Whether a point or a comma marks the
/// decimals is settled for the whole table, from the numbers that leave no doubt.
class NumberStyle {
public:
    explicit NumberStyle(char separator) : separator_(separator) {}

    static bool looksNumeric(std::string_view cell);
    /// Call for every number before any call of normalise(). Throws InputError if styles are mixed.
    void learnFrom(std::string_view cell, int line);
    /// The number with a decimal point and no grouping. Throws InputError if it could mean two things.
    [[nodiscard]] std::string normalise(std::string_view cell, int line) const;

private:
    char separator_;
    std::optional<char> decimalMark_;
    int learntAt_ = 0;
};

} // namespace ghostwalk
