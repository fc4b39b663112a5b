#include "app/window/main_window.h"

#include "app/dialogs/export_dialog.h"
#include "app/dialogs/reading_dialog.h"
#include "app/editor/draft_tables.h"
#include "app/panels/inspector.h"
#include "app/panels/lesson_panel.h"
#include "app/panels/narration_panel.h"
#include "app/panels/slide_panel.h"
#include "app/panels/step_list.h"
#include "app/widgets/appearance.h"
#include "app/widgets/board_view.h"
#include "app/widgets/legend_strip.h"
#include "app/widgets/notice_bar.h"
#include "app/widgets/slide_words.h"
#include "app/window/course_bar.h"
#include "app/window/detour_bar.h"
#include "app/window/dial_bar.h"
#include "app/window/header_bar.h"
#include "app/window/preferences.h"
#include "app/window/talk_bar.h"
#include "app/window/task_pane.h"
#include "app/window/transport_bar.h"
#include "engine/base/containers.h"
#include "render/teaching/content/resources.h"

#include <QCloseEvent>
#include <QComboBox>
#include <QDialog>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSlider>

namespace ghostwalk {

namespace {

void showOnlyWanted(const WantedWidgets& parts) {
    // Hiding first keeps the window from growing to hold both modes.
    for (const bool shown : {false, true}) {
        for (const auto& [widgets, wanted] : parts) {
            for (QWidget* const widget : wanted == shown ? widgets : std::vector<QWidget*>()) {
                widget->setVisible(shown);
            }
        }
    }
}

} // namespace

MainWindow::MainWindow()
    : actions_(*this), prediction_(session_), canvas_(new Canvas), board_(new BoardView),
      narration_(new NarrationPanel), notices_(new NoticeBar), offers_(actions_, session_, *notices_),
      presenter_(actions_, session_, prediction_, *canvas_, *board_, *narration_, offers_),
      editor_(draft_, session_, *canvas_, *narration_),
      files_(*this, actions_, session_, draft_, editor_, *notices_), talking_(session_, prediction_, study_),
      modes_(actions_, session_, prediction_, editor_, draft_, study_),
      courses_(*this, actions_, session_, study_, modes_, files_, *notices_),
      inspector_(new Inspector(session_)), tables_(new DraftTables(draft_)),
      toolbox_(editor_.makeToolbox(actions_.details)) {
    setAcceptDrops(true);
    arrange();
    connectViewActions();
    connectEditActions();
    connectDialogs();
    connectCourse();
    connectTalk();

    // A notice is about the run that it came with.
    connect(&session_, &Session::runChanged, notices_,
            [this] { notices_->setVisible(notices_->isVisible() && editor_.isActive()); });
    connect(&session_, &Session::currentChanged, this, &MainWindow::updateActions);
    connect(&session_.job(), &Job::runningChanged, this, &MainWindow::updateActions);
    connect(&prediction_, &Prediction::changed, this, &MainWindow::updateActions);
    // Queued, since whatever ended Predict clears the notices, or has one of its own.
    connect(
        &prediction_, &Prediction::ended, notices_,
        [this](const QString& words) {
            if (notices_->isHidden()) {
                notices_->inform(words);
            }
        },
        Qt::QueuedConnection);
    connect(&draft_, &Draft::savedChanged, this, &MainWindow::updateActions);
    connect(&editor_, &Editor::activeChanged, this, [this] {
        notices_->hide();
        canvas_->setClient(&editor_);
        presenter_.setActive(!editor_.isActive());
    });
    connect(&modes_, &Modes::changed, this, [this] {
        showMode();
        sendKeyboardHome();
    });
    connect(narration_, &NarrationPanel::told, this, [this](const QString& words) {
        canvas_->setAccessibleDescription(words);
        board_->setSpoken(words);
    });
    connect(&Appearance::instance(), &Appearance::changed, this, &MainWindow::showMode);
    preferences::restoreGeometry(*this);
    showMode();
}

MainWindow::~MainWindow() {
    // The panels refer to members, which would otherwise be destroyed before them.
    canvas_->setClient(nullptr);
    modes_.blockSignals(true);
    talk_.reset();
    for (QWidget* const widget : findChildren<QWidget*>()) {
        widget->blockSignals(true);
    }
    qDeleteAll(findChildren<QDialog*>(QString(), Qt::FindDirectChildrenOnly));
    delete takeCentralWidget();
}

void MainWindow::start(const QString& pathOrSample, const ReadOptions& reading, Request settings) {
    auto first = std::make_shared<QMetaObject::Connection>();
    *first = connect(
        &session_, &Session::opened, this,
        [this, first] {
            if (disconnect(*first)) {
                files_.offerRecovery();
            }
        },
        Qt::QueuedConnection);
    if (pathOrSample.isEmpty()) {
        settings.load = Request::forSample(firstSample).load;
        files_.open(std::move(settings));
    } else {
        files_.openPath(pathOrSample, reading, std::move(settings));
    }
}

void MainWindow::welcome() {
    if (notices_->isHidden() && !study_.progress().record().isFinished(study_.progress().lessons().front())) {
        notices_->inform("New to this? For the course, you need to know only what a graph is.",
                         {{"Take the course", [this] { triggerIfEnabled(actions_.course); }}});
    }
}

void MainWindow::ask(Why why, const std::vector<std::string>& probed,
                     const std::function<int(const Story&)>& pickStep) {
    try {
        why.probe = probedVertices(session_.runStory()->run(), probed);
        session_.ask(why, pickStep);
    } catch (const InputError& error) {
        notices_->complain(qs(error.cause() + '.'));
    }
}

bool MainWindow::isIdle() const {
    return std::ranges::all_of(findChildren<ReadingDialog*>(), &ReadingDialog::isUpToDate) &&
           std::ranges::none_of(findChildren<ExportDialog*>(), &ExportDialog::isExporting) &&
           !session_.job().isRunning() && inspector_->isUpToDate() && presenter_.isUpToDate() &&
           editor_.isUpToDate() && !courses_.isProducing() && !talking_.preparation().isRunning();
}

QWidget* MainWindow::makeRunPane() {
    auto* const contracted = new QAction("Contracted", this);
    contracted->setCheckable(true);
    contracted->setChecked(true);
    connect(actions_.original, &QAction::changed, contracted, [this, contracted] {
        contracted->setChecked(!actions_.original->isChecked());
        contracted->setEnabled(actions_.original->isEnabled());
    });
    connect(contracted, &QAction::triggered, actions_.original, &QAction::trigger);

    auto* const strip =
        makeRow(nullptr, {Slot(new DialBar(session_), 9), Slot(legend_ = new LegendStrip(*canvas_), 1)},
                {18, 0, 8, 2}, 2);
    for (QAction* const action :
         {actions_.follow, contracted, actions_.original, actions_.hAlone, actions_.fit}) {
        QToolButton* const button = makeButton(action, true);
        strip->addWidget(button);
        const auto showIfUseful = [this, button, action] {
            // Following is for graphs too large to read whole.
            const bool useful =
                action != actions_.follow || action->isChecked() || canvas_->frame().overviewPixel;
            button->setVisible(action->isEnabled() && useful && !actions_.present->isChecked());
        };
        connect(action, &QAction::changed, button, showIfUseful);
        connect(actions_.present, &QAction::toggled, button, showIfUseful);
        // Queued, since showing the button resizes the canvas, and Qt cannot hide what it is just showing.
        connect(canvas_, &Canvas::legendChanged, button, showIfUseful, Qt::QueuedConnection);
        connect(canvas_, &Canvas::detailChanged, button, showIfUseful, Qt::QueuedConnection);
    }
    QLabel* const counter = makeLabel({}, LabelRole::Muted);
    counter->setAccessibleName("Place in the talk");
    connect(&session_, &Session::currentChanged, this, &MainWindow::showPresentedPlace);
    strip->addWidget(presentProgress_ = new ProgressStrip(session_.job(), actions_.cancel), 1);
    strip->addWidget(presentCounter_ = counter);

    auto* const pane = new QWidget;
    pictures_ = makeRow(nullptr, {Slot(canvas_, 100), Slot(board_, 100)});
    makeColumn(pane,
               {Slot(pictures_, 1), strip, makeRule(Qt::Horizontal), narration_, caption_ = new SlideWords});
    board_->hide();
    return pane;
}

QWidget* MainWindow::makeCentre() {
    auto* const pane = new QWidget;
    auto* const row =
        makeRow(nullptr, {lesson_ = new LessonPanel(study_), lessonRule_ = makeRule(Qt::Vertical),
                          Slot(slidePanel_ = new SlidePanel(talking_), 1), Slot(runPane_ = makeRunPane(), 1),
                          Slot(taskPane_ = new TaskPane(study_), 1),
                          Slot(roomPane_ = new TaskPane(talking_.room()), 1)});
    makeColumn(pane, {notices_, Slot(row, 1)});
    return pane;
}

void MainWindow::arrange() {
    auto* const header = new HeaderBar(actions_, session_, draft_, editor_, prediction_);
    connect(header, &HeaderBar::refused, notices_,
            [this](const QString& reason) { notices_->complain(reason); });
    stepList_ = new StepList(session_);
    transport_ = {makeRule(Qt::Horizontal), transportBar_ = new TransportBar(actions_, session_)};
    frame_ = {header, makeRule(Qt::Horizontal)};
    sideRules_ = {makeRule(Qt::Vertical), makeRule(Qt::Vertical)};
    detourBar_ = new DetourBar(actions_, session_, modes_);
    auto* const course = new CourseBar(actions_, study_);
    connect(course, &CourseBar::lessonRequested, &courses_, &CourseCommands::openLesson);
    courseFrame_ = {course, makeRule(Qt::Horizontal)};

    talkBar_ = new TalkBar(talking_, session_);
    auto* const middle = makeRow(nullptr, {stepList_, toolbox_, sideRules_[0], Slot(makeCentre(), 1),
                                           sideRules_[1], inspector_, tables_});
    setCentralWidget(new QWidget);
    makeColumn(centralWidget(), {courseFrame_[0], courseFrame_[1], frame_[0], frame_[1], detourBar_, talkBar_,
                                 Slot(middle, 1), transport_[0], transport_[1]});
    canvas_->setFocus();
}

double MainWindow::presentedMagnification() const {
    return presentedTextSize_ * std::clamp(std::min(height() / 500.0, width() / 720.0), 1.3, 4.0) /
           Appearance::instance().textScale();
}

void MainWindow::showMode() {
    const bool presenting = modes_.isIn(Mode::Presenting);
    const double magnification = presentedMagnification();
    const double legendSize = presenting ? std::max(1.2, height() / 600.0) : 1;
    toolbox_->setFixedWidth(scaled(214));
    const Vocabulary atDesk = modes_.lesson() ? study_.lesson().vocabulary : Vocabulary();
    presenter_.setVocabulary(talking_.isOn() ? talking_.lesson().vocabulary : atDesk);
    taskPane_->setMagnification(1, 1);
    roomPane_->setMagnification(magnification, legendSize);
    inspector_->setPresenting(presenting ? std::optional(0.8 * magnification) : std::nullopt);
    showPanels();
    inspector_->setChoosing(modes_.isIn(Mode::Choosing));
    presentProgress_->setWanted(presenting && !session_.inDetour());
    presentCounter_->setStyleSheet(QString("font-size: %1px").arg(scaled(9.5 * magnification)));
    showPresentedPlace();
    narration_->setLook(presenting ? magnification : (session_.inDetour() ? 1.14 : 1),
                        !presenting || modes_.isIn(Mode::Predicting));
    const double textSize = presenting ? presentedTextSize_ : Appearance::instance().textScale();
    board_->setTextSize(textSize);
    // On a 4:3 screen, half the width leaves a proof's formulas too small for the back row.
    const bool isNarrowHall = presenting && height() >= 720 && 2 * width() < 3 * height();
    pictures_->setStretchFactor(board_,
                                qRound((isNarrowHall ? 140 : 100) * std::pow(std::max(textSize, 1.0), 1.3)));
    legend_->setMagnification(legendSize);
    canvas_->setWordSize(presenting ? scaled(14 * magnification) : scaled(14));
    updateActions();
}

bool MainWindow::hidesRun() const {
    return talking_.isOn() ? !talking_.showsRun() : modes_.isIn(Mode::Task);
}

Canvas& MainWindow::canvasInSight() const {
    return hidesRun() ? (talking_.isOn() ? roomPane_ : taskPane_)->canvas() : *canvas_;
}

/// Also sizes the lesson.
WantedWidgets MainWindow::widgetsOfLesson() {
    const bool atTask = modes_.isIn(Mode::Task);
    const bool shown = modes_.isIn(Mode::Lesson) && !modes_.isIn(Mode::Detour) && !modes_.isIn(Mode::Talk);
    const bool hasPicture = atTask && study_.sitting().picture() != nullptr;
    const bool alone = atTask && !hasPicture;
    if (shown) {
        // In steps, so that dragging the window's edge does not set the text anew for every pixel.
        const int beside = std::clamp(width() / 120 * 40, scaled(360), scaled(520));
        lesson_->setMinimumWidth(alone ? 0 : beside);
        lesson_->setMaximumWidth(alone ? QWIDGETSIZE_MAX : beside);
        lesson_->setLook(
            {alone ? std::min(scaled(720), width() / 40 * 40) : beside, !atTask && study_.hidesRun()});
    }
    return {{{lesson_}, shown},
            {{lessonRule_}, shown && !alone},
            {{taskPane_}, hasPicture},
            {courseFrame_, shown}};
}

/// Also gives the slide its words. They give way to the narration once the lecturer strays.
WantedWidgets MainWindow::widgetsOfTalk() {
    const TalkSlide& slide = talking_.slide();
    const bool hasWords = talking_.isOn() && !slide.words.empty();
    const bool isBelow = slide.wordsAt == WordsAt::Below;
    const bool hasPanel = hasWords && !isBelow && !talking_.isElsewhere();
    const bool needsNarration = modes_.isIn(Mode::Editing) || modes_.isIn(Mode::Predicting);
    const bool hasOwnWords = hasWords && !talking_.hasStrayed();
    if (hasPanel) {
        slidePanel_->setMaximumWidth(slide.picture ? width() * 2 / 5 : QWIDGETSIZE_MAX);
        slidePanel_->setMinimumWidth(slide.picture ? width() * 2 / 5 : 0);
        slidePanel_->present(presentedTextSize_);
    } else if (hasOwnWords) {
        caption_->setFixedHeight(narration_->height());
        caption_->present(slide.words, talking_.talk().course->pictures, WordsAt::Below, presentedTextSize_);
    }
    return {{{talkBar_}, talking_.isOn()},
            {{slidePanel_}, hasPanel},
            {{roomPane_}, talking_.showsTaskPicture()},
            {{caption_}, hasOwnWords && isBelow && actions_.narration->isChecked()},
            {{narration_}, needsNarration || (actions_.narration->isChecked() && !hasOwnWords)}};
}

void MainWindow::showPanels() {
    const bool presenting = modes_.isIn(Mode::Presenting);
    const bool editing = modes_.isIn(Mode::Editing);
    const bool inLesson = modes_.isIn(Mode::Lesson);
    const bool atTask = modes_.isIn(Mode::Task);
    const bool bare = modes_.isIn(Mode::Detour) || hidesRun() || (inLesson && modes_.holdsIdeasBack());
    const int right = (editing ? static_cast<QWidget*>(tables_) : inspector_)->sizeHint().width();
    const int left = stepList_->sizeHint().width();
    const int room = width() - (inLesson ? width() / 3 : 0);
    const bool details =
        modes_.isIn(Mode::Choosing) ||
        (presenting ? panels_.presentedCode : panels_.showsDetails(room - right - (editing ? left : 0)));
    const bool steps = panels_.showsSteps(inLesson ? 0 : room - left - (details ? right : 0));
    const bool hasLeft = !presenting && !bare && (editing || steps);
    const bool hasRight = details && !bare;
    WantedWidgets parts{{{stepList_}, hasLeft && !editing},
                        {{toolbox_}, editing},
                        {{sideRules_[0]}, hasLeft},
                        {{inspector_}, hasRight && !editing},
                        {{tables_}, hasRight && editing},
                        {{sideRules_[1]}, hasRight},
                        {transport_, !presenting && !editing && !atTask},
                        {frame_, !presenting && !bare},
                        {{detourBar_}, modes_.isIn(Mode::Detour) && !talking_.isOn()},
                        {{menuBar()}, !presenting},
                        {{presentCounter_}, presenting && !talking_.isOn()},
                        {{runPane_}, !hidesRun()}};
    append(parts, widgetsOfLesson());
    append(parts, widgetsOfTalk());
    showOnlyWanted(parts);
    actions_.stepList->setChecked(steps);
    actions_.details->setChecked(details);
    transportBar_->offerPanels(!bare);
}

void MainWindow::showPresentedPlace() {
    presentCounter_->setText(QString("  %1%2  ").arg(alterationsInWords(session_), placeInWords(session_)));
}

void MainWindow::sendKeyboardHome() {
    // The clicker's keys must not end in a slider or a field.
    if (talking_.isOn() && hidesRun()) {
        return (roomPane_->isHidden() ? centralWidget() : roomPane_)->setFocus();
    }
    switch (modes_.keyboard()) {
    case Modes::Keyboard::Moves: return inspector_->moveList()->setFocus();
    case Modes::Keyboard::Board: return board_->setFocus();
    case Modes::Keyboard::Task:
        if (!lesson_->takeKeyboard()) {
            (taskPane_->isHidden() ? centralWidget() : taskPane_)->setFocus();
        }
        return;
    case Modes::Keyboard::Graph: return canvas_->setFocus();
    }
}

/// Qt hands the focus of a widget that goes away to the next in line, which may take the stepping keys.
bool MainWindow::focusNextPrevChild(bool next) {
    const QWidget* const focus = focusWidget();
    if (centralWidget() != nullptr && focus != nullptr && (!focus->isVisible() || !focus->isEnabled())) {
        sendKeyboardHome();
        return true;
    }
    return QMainWindow::focusNextPrevChild(next);
}

void MainWindow::setPresenting(bool presenting) {
    if (presenting) {
        geometryBeforePresenting_ = saveGeometry();
        screenBeforePresenting_ = screen()->name();
        notices_->hide();
    }
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, presenting));
    if (!presenting && screen()->name() != screenBeforePresenting_) {
        hide();
        restoreGeometry(geometryBeforePresenting_);
        show();
    }
    canvas_->fit();
}

