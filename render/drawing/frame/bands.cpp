#include "engine/base/containers.h"
#include "render/drawing/frame/passes.h"
#include "render/drawing/geometry/shape.h"

namespace ghostwalk {

void drawBandsToScale(const std::vector<SceneRegion>& bands, double scale, Frame& frame) {
    std::vector<double> reach(frame.nodes.size());
    const auto discsOf = [&](const std::vector<int>& nodes) {
        Shape discs;
        for (const int node : filtered(nodes, [&](int at) { return reach[at] > 0; })) {
            const QPointF centre = frame.nodes[node].box.center();
            discs = discs.united(Shape::around({QPolygonF() << centre << centre}, reach[node]));
        }
        return discs;
    };
    for (const SceneRegion& band : bands) {
        const Shape inner = discsOf(band.nodes);
        for (const int node : band.nodes) {
            reach[node] += band.price * scale;
        }
        frame.regions.push_back({band, discsOf(band.nodes).without(inner).polygons()});
    }
}

} // namespace ghostwalk
