#pragma once

#include "render/drawing/picture/picture.h"

namespace ghostwalk {

/// An svg element with real text, in which each figure is a group with its classes.
std::string toSvg(const Page& page);

/// An attribute that lists a subgraph's vertices and edges, with a space before it; or nothing.
std::string subgraphAttribute(std::string_view name, const Subgraph& subgraph);

/// A coordinate with two decimals at most, whatever the locale.
std::string shortNumber(double value);

} // namespace ghostwalk
