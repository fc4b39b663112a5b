#include "render/teaching/topics/bound/bound_lemmas.h"

#include "engine/base/containers.h"

namespace ghostwalk {

namespace {

using enum Formula::Weight;

Prose lastWatched(const Snapshot& m, const NamedCut& example) {
    const WatchedCut& cut = example.cut;
    const Prose name = m.cut(example.name + m.nameOf(cut.set), cut.set, toneOfCut);
    const Prose watched = example.name.empty()
                              ? say("As an example, take the ⟦cut⟧ around {}. The ⟦LP⟧ watched it", name)
                              : say("The LP watched {}", name);
    if (cut.iteration == 0) {
        return watched + " to the end";
    }
    return say("{} until iteration {} {}", watched, cut.iteration,
               cut.relaxed == cut.set ? Prose("dropped it")
                                      : say("contracted {} around it", m.set(cut.relaxed, Tone::Drop)));
}

StateScene watchedPicture(const Snapshot& m, const WatchedCut& cut) {
    StateScene picture = m.picture(m.state().cutEdges(cut.set), unionOf(cut.set, cut.relaxed));
    picture.scene.focusOn(picture.scene.nodesOf(cut.set), toneOfCut);
    if (cut.relaxed != cut.set) {
        picture.scene.focusOn(picture.scene.nodesOf(cut.relaxed), Tone::Drop);
    }
    return picture;
}

} // namespace

Why boundOnSample() {
    return {.topic = &boundTopic, .sample = "nested"};
}

Proof::Slide fewGhostsSlide(const Run& run, const NamedCut& example) {
    const Snapshot m(run, example.cut.state);
    const std::vector<EdgeId> edges = m.state().cutEdges(example.cut.set);
    const std::vector<EdgeId> fractional = m.state().fractionalAmong(edges);
    const std::vector<EdgeId> haunted =
        filtered(edges, [&](EdgeId edge) { return m.state().ghost(edge) > 0; });
    const Rational floors = floorsOf(m.state(), edges);
    const Rational ghosts = ghostsOf(m.state(), edges);
    const Rational parts = m.state().value(edges) - floors;
    const Rational load = m.load(example.cut.set);
    Board board{
        .formulas = {
            here(say("floors = {} − {} − {} = {}", load, m.edges(ghosts, haunted, Tone::Ghost),
                     m.edges(parts, fractional, Tone::Fractional), m.edges(floors, edges, Tone::Freeze))),
            {"always", "y + g ≥ K, and ghost ≤ 2, and parts < 3"},
            {"so", "floors ≥ K − 2 − 2 = K − 4", "floors are whole", Key}}};
    addBars(board, {{"here",
                     {{floors, "floors", Tone::Freeze, m.subgraphOf(edges)},
                      {ghosts, "ghost", Tone::Ghost, m.subgraphOf(haunted)},
                      {parts, "parts", Tone::Fractional, m.subgraphOf(fractional)}},
                     say("= {}", load)},
                    {"at worst",
                     {{m.level() - 4, "K − 4"}, {2, "ghost", Tone::Ghost}, {2, "parts", Tone::Fractional}},
                     "= K"}});
    Narration words{
        "An uncrossed cut with at most one ghost keeps K − 4",
        lastWatched(m, example) +
            say(", so y + g on it was at least K. Then it had at most 3 ⟦fractional⟧ edges, {}. Their {} "
                "come to less than 3, which leaves K − 2, and a {} may be 2 of that. The {} stay for good.",
                example.cut.iteration == 0 ? "as none is left at the end"
                                           : "as a dropped set has no more on its cut and none inside",
                m.edges("parts", fractional, Tone::Fractional), m.edges("ghost", haunted, Tone::Ghost),
                m.edges("floors", edges, Tone::Freeze)),
        Tone::Freeze,
        {offerOf({&dropTopic, std::max(example.cut.iteration, 1)}),
         offerOf({&insideTopic, std::max(example.cut.iteration, 1), example.cut.relaxed},
                 "Why none inside?")}};
    return {{"one-ghost", "One ghost"}, Lemma::WatchedCut,
            std::move(words),           watchedPicture(m, example.cut).finish(),
            std::move(board),           m.state()};
}

Proof::Slide manyGhostsSlide(const Run& run, const std::optional<NamedCut>& example) {
    const Snapshot m = example ? Snapshot(run, example->cut.state) : Snapshot::resultOf(run);
    const Rational half = m.level() / 2 - ghostValue;
    Board board{.formulas = {{"always", "a ghost’s bundle has floors ≥ K/2 − 2", "the window"},
                             {"so", "floors ≥ 2 · (K/2 − 2) = K − 4", "two bundles", Key}}};
    const Bar worst{"at worst", {{half, "K/2 − 2"}, {half, "K/2 − 2"}}, "= K − 4"};
    const Prose reason =
        "Each ⟦ghost⟧ went onto a ⟦bundle⟧ of its own that had at least K/2 − 2, with no ghost yet and at "
        "most one ⟦fractional⟧ edge; so its ⟦floors⟧ alone had that much. The ⟦cut⟧ split no set that had "
        "been ⟦contracted⟧ by then, so it holds both ⟦bundles⟧ whole.";
    Narration words{"With two ghosts or more, it keeps K − 4 too", reason, Tone::Ghost};
    if (!example) {
        addBars(board, {worst});
        words.text += " No such ⟦cut⟧ was found in this run.";
        Why there = boundOnSample();
        there.lemma = Lemma::GhostBundleIsReal;
        words.offers.push_back(offerOf(there, "Show it on a sample"));
        return {{"two-ghosts", "Two ghosts"}, Lemma::GhostBundleIsReal, std::move(words),
                m.picture({}, {}).finish(),   std::move(board),         m.state()};
    }
    const WatchedCut& cut = example->cut;
    const WatchedCut::Ghost& first = cut.ghosts.at(0);
    const WatchedCut::Ghost& second = cut.ghosts.at(1);
    const std::vector<EdgeId> edges = m.state().cutEdges(cut.set);
    const Rational floors = floorsOf(m.state(), edges);
    const std::vector<EdgeId> bundles = unionOf(first.bundle, second.bundle);
    addBars(board, {{"here",
                     {{first.floors, "bundle", Tone::Freeze, m.subgraphOf(first.bundle)},
                      {second.floors, "bundle", Tone::Freeze, m.subgraphOf(second.bundle)},
                      {floors - first.floors - second.floors, "more", Tone::Neutral,
                       m.subgraphOf(differenceOf(edges, bundles))}},
                     say("= {}", floors)},
                    worst});
    board.formulas.insert(
        board.formulas.begin(),
        here(say("floors ≥ {} + {} = {}", m.edges(first.floors, first.bundle, Tone::Ghost),
                 m.edges(second.floors, second.bundle, Tone::Ghost), first.floors + second.floors)));
    words.text =
        say("The ⟦cut⟧ around {} had {}. ", m.cut(example->name + m.nameOf(cut.set), cut.set, toneOfCut),
            m.edges(counted(sizeOf(cut.ghosts), "ghost"), bundles, Tone::Ghost)) +
        reason;
    StateScene picture = watchedPicture(m, cut);
    picture.light(bundles, Tone::Ghost);
    return {{"two-ghosts", "Two ghosts"},
            Lemma::GhostBundleIsReal,
            std::move(words),
            picture.finish(),
            std::move(board),
            m.state()};
}

Proof::Slide splitSlide(const Run& run, const SplitSet& split, const std::string& name, bool isSmaller) {
    const Snapshot m(run, split.state);
    const std::vector<EdgeId> between = edgesBetween(m.state(), split.part, split.rest);
    const VertexSet outside = complement(split.set, m.state().vertexCount());
    const Prose inner = m.edges(split.between, between, Tone::Probe);
    Board board{
        .formulas = {{"between", "= ½ ( δ(A) + δ(B) − δ(A∪B) )", "δ is y on a cut"},
                     here(say("= ½ ( {} + {} − {} ) = {}", m.cut(split.aroundPart, split.part, Tone::Neutral),
                              m.cut(split.aroundRest, split.rest, Tone::Neutral),
                              m.cut(split.aroundSet, split.set, Tone::Drop), inner)),
                     {"at least", "½ ( (K − 4) + (K − 4) − K ) = K/2 − 4", "", Key}}};
    board.add(
        shadeBox(Rect{.x = 20, .y = 14, .width = 560, .height = 130}, Tone::Drop, 24, m.cutOf(split.set)));
    board.add(Line{
        {140, 79}, {460, 79}, Tone::Probe, LineLook::Lit, toProse(split.between), m.subgraphOf(between)});
    for (const auto& [letter, set, around, x] : {std::tuple("A", split.part, split.aroundPart, 140.0),
                                                 std::tuple("B", split.rest, split.aroundRest, 460.0)}) {
        const std::vector<EdgeId> out = edgesBetween(m.state(), set, outside);
        board.add(Line{.from = {x, 79},
                       .to = {x, 230},
                       .look = LineLook::Solid,
                       .label = toProse(m.state().value(out)),
                       .subgraph = m.subgraphOf(out),
                       .labelAt = 0.66});
        board.add(Box{Rect{.x = x - 100, .y = 45, .width = 200, .height = 68},
                      {},
                      BoxLook::Outline,
                      {say("{} = {}", letter, m.nameOf(set, 3)), say("cut {}", around)},
                      m.cutOf(set)});
    }
    board.add(Box{Rect{.x = 40, .y = 218, .width = 520, .height = 46},
                  {},
                  BoxLook::Outline,
                  {"the rest of the graph"}});
    StateScene picture = m.pictureOf(split.set);
    picture.scene.focusOn(picture.scene.nodesOf(split.set), Tone::Drop);
    picture.scene.badges = {{picture.scene.nodesOf(split.part), "A", Tone::Neutral},
                            {picture.scene.nodesOf(split.rest), "B", Tone::Neutral}};
    picture.light(between, Tone::Probe);
    const Prose set = m.set(split.set, Tone::Drop);
    return {{"inside-r", "Inside " + name},
            Lemma::HalfInside,
            {fmt::format("S cuts at least K/2 − 4 inside {}", name),
             say("S splits {} into {} and {}. When iteration {} ⟦contracted⟧ it, both were uncrossed ⟦cuts⟧, "
                 "with at least K − 4 each, and at most K left the set. The rest ran {}, counted from both "
                 "ends, and stays.",
                 isSmaller ? say("{}, the smallest contracted set within {} that it crosses,", set, name)
                           : say("{} = {}", name, set),
                 m.cut("A", split.part, Tone::Neutral), m.cut("B", split.rest, Tone::Neutral),
                 split.iteration, m.edges("between them", between, Tone::Probe)),
             Tone::Probe},
            picture.finish(),
            std::move(board),
            m.state()};
}

} // namespace ghostwalk
