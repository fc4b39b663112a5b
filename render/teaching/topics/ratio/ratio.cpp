#include "engine/proofs/ratio.h"

#include "engine/base/containers.h"
#include "render/teaching/runs/common/phrases.h"
#include "render/teaching/runs/common/value_scene.h"
#include "render/teaching/topics/common/diagrams.h"
#include "render/teaching/topics/common/proof.h"
#include "render/teaching/topics/tellers.h"

namespace ghostwalk {

namespace {

using enum Formula::Weight;

const Why ratioWithoutBounds{.topic = &ratioTopic, .sample = "ecsm-ghost"};
const Why ratioWithBounds{.topic = &ratioTopic, .lemma = Lemma::Ecss, .sample = "first-ghost"};

struct CostRow {
    std::string name;
    Rational cost;
    Tone tone;
};

/// One under the other, to one scale.
void drawCosts(Board& board, const std::vector<CostRow>& rows) {
    constexpr double left = 190;
    constexpr double maxWidth = 310;
    const double most = std::max(std::ranges::max(rows, {}, &CostRow::cost).cost.toDouble(), 1e-300);
    double y = diagram::size.height() / 2 - 31 * (sizeOf(rows) - 1);
    for (const CostRow& row : rows) {
        const double width = std::max(maxWidth * row.cost.toDouble() / most, 3.0);
        board.add(Label{{left - 12, y}, row.name, {.align = Align::Right, .maxWidth = left - 14}});
        board.add(solidBox(Rect{.x = left, .y = y - 20, .width = width, .height = 40}, row.tone, 5));
        board.add(Label{{left + width + 8, y},
                        term(briefly(row.cost), row.tone),
                        {.align = Align::Left, .maxWidth = 90}});
        y += 62;
    }
}

class RatioTeller {
public:
    RatioTeller(const std::shared_ptr<const Run>& run, const Monitor& monitor)
        : run_(*run), k_(run->settings.k), result_(Snapshot::resultOf(*run)), s_(scaleOptimum(*run, monitor)),
          cost_(result_.state().cost()), proof_(std::make_shared<Proof>(run, ratioTopic, 0)) {}

    std::shared_ptr<const Story> tell() {
        recallRounding();
        askForMore();
        showOptimumAtK();
        scale();
        if (!run_.settings.isBounded()) {
            chain();
        }
        withBounds();
        proof_->setFacts({{"cost", toJson(cost_)},
                          {"lp", toJson(run_.lpValue)},
                          {"lp_at_k", toJson(s_.costAtK)},
                          {"factor", toJson(s_.factor)},
                          {"over_bound", sizeOf(s_.overBound)}});
        return proof_;
    }

private:
    [[nodiscard]] Scene resultScene() const {
        return StateScene(run_, result_.state(), {.original = true, .result = true}).finish();
    }
    [[nodiscard]] CostRow rowOfZ() const { return {"the result z", cost_, Tone::Freeze}; }
    [[nodiscard]] CostRow rowOfY() const { return {"LP(k + 10)", run_.lpValue, Tone::Fractional}; }
    [[nodiscard]] CostRow rowAtK() const { return {"LP(k)", s_.costAtK, Tone::Set}; }
    [[nodiscard]] CostRow rowScaled() const {
        return {"(1 + 10/k) · LP(k)", s_.costAtK * s_.factor, Tone::Probe};
    }
    /// The lemma that the middle steps lead to.
    [[nodiscard]] Lemma aim() const { return run_.settings.isBounded() ? Lemma::Ecss : Lemma::Ecsm; }

    void recallRounding() {
        const Rational weakest = run_.solution.value().weakestCut.value;
        Board board{.formulas = {here(say("cost {} ≤ {}, and the weakest cut has {} ≥ {}", briefly(cost_),
                                          briefly(run_.lpValue), weakest, result_.level() - 9)),
                                 always("z costs no more than y", "the cost never rises"),
                                 always("z ≥ K − 9 on every cut", "K is even, and above 4")}};
        drawCosts(board, {{"y", run_.lpValue, Tone::Fractional}, rowOfZ()});
        proof_->add(
            {{"the-rounding", "The rounding"},
             Lemma::Rounding,
             {"What the rounding gives",
              "Take any y with at least K on every ⟦cut⟧, for an even K above 4. The loop rounds each edge "
              "up or "
              "down, in polynomial time. The result z costs no more than y, and keeps at least K − 9 on "
              "every ⟦cut⟧.",
              Tone::Freeze,
              {offerOf({&regionTopic}, "Why no more?"), offerOf({&boundTopic}), offerOf({&endsTopic})}},
             resultScene(),
             board,
             result_.state()});
    }

