#include "engine/proofs/closure.h"

#include "engine/base/containers.h"
#include "engine/formats/dot_writer.h"
#include "engine/lp/edge_values.h"
#include "render/teaching/runs/common/closure_paths.h"
#include "render/teaching/runs/common/instance_telling.h"
#include "render/teaching/runs/common/phrases.h"
#include "render/teaching/runs/common/value_scene.h"
#include "render/teaching/topics/common/diagrams.h"
#include "render/teaching/topics/common/proof.h"
#include "render/teaching/topics/tellers.h"

namespace ghostwalk {

namespace {

using enum Formula::Weight;

constexpr Tone toneOfGraph = Tone::Set;
constexpr Tone toneOfClosure = Tone::Probe;

void addVertex(Board& board, QPointF centre, const std::string& name, bool terminal) {
    const QSizeF size =
        terminal ? QSizeF(name.size() > 2 ? 92 : 44, 44) : QSizeF(name.size() > 2 ? 80 : 32, 32);
    board.add(Box{.rect = {centre - QPointF(size.width(), size.height()) / 2, size},
                  .tone = terminal ? std::nullopt : std::optional(Tone::Neutral),
                  .look = BoxLook::Outline,
                  .lines = {name},
                  .radius = 22});
}

/// Three terminals round a junction, beside their closure, each with its cheapest copies at k = 3.
void drawStar(Board& board) {
    const std::array<QPointF, 3> leaves{{{0, -86}, {-98, 66}, {98, 66}}};
    const std::array<const char*, 3> copies{"×2", "×1", "×2"};
    const QPointF star(140, 122);
    const QPointF triangle(460, 122);
    for (int at = 0; at < 3; ++at) {
        board.add(Line{star + QPointF(0, 14), star + leaves.at(at), toneOfGraph, LineLook::Lit, "×3"});
        board.add(Line{triangle + leaves.at(at), triangle + leaves.at((at + 1) % 3), toneOfClosure,
                       LineLook::Lit, copies.at(at)});
    }
    addVertex(board, star + QPointF(0, 14), "", false);
    for (const QPointF leaf : leaves) {
        addVertex(board, star + leaf, "", true);
        addVertex(board, triangle + leaf, "", true);
    }
    board.add(Label{{star.x(), 246}, term("a star, each edge costing 1", toneOfGraph), {.maxWidth = 280}});
    board.add(Label{
        {triangle.x(), 246}, term("its closure, each edge costing 2", toneOfClosure), {.maxWidth = 280}});
}

class ClosureTeller {
public:
    ClosureTeller(const std::shared_ptr<const Run>& run, const Monitor& monitor)
        : run_(*run), p_(proveClosure(*run, monitor)), start_(run->rounding.value().input),
          level_(run->settings.lpLevel()), onGraph_(term(withDecimal(p_.onGraph.value), toneOfGraph)),
          onClosure_(term(withDecimal(run->lpValue), toneOfClosure)),
          proof_(std::make_shared<Proof>(run, closureTopic, 0)) {}

    std::shared_ptr<const Story> tell() {
        solveOnGraph();
        solveOnClosure();
        layBack();
        shortcut();
        warnOfWholeNumbers();
        proof_->setFacts({{"lp_level", static_cast<qint64>(level_)},
                          {"graph", toJson(p_.onGraph.value)},
                          {"closure", toJson(run_.lpValue)}});
        return proof_;
    }

private:
    [[nodiscard]] Scene graphWith(const std::vector<EdgeValue>& values) const {
        const Instance& graph = *run_.instance;
        Scene scene = verticesScene(graph, Problem::Subset, run_.settings.root);
        for (const auto& [edge, value] : values) {
            scene.edges.push_back(
                instanceEdge(graph, edge, value.isInteger() ? EdgeStyle::Integral : EdgeStyle::Fractional,
                             value.str(), value));
        }
        addPaleEdges(scene, graph, differenceOf(drawnEdges(graph), mapped(values, [](const EdgeValue& entry) {
                                                    return entry.edge;
                                                })));
        explainValues(scene);
        return scene;
    }

