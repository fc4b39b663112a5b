#include "engine/proofs/inside.h"

#include "engine/base/containers.h"
#include "render/teaching/runs/common/phrases.h"
#include "render/teaching/topics/common/diagrams.h"
#include "render/teaching/topics/common/proof.h"
#include "render/teaching/topics/tellers.h"

namespace ghostwalk {

namespace {

using enum Formula::Weight;

const Why failureOnSample{
    .topic = &insideTopic, .failing = true, .withoutGhosts = true, .sample = "why-ghosts"};

/// The four ways in which another set could lie to R, of which a laminar family round a minimal R has two.
void drawPlaces(Board& board, const Subgraph& set, const Prose& value, const Subgraph& edge,
                bool withOthers) {
    const auto other = [&](const QRectF& box, QPointF at, const char* words, bool possible) {
        board.add(Box{.rect = box,
                      .tone = possible ? Tone::Set : Tone::Alert,
                      .look = possible ? BoxLook::Shade : BoxLook::Dashed,
                      .radius = 22});
        board.add(
            Label{at, term(words, possible ? Tone::Set : Tone::Alert), {.maxWidth = 150, .fontSize = 16}});
    };
    if (withOthers) {
        other(Rect{.x = 8, .y = 6, .width = 420, .height = 204}, {218, 24}, "around R", true);
        other(Rect{.x = 456, .y = 6, .width = 136, .height = 204}, {524, 108}, "apart from R", true);
    }
    const QPointF shift(withOthers ? 0 : 82, 0);
    board.add(shadeBox(QRectF(Rect{.x = 26, .y = 44, .width = 384, .height = 150}).translated(shift),
                       Tone::Drop, 26, set));
    board.add(Label{QPointF(218, 66) + shift, term("R", Tone::Drop, set), {.maxWidth = 40, .fontSize = 21}});
    if (withOthers) {
        other(Rect{.x = 44, .y = 72, .width = 110, .height = 108}, {99, 90}, "× inside", false);
        other(Rect{.x = 284, .y = 88, .width = 110, .height = 184}, {339, 242}, "× crossing", false);
    }
    board.add(Line{QPointF(99, 136) + shift, QPointF(339, 136) + shift, value.terms.front().tone,
                   LineLook::Lit, value, edge});
    for (const double x : {99, 339}) {
        board.add(Box{
            .rect = {QPointF(x - 15, 121) + shift, QSizeF(30, 30)}, .look = BoxLook::Outline, .radius = 15});
    }
}

class InsideTeller {
public:
    InsideTeller(const std::shared_ptr<const Run>& run, const Iteration& now, const VertexSet& set,
                 const Monitor& monitor)
        : now_(now), m_(*run, now.state), p_(proveInside(now.state, set, monitor)),
          name_(m_.cut("R = " + m_.nameOf(set), set, Tone::Drop)),
          tone_(p_.blindSpot ? Tone::Fractional : Tone::Freeze),
          proof_(std::make_shared<Proof>(run, insideTopic, now.number)) {}

    std::shared_ptr<const Story> tell() {
        showSet();
        placeFamily();
        showEmptyColumn();
        if (p_.blindSpot) {
            showObjector(*p_.blindSpot);
        }
        conclude();
        explainNeed();
        const QJsonArray inner = arrayOf(p_.inner, [&](EdgeId edge) {
            const RoundingEdge& ends = now_.state.input().edges[edge];
            return QJsonObject{{"ends", toJson({ends.u, ends.v}, now_.state)},
                               {"y", toJson(now_.state.y()[edge])}};
        });
        proof_->setFacts({{"set", toJson(p_.set, now_.state)},
                          {"inner", inner},
                          {"whole", !p_.blindSpot},
                          {"fixes_y", p_.family.fixesY()}});
        return proof_;
    }

private:
    /// The inner edge that the words speak of. Only at K ≤ 4 can a set have none.
    [[nodiscard]] std::vector<EdgeId> example() const {
        if (p_.blindSpot) {
            return {p_.blindSpot->direction.front().edge};
        }
        return p_.inner.empty() ? std::vector<EdgeId>() : std::vector{p_.inner.front()};
    }
    [[nodiscard]] Prose exampleName() const {
        return example().empty() ? "an edge inside"
                                 : m_.edges(nameOfEdge(now_.state, example().front()), example(), tone_);
    }
    [[nodiscard]] Prose exampleValue() const {
        return m_.edges(now_.state.value(example()), example(), tone_);
    }

