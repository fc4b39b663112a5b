#include "render/teaching/topics/drop/drop_diagram.h"

#include "engine/base/containers.h"
#include "render/teaching/runs/common/phrases.h"

namespace ghostwalk {

namespace {

constexpr double barLeft = 130;
constexpr double stackTop = 194;
constexpr double stackHeight = 28;

struct Row {
    std::string name;
    std::vector<EdgeId> edges;
    Rational whole;
    Rational part{};
    Tone tone = Tone::Freeze;
};

std::vector<Row> rowsOf(const RoundingState& state, const DropProof& proof) {
    const auto single = [&](EdgeId edge) {
        const Rational& y = state.y()[edge];
        return Row{nameOfEdge(state, edge), {edge}, y.floor(), y - y.floor()};
    };
    const std::vector<EdgeId> whole = differenceOf(proof.edges, proof.fractional);
    std::vector<Row> rows =
        proof.edges.size() <= 4 || whole.size() <= 1
            ? mapped(whole, single)
            : std::vector<Row>{{counted(sizeOf(whole), "whole edge"), whole, state.value(whole)}};
    if (proof.ghosts > 0) {
        rows.push_back({proof.ghosts > ghostValue ? "ghosts" : "ghost",
                        filtered(proof.edges, [&](EdgeId edge) { return state.ghost(edge) > 0; }),
                        proof.ghosts, 0, Tone::Ghost});
    }
    append(rows, mapped(proof.fractional, single));
    return rows;
}

Rational shownPart(const Rational& part, Parts parts) {
    if (parts == Parts::AsTheyAre) {
        return part;
    }
    return parts == Parts::RoundedUp ? part.ceil() : 0;
}

void drawRows(Board& board, const Moment& moment, const std::vector<Row>& rows, Parts parts) {
    constexpr double unit = 44;
    const double pitch = std::min(40.0, 160.0 / sizeOf(rows));
    const double longest = std::ranges::max(rows, {}, &Row::whole).whole.toDouble();
    const double scale = std::min(unit, 308 / std::max(longest, 1.0));
    for (int at = 0; at < sizeOf(rows); ++at) {
        const Row& row = rows[at];
        const Thing thing = moment.thingOf(row.edges);
        const QRectF whole(barLeft, at * pitch + 2,
                           row.whole.isZero() ? 0 : std::max(row.whole.toDouble() * scale, 26.0), pitch - 7);
        const QRectF cell(whole.topRight() + QPointF(2, 1), QSizeF(unit, whole.height() - 2));
        board.add(diagram::Label{{barLeft - 10, whole.center().y()},
                                 term(row.name, Tone::Neutral, thing),
                                 LabelAlign::Right,
                                 barLeft - 12,
                                 16});
        if (!row.whole.isZero()) {
            board.add(diagram::Box{whole, row.tone, BoxLook::Solid, {toProse(row.whole)}, thing, 4});
        }
        if (row.part.isZero()) {
            continue;
        }
        const Rational part = shownPart(row.part, parts);
        board.add(diagram::Box{cell, Tone::Fractional, BoxLook::Dashed, {}, thing, 3});
        if (!part.isZero()) {
            board.add(diagram::Box{{cell.topLeft(), QSizeF(unit * part.toDouble(), cell.height())},
                                   Tone::Fractional,
                                   BoxLook::Solid,
                                   {},
                                   thing,
                                   3});
        }
        board.add(diagram::Label{{cell.right() + 10, cell.center().y()},
                                 say("+ {}", term(part, Tone::Fractional, thing)),
                                 LabelAlign::Left,
                                 diagram::size.width() - cell.right() - 10});
    }
}

} // namespace

Ruler drawDroppedCut(Board& board, const Moment& moment, const DropProof& proof, Parts parts) {
    const std::vector<Row> rows = rowsOf(moment.state(), proof);
    drawRows(board, moment, rows, parts);
    Ruler ruler{"K", moment.level(), 3, 3, 186, 570, 229};
    ruler.draw(board);
    Rational reached = proof.lowest();
    board.add(diagram::Box{{QPointF(0, stackTop), QPointF(ruler.x(reached), stackTop + stackHeight)},
                           Tone::Freeze,
                           BoxLook::Solid,
                           {say("{} {}", proof.ghosts > 0 ? "floors and ghosts" : "floors", reached)},
                           moment.thingOf(proof.edges),
                           4});
    for (const Row& row : rows) {
        if (const Rational part = shownPart(row.part, parts); !part.isZero()) {
            board.add(diagram::Box{{QPointF(ruler.x(reached), stackTop),
                                    QPointF(ruler.x(reached + part), stackTop + stackHeight)},
                                   Tone::Fractional,
                                   BoxLook::Solid,
                                   {},
                                   moment.thingOf(row.edges),
                                   4});
            reached += part;
        }
    }
    return ruler;
}

void markStretch(Board& board, const Ruler& ruler, const Rational& from, const Rational& to,
                 const std::string& words, Tone tone) {
    const QRectF stretch(QPointF(ruler.x(from), stackTop - 28), QPointF(ruler.x(to), ruler.y));
    board.diagram.insert(board.diagram.begin(), diagram::Box{stretch, tone, BoxLook::Shade, {}, {}, 6});
    board.add(diagram::Label{{stretch.center().x(), stackTop - 14},
                             term(words, tone),
                             LabelAlign::Centre,
                             stretch.width() - 6,
                             15});
}

} // namespace ghostwalk
