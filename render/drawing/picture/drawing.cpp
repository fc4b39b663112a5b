#include "render/drawing/picture/drawing.h"

#include "engine/base/containers.h"
#include "render/drawing/frame/occupancy.h"
#include "render/drawing/geometry/lettering.h"
#include "render/drawing/picture/marks.h"

namespace ghostwalk {

namespace {

constexpr double faintShare = 0.45;

std::string classOf(EdgeStyle style) {
    constexpr std::array names{"plain", "integral", "frozen", "fractional", "ghost", "deleted",
                               "tree",  "link",     "chosen", "heavy",      "light", "closure"};
    return names.at(static_cast<std::size_t>(style));
}

Stroke strokeOf(EdgeStyle style, const Theme& theme) {
    switch (style) {
    case EdgeStyle::Plain: return {theme.muted, 1.8};
    case EdgeStyle::Integral: return {theme.ink, 4};
    case EdgeStyle::Frozen: return {theme.frozen, 3.2};
    case EdgeStyle::Fractional: return {theme.fractional, 3.2, 8, 8};
    case EdgeStyle::Ghost: return {theme.ghost, 4, 0.1, 8};
    case EdgeStyle::Deleted: return {theme.pale, 1.6};
    case EdgeStyle::Tree: return {theme.ink, 2.8};
    case EdgeStyle::Link: return {theme.muted, 1.6, 4, 5};
    case EdgeStyle::Chosen: return {theme.dropped, 3.6, 11, 7};
    case EdgeStyle::Heavy: return {theme.frozen, 4.2};
    case EdgeStyle::Light: return {theme.fractional, 1.7};
    case EdgeStyle::Closure: break;
    }
    return {theme.ink, 2.4, 12, 6};
}

class FrameDrawer {
public:
    FrameDrawer(const Theme& theme, const Frame& frame)
        : theme_(theme), pixel_(frame.overviewPixel), emphatic_(frame.emphatic), isThicket_(frame.isThicket),
          isRoomy_(frame.isRoomy), usualAmount_(frame.usualAmount), answer_(frame.answer) {}

    [[nodiscard]] Figure region(const FrameRegion& region) const {
        const QColor colour = theme_.colourOf(region.source.tone);
        const double unit = pixel_.value_or(1);
        const bool contracted = region.source.kind == SceneRegion::Kind::Contracted;
        // From afar the outline is all that shows, and some programs draw a thinner one much paler.
        mark::Area area{region.outline, withAlpha(colour, contracted ? 0.07 : 0.12),
                        pixel_ ? Stroke{colour, 1.7 * unit} : Stroke{withAlpha(colour, 0.35), 1.2}};
        if (!region.merged) {
            area = {region.outline, withAlpha(colour, contracted ? 0.16 : 0.28)};
        } else if (region.source.kind == SceneRegion::Kind::Family) {
            area = {region.outline, withAlpha(colour, 0.06), Stroke{withAlpha(colour, 0.8), 1.5 * unit}};
        } else if (region.source.kind == SceneRegion::Kind::Band) {
            const double strength =
                region.source.tone == Tone::Neutral ? 0.09 : (region.source.nodes.size() == 1 ? 0.2 : 0.42);
            area = {region.outline, withAlpha(colour, strength),
                    Stroke{withAlpha(colour, 2 * strength), 0.8 * unit}};
        } else if (contracted) {
            area.stroke = Stroke{colour, 1.8 * unit, 5 * unit, 5 * unit};
        }
        return {contracted ? "set dropped" : "focus", {std::move(area)}, region.opacity};
    }

    [[nodiscard]] Figure halo(const FrameEdge& edge) const {
        const QColor colour = edge.source.lit ? theme_.colourOf(*edge.source.lit) : theme_.ghost;
        // From afar, a few lit edges must stand out among many.
        const double strength = (edge.source.faint ? 0.1 : 0.2) * (pixel_ ? 1.7 : 1);
        return {"halo",
                {mark::Line{edge.curve,
                            {withAlpha(colour, strength),
                             pixel_ ? (6.5 + 0.7 * strokeFor(edge.source).width) * *pixel_
                                    : 9 + strokeFor(edge.source).width}}},
                edge.opacity};
    }

