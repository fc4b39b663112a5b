#pragma once

#include "render/scene/prose.h"

#include <QByteArray>
#include <QSize>

#include <functional>

namespace ghostwalk {

// A lesson's text is a small part of HTML. Two kinds of image in it are filled in by whoever shows it: a
// formula, and <img src='picture:N' …> for one of the course's pictures.

/// Upright, and in a form that Qt and a browser show alike.
struct LessonPicture {
    /// A PNG or a JPEG file, which may have more pixels than `size`.
    QByteArray bytes;
    bool isJpeg = false;
    QSize size;
};
using LessonPictures = std::vector<std::shared_ptr<const LessonPicture>>;

std::string toHtml(const Tex& formula);
/// Puts what `replacement` gives in the place of each formula.
std::string withFormulasAs(std::string_view html, const std::function<std::string(const Tex&)>& replacement);

/// The words on one line, with each formula as a term.
Prose proseOf(const std::string& html);
/// The same as plain text, with each formula in TeX.
std::string withoutTags(const std::string& html);

/// The outermost paragraphs, lists, tables and so on.
std::vector<std::string> blocksOf(std::string_view html);
/// What stands between such a block's two tags; empty if it has none.
std::string contentOf(std::string_view block);

} // namespace ghostwalk
