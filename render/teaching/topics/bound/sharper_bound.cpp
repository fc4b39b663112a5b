#include "render/teaching/topics/bound/sharper_bound.h"

#include "engine/base/containers.h"
#include "engine/proofs/detail/sharper_bound.h"

namespace ghostwalk {

namespace {

constexpr const char* provenance =
    "This is Ghostwalk’s own observation: unpublished, and checked by AI models only.";

Proof::Slide insideSlide(const Run& run, const SplitSet& split) {
    const SharperSplit sharper = sharpen(run.rounding.value(), split);
    const Snapshot m(run, split.state);
    const Prose inner = m.edges(split.between, edgesBetween(m.state(), split.part, split.rest), Tone::Probe);
    Proof::Slide slide = splitSlide(run, split, "R", false);
    slide.name = {"sharper-inside", "Inside, again"};
    slide.lemma.reset();
    slide.words = {"Beyond the paper: inside R there is K/2 − 2",
                   say("If a ⟦ghost⟧ lies between A and B, so does its ⟦bundle⟧, whose ⟦floors⟧ have K/2 "
                       "− 2. If none does, count "
                       "in y + g: A and B have at least K − 2 each, and the set has K. {}",
                       provenance),
                   Tone::Probe};
    slide.board.value().formulas = {
        {"a ghost", "between ≥ its bundle’s floors ≥ K/2 − 2", "", Formula::Weight::Key},
        {"none", "between ≥ ½ ( (K − 2) + (K − 2) − K ) = K/2 − 2", "", Formula::Weight::Key},
        sharper.ghost
            ? here(say("{} ≥ {}", inner, m.edges(sharper.ghost->floors, sharper.ghost->bundle, Tone::Ghost)),
                   fmt::format("the ghost of iteration {}", sharper.ghost->iteration))
            : here(say("{} = ½ ( {} + {} − {} )", inner, sharper.aroundPart, sharper.aroundRest,
                       sharper.aroundSet),
                   "no ghost")};
    return slide;
}

Proof::Slide sumSlide(const Snapshot& z, const BoundProof& proof, const Scene& result) {
    const int loss = sharperLoss(proof.which.kind);
    const Rational half = z.level() / 2;
    const Prose value = z.cut(proof.value, proof.set, toneOfCut);
    const char* const other = proof.terms ? "K/2 − 5" : "K/2 − 2";
    Board board{.formulas = {here(say("{} ≥ {}", value, z.level() - loss)),
                             always(say("z on the cut ≥ (K/2 − 2) + ({}) = K − {}", other, loss),
                                    "not in the paper")}};
    std::vector<Bar> bars{{"here", {{proof.value, "the cut", toneOfCut}}, say("= {}", value)}};
    if (half > loss - 2) {
        bars.push_back({"at least",
                        {{half - 2, "K/2 − 2", Tone::Probe}, {half - (loss - 2), other, Tone::Fractional}},
                        say("= {}", z.level() - loss)});
    }
    addBars(board, bars);
    Narration words{proof.terms ? "So no cut loses more than 7" : "So two disjoint sets give K − 4 after all",
                    say("{} {}",
                        proof.terms ? Prose("With K/2 − 2 inside R and K/2 − 5 beyond it, a ⟦cut⟧ keeps K − "
                                            "7. Two disjoint sets give K − 4.")
                                    : Prose("Twice K/2 − 2 is the K − 4 that the paper prints. Nested sets "
                                            "give K − 7 in the same way."),
                        provenance),
                    toneOfCut};
    if (proof.value == z.level() - 7) {
        words.text += " This ⟦cut⟧ loses just that much, so 7 is the true worst loss.";
    } else {
        words.offers.push_back(offerOf(boundOnWorstSample(), "A cut that does lose 7"));
    }
    return {
        {"sharper", fmt::format("K − {}, sharper", loss)}, {}, std::move(words), result, std::move(board)};
}

/// The cut of S is its two bundles and the diagonals, and the bundle beyond R is half of three other cuts.
Proof::Slide ledgerSlide(const Snapshot& z, const BoundProof& proof, const Scene& result) {
    const BoundProof::Terms& terms = proof.terms.value();
    const Rational level = z.level();
    const VertexSet& r = proof.which.crossed.front();
    const std::array shares{level / 2 - terms.inside, (level - terms.difference) / 2,
                            (level - terms.joint) / 2, (terms.around - level) / 2};
    Board board{
        .formulas = {
            {"inside R", say("K/2 − {} = {}", term(terms.inside, Tone::Probe), shares[0]), "at most 2"},
            {"S∖R",
             say("½ ( K − {} ) = {}", z.cut(terms.difference, differenceOf(proof.set, r), toneOfCut),
                 shares[1]),
             "at most 2"},
            {"S∪R",
             say("½ ( K − {} ) = {}", z.cut(terms.joint, unionOf(proof.set, r), Tone::Neutral), shares[2]),
             "at most 2"},
            {"R", say("½ ( {} − K ) = {}", z.cut(terms.around, r, Tone::Drop), shares[3]), "at most 1"},
            {"lost", say("{} − {} = {}", level, proof.value, level - proof.value),
             fmt::format("the diagonals give back {}", proof.value - terms.inside - terms.beyond),
             Formula::Weight::Key}}};
    std::vector<Bar::Piece> pieces;
    for (int at = 0; at < sizeOf(shares); ++at) {
        if (shares.at(at).sign() > 0) {
            pieces.push_back({shares.at(at), std::array{"inside", "S∖R", "S∪R", "R"}.at(at),
                              std::array{Tone::Probe, toneOfCut, Tone::Neutral, Tone::Drop}.at(at)});
        }
    }
    addBars(board, {{"lost", pieces, {}}});
    return {
        {"ledger", "The loss"},
        {},
        {fmt::format("Where this cut lost its {}", level - proof.value),
         say("Inside R it has {} in place of K/2 = {}. The rest of the loss is half of "
             "what the ⟦cuts⟧ around S∖R "
             "and S∪R lost, and half of what that around R gained. The next steps go back to each of those.",
             terms.inside, level / 2),
         toneOfCut},
        result,
        std::move(board)};
}

Proof::Slide cornerSlide(const Snapshot& z, const Run& run, const VertexSet& set, const std::string& name) {
    const NamedCut named{watchCut(run.rounding.value(), set), name + " = "};
    Proof::Slide slide =
        named.cut.ghosts.size() > 1 ? manyGhostsSlide(run, named) : fewGhostsSlide(run, named);
    slide.name = {"loss-of-a-corner", name};
    slide.words.heading = fmt::format("{} ends with {}, where K = {}", name,
                                      z.state().value(z.state().cutEdges(set)), z.level());
    return slide;
}

Proof::Slide gainSlide(const Snapshot& z, const Run& run, const VertexSet& set) {
    const Iteration then = iterationDropping(run.rounding.value(), set).value();
    const Snapshot m(run, then.state);
    const std::vector<EdgeId> edges = m.state().cutEdges(set);
    const std::vector<EdgeId> fractional = m.state().fractionalAmong(edges);
    const Rational last = z.state().value(edges);
    Board board{.formulas = {here(say("its fractions went from {} to {}",
                                      m.edges(m.state().value(fractional), fractional, Tone::Fractional),
                                      z.state().value(fractional))),
                             always("z on the cut of R ≤ K + 2", "at most 3 fractions")}};
    addBars(board, {{"then", {{m.state().value(edges), "y", Tone::Drop}}, {}},
                    {"in z", {{last, "z", Tone::Freeze}}, {}}});
    StateScene picture = m.picture(edges, m.endsOf(fractional.empty() ? edges : fractional));
    picture.light(fractional, Tone::Fractional);
    return {{"gain-of-r", "R"},
            Lemma::DropGainsTwo,
            {fmt::format("R ends with {}, where K = {}", last, z.level()),
             say("When iteration {} ⟦contracted⟧ R, its ⟦cut⟧ had {}. Such edges may still rise. The ⟦cuts⟧ "
                 "around S∖R and S∪R count "
                 "whatever they gain, so the ⟦LP⟧ can let the edges beyond R fall.",
                 then.number,
                 m.edges(counted(sizeOf(fractional), "fractional edge"), fractional, Tone::Fractional)),
             Tone::Drop},
            picture.finish(),
            std::move(board),
            m.state()};
}

} // namespace

std::vector<Proof::Slide> sharperSlides(const Run& run, const BoundProof& proof, const Scene& result) {
    const Snapshot z = Snapshot::resultOf(run);
    std::vector slides{insideSlide(run, proof.splits.at(0)), sumSlide(z, proof, result)};
    // A single drop explains a smaller loss.
    if (proof.terms && proof.value < z.level() - 2) {
        const VertexSet& r = proof.which.crossed.front();
        append(slides, {ledgerSlide(z, proof, result), cornerSlide(z, run, differenceOf(proof.set, r), "S∖R"),
                        cornerSlide(z, run, unionOf(proof.set, r), "S∪R"), gainSlide(z, run, r)});
    }
    return slides;
}

Why boundOnWorstSample() {
    return {.topic = &boundTopic, .sample = "loses-7", .stepId = "sharper-inside"};
}

} // namespace ghostwalk
