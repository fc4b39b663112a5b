#include "app/panels/lesson_panel.h"

#include "app/widgets/appearance.h"
#include "engine/base/containers.h"
#include "render/drawing/geometry/lettering.h"

#include <QDesktopServices>
#include <QRadioButton>
#include <QScrollBar>
#include <QTimer>
#include <QUrl>
#include <QVariant>

namespace ghostwalk {

LessonPanel::LessonPanel(CourseProgress& progress) : progress_(progress) {
    setAccessibleName("Lesson");
    setWidgetResizable(true);
    setFocusPolicy(Qt::TabFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // A label takes its links' colour when its text is set.
    connect(&Appearance::instance(), &Appearance::changed, this, [this] {
        for (QLabel* const label : findChildren<QLabel*>()) {
            const QString text = label->text();
            label->clear();
            label->setText(text);
        }
    });
}

QLabel* LessonPanel::makeProse(const std::string& html) {
    QLabel* const label = makeLabel({}, LabelRole::Body, true);
    label->setTextFormat(Qt::RichText);
    label->setText(qs(html));
    label->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    label->setFocusPolicy(qs(html).contains("<a ") ? Qt::TabFocus : Qt::NoFocus);
    connect(label, &QLabel::linkActivated, this, [this](const QString& link) {
        if (link.startsWith("place:")) {
            Q_EMIT linkFollowed(qs(course_->lessons[lesson_].links.at(link.section(':', 1).toInt()).target));
        } else {
            QDesktopServices::openUrl(QUrl(link));
        }
    });
    return label;
}

void LessonPanel::setLesson(int lesson) {
    course_ = progress_.course();
    lesson_ = lesson;
    const Lesson& shown = course_->lessons[lesson];
    auto* const page = new QWidget;
    auto* const column = makeBox<QVBoxLayout>(page, {8, 2, 10, 8}, 9);
    column->addWidget(count_ = makeLabel({}, LabelRole::Caps));
    showCount();
    column->addWidget(makeLabel(qs(shown.title), LabelRole::Title, true));
    column->addWidget(makeProse(shown.text));
    if (!shown.answers.empty()) {
        addQuestion(*column);
    }
    auto* const row = new ChoiceRow;
    column->addWidget(row);
    row->setChoices(ways());
    column->addStretch();
    setWidget(page);
}

void LessonPanel::showCount() {
    count_->setText(QString("Lesson %1 of %2%3")
                        .arg(lesson_ + 1)
                        .arg(course_->lessons.size())
                        .arg(progress_.isDone(lesson_) ? " · ✓ done" : ""));
}

void LessonPanel::addQuestion(QVBoxLayout& column) {
    const Lesson& shown = course_->lessons[lesson_];
    column.addWidget(makeRule(Qt::Horizontal));
    column.addWidget(makeProse("<b>" + shown.question + "</b>"));
    QLabel* const reply = makeProse({});
    reply->setObjectName("reply");
    const ChoiceTask task(shown.answers);
    for (int option = 0; option < sizeOf(shown.answers); ++option) {
        const ChoiceTask::Option& answer = shown.answers[option];
        const Verdict verdict = task.judge(task.picking(option));
        // A radio button does not wrap its text.
        const auto lines =
            mapped(wrapText(answer.text, 13, 280), [](const Prose& line) { return line.plain; });
        auto* const button = new QRadioButton(qs(join(lines, "\n")).replace("&", "&&"));
        button->setAccessibleName(qs(answer.text));
        button->setFocusPolicy(Qt::TabFocus);
        button->setProperty("role", answer.right ? "right" : "wrong");
        // Else an arrow key would give the next answer, and not just move to it.
        button->setAutoExclusive(false);
        column.addWidget(button);
        connect(button, &QRadioButton::clicked, this, [this, reply, verdict, button] {
            for (QRadioButton* const other : widget()->findChildren<QRadioButton*>()) {
                other->setChecked(other == button);
            }
            QString html = qs(verdict.reply);
            reply->setText(
                html.insert(html.startsWith("<p>") ? 3 : 0, qs("<b>" + verdict.heading + "</b> ")));
            if (verdict.isRight()) {
                progress_.markDone(lesson_);
                showCount();
            }
            QTimer::singleShot(30, this,
                               [this] { verticalScrollBar()->setValue(verticalScrollBar()->maximum()); });
        });
    }
    column.addWidget(reply);
}

std::vector<Choice> LessonPanel::ways() {
    // A lesson without a question is done once it has been left forwards.
    const auto goingOn = [this] {
        if (course_->lessons[lesson_].answers.empty()) {
            progress_.markDone(lesson_);
        }
    };
    const bool isLast = lesson_ + 1 == sizeOf(course_->lessons);
    std::vector<Choice> choices;
    if (lesson_ > 0) {
        choices.push_back({"Previous", [this] { Q_EMIT lessonRequested(lesson_ - 1); }});
    }
    if (!isLast) {
        choices.push_back({"Next lesson", [this, goingOn] {
                               goingOn();
                               Q_EMIT lessonRequested(lesson_ + 1);
                           }});
    }
    choices.push_back({"Leave the course", [this, goingOn, isLast] {
                           if (isLast) {
                               goingOn();
                           }
                           Q_EMIT closeRequested();
                       }});
    return choices;
}

void LessonPanel::showQuestion() {
    verticalScrollBar()->setValue(verticalScrollBar()->maximum());
    if (auto* const first = widget()->findChild<QRadioButton*>()) {
        first->setFocus(Qt::TabFocusReason);
    }
}

} // namespace ghostwalk
