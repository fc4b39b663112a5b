#pragma once

#include "render/teaching/tasks/task.h"

namespace ghostwalk {

/// What has been spent on one variant of a task, and how far it has come. Answers are written as by
/// AnswerSpace::keyOf.
struct Effort {
    int hints = 0;
    int misses = 0;
    bool shown = false;
    /// Missed where one could guess.
    bool guessed = false;
    /// The next hint of the stage in hand.
    int nextHint = 0;
    /// The wrong answers to that stage, as far as they have cost a point.
    std::vector<std::string> missed{};
    /// The right answer to each stage so far.
    std::vector<std::string> way{};

    [[nodiscard]] bool isSpent() const { return shown || hints + misses > 0; }
    /// Takes on what was spent elsewhere, and stays at its own stage.
    void share(const Effort& other);
    bool operator==(const Effort&) const = default;
};

/// One student's work on one task, through all its stages.
class Attempt {
public:
    enum class Outcome { Unaided, Helped, Shown };

    /// Goes on from an earlier effort, as far as its answers are still right.
    explicit Attempt(std::shared_ptr<const Task> task, Effort earlier = {});

    /// The stage in hand. A right answer moves on to the next, if there is one.
    [[nodiscard]] const Task& task() const { return *task_; }
    [[nodiscard]] const Effort& effort() const { return effort_; }
    void share(const Effort& other) { effort_.share(other); }

    /// Only a real answer can cost a point: not the one that was there at first, nor one that was wrong
    /// before.
    Verdict check(const Answer& answer);
    /// The last is the solution, and then they begin again.
    Verdict nextHint();
    [[nodiscard]] bool hasNudgesLeft() const { return effort_.nextHint < task_->hintCount(); }
    /// The solution, which leaves no points.
    const Answer& giveAway();

    [[nodiscard]] bool isSolved() const { return solved_; }
    /// A hint or a wrong answer costs a point, and without a right answer there are none.
    [[nodiscard]] int points() const { return solved_ ? pointsLeft() : 0; }
    /// Whether it can count towards a lesson's tick: with a point left, and no wrong try at what can be
    /// guessed.
    [[nodiscard]] bool canEarn() const { return pointsLeft() > 0 && !effort_.guessed; }
    [[nodiscard]] Outcome outcome() const;
    static constexpr int fullPoints = 3;

private:
    [[nodiscard]] int pointsLeft() const {
        return effort_.shown ? 0 : std::max(fullPoints - effort_.hints - effort_.misses, 0);
    }

    std::shared_ptr<const Task> task_;
    Effort effort_;
    bool solved_ = false;
};

/// Of Predict.
struct Score {
    std::vector<Attempt::Outcome> outcomes{};
    int points = 0;

    void add(const Attempt& attempt);
    [[nodiscard]] int possible() const { return Attempt::fullPoints * static_cast<int>(outcomes.size()); }
    [[nodiscard]] Narration summary() const;
};

} // namespace ghostwalk
