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

Rational shownPart(const Rational& part, PartsShown parts) {
    if (parts == PartsShown::AsTheyAre) {
        return part;
    }
    return parts == PartsShown::RoundedUp ? part.ceil() : 0;
}

void drawRows(Board& board, const Snapshot& snapshot, const std::vector<Row>& rows, PartsShown parts) {
    constexpr double unit = 44;
    const double pitch = std::min(40.0, 160.0 / sizeOf(rows));
    const double longest = std::ranges::max(rows, {}, &Row::whole).whole.toDouble();
    const double scale = std::min(unit, 308 / std::max(longest, 1.0));
    for (int at = 0; at < sizeOf(rows); ++at) {
        const Row& row = rows[at];
        const Subgraph subgraph = snapshot.subgraphOf(row.edges);
        const QRectF whole(barLeft, at * pitch + 2,
                           row.whole.isZero() ? 0 : std::max(row.whole.toDouble() * scale, 26.0), pitch - 7);
        const QRectF cell(whole.topRight() + QPointF(2, 1), QSizeF(unit, whole.height() - 2));
        board.add(Label{{barLeft - 10, whole.center().y()},
                        term(row.name, Tone::Neutral, subgraph),
                        {.align = Align::Right, .maxWidth = barLeft - 12, .fontSize = 16}});
        if (!row.whole.isZero()) {
            board.add(solidBox(whole, row.tone, 4, {toProse(row.whole)}, subgraph));
        }
        if (row.part.isZero()) {
            continue;
        }
        const Rational part = shownPart(row.part, parts);
        board.add(Box{.rect = cell,
                      .tone = Tone::Fractional,
                      .look = BoxLook::Dashed,
                      .subgraph = subgraph,
                      .radius = 3});
        if (!part.isZero()) {
            board.add(solidBox({cell.topLeft(), QSizeF(unit * part.toDouble(), cell.height())},
                               Tone::Fractional, 3, {}, subgraph));
        }
        board.add(Label{{cell.right() + 10, cell.center().y()},
                        say("+ {}", term(part, Tone::Fractional, subgraph)),
                        {.align = Align::Left, .maxWidth = diagram::size.width() - cell.right() - 10}});
    }
}

} // namespace

Ruler drawDroppedCut(Board& board, const Snapshot& snapshot, const DropProof& proof, PartsShown parts) {
    const std::vector<Row> rows = rowsOf(snapshot.state(), proof);
    drawRows(board, snapshot, rows, parts);
    Ruler ruler{.middleName = "K",
                .middle = snapshot.level(),
                .below = 3,
                .above = 3,
                .left = 186,
                .right = 570,
                .y = 229};
    ruler.draw(board);
    Rational reached = proof.lowest();
    board.add(solidBox({QPointF(0, stackTop), QPointF(ruler.x(reached), stackTop + stackHeight)},
                       Tone::Freeze, 4,
                       {say("{} {}", proof.ghosts > 0 ? "floors and ghosts" : "floors", reached)},
                       snapshot.subgraphOf(proof.edges)));
    for (const Row& row : rows) {
        if (const Rational part = shownPart(row.part, parts); !part.isZero()) {
            board.add(solidBox({QPointF(ruler.x(reached), stackTop),
                                QPointF(ruler.x(reached + part), stackTop + stackHeight)},
                               Tone::Fractional, 4, {}, snapshot.subgraphOf(row.edges)));
            reached += part;
        }
    }
    return ruler;
}

void markStretch(Board& board, const Ruler& ruler, const Rational& from, const Rational& to,
                 const std::string& words, Tone tone) {
    const QRectF stretch(QPointF(ruler.x(from), stackTop - 28), QPointF(ruler.x(to), ruler.y));
    board.diagram.insert(board.diagram.begin(), shadeBox(stretch, tone, 6));
    board.add(Label{{stretch.center().x(), stackTop - 14},
                    term(words, tone),
                    {.maxWidth = stretch.width() - 6, .fontSize = 15}});
}

} // namespace ghostwalk
