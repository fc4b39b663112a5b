#pragma once

#include "engine/base/random.h"
#include "engine/model/instance.h"

namespace ghostwalk {

enum class Family { Cycle, Prism, Complete, RandomPoints, TreeWithLinks };

/// A graph with positions and about `size` vertices (at least 3; a prism rounds down to even, from 6).
Instance generate(Family family, int size, std::uint64_t seed);

/// A k-ECSS instance on a cycle with chords, with small random costs and upper bounds. It may be infeasible.
Instance randomBoundedInstance(int vertexCount, int edgeCount, std::int64_t k, Random& random);

/// r, a, b, … (without another r), and then numbers.
std::string shortName(int index);

} // namespace ghostwalk
