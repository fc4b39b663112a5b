#include "engine/base/containers.h"
#include "engine/cuts/min_cut.h"
#include "render/teaching/topics/bound/sharper_bound.h"
#include "render/teaching/topics/common/diagrams.h"
#include "render/teaching/topics/tellers.h"

namespace ghostwalk {

namespace {

using enum Formula::Weight;
using Case = CutBound::Case;

/// The three ways in which a cut can lie to the contracted sets, side by side.
void drawCases(Board& board, Case own) {
    struct CaseDiagram {
        Case kind;
        const char* words;
        const char* bound;
        std::vector<QRectF> contracted;
        QRectF cut;
    };
    const std::array<CaseDiagram, 3> sketches{{{Case::CrossesNothing,
                                                "crosses none",
                                                "K − 4",
                                                {Rect{.x = 36, .y = 56, .width = 56, .height = 50},
                                                 Rect{.x = 36, .y = 138, .width = 120, .height = 44}},
                                                Rect{.x = 22, .y = 40, .width = 148, .height = 82}},
                                               {Case::CrossesDisjointSets,
                                                "crosses two apart",
                                                "K − 8",
                                                {Rect{.x = 22, .y = 36, .width = 64, .height = 114},
                                                 Rect{.x = 106, .y = 36, .width = 64, .height = 114}},
                                                Rect{.x = 12, .y = 108, .width = 168, .height = 76}},
                                               {Case::CrossesChain,
                                                "crosses nested ones",
                                                "K − 9",
                                                {Rect{.x = 16, .y = 36, .width = 104, .height = 132},
                                                 Rect{.x = 32, .y = 62, .width = 72, .height = 90}},
                                                Rect{.x = 52, .y = 112, .width = 128, .height = 74}}}};
    for (int at = 0; at < sizeOf(sketches); ++at) {
        const CaseDiagram& sketch = sketches.at(at);
        const QPointF shift(at * 203 + 1, 0);
        const bool isOwn = sketch.kind == own;
        board.add(Box{.rect = {shift + QPointF(0, 14), QSizeF(192, 256)},
                      .tone = isOwn ? std::nullopt : std::optional(Tone::Neutral),
                      .look = isOwn ? BoxLook::Outline : BoxLook::Faint,
                      .radius = 14});
        for (const QRectF& set : sketch.contracted) {
            board.add(Box{
                .rect = set.translated(shift), .tone = Tone::Drop, .look = BoxLook::Dashed, .radius = 20});
        }
        board.add(shadeBox(sketch.cut.translated(shift), toneOfCut, 20));
        board.add(Label{sketch.cut.bottomRight() + shift - QPointF(20, 17),
                        term("S", toneOfCut),
                        {.maxWidth = 20, .fontSize = 18}});
        board.add(Label{shift + QPointF(96, 214),
                        isOwn ? term(sketch.words, Tone::Neutral) : sketch.words,
                        {.maxWidth = 180, .muted = !isOwn}});
        board.add(Label{shift + QPointF(96, 244),
                        isOwn ? term(sketch.bound, Tone::Neutral) : sketch.bound,
                        {.maxWidth = 180, .fontSize = 21, .muted = !isOwn}});
    }
}

class BoundTeller {
public:
    BoundTeller(const std::shared_ptr<const Run>& run, const VertexSet& side, const VertexSet& opening,
                CutExamples examples)
        : run_(*run), rounding_(run->rounding.value()), z_(Snapshot::resultOf(*run)),
          b_(proveBound(rounding_, side)), opening_(proveBound(rounding_, opening)),
          examples_(std::move(examples)), level_(z_.level()),
          proof_(std::make_shared<Proof>(run, boundTopic, 0)) {}

