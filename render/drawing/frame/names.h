#pragma once

#include "render/drawing/frame/occupancy.h"

namespace ghostwalk {

struct WantedName {
    int node = 0;
    std::string text;
    /// Whether the words name it, so that it is worth a leader.
    bool spoken = false;
};
/// Those to be set beside their nodes.
std::vector<WantedName> namesToPlace(const Spoken& spoken, const ShortNames& shortNames,
                                     const Occupancy& occupancy, const Frame& frame);

/// As near its node as can be, and nearer to it than to any other.
void placeName(const WantedName& name, Occupancy& occupancy, Frame& frame);

} // namespace ghostwalk
