#include "app/session/prediction.h"

#include "engine/base/text.h"
#include "render/teaching/runs/rounding/rounding_steps.h"
#include "render/teaching/tasks/catalogue.h"
#include "render/teaching/tasks/task_phrases.h"

namespace ghostwalk {

Prediction::Prediction(Session& session) : session_(session) {
    connect(&session, &Session::horizonReached, this, &Prediction::ask);
    connect(&session, &Session::runChanged, this, &Prediction::followRun);
    connect(&session, &Session::aboutToOpen, this, [this] { setOn(false); });
    // A proof would give the next move away.
    connect(&session, &Session::detourChanged, this, [this] {
        if (on_ && session_.inDetour()) {
            setOn(false);
        }
    });
    // At the stop, a selection is a guess; a probe would give the answer away.
    connect(&session, &Session::currentChanged, this, [this] {
        if (judged_ && judged_ != session_.runView().vertices) {
            judged_.reset();
            remark_.reset();
        }
        if (session_.horizon() && !session_.runView().guessing && !session_.runView().vertices.empty()) {
            const StepInfo& stop = session_.runStory()->steps()[session_.lastRunStep()];
            if (session_.runStepInfo().iteration >= stop.iteration) {
                const VertexSet selected = session_.runView().vertices;
                session_.goTo(session_.lastRunStep());
                session_.setView({.vertices = selected, .guessing = true});
            }
        }
    });
}

bool Prediction::isPossible() const {
    return session_.isComplete() && nextStop(0);
}

std::optional<int> Prediction::nextStop(int from) const {
    for (int step = from; step + 1 < session_.runStory()->stepCount(); ++step) {
        if (opensMove(session_.runStory()->steps()[step + 1])) {
            return step;
        }
    }
    return std::nullopt;
}

void Prediction::setOn(bool on) {
    // Each slide asks for this, and would have the one before it drawn again.
    if (!on && !on_) {
        return;
    }
    if (on && !on_ && isPossible()) {
        on_ = true;
        score_ = {};
        story_.reset();
        followRun();
        ask();
    } else if (!on) {
        end({});
    }
    Q_EMIT changed();
}

void Prediction::followRun() {
    const bool followsAnswer = std::exchange(followedStep_, std::nullopt) == session_.runStep();
    if (!on_ || !session_.isComplete()) {
        return;
    }
    if (std::exchange(story_, session_.runStory()) == session_.runStory()) {
        session_.setHorizon(stop_);
    } else if (followsAnswer) {
        stopAt(nextStop(session_.runStep()));
    } else if (isPossible()) {
        answeredStep_.reset();
        const std::optional<int> ahead = nextStop(session_.runStep());
        stopAt(ahead ? ahead : nextStop(0));
        // Queued, since others have yet to hear of the new run.
        QMetaObject::invokeMethod(this, &Prediction::ask, Qt::QueuedConnection);
    } else {
        end(", as this run has no move to name");
        Q_EMIT changed();
    }
}

void Prediction::end(const std::string& reason) {
    on_ = false;
    stopAt(std::nullopt);

    const std::string score = score_.possible() > 0
                                  ? fmt::format(" You had {} of {} points.", score_.points, score_.possible())
                                  : "";
    if (!reason.empty() || !score.empty()) {
        Q_EMIT ended(qs(fmt::format("Predict has ended{}.{}", reason, score)));
    }
}

void Prediction::stopAt(std::optional<int> step) {
    stop_ = step;
    question_ = step ? std::make_shared<const Task>(predictionAt(*session_.runStory(), *step + 1)) : nullptr;
    attempt_ = Attempt(question_);
    remark_.reset();
    judged_.reset();
    session_.setHorizon(step);
}

void Prediction::ask() {
    if (session_.horizon() && !isAsking()) {
        session_.goTo(session_.lastRunStep());
        session_.setView({.guessing = true});
    }
}

Narration Prediction::words() const {
    return remark_.value_or(
        Narration{phrase("yourMove"), question_->prompt + " Then press A to check.", Tone::Probe});
}

void Prediction::answer() {
    if (!isAsking() || session_.job().isRunning() || !hasSomethingToJudge()) {
        return;
    }
    const VertexSet selected = session_.runView().vertices;
    const Verdict verdict = attempt_.check({selected});
    if (verdict.isRight()) {
        proceed(verdict.move.value());
        return;
    }
    judged_ = selected;
    remark_ = verdict.kind == Verdict::Kind::Wrong
                  ? Narration{verdict.heading, verdict.text, Tone::Alert, {}, "Esc clears the selection."}
                  : Narration{verdict.heading, question_->prompt, Tone::Probe};
    Q_EMIT changed();
}

void Prediction::startOver() {
    judged_.reset();
    remark_.reset();
    session_.clearSelection();
    Q_EMIT changed();
}

void Prediction::hint() {
    if (isAsking()) {
        judged_.reset();
        const Verdict hint = attempt_.nextHint();
        remark_ = {hint.heading, hint.text, Tone::Probe};
        Q_EMIT changed();
    }
}

void Prediction::skip() {
    if (isAsking() && !session_.job().isRunning()) {
        const Story& story = *session_.runStory();
        proceed(moveAt(story.run(), story.steps()[session_.runStep() + 1]));
    }
}

void Prediction::proceed(const Move& move) {
    const int next = session_.runStep() + 1;
    const Story& story = *session_.runStory();
    score_.add(attempt_);
    answeredStep_ = attempt_.outcome() == Attempt::Outcome::Shown ? std::nullopt : std::optional(next);
    if (moveAt(story.run(), story.steps()[next]) == move) {
        session_.setView({});
        stopAt(nextStop(next));
        session_.goTo(next);
    } else {
        followedStep_ = next;
        session_.branch(next, move);
    }
    Q_EMIT changed();
}

} // namespace ghostwalk
