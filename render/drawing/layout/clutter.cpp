#include "render/drawing/layout/clutter.h"

#include "engine/base/containers.h"

namespace ghostwalk {

namespace {

/// 0 at the wanted distance or beyond, and 1 at none.
double shortfall(double distance, double wanted) {
    const double share = std::max(1 - distance / wanted, 0.0);
    return share * share;
}

bool touches(const LayoutPlan::Pair& edge, int vertex) {
    return edge.first == vertex || edge.second == vertex;
}

bool cross(const StraightLineDrawing& sketch, const LayoutPlan::Pair& a, const LayoutPlan::Pair& b) {
    return !touches(a, b.first) && !touches(a, b.second) &&
           segmentsCross(sketch.centre(a.first), sketch.centre(a.second), sketch.centre(b.first),
                         sketch.centre(b.second));
}

double grazing(const StraightLineDrawing& sketch, const LayoutPlan::Pair& edge, int vertex) {
    if (touches(edge, vertex)) {
        return 0;
    }
    const QPointF nearest =
        nearestOnSegment(sketch.centre(vertex), sketch.centre(edge.first), sketch.centre(edge.second));
    return 1.5 * shortfall(distanceToPill(nearest, sketch.boxes[vertex]), 42);
}

} // namespace

int StraightLineDrawing::crossings() const {
    int count = 0;
    for (std::size_t first = 0; first < edges.size(); ++first) {
        for (std::size_t second = 0; second < first; ++second) {
            count += cross(*this, edges[first], edges[second]) ? 1 : 0;
        }
    }
    return count;
}

int StraightLineDrawing::crossingsAt(int vertex) const {
    int count = 0;
    for (const LayoutPlan::Pair& edge : edges) {
        if (touches(edge, vertex)) {
            count += static_cast<int>(
                std::ranges::count_if(edges, [&](const auto& other) { return cross(*this, edge, other); }));
        }
    }
    return count;
}

double StraightLineDrawing::clutterAt(int vertex) const {
    double sum = 0;
    for (const int other : present) {
        if (other != vertex) {
            const double gap = gapBetweenPills(boxes[vertex], boxes[other]);
            sum += 4 * shortfall(gap, 50) + (gap < 6 ? 50 : 0);
        }
    }
    for (const LayoutPlan::Pair& edge : edges) {
        if (!touches(edge, vertex)) {
            sum += grazing(*this, edge, vertex);
            continue;
        }
        sum += 4 * shortfall(gapBetweenPills(boxes[edge.first], boxes[edge.second]), 95);
        for (const int other : present) {
            sum += grazing(*this, edge, other);
        }
    }
    return sum + crossingsAt(vertex);
}

double StraightLineDrawing::clutter() const {
    double sum = 0;
    for (const int vertex : present) {
        sum += clutterAt(vertex);
    }
    return sum / 4; // A crossing shows at four vertices.
}

StraightLineDrawing sketchOf(const std::vector<QPointF>& positions, const std::vector<QSizeF>& sizes,
                             const std::vector<LayoutPlan::Pair>& edges) {
    const std::vector<int> all = indices(sizeOf(positions));
    return {mapped(all, [&](int vertex) { return boxAround(positions[vertex], sizes[vertex]); }), all,
            simplePairs(edges)};
}

std::vector<LayoutPlan::Pair> simplePairs(std::vector<LayoutPlan::Pair> edges) {
    std::erase_if(edges, [](const auto& edge) { return edge.first == edge.second; });
    for (auto& [u, v] : edges) {
        if (u > v) {
            std::swap(u, v);
        }
    }
    sortUnique(edges);
    return edges;
}

} // namespace ghostwalk
