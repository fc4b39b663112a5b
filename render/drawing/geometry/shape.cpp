#include "render/drawing/geometry/shape.h"

#include "engine/base/containers.h"

#include <polyclipping/clipper.hpp>

namespace ghostwalk {

namespace {

/// Clipper works on integers.
constexpr double fineness = 32;

ClipperLib::Paths toPaths(const std::vector<QPolygonF>& polygons) {
    return mapped(polygons, [](const QPolygonF& polygon) {
        return mapped(polygon, [](QPointF p) {
            return ClipperLib::IntPoint(std::llround(p.x() * fineness), std::llround(p.y() * fineness));
        });
    });
}

Shape toShape(ClipperLib::Paths paths) {
    // Each offset would double the corners if the near-collinear ones stayed.
    ClipperLib::CleanPolygons(paths, fineness / 24);
    std::erase_if(paths, [](const ClipperLib::Path& path) { return path.size() < 3; });
    return Shape(mapped(paths, [](const ClipperLib::Path& path) {
        QPolygonF polygon;
        for (const ClipperLib::IntPoint& point : path) {
            polygon << QPointF(static_cast<double>(point.X), static_cast<double>(point.Y)) / fineness;
        }
        return polygon;
    }));
}

Shape offset(const std::vector<QPolygonF>& paths, ClipperLib::EndType ends, double distance) {
    ClipperLib::ClipperOffset offsetter(2, fineness * std::max(0.1, std::abs(distance) / 200));
    offsetter.AddPaths(toPaths(paths), ClipperLib::jtRound, ends);
    ClipperLib::Paths result;
    offsetter.Execute(result, distance * fineness);
    return toShape(std::move(result));
}

Shape combine(const Shape& a, const Shape& b, ClipperLib::ClipType operation) {
    ClipperLib::Clipper clipper;
    clipper.AddPaths(toPaths(a.polygons()), ClipperLib::ptSubject, true);
    clipper.AddPaths(toPaths(b.polygons()), ClipperLib::ptClip, true);
    ClipperLib::Paths result;
    clipper.Execute(operation, result, ClipperLib::pftNonZero, ClipperLib::pftNonZero);
    return toShape(std::move(result));
}

} // namespace

Shape Shape::around(const std::vector<QPolygonF>& lines, double radius) {
    return offset(lines, ClipperLib::etOpenRound, radius);
}

Shape Shape::grown(double distance) const {
    return offset(polygons_, ClipperLib::etClosedPolygon, distance);
}

Shape Shape::united(const Shape& other) const {
    return combine(*this, other, ClipperLib::ctUnion);
}

Shape Shape::without(const Shape& other) const {
    return combine(*this, other, ClipperLib::ctDifference);
}

Shape Shape::withoutHoles() const {
    const auto outer = filtered(toPaths(polygons_),
                                [](const ClipperLib::Path& path) { return ClipperLib::Orientation(path); });
    return toShape(outer).united({});
}

bool Shape::meets(const Shape& other) const {
    return !combine(*this, other, ClipperLib::ctIntersection).polygons().empty();
}

} // namespace ghostwalk