    void askForMore() {
        const std::int64_t level = run_.settings.roundingLevel();
        Board board{.formulas = {here(say("k = {}, so K = {}, and K − 9 = {}", k_, level, level - 9)),
                                 {"always", "K ≥ k + 9, so K − 9 ≥ k"},
                                 {"so", "z is k-edge-connected, and costs at most LP(k + 10)", "", Key}}};
        const auto x = [&](std::int64_t value) { return 50 + 50.0 * static_cast<double>(value - k_); };
        board.add(Line{{30, 180}, {570, 180}, Tone::Neutral});
        for (std::int64_t value = k_; value <= k_ + Settings::allowance; ++value) {
            board.add(Line{{x(value), 175}, {x(value), 185}, Tone::Neutral});
            board.add(
                Label{{x(value), 202}, toProse(value), {.maxWidth = 46, .fontSize = 16, .muted = true}});
        }
        board.add(Label{{x(k_), 228}, term("k", Tone::Neutral)});
        board.add(Label{{x(k_ + Settings::allowance), 228}, term("k + 10", Tone::Fractional)});
        board.add(Line{{x(level), 130}, {x(level - 9), 130}, Tone::Alert, LineLook::Arrow, "may lose 9"});
        for (const auto& [value, name] : {std::pair(level, "K"), {level - 9, "K − 9"}}) {
            board.add(Token{.at = {x(value), 180}, .tone = Tone::Freeze, .diameter = 15});
            board.add(Label{{x(value), 104}, term(name, Tone::Freeze)});
        }
        proof_->add({{"ask-for-10-more", "Ask for 10 more"},
                     Lemma::Rounding,
                     {"So we ask the LP for k + 10",
                      "Write LP(k) for the least cost when fractions are allowed and every ⟦cut⟧ needs k. We "
                      "round an optimum y of LP(k + 10). The level K must be even, which may take 1 of the "
                      "10, and the rounding may take the other 9. So k is left.",
                      Tone::Fractional},
                     explainedValues(run_, run_.startingY()),
                     board});
    }

    void showOptimumAtK() {
        Board board{.formulas = {here(say("LP({}) = {}", k_, term(withDecimal(s_.costAtK), Tone::Set))),
                                 always("LP(k) ≤ OPT", "whole copies are fractions too")}};
        drawCosts(board, {rowAtK(), rowOfY()});
        proof_->add(
            {{"the-lp-at-k", "The LP at k"},
             aim(),
             {"What do the extra 10 cost?",
              say("We want to compare z with OPT, the cost of the cheapest network that is "
                  "k-edge-connected. OPT is hard to find in general, but it is at least LP(k). The picture "
                  "shows an optimum x of the ⟦LP⟧ at k = {}.",
                  k_),
              Tone::Set},
             explainedValues(run_, s_.atK),
             board});
    }

    void scale() {
        Board board{.formulas = {here(say("the weakest cut: {} · {} = {}", s_.weakestCut.value / s_.factor,
                                          s_.factor, s_.weakestCut.value)),
                                 {"always", "every cut ≥ k · (k + 10)/k = k + 10"},
                                 {"so", "without upper bounds, LP(k + 10) ≤ (1 + 10/k) · LP(k)", "", Key}}};
        drawCosts(board, run_.settings.isBounded() ? std::vector{rowAtK(), rowScaled()}
                                                   : std::vector{rowAtK(), rowScaled(), rowOfY()});
        proof_->add(
            {{"scale-it", "Scale it"},
             aim(),
             {"Scale it up by (k + 10)/k",
              say("Multiply every edge of x by (k + 10)/k = {}. The cost and every ⟦cut⟧ grow by that "
                  "factor, so each ⟦cut⟧ has k + 10 or more. If any number of copies may be bought, this "
                  "is a solution of the ⟦LP⟧ at k + 10, whose optimum can only be cheaper.",
                  s_.factor),
              Tone::Probe},
             explainedValues(run_, s_.scaled),
             board});
    }

