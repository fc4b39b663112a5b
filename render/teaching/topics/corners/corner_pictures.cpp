#include "render/teaching/topics/corners/corner_pictures.h"

#include "engine/base/containers.h"

namespace ghostwalk {

CrossingPair::CrossingPair(const Run& run, const RoundingState& state, const Corners& found)
    : snapshot(run, state), corners(cornersOf(state, found.s, found.t)),
      bundle(edgesBetween(state, corners.both.set, corners.onlyS.set)) {}

Prose CrossingPair::namedS() const {
    return snapshot.cut("S = " + snapshot.nameOf(corners.s), corners.s, toneOfS);
}

Prose CrossingPair::namedT() const {
    return snapshot.cut("T = " + snapshot.nameOf(corners.t), corners.t, toneOfT);
}

Prose CrossingPair::corner(const Prose& words, const Corners::Corner& meant) const {
    return snapshot.cut(words, meant.set, meant.dropped ? Tone::Drop : Tone::Neutral);
}

Prose CrossingPair::namedBundle() const {
    return bundleAs(fmt::format("the bundle {} – {}", snapshot.nameOf(corners.onlyS.set, 3),
                                snapshot.nameOf(corners.both.set, 3)));
}

CornerDiagram CrossingPair::diagram() const {
    CornerDiagram drawn("S", toneOfS, "T", toneOfT);
    drawn.measure(snapshot, corners.s, corners.t, true);
    for (const auto& [place, meant] : {std::pair(CornerDiagram::OnlyFirst, corners.onlyS),
                                       {CornerDiagram::Both, corners.both},
                                       {CornerDiagram::Outside, corners.outside},
                                       {CornerDiagram::OnlySecond, corners.onlyT}}) {
        diagram::Box& box = drawn.boxes.at(place);
        const char* const sign =
            meant.load < snapshot.level() ? "<" : (meant.load == snapshot.level() ? "=" : ">");
        box.lines.push_back(
            say("{}cut {} {} K", meant.dropped ? term("dropped", Tone::Drop) + ", " : "", meant.load, sign));
        box.tone = meant.dropped ? std::optional(Tone::Drop) : std::nullopt;
        box.look = meant.dropped ? BoxLook::Dashed : BoxLook::Outline;
    }
    return drawn;
}

StateScene CrossingPair::picture() const {
    StateScene drawn = snapshot.pictureOf(unionOf(corners.s, corners.t));
    Scene& scene = drawn.scene;
    scene.focusOn(scene.nodesOf(corners.s), toneOfS);
    scene.focusOn(scene.nodesOf(corners.t), toneOfT);
    scene.badges = {{scene.nodesOf(corners.onlyS.set), "S", toneOfS},
                    {scene.nodesOf(corners.onlyT.set), "T", toneOfT}};
    return drawn;
}

Proof::Slide cornerSlide(StepName name, Lemma lemma, Narration words, const CrossingPair& pair,
                         StateScene picture, const CornerDiagram& drawn, std::vector<Formula> formulas) {
    return {std::move(name),      lemma, std::move(words), picture.finish(), drawn.above(std::move(formulas)),
            pair.snapshot.state()};
}

Proof::Slide bundleSlide(StepName name, Narration words, const CrossingPair& pair,
                         const std::vector<Formula>& more) {
    const Corners& c = pair.corners;
    StateScene picture = pair.picture();
    picture.light(pair.bundle, Tone::Ghost);
    CornerDiagram drawn = pair.diagram();
    drawn.light(0, Tone::Ghost);
    std::vector<Formula> formulas{
        {"bundle", "= ½ ( δ(S∖T) + δ(S∩T) − δ(S) )"},
        here(say("= ½ ( {} + {} − {} ) = {}", pair.loadOf(c.onlyS), pair.loadOf(c.both),
                 pair.snapshot.cut(pair.snapshot.load(c.s), c.s, toneOfS), pair.bundleAs(toProse(c.a))))};
    append(formulas, more);
    return cornerSlide(std::move(name), Lemma::LaminarFamilyFixesY, std::move(words), pair,
                       std::move(picture), drawn, std::move(formulas));
}

void drawWindow(Board& board, const CrossingPair& pair) {
    const Rational half = pair.snapshot.level() / 2;
    const Rational& load = pair.corners.a;
    const Ruler ruler{
        .middleName = "K/2", .middle = half, .below = 3, .above = 2, .left = 50, .right = 550, .y = 200};
    const QRectF window(QPointF(ruler.x(half - ghostValue), 30), QPointF(ruler.x(half), ruler.y));
    board.add(shadeBox(window, Tone::Ghost, 6));
    board.add(
        Label{{window.center().x(), 50}, term("the window", Tone::Ghost), {.maxWidth = 180, .fontSize = 19}});
    board.add(Label{{window.left() / 2, 50}, "too light", {.maxWidth = 130, .muted = true}});
    board.add(Label{{window.left() / 2, 72}, "to be a barrier", {.maxWidth = 130, .muted = true}});
    board.add(Label{{window.right() + 110, 50}, "too heavy", {.maxWidth = 200, .muted = true}});
    board.add(Label{{window.right() + 110, 72}, "to be a barrier", {.maxWidth = 200, .muted = true}});
    ruler.draw(board);
    board.add(Token{{window.left(), ruler.y}, Tone::Ghost});
    board.add(Token{{window.right(), ruler.y}, Tone::Ghost, true});
    const auto markAt = [&](const Rational& value) {
        const double x = ruler.x(value);
        board.add(Line{{x, 168}, {x, ruler.y - 2}, Tone::Ghost, LineLook::Arrow});
        board.add(solidBox(Rect{.x = x - 36, .y = 138, .width = 72, .height = 30}, Tone::Ghost, 15,
                           {toProse(value)}, pair.snapshot.subgraphOf(pair.bundle)));
    };
    markAt(load);
    if (!pair.bundle.empty()) {
        markAt(load + ghostValue);
        board.add(Line{.from = {ruler.x(load) + 10, 134},
                       .to = {ruler.x(load + ghostValue) - 10, 134},
                       .tone = Tone::Ghost,
                       .look = LineLook::Arrow,
                       .label = "+2",
                       .labelAt = 0.5,
                       .bend = 26});
    }
}

} // namespace ghostwalk
