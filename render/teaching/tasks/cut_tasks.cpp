// Tasks about cuts and the LP.

#include "engine/analysis/probe.h"
#include "engine/analysis/tight_sets.h"
#include "engine/base/containers.h"
#include "engine/cuts/min_cut.h"
#include "engine/lp/edge_values.h"
#include "engine/proofs/lp.h"
#include "render/teaching/runs/common/instance_telling.h"
#include "render/teaching/runs/common/phrases.h"
#include "render/teaching/runs/common/value_scene.h"
#include "render/teaching/tasks/goals.h"

namespace ghostwalk::goal {

namespace {

Scene wholePicture(const Snapshot& snapshot, const VertexSet& around = {}) {
    StateScene picture = snapshot.picture(indices(snapshot.state().edgeCount()), {});
    if (!around.empty()) {
        picture.scene.focusOn(picture.scene.nodesOf(around), Tone::Probe);
    }
    return picture.finish();
}

/// Two neighbours make a set with an edge inside, which is the usual stumbling block.
VertexSet pairToCount(const RoundingState& state) {
    const auto edges = filtered(indices(state.edgeCount()), [&](EdgeId edge) {
        return state.stateOf(edge) != EdgeState::Deleted && state.ends(edge).first != state.ends(edge).second;
    });
    const auto endsOfEdge = [&](EdgeId edge) {
        return state.expand({state.ends(edge).first, state.ends(edge).second});
    };
    if (state.leaders().size() <= 2) {
        return state.members(state.leaders().back());
    }
    return endsOfEdge(std::ranges::max(
        edges, {}, [&](EdgeId edge) { return ghostsOf(state, state.cutEdges(endsOfEdge(edge))); }));
}

/// The tight cuts with a fractional edge, the small ones first.
std::vector<VertexSet> facesOf(const RoundingState& state, const Monitor& monitor) {
    return filtered(tightSets(state, 200, monitor), [&](const VertexSet& set) {
        return !state.fractionalAmong(state.cutEdges(set)).empty();
    });
}

Iteration withFractions(const Brief& brief) {
    return brief.iteration([&](const Iteration& now) { return !facesOf(now.state, brief.monitor).empty(); },
                           "fractional edge");
}

Illustration roundPicture(const Brief& brief, const CuttingRound& round) {
    const Run& run = *brief.run;
    std::vector<EdgeValue> values = round.y;
    if (!isTooDenseToDraw(run.roundedGraph())) {
        values = mapped(indices(sizeOf(run.roundedGraph().edges)), [&](EdgeId edge) {
            return EdgeValue{edge, valueOf(round.y, edge)};
        });
    }
    return brief.illustrate(explainedValues(run, values, EdgeStyle::Integral, "not used"));
}

CuttingRound roundAfter(const Brief& brief, const std::vector<VertexSet>& added) {
    return proveLp(*brief.run, added, sizeOf(added) + 1).rounds.at(added.size());
}

Verdict addCut(const Brief& brief, std::vector<VertexSet> added, const VertexSet& set, const Prose& found);

Task violatedAfter(const Brief& brief, const std::vector<VertexSet>& added, const CuttingRound& round) {
    const Instance& graph = brief.run->roundedGraph();
    const std::int64_t level = brief.run->settings.lpLevel();
    const VertexSet& example = round.added.value().side;
    Task task =
        selectingCut(say("{} Select the vertices on one side of a ⟦cut⟧ that carries less than {}.",
                         added.empty() ? "So far the ⟦LP⟧ knows only the ⟦cuts⟧ around single vertices."
                                       : "The ⟦LP⟧’s new solution again leaves a ⟦cut⟧ short.",
                         level),
                     roundPicture(brief, round), example, [=, &graph](const VertexSet& set) {
                         const Rational value = graphOf(graph, round.y).cutValue(set);
                         const Prose found = say("The ⟦cut⟧ around {} {} {}", setName(set, graph.names()),
                                                 value < level ? "carried" : "carries", value);
                         return value < level
                                    ? addCut(brief, added, sideWithout(0, set, sizeOf(graph.vertices)), found)
                                    : wrong(found + say(", which is enough for {}.", level), set);
                     });
    task.hints = {"Look for a group of vertices that hangs together, and has little or nothing to the rest.",
                  say("One such group has {} vertices, and {} is among them.", sizeOf(example),
                      graph.vertices[example.front()].name)};
    std::vector<VertexSet> sorted = added;
    sortUnique(sorted);
    task.state = fmt::format("{} {}", sorted, mapped(round.y, [](const EdgeValue& entry) {
                                 return fmt::format("{}={}", entry.edge, entry.value);
                             }));
    return task;
}

Verdict addCut(const Brief& brief, std::vector<VertexSet> added, const VertexSet& set, const Prose& found) {
    added.push_back(set);
    const CuttingRound round = roundAfter(brief, added);
    Verdict verdict = right(
        found +
        say(". We added its constraint and solved again. The picture shows the new solution, which costs {}.",
            withDecimal(round.value)));
    if (round.added) {
        verdict.next = [=] { return violatedAfter(brief, added, round); };
    } else {
        verdict.text += say(" Now no ⟦cut⟧ is violated, so the ⟦LP⟧ is solved. You added {}.",
                            counted(sizeOf(added), "cut"));
        verdict.outcome = [=] { return roundPicture(brief, round); };
    }
    return verdict;
}

} // namespace

Task cutValue(const Brief& brief) {
    const Snapshot snapshot = brief.snapshot();
    const RoundingState& state = snapshot.state();
    const bool isResult = brief.link.get("at").value_or(Field()).value == "result";
    const VertexSet set = brief.probe().empty()
                              ? pairToCount(isResult ? RoundingState(brief.rounding().input) : state)
                              : brief.probe();
    if (sizeOf(set) == state.vertexCount() || (!isResult && state.expand(state.leadersOf(set)) != set)) {
        throw InputError("the probe is not a cut of the graph at that point");
    }
    const std::vector<EdgeId> edges =
        filtered(state.cutEdges(set), [&](EdgeId edge) { return !isResult || !state.y()[edge].isZero(); });
    const Rational value = isResult ? state.value(edges) : state.load(edges);
    const auto inner = filtered(state.innerEdges(set), [&](EdgeId edge) {
        return isResult || state.ends(edge).first != state.ends(edge).second;
    });
    // A ghost is drawn as a line of its own.
    const int ghosts = isResult ? 0 : sizeOf(filtered(edges, [&](EdgeId edge) {
        return !Rational(state.ghost(edge)).isZero();
    }));
    const Prose crossing = snapshot.edges(counted(sizeOf(edges), "edge"), edges, Tone::Probe);
    return asking(
        {.prompt = say("How much does the ⟦cut⟧ around {} carry?", snapshot.set(set, Tone::Probe)),
         .answer = value,
         .working = isResult ? say("The copies across it add up to {}.", value) : carries(snapshot, set),
         .method =
             "Add up the numbers on the edges that have one end in the shaded set, and the other outside it.",
         .slips = {{state.value(edges), "The ⟦ghost⟧ counts too, in every ⟦cut⟧ that its edge crosses."},
                   {value + state.value(inner),
                    "An edge with both ends in the set does not cross the ⟦cut⟧."},
                   {sizeOf(edges) + ghosts, "That is how many lines cross. Add up the numbers on them."}},
         .hints = {ghosts == 0 ? say("It is crossed by {}.", crossing)
                               : say("It is crossed by {} and {}.", crossing,
                                     counted(ghosts, "⟦ghost⟧", "⟦ghosts⟧"))},
         .picture = brief.illustrate(wholePicture(snapshot, set))});
}

Task cutCount(const Brief& brief) {
    const Instance& graph = *brief.run->instance;
    const int count = sizeOf(graph.vertices);
    if (count > 30) {
        throw InputError("counting the cuts is for at most 30 vertices");
    }
    const std::int64_t sets = std::int64_t{1} << count;
    Scene scene = instanceScene(graph, drawnEdges(graph), Problem::Ecsm, -1);
    std::ranges::for_each(scene.edges, [](SceneEdge& edge) { edge.label.clear(); });
    scene.legend.clear();
    return asking(
        {.prompt = say("This graph has {} vertices. How many ⟦cuts⟧ does it have?", count),
         .answer = sets / 2 - 1,
         .working =
             say("Fix one vertex. Each of the other {} goes with it or not, which makes {} ways, and in one "
                 "of those all go with it. So there are {}, and each further vertex about doubles that.",
                 count - 1, sets / 2, sets / 2 - 1),
         .method = "A ⟦cut⟧ is any split of the vertices into two sides, neither of them empty.",
         .slips =
             {{sets - 2, "That counts each split twice, once for either side."},
              {sets,
               "That counts all sets of vertices. But no side may be empty, and each split has two sides."},
              {sets / 2, "Nearly: one of those splits leaves a side empty."}},
         .hints = {"Fix one vertex. Each of the others is on its side, or on the other."},
         .picture = brief.illustrate(std::move(scene))});
}

Task weakestCut(const Brief& brief) {
    const Snapshot snapshot = brief.snapshot();
    const RoundingState& state = snapshot.state();
    if (brief.link.get("at").value_or(Field()).value == "ghost") {
        throw InputError("the weakest cut is asked for at the lp or at the result");
    }
    const Cut least = minimumCut(state.valueGraph(), brief.monitor);
    const bool isResult = brief.link.get("at").value_or(Field()).value == "result";
    Task task = selectingCut(
        (isResult
             ? say("This is the result of one of the program’s own runs, at {}. ", brief.levelWords(state))
             : Prose()) +
            "Select the vertices on one side of a weakest ⟦cut⟧: one that carries as little as any.",
        brief.illustrate(wholePicture(snapshot)), least.side, [snapshot, least](const VertexSet& set) {
            const Rational value = snapshot.state().value(snapshot.state().cutEdges(set));
            const Prose found = say("The ⟦cut⟧ around {} carries {}", snapshot.set(set, Tone::Probe), value);
            return value == least.value
                       ? right(found + ", and no other carries less. That is the network’s ⟦connectivity⟧.")
                       : wrong(found + ", but another carries less.", set);
        });
    task.hints = {say("The weakest carries {}. A side may have several vertices.", least.value),
                  say("One side has {}, and {} is on it.", counted(sizeOf(least.side), "vertex", "vertices"),
                      state.input().names[least.side.front()])};
    return task;
}

Task violatedCut(const Brief& brief) {
    if (brief.run->reduction || brief.run->obstacle || brief.run->yWasGiven()) {
        throw InputError("this task needs a run that solves an LP");
    }
    const CuttingRound first = roundAfter(brief, {});
    if (!first.added) {
        throw InputError("on this graph the cuts around single vertices solve the LP, so none is violated");
    }
    return violatedAfter({brief.run}, {}, first);
}

Task tightCut(const Brief& brief) {
    const Snapshot snapshot(*brief.run, withFractions(brief).state);
    const std::string level = brief.levelWords(snapshot.state());
    const VertexSet example = facesOf(snapshot.state(), brief.monitor).front();
    Task task = selectingCut(
        say("Here {}. Select one side of a ⟦tight⟧ ⟦cut⟧ that has a ⟦fractional⟧ edge.", level),
        brief.illustrate(wholePicture(snapshot)), example, [snapshot, level](const VertexSet& set) {
            const CutProbe probe = probeCut(snapshot.state(), set);
            const Prose found = carries(snapshot, set);
            if (!probe.tight()) {
                return wrong(found + (probe.inLp()
                                          ? say(" That is more than {}, so it has room to spare.", level)
                                          : " But it has been ⟦dropped⟧."),
                             set);
            }
            return probe.fractional.empty()
                       ? wrong(found + " It is ⟦tight⟧, but all its edges are whole.", set)
                       : right(found + " None of its edges can fall unless another rises.");
        });
    task.hints = {"Start at an end of a dashed edge, and add up the edges there."};
    return task;
}

Task faceValue(const Brief& brief) {
    const Snapshot snapshot(*brief.run, withFractions(brief).state);
    const RoundingState& state = snapshot.state();
    const VertexSet set = facesOf(state, brief.monitor).front();
    const std::vector<EdgeId> free = state.fractionalAmong(state.cutEdges(set));
    const Rational needed = state.value(free);
    const Rational given = snapshot.level() - needed;
    return asking({.prompt = say("The ⟦cut⟧ around {} needs {}, and its ⟦frozen⟧ edges cannot change. How "
                                 "much must {} add up to, at least?",
                                 snapshot.set(set, Tone::Probe), brief.levelWords(state),
                                 snapshot.edges("its other edges", free, Tone::Fractional)),
                   .answer = needed,
                   .working = say("{} − {} = {}. They have just that now.", snapshot.level(), given, needed),
                   .method = "Take what the ⟦frozen⟧ edges of this ⟦cut⟧ carry away from what it needs.",
                   .slips = {{snapshot.level(),
                              "The whole ⟦cut⟧ needs that much, but its ⟦frozen⟧ edges give some of it."},
                             {given, "That is what the ⟦frozen⟧ edges give. How much is missing?"}},
                   .hints = {say("Without the dashed edges it would carry {}.", given)},
                   .picture = brief.illustrate(wholePicture(snapshot, set))});
}

} // namespace ghostwalk::goal
