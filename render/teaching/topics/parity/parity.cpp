#include "engine/proofs/parity.h"

#include "engine/base/containers.h"
#include "render/teaching/runs/common/value_scene.h"
#include "render/teaching/topics/common/diagrams.h"
#include "render/teaching/topics/common/proof.h"
#include "render/teaching/topics/tellers.h"

namespace ghostwalk {

namespace {

class ParityTeller {
public:
    ParityTeller(const std::shared_ptr<const Run>& run, ParityCrossing crossing)
        : run_(*run), graph_(run->roundedGraph()), at_(std::move(crossing)),
          level_(run->settings.roundingLevel()), corners_{differenceOf(at_.s, at_.t),
                                                          intersectionOf(at_.s, at_.t),
                                                          others(unionOf(at_.s, at_.t)),
                                                          differenceOf(at_.t, at_.s)},
          proof_(std::make_shared<Proof>(run, parityTopic, 0)) {}

    std::shared_ptr<const Story> tell() {
        plan();
        cross();
        count();
        roundUp();
        uncross();
        conclude();
        proof_->setFacts({{"bundle", toJson(side(top).whole)}});
        return proof_;
    }

private:
    using Corner = CornerDiagram::Corner;
    static constexpr int top = 0;
    static constexpr int bottom = 2;
    static constexpr Tone toneS = Tone::Set;
    static constexpr Tone toneT = Tone::Probe;

    [[nodiscard]] VertexSet others(const VertexSet& set) const {
        return complement(set, sizeOf(graph_.vertices));
    }
    [[nodiscard]] SplitLoad cut(const VertexSet& set) const {
        return loadBetween(graph_, at_.values, set, others(set));
    }
    [[nodiscard]] SplitLoad side(int which) const {
        const auto [from, to] = CornerDiagram::sides.at(which);
        return loadBetween(graph_, at_.values, corners_.at(from), corners_.at(to));
    }
    [[nodiscard]] Tone toneOfSide(int which) const {
        return side(which).fractional > 0 ? Tone::Fractional : Tone::Freeze;
    }
    [[nodiscard]] bool isKept(Corner corner) const { return cut(corners_.at(corner)).whole <= level_ - 3; }
    [[nodiscard]] Subgraph subgraphOf(const SplitLoad& load) const {
        return {{}, mapped(load.edges, [&](EdgeId edge) { return keyOf(run_, edge); })};
    }
    [[nodiscard]] Prose named(const char* name, const VertexSet& set, Tone tone) const {
        return term(fmt::format("{} = {}", name, setName(set, graph_.names(), 4)), tone,
                    subgraphOf(cut(set)));
    }
    [[nodiscard]] Prose bundle() const { return term("the bundle", Tone::Freeze, subgraphOf(side(top))); }

    [[nodiscard]] Scene picture(bool withT, const std::vector<int>& litSides = {}) const {
        Scene scene = explainedValues(run_, at_.values, EdgeStyle::Frozen);
        scene.focusOn(at_.s, toneS, "S");
        if (withT) {
            scene.focusOn(at_.t, toneT, "T");
        } else {
            scene.lightCut(at_.s, toneS);
        }
        for (const int which : litSides) {
            for (const EdgeKey key : subgraphOf(side(which)).edges) {
                scene.light(key, toneOfSide(which));
            }
        }
        return scene;
    }

    [[nodiscard]] Board cornerBoard(const std::vector<int>& litSides, std::vector<Formula> formulas) const {
        CornerDiagram drawn("S", toneS, "T", toneT);
        for (const Corner corner : {Corner::OnlyFirst, Corner::Both, Corner::Outside, Corner::OnlySecond}) {
            diagram::Box& box = drawn.boxes.at(corner);
            box.subgraph = subgraphOf(cut(corners_.at(corner)));
            box.lines.front() +=
                corner == Corner::Outside ? "" : " = " + setName(corners_.at(corner), graph_.names(), 3);
            box.lines.push_back(
                say("W = {}: {}", cut(corners_.at(corner)).whole, isKept(corner) ? "kept" : "dropped"));
            if (!isKept(corner)) {
                box.tone = Tone::Drop;
                box.look = BoxLook::Dashed;
            }
        }
        for (int which = 0; which < sizeOf(CornerDiagram::sides); ++which) {
            const SplitLoad load = side(which);
            diagram::Line& line = drawn.lines.at(which);
            line.label = load.total().isZero()
                             ? Prose("0")
                             : say("{} + {}", load.whole, term(load.rest, Tone::Fractional));
            line.subgraph = subgraphOf(load);
            line.look = load.total().isZero() ? LineLook::Faint : LineLook::Solid;
        }
        for (const int which : litSides) {
            drawn.light(which, toneOfSide(which));
        }
        return drawn.above(std::move(formulas));
    }

