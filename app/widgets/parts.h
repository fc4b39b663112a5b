#pragma once

#include "engine/base/rational.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

#include <optional>
#include <variant>

class QComboBox;
class QSlider;
class QSpinBox;

namespace ghostwalk {

/// How the style sheet sets a label.
enum class LabelRole { Body, Muted, Caps, Title };

/// Plain text, whatever it holds.
QLabel* makeLabel(const QString& text, LabelRole role = LabelRole::Body, bool wraps = false);

/// A button for an action. A click leaves the focus where it was, so Space goes on playing the run.
QToolButton* makeButton(QAction* action, bool flat = false);

/// Unlike a plain spin box, it keeps a number that is out of range, and marks it.
QSpinBox* makeSpinBox(const QString& name, int least, int most, int value);
/// What is wrong with the first such box in a dialog, if any is out of range.
std::optional<QString> complaintAboutNumbers(const QWidget& dialog);
QComboBox* makeComboBox(const QString& name, const QStringList& items);
QSlider* makeSlider();

/// A hairline between panels.
QWidget* makeRule(Qt::Orientation orientation);

/// Room of a fixed length, and room that takes what is spare.
struct Gap {
    int length = 0;
};
struct Slack {};

/// What stands in a row or a column, with its share of the spare room.
struct Slot {
    template <class Content>
    Slot(Content held, int share = 0) : content(held), stretch(share) {}

    std::variant<QWidget*, QLayout*, Gap, Slack> content;
    int stretch;
};

/// One without a parent is to go into a slot of another.
QBoxLayout* makeRow(QWidget* parent, std::initializer_list<Slot> parts, QMargins margins = {},
                    int spacing = 0);
QBoxLayout* makeColumn(QWidget* parent, std::initializer_list<Slot> parts, QMargins margins = {},
                       int spacing = 0);

/// One line of plain text that gives way to its neighbours, ending in "…".
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(LabelRole role);
    [[nodiscard]] QSize minimumSizeHint() const override { return {40, QLabel::minimumSizeHint().height()}; }
    [[nodiscard]] bool isCut() const { return fontMetrics().horizontalAdvance(text()) > width() + 1; }

protected:
    void paintEvent(QPaintEvent* event) override;
};

/// Something that the user can do with one click.
struct Choice {
    QString text;
    std::function<void()> act;
};

/// A row of link-like buttons, which wraps if it must.
class ChoiceRow : public QWidget {
public:
    ChoiceRow();
    void setChoices(std::vector<Choice> choices);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;
    [[nodiscard]] int heightForWidth(int width) const override;

protected:
    bool event(QEvent* event) override;

private:
    [[nodiscard]] std::vector<QRect> placesWithin(int width) const;
    void provideButtons(std::size_t count);

    std::vector<Choice> choices_;
    std::vector<QToolButton*> buttons_;
};

/// Exact where that is short, else marked as approximate.
QString compactly(const Rational& number);

} // namespace ghostwalk
