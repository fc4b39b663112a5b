#pragma once

#include "render/publish/staging.h"
#include "render/teaching/tasks/task.h"

namespace ghostwalk {

struct StagedExercise : Exercise {
    StagedStory run;
};

/// One student's exercises. Each has a graph of its own, since one picture of a run gives another away.
using Worksheet = std::vector<StagedExercise>;

/// No two exercises are on the same graph. Equal seeds give equal sheets, and a larger count only adds to
/// them.
std::vector<Worksheet> makeWorksheets(std::uint64_t seed, int count, const Monitor& monitor = {});

} // namespace ghostwalk
