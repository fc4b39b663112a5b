#include "render/publish/laid_out.h"

#include "engine/base/containers.h"
#include "render/drawing/geometry/geometry.h"
#include "render/drawing/layout/band_scale.h"

namespace ghostwalk {

namespace {

LaidOutStory layOut(std::shared_ptr<const Story> story, const LayoutPlan& plan, Arrangement arranged,
                    const Monitor& monitor) {
    arranged.positions.resize(std::min(arranged.positions.size(), plan.vertices.size() + plan.merges.size()));
    LaidOutStory laidOut{std::move(story), Layout(plan, std::move(arranged.positions), monitor)};
    if (!arranged.opening.empty()) {
        laidOut.layout.setOpening(std::move(arranged.opening));
    }
    return laidOut;
}

/// A layout moves crowded cities apart. Where only the file's own positions keep costs as distances, takes
/// those.
void restoreDistances(LaidOutStory& laidOut, const LayoutPlan& plan, const Monitor& monitor) {
    if (!plan.measures ||
        !std::ranges::all_of(plan.vertices, [](const Vertex& v) { return v.position.has_value(); })) {
        return;
    }
    Scene scene;
    for (int step = 0; scene.yardsticks.empty(); ++step) {
        scene = laidOut.story->scene(step);
    }
    const auto given = mapped(plan.vertices, [](const Vertex& vertex) { return toWorld(*vertex.position); });
    const auto diagonal = [](const QRectF& box) { return std::hypot(box.width(), box.height()); };
    const QRectF own = boundsOf(given);
    if (bandScale(scene, laidOut.layout) || diagonal(own) == 0) {
        return;
    }
    const double scale = diagonal(boundsOf(laidOut.layout.vertexPositions())) / diagonal(own);
    Layout faithful(plan, mapped(given, [&](QPointF point) { return (point - own.topLeft()) * scale; }),
                    monitor);
    if (bandScale(scene, faithful)) {
        laidOut.layout = std::move(faithful);
    }
}

} // namespace

LaidOutStory layOut(std::shared_ptr<const Run> run, LayoutEngine engine, std::vector<QPointF> positions,
                    const Monitor& monitor) {
    const std::shared_ptr<const Story> story = tell(std::move(run));
    const LayoutPlan plan = story->layoutPlan();
    return layOut(story, plan, arrange(plan, engine, std::move(positions), monitor), monitor);
}

LaidOutStory layOutDetour(std::shared_ptr<const Story> detour, const LaidOutStory& from,
                          const Monitor& monitor) {
    std::vector<QPointF> positions;
    if (detour->sharedRun() == from.story->sharedRun()) {
        positions = from.layout.anchors();
    } else if (detour->run().instance == from.story->run().instance) {
        positions = from.layout.vertexPositions();
    }
    const LayoutPlan plan = detour->layoutPlan();
    if (positions.size() < plan.vertices.size()) {
        positions = placeVertices(plan, LayoutEngine::Automatic, monitor);
    }
    LaidOutStory laidOut = layOut(std::move(detour), plan, {std::move(positions)}, monitor);
    restoreDistances(laidOut, plan, monitor);
    // Beside a board the graph has half the width, and its values should not shrink with it.
    laidOut.layout.tighten({500, 440});
    return laidOut;
}

const Layout& TaskLayouts::of(const std::shared_ptr<const LayoutPlan>& plan, const Monitor& monitor) {
    if (const auto same = std::ranges::find(known_, plan, &Entry::plan); same != known_.end()) {
        return same->layout;
    }
    const auto alike = std::ranges::find_if(known_, [&](const Entry& entry) {
        return entry.plan->vertices == plan->vertices && entry.plan->edges == plan->edges &&
               entry.plan->gadgets == plan->gadgets;
    });
    Entry entry{plan, alike != known_.end() ? alike->positions : std::vector<QPointF>(), {}};
    if (!plan->vertices.empty()) {
        entry.positions = entry.positions.empty() ? placeVertices(*plan, LayoutEngine::Automatic, monitor)
                                                  : entry.positions;
        entry.layout = Layout(*plan, entry.positions, monitor);
        // Short edges leave the vertices large enough for a finger.
        entry.layout.tighten({520, 400});
    }
    return known_.emplace_back(std::move(entry)).layout;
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