    [[nodiscard]] Figure edge(const FrameEdge& edge) const {
        Stroke stroke = strokeFor(edge.source);
        stroke.width *= edge.count > 1 && !usualAmount_ ? 1.5 : 1;
        if (edge.source.faint && (!pixel_ || isRoomy_)) {
            stroke.colour = theme_.tint(stroke.colour, emphatic_ || isThicket_ ? 0.32 : faintShare);
        }
        if (pixel_ && isRoomy_) {
            const double scale = 0.8 * *pixel_;
            stroke = {stroke.colour, scale * stroke.width, scale * stroke.dash, scale * stroke.gap};
        } else if (pixel_) {
            // From afar, what is still fractional should stand out from the settled mass.
            const bool lively = (stroke.dash > 0 && edge.source.style != EdgeStyle::Link) || answer_;
            stroke = {(lively && !(isThicket_ && edge.source.faint)) || edge.source.lit
                          ? stroke.colour
                          : theme_.tint(stroke.colour, edge.source.faint ? 0.45 : 0.7),
                      std::max((lively ? 0.55 : 0.42) * stroke.width, 0.8) * *pixel_,
                      0.4 * stroke.dash * *pixel_, 0.5 * stroke.gap * *pixel_};
        }
        Figure figure{"edge " + classOf(edge.source.style),
                      {mark::Line{edge.curve, stroke}},
                      edge.opacity,
                      {{}, {edge.source.key}}};
        // Hollow until it is frozen, since width says how much it carries.
        if (edge.source.style == EdgeStyle::Integral && !pixel_) {
            figure.marks.emplace_back(mark::Line{edge.curve, {theme_.paper, stroke.width - 2.4}});
        }
        return figure;
    }

    [[nodiscard]] Figure label(const FrameEdge& edge, const FrameLabel& label) const {
        return {"label " + classOf(edge.source.style),
                {mark::Box{label.box, 0.4 * label.box.height(), theme_.paper},
                 mark::Text{baselineFor(label.box.center(), label.fontSize), label.text, label.fontSize,
                            colourOfValue(edge.source), mark::Text::Align::Centre, true}},
                edge.opacity,
                {{}, {edge.source.key}}};
    }

    /// That of a value ends in a dot on its edge.
    [[nodiscard]] Figure leader(const FrameLabel& label, const QColor& colour, Subgraph subject) const {
        const QLineF line = leaderOf(label.box, label.leader.value());
        const double width = label.fontSize / 13;
        Figure figure{"leader",
                      {mark::Line{Curve::bent(line.p1(), line.p2(), 0), {colour, width}}},
                      1,
                      std::move(subject)};
        if (!figure.subgraph.edges.empty()) {
            figure.marks.emplace_back(
                mark::Box{boxAround(line.p2(), QSizeF(4.6, 4.6) * width), 2.3 * width, colour});
        }
        return figure;
    }

    [[nodiscard]] QColor colourOfValue(const SceneEdge& edge) const {
        const QColor colour = edge.style == EdgeStyle::Deleted ? theme_.muted : strokeFor(edge).colour;
        return edge.faint ? theme_.tint(colour, 0.65) : colour;
    }

    [[nodiscard]] Figure node(const FrameNode& node) const {
        const SceneNode& source = node.source;
        Figure figure{"vertex", {}, node.opacity, {source.members}};
        for (const auto& [applies, name] :
             {std::pair(source.root, " root"), std::pair(source.terminal, " terminal"),
              std::pair(source.dropped, " dropped")}) {
            figure.classes += applies ? name : "";
        }
        const double radius = node.box.height() * (source.root ? 0.22 : 0.5);
        if (source.lit) {
            const double reach = 7 * pixel_.value_or(1);
            figure.marks.emplace_back(mark::Box{grown(node.box, reach), radius + reach,
                                                withAlpha(theme_.colourOf(*source.lit), 0.3)});
        }
        const mark::Box body = bodyOf(source, node.box, radius, !node.lines.empty());
        figure.marks.emplace_back(body);
        if (source.terminal) {
            const double inset = (pixel_ ? (node.lines.empty() ? 0.22 : -0.12) : 0.1) * node.box.height();
            figure.marks.emplace_back(mark::Box{
                grown(node.box, -inset),
                radius - inset,
                {},
                Stroke{(source.root && inset > 0) || !body.stroke ? theme_.paper : body.stroke->colour,
                       1.3 * pixel_.value_or(1)}});
        }
        for (int line = 0; line < sizeOf(node.lines); ++line) {
            const QPointF centre =
                node.box.center() + QPointF(0, (line - (sizeOf(node.lines) - 1) / 2.0) * 1.2 * node.fontSize -
                                                   0.04 * node.fontSize);
            figure.marks.emplace_back(mark::Text{baselineFor(centre, node.fontSize), node.lines[line],
                                                 node.fontSize, source.root ? theme_.paper : theme_.ink,
                                                 mark::Text::Align::Centre, true});
        }
        return figure;
    }

    [[nodiscard]] Figure name(const FrameNode& node, const FrameLabel& name) const {
        return {"name",
                {startsWithNumber(name.text)
                     ? mark::Box{name.box, name.box.height() / 2, theme_.paper,
                                 Stroke{theme_.ink, name.fontSize / 14}}
                     : mark::Box{name.box, 0.25 * name.box.height(), withAlpha(theme_.paper, 0.8)},
                 mark::Text{baselineFor(name.box.center(), name.fontSize), name.text, name.fontSize,
                            node.source.minor ? theme_.muted : theme_.ink, mark::Text::Align::Centre, true}},
                node.opacity,
                {node.source.members}};
    }

