#pragma once

#include "render/teaching/story/story.h"

namespace ghostwalk {

/// The ideas that a lesson may use: all, but for those that a later lesson introduces.
struct Vocabulary {
    /// Indices into glossary().
    std::vector<int> withheld{};

    /// By any of its forms in the glossary.
    [[nodiscard]] bool knows(const std::string& form) const;
    [[nodiscard]] bool isDue(const Prose& text) const;
    /// Without the sentences that mark an idea which is not yet due.
    [[nodiscard]] Prose trim(const Prose& text) const;
    /// The same, and without the offers of other proofs, which the course takes in its own order.
    [[nodiscard]] Narration trim(Narration words) const;
    /// Without the marks of the root and of freezing, or a board's boxes and lines, until those are due.
    [[nodiscard]] Scene trim(Scene scene) const;
    /// What the glossary says of an entry, as far as that is due.
    [[nodiscard]] std::string definitionOf(int entry) const;

    bool operator==(const Vocabulary&) const = default;
};

} // namespace ghostwalk
