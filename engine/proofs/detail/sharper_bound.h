#pragma once

#include "engine/proofs/bound.h"

namespace ghostwalk {

/// Why K/2 − 2 lies between the parts of a split set, where the paper has K/2 − 4. docs/paper.md has the
/// argument.
struct SharperSplit {
    /// The first ghost between the parts, if there is one.
    std::optional<WatchedCut::Ghost> ghost;
    /// y + g on the three cuts.
    Rational aroundPart;
    Rational aroundRest;
    Rational aroundSet;
};
SharperSplit sharpen(const Rounding& rounding, const SplitSet& split);

/// What a cut of that case can lose by this argument: 4, 4 or 7.
int sharperLoss(CutBound::Case kind);

} // namespace ghostwalk
