// Tasks about the moves of the loop.

#include "engine/base/containers.h"
#include "engine/proofs/drop.h"
#include "engine/rounding/legal_moves.h"
#include "render/teaching/runs/common/phrases.h"
#include "render/teaching/runs/rounding/probe_words.h"
#include "render/teaching/tasks/goals.h"

namespace ghostwalk::goal {

namespace {

VertexSet namedBy(const RoundingState& state, const Move& move) {
    const auto* const ghost = std::get_if<step::Ghost>(&move);
    return ghost != nullptr ? state.expand({state.ends(ghost->edge).first, state.ends(ghost->edge).second})
                            : setOf(move);
}

Verdict judgeMove(const RoundingState& state, const std::vector<Move>& legal, const VertexSet& selected) {
    const VertexSet side = sideWithout(state.input().root, selected, state.vertexCount());
    for (const Move& move : legal) {
        const VertexSet named = namedBy(state, move);
        if (named == (setOf(move).empty() ? state.expand(state.leadersOf(selected)) : side)) {
            const VertexSet ends = state.leadersOf(named);
            return {.kind = Verdict::Kind::Right,
                    .heading = "Right. " + moveTitle(state, move),
                    .text = setOf(move).empty() ? explainPair(state, ends[0], ends[1])
                                                : explainCut(state, probeCut(state, side)),
                    .move = move};
        }
    }
    if (setOf(legal.front()).empty() && selected == VertexSet{state.input().root}) {
        return {
            Verdict::Kind::Wrong, "Not the root alone",
            "A ⟦bundle⟧ has two ends, and the ⟦root⟧ may be one of them. But it is never a set to ⟦drop⟧.",
            selected};
    }
    if (selected == VertexSet{state.input().root}) {
        return {Verdict::Kind::Wrong, "Not the root",
                "The ⟦root⟧ itself is never ⟦dropped⟧. Look at the other vertices.", selected};
    }
    const std::string renamed = side == selected || side.empty()
                                    ? ""
                                    : fmt::format("No set holds the ⟦root⟧, so this is the ⟦cut⟧ around {}. ",
                                                  nameOfSet(state, side, 4));
    return {Verdict::Kind::Wrong, "Not " + setName(selected, state.input().names, 6),
            Prose(renamed) + narrateProbe(state, selected).text, selected};
}

std::vector<Prose> hintsFor(const RoundingState& state, const Move& move) {
    const VertexSet leaders = state.leadersOf(namedBy(state, move));
    const Prose forSet = say("{}Look for a set whose ⟦cut⟧ adds up to exactly K = {}, with at most 3 "
                             "⟦fractional⟧ edges. It must be ⟦minimal⟧, with no smaller ⟦tight⟧ set inside.",
                             state.input().ghosts ? "No ⟦ghost⟧ is due. " : "", state.level());
    return {setOf(move).empty() ? say("⟦Ghosts⟧ come first, and one is due. Look for two vertices whose "
                                      "edges add up to something in {}.",
                                      ghostWindow(state))
                                : forSet,
            leaders.size() == 1 ? "A single vertex will do: one whose constraint has not been ⟦dropped⟧ yet."
                                : say("One answer has {} vertices, and {} is among them.", sizeOf(leaders),
                                      nameOfSet(state, state.members(leaders.front())))};
}

/// The run that goes on from a move of the student's.
Brief following(const Brief& brief, const Iteration& now, const Move& move) {
    Decisions decisions = Decisions::of(*brief.run, now.stepCount);
    decisions.script.moves.push_back(move);
    const Run& run = *brief.run;
    return {std::make_shared<const Run>(
        solve(run.instance, run.settings.toOptions(*run.instance), {}, decisions))};
}

/// For beside the picture of what came of it.
Prose whatWasDone(const RoundingState& before, const Move& move) {
    if (const auto* const ghost = std::get_if<step::Ghost>(&move)) {
        return say("The ⟦bundle⟧ {} carried {}, within {}. So it got a ⟦ghost⟧.",
                   nameOfBundle(before, ghost->edge), workedSum(before, before.bundleOf(ghost->edge)),
                   ghostWindow(before));
    }
    const CutProbe probe = probeCut(before, setOf(move));
    return say("The ⟦cut⟧ around {} carried K = {}, with {}. {}", nameOfSet(before, probe.set),
               before.level(), counted(sizeOf(probe.fractional), "fractional edge"),
               std::holds_alternative<step::Contract>(move)
                   ? "No smaller set inside was ⟦tight⟧, so it was ⟦dropped⟧ and ⟦contracted⟧."
                   : "So it was ⟦dropped⟧.");
}

/// The state is shown with the move made, and before the LP is solved again.
Task oneMove(const Brief& brief, const Iteration& now, const Prose& prompt) {
    Task task = moveIn(brief, now.state);
    task.prompt = prompt.plain.empty() ? task.prompt : say("K = {}. {}", now.state.level(), prompt);
    task.judge = [run = brief.run, now, judge = task.judge](const Answer& answer) {
        Verdict verdict = judge(answer);
        if (verdict.move) {
            verdict.heading = "Right.";
            verdict.text = whatWasDone(now.state, *verdict.move);
            verdict.outcome = [run, now, move = *verdict.move] {
                const Brief branch = following({run}, now, move);
                RoundingState state = now.state;
                state.apply(toStep(move));
                return branch.illustrate(StateScene(*branch.run, state, {}).finish());
            };
        }
        return verdict;
    };
    return task;
}

template <class Kind>
Iteration onlyLegal(const Brief& brief, const std::string& kind) {
    return brief.iteration(
        [&](const Iteration& now) {
            LegalMoves legal(now.state);
            return now.move && std::ranges::all_of(legal.list(brief.monitor), [](const Move& move) {
                       return std::holds_alternative<Kind>(move);
                   });
        },
        fmt::format("state in which only {} is legal", kind));
}

std::string keyOfState(const RoundingState& state) {
    return fmt::format("{} {} {} {}", state.y(),
                       mapped(indices(state.edgeCount()), [&](EdgeId edge) { return state.ghost(edge); }),
                       state.contractions(),
                       filtered(state.leaders(), [&](VertexId leader) { return state.isDropped(leader); }));
}

Prose whatTheSolveDid(const RoundingState& before, const RoundingState& after) {
    if (after.y() == before.y()) {
        return " The ⟦LP⟧ was solved again, and y stayed.";
    }
    return say(" The ⟦LP⟧ was solved again, and y moved. It cost {}, and now costs {}.",
               withDecimal(before.cost()), withDecimal(after.cost()));
}

Task runFrom(const Brief& brief, const Iteration& now) {
    Task task = moveIn(brief, now.state);
    task.guessable = false;
    task.state = keyOfState(now.state);
    task.run = brief.run;
    task.judge = [run = brief.run, now, judge = task.judge](const Answer& answer) {
        Verdict verdict = judge(answer);
        if (!verdict.move) {
            return verdict;
        }
        const Brief branch = following({run}, now, *verdict.move);
        const std::optional<Iteration> next = findIteration(
            branch.rounding(), [](const Iteration& one) { return one.move.has_value(); }, now.number + 1);
        const Snapshot last = Snapshot::resultOf(*branch.run);
        verdict.heading = "Right.";
        verdict.text = whatWasDone(now.state, *verdict.move) +
                       whatTheSolveDid(now.state, next ? next->state : last.state());
        if (next) {
            verdict.text += " The picture shows where that leaves us. Make the next move.";
            verdict.next = [branch, then = *next] { return runFrom(branch, then); };
            return verdict;
        }
        verdict.text += branch.run->solution
                            ? " No edge is ⟦fractional⟧ now, so the run is over. The picture shows the "
                              "result z, with all ⟦contractions|contract⟧ undone and without ⟦ghosts⟧."
                            : " No move is left, so this run is stuck.";
        verdict.outcome = [branch, last] {
            return branch.illustrate(
                StateScene(*branch.run, last.state(),
                           {.original = true, .result = branch.run->solution.has_value(), .outlined = true})
                    .finish());
        };
        return verdict;
    };
    return task;
}

} // namespace

Task moveIn(const Brief& brief, const RoundingState& state) {
    const std::vector<Move> legal = LegalMoves(state).list(brief.monitor);
    Task task = selecting(
        say("K = {}. {} the vertices of a ⟦minimal⟧ ⟦tight⟧ set that may be ⟦dropped⟧; one vertex can be a "
            "set. Any legal move is right.",
            state.level(),
            state.input().ghosts ? "If a ⟦bundle⟧ is due a ⟦ghost⟧, select its two ends. If not, select"
                                 : "Select"),
        brief.illustrate(StateScene(*brief.run, state, {}).finish()), namedBy(state, legal.at(0)),
        [state, legal](const VertexSet& selected) { return judgeMove(state, legal, selected); });
    task.hints = hintsFor(state, legal.front());
    task.run = brief.run;
    return task;
}

Task anyMove(const Brief& brief) {
    return oneMove(brief, brief.iteration([](const Iteration& now) { return now.move.has_value(); }, "move"),
                   {});
}

Task dropMove(const Brief& brief) {
    return oneMove(brief, onlyLegal<step::Drop>(brief, "a drop"),
                   "Select a vertex, other than the ⟦root⟧, whose ⟦cut⟧ may be ⟦dropped⟧.");
}

Task contractionMove(const Brief& brief) {
    return oneMove(brief, onlyLegal<step::Contract>(brief, "a contraction"),
                   "No single vertex can be ⟦dropped⟧ here. Select a ⟦minimal⟧ ⟦tight⟧ set with at most 3 "
                   "⟦fractional⟧ edges on its ⟦cut⟧.");
}

Task ghostMove(const Brief& brief) {
    const Iteration now = onlyLegal<step::Ghost>(brief, "a ghost");
    Task task = oneMove(brief, now, "Select the two ends of a ⟦bundle⟧ that is due a ⟦ghost⟧.");
    // Nothing is asked about cuts here, so nothing is said of them.
    task.judge = [state = now.state, judge = task.judge](const Answer& answer) {
        const VertexSet ends = state.leadersOf(answer.vertices);
        if (ends.size() != 2) {
            return Verdict{Verdict::Kind::Incomplete, "Select two vertices, the ends of a bundle."};
        }
        const Verdict verdict = judge(answer);
        return verdict.isRight() ? verdict : wrong(explainPair(state, ends[0], ends[1]));
    };
    return task;
}

Task wholeRun(const Brief& brief) {
    return runFrom({brief.run},
                   brief.iteration([](const Iteration& now) { return now.move.has_value(); }, "move"));
}

Task lowestCut(const Brief& brief) {
    const Iteration now = brief.iteration(
        [](const Iteration& one) {
            return one.move && !setOf(*one.move).empty() &&
                   !proveDrop(one.state, setOf(*one.move)).fractional.empty();
        },
        "drop of a cut with a fractional edge");
    const Snapshot snapshot(*brief.run, now.state);
    const DropProof proof = proveDrop(now.state, setOf(now.move.value()));
    StateScene picture = snapshot.pictureOf(proof.set);
    picture.showCut(proof.set, Tone::Drop);
    return asking(
        {.prompt = say("The ⟦cut⟧ around {} is ⟦tight⟧ at K = {}, and we ⟦drop⟧ it. How low could it fall, "
                       "if only the ⟦floors⟧ held it?",
                       snapshot.set(proof.set, Tone::Drop), snapshot.level()),
         .answer = proof.lowest(),
         .working =
             say("Its ⟦fractional⟧ edges can lose {} together, and the others nothing. That leaves {}.",
                 proof.parts, proof.lowest()),
         .method = "Take each ⟦fractional⟧ edge down to its ⟦floor⟧, and add up the ⟦cut⟧ again.",
         .slips = {{snapshot.level() - 2, "A ⟦drop⟧ never loses more than 2, but this one cannot lose even "
                                          "that. Look at its own fractions."},
                   {snapshot.level() - now.state.value(proof.fractional),
                    "An edge cannot fall to 0, but only to its ⟦floor⟧."}},
         .hints = {"No edge can fall below its ⟦floor⟧."},
         .picture = brief.illustrate(picture.finish())});
}

Task lossOfDrop(const Brief& brief) {
    const std::int64_t count = brief.setting("fractions", 4, 2, 100);
    return asking(
        {.prompt = say("Suppose that a ⟦tight⟧ ⟦cut⟧ with {} ⟦fractional⟧ edges were ⟦dropped⟧. How much "
                       "could it lose, at most?",
                       count),
         .answer = count - 1,
         .working = say("The parts above the ⟦floors⟧ add up to a whole number below {}. With {} on each "
                        "edge, that is {}.",
                        count, Rational(count - 1, count), count - 1),
         .method = "It loses the parts above the ⟦floors⟧. Each is below 1, and together they are a whole "
                   "number, since K is.",
         .slips = {{count, say("Each part is below 1, so {} of them come to less than {}.", count, count)},
                   {Rational(count, 2), "That is so for halves, but a part can be much nearer to 1."}},
         .hints = {"The parts above the ⟦floors⟧ are each below 1, and their sum is a whole number."}});
}

Task bundleValue(const Brief& brief) {
    const auto edgesTo = [](const Iteration& now, VertexId leader) {
        return contains(setOf(now.move.value()), leader)
                   ? std::vector<EdgeId>()
                   : edgesBetween(now.state, setOf(now.move.value()), now.state.members(leader));
    };
    const auto closest = [&](const Iteration& now) {
        return std::ranges::max(now.state.leaders(), {},
                                [&](VertexId leader) { return edgesTo(now, leader).size(); });
    };
    const Iteration now = brief.iteration(
        [&](const Iteration& one) {
            return one.move && std::holds_alternative<step::Contract>(*one.move) &&
                   edgesTo(one, closest(one)).size() > 1;
        },
        "contraction that makes edges parallel");
    const Snapshot snapshot(*brief.run, now.state);
    const VertexSet& set = setOf(now.move.value());
    const VertexSet& other = now.state.members(closest(now));
    const std::vector<EdgeId> bundle = edgesTo(now, closest(now));
    StateScene picture(*brief.run, now.state, {});
    picture.scene.focusOn(picture.scene.nodesOf(set), Tone::Drop);
    NumberQuestion question{
        .prompt = say("We ⟦contract⟧ {}. How much will the ⟦bundle⟧ between it and {} carry?",
                      snapshot.set(set, Tone::Drop), snapshot.nameOf(other)),
        .answer = now.state.load(bundle),
        .working = say("{}. The edges stay apart, but from now on every ⟦cut⟧ holds all of them or none.",
                       workedSum(now.state, bundle)),
        .method = say("Add up all the edges from the shaded set to {}.", snapshot.nameOf(other)),
        .slips = mapped(bundle,
                        [&](EdgeId edge) {
                            return NumberQuestion::Slip{
                                now.state.y()[edge], "That is just one of the edges that become parallel."};
                        }),
        .hints = {say("It will have {}.",
                      snapshot.edges(counted(sizeOf(bundle), "edge"), bundle, Tone::Probe))},
        .picture = brief.illustrate(picture.finish())};
    RoundingState merged = now.state;
    merged.apply(toStep(now.move.value()));
    question.outcome = brief.illustrate(StateScene(*brief.run, merged, {}).finish());
    question.slips.push_back(
        {snapshot.level(), "That is the whole ⟦cut⟧. The ⟦bundle⟧ has only the edges to one neighbour."});
    return asking(std::move(question));
}

} // namespace ghostwalk::goal
