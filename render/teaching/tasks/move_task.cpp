#include "render/teaching/tasks/move_task.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/rounding/legal_moves.h"
#include "render/teaching/runs/common/phrases.h"
#include "render/teaching/runs/common/state_scene.h"
#include "render/teaching/runs/rounding/probe_words.h"
#include "render/teaching/runs/rounding/rounding_steps.h"

namespace ghostwalk {

MoveTask::MoveTask(const Story& story, int step)
    : story_(story.shared_from_this()), step_(step),
      state_(story.run().rounding.value(), stepsBeforeMove(story.steps()[step]).value()),
      legal_(LegalMoves(state_).list()) {}

Verdict MoveTask::judge(const Answer& answer) const {
    const VertexSet& selected = answer.vertices;
    if (selected.empty()) {
        return {Verdict::Kind::Incomplete, "Nothing is selected yet"};
    }
    const Prose found = narrateProbe(state_, selected).text;
    if (const std::optional<Move> move = moveFor(selected)) {
        return {Verdict::Kind::Right, "Right. " + moveTitle(state_, *move), found};
    }
    const VertexSet side = sideWithout(state_.input().root, selected, state_.vertexCount());
    const std::string renamed = side == selected || side.empty()
                                    ? ""
                                    : fmt::format("No set holds the root, so this is the cut around {}. ",
                                                  nameOfSet(state_, side, 4));
    return {Verdict::Kind::Wrong, "Not " + setName(selected, state_.input().names, 6),
            Prose(renamed) + found};
}

std::optional<Move> MoveTask::moveFor(const VertexSet& selected) const {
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

std::string MoveTask::prompt(Medium medium) const {
    if (medium == Medium::Paper) {
        return fmt::format(
            "The ghost algorithm has just solved its LP, at K = {}. The labels show y, and any "
            "ghost values. Name a legal next move, and say why it is legal.",
            state_.level());
    }
    const std::string verb = medium == Medium::Page ? "Tap" : "Click";
    return fmt::format(
        "K = {}. {} the vertices of a minimal tight set that may be dropped; one vertex can be a set. Any "
        "legal move is right.",
        state_.level(),
        state_.input().ghosts
            ? fmt::format("If a bundle is due a ghost, {0} its two ends. If not, {0}", lowered(verb))
            : verb);
}

std::vector<std::string> MoveTask::hints() const {
    const auto* const ghost = std::get_if<step::Ghost>(&legal_.at(0));
    const VertexSet leaders = ghost != nullptr
                                  ? VertexSet{state_.ends(ghost->edge).first, state_.ends(ghost->edge).second}
                                  : state_.leadersOf(setOf(legal_[0]));
    return {ghost != nullptr
                ? fmt::format("Ghosts come first, and one is due. Look for two vertices whose edges add "
                              "up to something in {}.",
                              ghostWindow(state_))
                : fmt::format("No ghost is due. Look for a set whose cut adds up to exactly K = {}, with "
                              "at most 3 fractional edges, and with no smaller tight set inside.",
                              state_.level()),
            leaders.size() == 1
                ? "A single vertex will do: one whose constraint has not been dropped yet."
                : fmt::format("One answer has {} vertices, and {} is among them.", leaders.size(),
                              nameOfSet(state_, state_.members(leaders.front()))),
            fmt::format("Select {}.", listed(mapped(leaders,
                                                    [&](VertexId leader) {
                                                        return nameOfSet(state_, state_.members(leader), 4);
                                                    }),
                                             12))};
}

std::string MoveTask::whyLegal(const Move& move) const {
    if (const auto* const ghost = std::get_if<step::Ghost>(&move)) {
        return explainPair(state_, state_.ends(ghost->edge).first, state_.ends(ghost->edge).second);
    }
    return explainCut(state_, probeCut(state_, setOf(move)));
}

std::optional<Exercise> MoveTask::onPaper() const {
    std::vector<std::string> titles =
        mapped(legal_, [&](const Move& move) { return moveTitle(state_, move); });
    sortUnique(titles);
    const Move taken = moveAt(story_->run(), story_->steps()[step_]);
    std::erase(titles, moveTitle(state_, taken));
    const std::string others =
        titles.empty() ? "No other move is legal." : fmt::format("Also right: {}.", join(titles, "; "));
    return Exercise{
        "Name the next move",
        {StateScene(story_->run(), state_, {}).finish(),
         {prompt(Medium::Paper),
          "A bundle whose load lies in [K/2 − 2, K/2) gets a ghost, and that comes first. Otherwise, drop a "
          "minimal tight set with at most 3 fractional edges on its cut. No set holds the root, and a "
          "dropped "
          "vertex is not in the LP."}},
        {story_->scene(step_), {moveTitle(state_, taken) + ". " + whyLegal(taken), others}}};
}

} // namespace ghostwalk
