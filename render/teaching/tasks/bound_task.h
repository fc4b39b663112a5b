#pragma once

#include "render/teaching/tasks/task.h"

namespace ghostwalk {

/// How many edges the proof promises across one cut of a run's result. The answer is a number.
class BoundTask final : public Task {
public:
    BoundTask(std::shared_ptr<const Run> run, VertexSet cut);

    [[nodiscard]] std::string prompt(Medium medium) const override;
    [[nodiscard]] Verdict judge(const Answer& answer) const override;
    [[nodiscard]] std::optional<Exercise> onPaper() const override;

private:
    std::shared_ptr<const Run> run_;
    RoundingState last_;
    VertexSet cut_;
};

} // namespace ghostwalk
