#include "engine/formats/detection.h"
#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/detail/readers.h"
#include "engine/formats/format_table.h"

namespace ghostwalk {

namespace {

using Candidates = std::vector<const FormatRow*>;

std::string extensionOf(std::string_view fileName) {
    const auto dot = fileName.find_last_of("./");
    return dot == std::string_view::npos || fileName[dot] != '.' ? "" : lowered(fileName.substr(dot + 1));
}

/// By their names, in any order.
bool sameGraph(const Instance& a, const Instance& b) {
    const auto contents = [](const Instance& graph) {
        auto edges = mapped(graph.edges, [&](const Edge& edge) {
            const auto [low, high] = std::minmax(graph.vertices[edge.u].name, graph.vertices[edge.v].name);
            return std::tuple(std::string_view(low), std::string_view(high), edge.cost);
        });
        std::ranges::sort(edges);
        return edges;
    };
    return a.vertices.size() == b.vertices.size() && a.edges.size() == b.edges.size() &&
           contents(a) == contents(b);
}

/// Reads the text in each way. If none fits, the first says what is wrong.
Recognised settle(const Candidates& candidates, std::string_view text, const ReadOptions& options) {
    if (candidates.size() == 1) {
        return {candidates.front()->format};
    }
    std::vector<Recognised> fitting;
    for (const FormatRow* const row : candidates) {
        try {
            Reading reading = row->read(text, {{}, options.monitor});
            if (std::ranges::none_of(fitting, [&](const Recognised& other) {
                    return other.reading && sameGraph(other.reading->instance, reading.instance);
                })) {
                fitting.push_back({row->format, std::move(reading)});
            }
        } catch (const AmbiguousCost&) {
            fitting.push_back({row->format});
        } catch (const AmbiguousEnds&) {
            fitting.push_back({row->format});
        } catch (const InputError&) {
            continue;
        }
    }
    if (fitting.size() > 1) {
        const auto names =
            mapped(fitting, [](const Recognised& one) { return std::string(rowOf(one.format).name); });
        throw AmbiguousFormat(
            InputError(fmt::format("this could be {}, and the graphs differ", join(names, " or "))),
            mapped(fitting, [](const Recognised& one) { return one.format; }));
    }
    if (fitting.empty()) {
        return {candidates.front()->format};
    }
    return options.costAttribute.empty() ? std::move(fitting.front()) : Recognised{fitting.front().format};
}

} // namespace

Recognised recognise(std::string_view text, std::string_view fileName, const ReadOptions& options) {
    const Glance glance(text, options.monitor);
    const std::string extension = extensionOf(fileName);
    refuseOtherFormats(glance, extension);
    const auto isNamed = [&](const FormatRow& row) { return includes(row.extensions, extension); };
    const bool telling = std::ranges::count_if(formatTable(), isNamed) == 1;
    Candidates named;
    Candidates sure;
    Candidates possible;
    for (const FormatRow& row : formatTable()) {
        const Likeness likeness = row.recognise(glance);
        const bool told = telling && isNamed(row) && likeness != Likeness::None;
        if (likeness == Likeness::Marked) {
            return {row.format};
        }
        if (told && likeness == Likeness::Sure) {
            refuseOtherShapes(glance);
            return {row.format};
        }
        if (told) {
            named.push_back(&row);
        } else if (likeness >= Likeness::Possible) {
            (likeness == Likeness::Sure ? sure : possible).push_back(&row);
        }
    }
    refuseOtherShapes(glance);
    // An extension and a header each outweigh a mere possibility, but not each other.
    append(named, sure);
    if (options.ends || (named.empty() && possible.empty())) {
        return {Format::Table};
    }
    return settle(named.empty() ? possible : named, text, options);
}

Format detectFormat(std::string_view text, std::string_view fileName) {
    return recognise(text, fileName, {}).format;
}

} // namespace ghostwalk
