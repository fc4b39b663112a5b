#pragma once

#include "engine/rounding/state.h"

namespace ghostwalk {

/// "What happens next?", asked before a relaxation. Any legal move is a right answer.
class Question {
public:
    /// The state is the one after a solve, with a move still to come.
    explicit Question(RoundingState state);

    struct Verdict {
        /// Set if the answer is right.
        std::optional<Move> move;
        /// Why it is wrong.
        std::string reason;
    };
    /// The answer is the selected vertices: the ends of a bundle, or a set.
    [[nodiscard]] Verdict judge(const VertexSet& selected) const;

    /// The legal move that the selection names, if any.
    [[nodiscard]] std::optional<Move> moveFor(const VertexSet& selected) const;
    /// What to do, with the verb for selecting, such as "Click".
    [[nodiscard]] std::string prompt(const std::string& verb) const;

    static constexpr int hintCount = 3;
    /// From 0; each gives away more, and the last gives an answer.
    [[nodiscard]] std::string hint(int level) const;

private:
    [[nodiscard]] bool ghostIsDue() const;
    /// The original vertices of the first legal move.
    [[nodiscard]] VertexSet answer() const;

    RoundingState state_;
    std::vector<Move> legal_;
};

} // namespace ghostwalk
