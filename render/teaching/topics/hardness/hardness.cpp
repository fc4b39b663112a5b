#include "engine/base/containers.h"
#include "render/teaching/topics/common/proof.h"
#include "render/teaching/topics/hardness/gadget_pictures.h"
#include "render/teaching/topics/tellers.h"

namespace ghostwalk {

namespace {

using enum Formula::Weight;

class HardnessTeller {
public:
    explicit HardnessTeller(const std::shared_ptr<const Run>& run)
        : run_(*run), gadgets_(run->reduction->gadgets), p_(proveHardness(*run->reduction)), k_(gadgets_.k()),
          edges_(sizeOf(gadgets_.tap().tree())), proof_(std::make_shared<Proof>(run, hardnessTopic, 0)) {}

    std::shared_ptr<const Story> tell() {
        showGadget();
        goForward();
        cutFour();
        cutAtNewVertex();
        cutTreeEdge();
        findSurplus();
        rebalance();
        equate();
        showBar();
        showError();
        conclude();
        proof_->setFacts({{"opt_tap", toJson(p_.optimalLinks)},
                          {"gadgets", toJson(p_.inGadgets)},
                          {"opt_h", toJson(p_.optimum())}});
        return proof_;
    }

private:
    [[nodiscard]] GadgetPicture picture(Copies z, VertexSet side = {}, Tone tone = Tone::Probe) const {
        return {run_, p_.treeEdge, p_.link, std::move(z), {}, std::move(side), tone};
    }
    [[nodiscard]] Prose gadget() const {
        const auto edges = GadgetGraph::gadgetEdges(p_.treeEdge);
        return term(run_.instance->edgeName(gadgets_.tap().tree()[p_.treeEdge].source), Tone::Neutral,
                    subgraphInH({edges.begin(), edges.end()}));
    }
    [[nodiscard]] Prose link() const {
        return term(run_.instance->edgeName(gadgets_.tap().links()[p_.link].source), Tone::Drop,
                    subgraphInH({gadgets_.linkEdge(p_.link)}));
    }
    [[nodiscard]] static Prose sumOn(const Copies& z, const std::vector<EdgeId>& edges) {
        return joined(
            mapped(edges,
                   [&](EdgeId edge) { return term(Rational(z[edge]), Tone::Probe, subgraphInH({edge})); }),
            " + ");
    }
    [[nodiscard]] bool isDense() const { return edges_ <= 4 * p_.optimalLinks; }

    void add(StepName name, Lemma lemma, Narration words, const GadgetPicture& shown,
             std::vector<Formula> formulas) {
        proof_->add(
            {std::move(name), lemma, std::move(words), shown.scene(), shown.board(std::move(formulas))});
    }
    void addOnOptimum(StepName name, Lemma lemma, Narration words, Board board) {
        Scene scene = picture(p_.forward).scene();
        scene.regions.clear();
        scene.closeUp.clear();
        std::ranges::for_each(scene.edges, [](SceneEdge& edge) { edge.label.clear(); });
        proof_->add({std::move(name), lemma, std::move(words), std::move(scene), std::move(board)});
    }

    void showGadget() {
        add({"one-gadget", "One gadget"}, Lemma::Hardness,
            {"Each gadget costs at least 2k",
             say("Fix an odd k ≥ 3. In the graph H, each of the |E| tree edges has become a four-cycle, its "
                 "⟦gadget⟧, and "
                 "every copy of an edge costs 1. This is that of {}. Each of its two new vertices has just "
                 "two edges, and needs k copies on them. So no k-edge-connected network on H pays less than "
                 "2k for a ⟦gadget⟧.",
                 gadget()),
             Tone::Probe},
            picture({}, p_.atNewVertex.side),
            {here(say("2 · {} · {} = {}", k_, edges_, p_.inGadgets)),
             always("the gadgets cost at least 2k·|E|")});
    }

    void goForward() {
        add({"heavy-and-light", "Heavy and light"}, Lemma::Hardness,
            {"Forward: from links to a network on H",
             "Take any set F of ⟦links⟧ that ⟦covers⟧ the tree, and buy one copy of each. Give each new "
             "vertex exactly k: as k is odd, one heavy edge and one light. We must show that every ⟦cut⟧ has "
             "k. A ⟦cut⟧ meets a four-cycle in 0, 2 or 4 edges, and it meets some ⟦gadget⟧, as those connect "
             "H. That leaves three kinds.",
             Tone::Freeze},
            picture(p_.forward),
            {here(say("heavy = {}, light = {}, cost = {} + {}", k_ - k_ / 2, k_ / 2, p_.optimalLinks,
                      p_.inGadgets)),
             {"always", "heavy = (k + 1)/2, light = (k − 1)/2", "even k has no light edge"},
             {"so", "cost = |F| + 2k·|E|", "", Key}});
    }

