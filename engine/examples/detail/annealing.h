#pragma once

#include "engine/base/monitor.h"
#include "engine/base/random.h"
#include "engine/model/instance.h"
#include "engine/rounding/state.h"

namespace ghostwalk {

struct Assessment {
    double score = 0;
    bool complete = false;
};

/// Simulated annealing over instances.
struct Annealing {
    std::function<Instance()> start;
    std::function<void(Instance&)> mutate;
    std::function<Assessment(const Instance&)> assess;
    int attemptsPerStart = 2'500;

    /// The first complete instance. A count of attempts keeps the search repeatable, which a time would not.
    [[nodiscard]] std::optional<Instance> run(int attempts, Random& random, const Monitor& monitor) const;
};

/// Gives an edge another cost or another upper bound.
void reprice(Edge& edge, Random& random);
/// Moves one end of an edge to any vertex, unless that makes a loop or a parallel edge.
void rewire(Instance& instance, EdgeId id, Random& random);
/// Removes those edges, from `first` on, without which the instance is still complete.
Instance withoutNeedlessEdges(Instance instance, EdgeId first,
                              const std::function<Assessment(const Instance&)>& assess);

/// Fractions such as 41/7 would distract from the lesson.
bool hasSimpleFractions(const Rounding& rounding);

template <class Kind>
int countOf(const Rounding& rounding, int most) {
    const auto count = std::count_if(rounding.steps.begin(), rounding.steps.end(),
                                     [](const Step& step) { return std::holds_alternative<Kind>(step); });
    return std::min(static_cast<int>(count), most);
}

} // namespace ghostwalk
