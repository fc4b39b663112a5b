#include "render/drawing/picture/board_drawing.h"

#include "engine/base/containers.h"
#include "render/drawing/geometry/lettering.h"
#include "render/drawing/picture/marks.h"

namespace ghostwalk {

namespace {

using Align = mark::Text::Align;

constexpr double boardHeight = diagram::size.height() + 214;

QRectF formulaRow(const Board& board, int line, double size) {
    const double top = board.diagramHeight + 14;
    const double pitch =
        size * std::min(size > 1 ? 29.0 : 40.0, (boardHeight - top) / std::max(sizeOf(board.formulas), 1));
    return {(1 - size) * diagram::size.width() / 2, top + line * pitch, size * diagram::size.width(), pitch};
}

QRectF boundsOfBoard(const Board& board, double formulaSize) {
    // Room for a few lines in any case, so that the diagram seldom changes its size between steps.
    const QRectF last = formulaRow(board, std::max(sizeOf(board.formulas), 4) - 1, formulaSize);
    return grown(formulaSize > 1
                     ? QRectF(QPointF(last.left(), 0), last.bottomRight())
                     : QRectF({}, board.sheet.value_or(QSizeF(diagram::size.width(), boardHeight))),
                 4);
}

class BoardDrawer {
public:
    BoardDrawer(const Layout& layout, const Theme& theme) : layout_(layout), theme_(theme) {}

    [[nodiscard]] Figure operator()(const diagram::Box& box, double fontSize = 18) const {
        using enum diagram::Box::Look;
        const QColor colour = colourOf(box.tone);
        mark::Box body{box.rect, std::min({box.radius, box.rect.width() / 2, box.rect.height() / 2}),
                       box.look == Outline ? theme_.paper : theme_.tint(colour, 0.13), Stroke{colour, 2}};
        if (box.look == Dashed) {
            body.stroke = Stroke{colour, 2, 4.5, 5};
        } else if (box.look == Faint) {
            body = {body.rect, body.radius, theme_.paper, Stroke{theme_.rule, 1.5}};
        } else if (box.look == Shade || box.look == Solid) {
            body.fill = box.look == Solid ? colour : withAlpha(colour, 0.16);
            body.stroke = box.look == Solid ? Stroke{theme_.paper, 1.5} : Stroke{withAlpha(colour, 0.4), 1.2};
        }
        Figure figure{"board box", {body}, 1, box.subgraph};
        const double pitch = std::min(23.0, (box.rect.height() - 4) / std::max(sizeOf(box.lines), 1));
        for (int line = 0; line < sizeOf(box.lines); ++line) {
            const QPointF centre =
                box.rect.center() + QPointF(0, (line - (sizeOf(box.lines) - 1) / 2.0) * pitch);
            figure.marks.emplace_back(
                fitted(centre, box.look == Solid ? Prose(box.lines[line].plain) : box.lines[line],
                       line == 0 ? fontSize : 16, box.rect.width() - 10,
                       box.look == Solid ? theme_.paper : theme_.ink, Align::Centre, line == 0));
        }
        return figure;
    }

    [[nodiscard]] Figure operator()(const diagram::Line& line) const {
        using enum diagram::Line::Look;
        const QColor colour = line.look == Faint ? theme_.pale : colourOf(line.tone);
        const Curve curve = Curve::bent(line.from, line.to, line.bend);
        if (line.look == Rule) {
            return {"board rule", {mark::Line{curve, {theme_.rule, 1.2}}}};
        }
        Figure figure{"board line", {}, 1, line.subgraph};
        if (line.look == Lit) {
            figure.marks.emplace_back(mark::Line{curve, {withAlpha(colour, 0.22), 13}});
        }
        figure.marks.emplace_back(mark::Line{curve, line.look == Dashed
                                                        ? Stroke{colour, 2.4, 6, 7}
                                                        : Stroke{colour, line.look == Lit ? 3.2 : 2}});
        if (line.look == Arrow) {
            figure.marks.emplace_back(arrowhead(curve, colour));
        }
        if (!line.label.plain.empty()) {
            const mark::Text text = fitted(curve.at(line.labelAt), line.label, 18, 130,
                                           line.look == Faint ? theme_.muted : colour, Align::Centre, true);
            const QSizeF extent(proseWidth(line.label, text.size, true) + 12, 24);
            figure.marks.emplace_back(mark::Box{boxAround(curve.at(line.labelAt), extent), 10, theme_.paper});
            figure.marks.emplace_back(text);
        }
        return figure;
    }