    void cutFour() {
        add({"four-edges", "Four edges"}, Lemma::Hardness,
            {"A cut with four gadget edges or more has enough",
             "Such a ⟦cut⟧ meets one ⟦gadget⟧ in all four edges, as here, or meets several gadgets. Even if "
             "all its edges are light, four of them carry 2(k − 1). That is k or more, since k ≥ 3.",
             Tone::Probe},
            picture(p_.forward, p_.fourEdges.side),
            {here(say("{} = {} ≥ {}", sumOn(p_.forward, p_.fourEdges.gadgetEdges), p_.fourEdges.inGadgets,
                      k_)),
             always("4 · (k − 1)/2 = 2(k − 1) ≥ k")});
    }

    void cutAtNewVertex() {
        add({"at-a-new-vertex", "At a new vertex"}, Lemma::Hardness,
            {"Two edges at one new vertex have exactly k",
             "Any other ⟦cut⟧ meets just one ⟦gadget⟧, in just two edges. If both are at the same new "
             "vertex, one is heavy and one is light, and together they carry k.",
             Tone::Probe},
            picture(p_.forward, p_.atNewVertex.side),
            {here(say("{} = {}", sumOn(p_.forward, p_.atNewVertex.gadgetEdges), p_.atNewVertex.inGadgets)),
             always("(k + 1)/2 + (k − 1)/2 = k")});
    }

    void cutTreeEdge() {
        add({"the-light-cut", "The light cut"}, Lemma::Hardness,
            {"Any other two need a link, and F has one",
             say("Else the ⟦cut⟧ takes one edge at each new vertex, and both may be light. That is 1 short. "
                 "But it parts the ends of {}, and splits no other ⟦gadget⟧, so it splits the tree just as "
                 "that edge does. A ⟦link⟧ of F ⟦covers⟧ the edge, here {}, and so crosses the ⟦cut⟧.",
                 gadget(), link()),
             Tone::Probe},
            picture(p_.forward, p_.ofTreeEdge.side),
            {here(say("{} + {} = {}", sumOn(p_.forward, p_.ofTreeEdge.gadgetEdges),
                      sumOn(p_.forward, p_.ofTreeEdge.links),
                      p_.ofTreeEdge.inGadgets + p_.ofTreeEdge.onLinks)),
             {"always", "(k − 1)/2 + (k − 1)/2 + 1 = k"},
             {"so", "least cost on H ≤ fewest links + 2k·|E|", "", Key}});
    }

    void findSurplus() {
        const auto edges = GadgetGraph::gadgetEdges(p_.treeEdge);
        const std::vector<EdgeId> all(edges.begin(), edges.end());
        add({"a-surplus", "A surplus"}, Lemma::Rebalancing,
            {"Backward: a gadget without a link holds more than 2k",
             say("Now take any k-edge-connected network on H, and a ⟦gadget⟧ that none of its ⟦links⟧ "
                 "⟦covers⟧, such as that of {}. If it held only 2k, each new vertex would have exactly k, "
                 "and so an edge with at most (k − 1)/2. The ⟦cut⟧ through those two would have at most k − "
                 "1. So it holds more: here the copy beyond 2k lifts that ⟦cut⟧ to k.",
                 gadget()),
             Tone::Alert},
            picture(p_.unbalanced, lightCutOf(gadgets_, p_.unbalanced, p_.treeEdge), Tone::Alert),
            {here(say(
                 "{} = {} > {}", sumOn(p_.unbalanced, all),
                 std::accumulate(all.begin(), all.end(), std::int64_t{0},
                                 [&](std::int64_t sum, EdgeId edge) { return sum + p_.unbalanced[edge]; }),
                 2 * k_)),
             {"always", "with 2k and no link, a cut has ≤ k − 1"},
             {"so", "no link means a surplus of 1 or more", "", Key}});
    }

    void rebalance() {
        Copies once = p_.unbalanced;
        const GadgetGraph::Rebalancing done = gadgets_.rebalance(once, p_.treeEdge);
        const auto costOf = [](const Copies& z) {
            return std::accumulate(z.begin(), z.end(), std::int64_t{0});
        };
        add({"rebalance", "Rebalance"}, Lemma::Rebalancing,
            {"Move each surplus onto a covering link",
             "Set each ⟦gadget⟧ to heavy and light, and move what it held beyond 2k onto a ⟦link⟧ that "
             "⟦covers⟧ it; there is one, or ⟦TAP⟧ has no solution. The cost stays. Afterwards every tree "
             "edge is ⟦covered⟧ by a ⟦link⟧ that is "
             "bought: it was before, or it had a surplus. So the three kinds of ⟦cut⟧ have k again.",
             Tone::Drop},
            {run_, p_.treeEdge, done.link.value(), once, p_.unbalanced, {}, Tone::Drop},
            {here(say("the cost was {}, and is {}; {} bought", costOf(p_.unbalanced), costOf(p_.rebalanced),
                      counted(sizeOf(gadgets_.linksOf(p_.rebalanced)), "link is", "links are"))),
             {"always", "the links bought cover the tree, and number ≤ cost − 2k·|E|"},
             {"so", "least cost on H ≥ fewest links + 2k·|E|", "", Key}});
    }