    std::shared_ptr<const Story> tell() {
        showCut();
        showUncrossedCuts();
        for (int at = 0; at < sizeOf(b_.splits); ++at) {
            proof_->add(splitSlide(run_, b_.splits[at], at == 0 ? "R" : "R′",
                                   b_.splits[at].set != b_.which.crossed[at]));
        }
        QJsonObject facts{{"set", toJson(b_.set, z_.state())},
                          {"value", toJson(b_.value)},
                          {"bound", static_cast<qint64>(b_.bound)}};
        if (b_.terms) {
            splitCut(*b_.terms);
            boundBeyond(*b_.terms);
            addUp(*b_.terms);
            facts["R"] = toJson(r(), z_.state());
            facts["terms"] = QJsonObject{{"inside", toJson(b_.terms->inside)},
                                         {"difference", toJson(b_.terms->difference)},
                                         {"union", toJson(b_.terms->joint)},
                                         {"around", toJson(b_.terms->around)}};
        } else {
            b_.splits.empty() ? concludeUncrossed() : addHalves();
        }
        if (!b_.splits.empty()) {
            for (Proof::Slide& slide :
                 sharperSlides(run_, b_, (b_.terms ? twoPartsPicture() : picture(b_)).finish())) {
                proof_->add(std::move(slide));
            }
        }
        proof_->setFacts(facts);
        return proof_;
    }

private:
    [[nodiscard]] const VertexSet& r() const { return b_.which.crossed.at(0); }
    [[nodiscard]] Prose value() const { return z_.cut(b_.value, b_.set, toneOfCut); }
    [[nodiscard]] std::vector<EdgeId> cutInside(const VertexSet& set) const {
        return edgesBetween(z_.state(), intersectionOf(set, b_.set), differenceOf(set, b_.set));
    }
    [[nodiscard]] std::vector<EdgeId> cutBeyond() const {
        return intersectionOf(z_.state().cutEdges(differenceOf(b_.set, r())),
                              z_.state().cutEdges(unionOf(b_.set, r())));
    }

    /// The result, with the cut and the contracted sets that its case names.
    [[nodiscard]] StateScene picture(const BoundProof& of) const {
        VertexSet all = of.set;
        for (const VertexSet& set : of.which.crossed) {
            all = unionOf(all, set);
        }
        StateScene drawn = z_.picture(z_.state().cutEdges(of.set), all);
        for (int at = 0; at < sizeOf(of.which.crossed); ++at) {
            drawn.scene.regions.push_back({of.which.crossed[at], Tone::Drop, SceneRegion::Kind::Contracted});
            drawn.scene.badges.push_back(
                {differenceOf(of.which.crossed[at], of.set), at == 0 ? "R" : "R′", Tone::Drop});
        }
        drawn.scene.focusOn(of.set, toneOfCut);
        drawn.scene.badges.push_back(
            {of.terms ? differenceOf(of.set, of.which.crossed.front()) : of.set, "S", toneOfCut});
        return drawn;
    }

    /// The same, with the three corners shaded.
    [[nodiscard]] StateScene cornerPicture(const std::vector<EdgeId>& kept) const {
        StateScene drawn = z_.picture(kept, unionOf(b_.set, r()));
        drawn.scene.focusOn(intersectionOf(b_.set, r()), Tone::Probe, "S∩R");
        drawn.scene.focusOn(differenceOf(r(), b_.set), Tone::Drop, "R∖S");
        drawn.scene.focusOn(differenceOf(b_.set, r()), toneOfCut, "S∖R");
        return drawn;
    }

    [[nodiscard]] StateScene twoPartsPicture() const {
        StateScene shown = cornerPicture(z_.state().cutEdges(b_.set));
        shown.light(cutInside(r()), Tone::Probe);
        shown.light(cutBeyond(), Tone::Fractional);
        return shown;
    }

    [[nodiscard]] CornerDiagram corners() const {
        CornerDiagram drawn("S", toneOfCut, "R", Tone::Drop);
        drawn.measure(z_, b_.set, r(), false);
        drawn.boxes[CornerDiagram::OnlyFirst].tone = toneOfCut;
        drawn.boxes[CornerDiagram::Both].tone = Tone::Probe;
        drawn.boxes[CornerDiagram::OnlySecond].tone = Tone::Drop;
        return drawn;
    }

    void add(StepName name, Lemma lemma, Narration words, StateScene drawn, Board board) {
        proof_->add({std::move(name), lemma, std::move(words), drawn.finish(), std::move(board)});
    }

    void showCut() {
        const std::vector<VertexSet>& sets = opening_.which.crossed;
        const auto named = [&](const std::string& name, const VertexSet& set) {
            return z_.cut(name + " = " + z_.nameOf(set), set, Tone::Drop);
        };
        Prose crossed = "This one crosses no ⟦contracted set⟧.";
        if (opening_.terms) {
            crossed =
                say("This one crosses {}, and any other that it crosses lies inside R.", named("R", sets[0]));
        } else if (!sets.empty()) {
            crossed = say("This one crosses two that are disjoint, {} and {}.", named("R", sets[0]),
                          named("R′", sets[1]));
        }
        if (opening_.set != b_.set) {
            crossed += say(" For the last case, S will be {} instead.", z_.nameOf(b_.set));
        }
        const Prose carried = z_.cut(opening_.value, opening_.set, toneOfCut);
        Board board{
            .formulas = {
                here(say("z on the cut = {}", carried)),
                {"claim", say("z on the cut ≥ K − {} = {}", opening_.which.loss, opening_.bound), "", Key}}};
        drawCases(board, opening_.which.kind);
        add({"three-cases", "Three cases"}, Lemma::EveryCut,
            {"Which contracted sets does the cut cross?",
             say("The result has {} across the ⟦cut⟧ around {}{}. A ⟦cut⟧ crosses a {} if it holds a part of "
                 "it, but not all, and something else too; after the contraction the ⟦LP⟧ could not see such "
                 "a cut. {}",
                 carried, z_.cut("S = " + z_.nameOf(opening_.set), opening_.set, toneOfCut),
                 opening_.value == run_.solution.value().weakestCut.value ? ", and no cut has less" : "",
                 term("contracted set", Tone::Drop), crossed),
             toneOfCut},
            picture(opening_), std::move(board));
    }

