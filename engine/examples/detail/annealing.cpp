#include "engine/examples/detail/annealing.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"

#include <cmath>

namespace ghostwalk {

std::optional<Instance> Annealing::run(int attempts, Random& random, const Monitor& monitor) const {
    constexpr double temperature = 0.5;
    Instance current;
    double score = 0;
    for (int attempt = 0; attempt < attempts; ++attempt) {
        if (attempt % 100 == 0) {
            monitor.report(fmt::format("Searching: {} instances tried", attempt));
        }
        const bool restart = attempt % attemptsPerStart == 0;
        Instance candidate = restart ? start() : current;
        for (int changes = random.between(1, 2); changes > 0; --changes) {
            mutate(candidate);
        }
        const Assessment assessed = assess(candidate);
        if (assessed.complete) {
            return candidate;
        }
        if (restart || random.fraction() < std::exp((assessed.score - score) / temperature)) {
            current = std::move(candidate);
            score = assessed.score;
        }
    }
    return std::nullopt;
}

void reprice(Edge& edge, Random& random) {
    if (random.below(2) == 0) {
        edge.cost = random.between(1, 40);
    } else {
        edge.upper = std::max<std::int64_t>(edge.lower, random.between(1, 14));
    }
}

void rewire(Instance& instance, EdgeId id, Random& random) {
    Edge& edge = instance.edges[id];
    const VertexId kept = random.below(2) == 0 ? edge.u : edge.v;
    const VertexId other = random.below(sizeOf(instance.vertices));
    const auto joins = [&](const Edge& e) { return std::minmax(e.u, e.v) == std::minmax(kept, other); };
    if (other != kept && std::ranges::none_of(instance.edges, joins)) {
        std::tie(edge.u, edge.v) = std::minmax(kept, other);
    }
}

Instance withoutNeedlessEdges(Instance instance, EdgeId first,
                              const std::function<Assessment(const Instance&)>& assess) {
    for (EdgeId edge = sizeOf(instance.edges) - 1; edge >= first; --edge) {
        Instance smaller = instance;
        smaller.edges.erase(smaller.edges.begin() + edge);
        if (assess(smaller).complete) {
            instance = std::move(smaller);
        }
    }
    return instance;
}

bool hasSimpleFractions(const Rounding& rounding) {
    return std::ranges::all_of(rounding.input->edges,
                               [](const RoundingEdge& edge) { return edge.y.denominator() <= 4; });
}

} // namespace ghostwalk
