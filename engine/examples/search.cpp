#include "engine/examples/search.h"

#include "engine/base/containers.h"
#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/examples/generators.h"

#include <cmath>

namespace ghostwalk {

namespace {

template <class Kind>
int countOf(const Rounding& rounding, int most) {
    const auto count = std::ranges::count_if(
        rounding.steps, [](const Step& step) { return std::holds_alternative<Kind>(step); });
    return std::min(static_cast<int>(count), most);
}

/// Fractions such as 41/7 would distract from the lesson.
bool hasSimpleFractions(const Rounding& rounding) {
    return std::ranges::all_of(rounding.input->edges,
                               [](const RoundingEdge& edge) { return edge.y.denominator() <= 4; });
}

/// A barrier needs two neighbours that have fallen below K while y is still fractional.
int nearnessToBarrier(const Rounding& rounding) {
    int nearest = 0;
    RoundingState state(rounding.input);
    for (const Step& step : rounding.steps) {
        state.apply(step);
        const auto* const solve = std::get_if<step::Solve>(&step);
        if (solve != nullptr && !solve->changes.empty() && !state.fractionalEdges().empty()) {
            const WeightedGraph loads = state.loadGraph(state.y());
            const VertexSet low = filtered(state.leaders(), [&](VertexId v) {
                return v != state.input().root && loads.degree(v) < state.level();
            });
            const bool pair = std::ranges::any_of(loads.edges(), [&](const WeightedEdge& e) {
                return contains(low, e.u) && contains(low, e.v) &&
                       loads.cutValue({e.u, e.v}) == state.level();
            });
            nearest = std::max(nearest, std::min(sizeOf(low), 2) + (pair ? 1 : 0));
        }
    }
    return nearest;
}

struct Assessment {
    double score = 0;
    bool complete = false;
};

/// Scores what leads up to each event, since the events alone are too rare to climb on.
Assessment assess(const Instance& candidate, const Events& wanted, const Monitor& monitor) {
    constexpr double perEvent = 6;
    const auto instance = std::make_shared<const Instance>(candidate);
    const Run run = solve(instance, {}, monitor);
    if (!run.rounding) {
        return {run.obstacle.value().value.toDouble() - static_cast<double>(run.settings.lpLevel()), false};
    }
    const Rounding& rounding = *run.rounding;
    const int drops = countOf<step::Drop>(rounding, 3);
    const int ghosts = countOf<step::Ghost>(rounding, 1);
    const bool contractionsHelp = wanted.ghostAfterContraction || wanted.nestedContractions;
    Assessment result{drops + ghosts + (contractionsHelp ? 2.0 * countOf<step::Contract>(rounding, 2) : 0),
                      drops + ghosts > 0 && hasSimpleFractions(rounding)};
    const auto weigh = [&](bool isWanted, bool happened) {
        result.score += isWanted && happened ? perEvent : 0;
        result.complete &= happened || !isWanted;
    };
    const Events found = eventsIn(rounding);
    weigh(wanted.ghostAfterContraction, found.ghostAfterContraction);
    weigh(wanted.nestedContractions, found.nestedContractions);
    if (wanted.barrier) {
        const Rounding bare =
            ghosts == 0 ? rounding : solve(instance, {.ghosts = false}, monitor).rounding.value();
        result.score += countOf<step::Drop>(bare, 3) - drops + 5 * nearnessToBarrier(bare);
        weigh(true, eventsIn(bare).barrier);
    }
    return result;
}

void mutate(Instance& instance, Random& random) {
    Edge& edge = instance.edges[random.below(sizeOf(instance.edges))];
    const int kind = random.below(5);
    if (kind < 2) {
        edge.cost = random.between(1, 40);
    } else if (kind < 4) {
        edge.upper = random.between(1, 14);
    } else {
        const VertexId kept = random.below(2) == 0 ? edge.u : edge.v;
        const VertexId other = random.below(sizeOf(instance.vertices));
        const auto joins = [&](const Edge& e) { return std::minmax(e.u, e.v) == std::minmax(kept, other); };
        if (other != kept && std::ranges::none_of(instance.edges, joins)) {
            std::tie(edge.u, edge.v) = std::minmax(kept, other);
        }
    }
}

/// Removes the edges without which the events still happen, and names the instance.
Instance tidied(Instance instance, const ExampleRequest& request, const Monitor& monitor) {
    for (EdgeId edge = sizeOf(instance.edges) - 1; edge >= 0; --edge) {
        Instance smaller = instance;
        smaller.edges.erase(smaller.edges.begin() + edge);
        if (assess(smaller, request.wanted, monitor).complete) {
            instance = std::move(smaller);
        }
    }
    std::vector<std::string> sights;
    for (const auto& [isWanted, sight] :
         {std::pair(request.wanted.ghostAfterContraction, "a ghost after a contraction"),
          std::pair(request.wanted.nestedContractions, "nested contractions"),
          std::pair(request.wanted.barrier, "a barrier when ghosts are off")}) {
        if (isWanted) {
            sights.emplace_back(sight);
        }
    }
    instance.title = fmt::format("Exercise {}", request.seed);
    instance.comment = sights.empty() ? "" : fmt::format("Watch for {}.", listed(sights));
    return instance;
}

} // namespace

Events eventsIn(const Rounding& rounding) {
    Events events;
    RoundingState state(rounding.input);
    for (const Step& step : rounding.steps) {
        if (const auto* const ghost = std::get_if<step::Ghost>(&step)) {
            const auto [u, v] = state.ends(ghost->edge);
            events.ghostAfterContraction |=
                state.members(u).size() + state.members(v).size() > 2 && state.bundle(u, v).size() > 1;
        } else if (const auto* const contraction = std::get_if<step::Contract>(&step)) {
            events.nestedContractions |= state.leadersOf(contraction->set).size() < contraction->set.size();
        }
        events.barrier |= std::holds_alternative<step::Barrier>(step);
        state.apply(step);
    }
    return events;
}

std::optional<Instance> findExample(const ExampleRequest& request, const Monitor& monitor) {
    if (request.vertices < ExampleRequest::fewestVertices ||
        request.vertices > ExampleRequest::mostVertices) {
        throw InputError(fmt::format("an example has from {} to {} vertices", ExampleRequest::fewestVertices,
                                     ExampleRequest::mostVertices));
    }
    constexpr int attemptsPerStart = 2'500;
    constexpr double temperature = 0.5;
    const Monitor silent = monitor.silent();
    Random random(request.seed);
    Instance current;
    double score = 0;
    for (int attempt = 0; attempt < request.attempts; ++attempt) {
        if (attempt % 100 == 0) {
            monitor.report(fmt::format("Searching: {} instances tried", attempt));
        }
        const bool restart = attempt % attemptsPerStart == 0;
        Instance candidate = restart ? randomBoundedInstance(request.vertices, 2 * request.vertices,
                                                             std::int64_t{2} * random.between(1, 2), random)
                                     : current;
        for (int changes = random.between(1, 2); changes > 0; --changes) {
            mutate(candidate, random);
        }
        const Assessment assessed = assess(candidate, request.wanted, silent);
        if (assessed.complete) {
            return tidied(std::move(candidate), request, silent);
        }
        if (restart || random.fraction() < std::exp((assessed.score - score) / temperature)) {
            current = std::move(candidate);
            score = assessed.score;
        }
    }
    return std::nullopt;
}

} // namespace ghostwalk
