#include "app/widgets/rich_text.h"

#include "app/widgets/appearance.h"
#include "engine/base/containers.h"
#include "render/drawing/geometry/lettering.h"
#include "render/teaching/content/glossary.h"

#include <QBuffer>
#include <QDesktopServices>
#include <QPainter>
#include <QRegularExpression>
#include <QScreen>
#include <QSvgRenderer>
#include <QUrl>

namespace ghostwalk {

namespace {

/// On white, which is what its author drew it for.
QImage pictureWithin(const QByteArray& bytes, bool isSvg, int maxWidth, double pixelRatio) {
    QSvgRenderer svg(isSvg ? bytes : QByteArray("<svg/>"));
    const QImage photo = isSvg ? QImage() : QImage::fromData(bytes);
    const QSize natural = (isSvg ? svg.defaultSize() : photo.size()).expandedTo({1, 1});
    const QSize size = natural.scaled(natural.boundedTo({maxWidth, 2 * maxWidth}), Qt::KeepAspectRatio);
    QImage picture(size.expandedTo({1, 1}) * pixelRatio, QImage::Format_RGB32);
    picture.fill(Qt::white);
    QPainter painter(&picture);
    if (isSvg) {
        svg.render(&painter);
    } else if (!photo.isNull()) {
        painter.drawImage(0, 0,
                          photo.scaled(picture.size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    }
    return picture;
}

QString withFittedPictures(const QString& html, int maxWidth, double pixelRatio) {
    static const QRegularExpression source(R"x(<img src="data:image/([a-z+]+);base64,([^"]*+)")x");
    QString fitted;
    int done = 0;
    for (auto all = source.globalMatch(html); all.hasNext();) {
        const QRegularExpressionMatch found = all.next();
        const QImage picture = pictureWithin(QByteArray::fromBase64(found.captured(2).toLatin1()),
                                             found.captured(1) == "svg+xml", maxWidth, pixelRatio);
        QBuffer png;
        picture.save(&png, "PNG");
        fitted += html.mid(done, found.capturedStart() - done) +
                  QString(R"(<img width="%1" src="data:image/png;base64,%2")")
                      .arg(QString::number(qRound(picture.width() / pixelRatio)), png.data().toBase64());
        done = found.capturedEnd();
    }
    return fitted + html.mid(done);
}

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

RichText::RichText(Vocabulary vocabulary, int maxWidth)
    : vocabulary_(std::move(vocabulary)), maxWidth_(maxWidth) {
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    // A long word or a wide table must not widen the column.
    setMinimumWidth(1);
    connect(this, &QLabel::linkHovered, this,
            [this](const QString& link) { Q_EMIT pointed(termOfLink(link, prose_)); });
    connect(this, &QLabel::linkActivated, this, [this](const QString& link) {
        if (link.startsWith("place:")) {
            Q_EMIT placeFollowed(link.section(':', 1).toInt());
        } else if (link.startsWith("term:")) {
            showDefinition(*this, link.section(':', 1).toInt(), vocabulary_);
        } else if (link.startsWith("http")) {
            QDesktopServices::openUrl(QUrl(link));
        }
    });
}

void RichText::setProse(const QString& before, const Prose& text, const QString& after) {
    prose_ = text;
    const Theme& theme = currentTheme();
    QString html = withFittedPictures(before + withLinks(text) + after, maxWidth_, devicePixelRatioF());
    setVisible(!html.isEmpty());
    setFocusPolicy(html.contains("<a ") ? Qt::TabFocus : Qt::NoFocus);
    html.replace(R"(<a href="term:)", QString(R"(<a style="color: %1" href="term:)").arg(theme.ink.name()));
    html.replace("<table>", R"(<table cellspacing="0" cellpadding="5">)");
    setText(QString("<style>p, ul, ol, table { margin: 8px 0 } p, li, div { line-height: 112% } "
                    "table { border-collapse: collapse } td, th { border-bottom: 1px solid %1 }</style>")
                .arg(theme.pale.name()) +
            html);
}

} // namespace ghostwalk
