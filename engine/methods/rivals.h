#pragma once

#include "engine/methods/method_run.h"

namespace ghostwalk {

/// Where the methods start. Each keeps every edge between ⌊y⌋ and ⌈y⌉.
struct MethodInput {
    const Instance& graph;
    /// At least `level` on every cut.
    std::vector<EdgeValue> y;
    std::int64_t level = 0;
    /// Sets that may well be tight; they only save time.
    std::vector<VertexSet> likelyCuts{};
    /// What the first solves changed, since an LP may have several optima. Throws InputError for one that is
    /// none.
    std::vector<std::vector<EdgeValue>> solves{};
};

MethodRun roundUp(const MethodInput& input);
/// Jain's iterated rounding. If y is an optimal vertex, the result keeps the level and costs at most twice y.
MethodRun roundAsJain(const MethodInput& input, const Monitor& monitor = {});
/// Iterated relaxation without ghosts. The level K must be even. The result keeps K − 2, and costs no more
/// than y.
MethodRun relaxPlainly(const MethodInput& input, const Monitor& monitor = {});

} // namespace ghostwalk
