#include "render/teaching/runs/methods/method_words.h"

#include "engine/base/containers.h"
#include "engine/lp/edge_values.h"
#include "engine/run/verdicts.h"
#include "render/teaching/runs/common/phrases.h"
#include "render/teaching/runs/common/value_scene.h"

namespace ghostwalk {

namespace {

std::string fractionsLeft(const std::vector<EdgeValue>& values) {
    const int count = fractionsIn(values);
    return count == 0
               ? "No edge is ⟦fractional⟧."
               : fmt::format("There {} {}.", count == 1 ? "is" : "are", counted(count, "fractional edge"));
}

Narration narrateStart(const Run& run) {
    const std::string outcome =
        fmt::format("It costs {}. {}", withDecimal(run.lpValue), fractionsLeft(run.rival.value().y));
    if (run.yWasGiven()) {
        return {"The given y", fmt::format("The file gives a y with at least {} across every ⟦cut⟧. {}",
                                           run.settings.k, outcome)};
    }
    const std::string asked =
        run.settings.lpLevel() == run.settings.k
            ? fmt::format("k = {} across every cut", run.settings.k)
            : fmt::format("K = {} = {} across every cut, since K must be even and rounding may lose 2",
                          run.settings.lpLevelName(), run.settings.lpLevel());
    return {"The linear program",
            fmt::format("First we allow fractions of edges, and ask for {}. The labels show a cheapest such "
                        "solution, y. {}",
                        asked, outcome),
            Tone::Neutral,
            {offerOf({&lpTopic})}};
}

Narration narrateRelaxing(const Run& run, const std::vector<EdgeValue>& values) {
    const std::int64_t level = run.settings.roundingLevel();
    return {"Stop watching the cuts that are nearly safe",
            fmt::format("A ⟦cut⟧ whose whole parts add up to K − 2 = {} or more can never fall below that, "
                        "so it leaves the ⟦LP⟧. Of the {} ⟦cuts⟧ round single vertices, that is true of {}. "
                        "Only ⟦cuts⟧ whose whole parts lack 3 or more are kept.",
                        level - 2, run.roundedGraph().vertices.size(), relaxedVertices(run, values).size()),
            Tone::Drop,
            {offerOf({.topic = &parityTopic, .failing = true})}};
}

Narration narrateOwnStep(const Run& run, const StepInfo& info) {
    const MethodStep& step = moveOf(run, info);
    const std::vector<EdgeValue> before = run.rival.value().valuesAfter(info.progress - 1);
    const std::vector<EdgeValue> after = run.rival.value().valuesAfter(info.progress);
    const Rational from = costOf(run.roundedGraph(), before);
    const Rational to = costOf(run.roundedGraph(), after);
    const std::string cost = from == to
                                 ? fmt::format("The cost stays {}.", withDecimal(to))
                                 : fmt::format("The cost {} from {} to {}.", to > from ? "rises" : "falls",
                                               withDecimal(from), withDecimal(to));
    const int count = sizeOf(step.changes);
    switch (step.kind) {
    case MethodStep::Kind::Floor:
        return {"Keep the whole parts",
                "Each edge keeps ⌊y⌋ copies for good. Only the rest, below 1, is still open: it will become "
                "0 or 1. " +
                    fractionsLeft(after),
                Tone::Freeze};
    case MethodStep::Kind::RoundUp:
        return {"Round every fraction up",
                count == 0 ? "No edge is ⟦fractional⟧, so nothing changes."
                           : fmt::format("{} up. No ⟦cut⟧ loses anything, so each still has k. {}",
                                         counted(count, "edge goes", "edges go"), cost),
                Tone::Freeze};
    case MethodStep::Kind::Take:
        return {"Take every rest of 1/2 or more",
                fmt::format(
                    "Jain proved that at a vertex of this ⟦LP⟧, unless it is whole, some rest is at least "
                    "1/2. Here {} one. Rounding such a rest up at most doubles what it costs. {} {}",
                    counted(count, "edge has", "edges have"), cost, fractionsLeft(after)),
                Tone::Freeze};
    case MethodStep::Kind::Relax: return narrateRelaxing(run, after);
    case MethodStep::Kind::Solve:
        return {count == 0 ? "Solve again: y stays" : "Solve again: y moves",
                fmt::format("With the whole edges fixed{}, we take a cheapest ⟦extreme point⟧ of the ⟦LP⟧. "
                            "{} Whatever is whole now stays so. {}",
                            run.settings.method == Method::Plain ? " and only the kept cuts" : "", cost,
                            fractionsLeft(after)),
                Tone::Fractional};
    case MethodStep::Kind::Start: break;
    }
    return {"A solution to beat",
            fmt::format("The cheaper of ⟦Jain’s rounding⟧ and rounding up costs {}. Nothing can cost less "
                        "than the ⟦LP⟧’s {}, so the optimum lies in that range.",
                        withDecimal(to), withDecimal(run.lpValue)),
            Tone::Freeze};
}

Offer longerSearch(const Run& run) {
    RunOptions options = run.settings.toOptions(*run.instance);
    options.timeLimit = std::min(6 * run.settings.timeLimit, Settings::longestTimeLimit);
    return {fmt::format("Search for {} s", *options.timeLimit),
            offer::Rerun{options, [](const Story& story) { return story.stepCount() - 2; }}};
}

Narration narrateSearch(const Run& run) {
    const Search& search = run.rival.value().search.value();
    const std::string cost = withDecimal(run.solution.value().cost);
    const std::string checked =
        search.recorded
            ? " That is what the saved run records; only the solution was checked again, exactly."
            : " GLPK’s ⟦branch and cut⟧ works in floating point, but this solution was checked exactly.";
    const std::string unproved =
        fmt::format(" The best found costs {}, and the optimum is at least the ⟦LP⟧’s {}.", cost,
                    withDecimal(run.lpValue));
    switch (search.outcome) {
    case Search::Outcome::MeetsBound:
        return {"Optimal without a search",
                fmt::format(
                    "No solution can cost less than the ⟦LP⟧’s {}{}. This one costs {}, so it is optimal.",
                    withDecimal(run.lpValue),
                    run.solution->cost == run.lpValue ? "" : ", and all costs are whole", cost)};
    case Search::Outcome::Exhausted:
        return {"Proved optimal by branch and cut",
                fmt::format(
                    "The search splits on a ⟦fractional⟧ edge, adds violated ⟦cuts⟧, and leaves each branch "
                    "whose ⟦LP⟧ is no better than the best so far. No branch holds a solution below {}.{}",
                    cost, checked)};
    case Search::Outcome::TimeLimit:
        return {
            "Not proved: time ran out",
            fmt::format("The search met its limit of {} s.{}{}", run.settings.timeLimit, unproved, checked),
            Tone::Alert,
            {longerSearch(run)}};
    case Search::Outcome::TooLarge:
        return {"Not proved: too many edges",
                "The search covered only the most promising edges." + unproved + checked, Tone::Alert};
    case Search::Outcome::Imprecise: break;
    }
    return {"Not proved: beyond floating point",
            "GLPK’s ⟦branch and cut⟧ works in floating point, which is too coarse for these numbers." +
                unproved,
            Tone::Alert};
}

Narration narrateVerdict(const Run& run) {
    const Solution& solution = run.solution.value();
    const std::vector<Check> checks = checkPromises(run);
    const Method method = run.settings.method;
    std::string promise = "⟦Rounding up⟧ promises no constant factor.";
    if (method == Method::Exact) {
        promise = run.rival.value().search.value().proved()
                      ? "That is the optimum, though in general finding it is NP-hard."
                      : "It was not proved optimal.";
    } else if (method != Method::RoundUp) {
        promise = fmt::format("The promise is at most {} = {}.", promisedCost(run.settings),
                              withDecimal(checks.front().bound));
    }
    const bool holds = std::ranges::all_of(checks, &Check::holds);
    return {
        holds ? "The result" : "A promise is broken",
        fmt::format("The solution costs {}; y cost {}. {} The weakest ⟦cut⟧ has {}, where {} {} promised.",
                    withDecimal(solution.cost), withDecimal(run.lpValue), promise,
                    counted(solution.weakestCut.value.toInteger(), "edge"),
                    std::max(checks.back().bound, Rational()), checks.back().bound == 1 ? "was" : "were"),
        holds ? Tone::Neutral : Tone::Alert,
        {{"Compare the methods", Why{&compareTopic}}}};
}

} // namespace

std::string promiseOf(const Run& run) {
    if (run.rival && run.rival->search) {
        return run.rival->search->proved() ? "the optimum" : "the best found; not proved optimal";
    }
    const std::string most = promisedCost(run.settings);
    if (most.empty()) {
        return "no constant factor";
    }
    return run.settings.method == Method::Exact ? most : "at most " + most;
}

const MethodStep& moveOf(const Run& run, const StepInfo& step) {
    return run.rival.value().steps[step.progress - 1];
}

VertexSet relaxedVertices(const Run& run, const std::vector<EdgeValue>& values) {
    const WeightedGraph floors = floorsOf(run.roundedGraph(), values);
    return filtered(indices(floors.vertexCount()), [&](VertexId vertex) {
        return floors.degree(vertex) >= run.settings.roundingLevel() - 2;
    });
}

Narration narrateRival(const Run& run, const StepInfo& step) {
    switch (step.kind.as<RivalStep>()) {
    case RivalStep::FirstLp: return narrateStart(run);
    case RivalStep::Own: return narrateOwnStep(run, step);
    case RivalStep::Search: return narrateSearch(run);
    default: return narrateVerdict(run);
    }
}

} // namespace ghostwalk
