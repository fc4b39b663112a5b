#pragma once

#include "render/scene/board.h"

#include <array>

namespace ghostwalk {

enum class EdgeStyle {
    Plain,
    Integral,
    Frozen,
    Fractional,
    Ghost,
    Deleted,
    Tree,
    Link,
    Chosen,
    Heavy,
    Light,
    Closure
};

/// Where a node stands, in terms of the layout's anchors.
struct Placement {
    int anchor = 0;
    /// If set: halfway to this anchor, and off the line to the left (+1) or right (−1).
    std::optional<int> towards{};
    int side = 0;
    /// Panels stand side by side and share their anchors.
    int panel = 0;
    /// The first picture may have a layout of its own. It is the same node all the same.
    bool opening = false;

    auto operator<=>(const Placement& other) const {
        return std::tie(anchor, towards, side, panel) <=>
               std::tie(other.anchor, other.towards, other.side, other.panel);
    }
    bool operator==(const Placement& other) const { return std::is_eq(*this <=> other); }
};

struct SceneNode {
    /// Also what identifies the node across steps.
    Placement place;
    /// Its name, or the names of a contracted vertex's members.
    std::vector<std::string> names;
    /// What selecting it selects; empty if it cannot be selected.
    VertexSet members{};
    bool root = false;
    bool terminal = false;
    bool dropped = false;
    /// Drawn small: a gadget's middle vertex, or a non-terminal.
    bool minor = false;
    std::optional<Tone> lit{};
};

struct SceneEdge {
    EdgeKey key;
    /// Indices into the scene's nodes.
    int from = 0;
    int to = 0;
    EdgeStyle style = EdgeStyle::Plain;
    std::string label{};
    /// What is totalled when many parallel edges become one stroke.
    Rational amount{};
    bool faint = false;
    std::optional<Tone> lit{};
    /// A dot beside its first end, and one beside its second.
    std::array<std::optional<Tone>, 2> tokens{};
    /// The old and the new amount, if the label shows a change.
    std::optional<std::pair<Rational, Rational>> change{};
    /// Whether the label gives an upper bound too, which is the first thing to go where it has no room.
    bool showsBound = false;

    /// Labels it as in "7/2 → 3".
    void showChange(const Rational& before, const Rational& after);
};

/// A shape around some nodes and no others.
struct SceneRegion {
    enum class Kind {
        Focus,
        Contracted,
        /// One of many nested sets, drawn as a line more than a shade.
        Family,
        /// One of many nested sets with a price. If a scene has one, all its regions are such.
        Band
    };

    /// Sorted indices into the scene's nodes.
    std::vector<int> nodes;
    Tone tone = Tone::Neutral;
    Kind kind = Kind::Focus;
    /// A band's width, as a cost.
    double price = 0;
};

/// Two nodes and the cost between them, which tell whether a picture keeps costs as distances.
struct Yardstick {
    int from = 0;
    int to = 0;
    double cost = 1;
};

/// A few words beside some nodes.
struct SceneBadge {
    std::vector<int> nodes;
    std::string text;
    Tone tone = Tone::Neutral;
};

struct LegendEntry {
    enum class Sample { Edge, Dropped, Root, Terminal, Focus, Token, Halo };

    Sample sample = Sample::Edge;
    EdgeStyle style = EdgeStyle::Plain;
    std::string meaning;
    Tone tone = Tone::Neutral;
    /// What the numbers on such edges are, as in "its cost". It is said only if some are drawn.
    std::string values{};
};

/// The vertices that a step speaks of. They are named in its picture, however small that is drawn.
struct Spoken {
    std::vector<std::string> vertices{};
    /// Those of them that are ends of its edges, and must be found even inside a contracted vertex.
    std::vector<std::string> ends{};
};

/// With more vertices than this, a step is shown close up, and all else in it is faded.
constexpr int mostShownWhole = 60;

/// What one step shows, before anything has a position.
struct Scene {
    std::vector<SceneNode> nodes;
    std::vector<SceneEdge> edges;
    /// An inner region comes before the regions around it.
    std::vector<SceneRegion> regions;
    std::vector<SceneBadge> badges;
    std::vector<Yardstick> yardsticks;
    /// Spots that edges avoid though nothing stands there, so that they run as in another panel.
    std::vector<Placement> keptClear;
    /// One for each panel, or none.
    std::vector<std::string> headings;
    /// If set, the only panel that shows.
    std::optional<int> soloPanel;
    std::vector<LegendEntry> legend;
    std::optional<Board> board;
    /// The nodes to show where the whole graph would be too small to read.
    std::vector<int> closeUp;
    /// If set, an edge of a solution is the wider the more it carries, and this much is a usual width.
    std::optional<double> usualAmount;
    /// Whether it shows a final answer, which is drawn boldest.
    bool answer = false;
    Spoken spoken;

    /// The nodes of a panel whose members all lie in the set.
    [[nodiscard]] std::vector<int> nodesOf(const VertexSet& set, int panel = 0) const;
    /// Draws a region round the nodes, with a badge unless the text is empty.
    void focusOn(const std::vector<int>& focused, Tone tone, const std::string& badge = {});
    /// Makes the close-up whatever is in focus, or else the ends of what is lit.
    void closeUpOnAction();
    /// For a thicket: fades the edges that are neither lit nor within the focus, if anything is.
    void fadeAllButAction();
    /// Removes all that stands in other panels.
    void keepOnlyPanel(int panel);
    /// Makes this a run's first picture.
    void open();
    /// Lights the edges that leave the nodes, and fades those that do not touch them, unless it is an answer.
    void lightCut(const std::vector<int>& side, Tone tone);
    void light(EdgeKey key, Tone tone);
    /// Lights a subgraph, and fades all other edges.
    void pointAt(const Subgraph& subgraph, Tone tone);
    /// Adds a legend entry if some edge has the style.
    void explain(EdgeStyle style, const std::string& meaning, const std::string& values = {});
    /// Adds legend entries for the kinds of vertex that occur.
    void explainVertices();
    /// Adds legend entries for the shades and halos that have none yet.
    void explainHighlights();
};

} // namespace ghostwalk
