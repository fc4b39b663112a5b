#include "engine/examples/search.h"

#include "engine/base/containers.h"
#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/examples/detail/annealing.h"
#include "engine/examples/detail/known_barriers.h"
#include "engine/examples/detail/variation.h"
#include "engine/examples/generators.h"

namespace ghostwalk {

namespace {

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
    const EdgeId id = random.below(sizeOf(instance.edges));
    Edge& edge = instance.edges[id];
    const int kind = random.below(5);
    if (kind < 2) {
        edge.cost = random.between(1, 40);
    } else if (kind < 4) {
        edge.upper = random.between(1, 14);
    } else {
        rewire(instance, id, random);
    }
}

/// Barriers are too rare to be found afresh. So a known one gets more vertices, and then wanders as far as it
/// can without losing its barrier.
Instance nearKnownBarrier(int vertices, Random& random, const Monitor& monitor) {
    const auto keepsBarrier = [&](const Instance& candidate) {
        const Run run = solve(std::make_shared<const Instance>(candidate), {.ghosts = false}, monitor);
        return run.rounding && hasSimpleFractions(*run.rounding) &&
               countOf<step::Barrier>(*run.rounding, 1) > 0;
    };
    Instance current = knownBarrier(vertices, random);
    constexpr int strides = 400;
    for (int stride = 0; stride < strides || sizeOf(current.vertices) < vertices; ++stride) {
        Instance candidate = current;
        const int count = sizeOf(current.vertices);
        if (count < vertices && stride % 4 == 0) {
            candidate.vertices.push_back({shortName(count)});
            for (int added = 0; added < 3; ++added) {
                candidate.edges.push_back({(random.below(count / 3) * 3 + added) % count, count,
                                           random.between(1, 40), 0,
                                           random.between(added == 0 ? 12 : 1, 14)});
            }
        } else {
            mutate(candidate, random);
        }
        if (keepsBarrier(candidate) || (stride > 10 * strides && sizeOf(candidate.vertices) > count)) {
            current = std::move(candidate);
        }
    }
    return current;
}

Instance titled(Instance instance, const ExampleRequest& request) {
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

Instance variationOf(Instance example, const Events& wanted, Random& random, const Monitor& monitor) {
    constexpr int strides = 400;
    const int count = sizeOf(example.vertices);
    const auto assessed = [&](const Instance& instance) { return assess(instance, wanted, monitor); };
    for (int stride = 0; stride < strides; ++stride) {
        Instance candidate = example;
        const Edge pair{random.below(count), random.below(count), random.between(1, 40), 0,
                        random.between(1, 14)};
        const auto joins = [&](const Edge& edge) {
            return std::minmax(edge.u, edge.v) == std::minmax(pair.u, pair.v);
        };
        if (stride % 10 == 0) {
            // Two vertices trade places, so that an answer does not carry over by its names.
            const auto traded = [&](VertexId end) {
                return end == pair.u ? pair.v : (end == pair.v ? pair.u : end);
            };
            for (Edge& edge : candidate.edges) {
                std::tie(edge.u, edge.v) = std::minmax({traded(edge.u), traded(edge.v)});
            }
        } else if (sizeOf(example.edges) < 2 * count && pair.u < pair.v &&
                   std::ranges::none_of(example.edges, joins)) {
            candidate.edges.push_back(pair);
        } else {
            mutate(candidate, random);
        }
        if (assessed(candidate).complete) {
            example = std::move(candidate);
        }
    }
    return withoutNeedlessEdges(std::move(example), 0, assessed);
}

std::optional<Instance> findExample(const ExampleRequest& request, const Monitor& monitor) {
    if (request.vertices < ExampleRequest::fewestVertices ||
        request.vertices > ExampleRequest::mostVertices) {
        throw InputError(fmt::format("an example has from {} to {} vertices", ExampleRequest::fewestVertices,
                                     ExampleRequest::mostVertices));
    }
    const Monitor silent = monitor.silent();
    Random random(request.seed);
    const Annealing search{[&] {
                               return request.wanted.barrier
                                          ? nearKnownBarrier(request.vertices, random, silent)
                                          : randomBoundedInstance(request.vertices, 2 * request.vertices,
                                                                  std::int64_t{2} * random.between(1, 2),
                                                                  random);
                           },
                           [&](Instance& instance) { mutate(instance, random); },
                           [&](const Instance& instance) { return assess(instance, request.wanted, silent); },
                           request.wanted.barrier ? 600 : 2'500};
    std::optional<Instance> found = search.run(request.attempts, random, monitor);
    return found ? std::optional(titled(withoutNeedlessEdges(std::move(*found), 0, search.assess), request))
                 : std::nullopt;
}

} // namespace ghostwalk
