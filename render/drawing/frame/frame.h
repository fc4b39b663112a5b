#pragma once

#include "render/drawing/geometry/geometry.h"
#include "render/drawing/layout/layout.h"
#include "render/scene/scene.h"

#include <map>

namespace ghostwalk {

struct FrameLabel {
    std::string text;
    QRectF box;
    double fontSize = 0;
    /// If it stands apart from what it is about, a thin line leads from it to this point.
    std::optional<QPointF> leader{};
    bool operator==(const FrameLabel&) const = default;
};

struct FrameNode {
    SceneNode source;
    QRectF box;
    /// Empty for a dot.
    std::vector<std::string> lines{};
    double fontSize = 0;
    double opacity = 1;
    /// Beside it: the name of a dot, or members that the words name and a contracted vertex has no room for.
    std::optional<FrameLabel> name{};
};

struct FrameEdge {
    /// Its ends are indices into the frame's nodes. If it stands for many parallel edges, it is the first.
    SceneEdge source;
    Curve curve{};
    /// Absent if the edge has none, or no room for it.
    std::optional<FrameLabel> label{};
    int count = 1;
    double opacity = 1;
};

struct FrameRegion {
    SceneRegion source;
    /// Filled by the winding rule, so a hole runs the other way round.
    std::vector<QPolygonF> outline;
    /// False if the polygons are pieces that overlap, which can be filled but not outlined.
    bool merged = true;
    double opacity = 1;
};

struct FrameNote {
    FrameLabel label;
    /// A badge has a tone; a panel's heading has none.
    std::optional<Tone> tone;
    double opacity = 1;
};

struct FrameToken {
    QPointF centre;
    Tone tone = Tone::Neutral;
};
constexpr double tokenSize = 14;

/// All that a frame takes from the size at which it is shown.
struct Detail {
    /// Set when the graph is drawn too small for vertices with names inside: a pixel in world units.
    std::optional<double> overviewPixel{};
    /// How much larger than usual its words are set, where they have room.
    double enlargement = 1;
    /// To which a crowded value may shrink.
    double leastFontSize = 13;
    bool operator==(const Detail&) const = default;
};

/// One step as plain shapes and words in world units: all that a screen or an export needs.
struct Frame : Detail {
    std::vector<FrameNode> nodes;
    std::vector<FrameEdge> edges;
    std::vector<FrameRegion> regions;
    std::vector<FrameNote> notes;
    std::vector<FrameToken> tokens;
    std::vector<LegendEntry> legend;
    /// For a style, the value that most of its edges share. The legend says it, and they do not.
    std::map<EdgeStyle, std::string> sharedValues;
    /// Beside a board, lit edges take the colour of their words, and the faint ones stand further back.
    bool emphatic = false;
    /// In a large graph the faint edges stand further back too, and only their fractions are given.
    bool isThicket = false;
    /// If not null, the only part that it was composed for.
    QRectF closeUp;
    /// A close-up of so few dots that its edges need not be thin.
    bool isRoomy = false;
    /// As in the scene.
    std::optional<double> usualAmount;
    bool answer = false;

    /// Whether it is an overview that leaves some vertex without a name.
    [[nodiscard]] bool lacksNames() const;
    /// The entries for what can be seen within an area, or anywhere if that is null.
    [[nodiscard]] std::vector<LegendEntry> legendFor(const QRectF& visible) const;

    /// The topmost node at a point, and the nearest edge within `reach` of it.
    [[nodiscard]] const FrameNode* nodeAt(QPointF point) const;
    [[nodiscard]] const FrameEdge* edgeAt(QPointF point, double reach) const;
    /// Whether a point of an edge lies within an area, and is not hidden by one of its ends.
    [[nodiscard]] bool showsAt(const FrameEdge& edge, QPointF point, const QRectF& area) const;
    /// Around whatever the step is about; null if that is nothing in particular.
    [[nodiscard]] QRectF focusBounds() const;
};

/// An overview of up to this many vertices names them all, and gives the values that have room.
constexpr int mostNamedInOverview = 90;

/// The pixels that an overview keeps free on each side, for the names of its outermost dots.
constexpr double roomForNames = 10;
/// As fittingScale, but with that room if it comes to an overview.
double scaleToShow(const QRectF& bounds, QSizeF area, double leastDetailedScale);

/// How large a frame will be shown.
struct Zoom {
    /// Pixels to a world unit.
    double scale = 1;
    /// How many pixels high its values should be.
    double wordSize = 14;
    /// If not null, only this part will be seen, and every word must lie within it.
    QRectF visible{};

    [[nodiscard]] Detail detail(const Layout& layout) const;
};

Frame compose(Scene scene, const Layout& layout, Zoom zoom = {});

/// The picture part of the way, from 0 to 1, from one frame to the next.
Frame tween(const Frame& from, const Frame& to, double progress);

} // namespace ghostwalk
