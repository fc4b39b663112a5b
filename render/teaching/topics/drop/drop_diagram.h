#pragma once

#include "engine/proofs/drop.h"
#include "render/teaching/topics/common/diagrams.h"

namespace ghostwalk {

/// Where the fractional edges of a dropped cut are drawn to stand.
enum class PartsShown { AsTheyAre, RoundedDown, RoundedUp };

/// A bar for each edge of the cut, and below them all the bars end to end, on a ruler round K. Returns the
/// ruler.
Ruler drawDroppedCut(Board& board, const Snapshot& snapshot, const DropProof& proof, PartsShown parts);
/// Marks a stretch of that ruler.
void markStretch(Board& board, const Ruler& ruler, const Rational& from, const Rational& to,
                 const std::string& words, Tone tone);

} // namespace ghostwalk
