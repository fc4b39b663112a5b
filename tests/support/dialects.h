#pragma once

#include "engine/formats/detection.h"
#include "engine/model/instance.h"

#include <functional>

namespace ghostwalk::test {

/// One way in which people or programs write a graph.
struct Dialect {
    enum class Names { FromOne, FromZero, Words };

    std::string name;
    Format format;
    /// An extension that tells, or the usual one where none does.
    std::string extension;
    Names names;
    bool costs;
    /// For a simple graph with such names, and with costs of 1 unless it has costs.
    std::function<std::string(const Instance&)> write;
};

const std::vector<Dialect>& dialects();

/// A graph with these edges, and with the names and costs that a dialect can hold.
Instance graphFor(const Dialect& dialect, int vertices, const std::vector<Edge>& edges);

} // namespace ghostwalk::test
