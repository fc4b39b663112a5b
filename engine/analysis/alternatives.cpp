#include "engine/analysis/alternatives.h"

#include "engine/base/containers.h"
#include "engine/base/input_error.h"
#include "engine/base/text.h"

namespace ghostwalk {

namespace {

Alternative offer(const Run& run, std::string text, Problem problem, std::int64_t k) {
    RunOptions options = run.settings.toOptions(*run.instance);
    options.problem = problem;
    options.k = k;
    if (whyUnsuited(run.settings.method, problem)) {
        options.method.reset();
    }
    return {std::move(text), options};
}

} // namespace

std::vector<Alternative> feasibleAlternatives(const Run& run) {
    std::vector<Alternative> found;
    if (!run.obstacle || !run.settings.isBounded() || componentsOf(*run.instance).size() > 1) {
        return found;
    }
    const std::int64_t capacity = run.obstacle->value.toInteger();
    found.push_back(offer(run, "Allow copies of edges (k-ECSM)", Problem::Ecsm, run.settings.k));
    Settings highest = run.settings;
    highest.problem = Problem::Ecss;
    for (highest.k = capacity; highest.k >= 1 && highest.lpLevel() > capacity;) {
        --highest.k;
    }
    if (const std::int64_t k = highest.k; k >= 1) {
        found.push_back(offer(run, fmt::format("Try k-ECSS at k = {}", k), Problem::Ecss, k));
    }
    if (capacity >= 2 && run.instance->y.empty()) {
        found.push_back(offer(run, fmt::format("Round at the graph’s own connectivity, {}", capacity),
                              Problem::Round, capacity));
    }
    return found;
}

std::optional<Alternative> livelierAlternative(const Run& run, const Monitor& monitor) {
    for (const int change : {1, -1, 2, -2, 3, -3, 4, -4}) {
        const std::int64_t k = run.settings.k + change;
        Alternative nearby = offer(run, fmt::format("Try k = {}, where there is something to round", k),
                                   run.settings.problem, k);
        try {
            const Run other = solve(run.instance, nearby.options, monitor);
            if (other.solution && other.rounding &&
                !other.rounding->movesBefore(sizeOf(other.rounding->steps)).empty()) {
                return nearby;
            }
        } catch (const InputError&) {
            // That k is out of range, or above what a given y allows.
        }
    }
    return std::nullopt;
}

} // namespace ghostwalk
