#pragma once

#include "render/story/story.h"

namespace ghostwalk {

/// The picture for a step from the first LP to the final check.
Scene roundingScene(const Run& run, const StepInfo& step, const View& view);

/// The anchor of one of the rounding's vertices: for subset, the terminal's number in the instance.
int anchorOf(const Run& run, VertexId vertex);
/// The key of an edge of Run::roundedGraph().
EdgeKey keyOf(const Run& run, EdgeId source);

} // namespace ghostwalk
