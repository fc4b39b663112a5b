#pragma once

#include <string>
#include <vector>

namespace ghostwalk {

/// From resources/glossary.md.
struct GlossaryEntry {
    std::string term;
    /// The words in a narration that lead to it.
    std::vector<std::string> forms;
    std::string meaning;
};
const std::vector<GlossaryEntry>& glossary();

} // namespace ghostwalk
