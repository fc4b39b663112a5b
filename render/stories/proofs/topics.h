#pragma once

#include "render/story/why.h"

namespace ghostwalk {

// The proofs lead to each other, so they are declared together. Each is defined in its own folder.

extern const Topic lpTopic;
extern const Topic dropTopic;
extern const Topic cornersTopic;
extern const Topic tokensTopic;
extern const Topic insideTopic;
extern const Topic boundTopic;
extern const Topic closureTopic;

} // namespace ghostwalk
