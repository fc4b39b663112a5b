#include "render/teaching/topics/corners/corner_examples.h"

#include "engine/base/containers.h"
#include "render/teaching/topics/tellers.h"

namespace ghostwalk {

namespace {

using enum Formula::Weight;

/// That one step as a detour of its own, since few runs have both such a pair and a barrier.
const Why levelPairOnSample{.topic = &levelPairTopic, .withoutGhosts = true, .sample = "odd-k"};

struct PairExample {
    CrossingPair pair;
    /// "Here" or "At iteration 2".
    std::string when;
};

class ExampleTeller {
public:
    ExampleTeller(const Run& run, const Iteration& now, const Monitor& monitor)
        : run_(run), now_(now), monitor_(monitor), level_(now.state.level()) {}

    /// From this state if it has one, else from another of the run's first few.
    [[nodiscard]] std::optional<PairExample>
    exampleOf(const std::function<std::optional<Corners>(const RoundingState&)>& find) const {
        constexpr int mostSearched = 200;
        if (const std::optional<Corners> found = find(now_.state)) {
            return PairExample{{run_, now_.state, *found}, "Here"};
        }
        std::optional<Corners> found;
        const auto then = findIteration(
            run_.rounding.value(),
            [&](const Iteration& other) {
                found = find(other.state);
                return found || other.number == mostSearched;
            },
            1, monitor_);
        if (!then || !found) {
            return std::nullopt;
        }
        return PairExample{{run_, then->state, *found}, fmt::format("At iteration {}", then->number)};
    }

    [[nodiscard]] Proof::Slide crossing(const std::optional<PairExample>& example) const {
        Narration words{
            "Tight sets that cross",
            "The proof that some set may always be dropped needs tight sets that are nested or disjoint. ",
            toneOfS};
        words.offers.push_back(offerOf({&tokensTopic, now_.number}, "What does it need them for?"));
        const Formula meaning{"write", "δ(X) for y + g on the cut around X"};
        const Formula tight = always("δ(S) = δ(T) = K", "both are tight");
        if (!example) {
            words.text += "But two tight sets S and T may cross, and split the vertices into four corners.";
            return inGeneral("Two sets cross", std::move(words), {"S", toneOfS, "T", toneOfT},
                             {meaning, tight}, barrierOnSample());
        }
        const auto& [pair, when] = *example;
        const Corners& c = pair.corners;
        words.text += say("{}, {} and {} are tight, but they cross. They split the vertices into four "
                          "corners; the lines show y + g between them.",
                          when, pair.namedS(), pair.namedT());
        return cornerSlide("Two sets cross", Lemma::LaminarFamilyFixesY, std::move(words), pair,
                           pair.picture(), pair.diagram(),
                           {meaning,
                            here(say("{} = {} + {} + {} + {} = {}", pair.snapshot.cut("δ(S)", c.s, toneOfS),
                                     c.d, c.b, c.e, c.f, level_)),
                            here(say("{} = {} + {} + {} + {} = {}", pair.snapshot.cut("δ(T)", c.t, toneOfT),
                                     c.a, c.c, c.e, c.f, level_)),
                            tight});
    }

    [[nodiscard]] Proof::Slide swap(const std::optional<PairExample>& example) const {
        const bool meet = !example || example->pair.corners.swapsForMeetAndJoin();
        const std::string first = meet ? "S∩T" : "S∖T";
        const std::string second = meet ? "S∪T" : "T∖S";
        CornerDiagram drawn = example ? example->pair.diagram() : CornerDiagram("S", toneOfS, "T", toneOfT);
        for (const auto corner : meet ? std::array{CornerDiagram::Both, CornerDiagram::Outside}
                                      : std::array{CornerDiagram::OnlyFirst, CornerDiagram::OnlySecond}) {
            drawn.boxes.at(corner).tone = Tone::Freeze;
            drawn.boxes.at(corner).look = BoxLook::Tinted;
        }
        std::vector<Formula> formulas{
            {"always", say("δ({}) + δ({}) ≤ δ(S) + δ(T) = 2K", first, second), "count the lines"},
            {"", say("δ({}) ≥ K and δ({}) ≥ K", first, second), "if in the LP"},
            {"so", say("δ({}) = δ({}) = K", first, second), "both are tight", Key}};
        const auto wordsFor = [&](const Prose& one, const Prose& other) {
            return Narration{"Swap them for two opposite corners",
                             say("The cuts of two opposite corners use no line more often than those of S "
                                 "and T do, so together they have at most 2K. "
                                 "With {} and {} both in the LP, each has at least K. So both are tight, and "
                                 "can replace S and T without crossing.{}",
                                 one, other, meet ? " The cut of S∪T is that of the outside." : ""),
                             Tone::Freeze};
        };
        if (!example) {
            return inGeneral("A swap works", wordsFor(first, second), drawn, std::move(formulas),
                             barrierOnSample());
        }
        const Snapshot& m = example->pair.snapshot;
        const Corners& c = example->pair.corners;
        const VertexSet one = meet ? c.both.set : c.onlyS.set;
        const VertexSet other = meet ? unionOf(c.s, c.t) : c.onlyT.set;
        formulas.insert(
            formulas.begin(),
            here(say("δ({}) + δ({}) = {} + {} = {}", first, second, m.cut(m.load(one), one, Tone::Freeze),
                     m.cut(m.load(other), other, Tone::Freeze), m.load(one) + m.load(other))));
        StateScene picture = m.pictureOf(unionOf(c.s, c.t));
        picture.scene.focusOn(picture.scene.nodesOf(one), Tone::Freeze, first);
        picture.scene.focusOn(picture.scene.nodesOf(other), Tone::Freeze);
        picture.scene.badges.push_back(
            {picture.scene.nodesOf(differenceOf(other, one)), second, Tone::Freeze});
        return cornerSlide("A swap works", Lemma::LaminarFamilyFixesY,
                           wordsFor(m.cut(first, one, Tone::Freeze), m.cut(second, other, Tone::Freeze)),
                           example->pair, std::move(picture), drawn, std::move(formulas));
    }

