#include "render/drawing/frame/names.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "render/drawing/geometry/lettering.h"

namespace ghostwalk {

namespace {

/// The sizes of a name, the usual one first.
constexpr std::array nameSizes{13.0, 11.5, leastLegiblePixels};
/// Spots lie on rings round the node, the first so many pixels from it, and each further one so many more.
constexpr int rings = 14;
constexpr double firstGap = 2.5;
constexpr double ringPitch = 7;
/// From here on a name is too far away to do without a leader.
constexpr int firstRingWithLeader = 2;
/// Another node that is at most this much further from a name could be taken for its own.
constexpr double rivalMargin = 4;

// What a spot is marked down for. Hiding an edge costs 0.5, so a name rather does that than move out a ring.
constexpr double perEdgeUnderName = 0.5;
constexpr double perRing = 1.5;
/// For the square of the points by which it has shrunk, so that the smallest size is a last resort.
constexpr double perShrinking = 1 / 1.5;
/// Above, below and beside read best, and the first of those breaks a tie.
constexpr double forSlant = 0.2;
constexpr double perTurn = 0.01;
/// A leader on the first ring is too short to be seen, and so worse than a longer one.
constexpr double forStubOfLeader = 5;
constexpr double forLeader = 3;

std::string namesOf(const std::vector<std::string>& shown, std::size_t count, const ShortNames& shortNames) {
    const std::string list =
        join(mapped(shown, [&](const std::string& name) { return shortNames.alone(name); }), ", ");
    return shown.size() < count ? fmt::format("{} & {} more", list, count - shown.size()) : list;
}

} // namespace

std::vector<WantedName> namesToPlace(const Spoken& spoken, const ShortNames& shortNames,
                                     const Occupancy& occupancy, const Frame& frame) {
    std::vector<WantedName> wanted;
    for (int at = 0; at < sizeOf(frame.nodes); ++at) {
        const FrameNode& node = frame.nodes[at];
        const std::vector<std::string>& names = node.source.names;
        if (!occupancy.bounds().contains(node.box.center())) {
            continue;
        }
        if (!node.lines.empty()) {
            const auto hidden =
                filtered(std::vector(names.begin() + letterNode(names, shortNames).shown, names.end()),
                         [&](const std::string& name) { return includes(spoken.ends, name); });
            if (!hidden.empty()) {
                wanted.push_back({at, "with " + namesOf(hidden, 0, shortNames), true});
            }
            continue;
        }
        std::vector<std::string> shown = filtered(names, [&](const std::string& name) {
            return std::ranges::binary_search(spoken.vertices, name);
        });
        const bool isNamed = !shown.empty();
        if (names.size() <= 2 || !isNamed) {
            shown.assign(names.begin(), names.begin() + (names.size() <= 2 ? sizeOf(names) : 1));
        }
        // The middle vertices of gadgets would bury the tree's own names.
        if (isNamed || (!occupancy.isCrowded() && !node.source.place.towards)) {
            wanted.push_back({at, namesOf(shown, names.size(), shortNames), isNamed});
        }
    }
    return wanted;
}

double handicapOf(int tried, double size) {
    const int ring = tried / directions;
    return perRing * ring + perShrinking * std::pow(nameSizes.front() - size, 2) +
           perTurn * (tried % directions) + (tried % (directions / 4) == 0 ? 0 : forSlant);
}

void placeName(const WantedName& name, Occupancy& occupancy, Frame& frame) {
    FrameNode& node = frame.nodes[name.node];
    const double smallest = frame.overviewPixel ? 0 : frame.leastFontSize;
    // In units of the size. A number needs room for its outline.
    const double padding = startsWithNumber(name.text) ? 0.7 : 0.3;
    // In a close-up of a large graph, a bystander rather goes unnamed than erases an edge.
    double least = frame.isThicket && !name.spoken ? forErasing : nowhere;
    for (const double size : nameSizes) {
        const double fontSize = std::max(size * occupancy.unit() * frame.enlargement, smallest);
        const QSizeF extent(textWidth(name.text, fontSize, true) + padding * fontSize,
                            (1.06 + 0.3 * padding) * fontSize);
        for (int tried = 0; tried < rings * directions; ++tried) {
            const int ring = tried / directions;
            const double handicap = handicapOf(tried, size);
            if (handicap >= least) {
                continue;
            }
            const double gap = (firstGap + ringPitch * ring) * occupancy.unit();
            FrameLabel label{name.text, besidePill(node.box, extent, tried, gap), fontSize};
            double cost = handicap + occupancy.costAt(label.box, -1, perEdgeUnderName);
            if (cost < least && (ring >= firstRingWithLeader ||
                                 occupancy.hasNodeWithin(gap + rivalMargin * occupancy.unit(), label.box,
                                                         [&](int other) { return other != name.node; }))) {
                label.leader = rimTowards(node.box, label.box);
                const QLineF line = leaderOf(label.box, *label.leader);
                cost += ring == 0 ? forStubOfLeader
                                  : forLeader + occupancy.costOfLeader({line.p1(), *label.leader});
            }
            cost = occupancy.withErasing(cost, least, label.box);
            if (cost < least) {
                least = cost;
                node.name = std::move(label);
            }
        }
    }
    if (node.name) {
        occupancy.take(*node.name);
    }
}

} // namespace ghostwalk
