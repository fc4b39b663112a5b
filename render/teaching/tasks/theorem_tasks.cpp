// Tasks about the guarantee and the theorems that follow from it.

#include "engine/analysis/tight_sets.h"
#include "engine/base/containers.h"
#include "engine/formats/dot_writer.h"
#include "engine/proofs/bound.h"
#include "engine/proofs/ends.h"
#include "engine/proofs/ratio.h"
#include "render/teaching/runs/common/instance_telling.h"
#include "render/teaching/runs/common/phrases.h"
#include "render/teaching/runs/common/value_scene.h"
#include "render/teaching/runs/rounding/probe_words.h"
#include "render/teaching/tasks/goals.h"
#include "render/teaching/topics/common/diagrams.h"

namespace ghostwalk::goal {

namespace {

Snapshot finishedRun(const Brief& brief) {
    if (brief.rounding().steps.empty() || !brief.run->solution) {
        throw InputError("this task needs a run that ends with a result");
    }
    return Snapshot::resultOf(*brief.run);
}

Scene resultWith(const Brief& brief, const Snapshot& result, const VertexSet& set) {
    StateScene picture(*brief.run, result.state(), {.original = true, .result = true, .outlined = true});
    picture.scene.focusOn(set, Tone::Probe);
    return picture.finish();
}

/// The link's probe, or else a cut of the hardest case.
VertexSet cutToBound(const Brief& brief, const Snapshot& result) {
    const CutExamples examples = findCutExamples(brief.rounding(), brief.monitor);
    const VertexSet set = brief.probe().empty()
                              ? examples.nestedSets.value_or(examples.fewGhosts.value_or(VertexSet()))
                              : brief.probe();
    const VertexSet side = sideWithout(result.state().input().root, set, result.state().vertexCount());
    if (side.empty()) {
        throw InputError("the probe is not a cut");
    }
    return side;
}

Task inTurn(std::vector<NumberQuestion> stages) {
    NumberQuestion first = stages.front();
    stages.erase(stages.begin());
    if (!stages.empty()) {
        first.next = [stages] { return inTurn(stages); };
    }
    Task task = asking(std::move(first));
    task.guessable = false;
    task.state = std::to_string(stages.size());
    return task;
}

Scaling scalingOf(const Brief& brief) {
    finishedRun(brief);
    if (brief.run->settings.problem == Problem::Round) {
        throw InputError("this run only rounds, and asks the LP for nothing extra");
    }
    return scaleOptimum(*brief.run, brief.monitor);
}

/// `note` gives what follows an edge's value.
Illustration valuesPicture(const Brief& brief, const std::vector<EdgeValue>& values,
                           const std::string& meaning, const std::function<std::string(const Edge&)>& note) {
    Scene scene = valuesScene(*brief.run, values, EdgeStyle::Integral);
    for (SceneEdge& edge : scene.edges) {
        edge.label += note(brief.run->roundedGraph().edges[edge.key.edge]);
    }
    scene.explain(EdgeStyle::Integral, "whole" + meaning);
    scene.explain(EdgeStyle::Fractional, "fractional" + meaning);
    scene.explainVertices();
    return brief.illustrate(std::move(scene));
}

} // namespace

Task unheldEdge(const Brief& brief) {
    const Iteration now = brief.iteration(
        [&](const Iteration& one) {
            return one.move && std::holds_alternative<step::Contract>(*one.move) &&
                   independentFamily(one.state,
                                     maximalLaminarFamily(one.state, setOf(*one.move), brief.monitor))
                       .fixesY();
        },
        "contraction at which a laminar family fixes y");
    const Snapshot snapshot(*brief.run, now.state);
    const VertexSet contracted = setOf(now.move.value());
    std::vector<VertexSet> family = mapped(
        independentFamily(now.state, maximalLaminarFamily(now.state, contracted, brief.monitor)).members,
        [](const auto& member) { return member.set; });
    family.push_back(contracted);
    sortUnique(family);
    std::ranges::stable_sort(family, {}, &VertexSet::size);
    StateScene picture(*brief.run, now.state, {});
    for (const VertexSet& set : family) {
        picture.scene.regions.push_back({picture.scene.nodesOf(set),
                                         set == contracted ? Tone::Drop : Tone::Set,
                                         SceneRegion::Kind::Family});
    }
    picture.scene.legend.push_back({LegendEntry::Sample::Focus, {}, "set of the family", Tone::Set});
    const EdgeId inner = filtered(now.state.innerEdges(contracted), [&](EdgeId edge) {
                             return now.state.ends(edge).first != now.state.ends(edge).second;
                         }).at(0);
    const Prose name = snapshot.cut("R = " + snapshot.nameOf(contracted), contracted, Tone::Drop);
    Task task = selecting(
        say("{} is about to be ⟦contracted⟧. The outlined sets are a ⟦laminar family⟧ that fixes y. Select "
            "the two ends of an edge that is on none of their ⟦cuts⟧.",
            name),
        brief.illustrate(picture.finish()), snapshot.endsOf({inner}), [=](const VertexSet& set) {
            const VertexSet ends = snapshot.state().leadersOf(set);
            if (ends.size() != 2 || snapshot.state().bundle(ends[0], ends[1]).empty()) {
                return Verdict{Verdict::Kind::Incomplete, "Select two vertices that an edge joins."};
            }
            for (const VertexSet& member : family) {
                if (contains(member, ends[0]) != contains(member, ends[1])) {
                    return wrong(say("That edge is on the ⟦cut⟧ around {}.", snapshot.nameOf(member, 8)),
                                 member);
                }
            }
            return right(say("No equation of the family holds it. Were it ⟦fractional⟧, it could move, and y "
                             "would not be fixed. So it is whole. {} inside {}, as no set of the family lies "
                             "inside R or ⟦crosses|cross⟧ it.",
                             isSubset(set, contracted) ? "That goes for every edge" : "So is every edge",
                             name));
        });
    task.hints = {"Such an edge has both ends in just the same sets."};
    task.guessable = true;
    return task;
}

Task crossingCut(const Brief& brief) {
    const Snapshot result = finishedRun(brief);
    const CutExamples examples = findCutExamples(brief.rounding(), brief.monitor);
    if (!examples.nestedSets) {
        throw InputError("this run has no cut that crosses a contracted set");
    }
    Task task = selectingCut(
        "This is a result z. A green outline marks a set that was ⟦contracted⟧. Select a set that "
        "⟦crosses|cross⟧ such a set.",
        brief.illustrate(resultWith(brief, result, {})), *examples.nestedSets,
        [result](const VertexSet& selected) {
            const RoundingState& state = result.state();
            const VertexSet side = sideWithout(state.input().root, selected, state.vertexCount());
            const Prose name =
                (side == selected ? Prose() : "No set holds the ⟦root⟧, so take the other side. ") +
                result.nameOf(side, 8);
            const CutBound bound = boundOnCut(state, side);
            return bound.crossed.empty()
                       ? wrong(name + " lies inside, around or apart from each of them. To ⟦cross⟧ "
                                      "one, it needs a part of it, and a vertex outside it too.",
                               side)
                       : right(name + say(" ⟦crosses|cross⟧ {}. Once that was one vertex, the ⟦LP⟧ "
                                          "could not see this ⟦cut⟧ any more.",
                                          result.nameOf(bound.crossed.front(), 8)));
        });
    task.hints = {"Take one vertex from inside an outline, and one from outside it."};
    return task;
}

Task promiseOnCut(const Brief& brief) {
    const Snapshot result = finishedRun(brief);
    const RoundingState& state = result.state();
    const VertexSet set = cutToBound(brief, result);
    const auto contracted =
        mapped(state.contractions(), [&](const VertexSet& one) { return setName(one, state.input().names); });
    return asking(
        {.prompt =
             say("This is the result z of a run at K = {}. On the way it ⟦contracted⟧ {}. Take the "
                 "⟦cut⟧ around {}. The paper’s proof promises it K − 4, K − 8 or K − 9, depending on what it "
                 "⟦crosses|cross⟧. How much is it promised? Give that as a number.",
                 state.level(), contracted.empty() ? "nothing" : listed(contracted, 12),
                 result.cut(setName(set, state.input().names), set, Tone::Probe)),
         .answer = state.level() - boundOnCut(state, set).loss,
         .working = narrateResultProbe(state, set).text,
         .method = "It is K − 4 if the ⟦cut⟧ crosses no ⟦contracted set⟧, K − 8 if it crosses two disjoint "
                   "ones, and K − 9 otherwise.",
         .slips = {{state.value(state.cutEdges(set)),
                    "That is what z happens to have. What does the proof promise?"}},
         .hints =
             {"A set ⟦crosses|cross⟧ another if it holds a part of it, but not all, and something else too."},
         .picture = brief.illustrate(resultWith(brief, result, set))});
}

Task boundByTerms(const Brief& brief) {
    const Snapshot result = finishedRun(brief);
    const VertexSet set = cutToBound(brief, result);
    const BoundProof proof = proveBound(brief.rounding(), set);
    if (!proof.terms) {
        throw InputError("this task needs a cut that crosses one contracted set, or nested ones");
    }
    // The bounds hold at any level, but below 16 they are too small to tell apart.
    const Rational level =
        brief.link.get("level") ? brief.level() : std::max<std::int64_t>(result.state().level(), 16);
    const Rational plain = level - 4;
    const Rational inside = (plain + plain - level) / 2;
    const Rational beyond = (plain + plain - (level + 2)) / 2;
    const auto lighting = [&](const std::vector<int>& sides) {
        CornerDiagram drawn("S", Tone::Probe, "R", Tone::Drop);
        drawn.measure(result, set, proof.which.crossed.front(), false);
        for (Line& line : drawn.lines) {
            line = {line.from, line.to, {}, LineLook::Faint};
        }
        for (const int side : sides) {
            drawn.light(side, Tone::Alert);
            drawn.lines.at(side).label =
                Prose(side == 1 ? "inside" : "beyond") +
                (sides.size() > 1 ? say(" ≥ {}", side == 1 ? inside : beyond) : Prose());
        }
        Scene scene = resultWith(brief, result, set);
        // The bound holds on any graph, and this one's numbers would be taken for the answer.
        std::ranges::for_each(scene.edges, [](SceneEdge& edge) { edge.label.clear(); });
        scene.usualAmount.reset();
        scene.board = drawn.above({});
        scene.board->sheet = diagram::size;
        return brief.illustrate(std::move(scene));
    };
    return inTurn(
        {{.prompt = say("Part 1 of 3. Say that K = {}, and that {} ⟦crosses|cross⟧ {}. When R was "
                        "⟦contracted⟧, its ⟦cut⟧ "
                        "had at most {}. Its two corners, S∩R and R∖S, had at least K − 4 = {} each. From "
                        "these bounds alone: how much lies on the red line between them, at least?",
                        level, result.cut("S = " + result.nameOf(set), set, Tone::Probe),
                        result.cut("R = " + result.nameOf(proof.which.crossed.front()),
                                   proof.which.crossed.front(), Tone::Drop),
                        level, plain),
          .answer = inside,
          .working = say("In part 1, ½ ( {} + {} − {} ) = {}. For any K, that is K/2 − 4.", plain, plain,
                         level, inside),
          .method = say(
              "Add {} for each of the two corners, take away the {} that may leave R, and halve the rest.",
              plain, level),
          .slips = {{inside * 2, "The two ⟦cuts⟧ count each edge between the parts twice."}},
          .hints = {"The ⟦cuts⟧ of the two corners count the red line twice, and all that leaves R once."},
          .picture = lighting({1})},
         {.prompt = say("Part 2 of 3. The red line now lies beyond R, between the other two corners. Each of "
                        "them keeps at least {} in z. Their ⟦cuts⟧ count this line twice, and all that "
                        "leaves R once. R had up to 3 ⟦fractional⟧ edges, which may have risen by 2 in all, "
                        "so now at most K + 2 = {} leaves it. How much lies on the red line, at least?",
                        plain, level + 2),
          .answer = beyond,
          .working = say("In part 2, ½ ( {} + {} − {} ) = {}. For any K, that is K/2 − 5.", plain, plain,
                         level + 2, beyond),
          .method = "Add the two ⟦cuts⟧, take away the most that can leave R, and halve the rest.",
          .slips = {{beyond * 2, "That counts each edge beyond R twice."},
                    {inside, "In the result, R may have K + 2, and not just K."}},
          .hints = {"The count is as before, but with more leaving R."},
          .picture = lighting({3})},
         {.prompt = say("Part 3 of 3. The ⟦cut⟧ of S holds both red lines. How far below K = {} do these two "
                        "bounds let it be?",
                        level),
          .answer = level - inside - beyond,
          .working = say("It has at least {} + {} = {}, which is K − {}.", inside, beyond, inside + beyond,
                         level - inside - beyond),
          .method = "Add your two bounds, and take the sum from K.",
          .slips = {{inside + beyond, "That is what the ⟦cut⟧ keeps. How much may it lose?"}},
          .hints = {say("Inside R it has {}, and beyond R it has {}.", inside, beyond)},
          .picture = lighting({1, 3})}});
}

Task mostMoves(const Brief& brief) {
    const RoundingState first(brief.rounding().input);
    const MoveBudget budget = budgetOf(brief.rounding());
    const int count = first.vertexCount();
    const Illustration picture = brief.illustrate(StateScene(*brief.run, first, {}).finish());
    return inTurn(
        {{.prompt =
              say("Part 1 of 2. This graph has n = {} vertices, and one is the ⟦root⟧. Each of the others "
                  "can be ⟦dropped⟧ "
                  "alone, once. "
                  "Any other ⟦drop⟧ merges two or more of them. How many ⟦drops|drop⟧ can there be, at most?",
                  count),
          .answer = budget.sets,
          .working = say("{} alone, and {} that merge: 2n − 3 = {}.", count - 1, count - 2, budget.sets),
          .method = "Count the ⟦drops|drop⟧ of single vertices, and then how often vertices can merge before "
                    "only one is left beside the ⟦root⟧.",
          .slips = {{count - 1, "Those are the single vertices. Add the ⟦contractions|contract⟧."},
                    {budget.sets + 2, "The ⟦root⟧ is never ⟦dropped⟧, and never merges."}},
          .hints = {say("Merging two at a time, how often can {} vertices merge?", count - 1)},
          .picture = picture},
         {.prompt =
              say("Part 2 of 2. A ⟦ghost⟧ lifts its ⟦bundle⟧ out of the ⟦window⟧ for good, so each pair of "
                  "neighbours gets at most one. "
                  "With the {} ⟦drops|drop⟧, how many moves can there be on this graph, at most?",
                  budget.sets),
          .answer = budget.bound(),
          .working = say("{} + {} = {}. This run takes {}. On n vertices the bound grows no faster than n².",
                         budget.pairs, budget.sets, budget.bound(), counted(budget.moves(), "move")),
          .method = "Count the pairs that an edge joins, and add the ⟦drops|drop⟧.",
          .slips = {{budget.pairs, "Those are the ⟦ghosts⟧. Add the ⟦drops|drop⟧."}},
          .hints = {say("Edges join {}.", counted(budget.pairs, "pair"))},
          .picture = picture}});
}

Task scaleFactor(const Brief& brief) {
    const Scaling scaling = scalingOf(brief);
    const std::int64_t k = brief.run->settings.k;
    const std::int64_t level = brief.run->settings.lpLevel();
    if (scaling.weakestCut.value != level) {
        throw InputError("on this graph no cut of the LP at k is tight");
    }
    return asking(
        {.prompt = say("This is the ⟦LP⟧’s optimum for k = {}. By what factor must you multiply every edge, "
                       "so that every ⟦cut⟧ has k + 10 = {}?",
                       k, level),
         .answer = scaling.factor,
         .working = say("{}/{} = 1 + 10/k. The cost grows by the same factor, from {} to {}. So the ⟦LP⟧ at "
                        "k + 10 costs at most that, if any number of copies may be bought.",
                        level, k, briefly(scaling.costAtK), briefly(scaling.costAtK * scaling.factor)),
         .method = say("A weakest ⟦cut⟧ has {} now. It must have {}.", k, level),
         .slips = {{scaling.factor - 1, "That is by how much each edge grows. The factor is 1 more."}},
         .hints = {"Multiplying every edge multiplies every ⟦cut⟧ by the same factor."},
         .picture = valuesPicture(brief, scaling.atK, "", [](const Edge&) { return ""; })});
}

Task overBound(const Brief& brief) {
    const Scaling scaling = scalingOf(brief);
    const Instance& graph = brief.run->roundedGraph();
    if (scaling.overBound.empty()) {
        throw InputError("on this graph scaling breaks no upper bound");
    }
    const Edge& broken = graph.edges[scaling.overBound.front()];
    Task task = selecting(
        say("This is the ⟦LP⟧’s optimum for k = {}, and each edge shows its upper bound too. We multiply "
            "every edge by {}. Select the two ends of one that then breaks its bound.",
            brief.run->settings.k, scaling.factor),
        valuesPicture(brief, scaling.atK, ": value ≤ bound",
                      [](const Edge& edge) { return fmt::format(" ≤ {}", edge.upper.value_or(1)); }),
        unionOf({broken.u}, {broken.v}), [scaling, &graph](const VertexSet& set) {
            auto between = filtered(scaling.atK, [&](const EdgeValue& entry) {
                return unionOf({graph.edges[entry.edge].u}, {graph.edges[entry.edge].v}) == set;
            });
            if (between.empty()) {
                return Verdict{Verdict::Kind::Incomplete, "Select two vertices that an edge joins."};
            }
            const EdgeValue worst = std::ranges::max(
                between, {}, [&](const EdgeValue& entry) { return includes(scaling.overBound, entry.edge); });
            const std::int64_t upper = graph.edges[worst.edge].upper.value_or(1);
            const Prose found =
                say("{} · {} = {}", worst.value, scaling.factor, worst.value * scaling.factor);
            return includes(scaling.overBound, worst.edge)
                       ? right(
                             found +
                             say(", which is above {}. So with upper bounds, scaling proves nothing.", upper))
                       : wrong(found + say(", which is within {}.", upper));
        });
    task.hints = {"Look for an edge that is already near its bound."};
    task.guessable = true;
    return task;
}

Task closureCost(const Brief& brief) {
    const Run& run = *brief.run;
    if (!run.closure) {
        throw InputError("this task needs terminals, and the problem subset");
    }
    const Instance& closure = run.closure->graph();
    const VertexSet wanted = brief.probe();
    const EdgeId edge = std::ranges::max(indices(sizeOf(closure.edges)), {}, [&](EdgeId id) {
        return std::pair(unionOf({closure.edges[id].u}, {closure.edges[id].v}) == wanted,
                         wanted.empty() ? run.closure->path(id).size() : 0);
    });
    if (!wanted.empty() && wanted.size() != 2) {
        throw InputError("the probe must name two terminals");
    }
    const auto costs =
        mapped(run.closure->path(edge), [&](EdgeId id) { return spell(run.instance->edges[id].cost); });
    Scene scene = instanceScene(*run.instance, drawnEdges(*run.instance), Problem::Subset, -1);
    for (const VertexId end : {closure.edges[edge].u, closure.edges[edge].v}) {
        scene.nodes[anchorOf(run, end)].lit = Tone::Probe;
    }
    return asking(
        {.prompt = say("The numbers are costs. What does the edge {} of the ⟦closure⟧ cost?",
                       closure.edgeName(edge)),
         .answer = closure.edges[edge].cost,
         .working = say("The cheapest path costs {}{}. Buying a copy of that edge buys this path.",
                        costs.size() > 1 ? join(costs, " + ") + " = " : "", spell(closure.edges[edge].cost)),
         .method = "Find the cheapest path between the two ⟦terminals⟧. It may pass through any vertex.",
         .hints = {say("A cheapest path has {}.", counted(sizeOf(costs), "edge"))},
         .picture = brief.illustrate(std::move(scene))});
}

Task roundUpCost(const Brief& brief) {
    const std::vector<EdgeValue> y = brief.run->reduction ? std::vector<EdgeValue>() : brief.run->startingY();
    if (fractionsIn(y) == 0) {
        throw InputError("this run has no fractional edge");
    }
    Rational extra;
    Rational copies;
    std::vector<std::string> terms;
    for (const auto& [edge, value] :
         filtered(y, [](const EdgeValue& entry) { return !entry.value.isInteger(); })) {
        const Rational& cost = brief.run->roundedGraph().edges[edge].cost;
        extra += (value.ceil() - value) * cost;
        copies += cost;
        terms.push_back(fmt::format("{} · {}", value.ceil() - value, spell(cost)));
    }
    return asking(
        {.prompt = say("{}Each edge shows its value in y, times the cost of a copy. How much more does it "
                       "cost to round every fraction up?",
                       brief.run->yWasGiven() ? Prose()
                                              : say("This is the ⟦LP⟧’s solution when every ⟦cut⟧ needs {}. ",
                                                    brief.run->settings.lpLevel())),
         .answer = extra,
         .working = say("{}{}. No ⟦cut⟧ loses anything, but the cost rises. The ⟦ghost⟧ algorithm "
                        "does it the other way round.",
                        terms.size() <= 6 ? join(terms, " + ") + " = " : "", briefly(extra)),
         .method = "For each dashed edge, multiply what it lacks to its ceiling by its cost.",
         .slips = {{copies, "That buys a whole copy more of each. Only a part of one is missing."},
                   {brief.run->lpValue + extra, "That is the whole cost. How much of it is new?"}},
         .hints = {"Only the dashed edges change."},
         .picture = valuesPicture(brief, y, ": value × cost",
                                  [](const Edge& edge) { return " × " + spell(edge.cost); })});
}

} // namespace ghostwalk::goal
