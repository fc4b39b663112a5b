#include "engine/base/containers.h"
#include "render/teaching/topics/common/proof.h"
#include "render/teaching/topics/drop/drop_diagram.h"
#include "render/teaching/topics/tellers.h"

namespace ghostwalk {

namespace {

class DropTeller {
public:
    DropTeller(const std::shared_ptr<const Run>& run, const Iteration& now)
        : run_(*run), now_(now), m_(*run, now.state), drop_(proveDrop(now.state, setOf(now.move.value()))),
          level_(m_.level()), count_(sizeOf(drop_.fractional)), name_(m_.set(drop_.set, Tone::Drop)),
          floors_(m_.edges(drop_.lowest(), drop_.edges, Tone::Freeze)),
          parts_(m_.edges(drop_.parts, drop_.fractional, Tone::Fractional)),
          proof_(std::make_shared<Proof>(run, dropTopic, now.number)) {}

    std::shared_ptr<const Story> tell() {
        splitValues();
        boundParts();
        lose();
        gain();
        lookAtEnd();
        proof_->setFacts({{"set", toJson(drop_.set, m_.state())},
                          {"fractional", count_},
                          {"floors", toJson(drop_.floors)},
                          {"ghosts", toJson(drop_.ghosts)},
                          {"parts", toJson(drop_.parts)},
                          {"lowest", toJson(drop_.lowest())},
                          {"highest", toJson(drop_.highest())}});
        return proof_;
    }

private:
    [[nodiscard]] Prose floorsWord() const {
        return m_.edges(drop_.ghosts > 0 ? "floors and ghosts" : "floors", drop_.edges, Tone::Freeze);
    }
    [[nodiscard]] Prose partsWord() const { return m_.edges("parts", drop_.fractional, Tone::Fractional); }

    [[nodiscard]] Prose partsAddedUp() const {
        const auto parts = mapped(drop_.fractional, [&](EdgeId edge) {
            return m_.edges(m_.state().y()[edge] - m_.state().y()[edge].floor(), {edge}, Tone::Fractional);
        });
        return parts.empty() ? parts_ : say("{} = {}", joined(parts, " + "), parts_);
    }

    void add(StepName name, Lemma lemma, Narration words, Board board, PartsShown parts) {
        StateScene picture = m_.pictureOf(drop_.set);
        picture.scene.focusOn(picture.scene.nodesOf(drop_.set), Tone::Drop);
        picture.light(drop_.fractional, Tone::Fractional);
        for (const EdgeId edge : parts == PartsShown::AsTheyAre ? std::vector<EdgeId>() : drop_.fractional) {
            const Rational& y = m_.state().y()[edge];
            picture.drawn(edge)->showChange(y, parts == PartsShown::RoundedUp ? y.ceil() : y.floor());
        }
        proof_->add(
            {std::move(name), lemma, std::move(words), picture.finish(), std::move(board), m_.state()});
    }

    void splitValues() {
        Board board{.formulas = {here(say("cut = {} + {} = {}", floors_, parts_, level_)),
                                 always(say("cut = {} + {} = K", floorsWord(), partsWord()), "it is tight")}};
        drawDroppedCut(board, m_, drop_, PartsShown::AsTheyAre);
        Narration words{"Split each value into its floor and the rest",
                        say("The ⟦cut⟧ around {} is ⟦tight⟧: it carries exactly K = {}. No edge may ever go "
                            "below its ⟦floor⟧, and ⟦ghosts⟧ never leave, so the {} are safe. Once the ⟦LP⟧ "
                            "stops watching this ⟦cut⟧, only the ⟦fractional⟧ {} are at risk.{}",
                            name_, level_, floorsWord(), partsWord(),
                            count_ == 0 ? " This ⟦cut⟧ has none." : ""),
                        Tone::Freeze};
        if (const auto other = count_ > 0
                                   ? std::nullopt
                                   : findIterationNear(run_.rounding.value(), dropsFractions, now_.number)) {
            words.offers.push_back(offerOf({&dropTopic, other->number}, "Show a drop with fractions"));
        } else if (count_ == 0) {
            words.offers.push_back(
                offerOf({.topic = &dropTopic, .sample = "prism"}, "Show a sample with fractions"));
        }
        add({"floors-and-parts", "Floors and parts"}, Lemma::DropLosesTwo, std::move(words), std::move(board),
            PartsShown::AsTheyAre);
    }

    static bool dropsFractions(const Iteration& now) {
        return now.move && !now.state.fractionalAmong(now.state.cutEdges(setOf(*now.move))).empty();
    }

    void boundParts() {
        Board board{.formulas = {here(say("parts = {}", partsAddedUp())),
                                 {"always", say("parts = K − {}, a whole number", floorsWord())},
                                 {"", "parts < 1 + 1 + 1 = 3", "at most 3 edges"},
                                 {"so", "parts ≤ 2", "", Formula::Weight::Key}}};
        markStretch(board, drawDroppedCut(board, m_, drop_, PartsShown::AsTheyAre), level_ - 2, level_,
                    "parts ≤ 2", Tone::Fractional);
        add({"at-most-2-at-risk", "At most 2 at risk"}, Lemma::DropLosesTwo,
            {"The parts add up to a whole number below 3",
             say("K is whole and so are the {}, so the {} add up to a whole number. A ⟦cut⟧ may be ⟦dropped⟧ "
                 "only if it has at most 3 ⟦fractional⟧ edges; this one has {}. Each part is below 1, so "
                 "their sum is below 3. That leaves 0, 1 or 2, and here it is {}.",
                 floorsWord(), partsWord(), count_, parts_),
             Tone::Fractional},
            std::move(board), PartsShown::AsTheyAre);
    }

