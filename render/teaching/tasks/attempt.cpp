#include "render/teaching/tasks/attempt.h"

#include "engine/base/containers.h"

namespace ghostwalk {

Verdict Attempt::check(const Answer& answer) {
    Verdict verdict = task_->judge(answer);
    if (verdict.kind == Verdict::Kind::Wrong) {
        ++misses_;
        guessed_ |= task_->guessable;
    } else if (verdict.next) {
        task_ = std::make_shared<const Task>(verdict.next());
        level_ = 0;
    } else {
        solved_ |= verdict.isRight();
    }
    return verdict;
}

Narration Attempt::nextHint() {
    ++hints_;
    const std::size_t count = task_->hints.size() + 1;
    const Prose hint = hasNudgesLeft() ? task_->hints[level_] : spellOut(*task_, giveAway());
    const std::size_t level = std::exchange(level_, (level_ + 1) % count);
    return {fmt::format("Hint {} of {}", level + 1, count), hint, Tone::Probe};
}

const Answer& Attempt::giveAway() {
    shown_ = true;
    return task_->solution;
}

Attempt::Outcome Attempt::outcome() const {
    const Outcome ifSolved = points() == fullPoints ? Outcome::Unaided : Outcome::Helped;
    return solved_ ? ifSolved : Outcome::Shown;
}

void Score::add(const Attempt& attempt) {
    outcomes.push_back(attempt.outcome());
    points += attempt.points();
}

Narration Score::summary() const {
    using enum Attempt::Outcome;
    const auto count = [&](Attempt::Outcome outcome) { return std::ranges::count(outcomes, outcome); };
    return {
        fmt::format("You named {} of {}", count(Unaided) + count(Helped), counted(sizeOf(outcomes), "move")),
        fmt::format("Right at once: {}. After a hint or another try: {}. Shown to you: {}. That makes {} of "
                    "{} points.",
                    count(Unaided), count(Helped), count(Shown), points, possible()),
        Tone::Drop};
}

} // namespace ghostwalk
