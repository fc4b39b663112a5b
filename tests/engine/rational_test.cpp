#include "tests/support/fixtures.h"

#include <gmpxx.h>

namespace ghostwalk::test {

TEST(Rational, ParsesEverySpellingExactly) {
    EXPECT_EQ(Rational::parse("0.1"), Rational(1, 10));
    EXPECT_EQ(Rational::parse("+14/4"), Rational(7, 2));
    EXPECT_EQ(Rational::parse("-.25"), Rational(-1, 4));
    EXPECT_EQ(Rational::parse("2.5E3"), 2500);
    EXPECT_EQ(Rational::parse("010"), 10);
    EXPECT_LT(Rational::parse("0.0037593984962406012"), Rational::parse("0.0037593984962406013"));
    EXPECT_EQ(Rational::parse("-9223372036854775808").str(), "-9223372036854775808");
}

TEST(Rational, RefusesWhatIsNoNumberOrTooLong) {
    for (const char* const text :
         {"", "-", ".", "1/0", "1/2/3", "1e", "0x10", "nan", "1 2", "1e100", "1e-100", "1e99999999999"}) {
        EXPECT_THROW(Rational::parse(text), std::invalid_argument) << text;
    }
    EXPECT_EQ(Rational::parse("1e99").str().size(), 100);
    EXPECT_THROW(Rational(1) / 0, std::domain_error);
}

TEST(Rational, RoundsAndPrints) {
    EXPECT_EQ(Rational(-7, 2).floor(), -4);
    EXPECT_EQ(Rational(-7, 2).ceil(), -3);
    EXPECT_EQ(Rational::parse("100000000000000000000.5").ceil().str(), "100000000000000000001");
    EXPECT_EQ(Rational(-1, 40).decimal(), "-0.025");
    EXPECT_EQ(Rational(1, 3).decimal(), "1/3");
    EXPECT_EQ(commonDenominator(4, Rational(1, 6)), 12);
}

TEST(Rational, AgreesWithGmpAcrossTheWordBoundary) {
    using Reference = mpq_class;
    const auto text = [](const Reference& value) { return value.get_str(); };
    constexpr std::int64_t top = std::numeric_limits<std::int64_t>::max();
    const std::vector<std::int64_t> parts{0,           1,       -1,  2,    6,       -35, 3'037'000'500,
                                          top / 2 + 1, top - 1, top, -top, -top - 1};
    std::vector<std::pair<Rational, Reference>> numbers;
    for (const std::int64_t numerator : parts) {
        for (const std::int64_t denominator : {std::int64_t{1}, std::int64_t{2}, std::int64_t{-6}, top}) {
            numbers.emplace_back(Rational(numerator, denominator), Reference(numerator) / denominator);
        }
    }
    for (const auto& [a, x] : numbers) {
        for (const auto& [b, y] : numbers) {
            ASSERT_EQ((a + b).str(), text(x + y));
            ASSERT_EQ((a - b).str(), text(x - y));
            ASSERT_EQ((a * b).str(), text(x * y));
            ASSERT_EQ(a < b, x < y);
            ASSERT_EQ(a + b - b, a) << "a value must come back to its one representation";
            ASSERT_TRUE(b.isZero() || (a / b).str() == text(x / y));
        }
    }
}

} // namespace ghostwalk::test
