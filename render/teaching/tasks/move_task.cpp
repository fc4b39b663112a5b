#include "render/teaching/tasks/move_task.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/rounding/legal_moves.h"
#include "render/teaching/runs/common/phrases.h"
#include "render/teaching/runs/rounding/probe_words.h"

namespace ghostwalk {

Question::Question(RoundingState state) : state_(std::move(state)), legal_(LegalMoves(state_).list()) {}

bool Question::ghostIsDue() const {
    return std::holds_alternative<step::Ghost>(legal_.at(0));
}

VertexSet Question::answer() const {
    if (!ghostIsDue()) {
        return setOf(legal_.at(0));
    }
    const auto [u, v] = state_.ends(std::get<step::Ghost>(legal_.at(0)).edge);
    return state_.expand({u, v});
}

Question::Verdict Question::judge(const VertexSet& selected) const {
    if (selected.empty()) {
        return {{}, "Nothing is selected yet."};
    }
    if (std::optional<Move> move = moveFor(selected)) {
        return {std::move(move), {}};
    }
    const VertexSet side = sideWithout(state_.input().root, selected, state_.vertexCount());
    const std::string renamed = side == selected || side.empty()
                                    ? ""
                                    : fmt::format("No set holds the root, so this is the cut around {}. ",
                                                  nameOfSet(state_, side, 4));
    return {{}, renamed + narrateProbe(state_, selected).text.plain};
}

std::optional<Move> Question::moveFor(const VertexSet& selected) const {
    const VertexSet leaders = state_.leadersOf(selected);
    const VertexSet side = sideWithout(state_.input().root, selected, state_.vertexCount());
    for (const Move& move : legal_) {
        const auto* const ghost = std::get_if<step::Ghost>(&move);
        if (ghost != nullptr
                ? leaders == VertexSet{state_.ends(ghost->edge).first, state_.ends(ghost->edge).second}
                : setOf(move) == side) {
            return move;
        }
    }
    return std::nullopt;
}

std::string Question::prompt(const std::string& verb) const {
    return fmt::format(
        "K = {}. {} the vertices of a minimal tight set that may be dropped; one vertex can be a set. Any "
        "legal move is right.",
        state_.level(),
        state_.input().ghosts
            ? fmt::format("If a bundle is due a ghost, {0} its two ends. If not, {0}", lowered(verb))
            : verb);
}

std::string Question::hint(int level) const {
    if (level == 0) {
        return ghostIsDue()
                   ? fmt::format("Ghosts come first, and one is due. Look for two vertices whose edges add "
                                 "up to something in {}.",
                                 ghostWindow(state_))
                   : fmt::format("No ghost is due. Look for a set whose cut adds up to exactly K = {}, with "
                                 "at most 3 fractional edges, and with no smaller tight set inside.",
                                 state_.level());
    }
    const VertexSet leaders = state_.leadersOf(answer());
    if (level == 1) {
        if (leaders.size() == 1) {
            return "A single vertex will do: one whose constraint has not been dropped yet.";
        }
        return fmt::format("One answer has {} vertices, and {} is among them.", leaders.size(),
                           nameOfSet(state_, state_.members(leaders.front())));
    }
    return fmt::format(
        "Select {}.",
        listed(mapped(leaders, [&](VertexId leader) { return nameOfSet(state_, state_.members(leader), 4); }),
               12));
}

} // namespace ghostwalk
