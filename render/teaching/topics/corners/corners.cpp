#include "engine/base/containers.h"
#include "render/teaching/topics/corners/corner_examples.h"
#include "render/teaching/topics/tellers.h"

namespace ghostwalk {

namespace {

using enum Formula::Weight;

class CornersTeller {
public:
    CornersTeller(const std::shared_ptr<const Run>& run, const Iteration& now, const Monitor& monitor)
        : run_(*run), now_(now), monitor_(monitor), pair_(*run, now.state, findObstacle(now).value()),
          c_(pair_.corners), level_(now.state.level()),
          proof_(std::make_shared<Proof>(run, cornersTopic, now.number)) {}

    std::shared_ptr<const Story> tell() {
        showCrossing();
        planSwap();
        showCorners();
        failSwaps();
        boundBelow();
        boundAbove();
        proof_->add(levelSlide(run_, now_, monitor_));
        const std::optional<Mending> mending = mend(run_.rounding.value(), now_, c_, monitor_);
        showWindow(mending);
        if (mending) {
            solveAgain(*mending);
        }
        proof_->setFacts({{"S", toJson(c_.s, now_.state)},
                          {"T", toJson(c_.t, now_.state)},
                          {"a", toJson(c_.a)},
                          {"b", toJson(c_.b)},
                          {"c", toJson(c_.c)},
                          {"d", toJson(c_.d)},
                          {"e", toJson(c_.e)},
                          {"f", toJson(c_.f)},
                          {"mended", mending.has_value()}});
        return proof_;
    }

private:
    [[nodiscard]] Prose own() const { return pair_.snapshot.set(c_.onlyS.set, Tone::Drop); }
    [[nodiscard]] Prose shared() const { return pair_.snapshot.set(c_.both.set, Tone::Drop); }

    /// With the sums between the corners, but not yet what became of those.
    [[nodiscard]] CornerDiagram plainDiagram() const {
        CornerDiagram drawn("S", toneOfS, "T", toneOfT);
        drawn.measure(pair_.snapshot, c_.s, c_.t, true);
        return drawn;
    }

    void showCrossing() {
        const Snapshot& m = pair_.snapshot;
        proof_->add(
            cornerSlide({"two-sets-cross", "Two sets cross"}, Lemma::DroppedCorners,
                        {"Tight sets that cross",
                         say("The proof that some set may always be ⟦dropped⟧ needs ⟦tight⟧ sets that are "
                             "nested or disjoint. But {} and {} are ⟦tight⟧, and they ⟦cross⟧. They split "
                             "the vertices into four corners; the lines show y + g between them.",
                             pair_.namedS(), pair_.namedT()),
                         toneOfS,
                         {offerOf({&tokensTopic, now_.number}, "What does it need them for?")}},
                        pair_, pair_.picture(), plainDiagram(),
                        {{"write", "δ(X) for y + g on the cut around X"},
                         here(say("{} = {} + {} + {} + {} = {}", m.cut("δ(S)", c_.s, toneOfS), c_.d, c_.b,
                                  c_.e, c_.f, level_)),
                         here(say("{} = {} + {} + {} + {} = {}", m.cut("δ(T)", c_.t, toneOfT), c_.a, c_.c,
                                  c_.e, c_.f, level_)),
                         always("δ(S) = δ(T) = K", "both are tight")}));
    }

    void planSwap() {
        CornerDiagram drawn = plainDiagram();
        drawn.markSwap(true);
        proof_->add(cornerSlide(
            {"a-swap-works", "A swap works"}, Lemma::DroppedCorners,
            {"A swap works if two opposite corners are in the LP",
             "The ⟦cuts⟧ of two opposite corners add up to those of S and T, less twice the diagonal between "
             "the other two. If both corners are in the ⟦LP⟧, each has K or more. Then both are ⟦tight⟧, and "
             "the diagonal is empty. With T, they then say all that S says, and can take its place.",
             Tone::Freeze,
             {offerOf(
                 {.topic = &uncrossTopic, .iteration = 2, .withoutGhosts = true, .sample = "true-barrier"},
                 "See a swap that works")}},
            pair_, pair_.picture(), drawn,
            {{"swap 1", "δ(S∩T) + δ(S∪T) + 2 · diagonal = 2K"},
             {"swap 2", "δ(S∖T) + δ(T∖S) + 2 · other diagonal = 2K"},
             {"needs", "both corners of a swap in the LP", "", Key}}));
    }

