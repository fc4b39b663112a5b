#include "app/window/talk_commands.h"

#include "app/widgets/ink_layer.h"
#include "app/widgets/notice_bar.h"
#include "app/window/preferences.h"
#include "render/publish/talk/appending.h"

#include <QFileDialog>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QScreen>
#include <QWindow>

namespace ghostwalk {

namespace {

/// Null if there is none, or if it only mirrors the primary one.
QScreen* secondScreen() {
    for (QScreen* const screen : QGuiApplication::screens()) {
        if (!screen->geometry().intersects(QGuiApplication::primaryScreen()->geometry())) {
            return screen;
        }
    }
    return nullptr;
}

/// A window manager moves no window while it fills a screen.
void fill(QWidget& window, QScreen& screen) {
    if (!window.isVisible() || window.screen() != &screen) {
        window.hide();
        window.setWindowState(Qt::WindowNoState);
        static_cast<void>(window.winId());
        window.windowHandle()->setScreen(&screen);
        window.setGeometry(screen.geometry());
    }
    window.showFullScreen();
}

} // namespace

TalkCommands::TalkCommands(QMainWindow& window, const Actions& actions, Session& session, Talking& talking,
                           Modes& modes, CourseCommands& courses, NoticeBar& notices)
    : window_(window), actions_(actions), session_(session), talking_(talking), modes_(modes),
      courses_(courses), notices_(notices), ink_(new InkLayer(*window.centralWidget())) {
    connect(&modes, &Modes::changed, this, &TalkCommands::followModes);
    connect(&talking, &Talking::changed, this, &TalkCommands::followSlide);
    connect(actions.backToSlide, &QAction::triggered, this, [this] { talking_.goTo(talking_.number()); });
    connect(actions.stepOnSlide, &QAction::triggered, this,
            [this] { session_.goTo(session_.current().step + 1); });
    connect(actions.stepBackOnSlide, &QAction::triggered, this,
            [this] { session_.goTo(session_.current().step - 1); });
    for (const auto& [tool, other] :
         {std::pair(actions.pointer, actions.pen), {actions.pen, actions.pointer}}) {
        connect(tool, &QAction::toggled, this, [this, rival = other](bool on) {
            rival->setChecked(rival->isChecked() && !on);
            useTools();
        });
    }
    connect(actions.erase, &QAction::triggered, ink_, &InkLayer::erase);
    connect(actions.blank, &QAction::triggered, this, [this] {
        if (talking_.isOn()) {
            isBlank_ = !isBlank_;
            useTools();
        } else {
            modes_.isIn(Mode::Presenting) && session_.inDetour() ? session_.leaveDetours()
                                                                 : triggerIfEnabled(actions_.why);
        }
    });
    connect(actions.presenterView, &QAction::triggered, this, [this] {
        isSwapped_ = !isSwapped_;
        QTimer::singleShot(0, this, &TalkCommands::arrangeScreens);
    });
    for (const auto change : {&QGuiApplication::screenAdded, &QGuiApplication::screenRemoved}) {
        connect(qGuiApp, change, this, [this] {
            isSwapped_ = false;
            // The desktop has its own rearranging to do first.
            QTimer::singleShot(400, this, &TalkCommands::arrangeScreens);
        });
    }
    connect(actions.addToTalk, &QAction::triggered, this, [this] { addToTalk(talkPath_.isEmpty()); });
    connect(actions.addToOtherTalk, &QAction::triggered, this, [this] { addToTalk(true); });
}

void TalkCommands::followModes() {
    if (modes_.isIn(Mode::Talk) == talking_.isOn()) {
        return;
    }
    if (!talking_.isOn()) {
        talking_.begin();
    } else {
        const bool isAtDesk = modes_.isIn(Mode::Lesson);
        actions_.pointer->setChecked(false);
        actions_.pen->setChecked(false);
        if (const std::optional<int> lesson = talking_.end(isAtDesk)) {
            courses_.openLesson(*lesson);
        } else if (isAtDesk) {
            courses_.catchUp();
        }
    }
    QTimer::singleShot(0, this, &TalkCommands::arrangeScreens);
}

void TalkCommands::followSlide() {
    const bool isNew = std::exchange(inked_, talking_.talk().course) != talking_.talk().course;
    if (isNew) {
        ink_->eraseAll();
    }
    if (isNew || talking_.number() == 0) {
        elapsed_.start();
    }
    isBlank_ = false;
    type({});
    notices_.hide();
    ink_->turnTo(talking_.number());
    useTools();
}

void TalkCommands::useTools() {
    using Tool = InkLayer::Tool;
    ink_->setTool(actions_.pen->isChecked() ? Tool::Pen
                                            : (actions_.pointer->isChecked() ? Tool::Pointer : Tool::None));
    ink_->setBlank(isBlank_);
    ink_->setVisible(talking_.isOn());
}

void TalkCommands::arrangeScreens() {
    QScreen* const second = secondScreen();
    QScreen* const primary = QGuiApplication::primaryScreen();
    const bool isWanted = talking_.isOn() && (second != nullptr || isSwapped_);
    if (talking_.isOn()) {
        fill(window_, second != nullptr && !isSwapped_ ? *second : *primary);
    }
    if (isWanted) {
        view_ = view_ ? std::move(view_) : std::make_unique<PresenterView>(window_, talking_, elapsed_);
        view_->setAttribute(Qt::WA_QuitOnClose, false);
        fill(*view_, second != nullptr && isSwapped_ ? *second : *primary);
        view_->raise();
        view_->activateWindow();
    } else if (std::exchange(view_, nullptr)) {
        window_.activateWindow();
    }
}

/// A clicker has no key for going back to the slide, so whatever was opened from it ends at either end.
void TalkCommands::press(int direction) {
    const Playback shown = session_.current();
    const int step = shown.step + direction;
    if (isBlank_) {
        isBlank_ = false;
        useTools();
    } else if (!talking_.isElsewhere()) {
        talking_.goTo(talking_.number() + direction);
    } else if (step >= 0 && step < shown.story->stepCount()) {
        session_.goTo(step);
    } else {
        talking_.goTo(talking_.number());
    }
}

void TalkCommands::escape() {
    if (isBlank_ || !digits_.isEmpty() || talking_.hasStrayed() || session_.job().isRunning()) {
        talking_.goTo(talking_.number());
    } else if (actions_.pen->isChecked() || actions_.pointer->isChecked()) {
        actions_.pen->setChecked(false);
        actions_.pointer->setChecked(false);
    } else {
        actions_.present->setChecked(false);
    }
}

void TalkCommands::type(const QString& digits) {
    constexpr int mostDigits = 5;
    digits_ = digits.left(mostDigits);
    Q_EMIT typed(digits_);
}

bool TalkCommands::takeKey(const QKeyEvent& event) {
    const int key = event.key();
    if (key >= Qt::Key_0 && key <= Qt::Key_9) {
        type(digits_ + QChar(key));
    } else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && !digits_.isEmpty()) {
        talking_.goTo(digits_.toInt() - 1);
    } else if (key == Qt::Key_Space) {
        press(1);
    } else {
        return false;
    }
    return true;
}

