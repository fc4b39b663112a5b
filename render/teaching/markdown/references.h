#pragma once

#include "render/teaching/markdown/outline.h"
#include "render/teaching/markdown/tex_macros.h"

namespace ghostwalk {

/// Some lines of Markdown, and the line of their file at which they begin.
struct Passage {
    std::string text{};
    int line = 0;
};

/// What one part of a file may refer to in any other.
class References {
public:
    explicit References(const std::vector<OutlineLine>& lines);

    /// The link reference definitions that a text may use. With all of them before each passage, the time
    /// would grow with the square of the file.
    [[nodiscard]] std::string definitionsFor(std::string_view text) const;
    /// For a label such as "^1"; null if there is none.
    [[nodiscard]] const Passage* footnote(std::string_view label) const;
    /// The line of the heading that an address such as "the-exchange-rule" names, by GitHub's rules or by
    /// Pandoc's.
    [[nodiscard]] std::optional<int> heading(const std::string& address) const;

    TexMacros macros;

private:
    void addHeading(const OutlineLine& line, int number);

    std::map<std::string, Passage> definitions_;
    std::map<std::string, int> headings_;
    std::map<std::string, int> timesUsed_;
};

} // namespace ghostwalk
