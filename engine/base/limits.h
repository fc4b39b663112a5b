#pragma once

#include <cstddef>
#include <cstdint>

/// What a file may hold. docs/formats.md states the same figures.
namespace ghostwalk::limits {

constexpr int vertices = 2'500;
constexpr int edges = 5'000'000;
constexpr std::size_t fileBytes = std::size_t{64} << 20U;
/// Bounds k, and an edge's lower, upper and y, so that a cut's copies always fit 64 bits.
constexpr std::int64_t copies = 1'000'000'000'000;
/// Above and below the line of a number in lowest terms.
constexpr std::size_t digits = 100;
/// A saved run holds its instance and much else.
constexpr std::size_t traceBytes = 4 * fileBytes;
constexpr int nesting = 64;

} // namespace ghostwalk::limits
