#include "engine/analysis/comparison.h"

#include "engine/base/input_error.h"

namespace ghostwalk {

Comparison compareMethods(const std::shared_ptr<const Instance>& instance, RunOptions options,
                          const Monitor& monitor) {
    const Problem problem = problemOf(*instance, options);
    if (problem == Problem::Tap) {
        throw InputError(whyUnsuited(Method::Plain, problem).value());
    }
    Comparison comparison;
    for (const Method method : allMethods) {
        if (!whyUnsuited(method, problem)) {
            options.method = method;
            const Run& run = comparison.runs.emplace_back(solve(instance, options, monitor));
            if (!run.obstacle && run.settings.lpLevel() == run.settings.k) {
                comparison.baseline = run.lpValue;
            }
        }
    }
    return comparison;
}

} // namespace ghostwalk
