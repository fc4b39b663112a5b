// Tasks on a graph in which the student does what the algorithm may not, and sees what comes of it.

#include "engine/analysis/probe.h"
#include "engine/analysis/tight_sets.h"
#include "engine/base/containers.h"
#include "render/teaching/runs/common/phrases.h"
#include "render/teaching/tasks/goals.h"

namespace ghostwalk::goal {

namespace {

using Values = std::vector<Rational>;

/// Each way to take one value from each list.
std::vector<std::vector<int>> allSettings(const std::vector<Values>& stops) {
    std::vector<std::vector<int>> all(1);
    for (const Values& values : stops) {
        std::vector<std::vector<int>> longer;
        for (const std::vector<int>& start : all) {
            for (int stop = 0; stop < sizeOf(values); ++stop) {
                longer.emplace_back(start).push_back(stop);
            }
        }
        all = std::move(longer);
    }
    return all;
}

/// The y that is rounded, with its whole edges frozen and a slider on each of the others.
struct Workbench {
    Snapshot snapshot;
    std::vector<EdgeId> edges;
    /// Those that are still asked for, small ones first.
    std::vector<VertexSet> cuts;
    std::vector<Values> stops{};
    VertexSet released{};

    static Workbench of(const Brief& brief, int mostEdges) {
        constexpr int mostVertices = 8;
        RoundingState state(brief.rounding().input);
        const std::vector<EdgeId> free = state.fractionalEdges();
        if (free.empty() || sizeOf(free) > mostEdges || state.vertexCount() > mostVertices) {
            throw InputError(
                fmt::format("this task needs from 1 to {} fractional edges, on at most {} vertices",
                            mostEdges, mostVertices));
        }
        state.apply(step::Freeze{differenceOf(indices(state.edgeCount()), free)});
        auto sets = filtered(mapped(indices(1 << state.vertexCount()), setOfBits), [&](const VertexSet& set) {
            return !set.empty() && !contains(set, state.input().root);
        });
        std::ranges::stable_sort(sets, {}, &VertexSet::size);
        return {.snapshot = {*brief.run, state}, .edges = free, .cuts = sets};
    }

    [[nodiscard]] const RoundingState& state() const { return snapshot.state(); }
    [[nodiscard]] bool isTight(const VertexSet& set) const { return snapshot.load(set) == snapshot.level(); }

    /// Without the first tight cut that has a fractional edge.
    [[nodiscard]] Workbench relaxed() const {
        Workbench next = *this;
        const auto held = std::ranges::find_if(next.cuts, [&](const VertexSet& set) {
            return isTight(set) && !state().fractionalAmong(state().cutEdges(set)).empty();
        });
        if (held == next.cuts.end()) {
            throw InputError("this task needs a tight cut with a fractional edge");
        }
        next.released = *held;
        next.cuts.erase(held);
        return next;
    }

