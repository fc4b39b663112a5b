#include "engine/examples/lively.h"

#include "engine/base/containers.h"
#include "engine/cuts/min_cut.h"
#include "engine/examples/detail/annealing.h"

namespace ghostwalk {

namespace {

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
        // A solve takes time in step with the edges, so this keeps the wait alike for all sizes.
        const int attempts = std::clamp(120'000 / std::max(m + n, 1), 60, 6'000);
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
        const Run run = solve(std::make_shared<const Instance>(candidate), {}, silent_);
        if (!run.rounding) {
            return {run.obstacle.value().value.toDouble() - static_cast<double>(run.settings.lpLevel())};
        }
        const Rounding& rounding = *run.rounding;
        const bool small = sizeOf(candidate.vertices) <= 16;
        return {countOf<step::Drop>(rounding, 2) + 3.0 * countOf<step::Contract>(rounding, 1) +
                    2 * countOf<step::Ghost>(rounding, 1),
                isLively(run) && (!small || hasSimpleFractions(rounding))};
    }

    Instance shape_;
    Random random_;
    const Monitor& monitor_;
    Monitor silent_;
    bool bounded_;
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
