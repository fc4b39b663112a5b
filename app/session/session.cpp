#include "app/session/session.h"

#include "engine/base/text.h"

#include <QElapsedTimer>

namespace ghostwalk {

Session::Session() {
    connect(&job_, &Job::runningChanged, this,
            [this] { pending_ = job_.isRunning() ? pending_ : Pending::Other; });
    connect(&job_, &Job::failed, this, [this](const QString& message) {
        abandonPreview();
        Q_EMIT failed({message});
    });
}

void Session::start(Pending purpose, Job::Work work) {
    pending_ = purpose;
    job_.start(std::move(work));
}

void Session::work(Job::Work work) {
    cancel();
    start(Pending::Other, std::move(work));
}

void Session::cancel() {
    job_.cancel();
    abandonPreview();
}

void Session::compute(Request request) {
    const Pending purpose = request.purpose == Request::Purpose::Vary ? Pending::Change : Pending::Other;
    start(purpose,
          [this, asked = std::move(request)](const Monitor& monitor, const Job::Post& post) -> Job::Delivery {
              auto outcome = carryOut(asked, monitor, [&](const Workspace& early) {
                  post([this, early] { showPreview(early); });
              });
              if (const auto* const failure = std::get_if<Failure>(&outcome)) {
                  return [this, told = *failure] {
                      abandonPreview();
                      Q_EMIT failed(told);
                  };
              }
              return [this, arrived = std::get<Workspace>(std::move(outcome)), asked] {
                  arrive(arrived, asked);
              };
          });
}

void Session::relayout(LayoutEngine engine) {
    start(Pending::Change,
          [this, engine, told = runStory()](const Monitor& monitor, const Job::Post&) -> Job::Delivery {
              const LayoutPlan plan = told->layoutPlan();
              return [this, engine, placed = Layout(plan, placeVertices(plan, engine, monitor), monitor)] {
                  record(now_, "Layout");
                  now_.engine = engine;
                  now_.stories.run().layout = placed;
                  Q_EMIT runChanged(false);
                  Q_EMIT currentChanged();
              };
          });
}

void Session::showPreview(Workspace early) {
    if (displaced_ && early.document == now_.document) {
        early.stories.run().step = std::min(runStep(), early.stories.run().lastStep());
    }
    early.stories.run().view.original = runView().original;
    displaced_ = displaced_.value_or(now_);
    show(std::move(early));
}

void Session::abandonPreview() {
    if (auto former = std::exchange(displaced_, std::nullopt)) {
        show(std::move(*former));
    }
}

void Session::arrive(Workspace arrived, const Request& request) {
    using enum Request::Purpose;
    Playback& run = arrived.stories.run();
    const auto& saved = arrived.document->saved;
    int step = saved && !request.decisions ? saved->view.step.value_or(1) - 1 : 0;
    if (request.pickStep) {
        step = request.pickStep(*run.story);
    } else if (displaced_ && arrived.document == now_.document) {
        step = runStep();
    }
    run.step = std::clamp(step, 0, run.lastStep());
    run.view.original = request.purpose != Open && runView().original;

    const Workspace former = std::exchange(displaced_, std::nullopt).value_or(now_);
    if (request.purpose == Open) {
        history_.clear();
        Q_EMIT aboutToOpen();
    } else if (request.purpose == Vary) {
        arrived.original = former.originalOrSelf();
        arrived.host = former.host;
        arrived.wayBack = former.wayBack;
        record(former, "Change of Run");
    } else if (request.purpose == Visit) {
        arrived.host = std::make_shared<const Workspace>(former);
        arrived.wayBack = request.wayBack;
    }

    show(std::move(arrived));
    if (request.purpose == Open) {
        Q_EMIT opened();
    }
    if (request.then) {
        request.then();
    }
}

/// The detours that go are left first, and the new ones are opened last, so that no listener sees a detour on
/// the wrong run.
void Session::show(Workspace next, Places places) {
    const int shared = now_.stories.sharedWith(next.stories);
    if (places == Places::AsGiven && detourDepth() > std::max(shared - 1, 0)) {
        // Nobody needs to draw what lay beneath.
        now_.stories.popTo(std::max(shared - 1, 0));
        Q_EMIT detourChanged();
    }
    leaveDetours(std::max(shared - 1, 0));
    if (places == Places::Kept) {
        next.stories.keepPlacesOf(now_.stories);
    }
    const StoryStack whole = next.stories;
    next.stories.popTo(detourDepth());
    const bool sameGraph =
        runStory() && runLayout().vertexPositions() == whole.run().layout.vertexPositions();
    const bool otherRun = shared == 0 || now_.engine != next.engine;
    now_ = std::move(next);
    gestureGoesOn_ = false;
    alterations_ = now_.alterations();
    if (otherRun) {
        Q_EMIT runChanged(sameGraph);
    }
    if (whole.detourDepth() > detourDepth()) {
        while (whole.detourDepth() > detourDepth()) {
            now_.stories.push(whole.at(detourDepth() + 1));
        }
        Q_EMIT detourChanged();
    }
    Q_EMIT currentChanged();
}

void Session::record(Workspace former, std::string change) {
    gestureGoesOn_ = false;
    history_.record(std::move(former), std::move(change));
}

void Session::undo() {
    const bool wasPending = pending_ == Pending::Change;
    cancel();
    if (!wasPending) {
        show(history_.undo(now_));
    }
}

void Session::redo() {
    cancel();
    show(history_.redo(now_));
}

void Session::recordEdit(const Workspace& before) {
    record(before, "Edit");
    now_.original = keepsOriginal_ ? before.originalOrSelf() : nullptr;
    alterations_ = now_.alterations();
}

void Session::restore(const Workspace& earlier) {
    // Cancelling may replace the workspace that holds it.
    Workspace kept = earlier;
    cancel();
    show(std::move(kept));
}

void Session::reopen(Subject subject) {
    cancel();
    history_ = std::move(subject.history);
    Q_EMIT aboutToOpen();
    subject.workspace.stories.run().horizon.reset();
    subject.workspace.stories.run().view.guessing = false;
    show(std::move(subject.workspace));
    Q_EMIT opened();
}

void Session::display(Subject subject) {
    cancel();
    history_ = std::move(subject.history);
    show(std::move(subject.workspace), Places::AsGiven);
}

void Session::restoreOriginal() {
    cancel();
    if (!alterations_.empty()) {
        record(now_, "Restore");
        restore(*now_.original);
    }
}

void Session::ask(const Why& why, const std::function<int(const Story&)>& pickStep) {
    const LaidOutStory from{current().story, current().layout};
    start(why.replaces ? Pending::Change : Pending::Other,
          [this, why, pickStep, from](const Monitor& monitor, const Job::Post& post) -> Job::Delivery {
              std::shared_ptr<const Story> last = from.story;
              const auto opening = [&](const Detour& found) -> Job::Delivery {
                  auto [story, layout] = layOutDetour(found.story, from, monitor);
                  Playback detour{
                      story, layout, pickStep ? pickStep(*story) : found.firstStep(), {}, found.remark};
                  detour.why.emplace(found.why).onPartial = nullptr;
                  const Opening first = why.replaces ? Opening::InPlace : Opening::OnTop;
                  const Opening how = last == from.story ? first : Opening::Grown;
                  return [this, detour, before = std::exchange(last, story), how] {
                      openDetour(detour, before, how);
                  };
              };
              QElapsedTimer timer;
              timer.start();
              Why asked = why;
              asked.onPartial = [&](std::shared_ptr<const Story> partial, bool beforeSlowPart) {
                  // Parts that come quickly arrive together, without a flicker.
                  if (beforeSlowPart || timer.elapsed() > 100) {
                      post(opening({std::move(partial), why}));
                  }
              };
              try {
                  return opening(findDetour(from.story->sharedRun(), asked,
                                            why.failing ? Reach::Samples : Reach::ThisGraph, monitor));
              } catch (const DoesNotApply& refusal) {
                  return [this, refusal] {
                      Q_EMIT unanswered(qs(capitalised(refusal.cause()) + '.'), refusal.instead());
                  };
              }
          });
}

void Session::openDetour(Playback detour, const std::shared_ptr<const Story>& from, Opening opening) {
    // The learner may have left the place of the question meanwhile.
    if (current().story != from || horizon()) {
        job_.cancel();
        return;
    }
    if (opening == Opening::InPlace) {
        record(now_, "Choice");
    } else if (opening == Opening::Grown) {
        detour.step = std::min(current().step, detour.lastStep());
    }
    if (opening != Opening::OnTop && inDetour()) {
        now_.stories.popTo(detourDepth() - 1);
    }
    now_.stories.push(std::move(detour));
    pending_ = job_.isRunning() ? Pending::RestOfDetour : Pending::Other;
    Q_EMIT detourChanged();
    Q_EMIT currentChanged();
}

void Session::leaveDetours(int depth) {
    if (detourDepth() > depth) {
        if (pending_ == Pending::RestOfDetour) {
            job_.cancel();
        }
        now_.stories.popTo(depth);
        Q_EMIT detourChanged();
        Q_EMIT currentChanged();
    }
}

void Session::goBack() {
    if (inDetour()) {
        leaveDetours(detourDepth() - 1);
    } else if (isVisiting()) {
        restore(*now_.host);
    }
}

void Session::goHome() {
    if (isVisiting()) {
        restore(now_.home());
    }
    leaveDetours();
}

void Session::goTo(int step) {
    Playback& shown = now_.stories.top();
    const int reached = std::clamp(step, 0, shown.lastStep());
    if (std::exchange(shown.step, reached) != reached) {
        shown.view = shown.view.withoutSelection();
        Q_EMIT currentChanged();
    } else if (shown.horizon && step > reached) {
        Q_EMIT horizonReached();
    }
}

void Session::seek(int direction, const std::function<bool(int)>& test) {
    for (int next = current().step + direction; runStory() && next >= 0 && next <= current().lastStep();
         next += direction) {
        if (test(next)) {
            goTo(next);
            return;
        }
    }
    if (horizon() && direction > 0) {
        goTo(lastRunStep() + 1);
    }
}

void Session::setView(View view) {
    if (view.lasting != current().view.lasting) {
        record(now_, "Choice");
    }
    if (view != current().view) {
        now_.stories.top().view = std::move(view);
        Q_EMIT currentChanged();
    }
}

void Session::toggleVertices(const VertexSet& vertices) {
    View view = current().view;
    view.vertices = isSubset(vertices, view.vertices) ? differenceOf(view.vertices, vertices)
                                                      : unionOf(view.vertices, vertices);
    view.edge.reset();
    setView(current().story->afterSelecting(current().step, std::move(view)));
}

void Session::clearSelection() {
    View view = current().view;
    view.vertices.clear();
    view.edge.reset();
    setView(std::move(view));
}

void Session::drag(const Placement& place, QPointF by) {
    if (!gestureGoesOn_ && isComplete()) {
        record(now_, "Drag");
    }
    gestureGoesOn_ = true;
    now_.stories.top().layout.drag(place, by);
    Q_EMIT currentChanged();
}

void Session::setHorizon(std::optional<int> step) {
    Playback& run = now_.stories.run();
    run.horizon = step;
    if (run.step > run.lastStep() || (!step && run.view.guessing)) {
        run.step = std::min(run.step, run.lastStep());
        run.view = run.view.withoutSelection();
        Q_EMIT currentChanged();
    }
    Q_EMIT horizonChanged();
}

} // namespace ghostwalk