    [[nodiscard]] Scene closureScene(std::optional<EdgeId> featured = {}) const {
        StateScene drawn(run_, start_, {});
        if (featured) {
            for (SceneEdge& edge : drawn.scene.edges) {
                edge.faint = true;
                edge.label =
                    edge.key.edge == *featured ? spell(run_.closure->graph().edges[*featured].cost) : "";
            }
            drawn.scene.light({EdgeKey::Graph::Closure, *featured}, toneOfClosure);
            addPath(drawn.scene, run_, *featured, toneOfGraph);
        }
        explainValues(drawn.scene);
        return std::move(drawn.scene);
    }

    [[nodiscard]] Board values(bool both, std::vector<Formula> formulas) const {
        Board board{.formulas = std::move(formulas)};
        addBars(board, {{"graph",
                         {{p_.onGraph.value, "cuts that part terminals", toneOfGraph}},
                         p_.onGraph.value.isZero() ? "0" : ""},
                        {"closure",
                         {{both ? run_.lpValue : 0, "all cuts, on the terminals alone", toneOfClosure}},
                         !both ? "?" : (run_.lpValue.isZero() ? "0" : "")}});
        return board;
    }

    void solveOnGraph() {
        proof_->add({{"the-graph-s-lp", "The graph’s LP"},
                     Lemma::TerminalsSuffice,
                     {"The LP that we should compare with",
                      say("On the graph itself, only the ⟦cuts⟧ that part ⟦terminals⟧ need k + 10 = {}, and "
                          "other vertices may be used or not. The picture shows an optimum of that ⟦LP⟧, at "
                          "cost {}. But the rounding needs every ⟦cut⟧ to be heavy, so it cannot start here.",
                          level_, onGraph_),
                      toneOfGraph},
                     graphWith(p_.onGraph.support),
                     values(false, {here(say("LP(graph) = {}", onGraph_))})});
    }

    void solveOnClosure() {
        proof_->add(
            {{"the-closure-s-lp", "The closure’s LP"},
             Lemma::TerminalsSuffice,
             {"The LP that we solve instead",
              say("Keep only the {} ⟦terminals⟧, and join each two at the cost of a shortest path. Now every "
                  "⟦cut⟧ parts ⟦terminals⟧, so the rounding applies. This ⟦LP⟧ costs {}: {}",
                  sizeOf(run_.closure->terminals()), onClosure_,
                  p_.onGraph.value == run_.lpValue ? "the same, though the two were solved apart."
                                                   : "the two differ."),
              toneOfClosure},
             closureScene(),
             values(true, {here(say("LP(graph) = {}", onGraph_)),
                           here(say("LP(closure) = {}", onClosure_)),
                           {"claim", "LP(graph) = LP(closure)", "", Key}}),
             start_});
    }

    void layBack() {
        const Rational cost = costOf(*run_.instance, p_.laidBack);
        proof_->add({{"no-cheaper", "No cheaper"},
                     Lemma::TerminalsSuffice,
                     {"The closure cannot be cheaper",
                      say("Lay each ⟦closure edge⟧ along its path, as in the picture. That costs {} again. A "
                          "⟦cut⟧ that parts the ends of a ⟦closure edge⟧ meets its path at least once, so "
                          "every cut between ⟦terminals⟧ still has {}.",
                          withDecimal(cost), level_),
                      toneOfGraph},
                     graphWith(p_.laidBack),
                     values(true, {here(say("{} ≤ {}", onGraph_, onClosure_)),
                                   always("LP(graph) ≤ LP(closure)", "lay it back")})});
    }

