#include "engine/run/run.h"

#include "engine/base/containers.h"
#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/cuts/min_cut.h"
#include "engine/lp/edge_values.h"
#include "engine/methods/detail/precision.h"
#include "engine/methods/exact.h"
#include "engine/methods/rivals.h"

#include <chrono>

namespace ghostwalk {

namespace {

class Runner {
public:
    Runner(std::shared_ptr<const Instance> instance, const RunOptions& options, const Monitor& monitor,
           const Decisions& decisions, const Preview& preview)
        : monitor_(monitor), decisions_(decisions), preview_(preview) {
        validate(*instance);
        run_.settings = resolveSettings(*instance, options);
        run_.instance = std::move(instance);
    }

    Run finish() {
        if (run_.settings.problem == Problem::Tap) {
            reduceFromTap();
        } else if (run_.settings.problem != Problem::Subset || closeTerminals()) {
            if (const auto y = run_.yWasGiven() ? givenY() : solveLp()) {
                run_.settings.method == Method::Ghost ? round(*y) : useRival(*y);
            }
        }
        if (run_.obstacle) {
            run_.status = Status::Infeasible;
        } else {
            run_.status = run_.solution ? Status::Solved : Status::Stuck;
        }
        return std::move(run_);
    }

private:
    bool closeTerminals() {
        if (auto component = componentCuttingTerminals(*run_.instance)) {
            run_.obstacle = Cut{std::move(*component), 0};
            return false;
        }
        run_.closure = std::make_shared<const Closure>(*run_.instance, monitor_);
        return true;
    }

    [[nodiscard]] VertexId roundingRoot() const {
        return run_.roundedGraph().findVertex(run_.instance->vertices[run_.settings.root].name).value();
    }

    std::optional<std::vector<EdgeValue>> givenY() {
        std::vector<EdgeValue> y = supportOf(run_.instance->y);
        const Cut weakest = minimumCut(graphOf(*run_.instance, y), monitor_);
        if (weakest.value < run_.settings.k) {
            throw InputError(
                fmt::format("the given y is not {}-edge-connected: the cut around {} carries only {}",
                            run_.settings.k, setName(weakest.side, run_.instance->names()), weakest.value));
        }
        if (decisions_.y && *decisions_.y != y) {
            throw InputError("the run does not replay: its y is not the one that its instance gives");
        }
        run_.lpValue = costOf(*run_.instance, y);
        return y;
    }

    std::optional<std::vector<EdgeValue>> solveLp() {
        if (preview_) {
            preview_(run_);
        }
        const CutLp problem{run_.roundedGraph(), run_.settings.lpLevel(), roundingRoot(),
                            run_.settings.isBounded()};
        auto outcome = solveCutLp(problem, monitor_);
        if (auto* const obstacle = std::get_if<Cut>(&outcome)) {
            run_.obstacle = std::move(*obstacle);
            return std::nullopt;
        }
        auto& optimum = std::get<CutLpOptimum>(outcome);
        run_.lpValue = optimum.value;
        likelyCuts_ = mapped(optimum.duals, [](const Dual& dual) { return *dual.set; });
        run_.lpDuals = filtered(optimum.duals, [](const Dual& dual) { return dual.value.sign() > 0; });
        if (!problem.bounded) {
            run_.lpValueAtK = lpValueAtK(problem);
        }
        if (decisions_.y) {
            requireOptimal(*decisions_.y, problem);
        }
        return decisions_.y.value_or(std::move(optimum.support));
    }

    /// Without bounds the LP scales with its level; lower bounds call for a solve.
    [[nodiscard]] Rational lpValueAtK(const CutLp& problem) const {
        if (std::ranges::any_of(problem.instance.edges, [](const Edge& edge) { return edge.lower > 0; })) {
            const CutLp atK{problem.instance, run_.settings.k, problem.root, false};
            return std::get<CutLpOptimum>(solveCutLp(atK, monitor_)).value;
        }
        return run_.lpValue * Rational(run_.settings.k, problem.level);
    }

