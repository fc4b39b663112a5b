#pragma once

#include "render/teaching/tasks/task.h"

namespace ghostwalk {

/// "What happens next?", asked before a move. The answer is the ends of a bundle, or a set.
class MoveTask final : public Task {
public:
    /// `step` opens the run's own move.
    MoveTask(const Story& story, int step);

    [[nodiscard]] std::string prompt(Medium medium) const override;
    [[nodiscard]] Verdict judge(const Answer& answer) const override;
    [[nodiscard]] std::vector<std::string> hints() const override;
    [[nodiscard]] std::optional<Exercise> onPaper() const override;

    /// The legal move that the selection names, if any.
    [[nodiscard]] std::optional<Move> moveFor(const VertexSet& selected) const;

private:
    [[nodiscard]] std::string whyLegal(const Move& move) const;

    std::shared_ptr<const Story> story_;
    int step_;
    RoundingState state_;
    std::vector<Move> legal_;
};

} // namespace ghostwalk