    void showCorners() {
        proof_->add(
            cornerSlide({"two-drops", "Two drops"}, Lemma::DroppedCorners,
                        {"But two of these corners are dropped",
                         say("The corners {} and {} have had their constraints ⟦dropped⟧. The ⟦LP⟧ no longer "
                             "holds them at K = {}, and they stand at {} and {}.",
                             own(), shared(), level_, pair_.loadOf(c_.onlyS), pair_.loadOf(c_.both)),
                         Tone::Drop},
                        pair_, pair_.picture(), pair_.diagram(),
                        {here(say("δ(S∖T) = {} + {} + {} = {}", c_.a, c_.d, c_.e, pair_.loadOf(c_.onlyS))),
                         here(say("δ(S∩T) = {} + {} + {} = {}", c_.a, c_.b, c_.f, pair_.loadOf(c_.both))),
                         always("a corner below K is a dropped vertex", "all else is in the LP")}));
    }

    void failSwaps() {
        CornerDiagram drawn = pair_.diagram();
        for (const auto corner : {CornerDiagram::OnlyFirst, CornerDiagram::Both}) {
            drawn.boxes.at(corner).tone = Tone::Alert;
        }
        proof_->add(cornerSlide(
            {"both-swaps-fail", "Both swaps fail"}, Lemma::DroppedCorners,
            {"Both swaps fail: a barrier",
             say("One swap needs S∩T = {}, and the other needs S∖T = {}. Neither is in the ⟦LP⟧. Both swaps "
                 "can fail only like this, at two ⟦dropped⟧ neighbours, since S∪T is never a single vertex. "
                 "Opposite corners share at most 2K, so we can name the sets to have both at K or below. If "
                 "S∖T or T∖S is below K, we call that one S∖T.",
                 shared(), own()),
             Tone::Alert},
            pair_, pair_.picture(), drawn,
            {here(say("δ(S∩T) + δ(S∪T) = {} + {} ≤ {}", pair_.loadOf(c_.both), pair_.loadOf(c_.outside),
                      2 * level_),
                  "swap 1"),
             here(say("δ(S∖T) + δ(T∖S) = {} + {} ≤ {}", pair_.loadOf(c_.onlyS), pair_.loadOf(c_.onlyT),
                      2 * level_),
                  "swap 2"),
             always("δ(S∩T) ≤ K and δ(S∖T) ≤ K", "both dropped")}));
    }

    static Formula lowerEnd(Formula::Weight weight) {
        return {"at least", "½ ( (K − 2) + (K − 2) − K ) = K/2 − 2", "a drop loses ≤ 2", weight};
    }
    static Formula upperEnd(Formula::Weight weight) {
        return {"at most", "½ ( K + K − K ) = K/2", "both are ≤ K", weight};
    }

    void boundBelow() {
        const int dropped = iterationDropping(run_.rounding.value(), c_.onlyS.set).value().number;
        proof_->add(
            bundleSlide({"not-light", "Not light"},
                        {"The bundle between them cannot be light",
                         say("A ⟦dropped⟧ vertex keeps at least K − 2 = {}, so {} and {} have at least {} "
                             "together. Only {} of that leaves {}, which is ⟦tight⟧. The rest is {}, counted "
                             "from both ends: it carries at least K/2 − 2 = {}.",
                             level_ - 2, own(), shared(), 2 * level_ - 4, level_,
                             pair_.snapshot.cut("S", c_.s, toneOfS), pair_.namedBundle(), level_ / 2 - 2),
                         Tone::Ghost,
                         {offerOf({&dropTopic, dropped})}},
                        pair_, {lowerEnd(Key), upperEnd(Pending)}));
    }

    void boundAbove() {
        proof_->add(bundleSlide(
            {"not-heavy", "Not heavy"},
            {"Nor can it be heavy",
             say("Neither {} nor {} is above K = {}. So the same count puts {} at K/2 = {} or below. It "
                 "reaches K/2 only if both corners are at exactly K, which the next step deals with. Here it "
                 "has {}.",
                 own(), shared(), level_, pair_.namedBundle(), level_ / 2, pair_.bundleAs(toProse(c_.a))),
             Tone::Ghost},
            pair_, {lowerEnd(Plain), upperEnd(Key)}));
    }

