#include "engine/proofs/ends.h"

#include "engine/base/containers.h"
#include "render/teaching/runs/common/phrases.h"
#include "render/teaching/topics/common/diagrams.h"
#include "render/teaching/topics/common/proof.h"
#include "render/teaching/topics/tellers.h"

namespace ghostwalk {

namespace {

using enum Formula::Weight;

/// A slot for each move that a budget allows, with those that the run has used filled in.
void drawBudget(Board& board, double top, const std::string& words, int used, int allowed, Tone tone) {
    constexpr int perRow = 20;
    constexpr double pitch = 28;
    board.add(Label{
        {14, top}, term(fmt::format("{}: {} of {}", words, used, allowed), tone), {.align = Align::Left}});
    if (allowed > 3 * perRow) {
        const Rect whole{.x = 14, .y = top + 20, .width = perRow * pitch, .height = 34};
        board.add(Box{.rect = whole, .tone = tone, .radius = 6});
        board.add(solidBox(QRectF(whole.x, whole.y, whole.width * used / allowed, whole.height), tone, 6));
        return;
    }
    for (int slot = 0; slot < allowed; ++slot) {
        const int row = slot / perRow;
        board.add(Token{.at = {24 + pitch * (slot % perRow), top + 30 + pitch * row},
                        .tone = tone,
                        .hollow = slot >= used,
                        .diameter = 20});
    }
}

class EndsTeller {
public:
    EndsTeller(const std::shared_ptr<const Run>& run, const Monitor& monitor)
        : run_(*run), rounding_(run->rounding.value()), monitor_(monitor), budget_(budgetOf(rounding_)),
          last_(rounding_, sizeOf(rounding_.steps)), proof_(std::make_shared<Proof>(run, endsTopic, 0)) {}

    std::shared_ptr<const Story> tell() {
        tradeFractions();
        noSecondGhost();
        countGhosts();
        countDrops();
        addUp();
        const std::optional<Iteration> dropping =
            firstOf<step::Contract>() ? firstOf<step::Contract>() : firstOf<step::Drop>();
        solveQuickly();
        searchQuickly(dropping);
        conclude();
        proof_->setFacts({{"iterations", budget_.moves()},
                          {"bound", budget_.bound()},
                          {"ghosts", sizeOf(budget_.ghosts)},
                          {"pairs", budget_.pairs},
                          {"drops", sizeOf(budget_.drops)}});
        return proof_;
    }

private:
    template <class Kind>
    [[nodiscard]] std::optional<Iteration> firstOf() const {
        return findIteration(
            rounding_,
            [](const Iteration& now) { return now.move && std::holds_alternative<Kind>(*now.move); }, 1,
            monitor_);
    }

    void add(StepName name, Lemma lemma, Narration words, StateScene picture, Board board,
             const RoundingState& state) {
        proof_->add({std::move(name), lemma, std::move(words), picture.finish(), std::move(board), state});
    }

    [[nodiscard]] StateScene wholeRun(bool outlined) const {
        return {run_, last_, {.original = true, .outlined = outlined}};
    }

    [[nodiscard]] Board budgets(bool ghosts, bool drops, std::vector<Formula> formulas) const {
        Board board{.formulas = std::move(formulas)};
        if (ghosts) {
            drawBudget(board, drops ? 30 : 100, "Pairs with a ghost", sizeOf(budget_.ghosts), budget_.pairs,
                       Tone::Ghost);
        }
        if (drops) {
            drawBudget(board, ghosts ? 160 : 100, "Dropped sets", sizeOf(budget_.drops), budget_.sets,
                       Tone::Drop);
        }
        return board;
    }

