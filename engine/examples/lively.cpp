#include "engine/examples/lively.h"

#include "engine/base/containers.h"
#include "engine/base/limits.h"
#include "engine/cuts/min_cut.h"
#include "engine/examples/detail/annealing.h"

namespace ghostwalk {

namespace {

/// A solve takes time in step with the edges, so this keeps the wait alike for all sizes.
int attemptsFor(const Instance& shape) {
    return std::clamp(120'000 / std::max(sizeOf(shape.edges) + sizeOf(shape.vertices), 1), 60, 6'000);
}

Assessment liveliness(const Run& run) {
    if (!run.rounding) {
        return {run.obstacle.value().value.toDouble() - static_cast<double>(run.settings.lpLevel())};
    }
    const Rounding& rounding = *run.rounding;
    const bool small = sizeOf(run.instance->vertices) <= 16;
    return {countOf<step::Drop>(rounding, 2) + 3.0 * countOf<step::Contract>(rounding, 1) +
                2 * countOf<step::Ghost>(rounding, 1),
            isLively(run) && (!small || hasSimpleFractions(rounding))};
}

class Enlivener {
public:
    Enlivener(Instance shape, std::uint64_t seed, const Monitor& monitor)
        : shape_(std::move(shape)), random_(seed), monitor_(monitor), silent_(monitor.silent()),
          bounded_(problemOf(shape_, {}) != Problem::Subset) {
        shape_.problem = bounded_ ? Problem::Ecss : Problem::Subset;
        shape_.y.clear();
    }

    Enlivening run() {
        const int n = sizeOf(shape_.vertices);
        const int m = sizeOf(shape_.edges);
        const int parts = sizeOf(componentsOf(shape_));
        const int attempts = attemptsFor(shape_);
        Enlivening result{.firstAdded = m, .tried = parts == 1 && m >= n ? attempts : 0};
        if (auto found = search(0, result.tried)) {
            return {Enlivening::Outcome::Found, std::move(*found), m, result.tried};
        }
        const int added = std::min(std::max(2 * n - m, 3), n * (n - 1) / 2 - m);
        if (auto found = search(added, added > 0 ? attempts : 0)) {
            result.instance = withoutNeedlessEdges(
                std::move(*found), m, [this](const Instance& candidate) { return assess(candidate); });
            result.outcome = sizeOf(result.instance.edges) > m ? Enlivening::Outcome::NeedsEdges
                                                               : Enlivening::Outcome::Found;
        }
        return result;
    }

private:
    std::optional<Instance> search(int added, int attempts) {
        const Annealing annealing{[&] { return start(added); },
                                  [this](Instance& instance) { mutate(instance); },
                                  [this](const Instance& instance) { return assess(instance); }, 1'000};
        return annealing.run(attempts, random_, monitor_);
    }

    /// New edges start at the vertices that have fewest.
    Instance start(int added) {
        Instance instance = shape_;
        const int n = sizeOf(instance.vertices);
        for (int tries = 0; sizeOf(instance.edges) < sizeOf(shape_.edges) + added && tries < 50 * added;
             ++tries) {
            std::vector<int> degrees(n);
            for (const Edge& edge : instance.edges) {
                ++degrees[edge.u];
                ++degrees[edge.v];
            }
            const auto u = static_cast<VertexId>(std::ranges::min_element(degrees) - degrees.begin());
            const VertexId v = random_.below(n);
            if (u != v && std::ranges::none_of(instance.edges, [&](const Edge& edge) {
                    return std::minmax(edge.u, edge.v) == std::minmax(u, v);
                })) {
                instance.edges.push_back({std::min(u, v), std::max(u, v)});
            }
        }
        instance.k = 2 * random_.between(1, 2);
        for (Edge& edge : instance.edges) {
            edge.cost = random_.between(1, 40);
            edge.upper = bounded_ ? std::optional(std::max<std::int64_t>(edge.lower, random_.between(4, 14)))
                                  : edge.upper;
        }
        return instance;
    }

    void mutate(Instance& instance) {
        const EdgeId id = random_.below(sizeOf(instance.edges));
        if (id >= sizeOf(shape_.edges) && random_.below(3) == 0) {
            rewire(instance, id, random_);
        } else if (random_.below(40) == 0) {
            instance.k = random_.between(1, 4);
        } else if (bounded_) {
            reprice(instance.edges[id], random_);
        } else {
            instance.edges[id].cost = random_.between(1, 40);
        }
    }

    [[nodiscard]] Assessment assess(const Instance& candidate) const {
        return liveliness(solve(std::make_shared<const Instance>(candidate), {}, silent_));
    }

    Instance shape_;
    Random random_;
    const Monitor& monitor_;
    Monitor silent_;
    bool bounded_;
};

/// Starts from the graph's own numbers, and stays with its problem.
class GentleEnlivener {
public:
    GentleEnlivener(Instance own, std::uint64_t seed, const Monitor& monitor)
        : own_(std::move(own)), problem_(problemOf(own_, {})), random_(seed), monitor_(monitor),
          silent_(monitor.silent()) {
        for (const Edge& edge : own_.edges) {
            dearest_ = std::max(dearest_, static_cast<int>(std::min(edge.cost.toDouble(), 1e6)));
        }
    }

