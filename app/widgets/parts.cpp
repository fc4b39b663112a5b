#include "app/widgets/parts.h"

#include "app/widgets/appearance.h"

#include <QAction>
#include <QComboBox>
#include <QPainter>
#include <QSpinBox>

namespace ghostwalk {

namespace {

void applyRole(QLabel* label, LabelRole role) {
    constexpr std::array names{"body", "muted", "caps", "title"};
    label->setProperty("role", names.at(static_cast<std::size_t>(role)));
    label->setTextFormat(Qt::PlainText);
}

} // namespace

QLabel* makeLabel(const QString& text, LabelRole role, bool wraps) {
    auto* const label = new QLabel;
    applyRole(label, role);
    label->setText(role == LabelRole::Caps ? text.toUpper() : text);
    label->setWordWrap(wraps);
    return label;
}

QToolButton* makeButton(QAction* action, bool flat) {
    auto* const button = new QToolButton;
    button->setDefaultAction(action);
    button->setFocusPolicy(Qt::TabFocus);
    button->setAccessibleName(action->text().remove('&').remove("…"));
    button->setProperty("role", flat ? "flat" : "button");
    return button;
}

QSpinBox* makeSpinBox(const QString& name, int least, int most, int value) {
    auto* const box = new QSpinBox;
    box->setAccessibleName(name);
    box->setButtonSymbols(QAbstractSpinBox::NoButtons);
    box->setRange(least, most);
    box->setValue(value);
    return box;
}

QComboBox* makeComboBox(const QString& name, const QStringList& items) {
    auto* const box = new QComboBox;
    box->setAccessibleName(name);
    box->addItems(items);
    return box;
}

QWidget* makeRule(Qt::Orientation orientation) {
    auto* const rule = new QFrame;
    rule->setProperty("role", "rule");
    if (orientation == Qt::Horizontal) {
        rule->setFixedHeight(1);
    } else {
        rule->setFixedWidth(1);
    }
    return rule;
}

ElidedLabel::ElidedLabel(LabelRole role) {
    applyRole(this, role);
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.drawText(rect(), Qt::AlignVCenter | Qt::AlignLeft,
                     fontMetrics().elidedText(text(), Qt::ElideRight, width() + 1));
}

ChoiceRow::ChoiceRow() {
    makeBox<QHBoxLayout>(this, {}, 14)->addStretch();
    // Made now, so that they take this row’s place in the tab order.
    provideButtons(4);
}

// Buttons are reused, so one that has the focus keeps it, and none is deleted while it is being clicked.
void ChoiceRow::provideButtons(std::size_t count) {
    while (buttons_.size() < count) {
        auto* const button = new QToolButton;
        button->setProperty("role", "link");
        button->setFocusPolicy(Qt::TabFocus);
        button->setCursor(Qt::PointingHandCursor);
        connect(button, &QToolButton::clicked, this,
                [this, at = buttons_.size()] { Choice(choices_.at(at)).act(); });
        static_cast<QHBoxLayout*>(layout())->insertWidget(static_cast<int>(buttons_.size()), button);
        buttons_.push_back(button);
        button->hide();
    }
}

void ChoiceRow::setChoices(std::vector<Choice> choices) {
    choices_ = std::move(choices);
    provideButtons(choices_.size());
    for (std::size_t at = 0; at < buttons_.size(); ++at) {
        buttons_[at]->setText(at < choices_.size() ? QString(choices_[at].text).replace("&", "&&")
                                                   : QString());
        buttons_[at]->setVisible(at < choices_.size());
    }
    setVisible(!choices_.empty());
}

} // namespace ghostwalk
