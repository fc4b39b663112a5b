#pragma once

#include "tests/support/fixtures.h"

namespace ghostwalk::test {

/// "a-b:3 b-c:1/2".
inline std::string edgesOf(const std::string& text, const std::string& costAttribute = {}) {
    const auto instance = readDocument(text, "g", {costAttribute}).instance;
    return join(mapped(instance->edges,
                       [&](const Edge& e) {
                           return fmt::format("{}-{}:{}", instance->vertices[e.u].name,
                                              instance->vertices[e.v].name, e.cost);
                       }),
                " ");
}

inline std::string noticesOf(const std::string& text) {
    return join(parse(text).notices, " ");
}

inline std::string causeOf(const std::string& text, const std::string& fileName = "g") {
    return refusal([&] { parse(text, fileName); });
}

/// The vertices and the edges, each sorted, so that the order of a file does not count.
inline std::string contentsOf(const Instance& graph) {
    std::vector<std::string> names = graph.names();
    auto edges = mapped(graph.edges, [&](const Edge& edge) {
        const auto [low, high] = std::minmax(names[edge.u], names[edge.v]);
        return fmt::format("{}-{}:{}", low, high, edge.cost);
    });
    std::ranges::sort(names);
    std::ranges::sort(edges);
    return join(names, " ") + " | " + join(edges, " ");
}

} // namespace ghostwalk::test
