// The part of Editor that says what the draft comes to, and offers ways to make more of it.

#include "app/editor/editor.h"
#include "app/panels/narration_panel.h"
#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/examples/lively.h"
#include "engine/run/verdicts.h"
#include "render/teaching/runs/common/phrases.h"
#include "render/teaching/runs/rounding/rounding_steps.h"

namespace ghostwalk {

namespace {

Narration outcomeOf(const Story& story) {
    const Run& run = story.run();
    if (run.obstacle) {
        if (run.settings.problem == Problem::Ecss) {
            return {fmt::format("Every cut needs room for k + 10 = {}", run.settings.lpLevel()),
                    fmt::format("In k-ECSS the algorithm starts from the LP at k + 10, and an edge can be "
                                "bought only up to "
                                "its bound, which is 1 unless given. The cut around {} has room for {}.",
                                setName(run.obstacle->side, run.instance->names(), 6), run.obstacle->value),
                    Tone::Alert};
        }
        return {"This graph has no solution yet", explainInfeasibility(run), Tone::Alert};
    }
    if (!run.solution) {
        return {"The run gets stuck", "At some point no move is left.", Tone::Alert};
    }
    const auto count = [&](StepKind kind, std::string_view name) {
        return counted(std::ranges::count(story.steps(), kind, &StepInfo::kind), name);
    };
    const std::string result = fmt::format("The solution costs {} and has connectivity {}.",
                                           withDecimal(run.solution->cost), run.solution->weakestCut.value);
    if (run.reduction) {
        return {"The reduction is ready",
                fmt::format("TAP needs {}. {}", counted(sizeOf(run.reduction->optimalLinks), "link"), result),
                Tone::Drop};
    }
    if (story.isDull()) {
        return {"There is nothing to round",
                fmt::format("The LP’s solution is whole from the start, as on nearly every small graph, so "
                            "the algorithm never makes a move. {}",
                            result),
                Tone::Probe};
    }
    return {"The run is ready",
            fmt::format("The run has {}, {} and {}. {}", count(RoundingStep::Ghost, "ghost"),
                        count(RoundingStep::Drop, "drop"), count(RoundingStep::Contract, "contraction"),
                        result),
            Tone::Drop};
}

/// Those that are new, or have another cost or bound.
std::vector<EdgeId> changedEdges(const Instance& before, const Instance& after) {
    return filtered(indices(sizeOf(after.edges)), [&](EdgeId edge) {
        return edge >= sizeOf(before.edges) || before.edges[edge].cost != after.edges[edge].cost ||
               before.edges[edge].upper.value_or(1) != after.edges[edge].upper.value_or(1);
    });
}

/// Such as "Changed k from 3 to 4 and the cost of a – b from 2 to 5. "
std::string changesBetween(const Instance& before, const Instance& after) {
    std::vector<std::string> changes;
    if (const Problem from = problemOf(before, {}), to = problemOf(after, {}); from != to) {
        changes.push_back(fmt::format("the problem from {} to {}", displayName(from), displayName(to)));
    }
    if (const std::int64_t from = before.k.value_or(Settings().k), to = after.k.value_or(Settings().k);
        from != to) {
        changes.push_back(fmt::format("k from {} to {}", from, to));
    }
    const auto addNumbers = [&](const std::string& what, const std::function<std::string(const Edge&)>& of) {
        const auto changed = filtered(indices(sizeOf(before.edges)), [&](int edge) {
            return of(before.edges[edge]) != of(after.edges[edge]);
        });
        constexpr int mostNamed = 3;
        if (sizeOf(changed) > mostNamed) {
            constexpr int mostListed = 8;
            changes.push_back(fmt::format(
                "the {}s of {}", what,
                listed(mapped(changed, [&](int edge) { return before.edgeName(edge); }), mostListed)));
            return;
        }
        for (const int edge : changed) {
            changes.push_back(fmt::format("the {} of {} from {} to {}", what, before.edgeName(edge),
                                          of(before.edges[edge]), of(after.edges[edge])));
        }
    };
    addNumbers("cost", [](const Edge& edge) { return edge.cost.decimal(); });
    addNumbers("upper bound", [](const Edge& edge) { return std::to_string(edge.upper.value_or(1)); });
    const int added = sizeOf(after.edges) - sizeOf(before.edges);
    return (added > 0 ? fmt::format("Added {}. ", counted(added, "edge")) : "") +
           (changes.empty() ? "" : fmt::format("Changed {}. ", listed(changes)));
}

} // namespace

void Editor::showOutcome() {
    const Instance& graph = draft_.instance();
    if (search_.isRunning()) {
        return;
    }
    if (graph.vertices.size() < 2) {
        const std::string need = graph.problem == Problem::Ecss
                                     ? " In k-ECSS, the upper bounds across every cut must add up to k + 10."
                                     : "";
        narration_.present(
            {"Draw a graph", "Click on the canvas to add a vertex, and drag from one vertex to another to "
                             "join them. Or paste rows from a spreadsheet. The run is computed as you go." +
                                 need},
            {});
    } else if (!trouble_.isEmpty()) {
        narration_.present({"This graph cannot be run yet", trouble_.toStdString(), Tone::Alert}, {});
    } else if (active_ && runIsCurrent_) {
        const Run& run = session_.runStory()->run();
        Narration outcome = outcomeOf(*session_.runStory());
        if (enlivened_.first.edges == graph.edges && enlivened_.first.k == graph.k) {
            outcome.text = enlivened_.second + outcome.text.plain;
        }
        outcome.invitation = join(unusedParts(graph, run.settings), " ");
        std::vector<Choice> choices;
        if (const auto roomy = run.obstacle && run.settings.isBounded()
                                   ? withBoundsFor(graph, run.settings.lpLevel())
                                   : std::nullopt) {
            choices.push_back({"Raise the bounds to meet it", [this, roomy] {
                                   draft_.change([&](Instance& instance) { instance = *roomy; });
                               }});
        }
        if (!run.reduction && !isLively(run) && !graph.edges.empty()) {
            choices.push_back({"Make it lively", [this] { enliven(); }});
        }
        choices.push_back({"Step through it", [this] { finish(); }});
        narration_.present(outcome, std::move(choices));
    }
}

void Editor::enliven() {
    const Instance& graph = draft_.instance();
    if (graph.vertices.size() < 2 || problemOf(graph, {}) == Problem::Tap) {
        Q_EMIT refused(
            "Only a graph of two vertices or more, and not a tree with links, can be made lively.");
        return;
    }
    search_.start(
        [this, graph, seed = ++searches_](const Monitor& monitor, const Job::Post&) -> Job::Delivery {
            monitor.report("Searching");
            return [this, found = makeLivelyGently(graph, seed, monitor)] { showEnlivening(found); };
        });
}

bool Editor::cancelSearch() {
    const bool searching = search_.isRunning();
    search_.cancel();
    showOutcome();
    return searching;
}

void Editor::showEnlivening(const Enlivening& found) {
    const auto take = [this, lively = found.instance] {
        enlivened_ = {lively, changesBetween(draft_.instance(), lively)};
        const std::vector<EdgeId> changed = changedEdges(draft_.instance(), lively);
        enlivened_.second += changed.empty() ? "" : "The changed edges were selected for you. ";
        draft_.change([&](Instance& instance) { instance = lively; });
        draft_.select({}, changed);
    };
    if (found.outcome == Enlivening::Outcome::Found) {
        take();
        showOutcome();
        return;
    }
    const Instance& graph = draft_.instance();
    const bool apart = componentsOf(graph).size() > 1;
    std::string text =
        found.tried > 0
            ? fmt::format(
                  "Of {} choices of costs, bounds and k, none gave a drop, a contraction and a ghost.",
                  found.tried)
            : (apart ? "The graph is not connected."
                     : "In a tree every edge is a cut of its own, so its value is forced, and whole.");
    std::vector<Choice> choices;
    if (found.outcome == Enlivening::Outcome::NeedsEdges) {
        const auto added = mapped(indices(sizeOf(found.instance.edges) - found.firstAdded),
                                  [&](int at) { return found.instance.edgeName(found.firstAdded + at); });
        text += fmt::format(" With {} added, there is such a run.", listed(added));
        choices.push_back(
            {added.size() == 1 ? "Add it and make it lively" : "Add them and make it lively", take});
    } else {
        text += graph.vertices.size() < 7 ? " More edges did not help either. Add vertices: seven, each with "
                                            "three edges or more, are usually enough."
                                          : " Nor did more edges help this time.";
    }
    choices.push_back({"Search again", [this] { enliven(); }});
    choices.push_back({"Leave it as it is", [this] { showOutcome(); }});
    narration_.present(
        {found.tried > 0 ? "No lively run was found on this shape" : "This shape allows no lively run", text,
         Tone::Alert},
        std::move(choices));
}

} // namespace ghostwalk
