#include "render/staging.h"

#include "engine/base/containers.h"

namespace ghostwalk {

StagedRun stage(std::shared_ptr<const Run> run, LayoutEngine engine, std::vector<QPointF> positions,
                const Monitor& monitor) {
    std::shared_ptr<const Story> story = tell(std::move(run));
    const LayoutPlan plan = story->layoutPlan();
    if (positions.size() < plan.vertices.size()) {
        positions = placeVertices(plan, engine, monitor);
    }
    positions.resize(std::min(positions.size(), plan.vertices.size() + plan.merges.size()));
    return {std::move(story), Layout(plan, std::move(positions), monitor)};
}

std::vector<QPointF> savedPositions(const Document& document, const Run& run) {
    constexpr double farthest = 1e6;
    if (!document.saved) {
        return {};
    }
    std::vector<QPointF> positions = mapped(document.saved->view.positions, toWorld);
    if (std::ranges::any_of(positions, [](QPointF p) { return p.manhattanLength() > farthest; })) {
        return {};
    }
    // Another run contracts other sets.
    if (run.settings.toOptions(*run.instance) != document.saved->options) {
        positions.resize(std::min(positions.size(), run.instance->vertices.size()));
    }
    return positions;
}

} // namespace ghostwalk
