#include "app/widgets/notice_bar.h"

#include <QAction>
#include <QStyle>

namespace ghostwalk {

NoticeBar::NoticeBar() : label_(makeLabel({}, LabelRole::Body, true)), choices_(new ChoiceRow) {
    setAccessibleName("Notice");
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* const dismiss = new QAction("Dismiss", this);
    connect(dismiss, &QAction::triggered, this, &QWidget::hide);
    auto* const row = makeBox<QHBoxLayout>(this, {16, 6, 8, 6}, 14);
    auto* const words = makeBox<QVBoxLayout>(nullptr, {}, 2);
    words->addWidget(label_);
    words->addWidget(choices_);
    row->addLayout(words, 1);
    row->addWidget(makeButton(dismiss, true));
    hide();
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
