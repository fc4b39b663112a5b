#include "render/drawing/picture/fitted_graph.h"

namespace ghostwalk {

FittedGraph::FittedGraph(const Scene& scene, const Layout& layout, const QRectF& area, double wordSize)
    : area_(area), bounds_(layout.boundsFor(scene, area.size())), scale_(scaleToShow(bounds_, area.size())),
      visible_(bounds_.contains(layout.bounds()) ? QRectF()
                                                 : boxAround(bounds_.center(), area.size() / scale_)),
      frame_(compose(scene, layout, {scale_, wordSize})) {}

Layer FittedGraph::layer(const Theme& theme) const {
    return {"graph", draw(frame_, theme, visible_), scale_, area_.center() - bounds_.center() * scale_,
            visible_.isNull() ? std::nullopt : std::optional(area_)};
}

} // namespace ghostwalk
