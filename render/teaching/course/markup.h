#pragma once

#include <string>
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

/// Markdown as HTML that can only show text: whatever looks like HTML in it stays text.
///
/// A link to the web is kept. Any other is added to `links`, and becomes "place:" and its index there.
/// `definitions` are the file's link reference definitions. Throws InputError for a picture.
std::string markdownToHtml(const Passage& passage, std::string_view definitions,
                           std::vector<PlaceLink>& links);

} // namespace ghostwalk