    void requireOptimal(const std::vector<EdgeValue>& y, const CutLp& problem) const {
        const auto refuse = [](std::string_view cause) {
            throw InputError(fmt::format("the run does not replay: the y that it rounds {}", cause));
        };
        if (std::ranges::any_of(y, [](const EdgeValue& entry) { return entry.value.isZero(); })) {
            refuse("lists an edge at 0");
        }
        if (!areInOrder(problem.instance, y)) {
            refuse("lists edges that the instance does not have, or out of order");
        }
        if (const std::optional<EdgeId> edge = edgeOutOfBounds(problem, y)) {
            refuse(fmt::format("breaks the bounds of the edge {}", problem.instance.edgeName(*edge)));
        }
        if (minimumCut(graphOf(problem.instance, y), monitor_).value < problem.level) {
            refuse("violates a cut constraint");
        }
        if (costOf(problem.instance, y) != run_.lpValue) {
            refuse("is not an optimum of the LP");
        }
    }

    void round(const std::vector<EdgeValue>& y) {
        const Instance& graph = run_.roundedGraph();
        RoundingInput input{
            graph.names(), {}, roundingRoot(), run_.settings.roundingLevel(), run_.settings.ghosts};
        input.edges = mapped(y, [&](const EdgeValue& entry) {
            const Edge& edge = graph.edges[entry.edge];
            return RoundingEdge{edge.u, edge.v, edge.cost, entry.value, entry.edge};
        });
        const RoundingOptions options{decisions_.script, run_.settings.seed, likelyCuts_,
                                      [this](const Rounding& soFar) { showProgress(soFar); }};
        const Rounding& rounding =
            run_.rounding.emplace(roundWithGhosts(std::move(input), options, monitor_));
        const RoundingState last(rounding, sizeOf(rounding.steps));
        if (last.fractionalEdges().empty()) {
            measure(laidBack(mapped(indices(last.edgeCount()), [&](EdgeId id) {
                return EdgeValue{last.input().edges[id].source, last.y()[id]};
            })));
        }
    }

    void useRival(const std::vector<EdgeValue>& y) {
        const Settings& settings = run_.settings;
        const MethodInput input{run_.roundedGraph(), y,
                                settings.method == Method::Plain ? settings.roundingLevel() : settings.k,
                                likelyCuts_, decisions_.script.solves};
        switch (settings.method) {
        case Method::Plain: run_.rival = relaxPlainly(input, monitor_); break;
        case Method::Jain: run_.rival = roundAsJain(input, monitor_); break;
        case Method::Exact: return search(input);
        default: run_.rival = roundUp(input);
        }
        measure(laidBack(run_.rival->result()));
    }

    void search(const MethodInput& input) {
        const std::vector<EdgeValue> jain = roundAsJain(input, monitor_).result();
        const std::vector<EdgeValue> raised = roundUp(input).result();
        const auto& start = costOf(input.graph, jain) <= costOf(input.graph, raised) ? jain : raised;
        MethodRun& made = run_.rival.emplace(MethodRun{input.y, {{MethodStep::Kind::Start}}});
        for (const auto& [edge, value] : input.y) {
            if (!value.isInteger()) {
                made.steps.back().changes.push_back({edge, valueOf(start, edge)});
            }
        }
        const SearchInput problem{
            {*run_.instance, run_.settings.k, run_.settings.root, run_.settings.isBounded()},
            run_.closure ? std::optional(run_.closure->terminals()) : std::nullopt,
            run_.lpValue,
            run_.closure ? std::vector<Dual>() : run_.lpDuals,
            supportOf(laidBack(start)),
            std::chrono::seconds(run_.settings.timeLimit)};
        made.search = decisions_.search ? *decisions_.search : searchExactly(problem, monitor_);
        if (decisions_.search) {
            requireSound(*made.search, problem);
            made.search->recorded = true;
            if (made.search->outcome == Search::Outcome::Exhausted && !wasPrecise(*made.search, problem)) {
                made.search->outcome = Search::Outcome::Imprecise;
            }
        }
        Copies copies(run_.instance->edges.size());
        for (const auto& [edge, value] : made.search->best) {
            copies[edge] = value.toInteger();
        }
        measure(std::move(copies));
    }

