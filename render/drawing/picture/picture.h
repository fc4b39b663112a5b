#pragma once

#include "render/drawing/geometry/geometry.h"
#include "render/scene/prose.h"

#include <QColor>

#include <optional>
#include <string>
#include <variant>

namespace ghostwalk {

/// Always with round caps and joins.
struct Stroke {
    QColor colour;
    double width = 1;
    /// The lengths of a dash and of a gap, without the caps; 0 and 0 for a solid line.
    double dash = 0;
    double gap = 0;
};

/// The few things that every back end must draw. A colour's alpha is its opacity.
namespace mark {

struct Line {
    Curve curve;
    Stroke stroke;
};
struct Box {
    QRectF rect;
    double radius = 0;
    std::optional<QColor> fill{};
    std::optional<Stroke> stroke{};
};
/// Filled by the winding rule.
struct Area {
    std::vector<QPolygonF> polygons;
    QColor fill;
    std::optional<Stroke> stroke{};
};
struct Text {
    enum class Align { Left, Centre, Right };

    /// On the baseline.
    QPointF anchor;
    std::string text;
    double size = 0;
    QColor colour;
    Align align = Align::Left;
    bool bold = false;
    /// Stretches of the text that are bold and have a colour of their own, one colour for each term.
    std::vector<Prose::Term> terms{};
    std::vector<QColor> termColours{};

    struct Piece {
        std::string text;
        QColor colour;
        bool bold = false;
        /// Null outside the terms.
        const Prose::Term* term = nullptr;
        /// As measured in the drawing font.
        QRectF box;
    };
    [[nodiscard]] std::vector<Piece> pieces() const;
};

} // namespace mark

using Mark = std::variant<mark::Line, mark::Box, mark::Area, mark::Text>;

/// The marks of one thing.
struct Figure {
    /// What it is, as SVG classes, such as "edge frozen". They also name TikZ styles.
    std::string classes;
    std::vector<Mark> marks{};
    double opacity = 1;
    /// On the graph, what it is; on a board, what it stands for.
    Subgraph subgraph{};
};

/// Figures from back to front.
using Picture = std::vector<Figure>;

/// A picture whose points are scaled and then shifted.
struct Layer {
    std::string name;
    Picture picture;
    double scale = 1;
    QPointF shift{};
    /// If set, nothing shows outside this part of the page.
    std::optional<QRectF> clip{};
};

struct Page {
    QSizeF size;
    QColor paper;
    std::string title;
    std::vector<Layer> layers;
    /// Whether words or shapes point at the graph, so that its parts need names.
    bool tied = false;
};

/// The term, or else the topmost figure, that stands for something at a point.
std::optional<Prose::Term> termAt(const Picture& picture, QPointF point);

} // namespace ghostwalk
