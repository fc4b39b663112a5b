#include "app/window/actions.h"

#include "render/teaching/topics/detours.h"

#include <QActionGroup>
#include <QMenuBar>

namespace ghostwalk {

// NOLINTBEGIN(cppcoreguidelines-prefer-member-initializer): the order here is that of the menus.
Actions::Actions(QMainWindow& window) {
    QMenu* menu = nullptr;
    // Each action also belongs to the window, so that its key works while Present mode hides the menus.
    const auto add = [&](const QString& text, const QStringList& keys = {}, const QString& buttonText = {}) {
        QAction* const action = menu->addAction(text);
        action->setShortcuts(QKeySequence::listFromString(keys.join("; ")).mid(0, keys.size()));
        action->setIconText(buttonText);
        const QString name = QString(text).remove('&').remove("…");
        action->setToolTip(keys.isEmpty() ? name
                                          : QString("%1 (%2)").arg(
                                                name, action->shortcut().toString(QKeySequence::NativeText)));
        window.addAction(action);
        return action;
    };
    const auto addSwitch = [&](const QString& text, const QStringList& keys = {},
                               const QString& buttonText = {}) {
        QAction* const action = add(text, keys, buttonText);
        action->setCheckable(true);
        return action;
    };

    menu = window.menuBar()->addMenu("&File");
    newGraph = add("&New Graph…", {"Ctrl+N"});
    open = add("&Open…", {"Ctrl+O"}, "Open");
    recent = menu->addMenu("Open &Recent");
    reread = add("&How the File Was Read…");
    samples = add("Samples and &Course…", {"Ctrl+G"}, "Samples");
    findExample = add("&Find Me an Example…", {"Ctrl+F"});
    menu->addSeparator();
    saveGraph = add("&Save Graph", {"Ctrl+S"});
    saveGraphAs = add("Save Graph &As…");
    saveRun = add("Save R&un…", {"Ctrl+Shift+S"});
    menu->addSeparator();
    exportSteps = add("&Export…", {"Ctrl+E"}, "Export");
    exportSolution = add("Export the Solu&tion…");
    exportLp = add("Export the &LP…");
    menu->addSeparator();
    quit = add("&Quit", {"Ctrl+Q"});

    menu = window.menuBar()->addMenu("&Edit");
    undo = add("&Undo", {"Ctrl+Z"});
    redo = add("&Redo", {"Ctrl+Shift+Z", "Ctrl+Y"});
    menu->addSeparator();
    copyPicture = add("&Copy Picture", {"Ctrl+C"});
    paste = add("&Paste Edges", {"Ctrl+V"});
    clearSelection = add("Clear &Selection, or Leave", {"Esc"});
    menu->addSeparator();
    edit = addSwitch("&Edit the Graph", {"Ctrl+Return"}, "Edit");
    lively = add("Make It &Lively", {"Ctrl+L"});

    QMenu* const run = menu = window.menuBar()->addMenu("&Run");
    play = addSwitch("&Play", {"Space"});
    menu = run->addMenu("Speed of Pla&y");
    auto* const paces = new QActionGroup(&window);
    for (const double speed : {0.5, 1.0, 2.0, 4.0, 16.0, 64.0}) {
        speeds[speed] = paces->addAction(addSwitch(QString("%1×").arg(speed)));
    }
    speeds[1]->setChecked(true);
    menu = run;
    forward = add("&Next Step", {"Right", "PgDown"});
    back = add("Previous &Step", {"Left", "PgUp"});
    nextIteration = add("Next &Iteration", {"Shift+Right"});
    previousIteration = add("Previous I&teration", {"Shift+Left"});
    first = add("&First Step", {"Home"});
    last = add("&Last Step", {"End"});
    nextGhost = add("Next &Ghost", {"G"});
    nextChange = add("Next Step Where y &Moves", {"M"});
    menu->addSeparator();
    chooseMove = add("&Choose Another Move", {"C"});
    predict = addSwitch("P&redict", {"P"}, "Predict");
    predict->setToolTip("Name each move before it is shown (P)");
    answer = add("Check My &Answer", {"A"});
    hint = add("&Hint", {"H"});
    hint->setAutoRepeat(false);
    menu->addSeparator();
    ghosts = addSwitch("&Use Ghosts", {"Shift+G"});
    shuffle = add("Choose Moves at Ran&dom");
    restore = add("Back to the &Original Run", {"R"}, "Altered · Restore");
    cancel = add("Canc&el", {"Ctrl+."}, "Cancel");

    menu = window.menuBar()->addMenu("&Why");
    why = add("&Why This Step?", {"W"});
    enterProofs = addSwitch("&Next Step Enters Each Proof Once");
    menu->addSeparator();
    for (const Topic* const topic : ghostwalk::topics()) {
        const std::map<const Topic*, QStringList> keys{{&mapTopic, {"Shift+W"}},
                                                       {&compareTopic, {"Shift+C"}}};
        topics.push_back(add(qs(topic->question), keys.contains(topic) ? keys.at(topic) : QStringList()));
    }
    menu->addSeparator();
    leaveDetour = add("Go &Back", {"Backspace"});

    QMenu* const view = menu = window.menuBar()->addMenu("&View");
    original = addSwitch("&Original Graph", {"O"}, "Original");
    hAlone = addSwitch("The Graph &H Alone", {"Shift+H"}, "H alone");
    QMenu* const layout = menu = view->addMenu("&Layout");
    auto* const engines = new QActionGroup(&window);
    const QStringList engineNames{"&Automatic",
                                  "The &File’s Coordinates",
                                  "&Springs (neato)",
                                  "&Forces (fdp)",
                                  "For a &Large Graph (sfdp)",
                                  "&Circles (circo)",
                                  "&Rings Round the Root (twopi)",
                                  "La&yers (dot)"};
    for (const LayoutEngine engine : allLayoutEngines) {
        menu = engine == LayoutEngine::Neato ? layout->addMenu("&Others") : menu;
        layouts[engine] = engines->addAction(addSwitch(engineNames[static_cast<int>(engine)]));
    }
    menu = view;
    menu->addSeparator();
    fit = add("&Fit", {"F", "Ctrl+0"}, "Fit");
    zoomIn = add("Zoom &In", {"Ctrl++", "Ctrl+="});
    zoomOut = add("Zoom O&ut", {"Ctrl+-"});
    follow = addSwitch("Follow the &Action", {"Shift+F"}, "Follow");
    menu->addSeparator();
    for (const char* const tab : {"&Guarantees", "&Edges", "&Cuts", "LP", "&Sets", "Charts"}) {
        tabs.push_back(add(tab, {QString("Ctrl+%1").arg(tabs.size() + 1)}));
    }
    menu->addSeparator();
    stepList = addSwitch("Lis&t of Steps", {"S"}, "Steps");
    details = addSwitch("Pseudo-code a&nd Details", {"D"}, "Details");
    narration = addSwitch("The &Words Under the Picture", {"N"});
    narration->setChecked(true);
    dark = addSwitch("&Dark Theme", {"Ctrl+Shift+D"});
    largerText = add("La&rger Text", {"]"});
    smallerText = add("S&maller Text", {"["});
    present = addSwitch("&Present", {"F5"}, "Present");

    QMenu* const courses = menu = window.menuBar()->addMenu("&Course");
    course = add("&Take the Course");
    question = add("Go to the Lesson’s Tas&k", {"Q"});
    leaveCourse = add("Leave the &Course", {}, "Leave the course");
    forgetProgress = add("&Forget My Progress…");
    menu->addSeparator();
    openLessons = add("&Open Your Own Lessons…");
    saveLessons = add("Save a Copy of the Built-in &Lessons…");
    exportCourse = add("Export as a &Web Page, Slides or Homework…");
    worksheets = add("Make Work&sheets…");
    menu->addSeparator();
    giveTalk = add("&Give the Built-in Talk");
    saveTalk = add("Save a Cop&y of the Built-in Talk…");
    addToTalk = add("&Add to Talk", {"Ctrl+T"});
    addToOtherTalk = add("Add to A&nother Talk…");
    menu = courses->addMenu("&During a Talk");
    backToSlide = add("&Return to the Slide", {"T"});
    stepOnSlide = add("&Next Step on This Slide", {"Alt+Right"});
    stepBackOnSlide = add("Previous &Step on This Slide", {"Alt+Left"});
    pointer = addSwitch("&Pointer", {"L"});
    pen = addSwitch("P&en", {"I"});
    erase = add("Erase the Slide’s &Ink", {"E"});
    // What a clicker's button for it sends.
    blank = add("&Blank the Screen", {"B", "."});
    presenterView = add("Swap the Screens, or Show the Presenter’s &View", {"V"});

    menu = window.menuBar()->addMenu("&Help");
    helpPages = {add("&Glossary", {"F1"}), add("&Keys"), add("Ghostwalk and the &Paper"), add("&About")};

    ghostOnly_ = {
        {nextGhost, "this method has no ghosts"},           {ghosts, "this method has no ghosts"},
        {chooseMove, "this method has no choice of moves"}, {shuffle, "this method has no choice of moves"},
        {predict, "this method has no choice of moves"},    {original, "this method contracts nothing"}};
}
// NOLINTEND(cppcoreguidelines-prefer-member-initializer)

void Actions::explainGhostOnly(bool otherMethod) const {
    for (const auto& [action, reason, text, toolTip] : ghostOnly_) {
        action->setText(otherMethod ? QString("%1 (%2)").arg(text, reason) : text);
        action->setToolTip(otherMethod ? "Not available: " + reason + '.' : toolTip);
    }
}

void triggerIfEnabled(QAction* action) {
    if (action->isEnabled()) {
        action->trigger();
    }
}

} // namespace ghostwalk
