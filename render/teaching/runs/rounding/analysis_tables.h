#pragma once

#include "engine/analysis/lp_snapshot.h"
#include "render/teaching/story/story.h"

namespace ghostwalk {

// What the tabs show about a step of a rounding. On other steps each gives only a sentence that says so.

/// The tight constraints, each with the reason why it may or may not be dropped.
Table cutsTable(const Story& story, int step, const Monitor& monitor = {});
/// The rows with their duals, and how they prove the optimum.
Table lpTable(const Story& story, int step);
Table contractedSetsTable(const Story& story, int step);
/// A laminar family that fixes y, with the token count that finds a droppable set.
Table laminarTable(const Story& story, int step, const Monitor& monitor = {});

bool hasLp(const Story& story, int step);
/// The LP that was solved last at a step, if any.
std::optional<LpSnapshot> lpAt(const Story& story, int step);

} // namespace ghostwalk
