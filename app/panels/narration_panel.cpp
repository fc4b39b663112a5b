#include "app/panels/narration_panel.h"

#include "app/widgets/appearance.h"
#include "app/widgets/rich_text.h"

#include <QPainter>
#include <QTextBlock>

namespace ghostwalk {

NarrationPanel::NarrationPanel()
    : heading_(new ElidedLabel(LabelRole::Body)), text_(new QTextBrowser), choices_(new ChoiceRow) {
    text_->setAccessibleName("Narration");
    text_->setOpenLinks(false);
    text_->setFocusPolicy(Qt::TabFocus);
    text_->document()->setDocumentMargin(0);
    text_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    text_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    makeColumn(this, {heading_, Slot(text_, 1), choices_}, {24, 11, 18, 5}, 4);
    connect(text_, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        if (link.scheme() == "term") {
            showDefinition(*text_, link.path().toInt(), vocabulary_);
        }
    });
    connect(text_, qOverload<const QUrl&>(&QTextBrowser::highlighted), this, [this](const QUrl& link) {
        if (!narration_.text.terms.empty()) {
            Q_EMIT pointed(termOfLink(link.toString(), narration_.text));
        }
    });
    connect(&Appearance::instance(), &Appearance::changed, this,
            [this] { setLook(magnification_, hasMouse_); });
    setLook(1, true);
}

void NarrationPanel::present(const Narration& narration, std::vector<Choice> choices) {
    narration_ = narration;
    heading_->setText(qs(narration.heading));
    choices_->setChoices(std::move(choices));
    layout()->activate();
    typeset();
    update();
    Q_EMIT told(qs(narration.heading + ". " + narration.text.plain));
}

void NarrationPanel::setLook(double magnification, bool hasMouse) {
    magnification_ = magnification;
    hasMouse_ = hasMouse;
    choices_->setStyleSheet(magnification > 1.2 ? QString("font-size: %1px").arg(scaled(11 * magnification))
                                                : "");
    fitHeight();
}

/// A narrow panel gets a line or two more.
void NarrationPanel::fitHeight() {
    const double room = static_cast<double>(width()) / scaled(1000 * magnification_);
    setFixedHeight(
        scaled(((hasMouse_ ? 134 : 118) + (room < 0.76 ? 19 : 0) + (room < 0.56 ? 38 : 0)) * magnification_));
    layout()->activate();
    typeset();
}

/// Long words shrink a little before they are made to scroll.
void NarrationPanel::typeset() {
    int headingPixels = scaled(17 * magnification_);
    QFont bold = uiFont(17, true);
    for (bold.setPixelSize(headingPixels);
         headingPixels > 11 && QFontMetrics(bold).horizontalAdvance(heading_->text()) > text_->width();) {
        bold.setPixelSize(--headingPixels);
    }
    if (std::exchange(headingPixels_, headingPixels) != headingPixels) {
        heading_->setStyleSheet(QString("font-size: %1px; font-weight: 500").arg(headingPixels));
        layout()->activate();
    }
    QTextDocument& document = *text_->document();
    const QString html = withLinks(narration_.text) +
                         QString(" <span style=\"color: %1\">%2</span>")
                             .arg(currentTheme().muted.name(), qs(narration_.invitation).toHtmlEscaped());
    document.setDefaultStyleSheet(
        QString("a { color: %1; text-decoration: underline; text-decoration-color: %2 }")
            .arg(currentTheme().ink.name(), currentTheme().pale.name()));
    for (const double size : {15, 14, 13, 12}) {
        const int pixels = scaled(size * magnification_);
        text_->setHtml(QString("<p style=\"font-size: %1px; line-height: 112%; margin: 0\">").arg(pixels) +
                       html + "</p>");
        document.setTextWidth(text_->width());
        if (document.size().height() <= text_->height()) {
            break;
        }
    }
    document.setTextWidth(text_->viewport()->width());
    // Terms are marked quietly, so that the sentence still reads as one.
    QTextCharFormat quiet;
    quiet.setUnderlineStyle(hasMouse_ ? QTextCharFormat::DotLine : QTextCharFormat::NoUnderline);
    quiet.setUnderlineColor(currentTheme().muted);
    // As one edit, so that the text is laid out once.
    QTextCursor cursor(&document);
    cursor.beginEditBlock();
    for (const QTextLayout::FormatRange& range : document.firstBlock().textFormats()) {
        if (range.format.anchorHref().startsWith("term:")) {
            cursor.setPosition(range.start);
            cursor.setPosition(range.start + range.length, QTextCursor::KeepAnchor);
            quiet.setToolTip(
                plainTooltip(qs(vocabulary_.definitionOf(QUrl(range.format.anchorHref()).path().toInt()))));
            cursor.mergeCharFormat(quiet);
        }
    }
    cursor.endEditBlock();
}

void NarrationPanel::resizeEvent(QResizeEvent* /*event*/) {
    fitHeight();
}

void NarrationPanel::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = currentTheme();
    QPainter(this).fillRect(0, 0, 5, height(),
                            narration_.tone == Tone::Neutral ? theme.pale : theme.colourOf(narration_.tone));
}

} // namespace ghostwalk
