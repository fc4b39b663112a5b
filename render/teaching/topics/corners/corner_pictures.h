#pragma once

#include "engine/proofs/corners.h"
#include "render/teaching/topics/common/diagrams.h"
#include "render/teaching/topics/common/proof.h"

namespace ghostwalk {

constexpr Tone toneOfS = Tone::Set;
constexpr Tone toneOfT = Tone::Probe;

/// Two crossing tight sets in one state, as the words and the pictures of the proof need them.
struct CrossingPair {
    CrossingPair(const Run& run, const RoundingState& state, const Corners& found);

    /// "S = {a, b}", and "T = {b, d}".
    [[nodiscard]] Prose namedS() const;
    [[nodiscard]] Prose namedT() const;
    /// Words for a corner, in the colour of its state.
    [[nodiscard]] Prose corner(const Prose& words, const Corners::Corner& meant) const;
    /// y + g on a corner's cut.
    [[nodiscard]] Prose loadOf(const Corners::Corner& meant) const {
        return corner(toProse(meant.load), meant);
    }
    /// Words for the bundle between S∖T and S∩T.
    [[nodiscard]] Prose bundleAs(const Prose& words) const {
        return snapshot.edges(words, bundle, Tone::Ghost);
    }
    [[nodiscard]] Prose namedBundle() const;

    [[nodiscard]] CornerDiagram diagram() const;
    [[nodiscard]] StateScene picture() const;

    Snapshot snapshot;
    Corners corners;
    std::vector<EdgeId> bundle;
};

Proof::Slide cornerSlide(StepName name, Lemma lemma, Narration words, const CrossingPair& pair,
                         StateScene picture, const CornerDiagram& drawn, std::vector<Formula> formulas);
/// With the bundle lit, and worked out above the given lines.
Proof::Slide bundleSlide(StepName name, Narration words, const CrossingPair& pair,
                         const std::vector<Formula>& more);

/// The ghost window on a ruler, with a bundle in it and the ghost that lifts it out.
void drawWindow(Board& board, const CrossingPair& pair);

} // namespace ghostwalk
