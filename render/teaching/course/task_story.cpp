#include "render/teaching/course/task_story.h"

#include "render/teaching/tasks/task_phrases.h"

namespace ghostwalk {

namespace {

Narration wordsOn(const Lesson& lesson, const Sitting& sitting) {
    const Task* const task = sitting.task();
    if (task == nullptr) {
        return {lesson.title, proseOf(lesson.parts.back().text)};
    }
    Prose text = proseOf(lesson.parts[sitting.part()].variants[sitting.variant()].question) + task->prompt;
    if (const auto* const options = std::get_if<input::Options>(&task->input);
        options != nullptr && sitting.isAsking()) {
        for (const std::string& label : options->labels) {
            text += " • " + proseOf(label);
        }
    }
    if (const std::optional<Verdict>& remark = sitting.remark()) {
        text += ' ' + remark->heading + ' ' + remark->text + proseOf(remark->reply);
    }
    return {phrase("turn", sitting.part() + 1, lesson.taskCount()), text, Tone::Ghost};
}

class TaskStory final : public Story {
public:
    TaskStory(const Lesson& lesson, const Sitting& sitting, std::shared_ptr<const Run> run)
        : Story(std::move(run)), title_(lesson.title), words_(wordsOn(lesson, sitting)),
          picture_(sitting.picture() ? *sitting.picture()
                                     : Illustration{{}, std::make_shared<const LayoutPlan>()}) {
        addStep({.kind = {}, .section = title_, .title = words_.heading, .key = true});
    }

    [[nodiscard]] std::string title() const override { return title_; }
    [[nodiscard]] std::string summary() const override { return {}; }
    [[nodiscard]] Narration narrate(int /*step*/, const View& /*view*/) const override { return words_; }
    [[nodiscard]] Scene scene(int /*step*/, const View& /*view*/) const override { return picture_.scene; }
    [[nodiscard]] LayoutPlan layoutPlan() const override { return *picture_.plan; }

private:
    std::string title_;
    Narration words_;
    Illustration picture_;
};

} // namespace

std::shared_ptr<const Story> tellTask(const Lesson& lesson, const Sitting& sitting,
                                      std::shared_ptr<const Run> any) {
    if (sitting.task() != nullptr && sitting.task()->run) {
        any = sitting.task()->run;
    }
    return std::make_shared<const TaskStory>(lesson, sitting, std::move(any));
}

} // namespace ghostwalk
