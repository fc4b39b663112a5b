#include "app/widgets/lesson_text.h"

#include <QBoxLayout>
#include <QScrollArea>
#include <QScrollBar>

namespace ghostwalk {

namespace {

class TableScroller final : public QScrollArea {
public:
    explicit TableScroller(RichText* table) : table_(table) {
        setAccessibleName("Table");
        setFrameShape(NoFrame);
        setFocusPolicy(Qt::TabFocus);
        setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setWidget(table);
    }

protected:
    void resizeEvent(QResizeEvent* event) override {
        const int needed = table_->widthNeededWithin(width());
        table_->setFixedSize(needed, table_->heightForWidth(needed));
        setFixedHeight(table_->height() +
                       (needed > width() ? horizontalScrollBar()->sizeHint().height() : 0));
        QScrollArea::resizeEvent(event);
    }

private:
    RichText* table_;
};

} // namespace

std::vector<QWidget*> addLessonText(QBoxLayout& column, const std::string& html,
                                    const std::function<RichText*()>& makeText) {
    std::vector<std::string> stretches(1);
    for (const std::string& block : blocksOf(html)) {
        const bool standsApart = !stretches.back().empty() &&
                                 (block.starts_with("<table>") || stretches.back().starts_with("<table>"));
        (standsApart ? stretches.emplace_back() : stretches.back()) += block;
    }
    std::vector<QWidget*> widgets;
    for (const std::string& stretch : stretches) {
        RichText* const text = makeText();
        column.addWidget(widgets.emplace_back(
            stretch.starts_with("<table>") ? static_cast<QWidget*>(new TableScroller(text)) : text));
        text->setHtml(qs(stretch));
    }
    return widgets;
}

} // namespace ghostwalk
