#pragma once

#include "engine/formats/document.h"
#include "render/drawing/layout/layout.h"
#include "render/teaching/runs/tell.h"

#include <deque>

namespace ghostwalk {

/// A run made ready to show.
struct LaidOutStory {
    std::shared_ptr<const Story> story;
    Layout layout;
};

/// Tells a run and lays it out. `positions`, if there are enough for its vertices, are used in place of the
/// engine.
LaidOutStory layOut(std::shared_ptr<const Run> run, LayoutEngine engine = LayoutEngine::Automatic,
                    std::vector<QPointF> positions = {}, const Monitor& monitor = {});

/// Lays out a detour. Where it is told on the same graph as the story that it leaves, the drawing keeps its
/// shape.
LaidOutStory layOutDetour(std::shared_ptr<const Story> detour, const LaidOutStory& from,
                          const Monitor& monitor = {});

/// Lays out the pictures of tasks. A graph keeps its positions from one stage to the next.
class TaskLayouts {
public:
    const Layout& of(const std::shared_ptr<const LayoutPlan>& plan, const Monitor& monitor = {});

private:
    struct Entry {
        std::shared_ptr<const LayoutPlan> plan;
        std::vector<QPointF> positions;
        Layout layout;
    };
    std::deque<Entry> known_;
};

/// The positions that a document saved, as far as they apply to this run of it.
std::vector<QPointF> savedPositions(const Document& document, const Run& run);

/// Files have y pointing up, and the world has it pointing down.
inline Point toFile(QPointF point) {
    return {point.x(), 0 - point.y()};
}
inline QPointF toWorld(Point point) {
    return {point.x, 0 - point.y};
}

} // namespace ghostwalk