    void equate() {
        Board board{.formulas = {here(say("{} = {} + {}", p_.optimum(), p_.optimalLinks, p_.inGadgets)),
                                 {"forward", "OPT ≤ OPT(TAP) + 2k·|E|"},
                                 {"backward", "OPT ≥ OPT(TAP) + 2k·|E|"},
                                 {"so", "OPT = OPT(TAP) + 2k·|E|", "", Key}}};
        drawOptimumBar(board, p_, k_, false);
        addOnOptimum({"the-optimum", "The optimum"}, Lemma::Hardness,
                     {"The two optima differ by the gadgets alone",
                      "OPT is the least cost on H, and OPT(⟦TAP⟧) the fewest ⟦links⟧ that ⟦cover⟧ the tree. "
                      "The two directions tie them together. The way back says more: a network that costs "
                      "OPT + D gives at most OPT(⟦TAP⟧) + D ⟦links⟧.",
                      Tone::Freeze},
                     board);
    }

    void showBar() {
        Board board{
            .formulas = {here(say("|E| = {} {} 4 · {}, and OPT = {} {} 9 · {} · {}", edges_,
                                  isDense() ? "≤" : ">", p_.optimalLinks, p_.optimum(),
                                  p_.optimum() <= 9 * k_ * p_.optimalLinks ? "≤" : ">", k_, p_.optimalLinks)),
                         {"cited", "|E| ≤ 4 · OPT(TAP)", "on the hard trees"},
                         {"so", "OPT ≤ (1 + 8k) · OPT(TAP) ≤ 9k · OPT(TAP)", "2k · 4 = 8k", Key}}};
        drawOptimumBar(board, p_, k_, false);
        addOnOptimum({"the-bar", "The bar"}, Lemma::TapIsHard,
                     {"On the hard trees, the links are 1/(9k) of the bar or more",
                      say("Kortsarz, Krauthgamer and Lee showed that for some fixed ε > 0, it is NP-hard to "
                          "solve ⟦TAP⟧ to within 1 + ε. The paper cites that, and notes that their trees "
                          "need a ⟦link⟧ for every four edges. Each ⟦link⟧ then comes with at most 8k of "
                          "⟦gadgets⟧. That is the 9 in 9k.{}",
                          isDense() ? "" : " This tree needs fewer ⟦links⟧, so it is not one of those."),
                      Tone::Set},
                     board);
    }

    void showError() {
        Board board{
            .formulas = {here(say("D ≤ ε · {}/{}, beside ε · {}", p_.optimum(), 9 * k_, p_.optimalLinks)),
                         {"always", "D ≤ ε/(9k) · OPT ≤ ε · OPT(TAP)", "on the hard trees"},
                         {"so", "links ≤ OPT(TAP) + D ≤ (1 + ε) · OPT(TAP)", "", Key}}};
        drawOptimumBar(board, p_, k_, true);
        addOnOptimum({"the-error", "The error"}, Lemma::Hardness,
                     {"An error of ε/(9k) of the bar is at most ε of its links",
                      "Suppose that an algorithm came within 1 + ε/(9k) of OPT. It would overpay by some D "
                      "of at most ε/(9k) of the bar. On the way back, D buys at most D ⟦links⟧ too many. On "
                      "a hard tree, that solves ⟦TAP⟧ to within 1 + ε.",
                      Tone::Alert},
                     board);
    }

    void conclude() {
        Board board{.formulas = {{"hard", "within 1 + ε/(9k), for odd k ≥ 3", "unless P = NP"},
                                 {"possible", "within 1 + 10/k, for every k"},
                                 {"so", "for odd k, the best error is of order 1/k", "", Key}}};
        drawRatioLine(board);
        addOnOptimum(
            {"the-theorem", "The theorem"}, Lemma::Hardness,
            {"So the error cannot shrink faster than 1/k",
             "Building H and going back both take polynomial time. So unless P = NP, no polynomial algorithm "
             "solves ⟦k-ECSM⟧ to within 1 + ε/(9k), for any odd k ≥ 3. "
             "The algorithm’s 1 + 10/k can be improved only in its constant.",
             Tone::Freeze,
             {offerOf({.topic = &ratioTopic, .sample = "ecsm-ghost"}, "Where does 1 + 10/k come from?")}},
            board);
    }

    const Run& run_;
    const GadgetGraph& gadgets_;
    HardnessProof p_;
    std::int64_t k_;
    int edges_;
    std::shared_ptr<Proof> proof_;
};

} // namespace

std::shared_ptr<const Story> tellHardness(const std::shared_ptr<const Run>& run, const Why& why,
                                          const Monitor& /*monitor*/) {
    if (!run->reduction || run->obstacle) {
        throw DoesNotApply(
            run->reduction ? "this tree has an edge that no link covers"
                           : "this proof is about the hardness reduction, and the run is not one",
            {.topic = &hardnessTopic, .lemma = why.lemma, .sample = "tap-star", .stepId = why.stepId});
    }
    return HardnessTeller(run).tell();
}

} // namespace ghostwalk
