// The half of MainWindow that says what the commands do, and when each is available.

#include "app/dialogs/gallery.h"
#include "app/dialogs/graph_dialogs.h"
#include "app/dialogs/help_window.h"
#include "app/editor/draft_tables.h"
#include "app/panels/inspector.h"
#include "app/panels/lesson_panel.h"
#include "app/panels/narration_panel.h"
#include "app/widgets/appearance.h"
#include "app/widgets/notice_bar.h"
#include "app/window/main_window.h"
#include "app/window/talk_bar.h"
#include "app/window/task_pane.h"
#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "render/teaching/course/course.h"
#include "render/teaching/runs/rounding/analysis_tables.h"
#include "render/teaching/runs/rounding/rounding_steps.h"
#include "render/teaching/tasks/task_phrases.h"

namespace ghostwalk {

namespace {

template <class Dialog, class... Arguments>
Dialog* openDialog(Arguments&&... arguments) {
    auto* const dialog = new Dialog(std::forward<Arguments>(arguments)...);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
    return dialog;
}

void enable(const std::vector<QAction*>& actions, bool enabled) {
    for (QAction* const action : actions) {
        action->setEnabled(enabled);
    }
}

} // namespace

void MainWindow::connectViewActions() {
    connect(actions_.forward, &QAction::triggered, this, &MainWindow::goForward);
    connect(actions_.back, &QAction::triggered, this, &MainWindow::goBackward);
    connect(actions_.enterProofs, &QAction::toggled, this, [this] { enteredProofs_.clear(); });
    connect(&session_, &Session::opened, this, [this] { enteredProofs_.clear(); });
    connect(actions_.narration, &QAction::toggled, this, &MainWindow::showPanels);
    connect(actions_.dark, &QAction::triggered, this, [](bool dark) {
        Appearance::instance().set(dark ? ColourScheme::Dark : ColourScheme::Light,
                                   Appearance::instance().textScale());
    });
    connect(actions_.largerText, &QAction::triggered, this, [this] { changeTextSize(1); });
    connect(actions_.smallerText, &QAction::triggered, this, [this] { changeTextSize(-1); });
    connect(actions_.fit, &QAction::triggered, canvas_, [this] {
        actions_.follow->setChecked(false);
        canvasInSight().fit();
    });
    connect(actions_.zoomIn, &QAction::triggered, canvas_, [this] { canvasInSight().zoom(1.25); });
    connect(actions_.zoomOut, &QAction::triggered, canvas_, [this] { canvasInSight().zoom(0.8); });
    connect(actions_.present, &QAction::toggled, this, &MainWindow::setPresenting);
    for (const auto& [engine, action] : actions_.layouts) {
        connect(action, &QAction::triggered, this, [this, chosen = engine] { session_.relayout(chosen); });
    }
    connect(&session_, &Session::runChanged, this, [this] {
        const LayoutPlan plan{.vertices = session_.runStory() ? session_.runStory()->run().instance->vertices
                                                              : std::vector<Vertex>()};
        for (const auto& [engine, action] : actions_.layouts) {
            action->setVisible(isAvailable(engine, plan));
        }
    });
    connect(actions_.stepList, &QAction::triggered, this, [this](bool shown) {
        panels_.steps = shown;
        showPanels();
    });
    connect(actions_.details, &QAction::triggered, this, [this](bool shown) {
        if (modes_.isIn(Mode::Presenting)) {
            panels_.presentedCode = shown;
        } else {
            panels_.details = shown;
        }
        modes_.setChoosing(false);
        showPanels();
    });
    const auto showTab = [this](Inspector::Tab tab) {
        modes_.setChoosing(false);
        inspector_->showTab(tab);
        if (inspector_->isHidden() && !modes_.isIn(Mode::Presenting)) {
            actions_.details->trigger();
        }
    };
    for (int tab = 0; tab < sizeOf(actions_.tabs); ++tab) {
        connect(actions_.tabs[tab], &QAction::triggered, this,
                [showTab, tab] { showTab(static_cast<Inspector::Tab>(tab)); });
    }
    connect(inspector_, &Inspector::lpExportRequested, this, [this] { triggerIfEnabled(actions_.exportLp); });
    connect(inspector_, &Inspector::lemmaRequested, this, [this](Lemma lemma) {
        if (actions_.why->isEnabled()) {
            session_.ask({.topic = &mapTopic, .lemma = lemma});
        }
    });
    connect(inspector_, &Inspector::choosingEnded, this, [this] { modes_.setChoosing(false); });
    connect(actions_.restore, &QAction::triggered, &session_, &Session::restoreOriginal);
    connect(actions_.answer, &QAction::triggered, this, [this] {
        prediction_.isAsking() ? prediction_.answer() : studyInHand().press(Sitting::Way::Check);
    });
    connect(actions_.hint, &QAction::triggered, this, [this] {
        prediction_.isAsking() ? prediction_.hint()
                               : studyInHand().press(studyInHand().sitting().ways().at(1));
    });
    connect(actions_.cancel, &QAction::triggered, &session_, &Session::cancel);
    connect(actions_.quit, &QAction::triggered, this, &QWidget::close);
}

void MainWindow::connectEditActions() {
    connect(actions_.undo, &QAction::triggered, this, [this] {
        editor_.isActive() ? draft_.undo() : (modes_.isIn(Mode::Task) ? study_.undo() : session_.undo());
    });
    connect(actions_.redo, &QAction::triggered, this, [this] {
        editor_.isActive() ? draft_.redo() : (modes_.isIn(Mode::Task) ? study_.redo() : session_.redo());
    });
    connect(actions_.clearSelection, &QAction::triggered, this, &MainWindow::escape);
    connect(actions_.lively, &QAction::triggered, this, [this] {
        if (!editor_.isActive()) {
            files_.toggleEditing();
        }
        if (editor_.isActive()) {
            editor_.enliven();
        }
    });
    connect(actions_.paste, &QAction::triggered, tables_, &DraftTables::paste);
    connect(tables_, &DraftTables::pasted, this, [this](const QString& notice, bool newVertices) {
        if (!notice.isEmpty()) {
            notices_->inform(notice);
        }
        if (newVertices) {
            editor_.tidy();
        }
    });
    const auto complain = [this](const QString& reason) { notices_->complain(reason); };
    connect(&draft_, &Draft::refused, this, complain);
    connect(&editor_, &Editor::refused, this, complain);
    connect(&draft_, &Draft::changed, this,
            [this] { notices_->setVisible(notices_->isVisible() && !editor_.isActive()); });
}

void MainWindow::connectDialogs() {
    // Queued, so that the dialog is gone before any question about unsaved work.
    const auto later = [this](const std::function<void()>& act) { QTimer::singleShot(0, this, act); };
    connect(actions_.samples, &QAction::triggered, this, [this, later] {
        const Gallery* const gallery = openDialog<Gallery>(study_.progress(), this);
        connect(gallery, &Gallery::lessonChosen, this,
                [this, later](int lesson) { later([this, lesson] { courses_.openLesson(lesson); }); });
        connect(gallery, &Gallery::sampleChosen, this, [this, later](const QString& name) {
            later([this, name] { files_.open(Request::forSample(name.toStdString())); });
        });
    });
    connect(actions_.newGraph, &QAction::triggered, this, [this, later] {
        connect(
            openDialog<NewGraphDialog>(this), &GraphDialog::made, this,
            [this, later](const Instance& instance) { later([this, instance] { files_.edit(instance); }); });
    });
    connect(actions_.findExample, &QAction::triggered, this, [this, later] {
        connect(openDialog<ExampleDialog>(this), &GraphDialog::made, this,
                [this, later](const Instance& instance) {
                    later([this, instance] { files_.open(Request::forInstance(instance)); });
                });
    });
    for (int page = 0; page < sizeOf(actions_.helpPages); ++page) {
        connect(actions_.helpPages[page], &QAction::triggered, this,
                [this, page] { help().showPage(static_cast<HelpWindow::Page>(page)); });
    }
}

void MainWindow::connectCourse() {
    connect(lesson_, &LessonPanel::lessonRequested, &courses_, &CourseCommands::openLesson,
            Qt::QueuedConnection);
    connect(lesson_, &LessonPanel::closeRequested, actions_.leaveCourse, &QAction::trigger,
            Qt::QueuedConnection);
    connect(lesson_, &LessonPanel::taskRequested, actions_.question, &QAction::trigger);
    connect(lesson_, &LessonPanel::linkFollowed, &offers_, &Offers::follow);
    connect(lesson_, &LessonPanel::fileFollowed, &courses_, &CourseCommands::openLinkedFile,
            Qt::QueuedConnection);
    connect(lesson_, &LessonPanel::pointed, taskPane_, &TaskPane::point);
    connect(&offers_, &Offers::placeReached, this, [this](bool inRun) {
        if (inRun) {
            modes_.turnToTask(false);
        }
        sendKeyboardHome();
    });
    connect(actions_.question, &QAction::triggered, this, [this] {
        session_.goHome();
        modes_.turnToTask(study_.hidesRun());
        modes_.isIn(Mode::Task) ? sendKeyboardHome() : void(lesson_->takeKeyboard());
    });
    connect(&study_, &Study::changed, this, [this] {
        if (modes_.isIn(Mode::Lesson)) {
            showPanels();
            updateActions();
        }
    });
    connect(
        &study_, &Study::notStored, notices_, [this] { notices_->complain(qs(phrase("notKept"))); },
        Qt::QueuedConnection);
    const auto inSight = [this] {
        return modes_.isIn(Mode::Task) ? study_.asStory(session_.runStory()->sharedRun())
                                       : session_.current();
    };
    connect(actions_.exportSteps, &QAction::triggered, this,
            [this, inSight] { files_.exportSteps(inSight()); });
    connect(actions_.copyPicture, &QAction::triggered, this,
            [this, inSight] { files_.copyPicture(inSight()); });
    // Queued, so that the new task's controls are on the screen.
    connect(
        &study_, &Study::moved, this,
        [this] {
            if (modes_.isIn(Mode::Task)) {
                sendKeyboardHome();
            } else if (lesson_->isVisible() && study_.sitting().reached() > 0) {
                lesson_->takeKeyboard();
            }
        },
        Qt::QueuedConnection);
}

void MainWindow::connectTalk() {
    talk_ = std::make_unique<TalkCommands>(*this, actions_, session_, talking_, modes_, courses_, *notices_);
    connect(talk_.get(), &TalkCommands::typed, talkBar_, &TalkBar::setTyped);
    connect(&talking_, &Talking::changed, this, [this] {
        showMode();
        sendKeyboardHome();
        presenter_.followIfLarge();
        actions_.follow->isChecked() && !session_.inDetour() && !hidesRun() ? canvas_->followFocus()
                                                                            : canvasInSight().fit();
    });
    connect(&session_, &Session::currentChanged, this, [this] {
        if (talking_.hasStrayed() || (talking_.showsRun() && narration_->isVisible())) {
            showPanels();
        }
    });
    connect(&talking_.room(), &Study::changed, this, &MainWindow::updateActions);
}

/// A clicker has no key for Back, so a proof is left by stepping off either end.
bool MainWindow::stepsThroughProofs() const {
    return session_.inDetour() && (modes_.isIn(Mode::Presenting) || actions_.enterProofs->isChecked());
}

void MainWindow::goBackward() {
    if (talking_.isOn()) {
        return talk_->press(-1);
    }
    actions_.play->setChecked(false);
    const int step = session_.current().step;
    stepsThroughProofs() && step == 0 ? session_.goBack() : session_.goTo(step - 1);
}

void MainWindow::goForward() {
    if (talking_.isOn()) {
        return talk_->press(1);
    }
    actions_.play->setChecked(false);
    const Playback shown = session_.current();
    const bool mayEnter =
        actions_.enterProofs->isChecked() && actions_.why->isEnabled() && !session_.inDetour();
    if (const auto why = mayEnter ? offers_.questionOfStep() : std::nullopt;
        why && !includes(enteredProofs_, why->topic)) {
        enteredProofs_.push_back(why->topic);
        session_.ask(*why);
    } else if (stepsThroughProofs() && shown.step == shown.lastStep() && !session_.job().isRunning()) {
        session_.goBack();
    } else if (!modes_.isIn(Mode::Task)) {
        session_.goTo(shown.step + 1);
    } else if (study_.sitting().task() == nullptr) {
        lesson_->goForwards();
    } else {
        study_.take(Sitting::Way::GoOn);
    }
}

/// Present mode has a size of its own, since a hall and a desk want different ones.
void MainWindow::changeTextSize(int notches) {
    if (actions_.present->isChecked()) {
        presentedTextSize_ = std::clamp(presentedTextSize_ + 0.1 * notches, 0.7, 1.4);
        showMode();
    } else {
        Appearance::instance().set(currentTheme().scheme,
                                   std::round(Appearance::instance().textScale() * 20 + notches) / 20);
    }
}

HelpWindow& MainWindow::help() {
    if (help_ == nullptr) {
        help_ = new HelpWindow(this);
    }
    return *help_;
}

void MainWindow::escape() {
    if (talking_.isOn()) {
        talk_->escape();
    } else if (!modes_.escape()) {
        notices_->hide();
    }
    sendKeyboardHome();
}

void MainWindow::updateActions() {
    const Actions& a = actions_;
    const bool editing = editor_.isActive();
    const bool atTask = modes_.isIn(Mode::Task);
    const bool stepping = session_.runStory() && !editing && !hidesRun();
    const bool onRun = stepping && !session_.inDetour();
    const bool complete = onRun && session_.isComplete();
    const bool presenting = a.present->isChecked();
    const bool speaksFreely = !modes_.holdsIdeasBack();

    updateRunActions(stepping);
    updateTaskActions();
    updateTalkActions();
    enable({a.fit, a.zoomIn, a.zoomOut}, !canvasInSight().isHidden());
    a.leaveDetour->setEnabled(talking_.isOn() ? talking_.isElsewhere()
                                              : session_.inDetour() || session_.isVisiting());
    a.reread->setEnabled(onRun && files_.showsGraphFile());
    enable({a.saveGraph, a.saveGraphAs}, editing || complete);
    a.edit->setEnabled((editing || complete) && !presenting && !session_.isVisiting());
    a.present->setEnabled(stepping || atTask || presenting);
    a.paste->setEnabled(editing);
    a.cancel->setEnabled(session_.job().isRunning());
    updateUndoing();
    enable(a.tabs, onRun && !presenting && speaksFreely);
    a.stepList->setEnabled(onRun && !presenting && speaksFreely);
    a.details->setEnabled((onRun && speaksFreely) || editing);
    a.restore->setEnabled(onRun && !session_.alterations().empty());
    a.lively->setEnabled(a.edit->isEnabled() && (editing || !session_.runStory()->run().reduction));
    for (const auto& [engine, action] : a.layouts) {
        action->setEnabled(complete);
        action->setChecked(engine == session_.workspace().engine);
    }
    showTicksAndTitle();
}

void MainWindow::updateRunActions(bool stepping) {
    const Actions& a = actions_;
    const Story* const story = session_.runStory().get();
    const bool onRun = stepping && !session_.inDetour();
    const bool complete = onRun && session_.isComplete();
    const bool rounds = onRun && story->run().rounding;
    const bool speaksFreely = !modes_.holdsIdeasBack();
    // A proof would give the next move away.
    const bool mayAsk = stepping && session_.isComplete() && !prediction_.isOn() && speaksFreely;

    enable({a.play, a.forward, a.back, a.nextIteration, a.previousIteration, a.first, a.last, a.copyPicture},
           stepping);
    a.follow->setEnabled(onRun);
    enable({a.nextGhost, a.original}, rounds);
    a.hAlone->setEnabled(onRun && story->run().reduction);
    a.nextChange->setEnabled(rounds || (onRun && story->run().rival));
    enable({a.saveRun, a.exportSteps}, stepping && session_.isComplete());
    enable({a.ghosts, a.shuffle}, complete && rounds && speaksFreely);
    enable({a.why}, mayAsk);
    enable(a.topics, mayAsk);
    a.exportLp->setEnabled(complete && hasLp(*story, session_.runStep()));
    a.exportSolution->setEnabled(complete && story->run().solution);
    inspector_->offerLpExport(a.exportLp->isEnabled());
    a.predict->setEnabled(onRun && prediction_.isPossible() && speaksFreely);
    a.chooseMove->setEnabled(complete && !prediction_.isOn() && stepsBeforeMove(session_.runStepInfo()));
}

void MainWindow::updateTaskActions() {
    const Actions& a = actions_;
    const bool inLesson = modes_.isIn(Mode::Lesson);
    const bool atTask = modes_.isIn(Mode::Task);
    const bool asking = lesson_->isVisible() && inLesson && study_.sitting().isAsking();
    enable({a.answer, a.hint}, prediction_.isAsking() || asking || talking_.isAsking());
    enable({a.question, a.leaveCourse}, inLesson && !talking_.isOn());
    // An arrow key must not give the answer away.
    if (atTask) {
        a.forward->setEnabled(!asking);
        enable({a.exportSteps, a.copyPicture}, true);
    }
}

void MainWindow::updateTalkActions() {
    const Actions& a = actions_;
    const bool talks = talking_.isOn();
    enable({a.backToSlide, a.pointer, a.pen, a.erase, a.presenterView}, talks);
    enable({a.stepOnSlide, a.stepBackOnSlide}, talking_.showsRun());
    enable({a.addToTalk, a.addToOtherTalk}, !talks && a.saveRun->isEnabled() && !session_.job().isRunning() &&
                                                (session_.current().why || !session_.inDetour()));
    if (talks) {
        enable({a.forward, a.back}, true);
        a.play->setEnabled(false);
    }
}

void MainWindow::updateUndoing() {
    const auto offer = [this](bool canUndo, bool canRedo, const std::string& undone,
                              const std::string& redone) {
        actions_.undo->setEnabled(canUndo);
        actions_.redo->setEnabled(canRedo);
        actions_.undo->setText(qs("&Undo " + undone).trimmed());
        actions_.redo->setText(qs("&Redo " + redone).trimmed());
    };
    if (editor_.isActive()) {
        offer(draft_.canUndo(), draft_.canRedo(), {}, {});
    } else if (modes_.isIn(Mode::Task)) {
        const History<Answer>& history = study_.history();
        offer(history.canUndo(), history.canRedo(), history.undoName(), history.redoName());
    } else {
        const History<Workspace>& history = session_.history();
        offer(session_.canUndo(), history.canRedo(), history.undoName(), history.redoName());
    }
}

void MainWindow::showTicksAndTitle() {
    const Actions& a = actions_;
    const Story* const story = session_.runStory().get();
    const bool editing = editor_.isActive();
    const bool stepping = story != nullptr && !editing;
    a.edit->setChecked(editing);
    a.predict->setChecked(prediction_.isOn());
    a.original->setChecked(session_.runView().original);
    a.hAlone->setChecked(session_.runView().hAlone);
    const bool isRival = story != nullptr && story->run().settings.method != Method::Ghost;
    a.ghosts->setChecked(story == nullptr || (story->run().settings.ghosts && !isRival));
    a.explainGhostOnly(isRival);
    a.dark->setChecked(currentTheme().scheme == ColourScheme::Dark);
    const std::string graph = stepping ? story->run().instance->title : draft_.instance().title;
    const std::string title = modes_.isIn(Mode::Lesson) ? study_.lesson().title : graph;
    const QString caption = (draft_.isModified() ? "• " : "") +
                            qs(title.empty() ? "Ghostwalk" : shortened(title, 80) + " – Ghostwalk");
    if (caption != windowTitle()) {
        setWindowTitle(caption);
    }
}

} // namespace ghostwalk
