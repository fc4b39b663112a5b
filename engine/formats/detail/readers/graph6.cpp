#include "engine/base/text.h"
#include "engine/formats/detail/readers.h"
#include "engine/formats/detail/scanner.h"

#include <bit>

namespace ghostwalk {

// Brendan McKay's formats: each character from ? to ~ holds six bits.

namespace {

class Bits {
public:
    explicit Bits(std::string_view characters) : characters_(characters) {}

    [[nodiscard]] std::int64_t left() const { return 6 * std::ssize(characters_) - at_; }
    std::int64_t take(int count) {
        if (count > left()) {
            throw InputError("the line ends too early for graph6; is it cut short?", 1);
        }
        std::uint64_t value = 0;
        for (; count > 0; --count, ++at_) {
            value = value << 1U | (static_cast<unsigned>(characters_[at_ / 6] - '?') >> (5U - at_ % 6) & 1U);
        }
        return static_cast<std::int64_t>(value);
    }
    std::int64_t takeSize() {
        if (const std::int64_t small = take(6); small < 63) {
            return small;
        }
        const std::int64_t high = take(6);
        return high < 63 ? high * 4096 + take(12) : take(36);
    }

private:
    std::string_view characters_;
    std::int64_t at_ = 0;
};

struct Graph6Line {
    explicit Graph6Line(std::string_view text) : characters(Lines(text).next().value_or("")) {
        if (characters.starts_with(">>graph6<<") || characters.starts_with(">>sparse6<<")) {
            headed = true;
            characters.remove_prefix(characters.find("<<") + 2);
        }
        sparse = characters.starts_with(':');
        characters.remove_prefix(sparse ? 1 : 0);
    }
    [[nodiscard]] bool isPrintable() const {
        return !characters.empty() &&
               std::ranges::all_of(characters, [](char c) { return c >= '?' && c <= '~'; });
    }

    std::string_view characters;
    bool headed = false;
    bool sparse = false;
};

bool holdsTriangleOf(const Bits& bits, std::int64_t size) {
    return size < 1'000'000 && bits.left() == (size * (size - 1) / 2 + 5) / 6 * 6;
}

template <class Use>
void forEachSparseEdge(Bits bits, int size, Use use) {
    const int width = static_cast<int>(std::bit_width(static_cast<unsigned>(std::max(size, 1) - 1)));
    for (std::int64_t current = 0; bits.left() > width;) {
        current += bits.take(1);
        const std::int64_t other = bits.take(width);
        if (current >= size || other >= size) {
            return;
        }
        if (other > current) {
            current = other;
        } else {
            use(static_cast<VertexId>(other), static_cast<VertexId>(current));
        }
    }
}

} // namespace

Likeness recogniseGraph6(const Glance& glance) {
    const Graph6Line line(glance.text());
    if (line.headed || !line.isPrintable()) {
        return line.headed ? Likeness::Marked : Likeness::None;
    }
    Bits bits(line.characters);
    const bool sized = line.characters.size() > (line.characters.front() == '~' ? 8 : 1);
    const std::int64_t size = sized ? bits.takeSize() : 0;
    if (!sized || (!line.sparse && !holdsTriangleOf(bits, size))) {
        return Likeness::Faint;
    }
    // A title of one word may happen to have the right length, but the rows under it have separators.
    return trimmed(glance.head()).find_first_of(" \t,;0123456789") == std::string::npos ? Likeness::Sure
                                                                                        : Likeness::Faint;
}

Reading readGraph6(std::string_view text, const ReadOptions& options) {
    const Graph6Line line(text);
    if (!line.isPrintable()) {
        throw InputError("graph6 and sparse6 have only the characters from ? to ~", 1);
    }
    Bits bits(line.characters);
    GraphBuilder builder(options);
    const int size = NumberedVertices(builder, bits.takeSize(), 1, 0).count();
    const auto add = [&](VertexId u, VertexId v) { builder.addEdge(u, v, false, {}, 1); };
    if (line.sparse) {
        std::int64_t count = 0;
        forEachSparseEdge(bits, size,
                          [&](VertexId, VertexId) { GraphBuilder::requireEdgeCount(++count, 1); });
        forEachSparseEdge(bits, size, add);
    } else if (!holdsTriangleOf(bits, size)) {
        throw InputError(fmt::format("the line has the wrong length for a graph6 graph of {} vertices", size),
                         1);
    }
    for (VertexId v = 1; v < size && !line.sparse; ++v) {
        for (VertexId u = 0; u < v; ++u) {
            if (bits.take(1) == 1) {
                add(u, v);
            }
        }
    }
    if (countRows(text) > 1) {
        builder.notice("The file holds several graphs, and only the first is read.");
    }
    return builder.finish();
}

} // namespace ghostwalk
