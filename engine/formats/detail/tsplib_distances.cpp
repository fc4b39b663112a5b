#include "engine/formats/detail/tsplib_distances.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/detail/distances.h"

#include <cmath>

namespace ghostwalk {

namespace {

double nearest(double value) {
    return std::floor(std::abs(value) + 0.5);
}

double squared(City a, City b) {
    return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y) + (a.z - b.z) * (a.z - b.z);
}

double euclidean(City a, City b) {
    return nearest(std::sqrt(squared(a, b)));
}

double manhattan(City a, City b) {
    return nearest(std::abs(a.x - b.x) + std::abs(a.y - b.y) + std::abs(a.z - b.z));
}

double maximum(City a, City b) {
    return std::max({nearest(a.x - b.x), nearest(a.y - b.y), nearest(a.z - b.z)});
}

/// GEO coordinates are degrees.minutes, and the format fixes these values of π and the earth's radius.
double geographicDistance(City a, City b) {
    const auto radians = [](double angle) {
        return 3.141592 * (std::trunc(angle) + 5 * (angle - std::trunc(angle)) / 3) / 180; // NOLINT
    };
    const double q1 = std::cos(radians(a.y) - radians(b.y));
    const double q2 = std::cos(radians(a.x) - radians(b.x));
    const double q3 = std::cos(radians(a.x) + radians(b.x));
    return std::floor(6378.388 * std::acos(std::clamp(((1 + q1) * q2 - (1 - q1) * q3) / 2, -1.0, 1.0)) + 1);
}

} // namespace

CityDistance distanceFor(const Field& type) {
    static const std::vector<std::pair<std::string, CityDistance>> types{
        {"EUC_2D", euclidean},
        {"EUC_3D", euclidean},
        {"MAN_2D", manhattan},
        {"MAN_3D", manhattan},
        {"MAX_2D", maximum},
        {"MAX_3D", maximum},
        {"CEIL_2D", [](City a, City b) { return std::ceil(std::sqrt(squared(a, b))); }},
        {"ATT", [](City a, City b) { return std::ceil(std::sqrt(squared(a, b) / 10)); }},
        {"GEO", geographicDistance},
        // Concorde's: decimal degrees, and metres.
        {"GEOM", [](City a, City b) {
             return std::floor(6'378'388 * centralAngle({a.y, a.x}, {b.y, b.x}) + 1);
         }}};
    for (const auto& [name, distance] : types) {
        if (lowered(name) == lowered(type.value)) {
            return distance;
        }
    }
    type.refuse(fmt::format("is not one of {} and EXPLICIT",
                            join(mapped(types, [](const auto& known) { return known.first; }), ", ")));
}

} // namespace ghostwalk
