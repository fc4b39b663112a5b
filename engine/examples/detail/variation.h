#pragma once

#include "engine/base/random.h"
#include "engine/examples/search.h"

namespace ghostwalk {

/// Another example with the same events, reached from a known one by many small changes. That is much
/// quicker than a search.
Instance variationOf(Instance example, const Events& wanted, Random& random, const Monitor& monitor);

} // namespace ghostwalk
