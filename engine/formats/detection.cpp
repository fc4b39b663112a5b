#include "engine/formats/detection.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/detail/plausibility.h"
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

/// Reads a text in the ways that it may be meant, and keeps those that give different, plausible graphs.
class Trials {
public:
    Trials(const Glance& glance, const ReadOptions& options) : glance_(glance), options_(options) {}

    /// Returns whether any reading has fitted so far.
    bool tryAll(const Candidates& candidates) {
        for (const FormatRow* const row : candidates) {
            // The cost that was asked for must not rule out a rival, so it waits until there is none.
            attempt(*row, candidates.size() == 1 && !doubt_ ? options_.costAttribute : "");
        }
        return !fitting_.empty();
    }

    /// Whether a reading was turned down as absurd.
    [[nodiscard]] bool hasDoubt() const { return doubt_.has_value(); }

    /// The one reading that fits. If none does, the first that was tried says what is wrong.
    Recognised verdict() {
        if (fitting_.size() > 1) {
            const auto names =
                mapped(formats(), [](Format format) { return std::string(rowOf(format).name); });
            throw AmbiguousFormat(
                InputError(fmt::format("this could be {}, and the graphs differ", join(names, " or "))),
                formats());
        }
        Recognised& found = fitting_.empty() ? refused_.front() : fitting_.front();
        return costTried_ == options_.costAttribute ? std::move(found) : Recognised{found.format};
    }

    /// Offers whatever fits, and last the absurd reading, for the user who does mean it.
    [[noreturn]] void askAboutDoubt() const {
        const auto& [format, cause] = doubt_.value();
        std::vector<Format> offered = formats();
        if (format) {
            offered.push_back(*format);
        }
        if (offered.empty()) {
            throw InputError(cause);
        }
        throw AmbiguousFormat(cause, offered);
    }

private:
    [[nodiscard]] std::vector<Format> formats() const {
        return mapped(fitting_, [](const Recognised& one) { return one.format; });
    }

    /// Only these take any words for vertices, and so make a graph of nearly any text.
    [[nodiscard]] bool isGuess(Format format) const {
        return (format == Format::Table && !glance_.namesEnds()) || format == Format::AdjacencyList;
    }

    void attempt(const FormatRow& row, const std::string& cost) {
        costTried_ = cost;
        if (const auto line = row.format == Format::Table && isGuess(row.format) ? secondTableLine(glance_)
                                                                                 : std::nullopt) {
            doubt_.emplace(std::nullopt, InputError("this looks like two tables, one of vertices and one of "
                                                    "edges, and the second begins here; keep only the edges",
                                                    *line));
            return;
        }
        try {
            Reading reading = row.read(glance_.text(), {cost, options_.monitor});
            if (const auto cause = isGuess(row.format) ? absurdityOf(reading.instance) : std::nullopt) {
                doubt_.emplace(row.format, InputError(fmt::format("this is hardly a network: read as {}, {}",
                                                                  row.name, *cause)));
            } else if (std::ranges::none_of(fitting_, [&](const Recognised& other) {
                           return other.reading && sameGraph(other.reading->instance, reading.instance);
                       })) {
                fitting_.push_back({row.format, std::move(reading)});
            }
        } catch (const AmbiguousCost&) {
            fitting_.push_back({row.format});
        } catch (const AmbiguousEnds&) {
            fitting_.push_back({row.format});
        } catch (const InputError&) {
            refused_.push_back({row.format, {}, std::current_exception()});
        }
    }

    const Glance& glance_;
    const ReadOptions& options_;
    std::vector<Recognised> fitting_;
    std::vector<Recognised> refused_;
    /// A reading that was turned down, with its format if someone could mean it.
    std::optional<std::pair<std::optional<Format>, InputError>> doubt_;
    std::string costTried_;
};

/// The weaker candidates get their turn only if a likelier one reads as nonsense. Those that are merely faint
/// are then offered, but not taken.
Recognised settle(const Glance& glance, const ReadOptions& options, const Candidates& likely,
                  const Candidates& possible, const Candidates& faint) {
    if (likely.size() == 1 && likely.front()->format != Format::Table &&
        likely.front()->format != Format::AdjacencyList) {
        return {likely.front()->format};
    }
    Trials trials(glance, options);
    if (trials.tryAll(likely) || !trials.hasDoubt() || trials.tryAll(possible)) {
        return trials.verdict();
    }
    trials.tryAll(faint);
    trials.askAboutDoubt();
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
    Candidates faint;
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
        } else if (likeness == Likeness::Faint && row.announced) {
            faint.push_back(&row);
        }
    }
    refuseOtherShapes(glance);
    // An extension and a header each outweigh a mere possibility, but not each other.
    append(named, sure);
    if (options.ends || (named.empty() && possible.empty())) {
        return {Format::Table};
    }
    return named.empty() ? settle(glance, options, possible, {}, faint)
                         : settle(glance, options, named, possible, faint);
}

Format detectFormat(std::string_view text, std::string_view fileName) {
    return recognise(text, fileName, {}).format;
}

} // namespace ghostwalk
