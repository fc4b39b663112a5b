#include "app/dialogs/help_window.h"

#include "app/widgets/appearance.h"
#include "app/widgets/parts.h"
#include "engine/base/containers.h"
#include "render/teaching/content/glossary.h"
#include "render/teaching/content/resources.h"

#include <QTabBar>
#include <QTabWidget>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace ghostwalk {

namespace {

void setSpaciousMarkdown(QTextBrowser& page, const QString& markdown) {
    page.setMarkdown(markdown);
    for (QTextFrame* const frame : page.document()->rootFrame()->childFrames()) {
        if (auto* const table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat plain = table->format();
            plain.setBorder(0);
            plain.setCellSpacing(0);
            plain.setCellPadding(1);
            plain.setWidth(QTextLength(QTextLength::PercentageLength, 100));
            plain.setColumnWidthConstraints({QTextLength(QTextLength::PercentageLength, 44),
                                             QTextLength(QTextLength::PercentageLength, 56)});
            table->setFormat(plain);
        }
    }
    for (QTextBlock block = page.document()->begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        const int margin = cursor.currentTable() != nullptr ? 2 : 7;
        format.setTopMargin(format.headingLevel() > 1 ? 16 : 0);
        format.setBottomMargin(margin);
        cursor.setBlockFormat(format);
    }
}

} // namespace

HelpWindow::HelpWindow(QWidget* parent) : QDialog(parent), tabs_(new QTabWidget) {
    setWindowTitle("Ghostwalk help");
    tabs_->setAccessibleName("Help pages");
    tabs_->setDocumentMode(true);
    tabs_->tabBar()->setDrawBase(false);
    for (const char* const title : {"Glossary", "Keys", "Ghostwalk and the paper", "About"}) {
        auto* const page = pages_.emplace_back(new QTextBrowser);
        page->setAccessibleName(title);
        page->setOpenLinks(false);
        page->document()->setDocumentMargin(10);
        tabs_->addTab(page, title);
    }
    makeColumn(this, {tabs_}, {12, 8, 4, 8});
    resize(scaled(620), 560);
    connect(&Appearance::instance(), &Appearance::changed, this, &HelpWindow::fill);
    fill();
}

void HelpWindow::fill() {
    QString terms;
    for (int entry = 0; entry < sizeOf(glossary()); ++entry) {
        terms += QString("<p><a name=\"%1\"><b>%2</b></a><br>%3</p>")
                     .arg(QString::number(entry), qs(glossary()[entry].term).toHtmlEscaped(),
                          qs(glossary()[entry].meaning).toHtmlEscaped());
    }
    for (QTextBrowser* const page : pages_) {
        page->document()->setDefaultFont(uiFont(14));
    }
    pages_[static_cast<int>(Page::Glossary)]->setHtml(terms);
    setSpaciousMarkdown(*pages_[static_cast<int>(Page::Keys)], qs(readResource("keys.md")));
    setSpaciousMarkdown(*pages_[static_cast<int>(Page::Paper)], qs(readResource("paper.md")));
    setSpaciousMarkdown(*pages_[static_cast<int>(Page::About)],
                        qs(readResource("about.md")).arg(GHOSTWALK_VERSION));
}

void HelpWindow::showPage(Page page) {
    tabs_->setCurrentIndex(static_cast<int>(page));
    show();
    raise();
    activateWindow();
}

} // namespace ghostwalk