    void lose() {
        Board board{.formulas = {{"so far", "parts ≤ 2"},
                                 here(say("y + g on the cut ≥ {} − {} = {}", level_, parts_, floors_)),
                                 always("y + g on the cut ≥ K − 2")}};
        markStretch(board, drawDroppedCut(board, m_, drop_, PartsShown::RoundedDown), level_ - 2, level_,
                    "at most 2 lost", Tone::Drop);
        add({"loses-at-most-2", "Loses at most 2"}, Lemma::DropLosesTwo,
            {"At worst, every part is lost",
             say("Suppose that later solves push each edge of the ⟦cut⟧ down to its ⟦floor⟧. Then {} keeps "
                 "{}, which is {}. With at most 2 at risk, a ⟦dropped⟧ ⟦cut⟧ never falls below K − 2 = {}, "
                 "counting its ⟦ghosts⟧.",
                 name_, floors_, drop_.parts.isZero() ? Prose("still K") : say("K − {}", drop_.parts),
                 level_ - 2),
             Tone::Drop,
             {offerOf({&tokensTopic, now_.number}, "Why allow 3 fractional edges?")}},
            std::move(board), PartsShown::RoundedDown);
    }

    void gain() {
        Board board{
            .formulas = {
                here(say("y on the cut ≤ {} + {} = {}", m_.edges(drop_.floors, drop_.edges, Tone::Freeze),
                         m_.edges(count_, drop_.fractional, Tone::Fractional), drop_.highest()),
                     "the ceilings"),
                {"always", "floors ≤ K − 1, if any edge is fractional", "parts ≥ 1"},
                {"so", "y on the cut ≤ (K − 1) + 3 = K + 2", "", Formula::Weight::Key}}};
        markStretch(board, drawDroppedCut(board, m_, drop_, PartsShown::RoundedUp), level_, level_ + 2,
                    "at most 2 more", Tone::Drop);
        add({"gains-at-most-2", "Gains at most 2"}, Lemma::DropGainsTwo,
            {"Nor can the cut gain more than 2",
             say("No edge may pass its ⟦ceiling⟧ either. If a ⟦tight⟧ ⟦cut⟧ has a ⟦fractional⟧ edge, its {} "
                 "come to at least 1, so its ⟦floors⟧ come to at most K − 1. ⟦Rounding up⟧ adds at most 3 to "
                 "those. Here y can reach {}, and on no ⟦dropped⟧ ⟦cut⟧ can it pass K + 2 = {}.",
                 partsWord(), drop_.highest(), level_ + 2),
             Tone::Drop},
            std::move(board), PartsShown::RoundedUp);
    }

    void lookAtEnd() {
        const Snapshot last =
            run_.solution
                ? Snapshot::resultOf(run_)
                : Snapshot(run_, RoundingState(run_.rounding.value(), sizeOf(run_.rounding.value().steps)));
        const Rational value = last.state().value(last.state().cutEdges(drop_.set));
        const Rational ghosts = last.load(drop_.set) - value;
        const Prose measured = last.cut(value, drop_.set, Tone::Drop);
        const char* const letter = run_.solution ? "z" : "y";
        Board board{.formulas = {here(say("{} + g = {} + {} ≥ {}", letter, measured, ghosts, drop_.lowest())),
                                 always(say("{} + g ≥ K − 2", letter)),
                                 here(say("{} = {} ≤ {}", letter, measured, drop_.highest())),
                                 always(say("{} ≤ K + 2", letter))}};
        const Subgraph cut = last.cutOf(drop_.set);
        addBars(board, {{"at least", {{drop_.lowest(), "with ghosts", Tone::Neutral}}, ""},
                        {"in the end",
                         {{value, run_.solution ? "bought" : "y", Tone::Drop, cut},
                          {ghosts, "ghost", Tone::Ghost, cut}},
                         ""},
                        {"at most", {{drop_.highest(), "without ghosts", Tone::Neutral}}, ""}});
        const VertexSet whole =
            run_.solution ? drop_.set : last.state().expand(last.state().leadersOf(drop_.set));
        StateScene picture = last.pictureOf(whole);
        picture.showCut(whole, Tone::Drop, whole == drop_.set ? fmt::format("cut: {}", value) : "");
        Narration words{"What became of this cut",
                        say("When the run {}, the ⟦cut⟧ around {} has {}{}. That lies within the range that "
                            "was certain at the moment of the ⟦drop⟧.",
                            run_.solution ? "ends" : "gets stuck", last.set(drop_.set, Tone::Drop), measured,
                            ghosts.isZero() ? Prose()
                                            : say(", and {} more in ghosts, which are not bought",
                                                  term(ghosts, Tone::Ghost))),
                        Tone::Drop};
        if (run_.solution) {
            words.offers.push_back(offerOf({&boundTopic}));
        }
        proof_->add({{"in-the-end", "In the end"},
                     Lemma::DropLosesTwo,
                     std::move(words),
                     picture.finish(),
                     std::move(board),
                     last.state()});
    }

    const Run& run_;
    const Iteration& now_;
    Snapshot m_;
    DropProof drop_;
    Rational level_;
    int count_;
    Prose name_;
    Prose floors_;
    Prose parts_;
    std::shared_ptr<Proof> proof_;
};

} // namespace

std::shared_ptr<const Story> tellDrop(const std::shared_ptr<const Run>& run, const Why& why,
                                      const Monitor& monitor) {
    const auto drops = [](const Iteration& now) { return now.move && !setOf(*now.move).empty(); };
    const Iteration now =
        iterationFor(*run, why, {drops, "drop", {.topic = &dropTopic, .sample = "prism"}}, monitor);
    return DropTeller(run, now).tell();
}

} // namespace ghostwalk
