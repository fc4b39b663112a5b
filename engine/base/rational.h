#pragma once

#include <compare>
#include <cstdint>
#include <limits>
#include <memory>
#include <string>
#include <string_view>

namespace ghostwalk {

/// An exact rational number of any size, always in lowest terms.
///
/// Values that fit two machine words stay in them and the rest live in GMP, because a complete graph
/// has millions of small costs and the cut algorithms add little else than integers.
class Rational {
public:
    Rational() = default;
    Rational(std::int64_t integer) : numerator_(integer) {
        if (integer == excluded) {
            *this = Rational(integer, 1);
        }
    }
    Rational(int integer) : numerator_(integer) {}
    /// Throws std::domain_error if the denominator is 0.
    Rational(std::int64_t numerator, std::int64_t denominator);
    /// A double would bring its rounding error along unnoticed.
    Rational(double) = delete;

    /// Reads "3", "-0.25", "1e-3" or "7/2". Throws std::invalid_argument, whose text names the cause.
    static Rational parse(std::string_view text);
    /// The integer nearest to a finite double.
    static Rational nearestInteger(double value);

    [[nodiscard]] bool isInteger() const { return isWord() || (big_ && bigIsInteger()); }
    [[nodiscard]] bool isZero() const { return numerator_ == 0; }
    [[nodiscard]] int sign() const {
        return static_cast<int>(numerator_ > 0) - static_cast<int>(numerator_ < 0);
    }
    [[nodiscard]] Rational floor() const;
    [[nodiscard]] Rational ceil() const { return -(-*this).floor(); }
    [[nodiscard]] Rational abs() const { return sign() < 0 ? -*this : *this; }
    [[nodiscard]] Rational denominator() const;
    /// Throws std::range_error unless the value is an integer that fits.
    [[nodiscard]] std::int64_t toInteger() const;
    [[nodiscard]] double toDouble() const;
    /// "3" or "7/2".
    [[nodiscard]] std::string str() const;
    /// "3.5" where the decimal expansion ends, else the same as str().
    [[nodiscard]] std::string decimal() const;

    Rational& operator+=(const Rational& other) {
        std::int64_t sum = 0;
        if (isWord() && other.isWord() && !__builtin_add_overflow(numerator_, other.numerator_, &sum) &&
            sum != excluded) {
            numerator_ = sum;
            return *this;
        }
        return add(other);
    }
    Rational& operator-=(const Rational& other) {
        std::int64_t difference = 0;
        if (isWord() && other.isWord() &&
            !__builtin_sub_overflow(numerator_, other.numerator_, &difference) && difference != excluded) {
            numerator_ = difference;
            return *this;
        }
        return add(-other);
    }
    Rational& operator*=(const Rational& other);
    /// Throws std::domain_error on division by 0.
    Rational& operator/=(const Rational& other);
    Rational operator-() const;

    friend Rational operator+(Rational a, const Rational& b) { return std::move(a += b); }
    friend Rational operator-(Rational a, const Rational& b) { return std::move(a -= b); }
    friend Rational operator*(Rational a, const Rational& b) { return std::move(a *= b); }
    friend Rational operator/(Rational a, const Rational& b) { return std::move(a /= b); }
    friend bool operator==(const Rational& a, const Rational& b) {
        return a.numerator_ == b.numerator_ && a.denominator_ == b.denominator_ &&
               (!a.big_ || a.compare(b) == 0);
    }
    friend std::strong_ordering operator<=>(const Rational& a, const Rational& b) {
        if (a.denominator_ == b.denominator_ && a.denominator_ != 0) {
            return a.numerator_ <=> b.numerator_;
        }
        return a.compare(b) <=> 0;
    }

private:
    struct Big;
    /// Has no negative in 64 bits, so it counts as big.
    static constexpr std::int64_t excluded = std::numeric_limits<std::int64_t>::min();

    explicit Rational(Big value);
    [[nodiscard]] Big toBig() const;
    [[nodiscard]] bool isWord() const { return denominator_ == 1; }
    [[nodiscard]] bool bigIsInteger() const;
    [[nodiscard]] int compare(const Rational& other) const;
    Rational& add(const Rational& other);

    // A big value keeps its sign in numerator_ and 0 in denominator_.
    std::int64_t numerator_ = 0;
    std::int64_t denominator_ = 1;
    std::shared_ptr<const Big> big_;
};

/// The least multiple of `unit`, a positive integer, that makes `value` an integer when multiplied by it.
inline Rational commonDenominator(const Rational& unit, const Rational& value) {
    return value.isInteger() ? unit : unit * (value * unit).denominator();
}

} // namespace ghostwalk
