#pragma once

#include "render/teaching/story/vocabulary.h"

#include <QLabel>

namespace ghostwalk {

/// Prose as HTML. Its terms are coloured links, and the first mention of each glossary word leads to its
/// entry.
QString withLinks(const Prose& whole);

/// The term that a link of that HTML stands for, if any.
std::optional<Prose::Term> termOfLink(const QString& link, const Prose& text);

/// Opens a glossary entry beside the pointer, or under the widget if the pointer is elsewhere.
void showDefinition(QWidget& beside, int entry, const Vocabulary& vocabulary);

/// A lesson's HTML or a task's prose, wrapped. It opens definitions and web links by itself.
class RichText : public QLabel {
    Q_OBJECT

public:
    /// Pictures are shrunk to be at most `maxWidth` pixels wide.
    RichText(Vocabulary vocabulary, int maxWidth);

    void setHtml(const QString& html) { setProse(html, {}); }
    /// The prose between two stretches of HTML.
    void setProse(const QString& before, const Prose& text, const QString& after = {});

Q_SIGNALS:
    /// An index into the lesson's links.
    void placeFollowed(int link);
    void pointed(const std::optional<ghostwalk::Prose::Term>& term);

private:
    Vocabulary vocabulary_;
    int maxWidth_;
    Prose prose_;
};

} // namespace ghostwalk