    /// The sum over some edges, with the sliders at these stops.
    [[nodiscard]] Rational sum(const std::vector<EdgeId>& some, const std::vector<int>& setting,
                               bool ofCosts = false) const {
        Rational total;
        for (const EdgeId edge : some) {
            const auto at = std::ranges::find(edges, edge) - edges.begin();
            total += (at < sizeOf(edges) ? stops[at][setting.at(at)] : state().y()[edge]) *
                     (ofCosts ? state().input().edges[edge].cost : Rational(1));
        }
        return total;
    }
    [[nodiscard]] Rational carried(const VertexSet& set, const std::vector<int>& setting) const {
        return sum(state().cutEdges(set), setting);
    }
    [[nodiscard]] std::vector<int> start() const {
        return mapped(indices(sizeOf(edges)), [&](int at) {
            return static_cast<int>(std::ranges::find(stops[at], state().y()[edges[at]]) - stops[at].begin());
        });
    }
    [[nodiscard]] input::Sliders sliders() const {
        return {mapped(indices(sizeOf(edges)), [&](int at) {
            return input::Sliders::Slider{nameOfBundle(state(), edges[at]),
                                          mapped(stops[at], std::mem_fn(&Rational::str))};
        })};
    }
    [[nodiscard]] Illustration picture(const Brief& brief) const {
        StateScene drawn(*brief.run, state(), {});
        drawn.scene.focusOn(released, Tone::Probe);
        return brief.illustrate(drawn.finish());
    }
};

/// A tight cut that a setting changes.
std::optional<VertexSet> spoiltCut(const Workbench& bench, const std::vector<int>& setting) {
    const auto found = std::ranges::find_if(bench.cuts, [&](const VertexSet& set) {
        return bench.isTight(set) && bench.carried(set, setting) != bench.snapshot.level();
    });
    return found == bench.cuts.end() ? std::nullopt : std::optional(*found);
}

/// Gives each edge so many steps to either side, and returns a way to move that no tight cut notices.
std::optional<std::vector<int>> wayToMove(Workbench& bench, int reach) {
    const Rational stride(1, 6);
    bench.stops = mapped(bench.edges, [&](EdgeId edge) {
        return mapped(indices(2 * reach + 1),
                      [&](int stop) { return bench.state().y()[edge] + stride * (stop - reach); });
    });
    for (const std::vector<int>& setting : allSettings(bench.stops)) {
        if (setting != bench.start() && !spoiltCut(bench, setting)) {
            return setting;
        }
    }
    return std::nullopt;
}

Task moving(const Brief& brief, Workbench bench) {
    // Equations with ones and zeros in four unknowns have a solution within two steps, if they have one at
    // all.
    const bool canMove = wayToMove(bench, 2).has_value();
    const std::optional<std::vector<int>> way = wayToMove(bench, 1);
    if (canMove != way.has_value()) {
        throw InputError("on this graph y can move only by unequal steps");
    }
    const auto saying = [](std::vector<int> setting, bool isStuck) {
        setting.push_back(isStuck ? 1 : 0);
        return Answer{.counts = std::move(setting)};
    };
    input::Sliders input = bench.sliders();
    input.sliders.push_back({"my answer", {"move it like this", "it cannot be done"}});
    const Answer start = saying(bench.start(), false);
    const std::function<Task()> next = [brief, relaxed = bench.relaxed()] { return moving(brief, relaxed); };
    return {
        .prompt =
            (bench.released.empty() ? say("Here {}. ", brief.levelWords(bench.state()))
                                    : say("Once more, but we no longer ask anything of the ⟦cut⟧ around {}. ",
                                          bench.snapshot.set(bench.released, Tone::Probe))) +
            "Change some of the dashed edges so that every ⟦tight⟧ ⟦cut⟧ stays ⟦tight⟧. If that cannot be "
            "done, say so with the last slider.",
        .input = input,
        .judge =
            [=](const Answer& answer) {
                if (answer.counts.back() == 1) {
                    Verdict stuck =
                        canMove
                            ? wrong("It can be done. Raise one edge, and see what that forces on the others.")
                            : right("Raising one edge forces its neighbours down, and in the end some "
                                    "⟦tight⟧ ⟦cut⟧ is changed. So the ⟦tight⟧ ⟦cuts⟧ fix y.");
                    stuck.next = canMove ? nullptr : next;
                    return stuck;
                }
                if (const std::optional<VertexSet> spoilt = spoiltCut(bench, answer.counts)) {
                    return wrong(say("The ⟦cut⟧ around {} was ⟦tight⟧, and now carries {}.",
                                     bench.snapshot.nameOf(*spoilt), bench.carried(*spoilt, answer.counts)),
                                 *spoilt);
                }
                return answer == start ? Verdict{Verdict::Kind::Incomplete, "Nothing has moved yet."}
                                       : right("No ⟦tight⟧ ⟦cut⟧ that we ask for has noticed. The opposite "
                                               "change works too.");
            },
        .solution = saying(way.value_or(bench.start()), !canMove),
        .hints = {"Raise one edge. What must the other dashed edge at each of its ends do then?"},
        .picture = fixed(bench.picture(brief)),
        .start = start,
        .guessable = true,
        .state = fmt::format("{}", bench.cuts.size()),
        .hasStillPicture = true};
}

/// Of an edge inside a set.
std::optional<EdgeId> fractionInside(const RoundingState& state, const VertexSet& set) {
    const std::vector<EdgeId> inside = state.fractionalAmong(state.innerEdges(set));
    return inside.empty() ? std::nullopt : std::optional(inside.front());
}

/// Names a tight set whose equation has the edge in it.
Prose heldBy(const Snapshot& snapshot, const std::vector<VertexSet>& tight, EdgeId edge) {
    for (const VertexSet& set : tight) {
        if (contains(snapshot.state().cutEdges(set), edge)) {
            return say(" It lies on the ⟦cut⟧ of {}, which is ⟦tight⟧ too.", snapshot.set(set, Tone::Probe));
        }
    }
    return {};
}

Verdict judgeShutIn(const Snapshot& snapshot, const std::vector<VertexSet>& tight, const VertexSet& selected,
                    bool mustBeMinimal) {
    const CutProbe probe = probeCut(snapshot.state(), selected);
    const Prose name = snapshot.nameOf(probe.set, 8);
    const Prose found =
        (probe.set == selected ? Prose() : say("No set holds the ⟦root⟧, so this is {}. ", name)) +
        carries(snapshot, probe.set);
    const std::optional<EdgeId> inside = fractionInside(snapshot.state(), probe.set);
    if (!probe.tight()) {
        return wrong(found + " It is not ⟦tight⟧.", probe.set);
    }
    if (sizeOf(probe.fractional) > mostFractionalEdges || !inside) {
        return wrong(found + (inside ? " But more than 3 of those edges are ⟦fractional⟧."
                                     : " But no ⟦fractional⟧ edge lies inside it."),
                     probe.set);
    }
    if (mustBeMinimal && !probe.minimal()) {
        return wrong(found + say(" But {} inside it is ⟦tight⟧ too.", snapshot.nameOf(probe.witnessSet, 8)),
                     probe.set);
    }
    return right(
        found +
        say(" Once it is one vertex, the ⟦LP⟧ never sees {} again, and that edge stays at {} for good.",
            snapshot.edges(nameOfBundle(snapshot.state(), *inside), {*inside}, Tone::Fractional),
            snapshot.state().y()[*inside]) +
        (mustBeMinimal ? heldBy(snapshot, tight, *inside) : Prose()));
}

Task shutIn(const Brief& brief, bool mustBeMinimal) {
    constexpr int mostSets = 300;
    const auto tightIn = [&](const Iteration& now) { return tightSets(now.state, mostSets, brief.monitor); };
    const auto exampleIn = [&](const Iteration& now, const std::vector<VertexSet>& tight) {
        const auto fitting = filtered(tight, [&](const VertexSet& set) {
            return probeCut(now.state, set).minimal() == mustBeMinimal &&
                   judgeShutIn({*brief.run, now.state}, tight, set, mustBeMinimal).isRight();
        });
        return fitting.empty() ? VertexSet() : fitting.front();
    };
    const Iteration now =
        brief.iteration([&](const Iteration& one) { return !exampleIn(one, tightIn(one)).empty(); },
                        mustBeMinimal ? "minimal tight set with a fraction inside; try ghosts=off"
                                      : "tight set with a fraction inside that only minimality rules out");
    const Snapshot snapshot(*brief.run, now.state);
    const std::vector<VertexSet> tight = tightIn(now);
    const VertexSet example = exampleIn(now, tight);
    Task task = selectingCut(
        say("K = {}. Select a {}⟦tight⟧ set, with at most 3 ⟦fractional⟧ edges on its ⟦cut⟧, that "
            "it would be a mistake to "
            "⟦contract⟧.",
            snapshot.level(), mustBeMinimal ? Prose("⟦minimal⟧ ") : Prose()),
        brief.illustrate(StateScene(*brief.run, now.state, {}).finish()), example,
        [=](const VertexSet& selected) { return judgeShutIn(snapshot, tight, selected, mustBeMinimal); });
    task.hints = {"The edges inside are put aside as they are. Which edges must not be?",
                  say("One answer holds both ends of {}.",
                      nameOfBundle(now.state, fractionInside(now.state, example).value()))};
    return task;
}

} // namespace

Task movedFractions(const Brief& brief) {
    return moving({brief.run, ParsedLink(""), brief.vocabulary}, Workbench::of(brief, 4));
}

Task withoutFloors(const Brief& brief) {
    constexpr int mostCopies = 12;
    Workbench bench = Workbench::of(brief, 3).relaxed();
    const Rational level = bench.snapshot.level();
    const auto highest = static_cast<int>(std::min<std::int64_t>(bench.state().level() - 2, mostCopies));
    bench.stops = mapped(bench.edges, [&](EdgeId edge) {
        Values values = mapped(indices(highest + 1), [](int copies) { return Rational(copies); });
        values.push_back(bench.state().y()[edge]);
        sortUnique(values);
        return values;
    });
    const auto shortCut = [bench, level](const std::vector<int>& setting) {
        const auto found = std::ranges::find_if(
            bench.cuts, [&](const VertexSet& set) { return bench.carried(set, setting) < level; });
        return found == bench.cuts.end() ? VertexSet() : *found;
    };
    const auto costIn = [bench](const std::vector<int>& setting) {
        return bench.sum(bench.edges, setting, true);
    };
    const std::vector<int> best =
        std::ranges::min(filtered(allSettings(bench.stops),
                                  [&](const std::vector<int>& setting) { return shortCut(setting).empty(); }),
                         {}, costIn);
    if (bench.carried(bench.released, best) >= level - 2) {
        throw InputError("on this graph the dropped cut loses at most 2, even without floors");
    }
    const Prose name = bench.snapshot.set(bench.released, Tone::Probe);
    const std::string costs = listed(mapped(bench.edges, [&](EdgeId edge) {
        return fmt::format("{} on {}", bench.state().input().edges[edge].cost,
                           nameOfBundle(bench.state(), edge));
    }));
    return {.prompt = say("K = {}, and the ⟦cut⟧ around {} is ⟦dropped⟧. A copy costs {}. Be the ⟦LP⟧: make "
                          "those edges as cheap as you can, "
                          "while every other ⟦cut⟧ keeps K.",
                          level, name, costs),
            .input = bench.sliders(),
            .judge =
                [=](const Answer& answer) {
                    if (const VertexSet weak = shortCut(answer.counts); !weak.empty()) {
                        return wrong(say("The ⟦cut⟧ around {} has less than K.", bench.snapshot.nameOf(weak)),
                                     weak);
                    }
                    const Rational left = bench.carried(bench.released, answer.counts);
                    return costIn(answer.counts) > costIn(best)
                               ? wrong("Every other ⟦cut⟧ keeps K, but it can be done for less.")
                               : right(say("And the ⟦cut⟧ around {} has collapsed from {} to {}.", name,
                                           level, left));
                },
            .solution = {.counts = best},
            .hints = {"An edge that does not touch the shaded vertex serves two ⟦cuts⟧ that still count."},
            .picture = fixed(bench.picture(brief)),
            .start = {.counts = bench.start()},
            .hasStillPicture = true};
}

Task shutInFraction(const Brief& brief) {
    return shutIn(brief, false);
}

Task shutInDespiteMinimality(const Brief& brief) {
    return shutIn(brief, true);
}

} // namespace ghostwalk::goal
