#pragma once

#include "render/teaching/tasks/task.h"

namespace ghostwalk {

/// One student's work on one task. resources/player/attempt.js counts in the same way.
class Attempt {
public:
    enum class Outcome { Unaided, Helped, Shown };

    explicit Attempt(std::shared_ptr<const Task> task) : task_(std::move(task)) {}

    Verdict check(const Answer& answer);
    /// After the last they begin again. The task must have some.
    Narration nextHint();

    /// A hint or a wrong answer costs a point, and without a right answer there are none.
    [[nodiscard]] int points() const { return solved_ ? std::max(fullPoints - hints_ - misses_, 0) : 0; }
    [[nodiscard]] Outcome outcome() const;
    static constexpr int fullPoints = 3;

private:
    std::shared_ptr<const Task> task_;
    int hints_ = 0;
    int misses_ = 0;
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