    /// Each way to K − 4 is shown on a cut that this proof uses if there is one, else on another of the run.
    void showUncrossedCuts() {
        std::vector<std::pair<std::optional<VertexSet>, std::string>> candidates;
        if (b_.terms) {
            candidates = {{differenceOf(b_.set, r()), "S∖R = "}, {unionOf(b_.set, r()), "S∪R = "}};
        } else if (b_.splits.empty()) {
            candidates = {{b_.set, "S = "}};
        }
        if (opening_.set != b_.set && opening_.splits.empty()) {
            candidates.insert(candidates.begin(), {opening_.set, ""});
        }
        append(candidates, {{examples_.fewGhosts, ""}, {examples_.manyGhosts, ""}});
        std::array<std::optional<NamedCut>, 2> found;
        for (const auto& [set, name] : candidates) {
            if (set) {
                WatchedCut cut = watchCut(rounding_, *set);
                if (std::optional<NamedCut>& slot = found.at(cut.ghosts.size() > 1 ? 1 : 0); !slot) {
                    slot = NamedCut{std::move(cut), name};
                }
            }
        }
        if (found[0]) {
            proof_->add(fewGhostsSlide(run_, *found[0]));
        }
        proof_->add(manyGhostsSlide(run_, found[1]));
    }

    void splitCut(const BoundProof::Terms& terms) {
        const Prose inside = z_.edges(terms.inside, cutInside(r()), Tone::Probe);
        const Prose beyond = z_.edges(terms.beyond, cutBeyond(), Tone::Fractional);
        CornerDiagram drawn = corners();
        drawn.light(1, Tone::Probe);
        drawn.light(3, Tone::Fractional);
        Board board = drawn.above(
            {here(say("{} ≥ {} + {}", value(), inside, beyond)),
             always(say("δ(S) ≥ {} + {}", term("inside", Tone::Probe), term("beyond", Tone::Fractional)),
                    "δ is z on a cut"),
             {"so far", say("{} ≥ K/2 − 4", term("inside", Tone::Probe))}});
        StateScene shown = twoPartsPicture();
        add({"two-bundles", "Two bundles"}, Lemma::EveryCut,
            {"The cut has a part inside R, and a part beyond it",
             say("Back in the result, S and R split the vertices into four corners. The ⟦cut⟧ of S holds the "
                 "edges {}, from S∩R to R∖S, which we have just bounded. It also holds those {}, from S∖R to "
                 "the outside. Leaving out the diagonals can only make it smaller.",
                 z_.edges("inside R", cutInside(r()), Tone::Probe),
                 z_.edges("beyond R", cutBeyond(), Tone::Fractional)),
             toneOfCut},
            std::move(shown), std::move(board));
    }

