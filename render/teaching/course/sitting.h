#pragma once

#include "render/teaching/course/places.h"
#include "render/teaching/course/progress.h"

namespace ghostwalk {

/// One student's way through one lesson. All that must last is in the progress, so a new sitting goes on
/// where an earlier one stopped, and two may run side by side.
///
/// resources/player/rules follows the same rules, and tests/data/rules holds both to one table.
class Sitting {
public:
    using Outcome = TaskRecord::Outcome;
    /// What the buttons of the task in hand do.
    enum class Way { Check, Hint, Show, Skip, GoOn, Another };

    /// The lesson and the progress must outlive this object.
    Sitting(const Lesson& lesson, LessonTasks tasks, Progress& progress);

    /// The part in hand, and the furthest one so far. The last part has no task.
    [[nodiscard]] int part() const { return part_; }
    [[nodiscard]] int reached() const { return reached_; }
    [[nodiscard]] int variant() const { return variant_; }
    [[nodiscard]] Outcome outcome(int part) const { return recordOf(part).outcome; }
    /// The stage in hand; null after the last task.
    [[nodiscard]] const Task* task() const { return attempt_ ? &attempt_->task() : nullptr; }
    [[nodiscard]] bool isAsking() const { return attempt_ && !attempt_->isSolved(); }
    [[nodiscard]] const Answer& answer() const { return answer_; }
    /// The last verdict or hint. A hint is incomplete.
    [[nodiscard]] const std::optional<Verdict>& remark() const { return remark_; }
    /// That of the task, or at the end that of the last one. Null if it has none. The pointer changes
    /// whenever the student needs to see it.
    [[nodiscard]] const std::shared_ptr<const Illustration>& picture() const { return picture_; }
    /// Whether the lesson's own run stands beside the words: only until a task has brought a picture.
    [[nodiscard]] bool showsRun() const;
    [[nodiscard]] bool mayRetry(int part) const;

    /// The last stage of a task that is done, for reading again.
    struct Solved {
        int variant = 0;
        Task stage;
        Answer answer;
        Verdict verdict;
    };
    [[nodiscard]] const std::optional<Solved>& solved(int part) const { return solved_.at(part); }

    // The words around the tasks.
    [[nodiscard]] std::string caption() const;
    /// What is at stake; often empty.
    [[nodiscard]] std::string standing() const;
    [[nodiscard]] std::vector<Way> ways() const;
    [[nodiscard]] static std::string labelOf(Way way);
    [[nodiscard]] std::string outcomeLine(int part) const;
    [[nodiscard]] std::string retryLabel(int part, bool withNumber) const;
    [[nodiscard]] std::string ending() const;

    void enter(Answer answer);
    /// Does nothing if the way is not open. The answer can be shown before the hints are through.
    void take(Way way);
    void retry(int part);
    /// From the first task again. What was earned or used up stays so.
    void restart();

    /// For a room: that part's task, of which so many answers have been shown.
    void stage(int part, int answersShown);

    /// A press this soon after another is taken for the second half of a double tap.
    static constexpr int doublePressMilliseconds = 400;

private:
    [[nodiscard]] const TaskRecord& recordOf(int part) const { return progress_.of(lesson_.parts.at(part)); }
    [[nodiscard]] bool canEarn() const;
    [[nodiscard]] std::optional<int> freshVariant(int part) const;
    [[nodiscard]] std::optional<Solved> replay(int part) const;

    void begin(int part);
    void check();
    void reveal();
    void leave(bool skipping);
    void shareEffort();
    void note(Outcome outcome, bool inHand);
    void draw(bool judged);

    const Lesson& lesson_;
    LessonTasks tasks_;
    Progress& progress_;
    std::vector<std::optional<Solved>> solved_;
    int part_ = 0;
    int reached_ = 0;
    int variant_ = 0;
    std::optional<Attempt> attempt_;
    /// Whether the task in hand was earned before it was begun.
    bool practising_ = false;
    Answer answer_;
    std::optional<Verdict> remark_;
    /// Whether the remark is about the answer as it stands.
    bool remarkJudges_ = false;
    std::shared_ptr<const Illustration> picture_;
};

} // namespace ghostwalk
