#pragma once

#include "render/teaching/course/places.h"
#include "render/teaching/tasks/attempt.h"

namespace ghostwalk {

/// One student's way through one lesson. resources/player/sitting.js follows the same rules.
///
/// The tick takes every task, each earned on some variant. A variant is used up once it has been tried or
/// helped with, so that nothing is earned by remembering what was wrong.
class Sitting {
public:
    enum class Outcome { Open, Earned, Unearned, Skipped };

    explicit Sitting(LessonTasks tasks);

    /// The part in hand, and the furthest one so far. The last part has no task.
    [[nodiscard]] int part() const { return part_; }
    [[nodiscard]] int reached() const { return reached_; }
    [[nodiscard]] int variant() const { return variants_.at(part_); }
    [[nodiscard]] Outcome outcome(int part) const { return outcomes_.at(part); }
    /// What was said to the right answer, for reading again.
    [[nodiscard]] const Verdict& lastWord(int part) const { return lastWords_.at(part); }
    /// The stage in hand; null after the last task.
    [[nodiscard]] const Task* task() const { return attempt_ ? &attempt_->task() : nullptr; }
    [[nodiscard]] bool isAsking() const { return attempt_ && !attempt_->isSolved(); }
    [[nodiscard]] bool hasNudgesLeft() const { return attempt_.value().hasNudgesLeft(); }
    [[nodiscard]] const Answer& answer() const { return answer_; }
    /// The last verdict or hint. A hint is incomplete.
    [[nodiscard]] const std::optional<Verdict>& remark() const { return remark_; }
    /// That of the task; or if it has none, the last that was shown.
    [[nodiscard]] const std::optional<Illustration>& picture() const { return picture_; }
    [[nodiscard]] bool earnsTick() const;
    /// A part that is not earned, and has a variant left.
    [[nodiscard]] bool mayRetry(int part) const;

    void enter(Answer answer);
    void check();
    void hint();
    /// Enters the solution and judges it.
    void reveal();
    /// To the part after the furthest; or after a retry, back to the furthest.
    void goOn();
    /// To a part's next variant, or to its first again if none is left.
    void retry(int part);

private:
    void leavePart();
    void begin();
    void drawAgain(bool judged);

    LessonTasks tasks_;
    int part_ = 0;
    int reached_ = 0;
    std::vector<Outcome> outcomes_;
    std::vector<Verdict> lastWords_;
    /// For each task, the variant in hand or next to come; and whether all were used up.
    std::vector<int> variants_;
    std::vector<bool> spent_;
    std::optional<Attempt> attempt_;
    Answer answer_;
    std::optional<Verdict> remark_;
    std::optional<Illustration> picture_;
};

} // namespace ghostwalk
