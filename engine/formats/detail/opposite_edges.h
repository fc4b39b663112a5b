#pragma once

#include "engine/base/monitor.h"
#include "engine/model/instance.h"

namespace ghostwalk {

/// Whether two numbers are equal, or are one double printed after different roundings, as 71.52 and
/// 71.52000000000001 are. Whole numbers and short decimals are equal only if they are.
bool equalBarNoise(const Rational& a, const Rational& b);
/// The one with the smaller denominator.
const Rational& plainerOf(const Rational& a, const Rational& b);

struct OppositePairs {
    /// Each as the earlier edge and the later.
    std::vector<std::pair<EdgeId, EdgeId>> pairs;
    /// The edges left over, in order.
    std::vector<EdgeId> single;
    /// How many of those have another left over that runs the other way.
    int unequal = 0;
};

/// Pairs u→v with v→u, among the edges that are marked, where the two agree in all else.
OppositePairs pairOppositeEdges(const Instance& instance, const std::vector<bool>& marked,
                                const Monitor& monitor);
/// Keeps the earlier edge of each pair.
void mergePairs(Instance& instance, const OppositePairs& opposite);

} // namespace ghostwalk
