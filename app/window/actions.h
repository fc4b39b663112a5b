#pragma once

#include "render/drawing/layout/graphviz.h"

#include <QAction>
#include <QMainWindow>

#include <map>

namespace ghostwalk {

/// Every command of the window, with its key and its place in the menus. Others say what each does.
struct Actions {
    explicit Actions(QMainWindow& window);

    /// While another method runs, the commands that only the ghost algorithm has say why they are disabled.
    void explainGhostOnly(bool otherMethod) const;

    QAction* newGraph;
    QAction* open;
    QMenu* recent;
    QAction* samples;
    QAction* findExample;
    QAction* saveGraph;
    QAction* saveGraphAs;
    QAction* saveRun;
    QAction* exportSteps;
    QAction* exportLp;
    QAction* exportSolution;
    QAction* reread;
    QAction* quit;

    QAction* undo;
    QAction* redo;
    QAction* copyPicture;
    QAction* paste;
    QAction* clearSelection;
    QAction* edit;
    QAction* lively;

    QAction* play;
    /// By the factor that each stands for.
    std::map<double, QAction*> speeds;
    QAction* back;
    QAction* forward;
    QAction* previousIteration;
    QAction* nextIteration;
    QAction* first;
    QAction* last;
    QAction* nextGhost;
    QAction* nextChange;
    QAction* chooseMove;
    QAction* predict;
    QAction* answer;
    QAction* hint;
    QAction* ghosts;
    QAction* shuffle;
    QAction* restore;
    QAction* cancel;

    QAction* why;
    QAction* enterProofs;
    /// One for each of topics().
    std::vector<QAction*> topics;
    QAction* leaveDetour;

    QAction* original;
    QAction* hAlone;
    std::map<LayoutEngine, QAction*> layouts;
    QAction* fit;
    QAction* zoomIn;
    QAction* zoomOut;
    QAction* follow;
    /// Guarantees, Edges, Cuts, LP, Sets and Charts.
    std::vector<QAction*> tabs;
    QAction* stepList;
    QAction* details;
    QAction* narration;
    QAction* dark;
    QAction* largerText;
    QAction* smallerText;
    QAction* present;

    QAction* course;
    QAction* question;
    QAction* forgetProgress;
    QAction* leaveCourse;
    QAction* openLessons;
    QAction* exportCourse;
    QAction* saveLessons;
    QAction* worksheets;

    QAction* giveTalk;
    QAction* saveTalk;
    QAction* addToTalk;
    QAction* addToOtherTalk;
    QAction* backToSlide;
    QAction* stepOnSlide;
    QAction* stepBackOnSlide;
    QAction* pointer;
    QAction* pen;
    QAction* erase;
    /// Outside a talk it enters the step's proof, and leaves it again.
    QAction* blank;
    QAction* presenterView;

    /// One for each page of the help window.
    std::vector<QAction*> helpPages;

private:
    struct GhostOnly {
        QAction* action;
        QString reason;
        QString text = action->text();
        QString toolTip = action->toolTip();
    };
    std::vector<GhostOnly> ghostOnly_;
};

/// For a link that stands for an action. In Qt 5, QAction::trigger fires a disabled action too.
void triggerIfEnabled(QAction* action);

} // namespace ghostwalk
