#pragma once

#include "app/editor/editor.h"
#include "app/session/prediction.h"
#include "app/session/study.h"
#include "app/window/actions.h"

namespace ghostwalk {

/// What can be going on besides plain stepping. In Task, a lesson's task has the window instead of the run.
/// Presenting a lesson is a Talk.
enum class Mode { Choosing, Predicting, Lesson, Task, Visit, Detour, Editing, Presenting, Talk };

/// The one model of the window's modes: which are active, which give way to which, where the keyboard
/// belongs, and what Esc returns to. The window only shows what this says.
class Modes : public QObject {
    Q_OBJECT

public:
    Modes(const Actions& actions, Session& session, Prediction& prediction, Editor& editor, Draft& draft,
          Study& study);

    [[nodiscard]] bool isIn(Mode mode) const;
    /// An index into the course. A lesson waits out the editor, and lasts until another graph is opened.
    [[nodiscard]] std::optional<int> lesson() const { return lesson_; }
    void setLesson(std::optional<int> lesson);
    /// The lesson in hand has been read anew, and may have another number.
    void followLesson(int lesson);
    /// Whether a later lesson introduces something, so that the panels and commands that speak freely stay
    /// away.
    [[nodiscard]] bool holdsIdeasBack() const {
        return lesson_ && !isIn(Mode::Talk) && !study_.lesson().vocabulary.withheld.empty();
    }
    void setChoosing(bool choosing);
    /// Within a lesson: to its task, or to its run.
    void turnToTask(bool task);

    /// Where the keyboard goes when a mode begins or ends, or when whatever had it goes away.
    enum class Keyboard { Graph, Board, Moves, Task };
    [[nodiscard]] Keyboard keyboard() const;

    /// Ends the innermost thing: work under way, else a selection, else the mode that was entered last. A
    /// lesson stays, and returns to its task. Returns false if there was nothing to end.
    bool escape();

Q_SIGNALS:
    void changed();

private:
    [[nodiscard]] bool isWanted(Mode mode) const;
    void reconcile();
    void leave(Mode mode);
    /// False if nothing was selected.
    bool clearSelection();

    const Actions& actions_;
    Session& session_;
    Prediction& prediction_;
    Editor& editor_;
    Draft& draft_;
    Study& study_;
    /// In the order in which they were entered.
    std::vector<Mode> active_;
    std::optional<int> lesson_;
    bool choosing_ = false;
    bool atTask_ = false;
};

} // namespace ghostwalk
