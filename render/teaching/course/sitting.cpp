#include "render/teaching/course/sitting.h"

#include "engine/base/containers.h"

namespace ghostwalk {

Sitting::Sitting(LessonTasks tasks)
    : tasks_(std::move(tasks)), outcomes_(tasks_.size()), lastWords_(tasks_.size()), variants_(tasks_.size()),
      spent_(tasks_.size()) {
    begin();
}

bool Sitting::earnsTick() const {
    return !tasks_.empty() && std::ranges::count(outcomes_, Outcome::Earned) == sizeOf(tasks_);
}

bool Sitting::mayRetry(int part) const {
    const bool usedNow = part == part_ && !attempt_.value().isUntouched();
    return includes(std::array{Outcome::Unearned, Outcome::Skipped}, outcomes_.at(part)) && !spent_[part] &&
           variants_[part] + (usedNow ? 1 : 0) < sizeOf(tasks_[part]);
}

void Sitting::enter(Answer answer) {
    if (isAsking()) {
        answer_ = std::move(answer);
        remark_ = remark_ && remark_->kind == Verdict::Kind::Wrong ? std::nullopt : remark_;
        drawAgain(false);
    }
}

void Sitting::check() {
    if (!isAsking()) {
        return;
    }
    // Pressing Check twice is not a second mistake.
    if (remark_ && remark_->kind == Verdict::Kind::Wrong) {
        return;
    }
    Attempt& attempt = attempt_.value();
    remark_ = attempt.check(answer_);
    const bool goesOn = remark_->next != nullptr;
    answer_ = goesOn ? attempt.task().start : answer_;
    if (attempt.isSolved()) {
        lastWords_[part_] = *remark_;
    }
    if (attempt.isSolved() && outcomes_[part_] != Outcome::Earned) {
        outcomes_[part_] = attempt.isEarned() && !spent_[part_] ? Outcome::Earned : Outcome::Unearned;
    }
    drawAgain(!goesOn && remark_->kind != Verdict::Kind::Incomplete);
}

void Sitting::hint() {
    if (!isAsking() || !hasNudgesLeft()) {
        reveal();
        return;
    }
    const Narration hint = attempt_.value().nextHint();
    remark_ = {Verdict::Kind::Incomplete, "Hint.", hint.text};
    drawAgain(false);
}

void Sitting::reveal() {
    if (isAsking()) {
        answer_ = attempt_.value().giveAway();
        const std::string words = spellOut(*task(), answer_);
        remark_.reset();
        check();
        remark_.value().heading = words;
    }
}

void Sitting::goOn() {
    if (attempt_) {
        leavePart();
        reached_ += part_ == reached_ ? 1 : 0;
        part_ = reached_;
        begin();
    }
}

void Sitting::retry(int part) {
    leavePart();
    part_ = part;
    begin();
}

void Sitting::leavePart() {
    if (!attempt_) {
        return;
    }
    outcomes_[part_] = outcomes_[part_] == Outcome::Open ? Outcome::Skipped : outcomes_[part_];
    if (!attempt_->isUntouched()) {
        variants_[part_] = (variants_[part_] + 1) % sizeOf(tasks_[part_]);
        spent_[part_] = spent_[part_] || variants_[part_] == 0;
    }
}

void Sitting::begin() {
    remark_.reset();
    attempt_.reset();
    if (part_ < sizeOf(tasks_)) {
        answer_ = attempt_.emplace(tasks_[part_].at(variants_[part_])).task().start;
        drawAgain(false);
    }
}

void Sitting::drawAgain(bool judged) {
    if (task()->picture) {
        picture_ = pictureOf(*task(), answer_, judged ? &remark_.value() : nullptr);
    }
}

} // namespace ghostwalk
