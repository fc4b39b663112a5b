#pragma once

#include "app/editor/editor.h"
#include "app/session/prediction.h"
#include "app/window/actions.h"

namespace ghostwalk {

/// What can be going on besides plain stepping.
enum class Mode { Choosing, Predicting, Lesson, Visit, Detour, Editing, Presenting };

/// The one model of the window's modes: which are active, which give way to which, where the keyboard
/// belongs, and what Esc returns to. The window only shows what this says.
class Modes : public QObject {
    Q_OBJECT

public:
    Modes(const Actions& actions, Session& session, Prediction& prediction, Editor& editor, Draft& draft);

    [[nodiscard]] bool isIn(Mode mode) const;
    /// An index into the course. A lesson waits out the editor, and lasts until another graph is opened.
    [[nodiscard]] std::optional<int> lesson() const { return lesson_; }
    void setLesson(std::optional<int> lesson);
    void setChoosing(bool choosing);

    /// Where the keyboard goes when a mode begins or ends, or when whatever had it goes away.
    enum class Keyboard { Graph, Board, Moves };
    [[nodiscard]] Keyboard keyboard() const;

    /// Ends the innermost thing: work under way, else a selection, else the mode that was entered last. A
    /// lesson stays. Returns false if there was nothing to end.
    bool escape();

Q_SIGNALS:
    void changed();

private:
    [[nodiscard]] bool isWanted(Mode mode) const;
    void reconcile();
    void leave(Mode mode);

    const Actions& actions_;
    Session& session_;
    Prediction& prediction_;
    Editor& editor_;
    Draft& draft_;
    /// In the order in which they were entered.
    std::vector<Mode> active_;
    std::optional<int> lesson_;
    bool choosing_ = false;
};

} // namespace ghostwalk
