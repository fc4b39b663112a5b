#pragma once

#include "engine/rounding/state.h"

namespace ghostwalk {

/// Decisions laid down beforehand: a user's choices, or a saved run. Each is checked when it is used.
struct Script {
    /// The first relaxations.
    std::vector<Move> moves;
    /// What the first solves changed, since an LP may have several optimal vertices.
    std::vector<std::vector<EdgeValue>> solves;

    /// The decisions in the first `stepCount` steps of a rounding.
    static Script of(const Rounding& rounding, int stepCount);
};

struct RoundingOptions {
    Script script;
    /// After the script, pick among the legal moves at random instead of taking the first.
    std::optional<std::uint64_t> seed;
    /// Root-free sets that may well be tight; they only save time.
    std::vector<VertexSet> likelyCuts;
    /// Called after each iteration with the steps so far.
    std::function<void(const Rounding&)> onIteration;
};

/// Ghost value augmentation: Algorithm 1 of Hershkowitz, Klein and Zenklusen. It takes O(n²) iterations.
///
/// The last y is integral unless no move was left, which the proof rules out for K > 4 with ghosts.
/// Throws InputError, naming the step, if the script breaks a rule.
Rounding roundWithGhosts(RoundingInput input, const RoundingOptions& options = {},
                         const Monitor& monitor = {});

} // namespace ghostwalk
