#pragma once

#include "engine/proofs/blind_spot.h"
#include "render/teaching/topics/common/snapshot.h"

namespace ghostwalk {

// Drawings that more than one proof uses.

using BoxLook = diagram::Box::Look;
using LineLook = diagram::Line::Look;
using Align = diagram::Label::Align;
using diagram::Box, diagram::Label, diagram::Line, diagram::Rect, diagram::Token;

/// A line with this run's numbers, and one that holds for every run.
inline Formula here(Prose text, std::string remark = {}) {
    return {"here", std::move(text), std::move(remark)};
}
inline Formula always(Prose text, std::string remark = {}) {
    return {"always", std::move(text), std::move(remark), Formula::Weight::Key};
}

/// A set or a stretch as a translucent shape, and an amount as a filled one. `radius` rounds the corners.
inline Box shadeBox(const QRectF& rect, Tone tone, double radius, Subgraph subgraph = {}) {
    return {rect, tone, BoxLook::Shade, {}, std::move(subgraph), radius};
}
inline Box solidBox(const QRectF& rect, Tone tone, double radius, std::vector<Prose> lines = {},
                    Subgraph subgraph = {}) {
    return {rect, tone, BoxLook::Solid, std::move(lines), std::move(subgraph), radius};
}

/// A number line whose ticks are whole steps from a middle, such as K, and are named both ways.
struct Ruler {
    std::string middleName;
    Rational middle;
    int below = 3;
    int above = 3;
    double left = 0;
    double right = 0;
    double y = 0;

    [[nodiscard]] double x(const Rational& value) const;
    void draw(Board& board) const;
};

struct Bar {
    struct Piece {
        Rational value;
        std::string text;
        Tone tone = Tone::Freeze;
        Subgraph subgraph{};
    };
    std::string label;
    std::vector<Piece> pieces;
    Prose total;
};
/// One under the other, to one scale as far as the smallest piece stays readable.
void addBars(Board& board, const std::vector<Bar>& bars);

/// Two sets that cross, as four boxes: the first set is the top row, and the second the right column.
struct CornerDiagram {
    enum Corner { OnlyFirst, Both, Outside, OnlySecond };
    struct Side {
        Corner from;
        Corner to;
    };
    /// In the order of `lines`: the top, the right, the bottom, the left, and the two diagonals.
    static constexpr std::array<Side, 6> sides{{{OnlyFirst, Both},
                                                {Both, OnlySecond},
                                                {OnlySecond, Outside},
                                                {OnlyFirst, Outside},
                                                {OnlyFirst, OnlySecond},
                                                {Both, Outside}}};

    /// With names for the boxes, but no numbers.
    CornerDiagram(const std::string& first, Tone firstTone, const std::string& second, Tone secondTone);
    /// Adds the sets' members and the sum between each two corners, which is of y + g or of y alone.
    void measure(const Snapshot& snapshot, const VertexSet& first, const VertexSet& second, bool withGhosts);
    void light(int side, Tone tone);
    /// Tints S∩T and the outside; or else S∖T and T∖S.
    void markSwap(bool meetAndJoin);
    [[nodiscard]] Board above(std::vector<Formula> formulas) const;

    std::array<diagram::Box, 4> boxes;
    std::array<diagram::Line, 6> lines;
    std::array<diagram::Box, 2> shades;
    std::array<Prose, 2> names;
};

/// Which sets' cuts hold which edges.
struct EquationTable {
    struct Row {
        VertexSet set;
        Tone tone = Tone::Set;
        /// At the row's right end.
        Prose note{};
    };
    struct Column {
        EdgeId edge = 0;
        /// Under its name, and in place of a dot where it is given.
        std::string value;
        std::string mark{};
        std::optional<Tone> lit{};
    };
    static constexpr int mostRows = 10;
    static constexpr int mostColumns = 10;

    std::vector<Row> rows;
    std::vector<Column> columns;

    /// Does nothing if the edge has a column already.
    void addColumn(const RoundingState& state, EdgeId edge);
    /// Adds the columns of its fractional edges too.
    void addRow(const RoundingState& state, Row row);
    /// Leaves out what does not fit.
    [[nodiscard]] Board above(std::vector<Formula> formulas, const Snapshot& snapshot) const;
};

/// "+ε", "−2ε".
std::string epsilons(const Rational& count);
/// The graph with the tight set that objects to a blind spot's direction, and the member that it crosses.
Scene objectorScene(const Snapshot& snapshot, const BlindSpot& spot);

} // namespace ghostwalk
