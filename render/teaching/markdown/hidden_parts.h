#pragma once

#include <functional>
#include <string>
#include <vector>

namespace ghostwalk {

/// A text as MD4C is given it. That knows neither formulas nor Pandoc's additions, and would take their "_"
/// and "*" for its own. So each is hidden behind a number between two noncharacters.
class HiddenParts {
public:
    struct Part {
        enum class Kind { Formula, Macro, Attributes, Footnote };

        Kind kind = Kind::Formula;
        /// As it stands in the source.
        std::string written{};
        /// The formula, the attributes or the footnote's label.
        std::string inside{};
    };

    explicit HiddenParts(std::string_view source);

    [[nodiscard]] const std::string& text() const { return text_; }
    /// Calls `use` with each stretch of the source in turn, and with its part or null.
    void unfold(std::string_view words, const std::function<void(std::string_view, const Part*)>& use) const;
    [[nodiscard]] std::string restored(std::string_view words) const;

private:
    void hide(Part part);
    void copy(std::string_view words);

    std::string text_;
    std::vector<Part> parts_;
};

} // namespace ghostwalk
