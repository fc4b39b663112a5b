#include "app/window/header_bar.h"

#include "app/editor/edits.h"
#include "app/widgets/appearance.h"
#include "engine/base/containers.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/formats/fields.h"

#include <QComboBox>
#include <QLineEdit>
#include <QStandardItemModel>

namespace ghostwalk {

HeaderBar::HeaderBar(const Actions& actions, Session& session, Draft& draft, const Editor& editor,
                     const Prediction& prediction)
    : session_(session), draft_(draft), editor_(editor), prediction_(prediction),
      title_(new ElidedLabel(LabelRole::Title)), problem_(makeComboBox("Problem", {})),
      method_(makeComboBox("Method", {})), k_(new QLineEdit), summary_(new ElidedLabel(LabelRole::Muted)),
      progress_(new ProgressStrip(session.job(), actions.cancel)), restore_(actions.restore),
      altered_(makeButton(actions.restore)), back_(makeButton(actions.leaveDetour)) {
    back_->setProperty("role", "altered");
    altered_->setProperty("role", "altered");
    for (const Problem problem : allProblems) {
        problem_->addItem(qs(displayName(problem)));
    }
    for (const Method method : allMethods) {
        method_->addItem(qs(displayName(method)));
    }
    problem_->setFocusPolicy(Qt::TabFocus);
    method_->setFocusPolicy(Qt::TabFocus);
    k_->setAccessibleName("k");
    k_->setToolTip("The connectivity wanted. Type a number and press Enter.");
    title_->setAccessibleName("Title of the graph");
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    summary_->setAccessibleName("Status");
    summary_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    spare_ = {makeButton(actions.open), makeButton(actions.exportSteps), makeButton(actions.samples),
              makeButton(actions.present)};
    makeRow(this,
            {spare_[2], spare_[0], makeButton(actions.edit), back_, Gap{14}, title_, Gap{10}, problem_,
             method_, Gap{6}, makeLabel("k"), k_, Gap{6}, altered_, Slot(summary_, 1), Slot(progress_, 1),
             makeButton(actions.predict), spare_[3], spare_[1]},
            {12, 7, 12, 7}, 8);

    connect(progress_, &ProgressStrip::busyChanged, this, &HeaderBar::showSummary);
    connect(problem_, qOverload<int>(&QComboBox::activated), this, [this](int index) {
        choose(allProblems.at(index), edits::acceptableK(allProblems.at(index), settings().k));
    });
    connect(method_, qOverload<int>(&QComboBox::activated), this,
            [this](int index) { chooseMethod(allMethods.at(index)); });
    connect(k_, &QLineEdit::editingFinished, this, &HeaderBar::kTyped);
    connect(&session, &Session::runChanged, this, &HeaderBar::reflect);
    connect(&session, &Session::failed, this, &HeaderBar::reflect);
    for (QAction* const action : {actions.cancel, actions.undo}) {
        connect(action, &QAction::triggered, this, &HeaderBar::reflect, Qt::QueuedConnection);
    }
    connect(&session, &Session::detourChanged, this, &HeaderBar::showSummary);
    connect(&draft, &Draft::changed, this, &HeaderBar::reflect);
    connect(&editor, &Editor::activeChanged, this, &HeaderBar::reflect);
    connect(&prediction, &Prediction::changed, this, &HeaderBar::showSummary);
    connect(&Appearance::instance(), &Appearance::changed, this, &HeaderBar::reflect);
    reflect();
}

Settings HeaderBar::settings() const {
    if (editor_.isActive()) {
        return {problemOf(draft_.instance(), {}), draft_.instance().k.value_or(Settings().k)};
    }
    return session_.runStory() ? session_.runStory()->run().settings : Settings();
}

void HeaderBar::reflect() {
    const Instance* const shown = session_.runStory() ? session_.runStory()->run().instance.get() : nullptr;
    const Instance* const instance = editor_.isActive() ? &draft_.instance() : shown;
    title_->setText(instance != nullptr ? qs(shortened(instance->title, 100)) : QString());
    problem_->setCurrentIndex(static_cast<int>(settings().problem));
    showMethods();
    if (!k_->hasFocus() || !k_->isModified()) {
        k_->setText(QString::number(settings().k));
    }
    k_->setFixedWidth(std::max(scaled(52), k_->fontMetrics().horizontalAdvance(k_->text()) + 26));
    showSummary();
}

void HeaderBar::showMethods() {
    // The editor's advice is about the ghost algorithm, and the reduction has no method.
    method_->setVisible(!editor_.isActive() && settings().problem != Problem::Tap);
    method_->setCurrentIndex(static_cast<int>(settings().method));
    for (const Method method : allMethods) {
        const std::optional<std::string> reason = whyUnsuited(method, settings().problem);
        QStandardItem& item =
            *qobject_cast<QStandardItemModel*>(method_->model())->item(static_cast<int>(method));
        item.setEnabled(!reason);
        item.setToolTip(reason ? plainTooltip(qs(capitalised(*reason) + '.')) : QString());
    }
}

void HeaderBar::chooseMethod(Method method) {
    if (session_.runStory() && method != settings().method) {
        RunOptions options = session_.options();
        options.method = method;
        session_.vary(options);
    }
    // Gives the arrow keys back to the run.
    method_->clearFocus();
}

void HeaderBar::resizeEvent(QResizeEvent* /*event*/) {
    showSummary();
}

/// By the width alone, so that no button moves when another is pressed.
void HeaderBar::makeRoom() {
    title_->setMaximumWidth(std::max(scaled(300), width() / 4));
    constexpr std::array leastWidths{1280, 1180, 900, 1080};
    for (int at = 0; at < sizeOf(spare_); ++at) {
        spare_[at]->setVisible(width() >= scaled(leastWidths.at(at)));
    }
    layout()->activate();
}

void HeaderBar::showSummary() {
    back_->setVisible(session_.isVisiting());
    if (!session_.inDetour()) {
        back_->defaultAction()->setIconText(qs("← " + session_.workspace().wayBack));
    }
    const std::vector<std::string>& alterations = session_.alterations();
    altered_->setVisible(!alterations.empty() && !editor_.isActive() && !prediction_.isOn());
    restore_->setToolTip(plainTooltip(
        qs(fmt::format("This is not the run that was opened: {}. Click, or press R, to go back to that.",
                       listed(alterations)))));
    summary_->setVisible(!progress_->isBusy());
    makeRoom();
    // The longest that fits.
    std::vector<std::string> wordings;
    if (prediction_.isOn()) {
        const std::string score =
            fmt::format("{} of {} points", prediction_.score().points, prediction_.score().possible());
        wordings = {"Score: " + score, score};
    } else if (!editor_.isActive() && session_.runStory()) {
        const auto seed = settings().seed;
        const std::string whole =
            session_.runStory()->summary() + (seed ? fmt::format(", seed {}", *seed) : "");
        wordings = {whole};
        if (session_.runStory()->run().rounding) {
            const std::string level = fmt::format("K = {}", settings().roundingLevel());
            append(wordings, {level + (settings().ghosts ? "" : ", without ghosts"), level});
        }
    }
    wordings.emplace_back();
    summary_->setToolTip(plainTooltip(qs(wordings.front())));
    summary_->setText(qs(*std::ranges::find_if(wordings, [this](const std::string& words) {
        return words.empty() || summary_->fontMetrics().horizontalAdvance(qs(words)) <= summary_->width();
    })));
}

void HeaderBar::kTyped() {
    if (!k_->isModified()) {
        return;
    }
    k_->setModified(false);
    try {
        choose(settings().problem, Field{"k", k_->text().toStdString()}.integer(1, limits::copies));
    } catch (const InputError& error) {
        reflect();
        Q_EMIT refused(QString::fromUtf8(error.what()) + '.');
    }
    // Gives the arrow keys back to the run.
    k_->clearFocus();
}

void HeaderBar::choose(Problem problem, std::int64_t k) {
    if (editor_.isActive()) {
        draft_.change([&](Instance& instance) {
            instance.problem = problem;
            instance.k = k;
        });
    } else if (session_.runStory() && (problem != settings().problem || k != settings().k)) {
        RunOptions options = session_.options();
        options.problem = problem;
        options.k = k;
        if (whyUnsuited(settings().method, problem)) {
            options.method.reset();
        }
        // Subset picks a terminal as its root if the present one is none.
        if (problem == Problem::Subset &&
            !session_.runStory()->run().instance->vertices[settings().root].terminal) {
            options.root.reset();
        }
        session_.vary(options);
    }
}

} // namespace ghostwalk
