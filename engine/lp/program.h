#pragma once

#include "engine/base/rational.h"

#include <cstdint>
#include <optional>
#include <vector>

namespace ghostwalk::lp {

struct Column {
    Rational cost;
    std::int64_t lower = 0;
    std::optional<std::int64_t> upper{};

    [[nodiscard]] bool isFixed() const { return upper == lower; }
};

/// The sum of these columns is at least the demand.
struct Row {
    std::vector<int> columns;
    std::int64_t demand = 0;
};

/// A covering program: minimise the cost, with no cost and no lower bound negative.
struct Program {
    std::vector<Column> columns;
    std::vector<Row> rows;
};

enum class Place : std::uint8_t { Basic, AtLower, AtUpper };

/// Where each column and each row's surplus stands. A row that is AtLower holds with equality.
struct Basis {
    std::vector<Place> columns;
    std::vector<Place> rows;
    bool operator==(const Basis&) const = default;
};

/// An optimal vertex, with the duals that prove it.
struct Optimum {
    std::vector<Rational> values;
    std::vector<Rational> duals;
    Basis basis;
};

} // namespace ghostwalk::lp