void MainWindow::resizeEvent(QResizeEvent* event) {
    QMainWindow::resizeEvent(event);
    modes_.isIn(Mode::Presenting) ? showMode() : showPanels();
}

bool MainWindow::event(QEvent* event) {
    // The stepping keys are shortcuts of the whole window, but a control that was reached with Tab needs its
    // own.
    if (event->type() == QEvent::ShortcutOverride) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        const QWidget* const focus = focusWidget();
        const bool pressable = qobject_cast<const QAbstractButton*>(focus) != nullptr ||
                               qobject_cast<const QComboBox*>(focus) != nullptr;
        const bool sideways = key == Qt::Key_Left || key == Qt::Key_Right;
        const bool slides = qobject_cast<const QSlider*>(focus) != nullptr &&
                            (sideways || key == Qt::Key_Home || key == Qt::Key_End);
        if ((key == Qt::Key_Space && pressable) ||
            (sideways && qobject_cast<const QTabBar*>(focus) != nullptr) || slides) {
            event->accept();
            return true;
        }
    }
    return QMainWindow::event(event);
}

void MainWindow::keyPressEvent(QKeyEvent* event) {
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if ((enter && event->isAutoRepeat()) || (talking_.isOn() && talk_->takeKey(*event))) {
        return;
    }
    if (auto* const button = qobject_cast<QAbstractButton*>(focusWidget()); enter && button != nullptr) {
        button->click();
    } else if (enter && lesson_->isVisible() &&
               (modes_.isIn(Mode::Task) || lesson_->isAncestorOf(focusWidget()))) {
        lesson_->pressMainButton();
    } else if (enter && (prediction_.isAsking() || talking_.isAsking())) {
        actions_.answer->trigger();
    } else if (enter && session_.inDetour() && canvas_->isHidden() && !talking_.isOn()) {
        triggerIfEnabled(actions_.why);
    } else {
        QMainWindow::keyPressEvent(event);
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_.mayDiscardWork());
    if (event->isAccepted()) {
        session_.cancel();
        files_.letWorkGo();
        preferences::store(actions_.present->isChecked() ? geometryBeforePresenting_ : saveGeometry());
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->urls().value(0).isLocalFile()) {
        event->acceptProposedAction();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, so that a question about unsaved work does not hold up the program that the file came from.
    QTimer::singleShot(
        0, this, [this, path = event->mimeData()->urls().value(0).toLocalFile()] { files_.openPath(path); });
}

} // namespace ghostwalk
