#include "render/drawing/layout/band_scale.h"

#include "engine/base/containers.h"
#include "render/drawing/geometry/geometry.h"

namespace ghostwalk {

std::optional<double> bandScale(const Scene& scene, const Layout& layout) {
    std::vector<double> ratios = mapped(scene.yardsticks, [&](const Yardstick& stick) {
        return length(layout.position(scene.nodes[stick.from].place) -
                      layout.position(scene.nodes[stick.to].place)) /
               stick.cost;
    });
    if (ratios.size() < 3) {
        return std::nullopt;
    }
    std::sort(ratios.begin(), ratios.end());
    const std::size_t strays = ratios.size() / 8;
    return ratios[ratios.size() - 1 - strays] <= 1.06 * ratios[strays]
               ? std::optional(ratios[ratios.size() / 2])
               : std::nullopt;
}

QRectF boundsOfBands(const Scene& scene, const Layout& layout) {
    QRectF bounds;
    if (const std::optional<double> scale = bandScale(scene, layout)) {
        std::vector<double> width(scene.nodes.size());
        for (const SceneRegion& band : scene.regions) {
            for (const int node : band.nodes) {
                width[node] += 2 * band.price * *scale;
                bounds |=
                    boxAround(layout.position(scene.nodes[node].place), {width[node] + 8, width[node] + 8});
            }
        }
    }
    return bounds;
}

} // namespace ghostwalk
