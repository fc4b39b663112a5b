#pragma once

#include "engine/methods/method_run.h"
#include "engine/reductions/closure.h"
#include "engine/reductions/gadget_graph.h"
#include "engine/rounding/rounder.h"
#include "engine/run/settings.h"

namespace ghostwalk {

enum class Status {
    Solved,
    Infeasible,
    /// y is fractional and no move is legal.
    Stuck,
    /// A preview of a run that is still being computed.
    Unfinished
};

struct Solution {
    /// For each edge of Run::solutionGraph().
    Copies copies;
    Rational cost;
    /// Measured on the solution; its value is the connectivity. For subset it parts the terminals.
    Cut weakestCut;
};

struct Run;

struct Reduction {
    GadgetGraph gadgets;
    std::vector<int> optimalLinks;
    /// The rounding algorithm's own run on H.
    std::shared_ptr<const Run> ghostRun;
};

/// Everything that was computed for one instance and one choice of settings.
struct Run {
    std::shared_ptr<const Instance> instance;
    Settings settings;
    Status status = Status::Unfinished;
    /// If infeasible: a cut that cannot be served, with the most that it can carry.
    std::optional<Cut> obstacle;

    /// For subset: the graph on which the rounding takes place.
    std::shared_ptr<const Closure> closure;
    /// For tap, in place of a rounding.
    std::shared_ptr<const Reduction> reduction;
    std::optional<Rounding> rounding;
    /// The cost of the y that is rounded.
    Rational lpValue;
    /// The duals that prove that y optimal, unless it was given.
    std::vector<Dual> lpDuals;
    /// For ecsm and subset: the LP optimum at k itself, which no solution can undercut.
    std::optional<Rational> lpValueAtK;
    std::optional<Solution> solution;
    /// For every method but the ghost algorithm, in place of a rounding.
    std::optional<MethodRun> rival;

    /// The y that the method starts from, on the edges of roundedGraph(). Empty if it could not start.
    [[nodiscard]] std::vector<EdgeValue> startingY() const;
    /// The graph whose edges RoundingEdge::source numbers: the closure for subset, else the instance.
    [[nodiscard]] const Instance& roundedGraph() const { return closure ? closure->graph() : *instance; }
    /// H for tap, else the instance.
    [[nodiscard]] const Instance& solutionGraph() const {
        return reduction ? *reduction->gadgets.graph() : *instance;
    }
    /// Whether the y to round came with the instance rather than from an LP.
    [[nodiscard]] bool yWasGiven() const {
        return settings.problem == Problem::Round && !instance->y.empty();
    }
};

/// What a run must do where it has a choice.
struct Decisions {
    /// The y to round, since the LP may have several optima: the edges of roundedGraph() above 0, in order.
    std::optional<std::vector<EdgeValue>> y{};
    Script script{};
    /// For tap: which smallest set of links.
    std::optional<std::vector<int>> links{};
    /// For the exact method, whose search depends on the clock.
    std::optional<Search> search{};

    /// Those that lead to the first `stepCount` steps of a run's rounding.
    static Decisions of(const Run& run, int stepCount);
};

/// Receives the run so far, with status Unfinished, a few times a second.
using Preview = std::function<void(Run)>;

/// Computes a whole run; equal input gives an equal run. Throws InputError for an instance, options or
/// decisions that cannot be used, and Cancelled if the monitor asks for it.
Run solve(std::shared_ptr<const Instance> instance, const RunOptions& options = {},
          const Monitor& monitor = {}, const Decisions& decisions = {}, const Preview& preview = {});

} // namespace ghostwalk