    void addValue(const FrameEdge& edge, Picture& picture) const {
        if (edge.label && edge.label->leader) {
            picture.push_back(leader(*edge.label, colourOfValue(edge.source), {{}, {edge.source.key}}));
        }
        if (edge.label) {
            picture.push_back(label(edge, *edge.label));
        }
    }

    void addName(const FrameNode& node, const FrameLabel& words, Picture& picture) const {
        if (words.leader) {
            picture.push_back(leader(words, theme_.ink, {node.source.members}));
        }
        picture.push_back(name(node, words));
    }

    [[nodiscard]] Figure token(const FrameToken& token) const {
        return {"token",
                {tokenAt(token.centre, tokenSize * pixel_.value_or(1) * (pixel_ ? 0.6 : 1),
                         theme_.colourOf(token.tone), theme_.paper)}};
    }

    [[nodiscard]] Figure note(const FrameNote& note) const {
        const FrameLabel& label = note.label;
        Figure figure{note.tone ? "badge" : "heading", {}, note.opacity};
        if (note.tone) {
            figure.marks.emplace_back(
                mark::Box{label.box, label.box.height() / 2, theme_.colourOf(*note.tone)});
        }
        figure.marks.emplace_back(mark::Text{baselineFor(label.box.center(), label.fontSize), label.text,
                                             label.fontSize, note.tone ? theme_.paper : theme_.muted,
                                             mark::Text::Align::Centre, true});
        return figure;
    }

private:
    [[nodiscard]] Stroke strokeFor(const SceneEdge& edge) const {
        Stroke stroke = strokeOf(edge.style, theme_);
        if (usualAmount_ &&
            includes(std::array{EdgeStyle::Integral, EdgeStyle::Frozen, EdgeStyle::Fractional}, edge.style)) {
            const double width =
                (answer_ ? 1.3 : 1) * (1.5 + 3.3 * std::min(edge.amount.toDouble() / *usualAmount_, 2.0));
            stroke.width = edge.style == EdgeStyle::Integral ? std::max(width, 3.4) : width;
            stroke.gap = stroke.gap > 0 ? 5 + width : 0;
        }
        stroke.colour = emphatic_ && edge.lit ? theme_.termColour(*edge.lit) : stroke.colour;
        return stroke;
    }

    [[nodiscard]] mark::Box bodyOf(const SceneNode& node, const QRectF& box, double radius,
                                   bool holdsName) const {
        if (node.root) {
            return {box, radius, theme_.ink, Stroke{theme_.ink, pixel_.value_or(2)}};
        }
        if (pixel_ && holdsName) {
            return node.dropped ? mark::Box{box, radius, theme_.tint(theme_.dropped, 0.18),
                                            Stroke{theme_.dropped, 1.8 * *pixel_}}
                                : mark::Box{box, radius, theme_.paper,
                                            Stroke{node.minor ? theme_.pale : theme_.ink, 1.2 * *pixel_}};
        }
        if (pixel_) {
            return node.dropped ? mark::Box{box, radius, theme_.paper, Stroke{theme_.dropped, 1.3 * *pixel_}}
                                : mark::Box{box, radius, node.minor ? theme_.muted : theme_.ink};
        }
        if (node.dropped) {
            // Whole dashes all the way round.
            const double around = 2 * (box.width() - box.height()) + M_PI * box.height();
            const double period = around / std::round(around / 9.5);
            return {box, radius, theme_.tint(theme_.dropped, 0.13),
                    Stroke{theme_.dropped, 2.3, 0.45 * period, 0.55 * period}};
        }
        return {box, radius, theme_.paper, node.minor ? Stroke{theme_.muted, 1.5} : Stroke{theme_.ink, 2.2}};
    }

