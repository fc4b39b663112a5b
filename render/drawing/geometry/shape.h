#pragma once

#include "render/drawing/geometry/geometry.h"

namespace ghostwalk {

/// An area of the plane. This is the one wrapper of the Clipper library.
class Shape {
public:
    Shape() = default;
    /// The union of the polygons; one that runs the other way round is a hole.
    explicit Shape(std::vector<QPolygonF> polygons) : polygons_(std::move(polygons)) {}
    /// Everything within `radius` of some polylines.
    static Shape around(const std::vector<QPolygonF>& lines, double radius);

    /// Moves the border outwards, or inwards for a negative distance, with round corners.
    [[nodiscard]] Shape grown(double distance) const;
    [[nodiscard]] Shape united(const Shape& other) const;
    [[nodiscard]] Shape without(const Shape& other) const;
    [[nodiscard]] Shape withoutHoles() const;
    [[nodiscard]] bool meets(const Shape& other) const;
    [[nodiscard]] const std::vector<QPolygonF>& polygons() const { return polygons_; }

private:
    std::vector<QPolygonF> polygons_;
};

} // namespace ghostwalk
