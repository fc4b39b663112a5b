#pragma once

#include "render/teaching/story/story.h"

namespace ghostwalk {

// The steps that subset k-ECSM adds before and after the rounding. `instanceEdges` is what drawnEdges gives.

Narration narrateClosure(const Run& run, const View& view);
Scene closureScene(const Run& run, const std::vector<EdgeId>& instanceEdges, const View& view);
Table closureTable(const Run& run);

Narration narrateLayBack(const Run& run);
Scene laidBackScene(const Run& run, const std::vector<EdgeId>& instanceEdges, bool withWeakestCut);
Table laidBackTable(const Run& run);

} // namespace ghostwalk
