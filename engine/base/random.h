#pragma once

#include <cstdint>
#include <random>

namespace ghostwalk {

/// Seeded choices that are the same on every platform, which the standard distributions are not.
class Random {
public:
    explicit Random(std::uint64_t seed) : engine_(seed) {}

    /// One of 0, …, count − 1.
    int below(int count) { return static_cast<int>(engine_() % static_cast<std::uint64_t>(count)); }
    /// One of low, …, high.
    int between(int low, int high) { return low + below(high - low + 1); }
    /// A number in [0, 1).
    double fraction() { return static_cast<double>(engine_() >> 11U) * 0x1p-53; }

private:
    std::mt19937_64 engine_;
};

} // namespace ghostwalk
