#pragma once

#include "render/scene/prose.h"

#include <optional>
#include <string>
#include <vector>

namespace ghostwalk {

/// From resources/glossary.md.
struct GlossaryEntry {
    std::string term;
    /// The words by which a sentence can mark it, in lower case.
    std::vector<std::string> forms;
    std::string meaning;
    /// The same, with the other entries that each sentence needs marked as in Prose.
    std::string marked{};
};
const std::vector<GlossaryEntry>& glossary();

/// The index of the entry that has this form, in lower case.
std::optional<int> glossaryEntryOf(const std::string& form);

/// Only the first mention of each entry is left, so that a paragraph is not full of links.
Prose withEachMentionOnce(Prose text);

} // namespace ghostwalk
