#include "app/panels/lesson_panel.h"

#include "app/panels/task_card.h"
#include "app/widgets/appearance.h"
#include "app/widgets/lesson_text.h"
#include "engine/base/containers.h"
#include "render/teaching/tasks/task_phrases.h"

#include <QCoreApplication>
#include <QScrollBar>
#include <QStyle>
#include <QUrl>
#include <QVariant>

namespace ghostwalk {

LessonPanel::LessonPanel(Study& study)
    : study_(study), scroller_(new QScrollArea), ways_(new ChoiceRow), forwards_(new QToolButton) {
    setAccessibleName("Lesson");
    scroller_->setAccessibleName("The lesson’s text");
    scroller_->setWidgetResizable(true);
    scroller_->setFocusPolicy(Qt::TabFocus);
    scroller_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    forwards_->setFocusPolicy(Qt::TabFocus);
    auto* const foot = makeRow(nullptr, {Slot(ways_, 1), Slack(), forwards_}, {20, 7, 14, 7}, 8);
    makeColumn(this, {Slot(scroller_, 1), makeRule(Qt::Horizontal), foot});

    connect(forwards_, &QToolButton::clicked, this, pressing({}, [this] { goForwards(); }).act);
    settling_.setSingleShot(true);
    connect(&settling_, &QTimer::timeout, this, [this] {
        scrollToTask(true);
        if (const std::optional<int> kept = std::exchange(keptScroll_, std::nullopt)) {
            scroller_->verticalScrollBar()->setValue(*kept);
        } else if (wantedHeading_ > 0) {
            scrollToHeading(std::exchange(wantedHeading_, 0));
        }
    });
    connect(&study, &Study::moved, this, &LessonPanel::rebuild);
    connect(&study, &Study::changed, this, [this] {
        if (const Sitting& now = study_.sitting();
            now.remark() || (now.isAsking() && now.task()->progress && now.answer() != now.task()->start)) {
            QTimer::singleShot(0, this, [this] { scrollToTask(false); });
        }
    });
    connect(&Appearance::instance(), &Appearance::changed, this, [this] {
        if (scroller_->widget() != nullptr) {
            rebuild();
        }
    });
}

void LessonPanel::setLook(const Look& look) {
    const Look before = std::exchange(look_, look);
    if (before.width != look.width) {
        rebuild();
    }
    showWays();
}

RichText* LessonPanel::makeText() {
    auto* const text = new RichText(study_.lesson().vocabulary, study_.progress().course()->pictures,
                                    std::max(look_.width - 80, 100));
    connect(text, &RichText::pointed, this, &LessonPanel::pointed);
    connect(text, &RichText::followed, this, [this](const QString& link) {
        const int number = link.section(':', 1).toInt();
        if (link.startsWith("place:")) {
            Q_EMIT linkFollowed(qs(study_.lesson().links.at(number).target));
        } else if (link.startsWith("./")) {
            Q_EMIT fileFollowed(QUrl::fromPercentEncoding(link.toUtf8()));
        } else if (const int lesson = study_.progress().course()->lessonAt(number);
                   lesson == study_.number()) {
            scrollToHeading(number);
        } else {
            wantedHeading_ = number;
            Q_EMIT lessonRequested(lesson);
        }
    });
    return text;
}

void LessonPanel::rebuild() {
    const Lesson& lesson = study_.lesson();
    const Sitting& sitting = study_.sitting();
    if (study_.isRereading()) {
        keptScroll_ = scroller_->verticalScrollBar()->value();
    }
    // Later, since one of its buttons may be why we are here.
    if (QWidget* const old = scroller_->takeWidget()) {
        old->deleteLater();
    }
    auto* const page = new QWidget;
    auto* const words = new QWidget;
    words->setMaximumWidth(look_.width);
    makeRow(page, {Slot(words, 1)});
    page->setStyleSheet(QString(R"(* { font-size: %1px } [role="caps"] { font-size: %2px }
                                   [role="muted"] { font-size: %3px } [role="title"] { font-size: %4px })")
                            .arg(scaled(15))
                            .arg(scaled(11))
                            .arg(scaled(13))
                            .arg(scaled(22)));
    auto* const column = makeColumn(words, {}, {20, 14, 14, 14}, 10);
    const Course& course = *study_.progress().course();
    // The built-in course's is for those who have not chosen it yet.
    if (study_.number() == 0 && !course.origin.empty() && !course.introduction.empty()) {
        addLessonText(*column, course.introduction, [this] { return makeText(); });
        column->addWidget(makeRule(Qt::Horizontal));
    }
    column->addWidget(
        makeLabel(qs(lesson.section + (lesson.section.empty() ? "" : " · ") +
                     phrase("lessonPlace", study_.number() + 1, study_.progress().lessons().size())),
                  LabelRole::Muted, true));
    RichText* const title = makeText();
    column->addWidget(title);
    title->setProperty("role", "title");
    title->setHtml(qs(lesson.heading));
    card_ = nullptr;
    for (int part = 0; part <= sitting.reached(); ++part) {
        QWidget* const text = addLessonText(*column, lesson.parts[part].text, [&] {
                                  RichText* const stretch = makeText();
                                  stretch->setProperty("role", part == sitting.part() ? "body" : "past");
                                  return stretch;
                              }).front();
        if (part == lesson.taskCount()) {
            column->addWidget(makeEnding());
        } else if (part == sitting.part()) {
            column->addWidget(card_ = new TaskCard(
                                  study_, [this] { return makeText(); }, look_.width - 80, false));
        } else {
            column->addWidget(makeOutcome(part));
            addSolved(*column, part);
        }
        if (part == sitting.part()) {
            current_ = text->isHidden() ? column->itemAt(column->count() - 1)->widget() : text;
        }
    }
    column->addStretch();
    scroller_->setWidget(page);
    page->show();
    showWays();
    settling_.start();
}

/// The reply stands under its question, since the picture may have moved on.
void LessonPanel::addSolved(QBoxLayout& column, int part) {
    if (const std::optional<Sitting::Solved>& solved = study_.sitting().solved(part)) {
        const auto add = [&](const std::string& html, const Prose& text, const std::string& more) {
            RichText* const words = makeText();
            column.addWidget(words);
            words->setProperty("role", "past");
            words->setProse(qs(html), text.withoutTerms(), qs(more));
        };
        add(study_.lesson().parts[part].variants[solved->variant].question, solved->stage.prompt, {});
        add({}, solved->verdict.text, solved->verdict.reply);
    }
}

Choice LessonPanel::pressing(const std::string& label, const std::function<void()>& act) {
    return {qs(label), [this, act] {
                if (study_.acceptsPress()) {
                    act();
                }
            }};
}

Choice LessonPanel::retrying(int part, bool withNumber) {
    return pressing(study_.sitting().retryLabel(part, withNumber), [this, part] { study_.retry(part); });
}

QWidget* LessonPanel::makeOutcome(int part) {
    const Sitting::Outcome outcome = study_.sitting().outcome(part);
    auto* const line = new QWidget;
    QLabel* const label = makeLabel(qs(study_.sitting().outcomeLine(part)), LabelRole::Muted);
    if (outcome == Sitting::Outcome::Earned) {
        label->setProperty("role", "earned");
    }
    auto* const again = new ChoiceRow;
    makeRow(line, {label, Slot(again, 1), Slack()}, {}, 12);
    again->setChoices(study_.sitting().mayRetry(part) ? std::vector{retrying(part, false)}
                                                      : std::vector<Choice>());
    return line;
}

QWidget* LessonPanel::makeEnding() {
    const Sitting& sitting = study_.sitting();
    const auto parts = indices(study_.lesson().taskCount());
    auto* const ending = new QWidget;
    if (parts.empty()) {
        makeColumn(ending, {});
        return ending;
    }
    QLabel* const label = makeLabel(qs(sitting.ending()), LabelRole::Body, true);
    label->setProperty("role", study_.progress().isDone(study_.number()) ? "earned" : "body");
    std::vector<Choice> choices = mapped(filtered(parts, [&](int part) { return sitting.mayRetry(part); }),
                                         [&](int part) { return retrying(part, true); });
    choices.push_back(pressing(phrase("restart"), [this] { study_.restart(); }));
    auto* const row = new ChoiceRow;
    makeColumn(ending, {label, row}, {}, 2);
    row->setChoices(std::move(choices));
    return ending;
}

void LessonPanel::showWays() {
    std::vector<Choice> choices;
    if (look_.awayFromTask) {
        choices.push_back({"← Back to the task", [this] { Q_EMIT taskRequested(); }});
    } else if (study_.number() > 0) {
        choices.push_back(
            pressing(phrase("previousLesson"), [this] { Q_EMIT lessonRequested(study_.number() - 1); }));
    }
    ways_->setChoices(std::move(choices));
    forwards_->setText(qs(study_.number() + 1 == sizeOf(study_.progress().lessons()) ? phrase("finish")
                                                                                     : phrase("nextLesson")));
    forwards_->setProperty("role", card_ == nullptr ? "main" : "button");
    style()->unpolish(forwards_);
    style()->polish(forwards_);
}

void LessonPanel::goForwards() {
    study_.readToTheEnd();
    if (study_.number() + 1 == sizeOf(study_.progress().lessons())) {
        Q_EMIT closeRequested();
    } else {
        Q_EMIT lessonRequested(study_.number() + 1);
    }
}

/// The whole card comes into sight, unless that would hide words that have not been read yet.
void LessonPanel::scrollToTask(bool fromItsText) {
    // Each round settles one more level of the layouts.
    for (int round = 0; round < 4; ++round) {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    }
    QScrollBar& bar = *scroller_->verticalScrollBar();
    if (fromItsText) {
        bar.setValue(study_.sitting().part() == 0 || current_ == nullptr ? 0 : current_->y() - 12);
    } else if (card_ != nullptr) {
        bar.setValue(
            std::max(bar.value(), card_->geometry().bottom() + 12 - scroller_->viewport()->height()));
    }
}

/// A heading that is still behind a task cannot be reached.
void LessonPanel::scrollToHeading(int line) {
    int top = 0;
    for (const RichText* const text : scroller_->widget()->findChildren<RichText*>()) {
        if (const std::optional<int> within = text->isHidden() ? std::nullopt : text->topOfHeading(line)) {
            top = text->mapTo(scroller_->widget(), {0, *within}).y() - 12;
        }
    }
    scroller_->verticalScrollBar()->setValue(top);
}

bool LessonPanel::takeKeyboard() {
    if (card_ == nullptr) {
        forwards_->setFocus();
    }
    return card_ == nullptr || card_->takeKeyboard();
}

void LessonPanel::pressMainButton() {
    card_ == nullptr ? forwards_->click() : card_->press(0);
}

} // namespace ghostwalk
