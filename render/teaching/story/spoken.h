#pragma once

#include "engine/run/run.h"
#include "render/scene/scene.h"

namespace ghostwalk {

/// What a scene puts in focus, lights or changes, and what the terms of the words beside it stand for. The
/// run is null for a scene without a graph.
Spoken spokenOf(const Scene& scene, const Prose& words, const Run* run);

} // namespace ghostwalk