    [[nodiscard]] StateScene picture(bool withFamily) const {
        constexpr int mostDrawn = 12;
        StateScene drawn =
            m_.picture(withFamily ? unionOf(p_.inner, now_.state.fractionalEdges()) : p_.inner, p_.set);
        drawn.scene.focusOn(drawn.scene.nodesOf(p_.set), Tone::Drop, "R");
        drawn.light(p_.inner, Tone::Freeze);
        drawn.light(example(), tone_);
        if (withFamily && sizeOf(p_.family.members) <= mostDrawn) {
            for (const LaminarFamily::Member& member : p_.family.members) {
                if (member.set != p_.set) {
                    drawn.scene.regions.push_back(
                        {drawn.scene.nodesOf(member.set), Tone::Set, SceneRegion::Kind::Family});
                }
            }
            drawn.scene.legend.push_back({LegendEntry::Sample::Focus, {}, "tight set", Tone::Set});
        }
        return drawn;
    }

    void add(StepName name, Narration words, Scene scene, Board board) {
        proof_->add({std::move(name), Lemma::WholeInside, std::move(words), std::move(scene),
                     std::move(board), now_.state});
    }

    [[nodiscard]] Board places(bool withOthers, std::vector<Formula> formulas) const {
        Board board{.formulas = std::move(formulas)};
        drawPlaces(board, m_.cutOf(p_.set), exampleValue(), m_.subgraphOf(example()), withOthers);
        return board;
    }

    void showSet() {
        add({"the-edges-inside", "The edges inside"},
            {"Contraction fixes the edges inside for good",
             say("{} is a ⟦minimal⟧ ⟦tight⟧ set, with {} inside. Once R is one vertex the ⟦LP⟧ cannot change "
                 "those, so a fraction there would never be rounded. The rule for a ⟦drop⟧ looks only at the "
                 "⟦cut⟧. Why should the inside be whole?",
                 name_, m_.edges(counted(sizeOf(p_.inner), "edge"), p_.inner, tone_)),
             Tone::Drop},
            picture(false).finish(),
            places(false, {here(say("{} has y = {}", exampleName(), exampleValue())),
                           {"claim", "every edge inside R is whole", "", Key}}));
    }

    void placeFamily() {
        add({"a-family-round-r", "A family round R"},
            {"No set of a laminar family parts the vertices of R",
             say("Start from {}, and add ⟦tight⟧ sets that are nested or disjoint until no more can be "
                 "added. Each lies {} or {}. None lies {}, since R is ⟦minimal⟧ and a ⟦dropped⟧ vertex no "
                 "longer counts as ⟦tight⟧; and none {}, since the family is ⟦laminar⟧.",
                 name_, term("around R", Tone::Set), term("apart from it", Tone::Set),
                 term("inside", Tone::Alert), term("crosses it", Tone::Alert)),
             Tone::Set},
            picture(true).finish(),
            places(true, {{"always", "no set of the family lies inside R", "R is minimal"},
                          {"", "no set of the family crosses R", "it is laminar"},
                          {"so", "no edge inside R is on any of their cuts", "", Key}}));
    }

    [[nodiscard]] Board equations(std::vector<EquationTable::Row> rows, std::vector<Formula> formulas) const {
        EquationTable table{std::move(rows), {}};
        for (const EdgeId edge : example()) {
            table.columns.push_back({edge, now_.state.y()[edge].str(), {}, tone_});
        }
        for (const LaminarFamily::Member& member : p_.family.members) {
            table.addRow(now_.state, {member.set, member.set == p_.set ? Tone::Drop : Tone::Set});
        }
        return table.above(std::move(formulas), m_);
    }

    void showEmptyColumn() {
        const Formula count =
            here(say("{} for {}", term(counted(sizeOf(p_.family.members), "independent set"), Tone::Set),
                     m_.edges(counted(p_.family.fractionalEdges, "fractional edge"),
                              now_.state.fractionalEdges(), Tone::Fractional)));
        const Prose opening = say(
            "Each set of the family is an equation on the edges of its ⟦cut⟧, and {} is in none of them. ",
            exampleName());
        const Offer corners = offerOf({p_.family.fixesY() ? &uncrossTopic : &cornersTopic, now_.number},
                                      "Why does such a family fix y?");
        if (p_.family.fixesY()) {
            add({"an-empty-column", "An empty column"},
                {"So only being frozen can hold an edge inside",
                 opening +
                     "While no ⟦bundle⟧ is in the ⟦ghost window⟧, these equations and the ⟦frozen⟧ values "
                     "fix all of y. A ⟦fractional⟧ edge inside R would be fixed by neither. So it is whole.",
                 Tone::Freeze,
                 {corners}},
                picture(true).finish(),
                equations({}, {count,
                               {"always", "with no bundle in the window, the family fixes y"},
                               {"so", "an edge in no equation is frozen", "", Key}}));
            return;
        }
        add({"an-empty-column", "An empty column"},
            {"Here the proof fails: the family does not fix y",
             opening + say("If the family fixed y, that edge would have to be ⟦frozen⟧. But a ⟦bundle⟧ lies "
                           "in the ⟦ghost window⟧, and the family has too few sets. {}",
                           p_.blindSpot ? say("Indeed the edge holds {}.", exampleValue())
                                        : "The edges inside are whole only by luck."),
             Tone::Alert,
             {corners}},
            picture(true).finish(),
            equations({}, {count, {"needed", "a set for each fractional edge", "Lemma 4.3", Key}}));
    }

