#include "app/widgets/notice_bar.h"

#include "app/widgets/appearance.h"
#include "engine/base/text.h"

#include <QAction>
#include <QPlainTextEdit>
#include <QStyle>

namespace ghostwalk {

NoticeBar::NoticeBar() : label_(makeLabel({}, LabelRole::Body, true)), choices_(new ChoiceRow) {
    setAccessibleName("Notice");
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* const dismiss = new QAction("Dismiss", this);
    connect(dismiss, &QAction::triggered, this, &QWidget::hide);
    makeRow(this, {Slot(makeColumn(nullptr, {label_, choices_}, {}, 2), 1), makeButton(dismiss, true)},
            {16, 6, 8, 6}, 14);
    hide();
}

void NoticeBar::list(const std::vector<std::string>& notices) {
    constexpr std::ptrdiff_t mostShown = 3;
    const auto showAll = [this, all = qs(join(notices, "\n"))] {
        auto* const page = new QPlainTextEdit(all, window());
        page->setWindowFlag(Qt::Dialog);
        page->setAttribute(Qt::WA_DeleteOnClose);
        page->setWindowTitle("Notices");
        page->setAccessibleName("Notices");
        page->setReadOnly(true);
        page->resize(scaled(820), scaled(420));
        page->show();
    };
    const bool isLong = std::ssize(notices) > mostShown;
    inform(qs(join({notices.begin(), isLong ? notices.begin() + mostShown - 1 : notices.end()}, "\n")),
           isLong ? std::vector<Choice>{{QString("Show all %1 notices").arg(notices.size()), showAll}}
                  : std::vector<Choice>());
}

void NoticeBar::present(const char* role, const QString& text, std::vector<Choice> choices) {
    setProperty("role", role);
    style()->unpolish(this);
    style()->polish(this);
    label_->setText(text);
    for (Choice& choice : choices) {
        choice.act = [this, act = std::move(choice.act)] {
            hide();
            act();
        };
    }
    choices_->setChoices(std::move(choices));
    show();
}

} // namespace ghostwalk
