#pragma once

#include "render/teaching/tasks/task.h"

namespace ghostwalk::test {

/// The first that is judged so, other than the one that is there at first.
inline std::optional<Answer> wrongAnswerTo(const Task& task) {
    const AnswerSpace answers(task);
    for (int index = 0; index < answers.size(); ++index) {
        if (answers.at(index) != task.start && task.judge(answers.at(index)).kind == Verdict::Kind::Wrong) {
            return answers.at(index);
        }
    }
    return std::nullopt;
}

/// A task, and the stages that its own solutions lead to.
inline std::vector<Task> stagesOnTheWay(const Task& first) {
    std::vector<Task> stages{first};
    while (const auto next = stages.back().judge(stages.back().solution).next) {
        stages.push_back(next());
    }
    return stages;
}

} // namespace ghostwalk::test
