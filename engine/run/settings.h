#pragma once

#include "engine/model/instance.h"
#include "engine/run/method.h"

namespace ghostwalk {

/// What the user asks for. Whatever is absent comes from the instance, else from the defaults.
struct RunOptions {
    std::optional<Problem> problem{};
    std::optional<std::int64_t> k{};
    /// A vertex's name.
    std::optional<std::string> root{};
    bool ghosts = true;
    /// Pick among the legal moves at random, repeatably.
    std::optional<std::uint64_t> seed{};
    std::optional<Method> method{};
    /// For the exact method, in seconds.
    std::optional<std::int64_t> timeLimit{};
    bool operator==(const RunOptions&) const = default;
};

/// Options with nothing left open.
struct Settings {
    Problem problem = Problem::Ecsm;
    std::int64_t k = 4;
    VertexId root = 0;
    bool ghosts = true;
    std::optional<std::uint64_t> seed{};
    Method method = Method::Ghost;
    std::int64_t timeLimit = 10;

    static constexpr std::int64_t longestTimeLimit = 86'400;
    /// What rounding may lose, and so what the LP is asked for on top of k.
    static constexpr std::int64_t allowance = 10;
    /// The connectivity of the y that is rounded: k + 10 for ghosts, the next even number from k + 2 for
    /// plain relaxation, and k for the other methods and for round.
    [[nodiscard]] std::int64_t lpLevel() const {
        if (problem == Problem::Round || (method != Method::Ghost && method != Method::Plain)) {
            return k;
        }
        return k + (method == Method::Ghost ? allowance : 2 + k % 2);
    }
    /// "k + 10", or "k".
    [[nodiscard]] std::string lpLevelName() const;
    /// K: the even level at which y is rounded.
    [[nodiscard]] std::int64_t roundingLevel() const { return lpLevel() - lpLevel() % 2; }
    /// Whether the edges' upper bounds apply.
    [[nodiscard]] bool isBounded() const { return problem == Problem::Ecss || problem == Problem::Round; }
    [[nodiscard]] RunOptions toOptions(const Instance& instance) const;
};

/// Throws InputError unless the text is a whole number from 0 to 2^64 − 1.
std::uint64_t parseSeed(std::string_view text);

/// The options' problem; else the instance's; else subset if it has terminals, and ecsm if not.
Problem problemOf(const Instance& instance, const RunOptions& options);

/// Throws InputError if k is out of range, the root is unknown, or the instance does not suit the problem.
Settings resolveSettings(const Instance& instance, const RunOptions& options);

/// The parts of the instance that the chosen problem does not use, each as a sentence.
std::vector<std::string> unusedParts(const Instance& instance, const Settings& settings);

/// "k-ECSS" and so on, for people.
std::string_view displayName(Problem problem);

} // namespace ghostwalk
