#pragma once

#include "engine/base/input_error.h"

#include <filesystem>
#include <vector>

namespace ghostwalk {

/// A link to a place in a run, such as "step:barrier".
struct PlaceLink {
    std::string target;
    int line = 0;
};

/// Some lines of Markdown, and the line of their file at which they begin.
struct Passage {
    std::string text{};
    int line = 0;
};

/// Turns the Markdown of one file into HTML that can only show text, formulas, tables and its folder's
/// pictures: whatever looks like HTML in it stays text.
struct Markup {
    std::filesystem::path folder;
    /// The file's link reference definitions.
    std::string definitions{};

    std::vector<std::filesystem::path> pictures{};
    std::vector<InputError> mistakes{};
    /// Formulas that could not be set, and are shown as they were typed.
    std::vector<InputError> unsetFormulas{};

    /// A link to the web is kept, and one to "term:" gets the number of its glossary entry. Any other is
    /// added to `links`, and becomes "place:" and its index there.
    std::string toHtml(const Passage& passage, std::vector<PlaceLink>& links);
    /// Plain text, but for its formulas.
    std::string lineToHtml(const std::string& text, int line);
};

} // namespace ghostwalk