    void plan() {
        const SplitLoad load = cut(at_.s);
        Board board{.formulas = {here(say("δ(S) = W + x = {} + {} = {}", load.whole, load.rest, level_),
                                      counted(load.fractional, "fractional edge")),
                                 always("kept: W ≤ K − 3, so x ≥ 3", "each rest is below 1"),
                                 always("a kept cut has at least 4 fractional edges")}};
        addBars(board, {{"δ(S)",
                         {{load.whole, "whole: W", Tone::Freeze}, {load.rest, "rests: x", Tone::Fractional}},
                         say("= {}", level_)}});
        proof_->add(
            {{"the-plan", "The plan"},
             {},
             {"A kept cut has too many fractions",
              say("⟦Plain relaxation⟧ keeps only the ⟦cuts⟧ whose whole parts W lack 3 or more, such as {}. "
                  "Suppose that a solve left no rest at 0 or 1. If a ⟦laminar family⟧ of kept, ⟦tight⟧ "
                  "⟦cuts⟧ fixed the rests, the count of ⟦tokens⟧ would find one with at most 3 ⟦fractional⟧ "
                  "edges. But each has 4 or more. So it remains to find the family.",
                  named("S", at_.s, toneS)),
              toneS,
              {offerOf({.topic = &tokensTopic, .sample = "first-ghost"}, "See the count of tokens")}},
             picture(false),
             board});
    }

    void cross() {
        proof_->add(
            {{"four-corners", "Four corners"},
             {},
             {"The same four corners",
              say("To get it, we ⟦uncross⟧. Here {} and {} are kept and ⟦tight⟧, and they cross. Two "
                  "opposite corners are never both ⟦dropped⟧, so the only trouble is two dropped neighbours. "
                  "Either side of a ⟦cut⟧ can be its set, ⟦root⟧ or not, and we take the sides that put "
                  "those two in S. Each line shows whole parts + rests.",
                  named("S", at_.s, toneS), named("T", at_.t, toneT)),
              Tone::Drop},
             picture(true),
             cornerBoard(
                 {}, {here(say("W(S∖T) = {} and W(S∩T) = {}", cut(corners_[0]).whole, cut(corners_[1]).whole),
                           fmt::format("K − 2 = {}", level_ - 2)),
                      always("dropped: W ≥ K − 2; kept: W ≤ K − 3"),
                      always("W of two opposite corners ≤ W(S) + W(T) ≤ 2K − 6", "so one is kept")})});
    }

    void count() {
        proof_->add(
            {{"count", "Count"},
             {},
             {"Count the whole parts between them",
              say("The two ⟦dropped⟧ corners have whole parts of at least K − 2 each. S is kept, so at most "
                  "K − 3 of that leaves S. The remainder lies on {} between the two corners, and is counted "
                  "from both ends.",
                  bundle()),
              Tone::Freeze},
             picture(true, {top}),
             cornerBoard({top}, {here(say("2 · W(bundle) = {} + {} − {} = {}", cut(corners_[0]).whole,
                                          cut(corners_[1]).whole, cut(at_.s).whole, 2 * side(top).whole)),
                                 always("2 · W(bundle) ≥ (K − 2) + (K − 2) − (K − 3) = K − 1")})});
    }

    void roundUp() {
        Board board{.formulas = {here(say("W(bundle) ≥ {}, so W(bundle) ≥ {}", (level_ - 1) / 2, level_ / 2),
                                      "it is a whole number"),
                                 always("W(bundle) ≥ K/2 − 1/2, so W(bundle) ≥ K/2", "K is even")}};
        const Ruler ruler{.middleName = "K/2",
                          .middle = level_ / 2,
                          .below = 2,
                          .above = 1,
                          .left = 70,
                          .right = 530,
                          .y = 170};
        ruler.draw(board);
        const double from = ruler.x((level_ - 1) / 2);
        const double to = ruler.x(level_ / 2);
        board.add(shadeBox(Rect{.x = from, .y = 140, .width = 550 - from, .height = 30}, Tone::Freeze, 4));
        board.add(Label{{from - 8, 120}, "the count: K/2 − 1/2", {.align = Align::Right, .maxWidth = 220}});
        board.add(Line{{from, 120}, {to, 120}, Tone::Freeze, LineLook::Arrow});
        board.add(Label{
            {to + 10, 120}, term("parity: K/2", Tone::Freeze), {.align = Align::Left, .maxWidth = 160}});
        board.add(Token{.at = {to, 170}, .tone = Tone::Freeze, .hollow = false, .diameter = 16});
        board.add(
            Line{{ruler.x(level_ / 2 - 2), 60}, {to, 60}, Tone::Ghost, LineLook::Arrow, "a ghost adds 2"});
        proof_->add({{"parity", "Parity"},
                     {},
                     {"Parity does the ghost’s job",
                      say("So the whole parts of {} come to at least K/2 − 1/2. They are a whole number, and "
                          "K = {} is even, so they reach K/2. The ⟦ghost⟧ algorithm can only show K/2 − 2 at "
                          "this point, and adds {} to get there. For an odd K the step would fail.",
                          bundle(), level_, term("a ghost", Tone::Ghost)),
                      Tone::Freeze,
                      {offerOf({.topic = &cornersTopic, .withoutGhosts = true, .sample = "true-barrier"},
                               "The same corners, with a ghost")}},
                     picture(true, {top}),
                     board});
    }

