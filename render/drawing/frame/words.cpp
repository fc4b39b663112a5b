#include "engine/base/containers.h"
#include "render/drawing/frame/names.h"
#include "render/drawing/frame/passes.h"
#include "render/drawing/frame/values.h"
#include "render/drawing/geometry/lettering.h"

namespace ghostwalk {

namespace {

/// Spots lie on rings round its nodes, the first so many pixels from them, and each further one so many more.
constexpr int badgeRings = 14;
constexpr double firstBadgeGap = 6;
constexpr double badgeRingPitch = 12;
constexpr int mostBadgeNodes = 12;
constexpr double perBadgeRing = 0.5;
constexpr double perEdgeUnderBadge = 5;
constexpr double forTie = 2;
/// A badge whose nodes are walled in by words rather has its tie cross one than is left out.
constexpr double forWorstTie = 60;

/// Right at one of its nodes, and plainly nearer to it than to any other; or else tied to it.
void placeBadge(const SceneBadge& badge, Occupancy& occupancy, Frame& frame) {
    const double unit = occupancy.unit();
    const double fontSize = (frame.overviewPixel ? 13 : 14) * unit * std::min(frame.enlargement, 1.4);
    const QSizeF extent(textWidth(badge.text, fontSize, true) + 1.2 * fontSize, 1.65 * fontSize);
    std::optional<FrameLabel> best;
    double least = nowhere;
    for (int tried = 0; tried < badgeRings * directions; ++tried) {
        const int ring = tried / directions;
        const double gap = (firstBadgeGap + badgeRingPitch * ring) * unit;
        for (int at = 0; at < std::min(sizeOf(badge.nodes), mostBadgeNodes) && perBadgeRing * ring < least;
             ++at) {
            const QRectF& node = frame.nodes[badge.nodes[at]].box;
            FrameLabel label{badge.text, besidePill(node, extent, tried, gap), fontSize};
            double cost = perBadgeRing * ring + occupancy.costAt(label.box, -1, perEdgeUnderBadge);
            const auto isOther = [&](int other) { return !contains(badge.nodes, other); };
            if (cost < least &&
                (ring > 0 || occupancy.hasNodeWithin(gap + badgeRingPitch * unit, label.box, isOther))) {
                label.leader = rimTowards(node, label.box);
                cost += forTie +
                        std::min(forWorstTie, occupancy.costOfLeader(
                                                  {leaderOf(label.box, *label.leader).p1(), *label.leader}));
            }
            cost = occupancy.withErasing(cost, least, label.box);
            if (cost < least) {
                least = cost;
                best = std::move(label);
            }
        }
    }
    if (best) {
        occupancy.take(frame.notes.emplace_back(FrameNote{*best, badge.tone}).label);
    }
}

} // namespace

void placeWords(const std::vector<SceneBadge>& badges, const Spoken& spoken, const ShortNames& shortNames,
                const QRectF& bounds, Frame& frame) {
    using enum ValuePlacer::Rank;
    Occupancy occupancy(bounds, frame);
    ValuePlacer values(occupancy, frame);
    const std::vector<WantedName> names = namesToPlace(spoken, shortNames, occupancy, frame);
    const auto placeNames = [&](bool areSpoken) {
        for (const WantedName& name :
             filtered(names, [&](const WantedName& one) { return one.spoken == areSpoken; })) {
            placeName(name, occupancy, frame);
        }
    };
    // Among hundreds of dots, its values could wall in the vertex that a step is about.
    if (occupancy.isCrowded()) {
        placeNames(true);
        values.placeOnEdges(Telling);
    } else {
        values.placeOnEdges(Telling);
        placeNames(true);
    }
    values.placeWithLeaders(Telling);
    placeNames(false);
    std::ranges::for_each(badges, [&](const SceneBadge& badge) { placeBadge(badge, occupancy, frame); });
    values.placeOnEdges(Other);
    values.placeWithLeaders(Other);
}

} // namespace ghostwalk
