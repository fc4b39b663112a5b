#pragma once

#include "engine/run/run.h"
#include "render/scene/scene.h"

namespace ghostwalk {

/// "r – x – y – b".
std::string pathName(const Run& run, EdgeId closureEdge);
std::string describeClosureEdge(const Run& run, EdgeId edge);
/// Adds the path of a closure edge to a picture of the rounding, as far as its terminals are uncontracted.
void addPath(Scene& scene, const Run& run, EdgeId closureEdge, Tone tone = Tone::Probe);

} // namespace ghostwalk
