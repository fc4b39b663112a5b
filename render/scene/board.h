#pragma once

#include "render/scene/prose.h"

#include <QLineF>
#include <QRectF>

#include <optional>
#include <variant>

namespace ghostwalk {

/// The parts of a schematic drawing. Whatever has no tone is drawn in ink, and text shrinks to fit its room.
namespace diagram {

constexpr QSizeF size(600, 280);

struct Rect {
    double x = 0;
    double y = 0;
    double width = 0;
    double height = 0;

    operator QRectF() const { return {x, y, width, height}; }
};

struct Box {
    enum class Look {
        Outline,
        /// An outline with a pale filling.
        Tinted,
        Dashed,
        Faint,
        /// Translucent and without an outline, like a region of the graph.
        Shade,
        Solid
    };

    QRectF rect;
    std::optional<Tone> tone{};
    Look look = Look::Outline;
    /// The first is bold, and the others smaller.
    std::vector<Prose> lines{};
    Subgraph subgraph{};
    double radius = 10;
};

struct Line {
    enum class Look { Solid, Lit, Dashed, Faint, Rule, Arrow };

    QPointF from;
    QPointF to;
    std::optional<Tone> tone{};
    Look look = Look::Solid;
    Prose label{};
    Subgraph subgraph{};
    /// Where the label stands, from 0 to 1; and how far the middle lies to the left of the straight line.
    double labelAt = 0.5;
    double bend = 0;
};

struct Label {
    enum class Align { Left, Centre, Right };

    struct Style {
        Align align = Align::Centre;
        double maxWidth = size.width();
        double fontSize = 17;
        bool muted = false;
    };

    /// At half the text's height.
    QPointF at;
    Prose text;
    Style style{};
};

struct Token {
    QPointF at;
    Tone tone = Tone::Fractional;
    /// Only supposed to be there.
    bool hollow = false;
    double diameter = 12;
};

/// A thin line through many points, such as a curve of a plot.
struct Path {
    std::vector<QPointF> points;
    std::optional<Tone> tone{};
};

/// A translucent flat shape, such as a face of a polytope.
struct Polygon {
    std::vector<QPointF> points;
    Tone tone = Tone::Neutral;
    double opacity = 0.3;
    bool dashed = false;
    Subgraph subgraph{};
};

/// A network drawn small and without words, with its vertices where the story's layout has them.
struct Miniature {
    struct Link {
        /// Anchors of the layout.
        int from = 0;
        int to = 0;
        /// From 0 to 1.
        double weight = 1;
        bool fractional = false;
    };

    QRectF rect;
    std::vector<Link> links;
    Tone tone = Tone::Neutral;
};

using Element = std::variant<Box, Line, Label, Token, Path, Polygon, Miniature>;

} // namespace diagram

/// One line of arithmetic.
struct Formula {
    enum class Weight {
        Plain,
        /// What the step has just shown.
        Key,
        /// What a later step will show.
        Pending
    };

    /// Such as "here" or "always".
    std::string label;
    Prose text;
    /// The reason, in a few words.
    std::string remark{};
    Weight weight = Weight::Plain;
};

/// How the cards and arrows of LayoutPlan::chart look at one step.
struct ChartLook {
    struct Card {
        Prose text;
        std::optional<Tone> tone{};
        diagram::Box::Look look = diagram::Box::Look::Outline;
    };
    std::vector<Card> cards;
    std::vector<std::optional<Tone>> arrows;
};

/// What stands beside the graph: a diagram of an idea above its arithmetic, or else a chart.
struct Board {
    /// From back to front.
    std::vector<diagram::Element> diagram{};
    std::vector<Formula> formulas{};
    /// Of the key lines.
    Tone tone = Tone::Neutral;
    std::optional<ChartLook> chart{};
    /// If set, the diagram has this size, and no arithmetic below it.
    std::optional<QSizeF> sheet{};
    /// The parts of the diagram that can be clicked, as the cards of a chart can.
    std::vector<QRectF> cards{};
    /// Parts of a wide diagram that a narrow screen can show one below the other.
    std::vector<QRectF> panes{};

    /// What a phone shows, if the words beside it explain the rest.
    std::optional<QRectF> heart{};

    /// A diagram that needs more than the usual height takes it from the formulas.
    double diagramHeight = diagram::size.height();
    /// When the board appears in the window, whatever stands at a line's end slides there from its start.
    std::vector<QLineF> motions{};

    void add(diagram::Element part) { diagram.push_back(std::move(part)); }
    /// Part of the way, from 0 to 1, through its motions.
    [[nodiscard]] Board inMotion(double progress) const;
};

} // namespace ghostwalk