    void uncross() {
        const std::vector<int> lit{top, bottom};
        proof_->add(
            {{"uncross", "Uncross"},
             {},
             {"With K/2 on the bundle, the cuts uncross",
              "The two kept corners have at least K each, which puts K/2 or more between them. That and the "
              "⟦bundle⟧ use up all of T’s K. So both are ⟦tight⟧, the diagonals are empty, and the ⟦bundle⟧ "
              "has no fraction. Only with all three does the equation of S or T follow, on the ⟦fractional⟧ "
              "edges, from the other’s and from these two corners, which cross neither.",
              toneS,
              {offerOf(
                  {.topic = &uncrossTopic, .iteration = 2, .withoutGhosts = true, .sample = "true-barrier"},
                  "Why must a diagonal be empty?")}},
             picture(true, lit),
             cornerBoard(lit, {here(say("δ(T) = {} + {} = {}", side(top).total(), side(bottom).total(),
                                        cut(at_.t).total()),
                                    "the diagonals are empty"),
                               always("δ(outside) + δ(T∖S) = δ(S) + 2 δ(T)", "on fractional edges")})});
    }

    void conclude() {
        const std::vector<EdgeValue> after = run_.rival.value().valuesAfter(at_.step + 2);
        const int before = fractionsIn(at_.values);
        const int remaining = fractionsIn(after);
        Board board{.formulas = {here(say("the solve makes {} of {} fractional edges whole",
                                          before - remaining, before)),
                                 always("each solve makes an edge whole", "if K is even"),
                                 always("connectivity ≥ K − 2, at no more than y’s cost")}};
        addBars(board,
                {{"before", {{before, "fractional", Tone::Fractional}}, {}},
                 {"after",
                  {{remaining, "fractional", Tone::Fractional}, {before - remaining, "whole", Tone::Freeze}},
                  {}}});
        proof_->add(
            {{"progress", "Progress"},
             {},
             {"So every solve makes progress",
              "A ⟦laminar family⟧ would fix the rests, and the ⟦tokens⟧ would find a set that cannot exist. "
              "So each solve makes some edge whole. The paper left this open. Kumar and Swamy, and Nutov, "
              "reported the same guarantee in 2025; the argument here is not taken from their texts.",
              Tone::Freeze},
             explainedValues(run_, after, EdgeStyle::Frozen),
             board});
    }

    const Run& run_;
    const Instance& graph_;
    ParityCrossing at_;
    Rational level_;
    /// In the order of CornerDiagram::Corner.
    std::array<VertexSet, 4> corners_;
    std::shared_ptr<Proof> proof_;
};

} // namespace

std::shared_ptr<const Story> tellParity(const std::shared_ptr<const Run>& run, const Why& /*why*/,
                                        const Monitor& monitor) {
    const Why elsewhere{.topic = &parityTopic, .sample = "parity"};
    if (run->settings.problem == Problem::Tap) {
        throw DoesNotApply("the hardness reduction rounds nothing", elsewhere);
    }
    if (sizeOf(run->roundedGraph().vertices) > mostVerticesForParity) {
        throw DoesNotApply(
            fmt::format("the search for crossing cuts covers at most {} vertices", mostVerticesForParity),
            elsewhere);
    }
    std::shared_ptr<const Run> plain = run;
    if (run->settings.method != Method::Plain) {
        RunOptions options = run->settings.toOptions(*run->instance);
        options.method = Method::Plain;
        options.ghosts = true;
        plain = std::make_shared<const Run>(solve(run->instance, options, monitor));
    }
    std::optional<ParityCrossing> crossing = findParityCrossing(*plain, monitor);
    if (!crossing) {
        throw DoesNotApply("plain relaxation meets no crossing cuts with dropped corners on this graph",
                           elsewhere);
    }
    return ParityTeller(plain, std::move(*crossing)).tell();
}

} // namespace ghostwalk
