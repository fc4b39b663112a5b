#include "engine/proofs/detail/sharper_bound.h"

#include "engine/base/containers.h"

namespace ghostwalk {

SharperSplit sharpen(const Rounding& rounding, const SplitSet& split) {
    const auto around = [&](const VertexSet& set) { return split.state.load(split.state.cutEdges(set)); };
    SharperSplit sharper{std::nullopt, around(split.part), around(split.rest), around(split.set)};
    const std::vector<EdgeId> between = edgesBetween(split.state, split.part, split.rest);
    const auto haunting = findIteration(rounding, [&](const Iteration& now) {
        const auto* const ghost = now.move ? std::get_if<step::Ghost>(&*now.move) : nullptr;
        return ghost != nullptr && includes(between, ghost->edge);
    });
    if (haunting) {
        const std::vector<EdgeId> bundle =
            haunting->state.bundleOf(std::get<step::Ghost>(haunting->move.value()).edge);
        sharper.ghost = {haunting->number, bundle, floorsOf(haunting->state, bundle)};
    }
    return sharper;
}

int sharperLoss(CutBound::Case kind) {
    return kind == CutBound::Case::CrossesChain ? 7 : 4;
}

} // namespace ghostwalk
