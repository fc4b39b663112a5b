#include "render/drawing/layout/untangling.h"

#include "engine/base/containers.h"

namespace ghostwalk {

namespace {

/// Round where it stands, and round each of its neighbours.
std::vector<QPointF> spotsFor(const StraightLineDrawing& sketch, int vertex, double pitch, int round) {
    std::vector<QPointF> spots;
    const auto encircle = [&](QPointF centre, double radius, int count) {
        for (int way = 0; way < count; ++way) {
            const double angle = 2 * M_PI * (way + 0.38 * round) / count;
            spots.push_back(centre + radius * QPointF(std::cos(angle), std::sin(angle)));
        }
    };
    for (const double stride : {0.4, 0.9, 1.6}) {
        encircle(sketch.centre(vertex), stride * pitch, 8);
    }
    for (const auto& [u, v] : sketch.edges) {
        if ((u == vertex || v == vertex) && spots.size() < 48) {
            encircle(sketch.centre(u + v - vertex), 1.2 * pitch, 6);
        }
    }
    return spots;
}

/// Returns how many crossings have gone.
int untangleAt(StraightLineDrawing& sketch, int vertex, const std::vector<QPointF>& spots, double pitch) {
    const int before = sketch.crossingsAt(vertex);
    int fewest = before;
    QPointF best = sketch.centre(vertex);
    double least = before > 0 ? sketch.clutterAt(vertex) + 1 : 0;
    for (auto spot = spots.begin(); spot != spots.end() && before > 0; ++spot) {
        sketch.boxes[vertex].moveCenter(*spot);
        const bool crowds = std::ranges::any_of(sketch.present, [&](int other) {
            return other != vertex && length(sketch.centre(other) - *spot) < 0.75 * pitch;
        });
        const int count = crowds ? before : sketch.crossingsAt(vertex);
        if (const double clutter = count < before ? sketch.clutterAt(vertex) : least; clutter < least) {
            least = clutter;
            fewest = count;
            best = *spot;
        }
    }
    sketch.boxes[vertex].moveCenter(best);
    return before - fewest;
}

} // namespace

std::vector<double> nearestDistances(const std::vector<QPointF>& positions) {
    std::vector<double> nearest;
    for (const QPointF p : positions) {
        double least = std::numeric_limits<double>::infinity();
        for (const QPointF q : positions) {
            const double squared = QPointF::dotProduct(p - q, p - q);
            least = squared > 0 ? std::min(least, squared) : least;
        }
        nearest.push_back(std::sqrt(least));
    }
    std::ranges::sort(nearest);
    return nearest;
}

std::vector<QPointF> untangled(StraightLineDrawing sketch, int allowed, bool isMap) {
    const auto centres = [&] { return mapped(sketch.boxes, [](const QRectF& box) { return box.center(); }); };
    constexpr double work = 120'000;
    const int rounds = static_cast<int>(std::min(6.0, work / std::pow(sizeOf(sketch.edges) + 1, 2)));
    int left = rounds > 0 ? sketch.crossings() : 0;
    if (left <= allowed) {
        return centres();
    }
    const double pitch = nearestDistances(centres())[sketch.boxes.size() / 2];
    const QRectF bounds = grown(boundsOf(centres()), 0.15 * pitch);
    const std::vector<QPointF> homes = centres();
    for (int round = 0; round < rounds; ++round) {
        for (auto vertex = sketch.present.begin(); vertex != sketch.present.end() && left > allowed;
             ++vertex) {
            left -= untangleAt(sketch, *vertex,
                               filtered(spotsFor(sketch, *vertex, pitch, round),
                                        [&](QPointF spot) {
                                            return bounds.contains(spot) &&
                                                   (!isMap || length(spot - homes[*vertex]) < pitch);
                                        }),
                               pitch);
        }
    }
    return centres();
}

} // namespace ghostwalk