    void tradeFractions() {
        std::vector<EdgeId> bundle;
        const auto found = findIteration(
            rounding_,
            [&](const Iteration& now) {
                for (const EdgeId edge : now.state.fractionalEdges()) {
                    if (bundle = now.state.bundleOf(edge); bundle.size() > 1) {
                        return true;
                    }
                }
                return false;
            },
            1, monitor_);
        const Snapshot m(run_, found ? found->state : last_);
        bundle.resize(found ? bundle.size() : 0);
        Board board{.formulas = {{"always", "y is halfway between (+ε, −ε) and (−ε, +ε)", "no cut notices"},
                                 {"so", "a bundle has at most one fractional edge", "y is extreme", Key}}};
        for (const auto& [label, bend] : {std::pair("a fraction + ε", 64.0), {"a fraction − ε", -64.0}}) {
            board.add(Line{.from = {130, 140},
                           .to = {470, 140},
                           .tone = Tone::Fractional,
                           .look = LineLook::Dashed,
                           .label = label,
                           .bend = bend});
        }
        for (const auto& [name, x] : {std::pair("u", 130.0), {"v", 470.0}}) {
            board.add(Box{.rect = Rect{.x = x - 28, .y = 112, .width = 56, .height = 56},
                          .lines = {name},
                          .radius = 28});
        }
        Prose text = "A ⟦bundle⟧ is all the edges between two vertices, and they all cross the same ⟦cuts⟧. "
                     "If two of them were ⟦fractional⟧, one could rise by a little, ε, while the other "
                     "falls, or the other way round. Then y would not be an ⟦extreme point⟧.";
        if (found) {
            text += say(" At iteration {}, {} has {}, and just one is ⟦fractional⟧.", found->number,
                        m.edges(nameOfBundle(m.state(), bundle.front(), 3), bundle, Tone::Fractional),
                        counted(sizeOf(bundle), "edge"));
            board.formulas.insert(board.formulas.begin(), here(workedSum(m.state(), bundle)));
        }
        StateScene picture = m.picture(bundle, m.endsOf(bundle));
        picture.light(m.state().fractionalAmong(bundle), Tone::Fractional);
        add({"one-fraction", "One fraction"}, Lemma::OneFractionPerBundle,
            {"A bundle has at most one fractional edge", text, Tone::Fractional}, picture, board, m.state());
    }

    void noSecondGhost() {
        const std::optional<Iteration> found = firstOf<step::Ghost>();
        RoundingState state = found ? found->state : last_;
        std::vector<EdgeId> bundle;
        const Rational half = Rational(state.level()) / 2;
        Board board{.formulas = {{"always", "y ≥ K/2 − 2, so its floors ≥ K/2 − 2", "one fraction"},
                                 {"so", "floors + ghost ≥ K/2, for good", "", Key}}};
        Rational floors = half - ghostValue;
        Prose text = "A ⟦bundle⟧ that gets its first ⟦ghost⟧ carries K/2 − 2 or more. That is a whole "
                     "number, and only one edge is ⟦fractional⟧, so its ⟦floors⟧ reach it too. No edge falls "
                     "below its ⟦floor⟧, and ⟦bundles⟧ only merge. So with the ⟦ghost⟧ it stays at K/2 or "
                     "more, above the ⟦window|ghost window⟧.";
        if (found) {
            const EdgeId edge = std::get<step::Ghost>(found->move.value()).edge;
            bundle = state.bundleOf(edge);
            floors = floorsOf(state, bundle);
            board.formulas.insert(board.formulas.begin(),
                                  here(say("{} + 2 = {} ≥ {}", floors, floors + ghostValue, half),
                                       fmt::format("iteration {}", found->number)));
            state.apply(step::Ghost{edge});
        }
        const Ruler ruler{
            .middleName = "K/2", .middle = half, .below = 3, .above = 2, .left = 50, .right = 550, .y = 190};
        board.add(shadeBox(QRectF(QPointF(ruler.x(half - ghostValue), 50), QPointF(ruler.x(half), ruler.y)),
                           Tone::Ghost, 6));
        board.add(Label{{ruler.x(half - 1), 70}, term("the window", Tone::Ghost)});
        ruler.draw(board);
        board.add(Line{
            {ruler.x(floors), 140}, {ruler.x(floors + ghostValue), 140}, Tone::Ghost, LineLook::Arrow, "+2"});
        board.add(Token{.at = {ruler.x(floors), 140}, .tone = Tone::Freeze, .diameter = 16});
        board.add(Label{{ruler.x(floors) - 14, 140},
                        term("floors", Tone::Freeze),
                        {.align = Align::Right, .maxWidth = 90}});
        const Snapshot m(run_, state);
        StateScene picture = m.picture(bundle, m.endsOf(bundle));
        picture.light(bundle, Tone::Ghost);
        add({"no-second-ghost", "No second ghost"}, Lemma::NoSecondGhost,
            {"So no bundle gets a second ghost", text, Tone::Ghost}, picture, board, state);
    }