    [[nodiscard]] Proof::Slide levelPair(const std::optional<PairExample>& example) const {
        const auto wordsFor = [&](const Prose& opening, const Prose& bundle) {
            return Narration{"At exactly K/2 there is no barrier",
                             say("{} Then {} has K/2 = {}, a whole number as K is even. A bundle has at most "
                                 "one fractional edge, so it is all whole, and frozen. "
                                 "With it fixed, T and its corners in the LP imply all that S says.",
                                 opening, bundle, level_ / 2),
                             Tone::Freeze};
        };
        const std::vector<Formula> general{
            {"always", "½ ( K + K − K ) = K/2 is whole, so frozen", "K is even"},
            {"so", "a barrier’s bundle is below K/2", "", Key}};
        if (example) {
            const auto& [pair, when] = *example;
            return bundleSlide("Exactly K/2",
                               wordsFor(say("{}, {} and {} have both dropped corners at exactly K.", when,
                                            pair.namedS(), pair.namedT()),
                                        pair.bundleAs("their bundle")),
                               pair, general);
        }
        CornerDiagram drawn("S", toneOfS, "T", toneOfT);
        for (const auto corner : {CornerDiagram::OnlyFirst, CornerDiagram::Both}) {
            drawn.boxes.at(corner).lines.push_back(
                say("{}, cut {} = K", term("dropped", Tone::Drop), level_));
            drawn.boxes.at(corner).tone = Tone::Drop;
            drawn.boxes.at(corner).look = BoxLook::Dashed;
        }
        drawn.light(0, Tone::Ghost);
        drawn.lines[0].label = toProse(level_ / 2);
        return inGeneral("Exactly K/2",
                         wordsFor("Suppose that both dropped corners are at exactly K.",
                                  term("their bundle", Tone::Ghost)),
                         drawn, general, levelPairOnSample);
    }

private:
    /// The graph stands back, and the diagram has no numbers.
    [[nodiscard]] Proof::Slide inGeneral(std::string title, Narration words, const CornerDiagram& drawn,
                                         std::vector<Formula> formulas, const Why& example) const {
        const CrossingPair barrier(run_, now_.state, findObstacle(now_).value());
        words.text += " No example was found in this run.";
        words.offers.push_back(offerOf(example, "Show it on a sample"));
        return cornerSlide(std::move(title), Lemma::LaminarFamilyFixesY, std::move(words), barrier,
                           barrier.snapshot.picture({}, unionOf(barrier.corners.s, barrier.corners.t)), drawn,
                           std::move(formulas));
    }

    const Run& run_;
    const Iteration& now_;
    const Monitor& monitor_;
    Rational level_;
};

} // namespace

std::vector<Proof::Slide> swapSlides(const Run& run, const Iteration& now, const Monitor& monitor) {
    const ExampleTeller teller(run, now, monitor);
    const std::optional<PairExample> example =
        teller.exampleOf([&](const RoundingState& state) { return findSwappablePair(state, monitor); });
    return {teller.crossing(example), teller.swap(example)};
}

Proof::Slide levelSlide(const Run& run, const Iteration& now, const Monitor& monitor) {
    const ExampleTeller teller(run, now, monitor);
    return teller.levelPair(teller.exampleOf(findLevelPair));
}

Why barrierOnSample() {
    return {.topic = &cornersTopic, .withoutGhosts = true, .sample = "true-barrier"};
}

std::shared_ptr<const Story> tellLevelPair(const std::shared_ptr<const Run>& run, const Why& why,
                                           const Monitor& monitor) {
    const auto hasPair = [](const Iteration& now) { return findLevelPair(now.state).has_value(); };
    const Iteration now =
        iterationFor(*run, why, {hasPair, "pair of dropped corners at K", levelPairOnSample}, monitor);
    auto proof = std::make_shared<Proof>(run, levelPairTopic, now.number);
    proof->add(levelSlide(*run, now, monitor));
    return proof;
}

} // namespace ghostwalk
