#pragma once

#include "engine/formats/detail/glance.h"

namespace ghostwalk {

/// Why nobody would have meant this graph, to follow "read as …, ". Absent if somebody might.
std::optional<std::string> absurdityOf(const Instance& graph);

/// Where the second table begins, if the rows are a table of vertices and one of edges, in either order.
std::optional<int> secondTableLine(const Glance& glance);

} // namespace ghostwalk
