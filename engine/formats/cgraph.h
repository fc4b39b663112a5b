#pragma once

#include "engine/base/monitor.h"
#include "engine/formats/fields.h"

#include <mutex>
#include <vector>

namespace ghostwalk {

/// Graphviz is not thread-safe: its parser and its layouts all run under this lock.
std::unique_lock<std::mutex> lockGraphviz();

/// A DOT graph copied out of cgraph, with the line of each statement that made a node or an edge.
struct DotGraph {
    struct Node {
        std::string name;
        std::vector<Field> attributes;
        int line = 0;
    };
    struct Arc {
        /// Indices into `nodes`.
        int tail = 0;
        int head = 0;
        std::vector<Field> attributes;
        int line = 0;
    };

    bool directed = false;
    bool followedByAnother = false;
    std::vector<Field> attributes;
    /// Both in file order.
    std::vector<Node> nodes;
    std::vector<Arc> arcs;
    /// Empty if it has none.
    std::string name{};
    bool strict = false;
    /// Whether the graph's label is written <like this>.
    bool labelIsHtml = false;
    /// The nodes that bear the name of a cluster.
    std::vector<std::string> clusterNodes{};
};

/// Parses, and never lays out or draws, so no attribute can make Graphviz open a file. Throws InputError
/// for a syntax error, and also for a warning, which means that Graphviz guessed.
DotGraph parseDot(std::string_view text, const Monitor& monitor = {});

} // namespace ghostwalk
