#include "engine/formats/detail/distances.h"

#include "engine/base/containers.h"
#include "engine/base/input_error.h"
#include "engine/base/text.h"

#include <cmath>
#include <numbers>

namespace ghostwalk {

namespace {

constexpr double earthRadiusInKm = 6371;

/// Four digits of the longest edge, and up to four more to keep two of the shortest. Never fewer than the
/// whole digits.
int decimalsFor(const std::vector<double>& lengths) {
    double longest = 0;
    double shortest = std::numeric_limits<double>::max();
    for (const double length : lengths) {
        longest = std::max(longest, length);
        shortest = length > 0 ? std::min(shortest, length) : shortest;
    }
    const auto keeping = [](int digits, double length) {
        return digits - 1 - static_cast<int>(std::floor(std::log10(length)));
    };
    return longest == 0
               ? 0
               : std::clamp(std::clamp(keeping(2, shortest), keeping(4, longest), keeping(8, longest)), 0,
                            18);
}

} // namespace

double centralAngle(Point a, Point b) {
    constexpr double radians = std::numbers::pi / 180;
    const double north = std::sin((a.y - b.y) * radians / 2);
    const double east = std::sin((a.x - b.x) * radians / 2);
    const double haversine =
        std::clamp(north * north + std::cos(a.y * radians) * std::cos(b.y * radians) * east * east, 0.0, 1.0);
    return 2 * std::atan2(std::sqrt(haversine), std::sqrt(1 - haversine));
}

bool hasDistances(const Instance& instance) {
    const auto& all = instance.vertices;
    return std::ranges::all_of(all, [](const Vertex& vertex) { return vertex.position.has_value(); }) &&
           std::ranges::any_of(all,
                               [&](const Vertex& vertex) { return vertex.position != all.front().position; });
}

std::string takeDistances(Instance& instance, bool geographic, const std::vector<double>& heights,
                          const Monitor& monitor) {
    const auto places = mapped(instance.vertices, [&](const Vertex& vertex) {
        if (!vertex.position) {
            throw InputError(fmt::format("distances cannot be the costs, since {} has no coordinates",
                                         inQuotes(vertex.name)));
        }
        if (geographic && std::abs(vertex.position->y) > 90) {
            throw InputError(fmt::format("the latitude of {} is beyond ±90°", inQuotes(vertex.name)));
        }
        return *vertex.position;
    });
    const auto lengths = mapped(instance.edges, [&](const Edge& edge) {
        monitor.check();
        const Point a = places[edge.u];
        const Point b = places[edge.v];
        return geographic ? earthRadiusInKm * centralAngle(a, b)
                          : std::hypot(a.x - b.x, a.y - b.y, heights[edge.u] - heights[edge.v]);
    });
    std::int64_t scale = 1;
    for (int decimals = decimalsFor(lengths); decimals > 0; --decimals) {
        scale *= 10;
    }
    for (EdgeId id = 0; id < sizeOf(lengths); ++id) {
        instance.edges[id].cost = Rational(std::llround(lengths[id] * static_cast<double>(scale)), scale);
    }
    return fmt::format("Each edge costs {}, rounded to the nearest {}.",
                       geographic ? "its great-circle distance in km" : "the distance between its ends",
                       scale == 1 ? "whole number" : Rational(1, scale).decimal());
}

} // namespace ghostwalk
