#include "render/teaching/tasks/attempt.h"

#include "engine/base/containers.h"
#include "render/teaching/tasks/task_phrases.h"

namespace ghostwalk {

namespace {

/// Where a typed number can be read in two ways, the one that is right counts. If neither is, the student is
/// told only what is true of both.
std::pair<Answer, Verdict> fairlyJudged(const Task& task, const Answer& answer) {
    const Verdict verdict = task.judge(answer);
    if (!answer.otherReading || verdict.isRight()) {
        return {answer, verdict};
    }
    const Answer other{.number = answer.otherReading};
    const Verdict second = task.judge(other);
    if (second.isRight()) {
        return {other, second};
    }
    if (second.heading == verdict.heading && second.text == verdict.text) {
        return {answer, verdict};
    }
    return {answer,
            {Verdict::Kind::Wrong, phrase("notQuite"),
             phrase("neitherReading", answer.number.value().decimal(), answer.otherReading->decimal())}};
}

} // namespace

void Effort::share(const Effort& other) {
    hints = std::max(hints, other.hints);
    misses = std::max(misses, other.misses);
    shown = shown || other.shown;
    guessed = guessed || other.guessed;
    if (way == other.way) {
        nextHint = std::max(nextHint, other.nextHint);
        append(missed,
               filtered(other.missed, [&](const std::string& key) { return !includes(missed, key); }));
    }
}

Attempt::Attempt(std::shared_ptr<const Task> task, Effort earlier)
    : task_(std::move(task)), effort_(std::move(earlier)) {
    for (const std::string& key : std::exchange(effort_.way, {})) {
        const std::optional<Answer> answer = AnswerSpace(*task_).withKey(key);
        const auto next = answer ? task_->judge(*answer).next : nullptr;
        if (!next) {
            break;
        }
        task_ = std::make_shared<const Task>(next());
        effort_.way.push_back(key);
    }
}

Verdict Attempt::check(const Answer& answer) {
    const auto [taken, verdict] = fairlyJudged(*task_, answer);
    const std::string key = AnswerSpace(*task_).keyOf(taken);
    if (verdict.kind == Verdict::Kind::Wrong && answer == task_->start) {
        return {Verdict::Kind::Incomplete, phrase("untouched")};
    }
    if (verdict.kind == Verdict::Kind::Wrong && !includes(effort_.missed, key) && pointsLeft() > 0) {
        ++effort_.misses;
        effort_.guessed |= task_->guessable;
        effort_.missed.push_back(key);
    }
    if (verdict.isRight()) {
        effort_.way.push_back(key);
        effort_.missed.clear();
        effort_.nextHint = 0;
        solved_ = !verdict.next;
        task_ = solved_ ? task_ : std::make_shared<const Task>(verdict.next());
    }
    return verdict;
}

Verdict Attempt::nextHint() {
    const int count = task_->hintCount() + 1;
    const int at = std::min(effort_.nextHint, count - 1);
    Verdict hint{Verdict::Kind::Incomplete, phrase("hintCount", at + 1, count)};
    if (at < sizeOf(task_->hints)) {
        hint.text = task_->hints[at];
    } else if (hasNudgesLeft()) {
        hint.reply = task_->writtenHints.at(at - task_->hints.size());
    } else {
        hint.text = spellOut(*task_, giveAway());
    }
    ++effort_.hints;
    effort_.nextHint = (at + 1) % count;
    return hint;
}

const Answer& Attempt::giveAway() {
    effort_.shown = true;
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
    const auto named = count(Unaided) + count(Helped);
    return {outcomes.size() == 1 ? phrase("namedOfOne", named)
                                 : phrase("namedOfSeveral", named, outcomes.size()),
            phrase("score", count(Unaided), count(Helped), count(Shown), points, possible()), Tone::Drop};
}

} // namespace ghostwalk
