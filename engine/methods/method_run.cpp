#include "engine/methods/method_run.h"

#include "engine/base/containers.h"

namespace ghostwalk {

std::vector<EdgeValue> MethodRun::valuesAfter(int stepCount) const {
    std::vector<EdgeValue> values = y;
    for (int at = 0; at < stepCount; ++at) {
        for (const EdgeValue& change : steps[at].changes) {
            std::ranges::lower_bound(values, change.edge, {}, &EdgeValue::edge)->value = change.value;
        }
    }
    return filtered(std::move(values), [](const EdgeValue& entry) { return !entry.value.isZero(); });
}

} // namespace ghostwalk