    void chain() {
        Board board{.formulas = {here(say("{} ≤ {} ≤ {} · {}", term(briefly(cost_), Tone::Freeze),
                                          term(briefly(run_.lpValue), Tone::Fractional), s_.factor,
                                          term(briefly(s_.costAtK), Tone::Set))),
                                 {"always", "cost of z ≤ LP(k + 10) ≤ (1 + 10/k) · LP(k)"},
                                 {"so", "cost of z ≤ (1 + 10/k) · OPT", "k-ECSM", Key}}};
        drawCosts(board, {rowOfZ(), rowOfY(), rowScaled(), rowAtK()});
        proof_->add({{"the-ratio", "The ratio"},
                     Lemma::Ecsm,
                     {"That is where 1 + 10/k comes from",
                      "Rounding adds no cost, the extra 10 add at most a share of 10/k, and the ⟦LP⟧ at k is "
                      "at most OPT. So in ⟦k-ECSM⟧, where any number of copies may be bought, z is within "
                      "1 + 10/k of the optimum. As k grows, that tends to 1.",
                      Tone::Freeze,
                      {offerOf({.topic = &hardnessTopic, .sample = "tap-star"}, "Could it shrink faster?")}},
                     resultScene(),
                     board,
                     result_.state()});
    }

    void withBounds() {
        Scene scene = explainedValues(run_, s_.scaled);
        Subgraph broken;
        for (const EdgeId edge : s_.overBound) {
            broken.edges.push_back(keyOf(run_, edge));
            SceneEdge& drawn = *std::ranges::find(scene.edges, broken.edges.back(), &SceneEdge::key);
            drawn.lit = Tone::Alert;
            drawn.label += fmt::format(" > {}", run_.roundedGraph().edges[edge].upper.value_or(1));
        }
        const bool bounded = run_.settings.isBounded();
        const Prose count =
            s_.overBound.empty()
                ? Prose(bounded ? " Here it happens to break none." : "")
                : say(" Here it breaks {}.",
                      term(counted(sizeOf(s_.overBound), "of them", "of them"), Tone::Alert, broken));
        Board board{.formulas = {here(say("{} ≤ {}", term(briefly(cost_), Tone::Freeze),
                                          term(briefly(run_.lpValue), Tone::Fractional))),
                                 always("cost of z ≤ LP(k + 10) ≤ the optimum at k + 10", "k-ECSS")}};
        if (!bounded) {
            board.formulas.erase(board.formulas.begin());
        }
        drawCosts(board, {rowOfZ(), rowOfY(), rowScaled()});
        proof_->add({{"upper-bounds", "Upper bounds"},
                     Lemma::Ecss,
                     {bounded ? "With upper bounds, the promise is another"
                              : "With upper bounds, the promise would be another",
                      say("In ⟦k-ECSS⟧ each edge has an upper bound, and scaling may break those.{} So LP(k "
                          "+ 10) may cost far more than the scaled x, or have no solution. "
                          "If it has one, z keeps the bounds, as they are whole, and costs no more than the "
                          "best network for k + 10.",
                          count),
                      s_.overBound.empty() ? Tone::Neutral : Tone::Alert,
                      {bounded ? offerOf(ratioWithoutBounds, "See it without upper bounds")
                               : offerOf(ratioWithBounds, "See it with upper bounds")}},
                     scene,
                     board});
    }

    const Run& run_;
    std::int64_t k_;
    Snapshot result_;
    Scaling s_;
    Rational cost_;
    std::shared_ptr<Proof> proof_;
};

} // namespace

std::shared_ptr<const Story> tellRatio(const std::shared_ptr<const Run>& run, const Why& why,
                                       const Monitor& monitor) {
    Why elsewhere = why.lemma == Lemma::Ecss ? ratioWithBounds : ratioWithoutBounds;
    elsewhere.lemma = why.lemma;
    roundingOf(*run, why, elsewhere);
    if (run->settings.problem == Problem::Round || !run->solution) {
        throw DoesNotApply(run->solution ? "this run only rounds, and asks the LP for nothing extra"
                                         : "this run has no result",
                           elsewhere);
    }
    if (why.lemma == Lemma::Ecsm && run->settings.isBounded()) {
        throw DoesNotApply("this run has upper bounds, and that theorem is about k-ECSM", elsewhere);
    }
    monitor.report("Solving the LP at k");
    return RatioTeller(run, monitor).tell();
}

} // namespace ghostwalk
