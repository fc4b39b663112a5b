#include "app/panels/task_card.h"

#include "app/panels/answer_controls.h"
#include "app/widgets/appearance.h"
#include "app/widgets/rich_text.h"
#include "engine/base/containers.h"
#include "render/teaching/tasks/task_phrases.h"

#include <QAccessible>
#include <QVariant>

namespace ghostwalk {

TaskCard::TaskCard(Study& study, const std::function<RichText*()>& makeText, int maxWidth, bool forAudience)
    : study_(study), forAudience_(forAudience), caption_(makeLabel({}, LabelRole::Caps)),
      controls_(makeAnswerControls(study, maxWidth, forAudience)), progress_(makeText()), remark_(makeText()),
      standing_(makeLabel({}, LabelRole::Muted, true)) {
    setAccessibleName("Task");
    setProperty("role", "task");
    remark_->setAccessibleName("Verdict");
    RichText* const prompt = makeText();
    prompt->setProperty("role", "prompt");
    // The buttons stand above all that grows and shrinks, so that they hold still under the pointer.
    auto* const row = makeRow(nullptr, {}, {}, 8);
    makeColumn(this, {caption_, prompt, controls_, row, progress_, remark_, standing_}, {14, 11, 14, 13}, 9);
    for (int at = 0; at < 3; ++at) {
        QToolButton* const button = buttons_.emplace_back(new QToolButton);
        button->setProperty("role", at == 0 ? "main" : "button");
        button->setFocusPolicy(Qt::TabFocus);
        // In the narrowest column, the usual padding would cut “Show the answer” short.
        if (maxWidth < scaled(320)) {
            button->setStyleSheet("QToolButton { padding-left: 5px; padding-right: 5px }");
        }
        connect(button, &QToolButton::clicked, this, [this, at] { press(at); });
        row->addWidget(button);
    }
    row->addStretch();
    const Sitting& sitting = study.sitting();
    prompt->setProse(qs(study.lesson().parts[sitting.part()].variants[sitting.variant()].question),
                     sitting.task()->prompt);
    connect(&study, &Study::changed, this, &TaskCard::refresh);
    connect(&study, &Study::moved, this, [this] { disconnect(&study_, nullptr, this, nullptr); });
    refresh();
}

void TaskCard::refresh() {
    const Sitting& sitting = study_.sitting();
    const Task& task = *sitting.task();
    caption_->setText(
        qs(forAudience_ ? phrase("turn", sitting.part() + 1, study_.lesson().taskCount()) : sitting.caption())
            .toUpper());
    const bool judged = sitting.remark() && sitting.remark()->kind != Verdict::Kind::Incomplete;
    progress_->setProse({}, task.progress && !judged ? task.progress(sitting.answer()).text : Prose());
    showRemark();
    standing_->setText(qs(sitting.standing()));
    standing_->setVisible(!forAudience_ && !standing_->text().isEmpty());
    const std::vector<Sitting::Way> ways = sitting.ways();
    for (int at = 0; at < sizeOf(buttons_); ++at) {
        buttons_[at]->setText(at < sizeOf(ways) ? qs(Sitting::labelOf(ways[at])) : QString());
        buttons_[at]->setVisible(at < sizeOf(ways) && !forAudience_);
    }
}

void TaskCard::showRemark() {
    const std::optional<Verdict>& remark = study_.sitting().remark();
    if (!remark) {
        remark_->setHtml({});
        return;
    }
    const Theme& theme = currentTheme();
    const QColor colour =
        std::array{theme.muted, theme.alert, theme.dropped}.at(static_cast<int>(remark->kind));
    const QString heading = qs(remark->heading.ends_with('.') ? remark->heading : remark->heading + '.');
    remark_->setProse(QString(R"(<b style="color: %1">%2</b> )").arg(colour.name(), heading.toHtmlEscaped()),
                      remark->text, qs(remark->reply));
    remark_->setAccessibleDescription(heading + ' ' + qs(remark->text.plain));
    QAccessibleEvent said(remark_, QAccessible::Alert);
    QAccessible::updateAccessibility(&said);
}

bool TaskCard::takeKeyboard() {
    if (!study_.sitting().isAsking()) {
        buttons_.front()->setFocus();
        return true;
    }
    const Input& input = study_.sitting().task()->input;
    if (std::holds_alternative<input::Vertices>(input) || std::holds_alternative<input::Edges>(input)) {
        return false;
    }
    for (QWidget* const control : controls_->findChildren<QWidget*>(QString(), Qt::FindDirectChildrenOnly)) {
        if (control->focusPolicy() != Qt::NoFocus) {
            control->setFocus();
            break;
        }
    }
    return true;
}

void TaskCard::press(int button) {
    if (const std::vector<Sitting::Way> ways = study_.sitting().ways(); button < sizeOf(ways)) {
        study_.press(ways[button]);
    }
}

} // namespace ghostwalk