    std::optional<Instance> search(bool keepsK) {
        std::optional<Instance> still;
        int starts = 0;
        const Annealing annealing{
            [&] { return starts++ == 0 ? feasible(own_) : scrambled(); },
            [&](Instance& instance) { mutate(instance, keepsK); },
            [&](const Instance& instance) {
                const Run run = runOf(instance);
                const Assessment assessed = liveliness(run);
                still = assessed.complete && !still ? instance : still;
                return Assessment{assessed.score, assessed.complete && movesAfterGhost(run.rounding.value())};
            },
            1'000};
        const std::optional<Instance> moving = annealing.run(attemptsFor(own_), random_, monitor_);
        return moving || still ? std::optional(withOwnNumbers(moving ? *moving : *still, moving.has_value()))
                               : std::nullopt;
    }

private:
    [[nodiscard]] Run runOf(const Instance& instance) const {
        return solve(std::make_shared<const Instance>(instance), {.problem = problem_}, silent_);
    }

    [[nodiscard]] Instance feasible(const Instance& instance) const {
        const Run run = runOf(instance);
        return run.obstacle ? withBoundsFor(instance, run.settings.lpLevel()).value_or(instance) : instance;
    }

    Instance scrambled() {
        Instance instance = own_;
        for (Edge& edge : instance.edges) {
            edge.cost = random_.between(1, dearest_);
        }
        return feasible(instance);
    }

    void mutate(Instance& instance, bool keepsK) {
        Edge& edge = instance.edges[random_.below(sizeOf(instance.edges))];
        if (!keepsK && random_.below(20) == 0) {
            instance.k = std::clamp<std::int64_t>(own_.k.value_or(Settings().k) + random_.between(-3, 3), 1,
                                                  limits::copies);
        } else if (problem_ == Problem::Ecss && random_.below(2) == 0) {
            edge.upper = std::max<std::int64_t>(edge.lower, random_.between(1, 14));
        } else {
            edge.cost = random_.between(1, dearest_);
        }
    }

    [[nodiscard]] Instance withOwnNumbers(Instance instance, bool mustMove) const {
        const auto takeBack = [&](EdgeId edge, auto Edge::*number) {
            if (instance.edges[edge].*number == own_.edges[edge].*number) {
                return;
            }
            monitor_.check();
            Instance nearer = instance;
            nearer.edges[edge].*number = own_.edges[edge].*number;
            const Run run = runOf(nearer);
            if (liveliness(run).complete && (!mustMove || movesAfterGhost(run.rounding.value()))) {
                instance = std::move(nearer);
            }
        };
        for (int tried = 0; tried < std::min(2 * sizeOf(own_.edges), attemptsFor(own_)); ++tried) {
            takeBack(tried % sizeOf(own_.edges), &Edge::cost);
            takeBack(tried % sizeOf(own_.edges), &Edge::upper);
        }
        return instance;
    }

    Instance own_;
    Problem problem_;
    int dearest_ = 40;
    Random random_;
    const Monitor& monitor_;
    Monitor silent_;
};

} // namespace

bool isLively(const Run& run) {
    return run.solution && run.rounding &&
           countOf<step::Drop>(*run.rounding, 1) + countOf<step::Contract>(*run.rounding, 1) +
                   countOf<step::Ghost>(*run.rounding, 1) ==
               3;
}

Enlivening makeLively(const Instance& instance, std::uint64_t seed, const Monitor& monitor) {
    return Enlivener(instance, seed, monitor).run();
}

Enlivening makeLivelyGently(const Instance& instance, std::uint64_t seed, const Monitor& monitor) {
    const int edges = sizeOf(instance.edges);
    const Problem problem = problemOf(instance, {});
    // A given y leaves nothing to search, and a tree nothing to round.
    if (problem != Problem::Round && problem != Problem::Tap && edges >= sizeOf(instance.vertices) &&
        componentsOf(instance).size() == 1) {
        GentleEnlivener gently(instance, seed, monitor);
        for (const bool keepsK : {true, false}) {
            if (std::optional<Instance> found = gently.search(keepsK)) {
                return {Enlivening::Outcome::Found, std::move(*found), edges, attemptsFor(instance)};
            }
        }
    }
    return makeLively(instance, seed, monitor);
}

bool movesAfterGhost(const Rounding& rounding) {
    bool afterGhost = false;
    for (const Step& step : rounding.steps) {
        if (const auto* const solved = std::get_if<step::Solve>(&step)) {
            if (std::exchange(afterGhost, false) && !solved->changes.empty()) {
                return true;
            }
        }
        afterGhost |= std::holds_alternative<step::Ghost>(step);
    }
    return false;
}

std::optional<Instance> withBoundsFor(Instance instance, std::int64_t level) {
    if (componentsOf(instance).size() > 1) {
        return std::nullopt;
    }
    const WeightedGraph graph(sizeOf(instance.vertices), mapped(instance.edges, [](const Edge& edge) {
                                  return WeightedEdge{edge.u, edge.v, 1};
                              }));
    const std::int64_t bound = (level / minimumCut(graph).value).ceil().toInteger();
    for (Edge& edge : instance.edges) {
        edge.upper = std::max({edge.upper.value_or(1), edge.lower, bound});
    }
    return instance;
}

} // namespace ghostwalk