void TalkCommands::addToTalk(bool asksForFile) {
    if (asksForFile) {
        QFileDialog dialog(&window_, "Choose a talk to add to, or name a new one",
                           QDir(preferences::folder()).filePath("talk.md"), "Lessons (*.md *.markdown)");
        dialog.setAcceptMode(QFileDialog::AcceptSave);
        dialog.setOption(QFileDialog::DontConfirmOverwrite);
        dialog.setLabelText(QFileDialog::Accept, "Add");
        dialog.setDefaultSuffix("md");
        if (dialog.exec() != QDialog::Accepted) {
            return;
        }
        talkPath_ = dialog.selectedFiles().value(0);
    }
    const Playback top = session_.current();
    const ShownStep shown{
        session_.document(),
        std::make_shared<const LaidOutStory>(LaidOutStory{session_.runStory(), session_.runLayout()}),
        std::make_shared<const LaidOutStory>(LaidOutStory{top.story, top.layout}), top.step, top.view};
    session_.work([this, shown, why = top.why, path = std::exchange(talkPath_, {})](
                      const Monitor& monitor, const Job::Post&) -> Job::Delivery {
        return [this, path, done = appendToTalk(path, shown, why, monitor)] {
            talkPath_ = path;
            preferences::noteFile(path);
            notices_.inform(
                "Added to " + path +
                    (done.graphFile.isEmpty() ? "." : ", with its graph in " + done.graphFile + '.') +
                    (done.isExact ? ""
                                  : " A talk cannot name all that you have chosen here, so the slide shows "
                                    "the nearest place."),
                {{"Open the talk", [this, path] { courses_.openFile(path); }}});
        };
    });
}

} // namespace ghostwalk
