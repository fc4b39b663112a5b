#pragma once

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
        /// Of a link reference.
        Definition,
        FrontMatter
    };

    std::string_view source;
    Role role = Role::Text;
    /// A heading's level and its words, without their markup.
    int level = 0;
    std::string title{};
    /// Where in the line a task item's "[" is.
    std::size_t bracket = 0;
};

/// One entry for each line, as CommonMark sees the whole text, after any YAML front matter. The text must
/// outlive the result.
std::vector<OutlineLine> outlineOf(std::string_view text);

} // namespace ghostwalk
