#include "engine/methods/rivals.h"

#include "engine/base/containers.h"
#include "engine/base/input_error.h"
#include "engine/methods/detail/residual_lp.h"

namespace ghostwalk {

namespace {

std::vector<EdgeValue> ceilingsOf(const std::vector<EdgeValue>& values, const Rational& leastRest) {
    const auto raised = filtered(values, [&](const EdgeValue& entry) {
        return !entry.value.isInteger() && entry.value - entry.value.floor() >= leastRest;
    });
    return mapped(raised, [](const EdgeValue& entry) { return EdgeValue{entry.edge, entry.value.ceil()}; });
}

/// At a vertex of the LP each round settles an edge, so only a saved run can fail to.
void requireProgress(bool made) {
    if (!made) {
        throw InputError("the run does not replay: one of its solutions is not a vertex of its LP");
    }
}

} // namespace

MethodRun roundUp(const MethodInput& input) {
    return {input.y, {{MethodStep::Kind::RoundUp, ceilingsOf(input.y, 0)}}};
}

MethodRun roundAsJain(const MethodInput& input, const Monitor& monitor) {
    MethodRun run{input.y, {{MethodStep::Kind::Floor}}};
    ResidualLp lp(input, ResidualLp::Cuts::All, monitor);
    while (lp.fractionalCount() > 0) {
        std::vector<EdgeValue> taken = ceilingsOf(lp.values(), Rational(1, 2));
        requireProgress(!taken.empty());
        lp.move(taken);
        run.steps.push_back({MethodStep::Kind::Take, std::move(taken)});
        if (lp.fractionalCount() > 0) {
            run.steps.push_back({MethodStep::Kind::Solve, lp.solve()});
        }
    }
    return run;
}

MethodRun relaxPlainly(const MethodInput& input, const Monitor& monitor) {
    MethodRun run{input.y, {{MethodStep::Kind::Floor}}};
    ResidualLp lp(input, ResidualLp::Cuts::LackingThree, monitor);
    while (const int before = lp.fractionalCount()) {
        run.steps.push_back({MethodStep::Kind::Relax});
        run.steps.push_back({MethodStep::Kind::Solve, lp.solve()});
        requireProgress(lp.fractionalCount() < before);
    }
    return run;
}

} // namespace ghostwalk