    void boundBeyond(const BoundProof::Terms& terms) {
        const VertexSet difference = differenceOf(b_.set, r());
        const VertexSet joint = unionOf(b_.set, r());
        CornerDiagram drawn = corners();
        drawn.light(3, Tone::Fractional);
        drawn.boxes[CornerDiagram::OnlyFirst].lines.push_back(say("cut {}", terms.difference));
        drawn.boxes[CornerDiagram::Outside].lines.push_back(say("cut {}, that of S∪R", terms.joint));
        Board board = drawn.above(
            {{"beyond", say("= ½ ( {} + {} − {} )", z_.cut("δ(S∖R)", difference, toneOfCut),
                            z_.cut("δ(S∪R)", joint, Tone::Neutral), z_.cut("δ(R)", r(), Tone::Drop))},
             here(say("= ½ ( {} + {} − {} ) = {}", z_.cut(terms.difference, difference, toneOfCut),
                      z_.cut(terms.joint, joint, Tone::Neutral), z_.cut(terms.around, r(), Tone::Drop),
                      z_.edges(terms.beyond, cutBeyond(), Tone::Fractional))),
             {"at least", "½ ( (K − 4) + (K − 4) − (K + 2) ) = K/2 − 5", "", Key}});
        StateScene shown =
            cornerPicture(unionOf(z_.state().cutEdges(difference), z_.state().cutEdges(joint)));
        shown.light(cutBeyond(), Tone::Fractional);
        add({"beyond-r", "Beyond R"}, Lemma::EveryCut,
            {"Beyond R the cut has at least K/2 − 5",
             say("R is the largest set that S crosses, so {} and {} cross none, and each keeps K − 4. Their "
                 "⟦cuts⟧ count the edges {} twice, and those that leave {} once. R was ⟦dropped⟧ when it was "
                 "⟦tight⟧, with at most 3 ⟦fractional⟧ edges, so it has at most K + 2.",
                 z_.cut("S∖R", difference, toneOfCut), z_.cut("S∪R", joint, Tone::Neutral),
                 z_.edges("beyond R", cutBeyond(), Tone::Fractional), z_.cut("R", r(), Tone::Drop)),
             Tone::Fractional,
             {offerOf({.topic = &dropTopic,
                       .iteration = iterationDropping(rounding_, r()).value().number,
                       .lemma = Lemma::DropGainsTwo},
                      "Why does a drop gain at most 2?")}},
            std::move(shown), std::move(board));
    }

    /// The last step: this cut's pieces above the least that the proof allows, and the way to the other
    /// cases.
    void conclude(std::string heading, const Prose& reason, std::vector<Bar::Piece> pieces,
                  std::vector<Bar::Piece> worst, std::vector<Formula> formulas, StateScene shown) {
        Rational rest = b_.value;
        for (const Bar::Piece& piece : pieces) {
            rest -= piece.value;
        }
        pieces.push_back({rest, "more", Tone::Neutral});
        Board board{.formulas = std::move(formulas)};
        std::vector<Bar> bars{{"here", std::move(pieces), say("= {}", value())}};
        if (std::ranges::all_of(worst, [](const Bar::Piece& piece) { return piece.value.sign() > 0; })) {
            bars.push_back({"at least", std::move(worst), say("= {}", b_.bound)});
        }
        addBars(board, bars);
        Narration words{
            std::move(heading),
            reason + (b_.bound > 0
                          ? say(" This ⟦cut⟧ has {}, against a promise of {}.", value(), b_.bound)
                          : say(" At K = {} that promises nothing; this ⟦cut⟧ has {}.", level_, value())),
            toneOfCut};
        for (const auto& [kind, example, name] :
             {std::tuple(Case::CrossesNothing,
                         examples_.fewGhosts ? examples_.fewGhosts : examples_.manyGhosts, "K − 4"),
              std::tuple(Case::CrossesDisjointSets, examples_.disjointSets, "K − 8"),
              std::tuple(Case::CrossesChain, examples_.nestedSets, "K − 9")}) {
            if (kind != b_.which.kind && example) {
                words.offers.push_back(
                    offerOf({.topic = &boundTopic, .probe = *example},
                            fmt::format("A cut with {}: {}", name, z_.nameOf(*example, 3))));
            }
        }
        if (!examples_.nestedSets) {
            words.text += " No ⟦cut⟧ of this run crosses a ⟦contracted set⟧.";
            words.offers.push_back(offerOf(boundOnSample(), "Show K − 9 on a sample"));
        }
        add({fmt::format("k-{}", b_.which.loss), fmt::format("K − {}", b_.which.loss)},
            b_.splits.empty() ? Lemma::UncrossedCut : Lemma::EveryCut, std::move(words), std::move(shown),
            std::move(board));
    }

    void addUp(const BoundProof::Terms& terms) {
        StateScene shown = twoPartsPicture();
        conclude(
            "That is the paper’s 9",
            "The two parts add up to at least (K/2 − 4) + (K/2 − 5) = K − 9. Four uncrossed ⟦cuts⟧ lose 4 "
            "each and R gains 2, and each of those is halved.",
            {{terms.inside, "inside", Tone::Probe, z_.subgraphOf(cutInside(r()))},
             {terms.beyond, "beyond", Tone::Fractional, z_.subgraphOf(cutBeyond())}},
            {{level_ / 2 - 4, "K/2 − 4", Tone::Probe}, {level_ / 2 - 5, "K/2 − 5", Tone::Fractional}},
            {here(say("{} + ½ ( {} + {} − {} ) = {}", z_.edges(terms.inside, cutInside(r()), Tone::Probe),
                      z_.cut(terms.difference, differenceOf(b_.set, r()), toneOfCut),
                      z_.cut(terms.joint, unionOf(b_.set, r()), Tone::Neutral),
                      z_.cut(terms.around, r(), Tone::Drop), terms.inside + terms.beyond)),
             {"at least",
              say("{} + ½ ( {} + {} − {} )", term("(K/2 − 4)", Tone::Probe), term("(K − 4)", toneOfCut),
                  term("(K − 4)", Tone::Neutral), term("(K + 2)", Tone::Drop))},
             {"", "= K − ½ ( 4 + 4 + 4 + 4 + 2 ) = K − 9", "", Key}},
            std::move(shown));
    }

