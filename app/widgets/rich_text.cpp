#include "app/widgets/rich_text.h"

#include "app/widgets/appearance.h"
#include "engine/base/containers.h"
#include "render/drawing/geometry/lettering.h"
#include "render/teaching/content/glossary.h"

#include <QDesktopServices>
#include <QScreen>
#include <QTextBlock>
#include <QUrl>
#include <QtMath>

namespace ghostwalk {

namespace {

/// A popup holds the mouse and the keys, and a plain label would never give them back.
class DefinitionNote : public QLabel {
public:
    explicit DefinitionNote(QWidget* window) : QLabel(window, Qt::Popup) {}

protected:
    void mousePressEvent(QMouseEvent* /*event*/) override { close(); }
    void wheelEvent(QWheelEvent* /*event*/) override { close(); }
    void keyPressEvent(QKeyEvent* /*event*/) override { close(); }
};

} // namespace

QString withLinks(const Prose& whole) {
    QString html;
    const Prose text = withEachMentionOnce(whole);
    text.forEachMention(
        [&](const std::string& piece, const Prose::Term* marked, const Prose::Mention* mention) {
            const QString words = withUnbrokenNames(qs(piece));
            if (marked == nullptr) {
                html += mention == nullptr ? words.toHtmlEscaped()
                                           : QString(R"(<a href="term:%1">%2</a>)")
                                                 .arg(QString::number(glossaryEntryOf(mention->form).value()),
                                                      words.toHtmlEscaped());
                return;
            }
            const QString style = QString("color: %1; font-weight: 500; text-decoration: none")
                                      .arg(currentTheme().termColour(marked->tone).name());
            html += marked->subgraph.isEmpty()
                        ? QString("<span style=\"%1\">%2</span>").arg(style, words.toHtmlEscaped())
                        : QString(R"(<a href="thing:%1" style="%2">%3</a>)")
                              .arg(QString::number(marked - text.terms.data()), style, words.toHtmlEscaped());
        });
    return html;
}

std::optional<Prose::Term> termOfLink(const QString& link, const Prose& text) {
    const int index = link.startsWith("thing:") ? link.section(':', 1).toInt() : sizeOf(text.terms);
    return index < sizeOf(text.terms) ? std::optional(text.terms[index]) : std::nullopt;
}

void showDefinition(QWidget& beside, int entry, const Vocabulary& vocabulary) {
    auto* const note = new DefinitionNote(beside.window());
    note->setAttribute(Qt::WA_DeleteOnClose);
    note->setAccessibleName("Definition");
    note->setProperty("role", "definition");
    note->setTextFormat(Qt::RichText);
    note->setWordWrap(true);
    note->setText(QString("<b>%1.</b> %2")
                      .arg(qs(glossary().at(entry).term).toHtmlEscaped(),
                           qs(vocabulary.definitionOf(entry)).toHtmlEscaped()));
    note->setAccessibleDescription(qs(vocabulary.definitionOf(entry)));
    note->ensurePolished();
    note->setFixedSize(scaled(340), note->heightForWidth(scaled(340)));
    const QRect words(beside.mapToGlobal({}), beside.size());
    const QPoint anchor = words.contains(QCursor::pos()) ? QCursor::pos() : words.bottomLeft();
    const QRect maxWidth = beside.window()->geometry();
    const bool fitsBelow = anchor.y() + 14 + note->height() <= maxWidth.bottom();
    note->move(std::max(maxWidth.left() + 4, std::min(anchor.x() - 30, maxWidth.right() - note->width() - 4)),
               fitsBelow ? anchor.y() + 14 : anchor.y() - 14 - note->height());
    note->show();
}

RichText::RichText(Vocabulary vocabulary, LessonPictures pictures, int maxWidth)
    : vocabulary_(std::move(vocabulary)), objects_(std::move(pictures), QSizeF(maxWidth, 2 * maxWidth)) {
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    // A long word or a wide table must not widen the column.
    setMinimumWidth(1);
    connect(this, &QLabel::linkHovered, this,
            [this](const QString& link) { Q_EMIT pointed(termOfLink(link, prose_)); });
    connect(this, &QLabel::linkActivated, this, [this](const QString& link) {
        if (link.startsWith("term:")) {
            showDefinition(*this, link.section(':', 1).toInt(), vocabulary_);
        } else if (link.startsWith("place:") || link.startsWith("heading:") || link.startsWith("./")) {
            Q_EMIT followed(link);
        } else if (!link.startsWith("thing:")) {
            QDesktopServices::openUrl(QUrl(link));
        }
    });
}

void RichText::setProse(const QString& before, const Prose& text, const QString& after) {
    prose_ = text;
    const QString html = before + withLinks(text) + after;
    setVisible(!html.isEmpty());
    setFocusPolicy(html.contains("<a ") ? Qt::TabFocus : Qt::NoFocus);
    // Emptied first, since other formulas may give the same HTML.
    setText("<p></p>");
    setText(objects_.prepare(html.toStdString(), currentTheme()));
    objects_.attachTo(document());
    // A screen reader gets the TeX, unless the label has a name of its own.
    if (accessibleName() == spoken_) {
        setAccessibleName(spoken_ = html.contains("<img") ? qs(withoutTags(html.toStdString())) : QString());
    }
}

QTextDocument& RichText::document() const {
    return *findChild<QTextDocument*>();
}

int RichText::widthNeededWithin(int room) const {
    ensurePolished();
    static_cast<void>(heightForWidth(room));
    const double former = document().textWidth();
    document().setTextWidth(room);
    const int needed = qCeil(document().size().width());
    document().setTextWidth(former);
    return std::max(needed, room);
}

std::optional<int> RichText::topOfHeading(int line) const {
    document().setTextWidth(width());
    for (QTextBlock block = document().begin(); block.isValid(); block = block.next()) {
        if (!block.begin().atEnd() &&
            block.begin().fragment().charFormat().anchorNames().contains(QString("heading-%1").arg(line))) {
            return qRound(document().documentLayout()->blockBoundingRect(block).top());
        }
    }
    return std::nullopt;
}

} // namespace ghostwalk
