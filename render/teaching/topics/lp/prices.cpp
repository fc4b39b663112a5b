#include "engine/base/containers.h"
#include "engine/formats/dot_writer.h"
#include "engine/lp/edge_values.h"
#include "render/teaching/runs/common/instance_telling.h"
#include "render/teaching/runs/common/phrases.h"
#include "render/teaching/runs/common/state_scene.h"
#include "render/teaching/runs/common/value_scene.h"
#include "render/teaching/topics/common/diagrams.h"
#include "render/teaching/topics/lp/lp_slides.h"

namespace ghostwalk {

namespace {

/// Beyond this many vertices, only the bands near one edge are drawn.
constexpr int mostBanded = 60;
/// Beyond this many bands or edges, their numbers would hide the picture.
constexpr int mostLabelled = 16;

/// Single vertices have one colour, and the sets around them take turns with two more.
Tone toneOf(const LpSlideData& lp, int band) {
    const VertexSet& set = lp.proof.prices[band].set;
    const auto around = std::ranges::count_if(
        lp.proof.prices, [&](const PricedSet& other) { return isSubset(set, other.set); });
    if (set.size() == 1) {
        return Tone::Freeze;
    }
    return around % 2 == 1 ? Tone::Set : Tone::Drop;
}

/// One that pays exactly its cost, across as many bands as can be read.
EdgeId featuredEdge(const LpSlideData& lp) {
    return std::ranges::max(lp.run.startingY(), {},
                            [&](const EdgeValue& entry) {
                                const Edge& edge = lp.graph().edges[entry.edge];
                                const int crossed = sizeOf(lp.proof.crossedBy(edge));
                                return std::pair(lp.proof.paidBy(edge) == edge.cost,
                                                 crossed <= 5 ? crossed : 0);
                            })
        .edge;
}

std::vector<int> drawnBands(const LpSlideData& lp, EdgeId near) {
    const std::vector<PricedSet>& prices = lp.proof.prices;
    if (sizeOf(lp.graph().vertices) <= mostBanded) {
        return indices(sizeOf(prices));
    }
    VertexSet part;
    for (const auto& [set, price] : prices) {
        if (2 * sizeOf(set) <= mostBanded &&
            (contains(set, lp.graph().edges[near].u) || contains(set, lp.graph().edges[near].v))) {
            part = unionOf(part, set);
        }
    }
    return filtered(indices(sizeOf(prices)), [&](int band) { return isSubset(prices[band].set, part); });
}

/// The bands under the edges of y, which are labelled with their costs.
Scene bandScene(const LpSlideData& lp, EdgeId near) {
    std::vector<EdgeValue> y = lp.run.startingY();
    if (!isTooDenseToDraw(lp.graph())) {
        y = mapped(indices(sizeOf(lp.graph().edges)), [&](EdgeId edge) {
            return EdgeValue{edge, valueOf(y, edge)};
        });
    }
    Scene scene = valuesScene(lp.run, y, EdgeStyle::Plain);
    scene.usualAmount.reset();
    const bool labelled = sizeOf(y) <= mostLabelled;
    for (SceneEdge& edge : scene.edges) {
        edge.style = edge.style == EdgeStyle::Deleted ? edge.style : EdgeStyle::Plain;
        edge.amount = lp.graph().edges[edge.key.edge].cost;
        edge.label = labelled ? spell(edge.amount) : "";
        if (!edge.amount.isZero()) {
            scene.yardsticks.push_back({edge.from, edge.to, edge.amount.toDouble()});
        }
    }
    for (const int band : drawnBands(lp, near)) {
        const auto& [set, price] = lp.proof.prices[band];
        scene.regions.push_back({set, toneOf(lp, band), SceneRegion::Kind::Band, price.toDouble()});
        scene.closeUp = sizeOf(scene.nodes) > mostBanded ? unionOf(scene.closeUp, set) : VertexSet();
    }
    scene.explain(EdgeStyle::Plain, "used by y", "its cost");
    scene.explain(EdgeStyle::Deleted, "at 0");
    scene.explainVertices();
    return scene;
}

/// The bands side by side, above the cost. A thin band is widened to hold its number, and the cost with it.
void drawBandsAndCost(Board& board, const LpSlideData& lp, EdgeId id, const Subgraph& subgraph) {
    constexpr int mostPieces = 6;
    const Edge& edge = lp.graph().edges[id];
    const double paid = lp.proof.paidBy(edge).toDouble();
    std::vector<Bar::Piece> pieces;
    for (const int band : lp.proof.crossedBy(edge)) {
        const auto& [set, price] = lp.proof.prices[band];
        if (sizeOf(pieces) < mostPieces) {
            const std::string name = set.size() > 2 ? fmt::format("{} vertices", set.size()) : lp.nameOf(set);
            pieces.push_back({price, name, toneOf(lp, band), {set}});
        } else {
            pieces.back() = {pieces.back().value + price, "others", Tone::Neutral};
        }
    }
    constexpr double left = 66;
    constexpr double maxWidth = 530;
    const double most = std::max(paid, edge.cost.toDouble());
    const auto widthOf = [&](double value) {
        return most > 0 ? std::max(maxWidth * value / most, 60.0) : 60;
    };
    const double least = std::min(60.0, widthOf(paid) / std::max(1, sizeOf(pieces)));
    double x = left;
    for (const Bar::Piece& piece : pieces) {
        const double width = least + (widthOf(paid) - least * sizeOf(pieces)) * piece.value.toDouble() / paid;
        board.add(solidBox(Rect{.x = x, .y = 70, .width = width, .height = 60}, piece.tone, 6,
                           {toProse(piece.value), piece.text}, piece.subgraph));
        x += width;
    }
    board.add(solidBox(Rect{.x = left, .y = 150, .width = widthOf(edge.cost.toDouble()), .height = 60},
                       Tone::Probe, 6, {spell(edge.cost), lp.graph().edgeName(id)}, subgraph));
    board.add(Label{{left - 10, 100},
                    "bands",
                    {.align = Align::Right, .maxWidth = left - 12, .fontSize = 15, .muted = true}});
    board.add(Label{{left - 10, 180},
                    "cost",
                    {.align = Align::Right, .maxWidth = left - 12, .fontSize = 15, .muted = true}});
}

/// The prices as a table, the largest sets first.
Board priceList(const LpSlideData& lp, std::vector<Formula> formulas) {
    constexpr int columns = 4;
    constexpr int most = 16;
    Board board{.formulas = std::move(formulas)};
    const int count = sizeOf(lp.proof.prices);
    const int shown = std::min(count, most);
    const double top = 140 - 34 * std::ceil(static_cast<double>(shown) / columns);
    for (int at = 0; at < shown; ++at) {
        const int row = at / columns;
        const QRectF box(4 + 150 * (at % columns), top + 68 * row + 3, 142, 62);
        const int band = count - 1 - at;
        const auto& [set, price] = lp.proof.prices[band];
        board.add(at + 1 == most && count > most
                      ? Box{box, Tone::Neutral, BoxLook::Faint, {fmt::format("{} more", count - at)}}
                      : Box{box,
                            toneOf(lp, band),
                            BoxLook::Tinted,
                            {toProse(price), setName(set, lp.graph().names(), 3)},
                            {set}});
    }
    return board;
}

std::string reasonFor(const Edge& edge, const Rational& paid, const Rational& y) {
    if (paid > edge.cost) {
        return fmt::format("That is more than its cost of {}. It is a bargain, so y takes all {} that its "
                           "upper bound allows.",
                           spell(edge.cost), y);
    }
    if (paid < edge.cost) {
        return fmt::format("That is less than its cost of {}. It is too dear, so y leaves it at {}.",
                           spell(edge.cost), y.isZero() ? "0" : fmt::format("its lower bound, {}", y));
    }
    return "That is exactly its cost, as for every edge strictly between its bounds.";
}

} // namespace

Proof::Slide allPrices(const LpSlideData& lp) {
    constexpr int mostBesideList = 12;
    const bool partly = sizeOf(lp.graph().vertices) > mostBanded;
    // On a larger graph the list would show only a few of the prices, and halve the picture of them all.
    const std::optional<Board> list =
        sizeOf(lp.graph().vertices) > mostBesideList
            ? std::nullopt
            : std::optional(priceList(
                  lp, {here(say("the prices add up to {}", withDecimal(lp.proof.priceSum))),
                       always(say("an LP solution crosses each band {} times or more", lp.level()))}));
    return {{"prices", "Prices"},
            {},
            {"The duals put a price on some cuts",
             say("Why can no y be cheaper? The ⟦LP⟧’s ⟦duals⟧ give a price to {}, no two of which cross, so "
                 "each is a band round its set{}. Where the picture keeps the costs as distances, a band is "
                 "drawn as wide as its price: the moats of Jünger and Pulleyblank.",
                 counted(sizeOf(lp.proof.prices), "cut"), partly ? "; those of one region are drawn" : ""),
             Tone::Set},
            bandScene(lp, featuredEdge(lp)),
            list};
}

Proof::Slide pricesOnEdge(const LpSlideData& lp, std::optional<EdgeKey> selected) {
    const EdgeId id =
        selected && *selected == keyOf(lp.run, selected->edge) ? selected->edge : featuredEdge(lp);
    const Edge& edge = lp.graph().edges[id];
    const std::vector<int> crossed = lp.proof.crossedBy(edge);
    const Rational paid = lp.proof.paidBy(edge);
    const Subgraph subgraph{{}, {keyOf(lp.run, id)}};
    Scene scene = bandScene(lp, id);
    for (SceneRegion& band : scene.regions) {
        band.tone = contains(band.nodes, edge.u) != contains(band.nodes, edge.v) ? band.tone : Tone::Neutral;
    }
    for (SceneEdge& drawn : scene.edges) {
        drawn.label = drawn.key.edge == id ? spell(edge.cost) : "";
    }
    scene.light(subgraph.edges.front(), Tone::Probe);
    const auto terms = mapped(crossed, [&](int band) {
        return term(lp.proof.prices[band].price, toneOf(lp, band), {lp.proof.prices[band].set});
    });
    Board board{
        .formulas = {here(terms.size() > 1 && terms.size() <= 6 ? say("{} = {}", joined(terms, " + "), paid)
                                                                : say("it crosses {}", paid)),
                     always("bands crossed ≤ cost", "unless at its upper bound")}};
    drawBandsAndCost(board, lp, id, subgraph);
    return {{"an-edge", "An edge"},
            {},
            {"An edge pays for the bands that it crosses",
             say("The edge {} crosses {}, worth {}. {}", term(lp.graph().edgeName(id), Tone::Probe, subgraph),
                 counted(sizeOf(crossed), "band"), withDecimal(paid),
                 reasonFor(edge, paid, valueOf(lp.run.startingY(), id))),
             Tone::Probe,
             {},
             "Click any other edge."},
            std::move(scene),
            std::move(board)};
}

Proof::Slide dualBound(const LpSlideData& lp) {
    const LpProof& proof = lp.proof;
    const Rational fromBands = lp.level() * proof.priceSum;
    const Rational bound = fromBands + proof.forced - proof.spared;
    Prose text =
        say("Every solution of this ⟦LP⟧ crosses each band {} times or more, which is worth {} · {} = {}.",
            lp.level(), lp.level(), proof.priceSum, withDecimal(fromBands));
    Board board{.formulas = {{"bands", say("{} · {} = {}", lp.level(), proof.priceSum, fromBands)}}};
    if (proof.spared.isZero()) {
        text += " No edge costs less than the bands that it crosses.";
    } else {
        text += say(" Edges that cost less than their bands can save at most {}, by their upper bounds.",
                    withDecimal(proof.spared));
        board.formulas.push_back({"bargains", say("− {}", proof.spared), "upper bounds"});
    }
    if (!proof.forced.isZero()) {
        text += say(" Lower bounds force {} more.", withDecimal(proof.forced));
        board.formulas.push_back({"forced", say("+ {}", proof.forced), "lower bounds"});
    }
    text +=
        say(" So none costs less than {}, and y costs {}.", withDecimal(bound), withDecimal(lp.run.lpValue));
    board.formulas.push_back({"so", say("LP({}) ≥ {}", lp.level(), bound), "", Formula::Weight::Key});
    addBars(board,
            {{"prices", {{fromBands, "bands", Tone::Set}, {proof.forced, "forced", Tone::Neutral}}, {}},
             {"y", {{lp.run.lpValue, "its cost", Tone::Freeze}, {proof.spared, "saved", Tone::Probe}}, {}}});
    return {{"the-bound", "The bound"},
            {},
            {"The prices prove the value", text, Tone::Set},
            bandScene(lp, featuredEdge(lp)),
            std::move(board)};
}

} // namespace ghostwalk
