#pragma once

#include "render/teaching/story/story.h"

namespace ghostwalk {

enum class RoundingStep {
    Instance,
    Closure,
    FirstLp,
    Solve,
    Delete,
    Freeze,
    Ghost,
    Drop,
    TightSet,
    Contract,
    Barrier,
    Undo,
    LayBack,
    Check,
    Stuck,
    Infeasible
};

/// A move to show in place of the step's own, on the graph as it was before that. It goes into View::passing.
struct MovePreview {
    std::optional<Move> move;
    bool operator==(const MovePreview&) const = default;
};

/// Whether a step is the first sight of an iteration's move.
bool opensMove(const StepInfo& step);
/// How many of the rounding's steps come before the move that a step belongs to. Nothing if it is no move.
std::optional<int> stepsBeforeMove(const StepInfo& step);
/// The move that a step belongs to, of which it must have one.
Move moveAt(const Run& run, const StepInfo& step);

/// The detours that answer what a step raises, the most pressing first.
std::vector<Offer> detoursFrom(const Run& run, const StepInfo& step, const VertexSet& probed);
/// The run with ghosts on or off. From inside the loop, it opens where that first matters.
offer::Rerun withGhosts(const Run& run, const StepInfo& from, bool ghosts);

} // namespace ghostwalk
