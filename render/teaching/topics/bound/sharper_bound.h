#pragma once

#include "render/teaching/topics/bound/bound_lemmas.h"

namespace ghostwalk {

/// The steps beyond the paper, for a cut that crosses a contracted set: the bound of K − 7, and where the
/// cut's own loss arose if that is large. `result` shows the cut in z.
std::vector<Proof::Slide> sharperSlides(const Run& run, const BoundProof& proof, const Scene& result);

/// The sample on which a cut loses 7.
Why boundOnWorstSample();

} // namespace ghostwalk
