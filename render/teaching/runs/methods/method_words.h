#pragma once

#include "render/teaching/story/story.h"

namespace ghostwalk {

/// The steps of every method but the ghost algorithm. StepInfo::progress counts the method's own steps.
enum class RivalStep { Instance, Closure, FirstLp, Own, Search, LayBack, Check };

/// What a method promises of its cost, in a few words.
std::string promiseOf(const Run& run);

/// The method's own step that an Own step shows.
const MethodStep& moveOf(const Run& run, const StepInfo& step);
/// The vertices whose own cut plain relaxation no longer keeps, with these values.
VertexSet relaxedVertices(const Run& run, const std::vector<EdgeValue>& values);

/// For FirstLp, Own, Search and Check.
Narration narrateRival(const Run& run, const StepInfo& step);

} // namespace ghostwalk
