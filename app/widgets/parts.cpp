#include "app/widgets/parts.h"

#include "app/widgets/appearance.h"
#include "engine/base/containers.h"

#include <QAction>
#include <QComboBox>
#include <QEvent>
#include <QMouseEvent>
#include <QPainter>
#include <QSlider>
#include <QSpinBox>
#include <QStyle>

namespace ghostwalk {

namespace {

void applyRole(QLabel* label, LabelRole role) {
    constexpr std::array names{"body", "muted", "caps", "title"};
    label->setProperty("role", names.at(static_cast<std::size_t>(role)));
    label->setTextFormat(Qt::PlainText);
}

class NumberBox : public QSpinBox {
public:
    NumberBox(int least, int most) : least_(least), most_(most) {
        setRange(0, std::numeric_limits<int>::max());
        setToolTip(QString("From %1 to %2").arg(least).arg(most));
        connect(this, qOverload<int>(&QSpinBox::valueChanged), this,
                [this] { setStyleSheet(complaint() ? "border-color: " + currentTheme().alert.name() : ""); });
    }

    [[nodiscard]] std::optional<QString> complaint() const {
        if (value() >= least_ && value() <= most_) {
            return std::nullopt;
        }
        return QString("%1 must be from %2 to %3, not %4.")
            .arg(accessibleName())
            .arg(least_)
            .arg(most_)
            .arg(value());
    }
    void stepBy(int steps) override {
        setValue(static_cast<int>(std::clamp<qint64>(qint64{value()} + steps, least_, most_)));
    }
    [[nodiscard]] QSize sizeHint() const override {
        return {fontMetrics().horizontalAdvance(QString::number(most_) + suffix()) + 34,
                QSpinBox::sizeHint().height()};
    }
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

private:
    int least_;
    int most_;
};

/// Its handle comes to the pointer, wherever the track is pressed.
class DirectSlider final : public QSlider {
public:
    DirectSlider() : QSlider(Qt::Horizontal) {}

protected:
    void mousePressEvent(QMouseEvent* event) override {
        setSliderDown(true);
        mouseMoveEvent(event);
    }
    void mouseMoveEvent(QMouseEvent* event) override {
        constexpr int handle = 14;
        setValue(
            QStyle::sliderValueFromPosition(minimum(), maximum(), event->x() - handle / 2, width() - handle));
    }
    void mouseReleaseEvent(QMouseEvent* /*event*/) override { setSliderDown(false); }
};

QBoxLayout* filled(QBoxLayout* box, std::initializer_list<Slot> parts, QMargins margins, int spacing) {
    box->setContentsMargins(margins);
    box->setSpacing(spacing);
    for (const Slot& slot : parts) {
        std::visit(Overloaded{[&](QWidget* widget) { box->addWidget(widget, slot.stretch); },
                              [&](QLayout* inner) { box->addLayout(inner, slot.stretch); },
                              [&](Gap gap) { box->addSpacing(gap.length); },
                              [&](Slack) { box->addStretch(slot.stretch); }},
                   slot.content);
    }
    return box;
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
    auto* const box = new NumberBox(least, most);
    box->setAccessibleName(name);
    box->setButtonSymbols(QAbstractSpinBox::NoButtons);
    box->setValue(value);
    return box;
}

std::optional<QString> complaintAboutNumbers(const QWidget& dialog) {
    for (const QSpinBox* const box : dialog.findChildren<QSpinBox*>()) {
        if (const auto* const number = dynamic_cast<const NumberBox*>(box);
            number != nullptr && number->isEnabled() && number->complaint()) {
            return number->complaint();
        }
    }
    return std::nullopt;
}

QComboBox* makeComboBox(const QString& name, const QStringList& items) {
    auto* const box = new QComboBox;
    box->setAccessibleName(name);
    box->addItems(items);
    return box;
}

QSlider* makeSlider() {
    auto* const slider = new DirectSlider;
    slider->setFocusPolicy(Qt::TabFocus);
    slider->setPageStep(1);
    return slider;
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

QBoxLayout* makeRow(QWidget* parent, std::initializer_list<Slot> parts, QMargins margins, int spacing) {
    return filled(new QHBoxLayout(parent), parts, margins, spacing);
}

QBoxLayout* makeColumn(QWidget* parent, std::initializer_list<Slot> parts, QMargins margins, int spacing) {
    return filled(new QVBoxLayout(parent), parts, margins, spacing);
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
    QSizePolicy policy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
    // Made now, so that they take this row’s place in the tab order.
    provideButtons(4);
}

// Buttons are reused, so one that has the focus keeps it, and none is deleted while it is being clicked.
void ChoiceRow::provideButtons(std::size_t count) {
    while (buttons_.size() < count) {
        auto* const button = new QToolButton(this);
        button->setProperty("role", "link");
        button->setFocusPolicy(Qt::TabFocus);
        button->setCursor(Qt::PointingHandCursor);
        connect(button, &QToolButton::clicked, this,
                [this, at = buttons_.size()] { Choice(choices_.at(at)).act(); });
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
    QEvent anew(QEvent::LayoutRequest);
    event(&anew);
}

std::vector<QRect> ChoiceRow::placesWithin(int width) const {
    constexpr int gap = 14;
    std::vector<QRect> places;
    QPoint next(contentsMargins().left(), contentsMargins().top());
    for (std::size_t at = 0; at < choices_.size(); ++at) {
        const QSize size = buttons_[at]->sizeHint();
        if (at > 0 && next.x() + size.width() > width) {
            next = {contentsMargins().left(), places.back().bottom() + 1};
        }
        places.emplace_back(next, size);
        next.rx() += size.width() + gap;
    }
    return places;
}

QSize ChoiceRow::sizeHint() const {
    const std::vector<QRect> places = placesWithin(std::numeric_limits<int>::max());
    return places.empty() ? QSize(0, 0) : QSize(places.back().right() + 1, places.back().bottom() + 1);
}

QSize ChoiceRow::minimumSizeHint() const {
    int widest = 0;
    for (const QRect& place : placesWithin(0)) {
        widest = std::max(widest, place.right() + 1);
    }
    return {widest, sizeHint().height()};
}

int ChoiceRow::heightForWidth(int width) const {
    const std::vector<QRect> places = placesWithin(width);
    return places.empty() ? 0 : places.back().bottom() + 1;
}

bool ChoiceRow::event(QEvent* event) {
    if (event->type() == QEvent::LayoutRequest) {
        updateGeometry();
    }
    if (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Resize) {
        const std::vector<QRect> places = placesWithin(width());
        const int spare = std::max(height() - heightForWidth(width()), 0) / 2;
        for (std::size_t at = 0; at < places.size(); ++at) {
            buttons_[at]->setGeometry(places[at].translated(0, spare));
        }
    }
    return QWidget::event(event);
}

QString compactly(const Rational& number) {
    for (const auto& [exact, longest] : {std::pair(number.str(), 4), std::pair(number.decimal(), 10)}) {
        if (sizeOf(exact) <= longest) {
            return qs(exact);
        }
    }
    return "≈" + QString::number(number.toDouble(), 'g', number.abs() < 1'000'000'000 ? 9 : 4);
}

} // namespace ghostwalk
