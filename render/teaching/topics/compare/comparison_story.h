#pragma once

#include "render/teaching/story/why.h"

namespace ghostwalk {

/// The comparison at another k than the run's.
Why comparisonAt(std::int64_t k);

} // namespace ghostwalk
