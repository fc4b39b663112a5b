#include "engine/proofs/lemmas.h"

namespace ghostwalk {

const std::vector<LemmaFacts>& lemmas() {
    using enum Lemma;
    static const std::vector<LemmaFacts> all{
        {DropLosesTwo, "Lemma", "4.1", "A drop loses ≤ 2",
         "At every iteration, y + g is at least K − 2 on every cut of the current graph."},
        {OneFractionPerBundle, "Lemma", "4.2", "One fraction a bundle",
         "After each solve, at most one of the edges between two vertices is fractional."},
        {DroppedCorners, "Claim", "4.4", "Two dropped corners",
         "If two crossing tight sets cannot be uncrossed, then two neighbouring corners are dropped "
         "vertices, each at K or below."},
        {LaminarFamilyFixesY,
         "Lemma",
         "4.3",
         "A laminar family fixes y",
         "While no bundle lies in the ghost window, every maximal laminar family of tight sets fixes y, "
         "together with the frozen edges.",
         {DropLosesTwo, OneFractionPerBundle, DroppedCorners}},
        {SetsOutnumberFractions, "Lemma", "4.5", "A set for each fraction",
         "A family of tight sets that fixes y has at least as many sets as y has fractional edges."},
        {Progress,
         "Lemma",
         "4.6",
         "There is always a move",
         "If y is fractional and no bundle lies in the ghost window, some minimal tight set has at most 3 "
         "fractional edges on its cut.",
         {LaminarFamilyFixesY, SetsOutnumberFractions}},
        {NoSecondGhost,
         "Lemma",
         "4.7",
         "No second ghost",
         "At the moment when a bundle gets a ghost, none of its edges has one.",
         {OneFractionPerBundle}},
        {FewIterations,
         "Lemma",
         "4.8",
         "O(n²) iterations",
         "On n vertices, the loop makes at most 2n − 3 drops, and one ghost for each pair that y joins. The "
         "paper states O(n) iterations, which a given y or lower bounds can exceed.",
         {Progress, NoSecondGhost}},
        {GhostBundleIsReal,
         "Lemma",
         "4.9",
         "Ghosts sit on real edges",
         "When a bundle gets a ghost, the floors of its values add up to at least K/2 − 2.",
         {OneFractionPerBundle, NoSecondGhost}},
        {WholeInside,
         "Lemma",
         "4.10",
         "Whole inside",
         "When a set is contracted, every edge inside it is whole.",
         {LaminarFamilyFixesY}},
        {WatchedCut,
         "Lemma",
         "4.11",
         "Floors ≥ K − 4",
         "When a set is dropped, the floors of y add up to at least K − 4 on its cut and on every cut inside "
         "it. At the end they do on every cut that is left.",
         {NoSecondGhost, GhostBundleIsReal, WholeInside}},
        {UncrossedCut,
         "Lemma",
         "4.12",
         "Uncrossed cuts ≥ K − 4",
         "z has at least K − 4 on every cut that crosses no contracted set.",
         {WatchedCut}},
        {HalfInside,
         "Lemma",
         "4.13",
         "K/2 − 4 inside a set",
         "However a contracted set is split in two, z has at least K/2 − 4 between the parts.",
         {WatchedCut}},
        {DropGainsTwo, "Lemma", "4.14", "A drop gains ≤ 2",
         "z has at most K + 2 on the cut of a contracted set."},
        {EveryCut,
         "Lemma",
         "4.15",
         "Every cut ≥ K − 9",
         "z has at least K − 9 on every cut.",
         {UncrossedCut, HalfInside, DropGainsTwo}},
        {Cost, "Observation", "4.16", "The cost never rises",
         "No move makes the last y infeasible, so z costs no more than the y that was rounded."},
        {SolvesQuickly, "Lemma", "4.17", "Quick LP",
         "Each ghost LP can be solved in polynomial time, since minimum cuts find a violated constraint."},
        {FindsSetQuickly,
         "Lemma",
         "4.18",
         "Quick search",
         "If some set may be dropped, minimum cuts find one in polynomial time.",
         {WholeInside}},
        {PolynomialTime,
         "Theorem",
         "4.19",
         "Polynomial time",
         "The whole rounding takes polynomial time.",
         {FewIterations, SolvesQuickly, FindsSetQuickly}},
        {Rounding,
         "Theorem",
         "2.1",
         "The rounding theorem",
         "For even K > 4, any y with at least K on every cut can be rounded in polynomial time, edge by edge "
         "up "
         "or down and at no extra cost, to a z with at least K − 9 on every cut.",
         {EveryCut, Cost, PolynomialTime}},
        {Ecss,
         "Theorem",
         "1.1",
         "k-ECSS",
         "If the LP at k + 10 has a solution, a k-edge-connected subgraph that costs no more can be found in "
         "polynomial time.",
         {Rounding}},
        {Ecsm,
         "Theorem",
         "1.3",
         "k-ECSM",
         "k-ECSM can be solved in polynomial time to within 1 + 10/k times its LP.",
         {Rounding}},
        {Parsimony, "Theorem", "A.1", "Parsimony",
         "If the costs obey the triangle inequality, the subset LP has an optimum that uses no vertex but "
         "the terminals. This is due to Goemans and Bertsimas."},
        {TerminalsSuffice,
         "Lemma",
         "A.2",
         "Terminals suffice",
         "An algorithm that comes within some factor of the LP for k-ECSM gives one that does so for subset "
         "k-ECSM.",
         {Parsimony}},
        {Subset,
         "Theorem",
         "A.3",
         "Subset k-ECSM",
         "Subset k-ECSM can be solved in polynomial time to within 1 + 10/k times its LP.",
         {Ecsm, TerminalsSuffice}},
        {TapIsHard, "Theorem", "5.2", "TAP is hard",
         "For some ε > 0 it is NP-hard to solve TAP to within 1 + ε, even where the optimum has a link for "
         "every four tree edges."},
        {Rebalancing, "Lemma", "5.3", "Rebalancing",
         "For odd k ≥ 3, if every tree edge has a covering link, any solution on H can be balanced in every "
         "gadget at equal cost."},
        {Hardness,
         "Theorem",
         "1.4",
         "1/k is needed",
         "Unless P = NP, no polynomial algorithm solves k-ECSM to within 1 + ε/(9k) for every k, with the ε "
         "of TAP.",
         {TapIsHard, Rebalancing}}};
    return all;
}

const LemmaFacts& factsOf(Lemma lemma) {
    return lemmas().at(static_cast<std::size_t>(lemma));
}

std::string cite(Lemma lemma) {
    return factsOf(lemma).kind + ' ' + factsOf(lemma).number;
}

} // namespace ghostwalk
