#pragma once

#include "engine/base/input_error.h"

#include <string>
#include <vector>

namespace ghostwalk {

/// What a line of Markdown is to the structure of its file.
struct OutlineLine {
    enum class Role {
        Text,
        /// Nothing in it has a meaning.
        Code,
        /// Outside all lists and quotations.
        Heading,
        /// The rest of a heading that is underlined.
        Underline,
        /// "- [ ]" or "- [x]", with any bullet or number, in an outermost list.
        TaskItem,
        /// Of a link reference or of a footnote.
        Definition,
        FrontMatter,
        /// Nothing but a comment, or a fence of the presenter's notes.
        Hidden,
        /// Within "::: notes".
        Note
    };

    /// Without its comments. A fence of colons has become a label or a blank line.
    std::string source;
    Role role = Role::Text;
    /// A heading's level, its words in Markdown, and the id that its author gave it.
    int level = 0;
    std::string title{};
    std::string id{};
    /// Where in the line a task item's "[" is.
    std::size_t bracket = 0;
    /// How many blocks between fences of colons it lies in, and how far those are indented.
    int boxes = 0;
    std::size_t boxIndent = 0;

    [[nodiscard]] bool hasLessonMark() const;
    /// With those blocks as quotations.
    [[nodiscard]] std::string boxed() const;
};

/// What is wrong with a file, but does not keep it from opening.
using Notices = std::vector<InputError>;

/// One entry for each line, as CommonMark and Pandoc see the whole text.
std::vector<OutlineLine> outlineOf(std::string_view text, Notices& notices);

/// From YAML front matter or Pandoc's title block, in Markdown; or else empty.
std::string titleInFrontMatter(const std::vector<OutlineLine>& lines);

} // namespace ghostwalk
