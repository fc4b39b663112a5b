#pragma once

#include "render/drawing/picture/picture.h"
#include "render/drawing/picture/theme.h"
#include "render/scene/json_arrays.h"

#include <QJsonObject>

#include <functional>
#include <map>
#include <unordered_map>

namespace ghostwalk {

/// The pieces of markup of a web page, each stored once. Pictures and texts are lists of their numbers.
///
/// A list reads like "3,7-c,5", in base 36. In a snippet, an attribute "@4" stands for the fifth colour of
/// the theme in use.
class SnippetStore {
public:
    /// What the page calls light: Light or Print.
    explicit SnippetStore(ColourScheme light) : light_(Theme::of(light)) {}

    int add(const std::string& snippet);
    /// An svg element, split by figure. `pageIn` must give the same marks in either theme.
    QString picture(const std::function<Page(const Theme&)>& pageIn);
    /// HTML, split by sentence. The result is itself a snippet, which holds the list.
    int prose(const Prose& text);
    /// A snippet that holds a list.
    int table(const std::vector<int>& numbers) { return add(list(numbers).toStdString()); }

    static QString list(const std::vector<int>& numbers);
    /// Adds the snippets, the palettes and the themes' own colours.
    void writeInto(QJsonObject& book) const;

private:
    const Theme& light_;
    std::vector<const std::string*> snippets_;
    std::unordered_map<std::string, int> numbers_;
    std::map<std::pair<std::string, std::string>, int> palette_;
};

} // namespace ghostwalk
