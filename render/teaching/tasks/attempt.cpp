#include "render/teaching/tasks/attempt.h"

#include "engine/base/containers.h"

namespace ghostwalk {

Verdict Attempt::check(const Answer& answer) {
    Verdict verdict = task_->judge(answer);
    misses_ += verdict.kind == Verdict::Kind::Wrong ? 1 : 0;
    solved_ |= verdict.isRight();
    return verdict;
}

Narration Attempt::nextHint() {
    const std::vector<std::string> hints = task_->hints();
    const int level = hints_++ % sizeOf(hints);
    return {fmt::format("Hint {} of {}", level + 1, hints.size()), hints[level], Tone::Probe};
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
