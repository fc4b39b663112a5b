#include "render/drawing/picture/fitted_graph.h"

#include "render/drawing/picture/marks.h"

namespace ghostwalk {

FittedGraph::FittedGraph(const Scene& scene, const Layout& layout, const QRectF& area, double wordSize)
    : area_(area), bounds_(layout.boundsFor(scene, area.size())),
      scale_(scaleToShow(bounds_, area.size(), layout.leastDetailedScale())),
      visible_(bounds_.contains(layout.wholeFor(scene)) ? QRectF()
                                                        : boxAround(bounds_.center(), area.size() / scale_)),
      frame_(compose(scene, layout, {scale_, wordSize, visible_})) {}

Layer FittedGraph::layer(const Theme& theme) const {
    return {"graph", draw(frame_, theme, visible_), scale_, area_.center() - bounds_.center() * scale_,
            visible_.isNull() ? std::nullopt : std::optional(area_)};
}

Layer drawLocator(const Scene& scene, const Layout& layout, const QRectF& part, const QRectF& area,
                  const Theme& theme) {
    const QRectF whole = layout.bounds() | part;
    const double scale = fittingScale(whole, area.size());
    Figure lines{"outline"};
    for (const SceneEdge& edge : scene.edges) {
        lines.marks.emplace_back(
            mark::Line{Curve::bent(layout.position(scene.nodes[edge.from].place),
                                   layout.position(scene.nodes[edge.to].place), 0),
                       {edge.style == EdgeStyle::Fractional ? theme.fractional : theme.tint(theme.muted, 0.7),
                        1 / scale}});
    }
    const QRectF marked = boxAround(part.center(), part.size().expandedTo(QSizeF(9, 9) / scale));
    const Figure box{
        "close-up",
        {mark::Box{marked, 1 / scale, withAlpha(theme.ink, 0.08), Stroke{theme.ink, 1.8 / scale}}}};
    return {"locator", {std::move(lines), box}, scale, area.center() - whole.center() * scale};
}

} // namespace ghostwalk
