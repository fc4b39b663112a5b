#include "app/panels/lesson_panel.h"

#include "app/widgets/appearance.h"
#include "engine/base/containers.h"
#include "render/content/course.h"

#include <QButtonGroup>
#include <QRadioButton>
#include <QScrollBar>
#include <QTimer>

namespace ghostwalk {

namespace {

QLabel* makeProse(const QString& markdown) {
    QLabel* const label = makeLabel({}, LabelRole::Body, true);
    label->setTextFormat(Qt::MarkdownText);
    label->setText(markdown);
    return label;
}

} // namespace

LessonPanel::LessonPanel() {
    setAccessibleName("Lesson");
    setWidgetResizable(true);
    setFocusPolicy(Qt::TabFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void LessonPanel::setLesson(int lesson) {
    const Lesson& shown = course()[lesson];
    auto* const page = new QWidget;
    auto* const column = makeBox<QVBoxLayout>(page, {8, 2, 10, 8}, 9);
    column->addWidget(
        makeLabel(QString("Lesson %1 of %2").arg(lesson + 1).arg(course().size()), LabelRole::Caps));
    column->addWidget(makeLabel(qs(shown.title), LabelRole::Title, true));
    for (const QString& paragraph : qs(shown.text).split("\n\n", Qt::SkipEmptyParts)) {
        if (!paragraph.trimmed().isEmpty()) {
            QLabel* const prose = makeProse(paragraph.simplified());
            column->addWidget(prose);
            if (paragraph.contains("](")) {
                prose->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
                connect(prose, &QLabel::linkActivated, this, &LessonPanel::linkFollowed);
            }
        }
    }
    column->addWidget(makeRule(Qt::Horizontal));
    column->addWidget(makeProse("**" + qs(shown.question) + "**"));
    QLabel* const reply = makeProse({});
    reply->setObjectName("reply");
    auto* const answers = new QButtonGroup(page);
    for (const Lesson::Answer& answer : shown.answers) {
        auto* const button = new QRadioButton(qs(answer.text));
        button->setFocusPolicy(Qt::TabFocus);
        answers->addButton(button);
        column->addWidget(button);
        connect(button, &QRadioButton::clicked, this, [this, reply, answer] {
            reply->setText((answer.right ? "**Right.** " : "**Not quite.** ") + qs(answer.reply));
            QTimer::singleShot(30, this,
                               [this] { verticalScrollBar()->setValue(verticalScrollBar()->maximum()); });
        });
    }
    column->addWidget(reply);

    std::vector<Choice> ways;
    if (lesson > 0) {
        ways.push_back({"Previous", [this, lesson] { Q_EMIT lessonRequested(lesson - 1); }});
    }
    if (lesson + 1 < sizeOf(course())) {
        ways.push_back({"Next lesson", [this, lesson] { Q_EMIT lessonRequested(lesson + 1); }});
    }
    ways.push_back({"Leave the course", [this] { Q_EMIT closeRequested(); }});
    auto* const row = new ChoiceRow;
    column->addWidget(row);
    row->setChoices(std::move(ways));
    column->addStretch();
    setWidget(page);
}

} // namespace ghostwalk
