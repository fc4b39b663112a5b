
#include "engine/base/containers.h"
#include "render/teaching/runs/common/instance_telling.h"
#include "render/teaching/runs/common/state_scene.h"
#include "render/teaching/runs/reduction/tap_steps.h"
#include "render/teaching/runs/rounding/rounding_steps.h"
#include "render/teaching/topics/tellers.h"

#include <QJsonArray>
#include <QJsonObject>

namespace ghostwalk {

namespace {

/// The detour that proves a result, else the step or the check that shows it.
Offer offerFor(Lemma lemma) {
    const auto detour = [&](const Topic& topic) {
        return Offer{std::string(topic.question), Why{.topic = &topic, .lemma = lemma}};
    };
    const auto step = [](std::string text, std::vector<StepKind> kinds, std::string sample) {
        return Offer{std::move(text), offer::ShowStep{std::move(kinds), std::move(sample)}};
    };
    using enum Lemma;
    switch (lemma) {
    case DropLosesTwo:
    case DropGainsTwo: return detour(dropTopic);
    case DroppedCorners:
    case LaminarFamilyFixesY: return detour(cornersTopic);
    case SetsOutnumberFractions:
    case Progress: return detour(tokensTopic);
    case WholeInside: return detour(insideTopic);
    case GhostBundleIsReal:
    case WatchedCut:
    case UncrossedCut:
    case HalfInside:
    case EveryCut: return detour(boundTopic);
    case Parsimony:
    case TerminalsSuffice:
    case Subset: return detour(closureTopic);
    case OneFractionPerBundle:
        return step("See it checked after a solve", {RoundingStep::Solve}, "first-ghost");
    case NoSecondGhost: return step("See it checked at a ghost", {RoundingStep::Ghost}, "first-ghost");
    case SolvesQuickly: return step("See the ghost LP solved", {RoundingStep::Solve}, "first-ghost");
    case FindsSetQuickly:
        return step("See a set that was found", {RoundingStep::TightSet, RoundingStep::Drop}, "first-ghost");
    case FewIterations:
    case PolynomialTime: return step("See the iterations plotted", {RoundingStep::Undo}, "nested");
    case TapIsHard:
    case Hardness: return step("See the arithmetic", {TapStep::Arithmetic}, "tap-star");
    case Rebalancing: return step("See a gadget rebalanced", {TapStep::Rebalance}, "tap-surplus");
    case Cost:
    case Rounding:
    case Ecss:
    case Ecsm: break;
    }
    return step("See the promises checked", {RoundingStep::Check},
                lemma == Ecsm ? "ecsm-ghost" : "first-ghost");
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
        addStep({.kind = {}, .section = "Map", .title = "The whole proof", .key = true});
        for (const LemmaFacts& facts : lemmas()) {
            addStep({.kind = {},
                     .section = "Map",
                     .title = cite(facts.lemma),
                     .tone = Tone::Set,
                     .lemma = facts.lemma});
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
            return {
                "Each arrow leads from a result to one that rests on it",
                say("The numbers are the paper’s. The results in {} have a detour that explains them on a "
                    "graph; the others are shown by a step or a check of the run.",
                    term("tinted boxes", Tone::Set)),
                Tone::Set,
                {},
                "Click one to open it, or press → to read them in turn."};
        }
        const LemmaFacts& facts = lemmas()[step - 1];
        Prose text = facts.statement;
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
            const bool proved = std::holds_alternative<Why>(offerFor(facts.lemma).action);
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

    using Story::describe;
    [[nodiscard]] std::string describe(int /*step*/, const View& /*view*/, EdgeKey /*edge*/) const override {
        return {};
    }

    [[nodiscard]] QJsonObject facts() const override {
        QJsonObject restsOn;
        for (const LemmaFacts& facts : lemmas()) {
            QJsonArray bases;
            for (const Lemma basis : facts.restsOn) {
                bases.append(QString::fromStdString(factsOf(basis).number));
            }
            restsOn[QString::fromStdString(facts.number)] = bases;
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
