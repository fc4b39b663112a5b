#include "engine/base/containers.h"
#include "engine/lp/edge_values.h"
#include "render/teaching/runs/common/instance_telling.h"
#include "render/teaching/runs/common/phrases.h"
#include "render/teaching/runs/common/value_scene.h"
#include "render/teaching/topics/common/diagrams.h"
#include "render/teaching/topics/lp/lp_slides.h"

#include <cmath>

namespace ghostwalk {

namespace {

void showCut(Scene& scene, const VertexSet& side, const Rational& value, Tone tone) {
    scene.focusOn(side, tone, fmt::format("cut: {}", value));
    scene.lightCut(side, tone);
    // The rest of y stays in sight, since the learner is looking for the next cut.
    for (SceneEdge& edge : scene.edges) {
        edge.faint = false;
    }
}

std::string cutCount(int vertices) {
    const double digits = (vertices - 1) * std::log10(2);
    return vertices <= 40 ? std::to_string((std::int64_t{1} << (vertices - 1)) - 1)
                          : fmt::format("a number of {} digits", std::floor(digits) + 1);
}

/// The values of the first rounds as a staircase, on a scale that later rounds will fill.
Board staircase(const LpSlideData& lp, int shown, bool withEnd, std::vector<Formula> formulas) {
    Board board{.formulas = std::move(formulas)};
    std::vector<Rational> values =
        mapped(lp.proof.rounds, [](const CuttingRound& round) { return round.value; });
    const bool skips = lp.proof.rounds.back().added.has_value();
    if (skips) {
        values.push_back(lp.run.lpValue);
    }
    const double range = (values.back() - values.front()).toDouble();
    const double pitch = std::min(150.0, 580.0 / sizeOf(values));
    const double left = 300 - pitch * sizeOf(values) / 2;
    const int count = withEnd ? sizeOf(values) : shown;
    for (int at = 0; at < count; ++at) {
        const double height = range > 0 ? 50 + 150 * (values[at] - values.front()).toDouble() / range : 120;
        const double x = left + at * pitch;
        board.add(Box{.rect = {x + 8, 240 - height, pitch - 16, height},
                      .tone = Tone::Set,
                      .look = at + 1 == count ? BoxLook::Solid : BoxLook::Tinted,
                      .radius = 5});
        board.add(Label{
            {x + pitch / 2, 224 - height}, toProse(values[at]), {.maxWidth = pitch - 6, .fontSize = 18}});
        board.add(Label{{x + pitch / 2, 258},
                        skips && at + 1 == sizeOf(values) ? "the last" : fmt::format("round {}", at + 1),
                        {.maxWidth = pitch - 6, .fontSize = 15, .muted = true}});
    }
    board.add(Line{{left, 240}, {600 - left, 240}, {}, LineLook::Rule});
    board.add(Label{{left, 8},
                    "the LP’s value; the scale does not start at 0",
                    {.align = Align::Left, .maxWidth = 400, .fontSize = 13, .muted = true}});
    return board;
}

Narration verdictOn(const LpSlideData& lp, int round, const VertexSet& side, const Rational& value) {
    const Prose cut = term(lp.nameOf(side), Tone::Probe, {side});
    if (value >= lp.level()) {
        return {"That cut is not violated",
                say("The ⟦cut⟧ around {} carries {}, and needs only {}.", cut, value, lp.level()),
                Tone::Probe,
                {},
                "Click more vertices, or others."};
    }
    Why why{&lpTopic};
    for (int before = 0; before < round; ++before) {
        why.cuts.push_back(lp.proof.rounds[before].added.value().side);
    }
    why.cuts.push_back(side);
    why.replaces = true;
    why.step = 2 * round + 3;
    return {"You found a violated cut",
            say("The ⟦cut⟧ around {} carries {}, and needs {}. Any violated ⟦cut⟧ will do.", cut, value,
                lp.level()),
            Tone::Alert,
            {{"Add it, and solve again", why}}};
}

} // namespace

Proof::Slide tooManyCuts(const LpSlideData& lp) {
    const int vertices = sizeOf(lp.graph().vertices);
    Board board{.formulas = {{"minimise", "the cost of y"},
                             {"such that", say("y on every cut ≥ {}", lp.level()),
                              lp.run.settings.isBounded() ? "within the bounds" : ""},
                             always("n vertices have 2ⁿ⁻¹ − 1 cuts"),
                             here(say("{} vertices have {}", vertices, cutCount(vertices)))}};
    const std::array<const char*, 3> loop{"Solve with the cuts so far", "Look for a violated cut", "Add it"};
    for (int at = 0; at < sizeOf(loop); ++at) {
        board.add(Box{Rect{.x = 150, .y = 20 + 90.0 * at, .width = 280, .height = 54},
                      at == 2 ? Tone::Alert : Tone::Set,
                      BoxLook::Tinted,
                      {loop.at(at)}});
        if (at > 0) {
            board.add(Line{{290, 90.0 * at - 14}, {290, 90.0 * at + 18}, {}, LineLook::Arrow});
        }
    }
    board.add(Line{{148, 227}, {90, 227}});
    board.add(Line{{90, 227}, {90, 47}});
    board.add(Line{{90, 47}, {148, 47}, {}, LineLook::Arrow});
    board.add(Line{{432, 137}, {480, 137}, {}, LineLook::Arrow});
    board.add(Label{{488, 137}, "none: done", {.align = Align::Left, .maxWidth = 110}});
    return {{"the-cuts", "The cuts"},
            {},
            {"A constraint for every cut",
             say("The ⟦LP⟧ asks for {} across each ⟦cut⟧, and here there are {} of them. Each new vertex "
                 "about doubles that. So we start with only the ⟦cuts⟧ round single vertices, and add others "
                 "when a solution violates them.",
                 lp.level(), cutCount(vertices)),
             Tone::Set},
            lp.run.closure ? explainedValues(lp.run, {})
                           : instanceScene(lp.graph(), drawnEdges(lp.graph()), lp.run.settings.problem,
                                           lp.run.settings.root),
            std::move(board)};
}

Proof::Slide solvedRound(const LpSlideData& lp, int round, const VertexSet& selected) {
    const CuttingRound& now = lp.proof.rounds[round];
    const Prose value = term(withDecimal(now.value), Tone::Set);
    Prose text = say("With only the single vertices, the cheapest y costs {}.", value);
    if (round > 0) {
        const Rational& before = lp.proof.rounds[round - 1].value;
        text = before == now.value
                   ? say("With that ⟦cut⟧, the ⟦LP⟧ finds another y at the same cost, {}.", value)
                   : say("With that ⟦cut⟧, the cost rises from {} to {}.", withDecimal(before), value);
    }
    text += now.added
                ? say(" But some ⟦cut⟧ still carries less than {}.", lp.level())
                : say(" Every ⟦cut⟧ carries at least {}, even those that were never asked for.", lp.level());
    Proof::Slide slide{
        {fmt::format("round-{}", round + 1), fmt::format("Round {}", round + 1)},
        {},
        {now.added ? "Solve, and look for a violated cut" : "Solve: no cut is violated",
         text,
         Tone::Set,
         {},
         now.added ? "Can you find one? Click its vertices." : ""},
        explainedValues(lp.run, now.y),
        staircase(lp, round + 1, false,
                  {here(say("{} constraints, value {}", sizeOf(lp.graph().vertices) + round, value)),
                   always("some cuts’ optimum ≤ all cuts’ optimum")})};
    if (!selected.empty() && selected.size() < lp.graph().vertices.size()) {
        const Rational carried = graphOf(lp.graph(), now.y).cutValue(selected);
        slide.words = verdictOn(lp, round, selected, carried);
        showCut(slide.scene, selected, carried, slide.words.tone);
    }
    return slide;
}

Proof::Slide addedCut(const LpSlideData& lp, int round) {
    const CuttingRound& now = lp.proof.rounds[round];
    const auto& [side, value] = now.added.value();
    const Prose cut = term(lp.nameOf(side), Tone::Alert, {side});
    Scene scene = explainedValues(lp.run, now.y);
    showCut(scene, side, value, Tone::Alert);
    return {
        {"add-a-cut", "Add a cut"},
        {},
        {now.chosen ? "Add your cut" : "A minimum cut finds one",
         say("The ⟦cut⟧ around {} carries {}, and needs {}. {} It joins the ⟦LP⟧, which rules this y out.",
             cut, value, lp.level(),
             now.chosen ? "You chose it."
                        : "No ⟦cut⟧ carries less, and finding it takes no list of all cuts."),
         Tone::Alert},
        std::move(scene),
        staircase(lp, round + 1, false,
                  {here(say("y around {} = {} < {}", cut, value, lp.level())),
                   {"add", say("y around {} ≥ {}", cut, lp.level()), "", Formula::Weight::Key}})};
}

Proof::Slide lastRound(const LpSlideData& lp) {
    const CuttingRound& last = lp.proof.rounds.back();
    const std::vector<EdgeValue> y = lp.run.startingY();
    const char* const lead = last.added ? "More rounds go the same way, until no ⟦cut⟧ is violated. This is "
                                          "where the run’s own solver ends."
                             : last.y == y ? "This is the y that the run starts from."
                                           : "The ⟦LP⟧ has several optima, and the run starts from this one.";
    const Prose value = term(withDecimal(lp.run.lpValue), Tone::Set);
    return {
        {"the-optimum", "The optimum"},
        {},
        {"The optimum over all cuts",
         say("{} It costs {}. It is cheapest under some of the ⟦cuts⟧ and violates none, so it is cheapest "
             "under all.",
             lead, value),
         Tone::Set},
        explainedValues(lp.run, y),
        staircase(lp, 0, true, {{"so", say("LP({}) = {}", lp.level(), value), "", Formula::Weight::Key}})};
}

Proof::Slide inPolynomialTime(const LpSlideData& lp) {
    Board board{.formulas = {{"Lemma 4.17", "the ⟦ghost LP⟧ is solved in polynomial time"},
                             {"Lemma 4.18", "so is the search for a set to ⟦drop⟧"},
                             always("minimum cuts stand in for the list of all cuts")}};
    const std::array<std::vector<Prose>, 3> cards{
        {{"The first LP", "one minimum cut finds a violated constraint"},
         {"The ⟦ghost LP⟧", "cuts from the root to each vertex, or each pair of dropped ones"},
         {"A set to ⟦drop⟧", "the smallest tight sets are minimum cuts too"}}};
    for (int at = 0; at < sizeOf(cards); ++at) {
        board.add(Box{Rect{.x = 20, .y = 8 + 90.0 * at, .width = 560, .height = 76},
                      std::array{Tone::Set, Tone::Ghost, Tone::Drop}.at(at), BoxLook::Tinted, cards.at(at)});
    }
    return {
        {"quickly", "Quickly"},
        Lemma::SolvesQuickly,
        {"Why all this takes polynomial time",
         "The ellipsoid method solves an ⟦LP⟧ in polynomial time if a violated constraint can be found in "
         "polynomial time, and minimum ⟦cuts⟧ do that. They also find the ⟦ghost⟧ algorithm’s sets to "
         "⟦drop⟧. Ghostwalk uses the loop that you saw, which is quick in practice but has no such bound.",
         Tone::Neutral},
        explainedValues(lp.run, lp.run.startingY()),
        std::move(board)};
}

} // namespace ghostwalk
