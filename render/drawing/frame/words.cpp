#include "engine/base/containers.h"
#include "render/drawing/frame/names.h"
#include "render/drawing/frame/passes.h"
#include "render/drawing/frame/values.h"
#include "render/drawing/geometry/lettering.h"

namespace ghostwalk {

namespace {

/// A badge beside some other node would seem to be about that one.
double misleading(const QRectF& box, const SceneBadge& badge, const Occupancy& occupancy) {
    return occupancy.hasNodeWithin(24, box, [&](int node) { return !contains(badge.nodes, node); }) ? 2 : 0;
}

void placeBadge(const SceneBadge& badge, Occupancy& occupancy, Frame& frame) {
    const double fontSize =
        (frame.overviewPixel ? 13 : 14) * occupancy.unit() * std::min(frame.enlargement, 1.4);
    const QSizeF extent(textWidth(badge.text, fontSize, true) + 1.2 * fontSize, 1.65 * fontSize);
    std::optional<QRectF> best;
    double least = nowhere;
    for (int at = 0; at < std::min(sizeOf(badge.nodes), 12); ++at) {
        for (int tried = 0; tried < 7 * 16; ++tried) {
            const int ring = tried / 16;
            const double handicap = 0.5 * ring + 0.001 * tried + (ring > 4 ? 20 : 0);
            if (handicap >= least) {
                break;
            }
            const QRectF box = besidePill(frame.nodes[badge.nodes[at]].box, extent, tried,
                                          (6 + 12 * ring) * occupancy.unit());
            if (const double cost =
                    handicap + occupancy.costAt(box, -1, 1.8) + misleading(box, badge, occupancy);
                cost < least) {
                least = cost;
                best = box;
            }
        }
    }
    if (best) {
        occupancy.take(frame.notes.emplace_back(FrameNote{{badge.text, *best, fontSize}, badge.tone}).label);
    }
}

} // namespace

void placeWords(const std::vector<SceneBadge>& badges, const Spoken& spoken, const QRectF& bounds,
                Frame& frame) {
    using enum ValuePlacer::Rank;
    Occupancy occupancy(bounds, frame);
    ValuePlacer values(occupancy, frame);
    const std::vector<WantedName> names = namesToPlace(spoken, occupancy, frame);
    const auto placeNames = [&](bool areSpoken) {
        for (const WantedName& name :
             filtered(names, [&](const WantedName& one) { return one.spoken == areSpoken; })) {
            placeName(name, occupancy, frame);
        }
    };
    values.placeOnEdges(Telling);
    placeNames(true);
    values.placeWithLeaders(Telling);
    placeNames(false);
    values.placeOnEdges(Other);
    values.placeWithLeaders(Other);
    std::ranges::for_each(badges, [&](const SceneBadge& badge) { placeBadge(badge, occupancy, frame); });
}

} // namespace ghostwalk
