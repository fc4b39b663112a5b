#pragma once

#include "render/publish/lesson_objects.h"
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
    /// Pictures and formulas are shrunk to be at most `maxWidth` pixels wide.
    RichText(Vocabulary vocabulary, LessonPictures pictures, int maxWidth);

    void setHtml(const QString& html) { setProse(html, {}); }
    /// The prose between two stretches of HTML.
    void setProse(const QString& before, const Prose& text, const QString& after = {});
    /// More than `room` for a table that does not fit.
    [[nodiscard]] int widthNeededWithin(int room) const;
    /// For the one at that line of the lesson's file, if it is here.
    [[nodiscard]] std::optional<int> topOfHeading(int line) const;

Q_SIGNALS:
    /// One to a place, a heading or a file of the course.
    void followed(const QString& link);
    void pointed(const std::optional<ghostwalk::Prose::Term>& term);

private:
    [[nodiscard]] QTextDocument& document() const;

    Vocabulary vocabulary_;
    LessonObjects objects_;
    QString spoken_;
    Prose prose_;
};

} // namespace ghostwalk
