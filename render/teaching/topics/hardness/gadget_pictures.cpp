#include "render/teaching/topics/hardness/gadget_pictures.h"

#include "engine/base/containers.h"
#include "render/teaching/runs/reduction/tap_snapshot.h"

namespace ghostwalk {

namespace {

const GadgetGraph& gadgetsOf(const GadgetPicture& shown) {
    return shown.run.reduction->gadgets;
}

bool hasChanged(const GadgetPicture& shown, EdgeId edge) {
    return !shown.former.empty() && shown.former[edge] != shown.z[edge];
}

bool isLit(const GadgetPicture& shown, EdgeId id) {
    const Edge& edge = gadgetsOf(shown).graph()->edges[id];
    const bool bought = id < gadgetsOf(shown).linkEdge(0) || (!shown.z.empty() && shown.z[id] > 0);
    return hasChanged(shown, id) || (bought && contains(shown.side, edge.u) != contains(shown.side, edge.v));
}

SceneEdge labelled(SceneEdge edge, const GadgetPicture& shown, EdgeId id) {
    edge.label = shown.z.empty() ? "" : std::to_string(shown.z[id]);
    if (!shown.z.empty() && hasChanged(shown, id)) {
        edge.showChange(shown.former[id], shown.z[id]);
    }
    return edge;
}

} // namespace

Subgraph subgraphInH(const std::vector<EdgeId>& edges, const VertexSet& vertices) {
    return {vertices, mapped(edges, [](EdgeId edge) { return EdgeKey{EdgeKey::Graph::Gadgets, edge}; })};
}

Scene GadgetPicture::scene() const {
    const GadgetGraph& gadgets = gadgetsOf(*this);
    Scene drawn = sceneOfH(run, z);
    const auto own = GadgetGraph::gadgetEdges(treeEdge);
    for (EdgeId id = 0; id < sizeOf(drawn.edges); ++id) {
        SceneEdge& edge = drawn.edges[id];
        edge.lit = isLit(*this, id) ? std::optional(tone) : std::nullopt;
        edge.label.clear();
        edge = edge.lit || includes(own, id) ? labelled(edge, *this, id) : edge;
        edge.faint = !edge.lit && !includes(own, id) && edge.style == EdgeStyle::Link;
    }
    const auto& ends = gadgets.tap().tree()[treeEdge];
    drawn.closeUp = unionOf(
        {ends.parent}, unionOf({ends.child}, {gadgets.middles(treeEdge)[0], gadgets.middles(treeEdge)[1]}));
    drawn.focusOn(side.empty() ? drawn.closeUp : side, side.empty() ? Tone::Neutral : tone);
    return drawn;
}

Board GadgetPicture::board(std::vector<Formula> formulas) const {
    constexpr std::array middles{QPointF(130, 140), QPointF(370, 140)};
    constexpr std::array sides{Rect{.x = 30, .y = 6, .width = 540, .height = 46},
                               Rect{.x = 30, .y = 228, .width = 540, .height = 46}};
    const GadgetGraph& gadgets = gadgetsOf(*this);
    const auto nameOf = [&](VertexId vertex) {
        return shortened(gadgets.graph()->vertices[vertex].name, 20);
    };
    const std::array ends{gadgets.tap().tree()[treeEdge].parent, gadgets.tap().tree()[treeEdge].child};
    const auto addVertex = [&](Board& to, const QRectF& rect, VertexId vertex, const std::string& words) {
        const bool inside = contains(side, vertex);
        to.add(Box{.rect = rect,
                   .tone = inside ? std::optional(tone) : std::nullopt,
                   .look = inside ? BoxLook::Tinted : BoxLook::Outline,
                   .lines = {words},
                   .subgraph = {{vertex}},
                   .radius = 26});
    };
    const auto addEdge = [&](Board& to, QPointF from, QPointF end, EdgeId id, const std::string& label) {
        const bool absent = id >= gadgets.linkEdge(0) && (z.empty() || z[id] == 0);
        const LineLook unlit = absent ? LineLook::Dashed : LineLook::Solid;
        to.add(Line{from, end, isLit(*this, id) ? std::optional(tone) : std::nullopt,
                    isLit(*this, id) ? LineLook::Lit : unlit, label, subgraphInH({id})});
    };
    Board drawn{.formulas = std::move(formulas)};
    for (int at = 0; at < 4; ++at) {
        const EdgeId id = GadgetGraph::gadgetEdges(treeEdge).at(at);
        const char* const kind =
            z.empty() || hasChanged(*this, id) ? "" : (2 * z[id] > gadgets.k() ? "heavy: " : "light: ");
        addEdge(drawn, middles.at(at / 2), {250, at % 2 == 0 ? 46.0 : 234.0}, id,
                kind + labelled({}, *this, id).label);
    }
    const EdgeId over = gadgets.linkEdge(link);
    addEdge(drawn, {505, 50}, {505, 230}, over,
            z.empty() ? "a link" : "link: " + labelled({}, *this, over).label);
    for (const int which : {0, 1}) {
        addVertex(drawn, sides.at(which), ends.at(which),
                  nameOf(ends.at(which)) + ", and its side of the tree");
        const VertexId middle = gadgets.middles(treeEdge).at(which);
        addVertex(drawn, QRectF(middles.at(which) - QPointF(28, 26), QSizeF(56, 52)), middle, nameOf(middle));
    }
    return drawn;
}

void drawOptimumBar(Board& board, const HardnessProof& proof, std::int64_t k, bool withError) {
    constexpr double left = 20;
    constexpr double maxWidth = 540;
    const double unit = maxWidth / static_cast<double>(proof.optimum());
    const double joint = left + unit * static_cast<double>(proof.inGadgets);
    const double end = left + maxWidth;
    const auto addPiece = [&](double from, double to, double top, Tone tone, std::vector<Prose> lines) {
        board.add(solidBox(Rect{.x = from, .y = top, .width = std::max(to - from, 3.0), .height = 60}, tone,
                           4, std::move(lines)));
    };
    addPiece(left, joint, 60, Tone::Set, {say("the gadgets: 2k·|E| = {}", proof.inGadgets)});
    addPiece(joint, end, 60, Tone::Drop, {});
    board.add(Label{{end, 40},
                    term(say("the links: OPT(TAP) = {}", proof.optimalLinks), Tone::Drop),
                    {.align = Align::Right}});
    if (withError) {
        const Rational error(proof.optimum(), 9 * k);
        addPiece(end - unit * error.toDouble(), end, 150, Tone::Alert, {});
        board.add(Label{{end, 230},
                        term(say("the error, drawn for ε = 1: OPT/(9k) = {}", error), Tone::Alert),
                        {.align = Align::Right}});
        board.add(Line{{joint, 120}, {joint, 210}, Tone::Drop, LineLook::Dashed});
    } else {
        board.add(
            Line{{left, 150}, {end, 150}, Tone::Neutral, LineLook::Solid, say("OPT = {}", proof.optimum())});
    }
}

void drawRatioLine(Board& board) {
    struct Stretch {
        double from;
        double to;
        const char* start;
        std::vector<Prose> words;
        Tone tone;
    };
    for (const Stretch& part :
         {Stretch{.from = 30, .to = 190, .start = "1", .words = {"NP-hard"}, .tone = Tone::Alert},
          Stretch{.from = 190,
          .to = 400,
          .start = "1 + ε/(9k)",
          .words = {"a constant", "factor on the error"},
          .tone = Tone::Neutral},
          Stretch{.from = 400,
          .to = 590,
          .start = "1 + 10/k",
          .words = {"the algorithm", "polynomial time"},
          .tone = Tone::Freeze}}) {
        board.add(Box{.rect = Rect{.x = part.from, .y = 80, .width = part.to - part.from - 4, .height = 76},
                      .tone = part.tone,
                      .look = BoxLook::Tinted,
                      .lines = part.words,
                      .radius = 6});
        board.add(Line{{part.from - 2, 160}, {part.from - 2, 180}, Tone::Neutral});
        board.add(
            Label{{part.from - 2, 198}, term(part.start, Tone::Neutral), {.maxWidth = 150, .fontSize = 19}});
    }
    board.add(Label{{300, 46}, "cost over the optimum, not to scale", {.fontSize = 15, .muted = true}});
}

} // namespace ghostwalk