    void requireSound(const Search& recorded, const SearchInput& problem) const {
        if (!isSolution(problem, recorded.best, monitor_)) {
            throw InputError("the run does not replay: what its search found is no solution");
        }
        if (recorded.outcome == Search::Outcome::MeetsBound &&
            costOf(*run_.instance, recorded.best) > leastPossibleCost(*run_.instance, run_.lpValue)) {
            throw InputError("the run does not replay: its solution does not meet the LP’s bound");
        }
    }

    void showProgress(const Rounding& soFar) {
        const auto now = std::chrono::steady_clock::now();
        if (preview_ && now >= nextPreview_) {
            nextPreview_ = now + std::chrono::milliseconds(500);
            Run partial = run_;
            partial.rounding = soFar;
            preview_(std::move(partial));
        }
    }

    /// z on the instance's own edges: for subset, laid back along the shortest paths.
    [[nodiscard]] Copies laidBack(const std::vector<EdgeValue>& z) const {
        Copies copies(run_.instance->edges.size());
        for (const auto& [source, value] : z) {
            for (const EdgeId edge : run_.closure ? run_.closure->path(source) : std::vector{source}) {
                copies[edge] += value.toInteger();
            }
        }
        return copies;
    }

    void measure(Copies copies) {
        monitor_.report("Measuring the solution");
        const std::vector<EdgeValue> bought = supportOf(copies);
        const WeightedGraph graph = graphOf(run_.solutionGraph(), bought);
        run_.solution = {std::move(copies), costOf(run_.solutionGraph(), bought),
                         run_.closure ? weakestTerminalCut(graph, run_.closure->terminals(), monitor_)
                                      : minimumCut(graph, monitor_)};
    }

    void reduceFromTap() {
        const auto reduction = std::make_shared<Reduction>(
            Reduction{GadgetGraph(*run_.instance, run_.settings.root, run_.settings.k), {}, {}});
        run_.reduction = reduction;
        const TreeAugmentation& tap = reduction->gadgets.tap();
        if (const auto uncovered = tap.uncoveredBy(indices(sizeOf(tap.links()))); !uncovered.empty()) {
            run_.obstacle = Cut{tap.treeCut(uncovered.front()), 1};
            return;
        }
        reduction->optimalLinks = tap.solve(monitor_);
        if (const auto& links = decisions_.links) {
            const bool known = isSubset(*links, indices(sizeOf(tap.links())));
            if (!known || links->size() != reduction->optimalLinks.size() ||
                !tap.uncoveredBy(*links).empty()) {
                throw InputError("the run does not replay: its links are not a smallest TAP solution");
            }
            reduction->optimalLinks = *links;
        }
        measure(reduction->gadgets.fromLinks(reduction->optimalLinks));
        reduction->ghostRun = std::make_shared<const Run>(
            solve(reduction->gadgets.graph(), {.seed = run_.settings.seed}, monitor_));
    }

    Run run_;
    const Monitor& monitor_;
    const Decisions& decisions_;
    const Preview& preview_;
    std::vector<VertexSet> likelyCuts_;
    std::chrono::steady_clock::time_point nextPreview_;
};

} // namespace

std::vector<EdgeValue> Run::startingY() const {
    if (!rounding) {
        return rival ? rival->y : std::vector<EdgeValue>();
    }
    return mapped(rounding->input->edges, [](const RoundingEdge& edge) {
        return EdgeValue{edge.source, edge.y};
    });
}

Decisions Decisions::of(const Run& run, int stepCount) {
    return {run.startingY(), Script::of(run.rounding.value(), stepCount)};
}

Run solve(std::shared_ptr<const Instance> instance, const RunOptions& options, const Monitor& monitor,
          const Decisions& decisions, const Preview& preview) {
    return Runner(std::move(instance), options, monitor, decisions, preview).finish();
}

} // namespace ghostwalk