    void shortcut() {
        const EdgeId featured = std::ranges::max(start_.input().edges, {}, [&](const RoundingEdge& edge) {
                                    return run_.closure->path(edge.source).size();
                                }).source;
        const Instance& closure = run_.closure->graph();
        const std::vector<EdgeId> path = run_.closure->path(featured);
        const Subgraph pathThing{{}, mapped(path, [](EdgeId edge) {
                                     return EdgeKey{EdgeKey::Graph::Instance, edge};
                                 })};
        const Subgraph edgeThing{{}, {{EdgeKey::Graph::Closure, featured}}};
        const Prose cost = term(spell(closure.edges[featured].cost), toneOfClosure, edgeThing);
        const auto costs = mapped(path, [&](EdgeId edge) {
            return term(spell(run_.instance->edges[edge].cost), toneOfGraph,
                        {{}, {{EdgeKey::Graph::Instance, edge}}});
        });
        Board board{.formulas = {here(say("{} costs {}, and {} costs {}",
                                          term(closure.edgeName(featured), toneOfClosure, edgeThing), cost,
                                          term("its path", toneOfGraph, pathThing),
                                          costs.size() <= 6 ? joined(costs, " + ") : Prose(cost.plain))),
                                 {"always", "cost(u – v) ≤ cost(u – w) + cost(w – v)", "shortest paths"},
                                 {"so", "LP(closure) ≤ LP(graph)", "parsimony", Key}}};
        board.add(Line{{90, 200}, {300, 56}, toneOfGraph, LineLook::Lit, "−ε"});
        board.add(Line{{300, 56}, {510, 200}, toneOfGraph, LineLook::Lit, "−ε"});
        board.add(Line{{90, 200}, {510, 200}, toneOfClosure, LineLook::Lit, "+ε"});
        addVertex(board, {90, 200}, "u", true);
        addVertex(board, {510, 200}, "v", true);
        addVertex(board, {300, 56}, "w", false);
        board.add(Label{{300, 20}, "not a terminal", {.maxWidth = 200, .fontSize = 16, .muted = true}});
        proof_->add(
            {{"no-dearer", "No dearer"},
             Lemma::Parsimony,
             {"Nor dearer: the parsimonious property",
              say("At a vertex w that is no ⟦terminal⟧, move value from {} onto {}, which costs no more. "
                  "That w can be emptied without weakening any ⟦cut⟧ between ⟦terminals⟧ is the parsimonious "
                  "theorem of Goemans and Bertsimas. We cite it, and do not prove it. The labels are costs.",
                  term("two of its edges", toneOfGraph, pathThing),
                  term("a shortcut", toneOfClosure, edgeThing)),
              toneOfClosure},
             closureScene(featured),
             std::move(board)});
    }

    void warnOfWholeNumbers() {
        Board board{
            .formulas = {{"star", say("3 terminals · 3 copies · 1 = {}", term("9", toneOfGraph)), "k = 3"},
                         {"closure", say("⌈3 · 3/2⌉ copies · 2 = {}", term("10", toneOfClosure))},
                         always("cost ≤ (1 + 10/k) · LP(k) ≤ (1 + 10/k) · optimum")}};
        drawStar(board);
        const Rational promise = run_.lpValueAtK.value() * Rational(level_, run_.settings.k);
        if (run_.solution) {
            board.formulas.insert(board.formulas.begin() + 2,
                                  here(say("cost {} ≤ {} · {} = {}", withDecimal(run_.solution->cost),
                                           Rational(level_, run_.settings.k), withDecimal(*run_.lpValueAtK),
                                           withDecimal(promise))));
        }
        proof_->add({{"lps-only", "LPs only"},
                     Lemma::Subset,
                     {"Only the LPs are equal, and that is enough",
                      "In whole numbers the ⟦closure⟧ can be dearer: at k = 3, the star on the right costs "
                      "9, and its closure 10. But the promise compares our cost with the ⟦LP⟧, and the LP is "
                      "a lower bound on the graph’s own optimum. So nothing is lost.",
                      toneOfClosure},
                     graphWith(p_.laidBack),
                     std::move(board)});
    }

    const Run& run_;
    ClosureProof p_;
    RoundingState start_;
    std::int64_t level_;
    Prose onGraph_;
    Prose onClosure_;
    std::shared_ptr<Proof> proof_;
};

} // namespace

std::shared_ptr<const Story> tellClosure(const std::shared_ptr<const Run>& run, const Why& why,
                                         const Monitor& monitor) {
    const Why onSample{.topic = &closureTopic, .lemma = why.lemma, .sample = "subset-junctions"};
    if (run->settings.problem != Problem::Subset) {
        throw DoesNotApply("only subset k-ECSM has a closure", onSample);
    }
    roundingOf(*run, why, onSample);
    return ClosureTeller(run, monitor).tell();
}

} // namespace ghostwalk