    void countGhosts() {
        StateScene picture(run_, RoundingState(rounding_.input), {});
        picture.light(budget_.ghosts, Tone::Ghost);
        add({"count-the-ghosts", "Count the ghosts"}, Lemma::FewIterations,
            {"There is at most one ghost for each pair",
             say("The edges between two vertices of the first graph always lie in one ⟦bundle⟧, so at most "
                 "one of them ever gets a ⟦ghost⟧. The picture shows the first y, which joins {}. This run "
                 "gives {} of them a ⟦ghost⟧, some perhaps only once their ⟦bundles⟧ have merged.",
                 counted(budget_.pairs, "pair"),
                 Snapshot(run_, last_).edges(Rational(sizeOf(budget_.ghosts)), budget_.ghosts, Tone::Ghost)),
             Tone::Ghost},
            picture,
            budgets(true, false,
                    {here(say("{} ≤ {}", sizeOf(budget_.ghosts), budget_.pairs)),
                     always("ghosts ≤ pairs that y joins ≤ n(n − 1)/2", "n vertices")}),
            RoundingState(rounding_.input));
    }

    void countDrops() {
        constexpr int mostOutlined = 40;
        StateScene picture = wholeRun(false);
        for (const VertexSet& set :
             sizeOf(budget_.drops) <= mostOutlined ? budget_.drops : last_.contractions()) {
            picture.scene.regions.push_back({set, Tone::Drop, SceneRegion::Kind::Family});
        }
        add({"count-the-drops", "Count the drops"}, Lemma::FewIterations,
            {"There are at most 2n − 3 drops",
             say("A ⟦dropped⟧ set becomes one vertex, so a later one holds all of it or none. Without the "
                 "⟦root⟧ there are n − 1 vertices to ⟦drop⟧ alone. Any other ⟦drop⟧ merges vertices, which "
                 "can happen n − 2 times. This run drops {}.",
                 term(counted(sizeOf(budget_.drops), "set"), Tone::Drop)),
             Tone::Drop},
            picture,
            budgets(
                false, true,
                {here(say("{} ≤ 2 · {} − 3 = {}", sizeOf(budget_.drops), last_.vertexCount(), budget_.sets)),
                 always("drops ≤ (n − 1) + (n − 2) = 2n − 3")}),
            last_);
    }

    void addUp() {
        add({"add-up", "Add up"}, Lemma::FewIterations,
            {"Every iteration spends from one of the two budgets",
             say("A ⟦fractional⟧ y has a ⟦ghost⟧ or, by the ⟦tokens⟧, a ⟦drop⟧, provided that ⟦ghosts⟧ are "
                 "on and K > 4, which keeps empty ⟦bundles⟧ out of the ⟦window⟧. Both kinds run out. So y "
                 "becomes whole within O(n²) "
                 "iterations. This run {} after {}, of {} allowed.",
                 run_.status == Status::Stuck ? "lacks that proviso, and is stuck" : "ends",
                 counted(budget_.moves(), "move"), budget_.bound()),
             Tone::Freeze,
             {offerOf({&tokensTopic}, "Why is there always a move?")}},
            wholeRun(true),
            budgets(true, true,
                    {here(say("{} + {} = {} ≤ {}", sizeOf(budget_.ghosts), sizeOf(budget_.drops),
                              budget_.moves(), budget_.bound())),
                     always("iterations ≤ pairs + 2n − 3 = O(n²)")}),
            last_);
    }

    static void drawChain(Board& board, const std::vector<std::vector<Prose>>& boxes, Tone tone) {
        const double pitch = diagram::size.height() / sizeOf(boxes);
        for (int at = 0; at < sizeOf(boxes); ++at) {
            board.add(Box{Rect{.x = 60, .y = at * pitch + 8, .width = 480, .height = pitch - 32}, tone,
                          BoxLook::Tinted, boxes[at]});
            if (at > 0) {
                board.add(Line{{300, at * pitch - 22}, {300, at * pitch + 5}, tone, LineLook::Arrow});
            }
        }
    }

