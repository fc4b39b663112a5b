#include "render/drawing/frame/names.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "render/drawing/geometry/lettering.h"

namespace ghostwalk {

namespace {

bool joinsWord(char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '/' || c == '_';
}

/// Vertices are often named by numbers, but most numbers in a sentence are not names. So only those count
/// that stand where a name does: in a set, at an edge's dash, or after a word that leads up to one.
bool isQuantity(std::string_view before, std::string_view name, std::string_view after) {
    if (name.find_first_not_of("0123456789") != std::string_view::npos) {
        return false;
    }
    const auto brace = before.find_last_of("{}");
    const bool inSet = brace != std::string_view::npos && before[brace] == '{' && !after.starts_with(" more");
    const bool isLedUpTo = std::ranges::any_of(std::array{" – ", "around ", "vertex ", "root, ", "Drop "},
                                               [&](const char* words) { return before.ends_with(words); });
    return !inSet && !isLedUpTo && !after.starts_with(" – ");
}

/// With `asEnd`, only beside the dash of an edge's name. Long names are shortened in the words too.
bool isSpoken(std::string_view words, const std::string& name, bool asEnd) {
    constexpr std::size_t longest = 12;
    const std::string_view start = std::string_view(name).substr(0, longest);
    for (auto at = words.find(start); at != std::string_view::npos && !start.empty();
         at = words.find(start, at + 1)) {
        const std::string_view before = words.substr(0, at);
        const std::string_view after = words.substr(at + start.size());
        const bool alone = (before.empty() || !joinsWord(before.back())) &&
                           (name.size() > longest || after.empty() || !joinsWord(after.front()));
        if (alone && !isQuantity(before, name, after) &&
            (!asEnd || before.ends_with(" – ") || after.starts_with(" – "))) {
            return true;
        }
    }
    return false;
}

std::string namesOf(const std::vector<std::string>& shown, std::size_t count) {
    const std::string list =
        join(mapped(shown, [](const std::string& name) { return shortened(name, 16); }), ", ");
    return shown.size() < count ? fmt::format("{} & {} more", list, count - shown.size()) : list;
}

} // namespace

std::vector<WantedName> namesToPlace(const std::string& spoken, const Room& room, const Frame& frame) {
    std::vector<WantedName> wanted;
    for (int at = 0; at < sizeOf(frame.nodes); ++at) {
        const FrameNode& node = frame.nodes[at];
        const std::vector<std::string>& names = node.source.names;
        if (!room.bounds().contains(node.box.center())) {
            continue;
        }
        if (!node.lines.empty()) {
            const std::string inside = join(node.lines, " ");
            const auto hidden =
                names.size() < 3 ? std::vector<std::string>() : filtered(names, [&](const std::string& name) {
                    return isSpoken(spoken, name, true) && !isSpoken(inside, name.substr(0, 11), false);
                });
            if (!hidden.empty()) {
                wanted.push_back({at, "with " + namesOf(hidden, 0), true});
            }
            continue;
        }
        std::vector<std::string> shown =
            filtered(names, [&](const std::string& name) { return isSpoken(spoken, name, false); });
        const bool isNamed = !shown.empty();
        if (names.size() <= 2 || !isNamed) {
            shown.assign(names.begin(), names.begin() + (names.size() <= 2 ? sizeOf(names) : 1));
        }
        // The middle vertices of gadgets would bury the tree's own names.
        if (isNamed || (!room.isCrowded() && !node.source.place.towards)) {
            wanted.push_back({at, namesOf(shown, names.size()), isNamed});
        }
    }
    return wanted;
}

void placeName(const WantedName& name, Room& room, Frame& frame) {
    constexpr int firstWithLeader = 2;
    FrameNode& node = frame.nodes[name.node];
    const double smallest = frame.overviewPixel ? 0 : frame.leastFontSize;
    const double padding = startsWithNumber(name.text) ? 0.7 : 0.3;
    double least = nowhere;
    for (const double size : {13.0, 11.5, 10.2}) {
        const double fontSize = std::max(size * room.unit() * frame.enlargement, smallest);
        const QSizeF extent(textWidth(name.text, fontSize, true) + padding * fontSize,
                            (1.06 + 0.3 * padding) * fontSize);
        for (int tried = 0; tried < 14 * 16; ++tried) {
            const int ring = tried / 16;
            const double handicap = 1.5 * ring + (13 - size) * (13 - size) / 1.5 + 0.01 * (tried % 16) +
                                    (tried % 4 == 0 ? 0 : 0.2);
            if (handicap >= least) {
                continue;
            }
            const double gap = (2.5 + 7 * ring) * room.unit();
            FrameLabel label{name.text, besidePill(node.box, extent, tried, gap), fontSize};
            double cost = handicap + room.costAt(label.box, -1, 0.5);
            if (cost < least && (ring >= firstWithLeader ||
                                 room.hasNodeWithin(gap + 4 * room.unit(), label.box,
                                                    [&](int other) { return other != name.node; }))) {
                const QLineF line = leaderOf(label.box, node.box.center());
                label.leader = line.pointAt(1 - (node.box.height() / 2 + 0.5 * room.unit()) / line.length());
                cost += ring == 0 ? 5 : 3 + room.costOfLeader({line.p1(), *label.leader});
            }
            if (cost < least) {
                least = cost;
                node.name = std::move(label);
            }
        }
    }
    if (node.name) {
        room.take(*node.name);
    }
}

} // namespace ghostwalk
