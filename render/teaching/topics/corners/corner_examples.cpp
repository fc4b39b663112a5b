#include "render/teaching/topics/corners/corner_examples.h"

#include "engine/base/containers.h"
#include "render/teaching/content/resources.h"
#include "render/teaching/topics/tellers.h"

namespace ghostwalk {

namespace {

/// That one step as a detour of its own, since few runs have both such a pair and a barrier.
const Why levelPairOnSample{.topic = &levelPairTopic, .withoutGhosts = true, .sample = "odd-k"};

bool hasPair(const Iteration& now) {
    return findLevelPair(now.state).has_value();
}

/// Each side is fixed by those before it, and is named so.
CornerDiagram levelDiagram(const CrossingPair& pair) {
    CornerDiagram drawn = pair.diagram();
    constexpr std::array names{"top", "right", "bottom", "left"};
    for (int side = 0; side < sizeOf(names); ++side) {
        drawn.lines.at(side).label = say("{}: {}", names.at(side), drawn.lines.at(side).label);
    }
    drawn.light(0, Tone::Freeze);
    drawn.light(1, toneOfS);
    drawn.light(3, toneOfS);
    return drawn;
}

Proof::Slide levelSlideOn(const CrossingPair& pair, const CornerDiagram& drawn, const Prose& example,
                          StateScene picture) {
    return cornerSlide({"exactly-k-2", "Exactly K/2"}, Lemma::LaminarFamilyFixesY,
                       {"If no corner is below K, there is no barrier",
                        "Where one of S∖T and T∖S is below K, we call that one S∖T. So if both ⟦dropped⟧ "
                        "corners are at K, all four are, and each side carries K/2. "
                        "A ⟦bundle⟧ at that whole number is ⟦frozen⟧, as it has at most one fraction. The "
                        "other sides follow in turn, and so does the equation of S. " +
                            example,
                        Tone::Freeze},
                       pair, std::move(picture), drawn,
                       {{"top", "a bundle at K/2, so frozen", "K is even"},
                        {"bottom", "δ(T) − top"},
                        {"left", "δ(S∪T) − bottom", "S∪T is in the LP"},
                        {"right", "δ(T∖S) − bottom, or frozen if T∖S is dropped"},
                        {"so", "δ(S) = left + right says nothing new", "", Formula::Weight::Key}});
}

} // namespace

Proof::Slide levelSlide(const Run& run, const Iteration& now, const Monitor& monitor) {
    if (const std::optional<Corners> own = findLevelPair(now.state)) {
        const CrossingPair pair(run, now.state, *own);
        return levelSlideOn(pair, levelDiagram(pair),
                            say("The pair that shows it is {} and {}.", pair.namedS(), pair.namedT()),
                            pair.picture());
    }
    const Run sample = solve(openSample(levelPairOnSample.sample), {.ghosts = false}, monitor);
    const Iteration then = findIteration(sample.rounding.value(), hasPair).value();
    CornerDiagram drawn = levelDiagram({sample, then.state, findLevelPair(then.state).value()});
    // Its parts belong to another graph than the one beside it.
    const CornerDiagram unnamed("S", toneOfS, "T", toneOfT);
    for (int corner = 0; corner < sizeOf(drawn.boxes); ++corner) {
        drawn.boxes.at(corner).subgraph = {};
        drawn.boxes.at(corner).lines.front() = unnamed.boxes.at(corner).lines.front();
    }
    std::ranges::for_each(drawn.shades, [](Box& box) { box.subgraph = {}; });
    std::ranges::for_each(drawn.lines, [](Line& line) { line.subgraph = {}; });
    drawn.names = {term("S", toneOfS), term("T", toneOfT)};
    const CrossingPair barrier(run, now.state, findObstacle(now).value());
    Proof::Slide slide =
        levelSlideOn(barrier, drawn,
                     say("The example is from the sample {}, where K = {}.", inQuotes(sample.instance->title),
                         then.state.level()),
                     barrier.snapshot.picture({}, unionOf(barrier.corners.s, barrier.corners.t)));
    slide.words.offers.push_back(offerOf(levelPairOnSample, "Show it on its own graph"));
    return slide;
}

Why barrierOnSample() {
    return {.topic = &cornersTopic, .withoutGhosts = true, .sample = "true-barrier"};
}

std::shared_ptr<const Story> tellLevelPair(const std::shared_ptr<const Run>& run, const Why& why,
                                           const Monitor& monitor) {
    const Iteration now =
        iterationFor(*run, why, {hasPair, "pair of dropped corners at K", levelPairOnSample}, monitor);
    auto proof = std::make_shared<Proof>(run, levelPairTopic, now.number);
    proof->add(levelSlide(*run, now, monitor));
    return proof;
}

} // namespace ghostwalk
