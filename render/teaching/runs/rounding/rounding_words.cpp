#include "render/teaching/runs/rounding/rounding_words.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/proofs/drop.h"
#include "engine/run/verdicts.h"
#include "render/teaching/runs/common/phrases.h"
#include "render/teaching/runs/rounding/rounding_steps.h"

namespace ghostwalk {

namespace {

std::string fractionalCount(const RoundingState& state) {
    return counted(sizeOf(state.fractionalEdges()), "edge is", "edges are");
}

Narration narrateFirstLp(const Run& run) {
    const RoundingState state(run.rounding.value().input);
    const std::int64_t level = run.settings.lpLevel();
    const int unused = sizeOf(run.roundedGraph().edges) - state.edgeCount();
    std::string outcome = state.fractionalEdges().empty() ? "every value is already whole"
                                                          : fractionalCount(state) + " fractional";
    if (unused > 0) {
        outcome += fmt::format("; {} at 0 and {} no further part", counted(unused, "edge is", "edges are"),
                               unused == 1 ? "plays" : "play");
    }
    if (run.yWasGiven()) {
        return {"The values to round", fmt::format("The file gives each edge a value y, with at least {} "
                                                   "across every ⟦cut⟧. It costs {}, and {}.",
                                                   level, withDecimal(run.lpValue), outcome)};
    }
    const std::string demand =
        run.settings.problem == Problem::Round
            ? fmt::format("ask for k = {} across every cut", level)
            : fmt::format("ask for k + 10 = {} across every cut, since rounding may lose up to 10", level);
    return {"The linear program", fmt::format("First we allow fractions of edges, and {}. The labels show "
                                              "the cheapest such solution, y. It costs {}, and {}.",
                                              demand, withDecimal(run.lpValue), outcome)};
}

std::string describeChanges(const RoundingState& before, const step::Solve& solve) {
    constexpr int mostNamed = 3;
    if (sizeOf(solve.changes) > mostNamed) {
        return counted(sizeOf(solve.changes), "edge") + " move";
    }
    return listed(mapped(solve.changes, [&](const EdgeValue& change) {
        return fmt::format("{} {} to {}", nameOfEdge(before, change.edge),
                           change.value > before.y()[change.edge] ? "rises" : "falls", change.value);
    }));
}

std::string describeCost(const RoundingState& before, const RoundingState& after) {
    if (after.cost() == before.cost()) {
        return "The cost stays at " + withDecimal(after.cost());
    }
    return fmt::format("The cost falls from {} to {}", withDecimal(before.cost()), withDecimal(after.cost()));
}

Narration narrateFirstSolve(const Run& run, const RoundingState& before, const RoundingState& after,
                            const step::Solve& solve) {
    const std::string level = before.level() == run.settings.lpLevel()
                                  ? fmt::format("K = {}", before.level())
                                  : fmt::format("K = {} (the proof needs an even level, and {} is odd)",
                                                before.level(), run.settings.lpLevel());
    const std::string outcome = solve.changes.empty()
                                    ? "Our y is already a cheapest ⟦extreme point⟧ of it, so nothing moves."
                                    : fmt::format("When we solve it, {}. {}.", describeChanges(before, solve),
                                                  describeCost(before, after));
    return {"The ghost LP",
            fmt::format("From now on each edge must stay between ⌊y⌋ and ⌈y⌉, and every ⟦cut⟧ needs {}. That "
                        "is the ⟦ghost LP⟧, so far without ⟦ghosts⟧. {}",
                        level, outcome),
            solve.changes.empty() ? Tone::Neutral : Tone::Fractional};
}

Narration narrateSolve(const RoundingState& before, const RoundingState& after, const step::Solve& solve,
                       bool afterGhost) {
    const char* const cause = afterGhost ? "With the ghost counted in its cuts" : "Without that constraint";
    if (solve.changes.empty()) {
        return {"Solve again: y stays",
                fmt::format("{}, the ⟦LP⟧ finds nothing cheaper: y is still a cheapest ⟦extreme point⟧, at "
                            "cost {}. Since {} still ⟦fractional⟧, the loop goes on.",
                            cause, withDecimal(after.cost()), fractionalCount(after))};
    }
    const std::string rest = after.fractionalEdges().empty() ? "no fractional edge is left"
                                                             : fractionalCount(after) + " still fractional";
    return {"Solve again: y moves",
            fmt::format("{}, the ⟦LP⟧ has a new optimum: {}. {}, and {}.", cause,
                        describeChanges(before, solve), describeCost(before, after), rest),
            Tone::Fractional};
}

std::string namesOrCount(const RoundingState& state, const std::vector<EdgeId>& edges) {
    // A name would also fit a parallel edge that is not meant.
    const auto hasNamesake = [&](EdgeId edge) {
        const RoundingEdge& own = state.input().edges[edge];
        return std::ranges::count_if(state.input().edges, [&](const RoundingEdge& other) {
                   return std::minmax(own.u, own.v) == std::minmax(other.u, other.v);
               }) > 1;
    };
    if (edges.size() > 3 || std::ranges::any_of(edges, hasNamesake)) {
        return counted(sizeOf(edges), "edge");
    }
    return (edges.size() == 1 ? "The edge " : "The edges ") +
           listed(mapped(edges, [&](EdgeId edge) { return nameOfEdge(state, edge); }));
}

Narration narrateDelete(const RoundingState& state, const step::Delete& deletion) {
    const bool one = deletion.edges.size() == 1;
    return {"Delete what is empty",
            fmt::format("{} {} fallen to 0 and {} no ⟦ghost⟧. {} never be bought, so {} the graph.",
                        namesOrCount(state, deletion.edges), one ? "has" : "have", one ? "carries" : "carry",
                        one ? "It will" : "They will", one ? "it leaves" : "they leave")};
}

Narration narrateFreeze(const RoundingState& state, const step::Freeze& freeze, bool first) {
    const bool one = freeze.edges.size() == 1;
    std::string text = fmt::format(
        "{} {}, so {} ⟦frozen⟧: no later solve may change {}.", namesOrCount(state, freeze.edges),
        one ? "has a whole value" : "have whole values", one ? "it is" : "they are", one ? "it" : "them");
    if (!state.fractionalEdges().empty()) {
        text += first ? " The paper’s listing freezes only inside the loop, but its proofs assume this first "
                        "⟦freeze⟧ too."
                      : fmt::format(" {} still ⟦fractional⟧.", fractionalCount(state));
    } else {
        text += first ? " No edge is ⟦fractional⟧ now, so there is nothing to round and the loop never runs. "
                        "That is common on small graphs."
                      : " No ⟦fractional⟧ edge is left, so the loop ends.";
    }
    return {"Freeze what is whole", text, Tone::Freeze};
}

Narration narrateGhost(const RoundingState& state, EdgeId edge) {
    const std::vector<EdgeId> bundle = state.bundleOf(edge);
    const std::string carries = bundle.size() == 1
                                    ? fmt::format("The edge {} carries", nameOfBundle(state, edge))
                                    : fmt::format("The {} parallel edges {} together carry", bundle.size(),
                                                  nameOfBundle(state, edge));
    return {"Ghost value augmentation",
            fmt::format(
                "{} {}, which lies in {}. We add a ⟦ghost value⟧ of 2, lifting the ⟦bundle⟧ to {}. The "
                "⟦ghost⟧ counts in every ⟦cut⟧ between these two vertices, but it is free and never bought.",
                carries, workedSum(state, bundle), ghostWindow(state), state.load(bundle) + ghostValue),
            Tone::Ghost};
}

std::string fewFractional(const RoundingState& state, const std::vector<EdgeId>& cut) {
    const int count = sizeOf(state.fractionalAmong(cut));
    return count == 0 ? "none of its edges is fractional"
                      : fmt::format("only {} of its edges {} fractional (3 are allowed)", count,
                                    count == 1 ? "is" : "are");
}

Narration narrateDrop(const RoundingState& state, const VertexSet& set) {
    const std::vector<EdgeId> cut = state.cutEdges(set);
    return {
        "Drop a constraint",
        fmt::format("The ⟦cut⟧ around {} is ⟦tight⟧: it carries {}, exactly K, and {}. So y + g on it can "
                    "never fall below {}, and the ⟦LP⟧ may stop watching it: we ⟦drop⟧ its constraint.",
                    nameOfSet(state, set), workedSum(state, cut), fewFractional(state, cut),
                    proveDrop(state, set).lowest()),
        Tone::Drop};
}

Narration narrateTightSet(const RoundingState& state, const VertexSet& set) {
    const std::vector<EdgeId> cut = state.cutEdges(set);
    return {
        "A minimal tight set",
        fmt::format(
            "The ⟦cut⟧ around {} is ⟦tight⟧: it carries {}, exactly K, and {}. The set is ⟦minimal⟧, since "
            "no smaller set inside it is both ⟦tight⟧ and still in the ⟦LP⟧. So it may be ⟦contracted⟧.",
            nameOfSet(state, set), workedSum(state, cut), fewFractional(state, cut)),
        Tone::Drop};
}

Narration narrateContraction(const RoundingState& before, const RoundingState& after, const VertexSet& set) {
    const auto inner = filtered(before.innerEdges(set), [&](EdgeId edge) {
        return before.ends(edge).first != before.ends(edge).second;
    });
    std::string text =
        fmt::format("{} becomes one vertex, and its constraint is ⟦dropped⟧.", nameOfSet(before, set));
    if (!inner.empty()) {
        text += inner.size() == 1
                    ? " The edge inside is ⟦frozen⟧, and keeps its value for the result."
                    : fmt::format(" The {} edges inside are ⟦frozen⟧, and keep their values for the result.",
                                  inner.size());
    }
    std::vector<std::pair<VertexId, VertexId>> pairs =
        mapped(before.cutEdges(set), [&](EdgeId edge) { return before.ends(edge); });
    sortUnique(pairs);
    VertexSet neighbours;
    VertexSet joined;
    for (const auto& [u, v] : pairs) {
        const VertexId outside = contains(set, u) ? v : u;
        (includes(neighbours, outside) ? joined : neighbours).push_back(outside);
    }
    sortUnique(joined);
    if (!joined.empty()) {
        text += fmt::format(
            " Its edges to {} are now parallel, and count as one ⟦bundle⟧{}.",
            listed(
                mapped(joined, [&](VertexId leader) { return nameOfSet(after, after.members(leader), 4); }),
                4),
            joined.size() > 1 ? " each" : "");
    }
    return {"Contract the set", text, Tone::Drop};
}

Narration narrateBarrier(const RoundingState& state, const step::Barrier& barrier) {
    const VertexSet shared = intersectionOf(barrier.first, barrier.second);
    const VertexSet own = differenceOf(barrier.first, barrier.second);
    const std::vector<EdgeId> bundle = state.bundle(shared.front(), own.front());
    const std::string cure =
        bundle.empty()
            ? "No edge joins the two, so even a ⟦ghost⟧ could not lift them."
            : fmt::format("A ⟦ghost⟧ on {} – {}, which carries {}, would lift both.",
                          nameOfSet(state, own, 4), nameOfSet(state, shared, 4), state.load(bundle));
    return {"A barrier: two tight sets that cannot be uncrossed",
            fmt::format("S = {} and T = {} are ⟦tight⟧ and cross. The proof would swap them for S∩T and S∪T, "
                        "or for S∖T and T∖S, but S∩T and S∖T have fallen to {} and {}, below K = {}. {} It "
                        "is this step of the proof that fails; the run itself may still end.",
                        nameOfSet(state, barrier.first, 5), nameOfSet(state, barrier.second, 5),
                        state.load(state.cutEdges(shared)), state.load(state.cutEdges(own)), state.level(),
                        cure),
            Tone::Alert};
}

Narration narrateUndo(const RoundingState& state) {
    const int ghosts =
        sizeOf(filtered(indices(state.edgeCount()), [&](EdgeId edge) { return state.ghost(edge) > 0; }));
    std::string text = "Every edge has a whole value, and these values are the solution z.";
    if (const int sets = sizeOf(state.contractions()); sets > 0) {
        text +=
            fmt::format(" The {} up again, with the values ⟦frozen⟧ inside.",
                        sets == 1 ? "contracted set opens" : fmt::format("{} contracted sets open", sets));
    }
    if (ghosts > 0) {
        text += ghosts == 1 ? " The ⟦ghost⟧ vanishes: it was never bought."
                            : fmt::format(" The {} ⟦ghosts⟧ vanish: they were never bought.", ghosts);
    }
    return {state.contractions().empty() ? "Read off the solution" : "Undo the contractions",
            text + fmt::format(" z costs {}.", withDecimal(state.cost()))};
}

Narration narrateCheck(const Run& run) {
    const std::vector<Check> promises = checkPromises(run);
    const Check& cost = promises.at(0);
    const Check& connectivity = promises.at(2);
    const std::string bound = run.lpValueAtK ? fmt::format("(1 + 10/k) · LP(k) = {}", withDecimal(cost.bound))
                                             : fmt::format("{}, the cost of y", withDecimal(cost.bound));
    const std::string needed = run.settings.problem == Problem::Round
                                   ? ""
                                   : fmt::format(", and k = {} was asked for", run.settings.k);
    const bool kept = std::ranges::all_of(promises, &Check::holds);
    const std::string promise = connectivity.bound.sign() > 0
                                    ? fmt::format("the promise is K − 9 = {}{}", connectivity.bound, needed)
                                    : "at so low a level, the promise of K − 9 says nothing";
    const char* const edge = run.closure ? "closure edge" : "edge";
    const char* const worth =
        run.settings.problem == Problem::Round || !run.settings.ghosts
            ? ""
            : " No earlier method promised this. ⟦Ghosts⟧ serve the proof, not the cost.";
    return {
        kept ? "All three promises hold" : "A promise fails",
        fmt::format("z costs {}, {} {}. {}. The weakest ⟦cut⟧{} parts {} from the rest, and has {}; {}.{}",
                    withDecimal(cost.measured.value()), cost.holds() ? "no more than" : "more than", bound,
                    promises.at(1).holds() ? fmt::format("Every {} was rounded to ⌊y⌋ or ⌈y⌉", edge)
                                           : fmt::format("Some {} strayed from ⌊y⌋ and ⌈y⌉", edge),
                    run.closure ? " between terminals" : "",
                    setName(run.solution.value().weakestCut.side, run.instance->names(), 5),
                    counted(connectivity.measured.value().toInteger(), "edge"), promise, worth),
        kept ? Tone::Neutral : Tone::Alert};
}

Narration narrateStuck(const Run& run, const RoundingState& state) {
    return {"No move is left",
            fmt::format("{} still ⟦fractional⟧, yet no ⟦minimal⟧ ⟦tight⟧ set may be ⟦dropped⟧. The proof "
                        "that one always can needs {}.",
                        fractionalCount(state),
                        run.settings.ghosts
                            ? "K > 4, since at 4 or below a pair without an edge would need a ghost"
                            : "ghosts, and they are switched off"),
            Tone::Alert};
}

Narration narrateEngineStep(const Run& run, const StepInfo& info) {
    const Rounding& rounding = run.rounding.value();
    const int at = info.progress - 1;
    const RoundingState before(rounding, at);
    RoundingState after = before;
    after.apply(rounding.steps[at]);
    return std::visit(
        Overloaded{
            [&](const step::Solve& solve) {
                return at == 0 ? narrateFirstSolve(run, before, after, solve)
                               : narrateSolve(before, after, solve,
                                              std::holds_alternative<step::Ghost>(rounding.steps[at - 1]));
            },
            [&](const step::Delete& deletion) { return narrateDelete(after, deletion); },
            [&](const step::Freeze& freeze) { return narrateFreeze(after, freeze, info.iteration == 0); },
            [&](const step::Contract& contraction) {
                return narrateContraction(before, after, contraction.set);
            },
            [&](const step::Barrier& barrier) { return narrateBarrier(before, barrier); },
            [&](const auto& move) { return narrateMove(before, move); }},
        rounding.steps[at]);
}

Narration wordsFor(const Run& run, const StepInfo& step) {
    const Rounding& rounding = run.rounding.value();
    switch (step.kind.as<RoundingStep>()) {
    case RoundingStep::FirstLp: return narrateFirstLp(run);
    case RoundingStep::TightSet:
        return narrateMove(RoundingState(rounding, step.progress), moveAt(run, step));
    case RoundingStep::Undo: return narrateUndo(RoundingState(rounding, step.progress));
    case RoundingStep::Check: return narrateCheck(run);
    case RoundingStep::Stuck: return narrateStuck(run, RoundingState(rounding, step.progress));
    default: return narrateEngineStep(run, step);
    }
}

} // namespace

Narration narrateRounding(const Run& run, const StepInfo& step) {
    Narration narration = wordsFor(run, step);
    narration.offers = detoursFrom(run, step, {});
    if (opensMove(step)) {
        narration.offers.push_back({"Choose another move", offer::ChooseMove{}});
    }
    if (!run.settings.ghosts && (step.kind == RoundingStep::Barrier || step.kind == RoundingStep::Stuck)) {
        narration.offers.push_back({"Switch ghosts back on", withGhosts(run, step, true)});
    }
    return narration;
}

Narration narrateMove(const RoundingState& state, const Move& move) {
    return std::visit(Overloaded{[&](const step::Ghost& ghost) { return narrateGhost(state, ghost.edge); },
                                 [&](const step::Drop& drop) { return narrateDrop(state, drop.set); },
                                 [&](const step::Contract& contraction) {
                                     return narrateTightSet(state, contraction.set);
                                 }},
                      move);
}

} // namespace ghostwalk
