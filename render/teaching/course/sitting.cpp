#include "render/teaching/course/sitting.h"

#include "engine/base/containers.h"
#include "render/teaching/tasks/task_phrases.h"

namespace ghostwalk {

Sitting::Sitting(const Lesson& lesson, LessonTasks tasks, Progress& progress)
    : lesson_(lesson), tasks_(std::move(tasks)), progress_(progress) {
    const std::vector<int> parts = indices(sizeOf(tasks_));
    solved_ = mapped(parts, [&](int part) { return replay(part); });
    for (const int part : parts) {
        reached_ = outcome(part) != Outcome::Open || progress_.isTicked(lesson_) ? part + 1 : reached_;
    }
    const auto inHand = filtered(parts, [&](int part) { return part <= reached_ && recordOf(part).inHand; });
    begin(inHand.empty() ? reached_ : inHand.front());
}

bool Sitting::showsRun() const {
    const auto hasPicture = [](const auto& variants) {
        return std::ranges::any_of(variants, [](const auto& task) { return task->picture != nullptr; });
    };
    return lesson_.graph && !picture_ && std::none_of(tasks_.begin(), tasks_.begin() + part_, hasPicture);
}

bool Sitting::canEarn() const {
    return attempt_.value().canEarn() && !includes(recordOf(part_).used, variant_);
}

/// Not one with the answer that was just seen. Tasks that begin on one graph stay together, since the words
/// between them may speak of it.
std::optional<int> Sitting::freshVariant(int part) const {
    const std::vector<int>& used = recordOf(part).used;
    const auto& variants = tasks_[part];
    const auto fresh = filtered(indices(sizeOf(variants)), [&](int one) {
        return !includes(used, one) && (used.empty() || used.back() >= sizeOf(variants) ||
                                        !repeatsAnswer(*variants[one], *variants[used.back()]));
    });
    const auto graphOf = [&](int task, int variant) {
        return variant < sizeOf(tasks_[task]) ? lesson_.parts[task].variants[variant].graphNumber : -1;
    };
    for (int before = part - 1; before >= 0; --before) {
        for (const int one : fresh) {
            if (graphOf(part, 0) >= 0 && graphOf(before, 0) == graphOf(part, 0) &&
                graphOf(before, recordOf(before).variant) == graphOf(part, one)) {
                return one;
            }
        }
    }
    return fresh.empty() ? std::nullopt : std::optional(fresh.front());
}

bool Sitting::mayRetry(int part) const {
    return !(part == part_ && isAsking()) && outcome(part) != Outcome::Earned &&
           (outcome(part) != Outcome::Helped || freshVariant(part));
}

/// With the student's own answers where the record has them.
std::optional<Sitting::Solved> Sitting::replay(int part) const {
    // Each stage takes a solve, and the lesson must open at once.
    constexpr int mostStages = 20;
    const TaskRecord& record = recordOf(part);
    const bool isOwn =
        record.outcome == Outcome::Earned || record.used.empty() || record.used.back() == record.variant;
    const int variant = isOwn ? record.variant : record.used.back();
    if (record.outcome < Outcome::Helped || variant >= sizeOf(tasks_[part])) {
        return std::nullopt;
    }
    Task stage = *tasks_[part][variant];
    for (int at = 0; at < mostStages; ++at) {
        const std::optional<Answer> own = isOwn && at < sizeOf(record.effort.way)
                                              ? AnswerSpace(stage).withKey(record.effort.way[at])
                                              : std::nullopt;
        const Answer answer = own && stage.judge(*own).isRight() ? *own : stage.solution;
        const Verdict verdict = stage.judge(answer);
        if (!verdict.next) {
            return Solved{variant, stage, answer, verdict};
        }
        stage = verdict.next();
    }
    return std::nullopt;
}

std::string Sitting::caption() const {
    return task()->guessable ? phrase("turnWithOneTry", part_ + 1, tasks_.size())
                             : phrase("turn", part_ + 1, tasks_.size());
}

std::string Sitting::standing() const {
    if (outcome(part_) == Outcome::Earned) {
        return practising_ || isAsking() ? phrase("practice") : "";
    }
    if (!isAsking()) {
        return phrase("helped") + (mayRetry(part_) ? ' ' + phrase("anotherCounts") : "");
    }
    if (!canEarn()) {
        return phrase("lost");
    }
    return task()->guessable ? phrase("oneTry") : "";
}

std::vector<Sitting::Way> Sitting::ways() const {
    if (isAsking()) {
        return {Way::Check, attempt_.value().hasNudgesLeft() ? Way::Hint : Way::Show, Way::Skip};
    }
    if (!attempt_) {
        return {};
    }
    return mayRetry(part_) ? std::vector{Way::Another, Way::GoOn} : std::vector{Way::GoOn};
}

std::string Sitting::labelOf(Way way) {
    return std::array{phrase("check"), phrase("hint"), phrase("show"),
                      phrase("skip"),  phrase("goOn"), phrase("another")}
        .at(static_cast<int>(way));
}

std::string Sitting::outcomeLine(int part) const {
    return std::array{phrase("taskOpen", part + 1), phrase("taskSkipped", part + 1),
                      phrase("taskHelped", part + 1), phrase("taskEarned", part + 1)}
        .at(static_cast<int>(outcome(part)));
}

std::string Sitting::retryLabel(int part, bool withNumber) const {
    if (outcome(part) == Outcome::Open) {
        return withNumber ? phrase("tryTask", part + 1) : phrase("tryIt");
    }
    return withNumber ? phrase("tryTaskAgain", part + 1) : phrase("tryItAgain");
}

std::string Sitting::ending() const {
    if (progress_.isTicked(lesson_)) {
        return phrase("ticked");
    }
    const auto lacking =
        filtered(indices(sizeOf(tasks_)), [&](int part) { return outcome(part) != Outcome::Earned; });
    if (std::ranges::none_of(lacking, [&](int part) { return mayRetry(part); })) {
        return phrase("finishedWithHelp");
    }
    return lacking.size() == 1 ? phrase("oneLacking") : phrase("severalLacking", lacking.size());
}

void Sitting::enter(Answer answer) {
    if (!isAsking()) {
        return;
    }
    shareEffort();
    answer_ = std::move(answer);
    const bool wasJudged = std::exchange(remarkJudges_, false);
    remark_ = wasJudged ? std::nullopt : remark_;
    note(Outcome::Open, true);
    if (task()->answersOnPicture()) {
        draw(false);
    }
}

void Sitting::take(Way way) {
    if (!includes(ways(), way) && !(way == Way::Show && isAsking())) {
        return;
    }
    shareEffort();
    switch (way) {
    case Way::Check: return check();
    case Way::Show: return reveal();
    case Way::Another: return retry(part_);
    case Way::Hint:
        remark_ = attempt_.value().nextHint();
        remark_->heading = phrase("hintHeading");
        remarkJudges_ = false;
        note(Outcome::Open, true);
        return draw(false);
    case Way::Skip:
    case Way::GoOn: leave(true); return begin(reached_);
    }
}

void Sitting::check() {
    Attempt& attempt = attempt_.value();
    const Verdict verdict = remark_.emplace(attempt.check(answer_));
    remarkJudges_ = !verdict.isRight();
    answer_ = verdict.next ? attempt.task().start : answer_;
    if (attempt.isSolved()) {
        solved_[part_] = Solved{variant_, attempt.task(), answer_, verdict};
        note(canEarn() ? Outcome::Earned : Outcome::Helped, false);
    } else {
        note(Outcome::Open, true);
    }
    draw(!verdict.next && verdict.kind != Verdict::Kind::Incomplete);
}

/// In a task of several stages the picture moves on, so the solution must not read like an order.
void Sitting::reveal() {
    Attempt& attempt = attempt_.value();
    answer_ = attempt.giveAway();
    const std::string words = spellOut(attempt.task(), answer_);
    const bool isFirstStage = attempt.effort().way.empty();
    const bool isOnPicture = attempt.task().answersOnPicture();
    check();
    remark_.value().heading =
        attempt.isSolved() && (isFirstStage || !isOnPicture) ? words : phrase("stepShown");
}

void Sitting::retry(int part) {
    if (mayRetry(part)) {
        leave(false);
        begin(part);
        note(Outcome::Open, true);
    }
}

void Sitting::restart() {
    leave(false);
    reached_ = 0;
    begin(0);
}

void Sitting::stage(int part, int answersShown) {
    begin(reached_ = part);
    for (int shown = 0; shown < answersShown; ++shown) {
        take(Way::Show);
    }
}

/// A variant that can still earn waits with all that was spent on it.
void Sitting::leave(bool skipping) {
    if (isAsking()) {
        shareEffort();
        note(skipping ? Outcome::Skipped : Outcome::Open, false);
    }
    reached_ += attempt_ && part_ == reached_ && (skipping || !isAsking()) ? 1 : 0;
}

void Sitting::begin(int part) {
    part_ = part;
    remark_.reset();
    attempt_.reset();
    if (part == sizeOf(tasks_)) {
        picture_.reset();
        if (part > 0 && solved_.back() && solved_.back()->stage.picture) {
            const Solved& last = *solved_.back();
            picture_ =
                std::make_shared<const Illustration>(pictureOf(last.stage, last.answer, &last.verdict));
        } else if (part > 0 && !solved_.back()) {
            const Task& last =
                *tasks_.back().at(std::min(recordOf(part - 1).variant, sizeOf(tasks_.back()) - 1));
            picture_ =
                last.picture ? std::make_shared<const Illustration>(last.picture(last.start)) : nullptr;
        }
        return;
    }
    const TaskRecord& record = recordOf(part);
    const int last = std::min(record.variant, sizeOf(tasks_[part]) - 1);
    practising_ = record.outcome == Outcome::Earned;
    const bool waits = !includes(record.used, last) && (record.effort != Effort() || record.draft);
    const bool resumes = !practising_ && last == record.variant && (record.inHand || waits);
    variant_ = resumes || practising_ ? last : freshVariant(part).value_or(last);
    const Task& stage = attempt_.emplace(tasks_[part][variant_], resumes ? record.effort : Effort()).task();
    answer_ = (resumes && record.draft ? AnswerSpace(stage).withKey(*record.draft) : std::nullopt)
                  .value_or(stage.start);
    draw(false);
}

/// Another window may have worked on the same variant.
void Sitting::shareEffort() {
    const TaskRecord& record = recordOf(part_);
    if (isAsking() && record.variant == variant_ && !includes(record.used, variant_) &&
        record.outcome != Outcome::Earned) {
        attempt_.value().share(record.effort);
    }
}

void Sitting::note(Outcome outcome, bool inHand) {
    const Attempt& attempt = attempt_.value();
    TaskRecord record{outcome, variant_, {}, inHand, attempt.effort()};
    if (outcome == Outcome::Earned) {
        record.effort = {.way = attempt.effort().way};
    } else if (!inHand && !canEarn()) {
        record.used = {variant_};
        record.effort = {.way = attempt.isSolved() ? attempt.effort().way : std::vector<std::string>()};
    } else if (answer_ != attempt.task().start && !answer_.otherReading) {
        record.draft = AnswerSpace(attempt.task()).keyOf(answer_);
    }
    progress_.note(lesson_, part_, record);
}

void Sitting::draw(bool judged) {
    picture_ = task()->picture ? std::make_shared<const Illustration>(
                                     pictureOf(*task(), answer_, judged ? &remark_.value() : nullptr))
                               : nullptr;
}

} // namespace ghostwalk
