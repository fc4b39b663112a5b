#pragma once

#include "render/scene/lesson_html.h"
#include "render/teaching/markdown/references.h"

#include <filesystem>

namespace ghostwalk {

/// A link to a place in a run, such as "step:barrier".
struct PlaceLink {
    std::string target;
    int line = 0;
};

/// Turns the Markdown of one file into a lesson's HTML, which can only show text, formulas, tables and its
/// folder's pictures.
class Markup {
public:
    Markup(std::filesystem::path folderOfFile, const std::vector<OutlineLine>& lines)
        : folder(std::move(folderOfFile)), references(lines) {}

    /// A link to a place is added to `links`, and becomes "place:" and its index there. The footnotes that
    /// the passage cites follow it.
    std::string toHtml(const Passage& passage, std::vector<PlaceLink>& links);
    /// For a title or an answer, which has no blocks and no links.
    std::string lineToHtml(const std::string& text, int line);

    // What the text's parts become.
    /// "term:" and a glossary entry, "place:" and an index, "heading:" and a line, "./" and a file, or an
    /// outside address. Empty if the link leads nowhere.
    std::string target(const std::string& address, const std::string& words, int line,
                       std::vector<PlaceLink>& links);
    /// `attributes` are as in HTML; only its size is taken from them.
    std::string picture(const std::string& address, const std::string& words, const std::string& attributes,
                        int line);
    std::string formula(std::string_view typed, int line);

    std::filesystem::path folder;
    References references;

    LessonPictures pictures;
    std::vector<std::filesystem::path> pictureFiles;
    /// Each with the line at which it first stands.
    std::map<Tex, int> formulas;
    std::vector<InputError> mistakes;
    Notices notices;

private:
    std::string fileTarget(const std::string& address, int line);
    int pictureNumber(const std::string& name);

    std::map<std::string, std::variant<int, InputError>> picturesByName_;
    std::map<const Passage*, int> footnoteNumbers_;
};

/// The value of one of some attributes as in HTML, in quotes or not; or else empty.
std::string attributeIn(const std::string& attributes, const char* name);

} // namespace ghostwalk
