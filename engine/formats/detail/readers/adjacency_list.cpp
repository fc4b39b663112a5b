#include "engine/base/containers.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/formats/detail/readers.h"
#include "engine/formats/detail/scanner.h"

#include <unordered_set>

namespace ghostwalk {

namespace {

/// With blanks in place of the commas, brackets and arrows that people put into such lists.
std::string bareLists(std::string_view text) {
    std::string bare(text);
    for (std::size_t at = 0; at < bare.size(); ++at) {
        const char c = bare[at];
        if (c == '-' && at + 1 < bare.size() && bare[at + 1] == '>') {
            bare[at] = bare[at + 1] = ' ';
        } else if (c == ',' || c == ';' || c == ':' || c == '[' || c == ']' || c == '{' || c == '}') {
            bare[at] = ' ';
        }
    }
    return bare;
}

/// "a: b c", in every one of the first lines.
bool hasColons(const Glance& glance) {
    const Monitor monitor;
    Scanner in(wholeLinesOf(glance.text()), monitor);
    int lines = 0;
    for (; lines < 200 && in.next(); ++lines) {
        if (std::ranges::count(in.text(), ':') != 1 ||
            (in.word(0).find(':') == std::string::npos && !in.word(1).starts_with(':'))) {
            return false;
        }
    }
    return lines > 1;
}

/// "1  2,40  3,75", in all of the first lines: each neighbour has a line, and is followed by the cost.
bool hasCosts(std::string_view text) {
    const Monitor monitor;
    std::unordered_set<std::string_view> heads;
    for (Lines lines(text); const auto line = lines.next();) {
        heads.insert(line->substr(0, line->find_first_of(" \t:")));
        if (sizeOf(heads) > mostOtherRows) {
            return false;
        }
    }
    std::size_t widest = 0;
    for (Scanner in(wholeLinesOf(text), monitor); in.next(); widest = std::max(widest, in.size())) {
        std::unordered_set<std::string_view> named{in.word(0)};
        for (std::size_t at = 1; at < in.size(); ++at) {
            const std::string_view word = in.word(at);
            const auto comma = word.find(',');
            if (std::ranges::count(word, ',') != 1 || !heads.contains(word.substr(0, comma)) ||
                !named.insert(word.substr(0, comma)).second ||
                !NumberStyle::looksNumeric(word.substr(comma + 1))) {
                return false;
            }
        }
    }
    return widest > 2;
}

Reading readLists(std::string_view text, const ReadOptions& options, GraphBuilder::Listing listing) {
    const std::string bare = bareLists(text);
    const std::size_t stride = hasCosts(text) ? 2 : 1;
    GraphBuilder::requireEdgeCount((countWords(bare) - countRows(bare)) / static_cast<int>(stride), 0);
    GraphBuilder builder(options);
    builder.setListing(listing);
    std::unordered_set<VertexId> listed;
    for (Lines lines(bare); const auto line = lines.next();) {
        const std::string head(line->substr(0, line->find_first_of(" \t")));
        if (!isRemarkLine(*line) && !listed.insert(builder.vertex(head, lines.number())).second) {
            throw InputError(fmt::format("{} has a second list of neighbours", inQuotes(head)),
                             lines.number());
        }
    }
    for (Scanner in(bare, options.monitor); in.next();) {
        const auto vertexAt = [&](std::size_t at) {
            return builder.vertex(std::string(in.word(at)), in.line());
        };
        const VertexId head = vertexAt(0);
        for (std::size_t at = 1; at < in.size(); at += stride) {
            builder.addEdge(head, vertexAt(at), false,
                            stride == 2 ? std::vector{in.field(at + 1, "cost")} : std::vector<Field>(),
                            in.line());
        }
    }
    return builder.finish();
}

} // namespace

Likeness recogniseAdjacencyList(const Glance& glance) {
    if (hasColons(glance)) {
        return Likeness::Sure;
    }
    const Rows& rows = glance.rows();
    if (glance.namesEnds() || rows.size() < 2 || rows.front().cell(0).empty() || !allDiffer(rows, 0)) {
        return Likeness::None;
    }
    if (glance.rowCount() > limits::vertices) {
        return Likeness::Faint;
    }
    if (hasCosts(glance.text())) {
        return Likeness::Sure;
    }
    // Unless the name says so, every vertex must have a line, and none may list itself.
    const Monitor monitor;
    const std::string bare = bareLists(glance.text());
    std::unordered_set<std::string_view> heads;
    for (Lines lines(bare); const auto line = lines.next();) {
        heads.insert(line->substr(0, line->find_first_of(" \t")));
    }
    std::int64_t entries = 0;
    std::size_t narrowest = std::string::npos;
    std::size_t widest = 0;
    for (Scanner in(bare, monitor); entries < 100'000 && in.next(); entries += sizeOf(in)) {
        for (std::size_t at = 1; at < in.size(); ++at) {
            if (in.word(at) == in.word(0) || !heads.contains(in.word(at))) {
                return Likeness::Faint;
            }
        }
        narrowest = std::min(narrowest, in.size());
        widest = std::max(widest, in.size());
    }
    if (widest < 2) {
        return Likeness::None;
    }
    if ((widest > 3 && narrowest < widest) || narrowest == 1) {
        return Likeness::Sure;
    }
    // These rows would also do as edges. Without a line that lists nothing, only mutual lists are believed.
    const bool mutual = glance.fits([](std::string_view text, const ReadOptions& options) {
        return readLists(text, options, GraphBuilder::Listing::Mutual);
    });
    if (!mutual) {
        return Likeness::Faint;
    }
    return narrowest < widest || widest > 3 ? Likeness::Sure : Likeness::Possible;
}

Reading readAdjacencyList(std::string_view text, const ReadOptions& options) {
    return readLists(text, options, GraphBuilder::Listing::OnceOrMutual);
}

} // namespace ghostwalk
