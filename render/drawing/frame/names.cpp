#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "render/drawing/frame/stages.h"

namespace ghostwalk {

namespace {

bool joinsWord(char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '/' || c == '_';
}

/// Vertices are often named by numbers, but the 25 of "7.25" and the 87 of "87 edges" mean none.
bool isQuantity(std::string_view before, std::string_view name, std::string_view after) {
    const auto isDigit = [](char c) { return std::isdigit(static_cast<unsigned char>(c)) != 0; };
    return std::ranges::all_of(name, isDigit) &&
           ((before.size() > 1 && before.back() == '.' && isDigit(before[before.size() - 2])) ||
            (after.size() > 1 && after.front() == '.' && isDigit(after[1])) || after.starts_with(" edge") ||
            after.starts_with(" fractional"));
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
    return shown.size() < count ? fmt::format("{} +{}", list, count - shown.size()) : list;
}

} // namespace

std::vector<WantedName> namesToPlace(const std::string& spoken, const Frame& frame) {
    std::vector<WantedName> wanted;
    const bool all = sizeOf(frame.nodes) <= mostNamedInOverview;
    for (int at = 0; at < sizeOf(frame.nodes); ++at) {
        const FrameNode& node = frame.nodes[at];
        const std::vector<std::string>& names = node.source.names;
        if (!frame.overviewPixel) {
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
        if (isNamed || (all && !node.source.place.towards)) {
            wanted.push_back({at, namesOf(shown, names.size()), isNamed});
        }
    }
    std::stable_partition(wanted.begin(), wanted.end(), [](const WantedName& name) { return name.spoken; });
    return wanted;
}

} // namespace ghostwalk
