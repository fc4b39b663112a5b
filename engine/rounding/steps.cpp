#include "engine/rounding/steps.h"

#include "engine/base/containers.h"

namespace ghostwalk {

Step toStep(const Move& move) {
    return std::visit([](const auto& made) -> Step { return made; }, move);
}

std::optional<Move> toMove(const Step& step) {
    return std::visit(
        [](const auto& made) -> std::optional<Move> {
            if constexpr (std::is_constructible_v<Move, decltype(made)>) {
                return made;
            } else {
                return std::nullopt;
            }
        },
        step);
}

const VertexSet& setOf(const Move& move) {
    static const VertexSet none;
    return std::visit(Overloaded{[](const step::Ghost&) -> const VertexSet& { return none; },
                                 [](const auto& made) -> const VertexSet& { return made.set; }},
                      move);
}

std::vector<Move> Rounding::movesBefore(int count) const {
    std::vector<Move> moves;
    for (int at = 0; at < count; ++at) {
        if (std::optional<Move> move = toMove(steps[at])) {
            moves.push_back(std::move(*move));
        }
    }
    return moves;
}

} // namespace ghostwalk
