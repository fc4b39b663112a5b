#include "render/teaching/topics/common/diagrams.h"

#include "engine/base/containers.h"
#include "render/teaching/runs/common/phrases.h"

namespace ghostwalk {

namespace {

Box cornerBox(QPointF topLeft, const std::string& name) {
    return {.rect = {topLeft, QSizeF(200, 68)}, .lines = {name}};
}

} // namespace

double Ruler::x(const Rational& value) const {
    return left + (right - left) * ((value - middle).toDouble() + below) / (below + above);
}

void Ruler::draw(Board& board) const {
    const double pitch = (right - left) / (below + above);
    board.add(Line{{left - 12, y}, {right + 12, y}, Tone::Neutral});
    for (int offset = -below; offset <= above; ++offset) {
        const double at = x(middle + offset);
        const Prose name = offset == 0
                               ? term(middleName, Tone::Neutral)
                               : say("{} {} {}", middleName, offset < 0 ? "−" : "+", std::abs(offset));
        board.add(Line{{at, y - 5}, {at, y + 5}, Tone::Neutral});
        board.add(Label{{at, y + 20}, name, {.maxWidth = pitch - 6, .fontSize = 16}});
        board.add(Label{
            {at, y + 40}, toProse(middle + offset), {.maxWidth = pitch - 6, .fontSize = 16, .muted = true}});
    }
}

void addBars(Board& board, const std::vector<Bar>& bars) {
    constexpr double left = 78;
    constexpr double maxWidth = 410;
    constexpr double narrowest = 58;
    const auto widthOf = [&](const Bar::Piece& piece, double scale) {
        return piece.value.sign() > 0 ? std::max(piece.value.toDouble() * scale, narrowest) : 0;
    };
    const auto fits = [&](double scale) {
        return std::ranges::all_of(bars, [&](const Bar& bar) {
            return std::accumulate(bar.pieces.begin(), bar.pieces.end(), 0.0,
                                   [&](double sum, const Bar::Piece& piece) {
                                       return sum + widthOf(piece, scale);
                                   }) <= maxWidth;
        });
    };
    double scale = maxWidth;
    while (!fits(scale)) {
        scale *= 0.97;
    }
    const double pitch = std::min(100.0, 250.0 / sizeOf(bars));
    for (int row = 0; row < sizeOf(bars); ++row) {
        const double y = diagram::size.height() / 2 + (row - (sizeOf(bars) - 1) / 2.0) * pitch;
        double x = left;
        board.add(Label{{left - 10, y},
                        bars[row].label,
                        {.align = Align::Right, .maxWidth = left - 12, .fontSize = 15, .muted = true}});
        for (const Bar::Piece& piece : bars[row].pieces) {
            if (const double width = widthOf(piece, scale); width > 0) {
                board.add(solidBox({x, y - 30, width, 60}, piece.tone, 6, {toProse(piece.value), piece.text},
                                   piece.subgraph));
                x += width;
            }
        }
        board.add(Label{{x + 10, y},
                        bars[row].total,
                        {.align = Align::Left, .maxWidth = diagram::size.width() - x - 10, .fontSize = 19}});
    }
}

CornerDiagram::CornerDiagram(const std::string& first, Tone firstTone, const std::string& second,
                             Tone secondTone)
    : boxes{cornerBox({44, 22}, first + "∖" + second), cornerBox({352, 22}, first + "∩" + second),
            cornerBox({44, 194}, "outside both"), cornerBox({352, 194}, second + "∖" + first)},
      shades{shadeBox(Rect{.x = 28, .y = 9, .width = 546, .height = 94}, firstTone, 20),
             shadeBox(Rect{.x = 336, .y = 2, .width = 232, .height = 274}, secondTone, 20)},
      names{term(first, firstTone), term(second, secondTone)} {
    for (int side = 0; side < sizeOf(sides); ++side) {
        const bool diagonal = side >= 4;
        lines.at(side) = {boxes.at(sides.at(side).from).rect.center(),
                          boxes.at(sides.at(side).to).rect.center(),
                          {},
                          diagonal ? LineLook::Faint : LineLook::Solid,
                          {},
                          {},
                          diagonal ? 0.63 : 0.5};
    }
}

void CornerDiagram::measure(const Snapshot& snapshot, const VertexSet& first, const VertexSet& second,
                            bool withGhosts) {
    const RoundingState& state = snapshot.state();
    const std::array sets{differenceOf(first, second), intersectionOf(first, second),
                          complement(unionOf(first, second), state.vertexCount()),
                          differenceOf(second, first)};
    for (const Corner corner : {OnlyFirst, Both, Outside, OnlySecond}) {
        boxes.at(corner).subgraph = snapshot.cutOf(sets.at(corner));
        boxes.at(corner).lines.front() +=
            corner == Outside ? "" : " = " + snapshot.nameOf(sets.at(corner), 3);
    }
    for (int side = 0; side < sizeOf(sides); ++side) {
        const std::vector<EdgeId> edges =
            edgesBetween(state, sets.at(sides.at(side).from), sets.at(sides.at(side).to));
        const Rational sum = withGhosts ? state.load(edges) : state.value(edges);
        lines.at(side).label = toProse(sum);
        lines.at(side).subgraph = snapshot.subgraphOf(edges);
        lines.at(side).look = sum.isZero() ? LineLook::Faint : LineLook::Solid;
    }
    for (const int which : {0, 1}) {
        shades.at(which).subgraph = names.at(which).terms.front().subgraph =
            snapshot.cutOf(which == 0 ? first : second);
    }
}

void CornerDiagram::light(int side, Tone tone) {
    lines.at(side).tone = tone;
    lines.at(side).look = LineLook::Lit;
}

void CornerDiagram::markSwap(bool meetAndJoin) {
    for (const Corner corner : meetAndJoin ? std::array{Both, Outside} : std::array{OnlyFirst, OnlySecond}) {
        boxes.at(corner).tone = Tone::Freeze;
        boxes.at(corner).look = BoxLook::Tinted;
    }
}

Board CornerDiagram::above(std::vector<Formula> formulas) const {
    Board board{.formulas = std::move(formulas)};
    board.diagram.insert(board.diagram.end(), shades.begin(), shades.end());
    board.diagram.insert(board.diagram.end(), lines.rbegin(), lines.rend());
    board.diagram.insert(board.diagram.end(), boxes.begin(), boxes.end());
    board.add(Label{{12, 56}, names[0], {.maxWidth = 24, .fontSize = 21}});
    board.add(Label{{586, 228}, names[1], {.maxWidth = 24, .fontSize = 21}});
    return board;
}

void EquationTable::addColumn(const RoundingState& state, EdgeId edge) {
    if (std::ranges::find(columns, edge, &Column::edge) == columns.end()) {
        columns.push_back({edge, state.y()[edge].str()});
    }
}

void EquationTable::addRow(const RoundingState& state, Row row) {
    for (const EdgeId edge : state.fractionalAmong(state.cutEdges(row.set))) {
        addColumn(state, edge);
    }
    rows.push_back(std::move(row));
}

Board EquationTable::above(std::vector<Formula> formulas, const Snapshot& snapshot) const {
    constexpr double left = 132;
    constexpr double headHeight = 46;
    const int rowCount = std::min(sizeOf(rows), mostRows);
    const int columnCount = std::min(sizeOf(columns), mostColumns);
    const bool noted = std::ranges::any_of(rows, [](const Row& row) { return !row.note.plain.empty(); });
    const double width =
        std::min(130.0, (diagram::size.width() - left - (noted ? 60 : 0)) / std::max(columnCount, 1));
    const double height = std::min(44.0, (diagram::size.height() - headHeight) / std::max(rowCount, 1));
    const double top = (diagram::size.height() - headHeight - rowCount * height) / 2;
    const double right = left + columnCount * width;
    Board board{.formulas = std::move(formulas)};
    if (rowCount < sizeOf(rows) || columnCount < sizeOf(columns)) {
        board.add(Label{{left - 10, top + 22},
                        rowCount < sizeOf(rows) ? say("{} of {} sets", rowCount, sizeOf(rows))
                                                : say("{} of {} edges", columnCount, sizeOf(columns)),
                        {.align = Align::Right, .maxWidth = left - 12, .fontSize = 15, .muted = true}});
    }
    for (int at = 0; at < columnCount; ++at) {
        const Column& column = columns[at];
        const double x = left + (at + 0.5) * width;
        const Tone tone = column.lit.value_or(Tone::Fractional);
        if (column.lit) {
            board.add(shadeBox({x - width / 2, top, width, headHeight + rowCount * height}, tone, 8,
                               snapshot.subgraphOf({column.edge})));
        }
        board.add(Label{{x, top + 12},
                        snapshot.edges(nameOfEdge(snapshot.state(), column.edge), {column.edge}, tone),
                        {.maxWidth = width - 5, .fontSize = 15}});
        board.add(Label{{x, top + 32}, column.value, {.maxWidth = width - 5, .fontSize = 15, .muted = true}});
    }
    for (int at = 0; at < rowCount; ++at) {
        const Row& row = rows[at];
        const double y = top + headHeight + (at + 0.5) * height;
        const std::vector<EdgeId> cut = snapshot.state().cutEdges(row.set);
        board.add(Line{{0, y - height / 2}, {right, y - height / 2}, {}, LineLook::Rule});
        board.add(Label{{left - 10, y},
                        snapshot.set(row.set, row.tone),
                        {.align = Align::Right, .maxWidth = left - 12, .fontSize = 16}});
        for (int place = 0; place < columnCount; ++place) {
            const Column& column = columns[place];
            const QPointF cell(left + (place + 0.5) * width, y);
            if (contains(cut, column.edge)) {
                board.add(column.mark.empty()
                              ? diagram::Element(solidBox({cell - QPointF(7, 7), QSizeF(14, 14)}, row.tone, 3,
                                                          {}, snapshot.subgraphOf({column.edge})))
                              : Label{cell,
                                      snapshot.edges(column.mark, {column.edge}, Tone::Fractional),
                                      {.maxWidth = width - 4}});
            }
        }
        if (noted) {
            board.add(
                Label{{right + 8, y},
                      row.note,
                      {.align = Align::Left, .maxWidth = diagram::size.width() - right - 8, .fontSize = 16}});
        }
    }
    return board;
}

std::string epsilons(const Rational& count) {
    return fmt::format("{}{}ε", count.sign() < 0 ? "−" : "+", count.abs() == 1 ? "" : count.abs().str());
}

Scene objectorScene(const Snapshot& snapshot, const BlindSpot& spot) {
    StateScene picture = snapshot.pictureOf(unionOf(spot.objector, spot.crossed));
    picture.scene.focusOn(picture.scene.nodesOf(spot.crossed), Tone::Set);
    picture.scene.focusOn(picture.scene.nodesOf(spot.objector), Tone::Alert, "tight");
    const std::vector<EdgeId> cut = snapshot.state().cutEdges(spot.objector);
    for (const auto& [edge, value] : spot.direction) {
        if (contains(cut, edge)) {
            picture.light({edge}, Tone::Alert);
            picture.drawn(edge)->label += ' ' + epsilons(value);
        }
    }
    return picture.finish();
}

} // namespace ghostwalk
