#pragma once

#include "engine/base/random.h"
#include "engine/model/instance.h"

namespace ghostwalk {

/// A k-ECSS instance of at most so many vertices, and 7 at least, whose run without ghosts meets a barrier.
Instance knownBarrier(int mostVertices, Random& random);

} // namespace ghostwalk