    void addHalves() {
        StateScene shown = picture(b_);
        const auto pieces = mapped(b_.which.crossed, [&](const VertexSet& set) {
            shown.light(cutInside(set), Tone::Probe);
            return Bar::Piece{z_.state().value(cutInside(set)), set == r() ? "inside R" : "inside R′",
                              Tone::Probe, z_.subgraphOf(cutInside(set))};
        });
        const Bar::Piece half{level_ / 2 - 4, "K/2 − 4", Tone::Probe};
        conclude("Two disjoint sets give at least K − 8",
                 "R and R′ share no edge, and S cuts at least K/2 − 4 inside each. Twice that is K − 8. The "
                 "paper prints K − 4 for this case, which is true, but needs the next step.",
                 pieces, {half, half},
                 {here(say("{} ≥ {} + {}", value(), term(pieces[0].value, Tone::Probe, pieces[0].subgraph),
                           term(pieces[1].value, Tone::Probe, pieces[1].subgraph))),
                  always("z on the cut ≥ (K/2 − 4) + (K/2 − 4) = K − 8")},
                 std::move(shown));
    }

    void concludeUncrossed() {
        const WatchedCut cut = watchCut(rounding_, b_.set);
        const Rational floors = floorsOf(cut.state, cut.state.cutEdges(b_.set));
        conclude("Either way, an uncrossed cut keeps K − 4",
                 say("S had {} while the ⟦LP⟧ watched it, and its ⟦floors⟧ came to {}. z is never below the "
                     "⟦floors⟧.",
                     counted(sizeOf(cut.ghosts), "ghost"), floors),
                 {{floors, "floors", Tone::Freeze, z_.cutOf(b_.set)}}, {{level_ - 4, "K − 4"}},
                 {here(say("{} ≥ {}", value(), floors)), always("z on the cut ≥ floors ≥ K − 4")},
                 picture(b_));
    }

    const Run& run_;
    const Rounding& rounding_;
    Snapshot z_;
    BoundProof b_;
    /// The cut of the first step: the weakest, even if it takes another to show the whole proof.
    BoundProof opening_;
    CutExamples examples_;
    Rational level_;
    std::shared_ptr<Proof> proof_;
};

} // namespace

std::shared_ptr<const Story> tellBound(const std::shared_ptr<const Run>& run, const Why& why,
                                       const Monitor& monitor) {
    Why elsewhere = boundOnSample();
    elsewhere.lemma = why.lemma;
    const Rounding& rounding = roundingOf(*run, why, elsewhere);
    if (!run->solution) {
        throw DoesNotApply("this run gets stuck, so it has no result to bound", elsewhere);
    }
    if (why.probe.size() == rounding.input->names.size()) {
        throw DoesNotApply("a cut needs vertices on both sides", {.topic = &boundTopic, .lemma = why.lemma});
    }
    monitor.report("Looking for a cut of each case");
    const CutExamples examples = findCutExamples(rounding, monitor);
    if (!examples.nestedSets && why.lemma == Lemma::HalfInside) {
        throw DoesNotApply("no cut of this run crosses a contracted set", elsewhere);
    }
    const VertexSet uncrossed = examples.fewGhosts ? *examples.fewGhosts : examples.manyGhosts.value();
    const VertexSet weakest = minimumCut(Snapshot::resultOf(*run).state().valueGraph()).side;
    const bool isHardest = proveBound(rounding, weakest).terms.has_value();
    const VertexSet usual = why.lemma == Lemma::UncrossedCut
                                ? uncrossed
                                : (isHardest ? weakest : examples.nestedSets.value_or(weakest));
    const VertexSet& side = why.probe.empty() ? usual : why.probe;
    return BoundTeller(run, side, why.probe.empty() && !why.lemma ? weakest : side, examples).tell();
}

} // namespace ghostwalk
