#pragma once

#include "app/window/course_commands.h"
#include "app/window/modes.h"
#include "app/window/panel_visibility.h"
#include "app/window/run_presenter.h"
#include "app/window/talk_commands.h"

namespace ghostwalk {

class BoardView;
class DraftTables;
class HelpWindow;
class Inspector;
class LegendStrip;
class LessonPanel;
class ProgressStrip;
class SlidePanel;
class SlideWords;
class TalkBar;
class TaskPane;
class TransportBar;

/// Groups of widgets, and whether each should show.
using WantedWidgets = std::vector<std::pair<std::vector<QWidget*>, bool>>;

/// Arranges the panels, as the modes say.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;
    MainWindow(const MainWindow&) = delete;
    MainWindow& operator=(const MainWindow&) = delete;

    /// Opens a file or a sample, or with an empty name the first sample, and then offers to recover work.
    void start(const QString& pathOrSample, const ReadOptions& reading = {}, Request settings = {});

    /// Points to the course, until its first lesson is done.
    void welcome();

    /// Opens a detour on the run, with the probed vertices given by name.
    void ask(Why why, const std::vector<std::string>& probed,
             const std::function<int(const Story&)>& pickStep);

    [[nodiscard]] Session& session() { return session_; }
    [[nodiscard]] Draft& draft() { return draft_; }
    [[nodiscard]] const Prediction& prediction() const { return prediction_; }
    [[nodiscard]] const Modes& modes() const { return modes_; }
    [[nodiscard]] const Study& study() const { return study_; }
    [[nodiscard]] Talking& talking() { return talking_; }
    [[nodiscard]] PresenterView* presenterView() const { return talk_->presenterView(); }
    [[nodiscard]] const Actions& commands() const { return actions_; }
    [[nodiscard]] FileCommands& files() { return files_; }
    /// Whether nothing is being computed for the window.
    [[nodiscard]] bool isIdle() const;

protected:
    bool event(QEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* makeCentre();
    QWidget* makeRunPane();
    void arrange();
    void connectViewActions();
    void connectEditActions();
    void connectDialogs();
    void connectCourse();
    void connectTalk();
    void showMode();
    void showPanels();
    WantedWidgets widgetsOfLesson();
    WantedWidgets widgetsOfTalk();
    /// Whether a task or a slide has taken the run's place.
    [[nodiscard]] bool hidesRun() const;
    [[nodiscard]] Canvas& canvasInSight() const;
    /// The room's during a talk.
    Study& studyInHand() { return talking_.isOn() ? talking_.room() : study_; }
    [[nodiscard]] double presentedMagnification() const;
    void showPresentedPlace();
    void sendKeyboardHome();
    void updateActions();
    void updateRunActions(bool stepping);
    void updateTaskActions();
    void updateTalkActions();
    void updateUndoing();
    void showTicksAndTitle();
    void escape();
    void goForward();
    void goBackward();
    [[nodiscard]] bool stepsThroughProofs() const;
    void changeTextSize(int notches);
    void setPresenting(bool presenting);
    HelpWindow& help();

    Actions actions_;
    Session session_;
    Draft draft_;
    Prediction prediction_;
    Canvas* canvas_;
    BoardView* board_;
    NarrationPanel* narration_;
    NoticeBar* notices_;
    Offers offers_;
    RunPresenter presenter_;
    Editor editor_;
    FileCommands files_;
    Study study_;
    Talking talking_;
    Modes modes_;
    CourseCommands courses_;
    std::unique_ptr<TalkCommands> talk_;
    PanelVisibility panels_;

    Inspector* inspector_;
    DraftTables* tables_;
    QWidget* toolbox_;
    HelpWindow* help_ = nullptr;
    /// What shows in which mode.
    QWidget* stepList_ = nullptr;
    std::array<QWidget*, 2> sideRules_{};
    std::vector<QWidget*> transport_;
    std::vector<QWidget*> frame_;
    QWidget* detourBar_ = nullptr;
    std::vector<QWidget*> courseFrame_;
    LessonPanel* lesson_ = nullptr;
    QWidget* lessonRule_ = nullptr;
    QWidget* runPane_ = nullptr;
    QBoxLayout* pictures_ = nullptr;
    TaskPane* taskPane_ = nullptr;
    TalkBar* talkBar_ = nullptr;
    SlidePanel* slidePanel_ = nullptr;
    SlideWords* caption_ = nullptr;
    TaskPane* roomPane_ = nullptr;
    LegendStrip* legend_ = nullptr;
    TransportBar* transportBar_ = nullptr;
    QLabel* presentCounter_ = nullptr;
    ProgressStrip* presentProgress_ = nullptr;
    double presentedTextSize_ = 1;
    /// Those that Next has entered on this graph.
    std::vector<const Topic*> enteredProofs_;
    QByteArray geometryBeforePresenting_;
    QString screenBeforePresenting_;
};

} // namespace ghostwalk
