#pragma once

#include "render/drawing/picture/picture.h"

namespace ghostwalk {

struct NamedPlace {
    std::string name;
    QRectF box;
};

/// Each vertex under the name of each of its members, and the middle of each edge as "a - b" and "b - a".
/// Names keep only what TikZ allows, and one that is taken gets a number: "a 2".
std::vector<NamedPlace> namedPlaces(const Picture& graph, const std::vector<std::string>& names);

} // namespace ghostwalk