    [[nodiscard]] Figure operator()(const diagram::Label& label) const {
        return {"board label",
                {fitted(label.at, label.text, label.style.fontSize, label.style.maxWidth,
                        label.style.muted ? theme_.muted : theme_.ink, static_cast<Align>(label.style.align),
                        false)}};
    }

    [[nodiscard]] Figure operator()(const diagram::Token& token) const {
        const QColor colour = theme_.colourOf(token.tone);
        return {"board token",
                {tokenAt(token.at, token.diameter, token.hollow ? theme_.paper : colour, colour)}};
    }

    [[nodiscard]] Figure operator()(const diagram::Path& path) const {
        const Stroke stroke{colourOf(path.tone), 2.4};
        Figure figure{"board path"};
        for (int at = 1; at < sizeOf(path.points); ++at) {
            figure.marks.emplace_back(
                mark::Line{Curve::bent(path.points[at - 1], path.points[at], 0), stroke});
        }
        return figure;
    }

    [[nodiscard]] Figure operator()(const diagram::Polygon& shape) const {
        const QColor colour = theme_.colourOf(shape.tone);
        const Stroke rim = shape.dashed ? Stroke{colour, 1.6, 3, 6} : Stroke{colour, 2};
        const QPolygonF corners(QVector<QPointF>(shape.points.begin(), shape.points.end()));
        return {
            "board face", {mark::Area{{corners}, withAlpha(colour, shape.opacity), rim}}, 1, shape.subgraph};
    }

    [[nodiscard]] Figure operator()(const diagram::Miniature& small) const {
        const std::vector<QPointF> positions = layout_.vertexPositions();
        const QRectF bounds = grown(boundsOf(positions), 1);
        const double scale = fittingScale(bounds, small.rect.size());
        const auto placed = [&](int anchor) {
            return small.rect.center() + (positions[anchor] - bounds.center()) * scale;
        };
        const double dot = std::clamp(30 / std::sqrt(sizeOf(positions)), 1.2, 9.0);
        Figure figure{"board miniature"};
        for (const diagram::Miniature::Link& link : small.links) {
            const double width = 0.5 + 0.75 * dot * link.weight;
            figure.marks.emplace_back(mark::Line{Curve::bent(placed(link.from), placed(link.to), 0),
                                                 link.fractional
                                                     ? Stroke{theme_.fractional, width, 2, width + 3}
                                                     : Stroke{theme_.termColour(small.tone), width}});
        }
        constexpr int mostDots = 150;
        for (int vertex = 0; vertex < sizeOf(positions) && sizeOf(positions) <= mostDots; ++vertex) {
            figure.marks.emplace_back(tokenAt(placed(vertex), dot + 1, theme_.paper, theme_.ink));
        }
        return figure;
    }

    [[nodiscard]] Figure formula(const Formula& line, const QRectF& row, Tone tone) const {
        const double size = row.width() / diagram::size.width();
        const double left = row.left() + 78 * size;
        const bool key = line.weight == Formula::Weight::Key;
        const bool pending = line.weight == Formula::Weight::Pending;
        const QColor quiet = pending ? theme_.pale : theme_.muted;
        const double y = row.center().y();
        Figure figure{key ? "working key" : "working"};
        if (key) {
            figure.marks.emplace_back(
                mark::Box{row.adjusted(0, 1.5, 0, -1.5), 8, theme_.tint(theme_.colourOf(tone), 0.13)});
        }
        const double remarkWidth = line.remark.empty() ? 0 : (textWidth(line.remark, 14, false) + 14) * size;
        if (!line.label.empty()) {
            figure.marks.emplace_back(
                fitted({left - 10 * size, y}, line.label, 15 * size, 66 * size, quiet, Align::Right, false));
        }
        figure.marks.emplace_back(fitted({left, y}, pending ? Prose(line.text.plain) : line.text, 19 * size,
                                         row.right() - left - remarkWidth - 10 * size,
                                         pending ? quiet : theme_.ink, Align::Left, key));
        if (!line.remark.empty()) {
            figure.marks.emplace_back(fitted({row.right() - 10 * size, y}, line.remark, 14 * size,
                                             remarkWidth, quiet, Align::Right, false));
        }
        return figure;
    }

