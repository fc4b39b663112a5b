#pragma once

#include <string>
#include <vector>

namespace ghostwalk {

/// The numbered results of the paper, in the numbering of its arXiv version. Each rests only on earlier ones.
enum class Lemma {
    DropLosesTwo,
    OneFractionPerBundle,
    DroppedCorners,
    LaminarFamilyFixesY,
    SetsOutnumberFractions,
    Progress,
    NoSecondGhost,
    FewIterations,
    GhostBundleIsReal,
    WholeInside,
    WatchedCut,
    UncrossedCut,
    HalfInside,
    DropGainsTwo,
    EveryCut,
    Cost,
    SolvesQuickly,
    FindsSetQuickly,
    PolynomialTime,
    Rounding,
    Ecss,
    Ecsm,
    Parsimony,
    TerminalsSuffice,
    Subset,
    TapIsHard,
    Rebalancing,
    Hardness
};

struct LemmaFacts {
    Lemma lemma;
    /// "Lemma", "Claim", "Theorem" or "Observation".
    std::string kind;
    std::string number;
    /// What it says, in a few words and in full.
    std::string gist;
    std::string statement;
    /// What its proof uses directly.
    std::vector<Lemma> restsOn{};
};

/// In the order of the enumeration.
const std::vector<LemmaFacts>& lemmas();
const LemmaFacts& factsOf(Lemma lemma);
/// "Lemma 4.3".
std::string cite(Lemma lemma);

} // namespace ghostwalk