    void showObjector(const BlindSpot& spot) {
        const Prose objector = m_.set(spot.objector, Tone::Alert);
        add({"a-set-that-crosses", "A set that crosses"},
            {"A set that crosses R holds the fraction",
             say("What keeps {} at {} is the ⟦tight⟧ set {}, which has it on its ⟦cut⟧. It crosses {}, so no "
                 "⟦laminar family⟧ that holds R can hold it too.",
                 exampleName(), exampleValue(), objector, name_),
             Tone::Alert,
             {offerOf({&cornersTopic, now_.number})}},
            objectorScene(m_, {spot.direction, spot.objector, spot.loss, p_.set}),
            equations({{spot.objector, Tone::Alert}},
                      {{"here", say("only sets that cross R, such as {}, see {}", objector, exampleName()),
                        "", Key}}));
    }

    void conclude() {
        if (p_.blindSpot) {
            add({"not-contracted", "Not contracted"},
                {"That is the second job of ghosts",
                 say("⟦Contracting⟧ {} would leave {} in the result. So this run passes the set over, a rule "
                     "that the paper does not need: with ⟦ghosts⟧ and K > 4, the inside is always whole.",
                     name_, exampleValue()),
                 Tone::Alert},
                picture(false).finish(),
                places(false, {here(say("{} has y = {}, which is not whole", exampleName(), exampleValue())),
                               {"so", "R must not be contracted", "", Key}}));
            return;
        }
        RoundingState after = now_.state;
        after.apply(step::Contract{p_.set});
        const Snapshot contracted(proof_->run(), after);
        StateScene drawn = contracted.pictureOf(p_.set);
        drawn.scene.focusOn(drawn.scene.nodesOf(p_.set), Tone::Drop, "R");
        const auto values = mapped(p_.inner, [&](EdgeId edge) { return toProse(now_.state.y()[edge]); });
        proof_->add({{"contract", "Contract"},
                     Lemma::WholeInside,
                     {"So R may become one vertex",
                      say("Everything inside {} is whole and ⟦frozen⟧, and goes into the result as it is. "
                          "The argument needed a ⟦laminar family⟧ that fixes y, and ⟦ghosts⟧ are what "
                          "secures one. That is their second job.",
                          name_),
                      Tone::Drop,
                      {offerOf(failureOnSample, "See it fail without ghosts")}},
                     drawn.finish(),
                     places(false, {here(values.empty() ? "no edge is inside"
                                                        : say("inside: {}", joined(values, ", "))),
                                    always("with no bundle in the window, the inside is whole")}),
                     after});
    }

    void explainNeed() {
        add({"why-contract", "Why contract"},
            {"Why not just drop its one constraint?",
             "Then later ⟦tight⟧ sets could split R, and the ⟦dropped⟧ sets could cross each other. "
             "⟦Contracted⟧, they stay nested or disjoint, so there are at most 2n − 3. And every ⟦dropped⟧ "
             "set is a single vertex. So the edges between two of them are one ⟦bundle⟧, with at most one "
             "fraction, and that is what a ⟦ghost⟧ needs.",
             Tone::Drop,
             {offerOf({&endsTopic})}},
            picture(false).finish(),
            places(true, {{"always", "no later set lies inside R, or crosses it"},
                          {"so", "dropped sets are laminar, and each is one vertex", "", Key}}));
    }

    const Iteration& now_;
    Snapshot m_;
    InsideProof p_;
    Prose name_;
    Tone tone_;
    std::shared_ptr<Proof> proof_;
};

/// The probed set if it is the one contracted; else a set on which the proof fails; else the contracted one.
std::optional<VertexSet> subjectOf(const Iteration& now, const Why& why) {
    const VertexSet own = now.move ? setOf(*now.move) : VertexSet();
    const bool contracts = now.state.leadersOf(own).size() > 1 && !why.failing;
    if (contracts && why.probe == own) {
        return own;
    }
    const bool mayFail =
        !now.state.input().ghosts || (now.state.level() <= 2 * ghostValue && (!now.move || !own.empty()));
    if (auto spoilt = mayFail ? findSetWithFractionInside(now.state) : std::nullopt) {
        return spoilt;
    }
    return contracts ? std::optional(own) : std::nullopt;
}

} // namespace

std::shared_ptr<const Story> tellInside(const std::shared_ptr<const Run>& run, const Why& why,
                                        const Monitor& monitor) {
    const auto applies = [&](const Iteration& now) { return subjectOf(now, why).has_value(); };
    const Iteration now =
        iterationFor(*run, why,
                     {applies, "contraction",
                      why.failing ? failureOnSample : Why{.topic = &insideTopic, .sample = "first-ghost"}},
                     monitor);
    return InsideTeller(run, now, subjectOf(now, why).value(), monitor).tell();
}

} // namespace ghostwalk