    [[nodiscard]] Figure arrow(const std::vector<Curve>& curves, std::optional<Tone> tone) const {
        const Stroke stroke{tone ? theme_.colourOf(*tone) : theme_.tint(theme_.muted, 0.6), tone ? 2.6 : 1.4};
        Figure figure{"board arrow", mapped(curves, [&](const Curve& curve) {
                          return Mark(mark::Line{curve, stroke});
                      })};
        figure.marks.emplace_back(arrowhead(curves.back(), stroke.colour));
        return figure;
    }

private:
    [[nodiscard]] QColor colourOf(std::optional<Tone> tone) const {
        return tone ? theme_.colourOf(*tone) : theme_.ink;
    }

    [[nodiscard]] mark::Text fitted(QPointF middle, const Prose& text, double size, double maxWidth,
                                    const QColor& colour, Align align, bool bold) const {
        size *= std::min(1.0, maxWidth / std::max(proseWidth(text, size, bold), 1.0));
        return setProse(baselineFor(middle, size), text, size, colour, theme_, align, bold);
    }

    static mark::Area arrowhead(const Curve& curve, const QColor& colour) {
        const QPointF left = leftOf(curve.control, curve.to);
        const QPointF base = curve.to - 8 * QPointF(-left.y(), left.x());
        return {{QPolygonF() << curve.to << base + 4 * left << base - 4 * left}, colour, Stroke{colour, 1}};
    }

    const Layout& layout_;
    const Theme& theme_;
};

} // namespace

Layer DrawnBoard::fittedInto(const QRectF& area) const {
    const double scale = fittingScale(bounds, area.size());
    return {"board", picture, scale, area.center() - bounds.center() * scale};
}

double formulaSizeFor(const Board& board, QSizeF area, QSizeF usualArea, double factor) {
    if (board.formulas.empty() || board.sheet || board.chart || factor <= 1) {
        return 1;
    }
    const auto scaleAt = [&](double size) { return size * fittingScale(boundsOfBoard(board, size), area); };
    const double wanted = factor * fittingScale(boundsOfBoard(board, 1), usualArea);
    double best = 1;
    for (int percent = 101; percent <= 240 && scaleAt(best) < wanted; ++percent) {
        best = scaleAt(percent / 100.0) > 1.015 * scaleAt(best) ? percent / 100.0 : best;
    }
    return best;
}

DrawnBoard drawBoard(const Board& board, const Layout& layout, const Theme& theme, double formulaSize) {
    const BoardDrawer drawer(layout, theme);
    if (board.chart) {
        const ChartLayout& chart = layout.chart();
        // Lit arrows go over the others.
        std::vector<int> arrows = indices(sizeOf(chart.arrows));
        std::ranges::stable_sort(arrows, {},
                                 [&](int arrow) { return board.chart->arrows[arrow].has_value(); });
        Picture picture = mapped(
            arrows, [&](int arrow) { return drawer.arrow(chart.arrows[arrow], board.chart->arrows[arrow]); });
        for (int card = 0; card < sizeOf(chart.cards); ++card) {
            const ChartLook::Card& look = board.chart->cards[card];
            picture.push_back(
                drawer({chart.cards[card], look.tone, look.look, {look.text}, {}, 8}, ChartLayout::fontSize));
        }
        return {std::move(picture), grown(QRectF({}, chart.size), 8), chart.cards};
    }
    Picture picture =
        mapped(board.diagram, [&](const diagram::Element& part) { return std::visit(drawer, part); });
    for (int line = 0; line < sizeOf(board.formulas); ++line) {
        picture.push_back(
            drawer.formula(board.formulas[line], formulaRow(board, line, formulaSize), board.tone));
    }
    return {std::move(picture), boundsOfBoard(board, formulaSize), board.cards};
}

} // namespace ghostwalk
