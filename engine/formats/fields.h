#pragma once

#include "engine/base/rational.h"

#include <optional>

namespace ghostwalk {

/// A named value in a file. Its parsers throw InputError with the name, the value and the line.
struct Field {
    std::string name;
    std::string value;
    int line = 0;

    [[nodiscard]] Rational number() const;
    [[nodiscard]] Rational nonNegative() const;
    /// A value of y: from 0 to 10^12.
    [[nodiscard]] Rational amount() const;
    [[nodiscard]] std::int64_t integer(std::int64_t least, std::int64_t most) const;
    /// A finite coordinate.
    [[nodiscard]] double real() const;
    [[nodiscard]] std::optional<double> realIfAny() const;
    /// true, yes or 1; false, no or 0; else nothing.
    [[nodiscard]] std::optional<bool> truthIfAny() const;
    [[noreturn]] void refuse(std::string_view cause) const;
};

/// Hands out a text line by line.
class Lines {
public:
    explicit Lines(std::string_view text) : rest_(text) {}

    /// The next line that is not blank, trimmed.
    std::optional<std::string_view> next();
    /// The number of the line that was handed out last.
    [[nodiscard]] int number() const { return number_; }

private:
    std::string_view rest_;
    int number_ = 0;
};

} // namespace ghostwalk
