#pragma once

#include "app/session/session.h"
#include "render/teaching/tasks/attempt.h"

namespace ghostwalk {

/// Predict mode: the run stops before each relaxation until the learner has picked a legal one.
class Prediction : public QObject {
    Q_OBJECT

public:
    explicit Prediction(Session& session);

    /// Whether the run has any move to predict.
    [[nodiscard]] bool isPossible() const;
    [[nodiscard]] bool isOn() const { return on_; }
    void setOn(bool on);

    /// Whether a question is on the screen.
    [[nodiscard]] bool isAsking() const { return on_ && question_ && session_.runView().guessing; }
    /// The question, or the latest hint or correction.
    [[nodiscard]] Narration words() const;
    /// Whether the step on show is the move that the learner has just got right.
    [[nodiscard]] bool justAnswered() const { return on_ && answeredStep_ == session_.runStep(); }
    /// Whether every move has been named or shown.
    [[nodiscard]] bool isOver() const { return on_ && !question_; }
    [[nodiscard]] const Score& score() const { return score_; }

    /// False while the verdict on the selection is showing.
    [[nodiscard]] bool hasSomethingToJudge() const { return judged_ != session_.runView().vertices; }
    /// Clears the selection and its verdict.
    void startOver();
    /// Judges the selected vertices.
    void answer();
    void hint();
    /// Shows the run's own move, for no points.
    void skip();

Q_SIGNALS:
    void changed();
    /// With a sentence that says so, if it ended by itself or there is a score to tell.
    void ended(const QString& words);

private:
    /// The first step from here on that comes just before a move.
    [[nodiscard]] std::optional<int> nextStop(int from) const;
    /// The score carries over to another run of the same subject.
    void followRun();
    void end(const std::string& reason);
    void stopAt(std::optional<int> step);
    void ask();
    void proceed(const Move& move);

    Session& session_;
    bool on_ = false;
    /// The run that the questions are about, and the step before the present one's move.
    std::shared_ptr<const Story> story_;
    std::optional<int> stop_;
    /// Set while the run is being recomputed to follow an answer.
    std::optional<int> followedStep_;
    std::shared_ptr<const Task> question_;
    Attempt attempt_{nullptr};
    std::optional<Narration> remark_;
    /// The selection that the remark judges, if it is a verdict.
    std::optional<VertexSet> judged_;
    std::optional<int> answeredStep_;
    Score score_;
};

} // namespace ghostwalk