    const Theme& theme_;
    std::optional<double> pixel_;
    bool emphatic_;
    bool isThicket_;
    bool isRoomy_;
    std::optional<double> usualAmount_;
    bool answer_;
};

std::vector<Mark> nodeSample(LegendEntry::Sample sample, QPointF centre, double width, const Legend& shown,
                             const FrameDrawer& drawer, const Theme& theme) {
    using enum LegendEntry::Sample;
    const SceneNode node{.place = {},
                         .names = {},
                         .root = sample == Root,
                         .terminal = sample == Terminal,
                         .dropped = sample == Dropped};
    const bool overview = shown.overview && (shown.dots || sample != Terminal);
    const double height = overview ? 12 : (sample == Root ? 13 : 17);
    const QRectF box = boxAround(centre, {sample == Root || overview ? height : width, height});
    if (sample == Terminal && !overview) {
        return {mark::Box{box, height / 2, theme.paper, Stroke{theme.ink, 1.5}},
                mark::Box{grown(box, -3), height / 2 - 3, {}, Stroke{theme.ink, 1}}};
    }
    return drawer.node({node, box}).marks;
}

} // namespace

Picture draw(const Frame& frame, const Theme& theme, const QRectF& visible) {
    const FrameDrawer drawer(theme, frame);
    const auto shows = [&](const QRectF& box) {
        return visible.isNull() || grown(box, 40).intersects(visible);
    };
    std::vector<const FrameEdge*> edges;
    for (const FrameEdge& edge : frame.edges) {
        if (shows(edge.curve.bounds())) {
            edges.push_back(&edge);
        }
    }
    // Pale edges go under the others.
    std::stable_partition(edges.begin(), edges.end(), [](const FrameEdge* edge) {
        return edge->source.faint || edge->source.style == EdgeStyle::Deleted;
    });

    Picture picture = mapped(frame.regions, [&](const FrameRegion& region) { return drawer.region(region); });
    picture.reserve(picture.size() + 2 * edges.size() + frame.nodes.size());
    for (const FrameEdge* edge : edges) {
        if (edge->source.lit || edge->source.style == EdgeStyle::Ghost) {
            picture.push_back(drawer.halo(*edge));
        }
    }
    for (const FrameEdge* edge : edges) {
        picture.push_back(drawer.edge(*edge));
    }
    for (const FrameNode& node : frame.nodes) {
        if (node.opacity > 0 && shows(node.box)) {
            picture.push_back(drawer.node(node));
        }
    }
    for (const FrameEdge* edge : edges) {
        drawer.addValue(*edge, picture);
    }
    for (const FrameNode& node : frame.nodes) {
        if (node.name && node.opacity > 0 && shows(node.name->box)) {
            drawer.addName(node, *node.name, picture);
        }
    }
    append(picture, mapped(frame.tokens, [&](const FrameToken& token) { return drawer.token(token); }));
    for (const FrameNote& note : frame.notes) {
        if (note.label.leader && note.tone) {
            picture.push_back(drawer.leader(note.label, theme.colourOf(*note.tone), {}));
        }
        picture.push_back(drawer.note(note));
    }
    return picture;
}

DrawnLegend drawLegend(const Legend& shown, const Theme& theme) {
    const bool overview = shown.overview;
    constexpr double fontSize = 13;
    Frame manner;
    manner.overviewPixel = overview ? std::optional(1.0) : std::nullopt;
    manner.usualAmount = shown.weighted ? std::optional(overview ? 1.0 : 2.0) : std::nullopt;
    manner.answer = shown.answer;
    const FrameDrawer drawer(theme, manner);
    DrawnLegend legend;
    for (const LegendEntry& entry : shown.entries) {
        using enum LegendEntry::Sample;
        const double width =
            entry.sample == Edge || entry.sample == Halo || (entry.sample == Dropped && !overview) ? 28 : 17;
        // The samples carry no class of their own, so that a class in an SVG always means the graph has one.
        Figure figure{"key"};
        if (entry.sample == Edge) {
            FrameEdge edge{{.key = {}, .style = entry.style, .amount = 1},
                           Curve::bent({legend.width + 2, 0}, {legend.width + width - 2, 0}, 0)};
            figure.marks = entry.style == EdgeStyle::Ghost ? drawer.halo(edge).marks : std::vector<Mark>();
            append(figure.marks, drawer.edge(edge).marks);
        } else if (entry.sample == Halo) {
            figure.marks = drawer
                               .halo({{.key = {}, .lit = entry.tone},
                                      Curve::bent({legend.width + 6, 0}, {legend.width + width - 5, 0}, 0)})
                               .marks;
        } else if (entry.sample == Token) {
            figure.marks = drawer.token({{legend.width + width / 2, 0}, entry.tone}).marks;
        } else if (entry.sample == Focus) {
            const QColor colour = theme.colourOf(entry.tone);
            figure.marks = {mark::Box{boxAround({legend.width + width / 2, 0}, {width, width}), width / 2,
                                      theme.tint(colour, 0.18), Stroke{colour, 1}}};
        } else {
            figure.marks =
                nodeSample(entry.sample, {legend.width + width / 2, 0}, width, shown, drawer, theme);
        }
        figure.marks.emplace_back(mark::Text{baselineFor({legend.width + width + 7, 0}, fontSize),
                                             entry.meaning, fontSize, theme.muted});
        legend.picture.push_back(std::move(figure));
        legend.width += width + 7 + textWidth(entry.meaning, fontSize, false) + 18;
    }
    return legend;
}

} // namespace ghostwalk
