#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/run/verdicts.h"
#include "render/teaching/runs/common/instance_telling.h"
#include "render/teaching/runs/reduction/tap_snapshot.h"

namespace ghostwalk {

namespace {

std::string sideName(const TapSnapshot& m, int treeEdge) {
    return setName(m.tap.treeCut(treeEdge), m.run.instance->names(), 6);
}

std::string coverOf(const TapSnapshot& m, int treeEdge) {
    const std::vector<int>& links = m.tap.tree()[treeEdge].coveredBy;
    return links.empty() ? "no link" : (links.size() == 1 ? "the link " : "the links ") + m.linkNames(links);
}

Offer offerChoices(const TapSnapshot& m, std::string text, TapChoices choices) {
    View view = m.view;
    view.lasting = OwnState::of(std::move(choices));
    return {std::move(text), offer::Look{std::move(view)}};
}

/// The same drawing of H, spread out, since its middle vertices now need room for full labels.
Offer offerGhostRun(const TapSnapshot& m) {
    const auto inH = filtered(tapScene(m).nodes, [](const SceneNode& node) { return node.place.panel == 1; });
    return {"Step through that run",
            offer::Visit{m.run.reduction->ghostRun,
                         mapped(inH, [](const SceneNode& node) { return node.place; }), 2.2, 1.4,
                         "This is the ⟦ghost⟧ algorithm on H.", "Back to the reduction"}};
}

Narration narrateTree(const TapSnapshot& m) {
    if (m.link) {
        const std::vector<int>& covers = m.tap.links()[*m.link].covers;
        return {"The link " + m.linkName(*m.link),
                fmt::format("It closes a cycle with the tree path between its ends, and so ⟦covers⟧ {}: {}. "
                            "If one of them fails, the ⟦link⟧ is a way round.",
                            counted(sizeOf(covers), "tree edge"),
                            listed(mapped(covers, [&](int edge) { return m.treeEdgeName(edge); }))),
                Tone::Probe};
    }
    if (m.treeEdge) {
        return {"The tree edge " + m.treeEdgeName(*m.treeEdge),
                fmt::format("Its tree ⟦cut⟧ is S = {}, and no other tree edge leaves S. So ⟦cov(e)⟧, the set "
                            "of ⟦links⟧ that cross S, is {}. A solution needs one of them.",
                            sideName(m, *m.treeEdge), coverOf(m, *m.treeEdge)),
                Tone::Probe};
    }
    const std::string comment = commentOn(m.run);
    return {"The tree augmentation problem (TAP)",
            fmt::format("Add as few ⟦links⟧ as possible to the tree, so that it stays connected when any one "
                        "edge fails. There {} to choose from.{}",
                        (m.tap.links().size() == 1 ? "is " : "are ") + counted(sizeOf(m.tap.links()), "link"),
                        comment.empty() ? "" : ' ' + shortened(comment, 200)),
            Tone::Neutral,
            {},
            "Click a link or a tree edge to see what covers what."};
}

Narration narrateOpening(const TapSnapshot& m) {
    const int edge = m.step.progress;
    const auto nameOf = [&](int which) {
        return m.gadgets.graph()->vertices[m.gadgets.middles(edge).at(which)].name;
    };
    return {"A tree edge opens into a gadget",
            fmt::format("In H, the tree edge {} becomes a four-cycle through two new vertices, {} and {}. "
                        "Each has just two edges, which need at least k = {} copies between them; as k is "
                        "odd, exactly k cannot be shared equally.",
                        m.treeEdgeName(edge), nameOf(0), nameOf(1), m.gadgets.k()),
            Tone::Drop};
}

Narration narrateCarryOver(const TapSnapshot& m) {
    const Instance& h = *m.gadgets.graph();
    return {"The links carry over",
            fmt::format("Each ⟦link⟧ joins the same two vertices in H. That completes H, with {} vertices "
                        "and {} edges. Every edge costs 1, and we ask for a cheapest {}-edge-connected "
                        "multigraph on it: an instance of ⟦k-ECSM⟧.",
                        h.vertices.size(), h.edges.size(), m.gadgets.k())};
}

Narration narrateCorrespondingCut(const TapSnapshot& m) {
    const int edge = m.treeEdge.value();
    return {"A tree cut S and its cut S′ in H",
            fmt::format("S = {} is left by one tree edge, {}, and by {}. S′ is S with any new vertices "
                        "inside it. It is left by two ⟦gadget⟧ edges, and by exactly the same ⟦links⟧.",
                        sideName(m, edge), m.treeEdgeName(edge), coverOf(m, edge)),
            Tone::Probe,
            {},
            "Click another tree edge to see its cut."};
}

Narration narrateOptimalLinks(const TapSnapshot& m) {
    return {"An optimal TAP solution",
            fmt::format("Covering the {} is a set-cover problem, which we solve as an integer program. It "
                        "takes OPT(⟦TAP⟧) = {}: {}.",
                        counted(sizeOf(m.tap.tree()), "tree edge"), counted(sizeOf(m.chosenLinks), "link"),
                        m.linkNames(m.chosenLinks)),
            Tone::Freeze};
}

Narration narrateLightCut(const TapSnapshot& m) {
    const std::int64_t k = m.gadgets.k();
    const std::vector<int> mending =
        intersectionOf(m.tap.tree()[m.treeEdge.value()].coveredBy, m.chosenLinks);
    return {"The light cut, and the link that mends it",
            fmt::format("Each new vertex gets a heavy edge with ⌈k/2⌉ = {} and a light one with ⌊k/2⌋ = {}. "
                        "The ⟦cut⟧ through the two light edges of {} then has only {} + {} = {} = k − 1. The "
                        "chosen {} it, making {}.",
                        k - k / 2, k / 2, m.treeEdgeName(m.treeEdge.value()), k / 2, k / 2, k - 1,
                        mending.size() == 1 ? fmt::format("link {} crosses", m.linkNames(mending))
                                            : fmt::format("links {} cross", m.linkNames(mending)),
                        k - 1 + sizeOf(mending)),
            Tone::Fractional};
}

Narration narrateForward(const TapSnapshot& m) {
    const Rational connectivity = m.gadgets.weakestCut(m.z.value()).value;
    const std::vector<int> uncovered = m.tap.uncoveredBy(m.chosenLinks);
    const auto offers =
        m.choices.switchedLinks.empty()
            ? std::vector<Offer>()
            : std::vector{offerChoices(m, "Back to the optimal links", {{}, m.choices.fromGhostRun})};
    if (connectivity < m.gadgets.k()) {
        return {"A cut of H fails",
                fmt::format("Now no chosen ⟦link⟧ ⟦covers⟧ {}. So its light ⟦cut⟧ in H has only {}, below k "
                            "= {}. Switch on {} to mend it.",
                            m.treeEdgeName(uncovered.at(0)), connectivity, m.gadgets.k(),
                            m.tap.tree()[uncovered.at(0)].coveredBy.size() == 1
                                ? coverOf(m, uncovered.at(0))
                                : "one of " + coverOf(m, uncovered.at(0))),
                Tone::Alert, offers};
    }
    return {"A TAP solution gives a k-ECSM solution",
            fmt::format("With {} on, every tree edge is ⟦covered⟧, and the weakest ⟦cut⟧ of H has {} ≥ k. "
                        "With |E| tree edges, the cost is {} + 2k·|E| = {} + {} = {}.",
                        counted(sizeOf(m.chosenLinks), "link"), connectivity, m.chosenLinks.size(),
                        m.chosenLinks.size(), m.cost() - sizeOf(m.chosenLinks), m.cost()),
            Tone::Freeze, offers, "Click a link to switch it off or on."};
}

std::vector<Offer> backwardOffers(const TapSnapshot& m) {
    if (m.choices.fromGhostRun) {
        return {offerChoices(m, "Start from an optimal solution", {m.choices.switchedLinks, false}),
                offerGhostRun(m)};
    }
    if (!m.run.reduction->ghostRun->solution) {
        return {};
    }
    return {offerChoices(m, "Start from the ghost algorithm’s solution", {m.choices.switchedLinks, true})};
}

Narration narrateBackward(const TapSnapshot& m) {
    const std::vector<int> uncovered = m.tap.uncoveredBy(m.chosenLinks);
    const std::string gap = uncovered.empty()
                                ? "Its links happen to cover the tree, but nothing says that they must"
                                : fmt::format("It leaves {} uncovered, paying for heavier gadgets instead",
                                              counted(sizeOf(uncovered), "tree edge"));
    return {"Now the other way: from H back to TAP",
            fmt::format("Take any ⟦k-ECSM⟧ solution on H. This one is {}, with cost {} and ⟦connectivity⟧ "
                        "{}. {}. Rebalancing will see to that.",
                        m.choices.fromGhostRun ? "what the ghost algorithm computes" : "optimal", m.cost(),
                        m.gadgets.weakestCut(m.z.value()).value, gap),
            Tone::Neutral, backwardOffers(m)};
}

Narration narrateRebalance(const TapSnapshot& m) {
    const std::int64_t k = m.gadgets.k();
    const auto held = mapped(GadgetGraph::gadgetEdges(m.step.progress),
                             [&](EdgeId edge) { return std::to_string(m.before[edge]); });
    const std::string holds =
        fmt::format("The gadget of {} holds {} = {} copies", m.treeEdgeName(m.step.progress),
                    join(held, " + "), 2 * k + m.rebalancing.surplus);
    if (!m.rebalancing.link) {
        const bool unchanged = m.before == m.z;
        return {"No surplus here",
                fmt::format("{}, exactly 2k, {}. Its light ⟦cut⟧ has only k − 1, so the solution must "
                            "already use a ⟦link⟧ that ⟦covers⟧ this edge. The cost stays {}.",
                            holds,
                            unchanged
                                ? "and is balanced already"
                                : fmt::format("which we spread as {} and {} on each side", k - k / 2, k / 2),
                            m.cost()),
                Tone::Drop, backwardOffers(m)};
    }
    return {"The surplus moves onto a link",
            fmt::format("{}, which is {} more than 2k. We set each side to {} and {}, and move the surplus "
                        "onto {}, a ⟦link⟧ that ⟦covers⟧ this edge. The cost stays {}.",
                        holds, m.rebalancing.surplus, k - k / 2, k / 2, m.linkName(*m.rebalancing.link),
                        m.cost()),
            Tone::Drop, backwardOffers(m)};
}

Narration narrateReadOff(const TapSnapshot& m) {
    const int uncovered = sizeOf(m.tap.uncoveredBy(m.chosenLinks));
    const std::int64_t inGadgets = 2 * m.gadgets.k() * sizeOf(m.tap.tree());
    return {"The links in use solve TAP",
            fmt::format("Every ⟦gadget⟧ is balanced, and H has ⟦connectivity⟧ {}, so each light ⟦cut⟧ is "
                        "mended by a ⟦link⟧. The set F of ⟦links⟧ in use ({}) leaves {} ⟦uncovered⟧. And |F| "
                        "= {} is at most the cost less 2k·|E|, which is {} − {} = {}.",
                        m.gadgets.weakestCut(m.z.value()).value, m.linkNames(m.chosenLinks),
                        uncovered == 0 ? "no tree edge" : counted(uncovered, "tree edge"),
                        m.chosenLinks.size(), m.cost(), inGadgets, m.cost() - inGadgets),
            Tone::Freeze, backwardOffers(m)};
}

Narration narrateArithmetic(const TapSnapshot& m) {
    const int links = sizeOf(m.chosenLinks);
    return {
        "The arithmetic: TAP’s hardness carries over",
        fmt::format("The two directions show that the least cost on H is OPT = OPT(⟦TAP⟧) + 2k·|E|, here {} "
                    "+ {} = {}. The ⟦gadgets⟧’ part is fixed, so whatever an algorithm overpays on H comes "
                    "back as ⟦links⟧ too many. ⟦TAP⟧ is hard to approximate, and so ⟦k-ECSM⟧ is too.",
                    links, m.cost() - links, m.cost())};
}

Narration narrateEvenK(const TapSnapshot& m) {
    const std::int64_t even = m.gadgets.k() + 1;
    return {"Why k must be odd",
            fmt::format("At k + 1 = {}, every ⟦gadget⟧ edge can take {} copies, and no edge is light. The "
                        "⟦gadgets⟧ alone then have ⟦connectivity⟧ {}, at the least possible cost of {}. No "
                        "⟦link⟧ is needed, so the optimum says nothing about ⟦TAP⟧.",
                        even, even / 2, m.gadgets.weakestCut(m.z.value()).value, m.cost())};
}

/// The part of the proof that explains a step.
Offer proofOf(TapStep step) {
    const auto part = [](const char* text, const char* id) {
        return Offer{text, Why{.topic = &hardnessTopic, .stepId = id}};
    };
    switch (step) {
    case TapStep::CorrespondingCut:
    case TapStep::LightCut: return part("Why does a link mend it?", "the-light-cut");
    case TapStep::OptimalLinks:
    case TapStep::Forward: return part("Why does every cut have k?", "heavy-and-light");
    case TapStep::EvenK: return part("Where is an odd k used?", "heavy-and-light");
    case TapStep::Backward: return part("Why is there a surplus?", "a-surplus");
    case TapStep::Rebalance: return part("Why is this allowed?", "rebalance");
    case TapStep::ReadOff: return part("What does that prove?", "the-optimum");
    case TapStep::Arithmetic: return part("How hard is it?", "the-bar");
    default: return part("Why a four-cycle?", "one-gadget");
    }
}

Narration tapWords(const TapSnapshot& snapshot) {
    switch (snapshot.step.kind.as<TapStep>()) {
    case TapStep::Infeasible: return {"No solution", explainInfeasibility(snapshot.run), Tone::Alert};
    case TapStep::OpenGadget: return narrateOpening(snapshot);
    case TapStep::CarryLinks: return narrateCarryOver(snapshot);
    case TapStep::CorrespondingCut: return narrateCorrespondingCut(snapshot);
    case TapStep::OptimalLinks: return narrateOptimalLinks(snapshot);
    case TapStep::LightCut: return narrateLightCut(snapshot);
    case TapStep::Forward: return narrateForward(snapshot);
    case TapStep::Backward: return narrateBackward(snapshot);
    case TapStep::Rebalance: return narrateRebalance(snapshot);
    case TapStep::ReadOff: return narrateReadOff(snapshot);
    case TapStep::Arithmetic: return narrateArithmetic(snapshot);
    case TapStep::EvenK: return narrateEvenK(snapshot);
    default: return narrateTree(snapshot);
    }
}

} // namespace

Narration narrateTap(const TapSnapshot& snapshot) {
    Narration words = tapWords(snapshot);
    words.offers.insert(words.offers.begin(), proofOf(snapshot.step.kind.as<TapStep>()));
    return words;
}

} // namespace ghostwalk
