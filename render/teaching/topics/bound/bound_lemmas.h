#pragma once

#include "engine/proofs/bound.h"
#include "render/teaching/topics/common/diagrams.h"
#include "render/teaching/topics/common/proof.h"

namespace ghostwalk {

// The steps of the bound that are about the run, and not yet about the result.

constexpr Tone toneOfCut = Tone::Set;

/// A cut that crosses no contracted set, and what to call it.
struct NamedCut {
    WatchedCut cut;
    std::string name;
};

/// The two ways to K − 4. Without an example, the second is told in general.
Proof::Slide fewGhostsSlide(const Run& run, const NamedCut& example);
Proof::Slide manyGhostsSlide(const Run& run, const std::optional<NamedCut>& example);
/// K/2 − 4 between the parts of a contracted set. `name` is what the other steps call the set, or one around
/// it.
Proof::Slide splitSlide(const Run& run, const SplitSet& split, const std::string& name, bool isSmaller);

Why boundOnSample();

} // namespace ghostwalk
