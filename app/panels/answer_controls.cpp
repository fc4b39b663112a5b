#include "app/panels/answer_controls.h"

#include "app/widgets/appearance.h"
#include "app/widgets/parts.h"
#include "app/widgets/rich_text.h"
#include "engine/base/containers.h"
#include "render/teaching/tasks/task_phrases.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QRandomGenerator>
#include <QSlider>

namespace ghostwalk {

namespace {

/// Unlike a radio button, it wraps its words and sets formulas.
class OptionButton final : public QAbstractButton {
public:
    OptionButton(Study& study, const QString& html, bool several, int maxWidth)
        : study_(study), several_(several) {
        auto* const words = new RichText({}, study.progress().course()->pictures, maxWidth - scaled(40));
        makeColumn(this, {words}, {scaled(32), 6, 8, 6});
        words->setHtml(html);
        words->setAttribute(Qt::WA_TransparentForMouseEvents);
        setAccessibleName(qs(withoutTags(html.toStdString())));
        setCheckable(true);
        setFocusPolicy(Qt::StrongFocus);
        setCursor(Qt::PointingHandCursor);
    }

protected:
    /// As in every other task, Enter checks the answer; but first there must be one.
    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
            QAbstractButton::keyPressEvent(event);
        } else if (!event->isAutoRepeat() && includes(study_.sitting().answer().counts, 1)) {
            study_.press(Sitting::Way::Check);
        } else if (!event->isAutoRepeat() && study_.acceptsPress()) {
            click();
        }
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        const Theme& theme = currentTheme();
        const QColor outline = isChecked() ? theme.frozen : theme.pale;
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(hasFocus() ? theme.ink : outline);
        painter.setBrush(isChecked() ? theme.tint(theme.frozen, 0.12) : theme.paper);
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
        const QRectF mark(scaled(10), (height() - scaled(13)) / 2.0, scaled(13), scaled(13));
        const double radius = several_ ? 2.5 : mark.width() / 2;
        painter.setPen(theme.muted);
        painter.setBrush(isChecked() ? theme.frozen : theme.paper);
        painter.drawRoundedRect(mark, radius, radius);
    }

private:
    Study& study_;
    bool several_;
};

/// No number has a letter, so the window's keys keep their meaning. Undo is the lesson's, too.
class NumberField final : public QLineEdit {
protected:
    bool event(QEvent* event) override {
        if (event->type() == QEvent::ShortcutOverride) {
            const auto& key = *static_cast<QKeyEvent*>(event);
            if ((key.key() >= Qt::Key_A && key.key() <= Qt::Key_Z && key.modifiers() == Qt::NoModifier) ||
                key.matches(QKeySequence::Undo) || key.matches(QKeySequence::Redo)) {
                event->ignore();
                return true;
            }
        }
        return QLineEdit::event(event);
    }
};

class AnswerControls final : public QWidget {
public:
    AnswerControls(Study& study, int maxWidth, bool forAudience)
        : study_(study), maxWidth_(maxWidth), forAudience_(forAudience),
          column_(makeColumn(this, {}, {}, 5)) {
        setAccessibleName("Your answer");
        std::visit([this](const auto& input) { add(input); }, study.sitting().task()->input);
        // The next task has other controls, and these are about to be deleted.
        connect(&study, &Study::moved, this, [this] { disconnect(&study_, nullptr, this, nullptr); });
        reflecting([this](const Answer&) { setEnabled(forAudience_ || study_.sitting().isAsking()); });
    }

private:
    void reflecting(const std::function<void(const Answer&)>& show) {
        connect(&study_, &Study::changed, this, [this, show] { show(study_.sitting().answer()); });
        show(study_.sitting().answer());
    }

    void addAdvice(const QString& advice, const QString& undo) {
        auto* const row = new ChoiceRow;
        column_->addWidget(makeLabel(advice, LabelRole::Muted, true));
        column_->addWidget(row);
        reflecting([this, row, undo](const Answer& answer) {
            const Answer& start = study_.sitting().task()->start;
            row->setChoices(answer == start
                                ? std::vector<Choice>()
                                : std::vector<Choice>{{undo, [this, start] { study_.enter(start); }}});
            setVisible(!forAudience_ && study_.sitting().isAsking());
        });
    }
    void add(const input::Vertices& /*input*/) {
        addAdvice(qs(phrase("selectAdvice")), qs(phrase("clearSelection")));
    }
    void add(const input::Edges& /*input*/) {
        addAdvice(qs(phrase("buyAdvice")), qs(phrase("clearPurchase")));
    }

    void add(const input::Sliders& all) {
        for (int at = 0; at < sizeOf(all.sliders); ++at) {
            QLabel* const label = makeLabel({}, LabelRole::Body, true);
            QSlider* const slider = makeSlider();
            slider->setAccessibleName(qs(all.sliders[at].name));
            slider->setMaximum(sizeOf(all.sliders[at].stops) - 1);
            slider->setMinimumHeight(scaled(22));
            column_->addWidget(label);
            column_->addWidget(slider);
            reflecting([label, slider, at, shown = all.sliders[at]](const Answer& answer) {
                const QSignalBlocker quiet(slider);
                slider->setValue(answer.counts.at(at));
                label->setText(qs(shown.name + ": " + shown.stops.at(answer.counts[at])));
            });
            connect(slider, &QSlider::valueChanged, this, [this, at](int stop) {
                Answer answer = study_.sitting().answer();
                answer.counts.at(at) = stop;
                study_.enter(answer);
            });
        }
    }

    void add(const input::Options& options) {
        std::vector<int> order = indices(sizeOf(options.labels));
        // A room sees the question and its answer on two slides, and needs the same order on both.
        QRandomGenerator random(forAudience_ ? qHash(qs(join(options.labels, "")))
                                             : QRandomGenerator::global()->generate());
        std::shuffle(order.begin(), order.begin() + options.shuffled, random);
        if (options.several) {
            column_->addWidget(makeLabel(qs(phrase("tickSeveral")), LabelRole::Muted, true));
        }
        for (const int option : order) {
            auto* const button =
                new OptionButton(study_, qs(options.labels[option]), options.several, maxWidth_);
            column_->addWidget(button);
            reflecting(
                [button, option](const Answer& answer) { button->setChecked(answer.counts.at(option) > 0); });
            connect(button, &QAbstractButton::clicked, this, [this, option, options] {
                study_.enter(options.picking(option, study_.sitting().answer()));
            });
        }
    }

    void add(const input::Number& /*input*/) {
        auto* const field = new NumberField;
        field->setAccessibleName("Number");
        field->setPlaceholderText(qs(phrase("numberExample")));
        column_->addWidget(field);
        reflecting([field](const Answer& answer) {
            if (Answer::typed(field->text().toStdString()) != answer) {
                field->setText(answer.number ? qs(answer.number->str()) : QString());
            }
        });
        connect(field, &QLineEdit::textEdited, this,
                [this](const QString& text) { study_.enter(Answer::typed(text.toStdString())); });
    }

    Study& study_;
    int maxWidth_;
    bool forAudience_;
    QBoxLayout* column_;
};

} // namespace

QWidget* makeAnswerControls(Study& study, int maxWidth, bool forAudience) {
    return new AnswerControls(study, maxWidth, forAudience);
}

} // namespace ghostwalk