    void showWindow(const std::optional<Mending>& mending) {
        const CrossingPair shown(run_, mending ? mending->withGhost : now_.state, c_);
        StateScene picture = shown.picture();
        picture.light(pair_.bundle, Tone::Ghost);
        Board board{
            .formulas = {here(say("{} ≤ {} < {}", level_ / 2 - 2, pair_.bundleAs(toProse(c_.a)), level_ / 2)),
                         always("K/2 − 2 ≤ a barrier’s bundle < K/2", "the window")}};
        drawWindow(board, pair_);
        const Prose opening = "So every ⟦barrier⟧ has its ⟦bundle⟧ in the ⟦window⟧ [K/2 − 2, K/2). ";
        if (!mending) {
            proof_->add(
                {{"no-edge", "No edge"},
                 Lemma::LaminarFamilyFixesY,
                 {"Here the proof fails: there is no edge for the ghost",
                  opening +
                      say("But at K = {} the ⟦window⟧ holds 0, and no edge joins {} to {}. There is nothing "
                          "to put a ⟦ghost⟧ on, so this ⟦barrier⟧ stays. That cannot happen for K > 4.",
                          level_, own(), shared()),
                  Tone::Alert,
                  {offerOf(barrierOnSample(), "Show a barrier being mended")}},
                 picture.finish(),
                 std::move(board),
                 now_.state});
            return;
        }
        append(board.formulas,
               {here(say("{} + 2 = {} ≥ {}", c_.a, shown.bundleAs(toProse(shown.corners.a)), level_ / 2)),
                always("(K/2 − 2) + 2 = K/2", "the ghost")});
        proof_->add({{"add-the-ghost", "Add the ghost"},
                     Lemma::LaminarFamilyFixesY,
                     {"That is the window, and a ghost lifts the bundle out of it",
                      opening + say("The ⟦window⟧ is 2 wide, so a {} lifts any ⟦bundle⟧ out of it, and as "
                                    "the ⟦floors⟧ stay, it does so for good. The algorithm does not look for "
                                    "barriers: it gives a ⟦ghost⟧ to every ⟦bundle⟧ in the ⟦window⟧.",
                                    shown.bundleAs("ghost of 2")),
                      Tone::Ghost},
                     picture.finish(),
                     std::move(board),
                     shown.snapshot.state()});
    }

    void solveAgain(const Mending& mending) {
        const CrossingPair after(run_, mending.solved, c_);
        const Corners& c = after.corners;
        StateScene picture = after.picture();
        for (const auto& [edge, value] : mending.changes) {
            picture.light({edge}, Tone::Fractional);
            picture.drawn(edge)->showChange(now_.state.y()[edge], value);
        }
        CornerDiagram drawn = after.diagram();
        drawn.light(0, Tone::Ghost);
        const Prose moved =
            mending.changes.empty()
                ? "y stays"
                : after.snapshot.edges(
                      counted(sizeOf(mending.changes), "edge moves", "edges move"),
                      mapped(mending.changes, [](const EdgeValue& change) { return change.edge; }),
                      Tone::Fractional);
        proof_->add(cornerSlide(
            {"solve-again", "Solve again"}, Lemma::LaminarFamilyFixesY,
            {"Solve again: the barrier is gone",
             say("With the ⟦ghost⟧ in the ⟦LP⟧, {}. Now {} has {} and {} has {}. With {} at K/2 or more, the "
                 "two always have at least 2K together, so they can never be a ⟦barrier⟧’s corners again.{}",
                 moved, after.snapshot.set(c.onlyS.set, Tone::Drop), after.loadOf(c.onlyS),
                 after.snapshot.set(c.both.set, Tone::Drop), after.loadOf(c.both), after.namedBundle(),
                 mending.otherObstacle
                     ? " Another pair still is a ⟦barrier⟧, so its ⟦bundle⟧ is in the ⟦window⟧ too."
                     : ""),
             Tone::Ghost},
            after, std::move(picture), drawn,
            {{"corners", "δ(S∖T) + δ(S∩T) = δ(S) + 2 · bundle"},
             here(say("{} + {} = {} + 2 · {} = {}", after.loadOf(c.onlyS), after.loadOf(c.both),
                      after.snapshot.cut(after.snapshot.load(c.s), c.s, toneOfS),
                      after.bundleAs(toProse(c.a)), c.onlyS.load + c.both.load)),
             always("≥ K + 2 · K/2 = 2K", "a barrier needs less")}));
    }

    const Run& run_;
    const Iteration& now_;
    const Monitor& monitor_;
    CrossingPair pair_;
    const Corners& c_;
    Rational level_;
    std::shared_ptr<Proof> proof_;
};

} // namespace

std::shared_ptr<const Story> tellCorners(const std::shared_ptr<const Run>& run, const Why& why,
                                         const Monitor& monitor) {
    const auto hasBarrier = [&](const Iteration& now) {
        const std::optional<Corners> obstacle = findObstacle(now);
        return obstacle && !(why.failing && obstacle->a.isZero());
    };
    Why elsewhere = run->rounding && run->settings.ghosts ? Why{.topic = &cornersTopic, .withoutGhosts = true}
                                                          : barrierOnSample();
    elsewhere.failing = why.failing;
    const Iteration now = iterationFor(
        *run, why,
        {hasBarrier,
         why.failing && run->settings.roundingLevel() <= 4 ? "barrier that a ghost could mend" : "barrier",
         elsewhere},
        monitor);
    return CornersTeller(run, now, monitor).tell();
}

} // namespace ghostwalk
