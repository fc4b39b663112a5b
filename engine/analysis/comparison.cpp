#include "engine/analysis/comparison.h"

#include "engine/base/input_error.h"

namespace ghostwalk {

namespace {

constexpr std::array quickMethods{Method::RoundUp, Method::Jain, Method::Plain, Method::Ghost};

Comparison unstarted(const std::shared_ptr<const Instance>& instance, RunOptions options) {
    Comparison comparison;
    for (const Method method : allMethods) {
        if (!whyUnsuited(method, problemOf(*instance, options))) {
            options.method = method;
            Run waiting;
            waiting.instance = instance;
            waiting.settings = resolveSettings(*instance, options);
            comparison.runs.push_back(std::make_shared<const Run>(std::move(waiting)));
        }
    }
    return comparison;
}

/// Does nothing if the method is not part of the comparison.
void runMethod(Comparison& comparison, Method method, const Monitor& monitor) {
    for (std::shared_ptr<const Run>& run : comparison.runs) {
        if (run->settings.method == method) {
            monitor.report("Comparing the methods");
            run = std::make_shared<const Run>(solve(run->instance, run->settings.toOptions(*run->instance),
                                                    method == Method::Exact ? monitor : monitor.silent()));
            if (!run->obstacle && run->settings.lpLevel() == run->settings.k) {
                comparison.baseline = run->lpValue;
            }
        }
    }
}

} // namespace

RatiosAtK Comparison::ratios() const {
    RatiosAtK found{runs.front()->settings.k};
    for (const auto& run : runs) {
        if (run->solution && baseline && !baseline->isZero()) {
            found.entries.push_back(
                {run->settings.method, run->solution->cost / *baseline, run->lpValue / *baseline});
        }
    }
    return found;
}

bool Comparison::isFinished() const {
    return std::ranges::none_of(runs, [](const auto& run) { return run->status == Status::Unfinished; });
}

Comparison compareMethods(const std::shared_ptr<const Instance>& instance, RunOptions options,
                          const Monitor& monitor, const ComparisonExtras& extras) {
    if (problemOf(*instance, options) == Problem::Tap) {
        throw InputError(whyUnsuited(Method::Plain, Problem::Tap).value());
    }
    validate(*instance);
    Comparison comparison = unstarted(instance, options);
    const auto announce = [&] {
        if (extras.onGrowth && !comparison.isFinished()) {
            extras.onGrowth(comparison);
        }
    };
    for (const Method method : quickMethods) {
        runMethod(comparison, method, monitor);
        announce();
    }
    for (const std::int64_t k : extras.otherKs) {
        options.k = k;
        Comparison other = unstarted(instance, options);
        for (const Method method : quickMethods) {
            runMethod(other, method, monitor);
        }
        comparison.elsewhere.push_back(other.ratios());
    }
    if (!extras.otherKs.empty()) {
        announce();
    }
    runMethod(comparison, Method::Exact, monitor);
    return comparison;
}

} // namespace ghostwalk
