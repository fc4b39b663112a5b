#pragma once

#include "engine/formats/fields.h"

namespace ghostwalk {

struct City {
    double x = 0;
    double y = 0;
    double z = 0;
};

/// TSPLIB defines its distances in floating point and rounds them to integers, which are then exact.
using CityDistance = double (*)(City, City);

/// For an EDGE_WEIGHT_TYPE. Throws InputError, listing the types, for any other.
CityDistance distanceFor(const Field& type);

} // namespace ghostwalk
