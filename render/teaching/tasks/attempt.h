#pragma once

#include "render/teaching/tasks/task.h"

namespace ghostwalk {

/// One student's work on one task, through all its stages. resources/player/attempt.js counts in the same
/// way.
class Attempt {
public:
    enum class Outcome { Unaided, Helped, Shown };

    explicit Attempt(std::shared_ptr<const Task> task) : task_(std::move(task)) {}

    /// The stage in hand. A right answer moves on to the next, if there is one.
    [[nodiscard]] const Task& task() const { return *task_; }
    Verdict check(const Answer& answer);
    /// The last is the solution, and then they begin again.
    Narration nextHint();
    [[nodiscard]] bool hasNudgesLeft() const { return level_ < task_->hints.size(); }
    /// The solution, which leaves no points.
    const Answer& giveAway();

    [[nodiscard]] bool isSolved() const { return solved_; }
    [[nodiscard]] bool isUntouched() const { return !solved_ && !shown_ && hints_ + misses_ == 0; }
    /// A hint or a wrong answer costs a point, and without a right answer there are none.
    [[nodiscard]] int points() const {
        return solved_ && !shown_ ? std::max(fullPoints - hints_ - misses_, 0) : 0;
    }
    /// Whether it counts towards a lesson's tick: with a point left, and no wrong try at what can be guessed.
    [[nodiscard]] bool isEarned() const { return points() > 0 && !guessed_; }
    [[nodiscard]] Outcome outcome() const;
    static constexpr int fullPoints = 3;

private:
    std::shared_ptr<const Task> task_;
    /// The next hint of this stage.
    std::size_t level_ = 0;
    int hints_ = 0;
    int misses_ = 0;
    bool guessed_ = false;
    bool shown_ = false;
    bool solved_ = false;
};

struct Score {
    std::vector<Attempt::Outcome> outcomes{};
    int points = 0;

    void add(const Attempt& attempt);
    [[nodiscard]] int possible() const { return Attempt::fullPoints * static_cast<int>(outcomes.size()); }
    [[nodiscard]] Narration summary() const;
};

} // namespace ghostwalk
