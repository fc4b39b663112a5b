#pragma once

#include "app/session/history.h"
#include "app/session/job.h"
#include "app/session/request.h"
#include "render/teaching/topics/detours.h"

namespace ghostwalk {

/// Owns the workspace, and announces each change to it. Widgets read this and never each other.
///
/// What is named run… is about the run, even beneath a detour. current() is what is on the screen, and goTo,
/// seek, drag and the selection act on that.
///
/// The history has whatever the user makes: another run, a layout, a drag, a choice within a story, or a stay
/// in the editor. It does not have looking: stepping, selecting, and entering or leaving a detour or a visit.
class Session : public QObject {
    Q_OBJECT

public:
    Session();

    static constexpr int mostUndone = 100;

    [[nodiscard]] const Workspace& workspace() const { return now_; }
    [[nodiscard]] const std::shared_ptr<const Document>& document() const { return now_.document; }
    [[nodiscard]] RunOptions options() const { return now_.options(); }
    /// Null until the first run arrives.
    [[nodiscard]] const std::shared_ptr<const Story>& runStory() const { return now_.stories.run().story; }
    [[nodiscard]] const Layout& runLayout() const { return now_.stories.run().layout; }
    [[nodiscard]] int runStep() const { return now_.stories.run().step; }
    [[nodiscard]] const StepInfo& runStepInfo() const { return runStory()->steps()[runStep()]; }
    [[nodiscard]] const View& runView() const { return now_.stories.run().view; }
    [[nodiscard]] int lastRunStep() const { return now_.stories.run().lastStep(); }
    [[nodiscard]] const Playback& current() const { return now_.stories.top(); }
    /// Whether a whole run is showing, rather than none or a preview.
    [[nodiscard]] bool isComplete() const { return runStory() && now_.run().status != Status::Unfinished; }
    [[nodiscard]] const Job& job() const { return job_; }

    /// In the background. Until it succeeds, and if it fails or is cancelled, the present run stays.
    void compute(Request request);
    void vary(const RunOptions& options) { compute(Request::variation(now_, options)); }
    void branch(int step, const Move& move) { compute(Request::branch(now_, step, move)); }
    void relayout(LayoutEngine engine);
    /// Other work, with the same progress and Cancel. An exception in it becomes a failure.
    void work(Job::Work work);
    void cancel();

    /// A change that is still being computed is the last thing done, so Undo cancels it.
    [[nodiscard]] bool canUndo() const { return pending_ == Pending::Change || history_.canUndo(); }
    [[nodiscard]] const History<Workspace>& history() const { return history_; }
    void undo();
    void redo();
    void forgetHistory() { history_.clear(); }
    /// Puts a stay in the editor on the history, as one change.
    void recordEdit(const Workspace& before);
    /// Whether an edited graph still counts as an alteration of the one that was opened, as in a lesson.
    void keepOriginalThroughEdits(bool keep) { keepsOriginal_ = keep; }
    /// Shows an earlier workspace again, as if it had never been left.
    void restore(const Workspace& earlier);
    /// All that is needed to come back after something else has been opened.
    struct Subject {
        Workspace workspace;
        History<Workspace> history;
    };
    [[nodiscard]] Subject subject() const { return {displaced_.value_or(now_), history_}; }
    void reopen(Subject subject);
    /// Shows it with its own steps and selections, as a slide does, without opening anything.
    void display(Subject subject);
    [[nodiscard]] const std::vector<std::string>& alterations() const { return alterations_; }
    void restoreOriginal();

    [[nodiscard]] int detourDepth() const { return now_.stories.detourDepth(); }
    [[nodiscard]] bool inDetour() const { return detourDepth() > 0; }
    [[nodiscard]] bool isVisiting() const { return now_.host != nullptr; }
    /// Opens a detour on the current story's run, in the background. `pickStep` is as in a Request.
    void ask(const Why& why, const std::function<int(const Story&)>& pickStep = {});
    /// Until only this many are left.
    void leaveDetours(int depth = 0);
    /// Leaves the innermost detour, or else the visit.
    void goBack();
    /// Leaves them all.
    void goHome();

    void goTo(int step);
    /// To the nearest step in a direction, +1 or −1, that passes the test, if there is one.
    void seek(int direction, const std::function<bool(int)>& test);
    void setView(View view);
    /// Adds the vertices to the probed set, or takes them out if they are all in it.
    void toggleVertices(const VertexSet& vertices);
    void clearSelection();
    /// The moves of one gesture are one change.
    void drag(const Placement& place, QPointF by);
    void endGesture() { gestureGoesOn_ = false; }

    [[nodiscard]] std::optional<int> horizon() const { return now_.stories.run().horizon; }
    void setHorizon(std::optional<int> step);

Q_SIGNALS:
    /// `sameGraph`: the vertices stand where they stood, so the camera should stay.
    void runChanged(bool sameGraph);
    /// A new subject is about to take the place of the old, and then is fully there.
    void aboutToOpen();
    void opened();
    /// The step, the view or a position has changed. Also follows runChanged.
    void currentChanged();
    /// A detour was opened or left. currentChanged follows.
    void detourChanged();
    /// A question has no answer on this graph, but `instead` has one.
    void unanswered(const QString& reason, const ghostwalk::Why& instead);
    void horizonChanged();
    /// The user tried to step beyond the horizon.
    void horizonReached();
    void failed(const ghostwalk::Failure& failure);

private:
    /// What the running job is for.
    enum class Pending { Other, Change, RestOfDetour };
    /// Where a detour goes: above what is current, in its place by the user's choice, or in place of its own
    /// first part.
    enum class Opening { OnTop, InPlace, Grown };

    void start(Pending purpose, Job::Work work);
    void record(Workspace former, std::string change);
    void showPreview(Workspace early);
    void abandonPreview();
    void arrive(Workspace arrived, const Request& request);
    /// `from` must still be current: the place of the question, or an earlier part of its answer.
    void openDetour(Playback detour, const std::shared_ptr<const Story>& from, Opening opening);
    /// Whether a story that stays open stays at its step.
    enum class Places { Kept, AsGiven };
    void show(Workspace next, Places places = Places::Kept);

    Workspace now_;
    /// What a preview has displaced.
    std::optional<Workspace> displaced_;
    std::vector<std::string> alterations_;
    History<Workspace> history_{mostUndone};
    bool gestureGoesOn_ = false;
    bool keepsOriginal_ = false;
    Pending pending_ = Pending::Other;
    Job job_;
};

} // namespace ghostwalk
