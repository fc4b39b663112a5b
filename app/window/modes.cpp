#include "app/window/modes.h"

#include "engine/base/containers.h"

namespace ghostwalk {

namespace {

constexpr std::array allModes{Mode::Choosing, Mode::Predicting, Mode::Lesson,     Mode::Task, Mode::Visit,
                              Mode::Detour,   Mode::Editing,    Mode::Presenting, Mode::Talk};

/// Whether entering one mode ends another.
bool displaces(Mode entered, Mode other) {
    if (entered == Mode::Task || entered == Mode::Talk) {
        return other == Mode::Choosing || other == Mode::Predicting;
    }
    if (other == Mode::Choosing) {
        return entered == Mode::Predicting || entered == Mode::Detour || entered == Mode::Editing;
    }
    return entered == Mode::Editing && other != Mode::Editing && other != Mode::Lesson;
}

} // namespace

Modes::Modes(const Actions& actions, Session& session, Prediction& prediction, Editor& editor, Draft& draft,
             Study& study)
    : actions_(actions), session_(session), prediction_(prediction), editor_(editor), draft_(draft),
      study_(study) {
    connect(&study, &Study::taskWanted, this, [this] { turnToTask(study_.hidesRun()); });
    connect(&session, &Session::detourChanged, this, &Modes::reconcile);
    connect(&session, &Session::runChanged, this, &Modes::reconcile);
    connect(&editor, &Editor::begun, this, [this] { setLesson(std::nullopt); });
    connect(&session, &Session::opened, this, [this] { setLesson(std::nullopt); });
    connect(&prediction, &Prediction::changed, this, &Modes::reconcile);
    connect(actions.present, &QAction::toggled, this, &Modes::reconcile);
    connect(actions.chooseMove, &QAction::triggered, this, [this] { setChoosing(true); });
    connect(actions.predict, &QAction::triggered, &prediction, &Prediction::setOn);
    connect(&editor, &Editor::activeChanged, this, &Modes::reconcile);
}

bool Modes::isIn(Mode mode) const {
    return includes(active_, mode);
}

bool Modes::isWanted(Mode mode) const {
    switch (mode) {
    case Mode::Choosing: return choosing_;
    case Mode::Predicting: return prediction_.isOn();
    case Mode::Lesson: return lesson_ && !editor_.isActive();
    case Mode::Task:
        return isWanted(Mode::Lesson) && atTask_ && !session_.inDetour() && !session_.isVisiting() &&
               study_.hidesRun() && !actions_.present->isChecked();
    case Mode::Talk: return isWanted(Mode::Lesson) && actions_.present->isChecked();
    case Mode::Visit: return session_.isVisiting();
    case Mode::Detour: return session_.inDetour();
    case Mode::Editing: return editor_.isActive();
    case Mode::Presenting: break;
    }
    return actions_.present->isChecked();
}

void Modes::setLesson(std::optional<int> lesson) {
    session_.keepOriginalThroughEdits(lesson.has_value());
    if (std::exchange(lesson_, lesson) != lesson) {
        atTask_ = lesson && study_.hidesRun();
        reconcile();
        Q_EMIT changed();
    }
}

void Modes::followLesson(int lesson) {
    lesson_ = lesson;
    turnToTask(atTask_ && study_.hidesRun());
}

void Modes::setChoosing(bool choosing) {
    choosing_ = choosing;
    reconcile();
}

void Modes::turnToTask(bool task) {
    atTask_ = task;
    reconcile();
}

void Modes::reconcile() {
    const std::vector<Mode> before = active_;
    std::erase_if(active_, [this](Mode mode) { return !isWanted(mode); });
    for (const Mode mode : allModes) {
        if (isWanted(mode) && !isIn(mode)) {
            active_.push_back(mode);
            actions_.play->setChecked(actions_.play->isChecked() && mode == Mode::Presenting);
            for (const Mode other :
                 filtered(active_, [&](Mode earlier) { return displaces(mode, earlier); })) {
                other == Mode::Detour || other == Mode::Visit ? session_.goHome() : leave(other);
            }
        }
    }
    if (active_ != before) {
        Q_EMIT changed();
    }
}

void Modes::leave(Mode mode) {
    switch (mode) {
    case Mode::Choosing: return setChoosing(false);
    case Mode::Predicting: return prediction_.setOn(false);
    case Mode::Lesson: return setLesson(std::nullopt);
    case Mode::Task: return turnToTask(false);
    case Mode::Visit:
    case Mode::Detour: return session_.goBack();
    case Mode::Editing: return editor_.finish();
    case Mode::Talk:
    case Mode::Presenting: return actions_.present->setChecked(false);
    }
}

Modes::Keyboard Modes::keyboard() const {
    if (isIn(Mode::Choosing)) {
        return Keyboard::Moves;
    }
    if (isIn(Mode::Task)) {
        return Keyboard::Task;
    }
    const Playback shown = session_.current();
    return isIn(Mode::Detour) && !shown.story->selectsVertices(shown.step) ? Keyboard::Board
                                                                           : Keyboard::Graph;
}

bool Modes::clearSelection() {
    if (isIn(Mode::Task)) {
        const bool selects = study_.sitting().isAsking() && !study_.sitting().answer().vertices.empty();
        if (selects) {
            study_.enter({});
        }
        return selects;
    }
    const bool editing = isIn(Mode::Editing);
    const bool selects = editing ? !draft_.selectedVertices().empty() || !draft_.selectedEdges().empty()
                                 : !session_.current().view.vertices.empty() || session_.current().view.edge;
    if (selects) {
        editing ? draft_.select({}) : session_.clearSelection();
    }
    return selects;
}

bool Modes::escape() {
    const bool editing = isIn(Mode::Editing);
    if (!editing && session_.job().isRunning()) {
        actions_.cancel->trigger();
        return true;
    }
    if ((editing && editor_.cancelSearch()) || clearSelection()) {
        return true;
    }
    // Whoever presents a proof or a visit wants the run back before the desktop.
    const bool isAway = isIn(Mode::Detour) || isIn(Mode::Visit);
    const bool restsAtTask = isIn(Mode::Lesson) && study_.hidesRun();
    const bool leftTask = restsAtTask && !atTask_;
    const auto left = filtered(active_, [&](Mode mode) {
        return mode != Mode::Lesson && mode != Mode::Task && (mode != Mode::Presenting || !isAway);
    });
    if (!left.empty()) {
        leave(left.back());
    } else if (leftTask) {
        turnToTask(true);
    }
    return !left.empty() || leftTask;
}

} // namespace ghostwalk
