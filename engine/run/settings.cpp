#include "engine/run/settings.h"

#include "engine/base/containers.h"
#include "engine/base/input_error.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"

#include <charconv>

namespace ghostwalk {

namespace {

VertexId resolveRoot(const Instance& instance, const RunOptions& options, Problem problem) {
    VertexId root = instance.root.value_or(0);
    if (options.root) {
        const auto named = instance.findVertex(*options.root);
        if (!named) {
            throw InputError(
                fmt::format("the root {} is not a vertex of the graph", inQuotes(*options.root)));
        }
        root = *named;
    }
    if (problem != Problem::Subset) {
        return root;
    }
    const VertexSet terminals = instance.terminals();
    if (terminals.size() < 2) {
        throw InputError(
            fmt::format("subset k-ECSM needs two terminals or more, and the graph has {}", terminals.size()));
    }
    if (options.root && !contains(terminals, root)) {
        throw InputError(fmt::format("the root {} must be a terminal", inQuotes(*options.root)));
    }
    return contains(terminals, root) ? root : terminals.front();
}

void requireRoomForLowerBounds(const Instance& instance) {
    for (EdgeId id = 0; id < sizeOf(instance.edges); ++id) {
        const Edge& edge = instance.edges[id];
        if (!edge.upper && edge.lower > 1) {
            throw InputError(
                fmt::format("the edge {} has lower bound {}, above the upper bound 1 that this problem "
                            "takes where none is given",
                            instance.edgeName(id), edge.lower));
        }
    }
}

} // namespace

RunOptions Settings::toOptions(const Instance& instance) const {
    return {problem,
            k,
            instance.vertices[root].name,
            ghosts,
            seed,
            method == Method::Ghost ? std::nullopt : std::optional(method),
            timeLimit == Settings().timeLimit ? std::nullopt : std::optional(timeLimit)};
}

std::string Settings::lpLevelName() const {
    return lpLevel() == k ? "k" : fmt::format("k + {}", lpLevel() - k);
}

std::uint64_t parseSeed(std::string_view text) {
    std::uint64_t seed = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), seed);
    if (error != std::errc{} || end != text.data() + text.size()) {
        throw InputError(fmt::format("the seed {} is not a whole number from 0 to 2^64 − 1", inQuotes(text)));
    }
    return seed;
}

Problem problemOf(const Instance& instance, const RunOptions& options) {
    const Problem implied = instance.terminals().empty() ? Problem::Ecsm : Problem::Subset;
    return options.problem.value_or(instance.problem.value_or(implied));
}

Settings resolveSettings(const Instance& instance, const RunOptions& options) {
    Settings settings;
    settings.problem = problemOf(instance, options);
    settings.k = options.k.value_or(instance.k.value_or(settings.k));
    if (settings.k < 1 || settings.k > limits::copies) {
        throw InputError(fmt::format("k must be from 1 to 10^12, not {}", settings.k));
    }
    if (settings.problem == Problem::Round && settings.k < 2) {
        throw InputError("rounding needs k ≥ 2, since it works at an even level");
    }
    if (settings.isBounded()) {
        requireRoomForLowerBounds(instance);
    }
    settings.root = resolveRoot(instance, options, settings.problem);
    settings.method = options.method.value_or(Method::Ghost);
    if (const auto reason = whyUnsuited(settings.method, settings.problem)) {
        throw InputError(*reason);
    }
    // What a method has no use for is left at its default, so that equal runs have equal settings.
    if (settings.method == Method::Ghost) {
        settings.ghosts = options.ghosts;
        settings.seed = options.seed;
    } else if (settings.method == Method::Exact) {
        settings.timeLimit = options.timeLimit.value_or(settings.timeLimit);
    }
    if (settings.timeLimit < 1 || settings.timeLimit > Settings::longestTimeLimit) {
        throw InputError(
            fmt::format("the time limit must be from 1 to {} seconds", Settings::longestTimeLimit));
    }
    return settings;
}

std::vector<std::string> unusedParts(const Instance& instance, const Settings& settings) {
    const auto anyEdge = [&](auto test) { return std::ranges::any_of(instance.edges, test); };
    const bool givenY = settings.problem == Problem::Round && !instance.y.empty();
    const bool reduction = settings.problem == Problem::Subset || settings.problem == Problem::Tap;
    std::vector<std::string> parts;
    if ((!settings.isBounded() || givenY) &&
        anyEdge([](const Edge& edge) { return edge.upper.has_value(); })) {
        parts.emplace_back("upper bounds");
    }
    if ((reduction || givenY) && anyEdge([](const Edge& edge) { return edge.lower > 0; })) {
        parts.emplace_back("lower bounds");
    }
    if (settings.problem == Problem::Tap && anyEdge([](const Edge& edge) { return edge.cost != 1; })) {
        parts.emplace_back("costs");
    }
    if (settings.problem != Problem::Round && !instance.y.empty()) {
        parts.emplace_back("values of y");
    }
    std::vector<std::string> sentences;
    if (!parts.empty()) {
        sentences.push_back(fmt::format("The graph's {} play no part in this problem.", listed(parts)));
    }
    if (settings.problem == Problem::Subset && instance.root && !instance.vertices[*instance.root].terminal) {
        sentences.push_back(fmt::format("The root {} is no terminal, so {} is the root.",
                                        inQuotes(instance.vertices[*instance.root].name),
                                        inQuotes(instance.vertices[settings.root].name)));
    }
    return sentences;
}

std::string_view displayName(Problem problem) {
    switch (problem) {
    case Problem::Ecss: return "k-ECSS";
    case Problem::Ecsm: return "k-ECSM";
    case Problem::Subset: return "Subset k-ECSM";
    case Problem::Round: return "Rounding only";
    case Problem::Tap: return "TAP reduction";
    }
    return {};
}

} // namespace ghostwalk
