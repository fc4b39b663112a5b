#include "render/scene/board.h"

#include "engine/base/containers.h"

namespace ghostwalk {

Board Board::inMotion(double progress) const {
    const auto move = [&](QPointF& point) {
        const auto motion = std::ranges::find(motions, point, &QLineF::p2);
        point = motion == motions.end() ? point : motion->pointAt(progress);
    };
    Board moved = *this;
    for (diagram::Element& part : moved.diagram) {
        std::visit(Overloaded{[&](diagram::Polygon& shape) { std::ranges::for_each(shape.points, move); },
                              [&](diagram::Line& line) {
                                  move(line.from);
                                  move(line.to);
                              },
                              [&](diagram::Token& token) { move(token.at); }, [](auto&) {}},
                   part);
    }
    return moved;
}

} // namespace ghostwalk
