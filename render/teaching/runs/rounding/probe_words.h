#pragma once

#include "engine/analysis/probe.h"
#include "render/teaching/story/story.h"

namespace ghostwalk {

/// What the algorithm makes of the selected vertices as a cut, and, if they are two, as a pair.
Narration narrateProbe(const RoundingState& state, const VertexSet& selected);

/// z on the selected cut, with the case of the paper's final lemma that bounds it.
Narration narrateResultProbe(const RoundingState& last, const VertexSet& selected);

/// Why a cut may or may not be dropped, and why a pair does or does not get a ghost.
std::string explainCut(const RoundingState& state, const CutProbe& probe);
std::string explainPair(const RoundingState& state, VertexId u, VertexId v);

} // namespace ghostwalk
