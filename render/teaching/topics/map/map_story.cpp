#include "engine/base/containers.h"
#include "render/teaching/runs/common/instance_telling.h"
#include "render/teaching/runs/common/state_scene.h"
#include "render/teaching/topics/common/proof.h"
#include "render/teaching/topics/tellers.h"

#include <QJsonObject>
#include <QRegularExpression>

namespace ghostwalk {

namespace {

/// From its number in the paper, as in "lemma-4-2".
std::string idOf(Lemma lemma) {
    return qs(cite(lemma)).toLower().replace(QRegularExpression(R"(\W+)"), "-").toStdString();
}

bool isOnlyCited(Lemma lemma) {
    return lemma == Lemma::TapIsHard || lemma == Lemma::Parsimony;
}

const Topic& topicFor(Lemma lemma) {
    using enum Lemma;
    switch (lemma) {
    case DropLosesTwo:
    case DropGainsTwo: return dropTopic;
    case DroppedCorners: return cornersTopic;
    case LaminarFamilyFixesY: return uncrossTopic;
    case SetsOutnumberFractions:
    case Cost: return regionTopic;
    case Progress: return tokensTopic;
    case WholeInside: return insideTopic;
    case GhostBundleIsReal:
    case WatchedCut:
    case UncrossedCut:
    case HalfInside:
    case EveryCut: return boundTopic;
    case Parsimony:
    case TerminalsSuffice:
    case Subset: return closureTopic;
    case OneFractionPerBundle:
    case NoSecondGhost:
    case FewIterations:
    case SolvesQuickly:
    case FindsSetQuickly:
    case PolynomialTime: return endsTopic;
    case TapIsHard:
    case Rebalancing:
    case Hardness: return hardnessTopic;
    case Rounding:
    case Ecss:
    case Ecsm: break;
    }
    return ratioTopic;
}

Offer offerFor(Lemma lemma) {
    return {isOnlyCited(lemma) ? "See where it is used" : "See the proof",
            Why{.topic = &topicFor(lemma), .lemma = lemma}};
}

std::string cardText(const LemmaFacts& facts) {
    return facts.number + ": " + facts.gist;
}

Prose citations(const std::vector<Lemma>& cited, Tone tone) {
    return term(listed(mapped(cited, [](Lemma lemma) { return factsOf(lemma).number; })), tone);
}

std::vector<Lemma> usersOf(Lemma lemma) {
    const auto users =
        filtered(lemmas(), [&](const LemmaFacts& facts) { return includes(facts.restsOn, lemma); });
    return mapped(users, [](const LemmaFacts& facts) { return facts.lemma; });
}

class MapStory final : public Story {
public:
    explicit MapStory(std::shared_ptr<const Run> told) : Story(std::move(told), &mapTopic) {
        addStep(
            {.kind = {}, .section = "Map", .title = "The whole proof", .key = true, .id = "the-whole-proof"});
        for (const LemmaFacts& facts : lemmas()) {
            addStep({.kind = {},
                     .section = "Map",
                     .title = cite(facts.lemma),
                     .tone = Tone::Set,
                     .lemma = facts.lemma,
                     .id = idOf(facts.lemma)});
            chart_.cards.push_back(cardText(facts));
            for (const Lemma basis : facts.restsOn) {
                chart_.arrows.emplace_back(static_cast<int>(basis), static_cast<int>(facts.lemma));
            }
        }
    }

    [[nodiscard]] std::string summary() const override {
        return "Hershkowitz, Klein and Zenklusen, arXiv 2311.09941";
    }

    [[nodiscard]] Narration narrate(int step, const View& /*view*/) const override {
        if (step == 0) {
            return {"Each arrow leads from a result to one that rests on it",
                    say("The numbers are the paper’s. The results in {} lead to their proofs, told on a "
                        "graph. The paper only cites the other two.",
                        term("tinted boxes", Tone::Set)),
                    Tone::Set,
                    {},
                    "Click one to open it, or press → to read them in turn."};
        }
        const LemmaFacts& facts = lemmas()[step - 1];
        Prose text = facts.statement +
                     (isOnlyCited(facts.lemma) ? " The paper cites this, and does not prove it." : "");
        text += facts.restsOn.empty() ? "" : say(" It rests on {}.", citations(facts.restsOn, Tone::Drop));
        const std::vector<Lemma> users = usersOf(facts.lemma);
        text += users.empty() ? "" : say(" It is used by {}.", citations(users, Tone::Fractional));
        return {
            fmt::format("{}: {}", cite(facts.lemma), facts.gist), text, Tone::Set, {offerFor(facts.lemma)}};
    }

    [[nodiscard]] Scene scene(int step, const View& /*view*/) const override {
        using Look = diagram::Box::Look;
        const int current = step - 1;
        ChartLook look;
        for (const LemmaFacts& facts : lemmas()) {
            const bool proved = !isOnlyCited(facts.lemma);
            look.cards.push_back(
                {cardText(facts), proved ? Tone::Set : Tone::Neutral, proved ? Look::Tinted : Look::Outline});
        }
        for (const auto& [basis, user] : chart_.arrows) {
            std::optional<Tone>& tone = look.arrows.emplace_back();
            if (basis == current || user == current) {
                tone = look.cards[basis + user - current].tone =
                    user == current ? Tone::Drop : Tone::Fractional;
            }
        }
        if (step > 0) {
            look.cards[current] = {look.cards[current].text, Tone::Set, Look::Solid};
        }
        Scene scene;
        scene.board = Board{.chart = std::move(look)};
        return scene;
    }

    /// The graph is not drawn, but the detours that open from here keep its positions.
    [[nodiscard]] LayoutPlan layoutPlan() const override {
        LayoutPlan plan = run().rounding ? planRounding(run(), drawnEdges(*run().instance)) : LayoutPlan();
        plan.chart = chart_;
        return plan;
    }

    [[nodiscard]] std::optional<Offer> offerOfCard(int card) const override {
        return offerFor(lemmas()[card].lemma);
    }

    [[nodiscard]] QJsonObject facts() const override {
        QJsonObject restsOn;
        for (const LemmaFacts& facts : lemmas()) {
            restsOn[qs(facts.number)] =
                arrayOf(facts.restsOn, [](Lemma basis) { return qs(factsOf(basis).number); });
        }
        return {{"rests_on", restsOn}};
    }

private:
    LayoutPlan::Chart chart_;
};

} // namespace

std::shared_ptr<const Story> tellMap(const std::shared_ptr<const Run>& run, const Why& /*why*/,
                                     const Monitor& /*monitor*/) {
    return std::make_shared<const MapStory>(run);
}

} // namespace ghostwalk