    void solveQuickly() {
        Board board{.formulas = {{"always", "a set with an undropped vertex v: cut v from the root"},
                                 {"", "a set of dropped vertices: cut two of them from the root"},
                                 {"so", "O(n²) minimum cuts find any violated constraint", "", Key}}};
        drawChain(board,
                  {{"Propose values", "the ellipsoid method"},
                   {"Take minimum cuts", "is one of them below K?"},
                   {"If so, add its constraint", "and propose again"}},
                  Tone::Set);
        add({"solve-quickly", "Solve quickly"}, Lemma::SolvesQuickly,
            {"Each LP is solved in polynomial time",
             "The ⟦LP⟧ has too many constraints to list. But the ellipsoid method finds a cheapest ⟦extreme "
             "point⟧, given a way to find a violated constraint, and minimum ⟦cuts⟧ are one. A single "
             "⟦dropped⟧ vertex has no constraint, "
             "so a search that starts there takes a second vertex along.",
             Tone::Set,
             {offerOf({&lpTopic}, "See cuts being added")}},
            wholeRun(true), board, last_);
    }

    void searchQuickly(const std::optional<Iteration>& now) {
        const Snapshot m(run_, now ? now->state : last_);
        const VertexSet set = now ? setOf(now->move.value()) : VertexSet();
        Board board{.formulas = {{"always", "any two vertices of a minimal tight set lead to it"},
                                 {"so", "O(n²) minimum cuts list them all", "", Key}}};
        double y = 14;
        const auto addRow = [&](const Prose& from, const Prose& found) {
            board.add(Label{{20, y}, from, {.align = Align::Left, .maxWidth = 180}});
            board.add(Label{{210, y}, found, {.align = Align::Left, .maxWidth = 380}});
            board.add(Line{{10, y + 18}, {590, y + 18}, {}, LineLook::Rule});
            y += 37;
        };
        addRow(term("Start from", Tone::Neutral), term("The least tight set", Tone::Neutral));
        for (const SetSearch& search : now ? searchesNear(m.state(), set, 6) : std::vector<SetSearch>()) {
            const int fractional = sizeOf(m.state().fractionalAmong(m.state().cutEdges(search.found)));
            const bool alone = m.state().leadersOf(search.from).size() == 1;
            addRow(m.set(search.from, Tone::Neutral),
                   search.found.empty()
                       ? Prose(alone ? "none: it is dropped, or above K" : "none: every cut is above K")
                       : say("{}, with {}", m.set(search.found, search.found == set ? Tone::Drop : Tone::Set),
                             counted(fractional, "fractional edge")));
        }
        StateScene picture = m.pictureOf(set);
        picture.scene.focusOn(picture.scene.nodesOf(set), Tone::Drop);
        add({"search-quickly", "Search quickly"}, Lemma::FindsSetQuickly,
            {"Minimum cuts find a set to drop",
             "First try each vertex alone. Then cut each pair from the ⟦root⟧ as cheaply as possible, with "
             "as few vertices as possible. If that ⟦cut⟧ is at K, its side is the least ⟦tight⟧ set that "
             "holds the pair. Among the ⟦minimal⟧ ones, take any with at most 3 ⟦fractional⟧ edges." +
                 (now ? say(" At iteration {}, this run takes {}.", now->number, m.set(set, Tone::Drop))
                      : Prose(" This run drops no set.")),
             Tone::Drop},
            picture, board, m.state());
    }

    void conclude() {
        Board board{.formulas = {always("polynomially many iterations, each in polynomial time")}};
        drawChain(board,
                  {{"O(n²) iterations"},
                   {"each finds a ghost or a set", "by adding up bundles, or by minimum cuts"},
                   {"and solves one LP", "by minimum cuts too"}},
                  Tone::Freeze);
        add({"polynomial-time", "Polynomial time"}, Lemma::PolynomialTime,
            {"So the whole rounding takes polynomial time",
             "The bound on the iterations depends only on n, and not on K or the costs. Finding a move and "
             "solving the ⟦LP⟧ again both take polynomial time.",
             Tone::Freeze,
             {offerOf({&ratioTopic})}},
            wholeRun(true), board, last_);
    }

    const Run& run_;
    const Rounding& rounding_;
    const Monitor& monitor_;
    MoveBudget budget_;
    RoundingState last_;
    std::shared_ptr<Proof> proof_;
};

} // namespace

std::shared_ptr<const Story> tellEnds(const std::shared_ptr<const Run>& run, const Why& why,
                                      const Monitor& monitor) {
    roundingOf(*run, why, {.topic = &endsTopic, .sample = "nested"});
    return EndsTeller(run, monitor).tell();
}

} // namespace ghostwalk
