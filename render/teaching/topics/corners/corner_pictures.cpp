#include "render/teaching/topics/corners/corner_pictures.h"

#include "engine/base/containers.h"

namespace ghostwalk {

CrossingPair::CrossingPair(const Run& run, const RoundingState& state, const Corners& found)
    : moment(run, state), corners(cornersOf(state, found.s, found.t)),
      bundle(edgesBetween(state, corners.both.set, corners.onlyS.set)) {}

Prose CrossingPair::namedS() const {
    return moment.cut("S = " + moment.nameOf(corners.s), corners.s, toneOfS);
}

Prose CrossingPair::namedT() const {
    return moment.cut("T = " + moment.nameOf(corners.t), corners.t, toneOfT);
}

Prose CrossingPair::corner(const Prose& words, const Corners::Corner& meant) const {
    return moment.cut(words, meant.set, meant.dropped ? Tone::Drop : Tone::Neutral);
}

Prose CrossingPair::namedBundle() const {
    return bundleAs(fmt::format("the bundle {} – {}", moment.nameOf(corners.onlyS.set, 3),
                                moment.nameOf(corners.both.set, 3)));
}

CornerDiagram CrossingPair::diagram() const {
    CornerDiagram drawn("S", toneOfS, "T", toneOfT);
    drawn.measure(moment, corners.s, corners.t, true);
    for (const auto& [place, meant] : {std::pair(CornerDiagram::OnlyFirst, corners.onlyS),
                                       {CornerDiagram::Both, corners.both},
                                       {CornerDiagram::Outside, corners.outside},
                                       {CornerDiagram::OnlySecond, corners.onlyT}}) {
        diagram::Box& box = drawn.boxes.at(place);
        const char* const sign =
            meant.load < moment.level() ? "<" : (meant.load == moment.level() ? "=" : ">");
        box.lines.push_back(
            say("{}cut {} {} K", meant.dropped ? term("dropped", Tone::Drop) + ", " : "", meant.load, sign));
        box.tone = meant.dropped ? std::optional(Tone::Drop) : std::nullopt;
        box.look = meant.dropped ? BoxLook::Dashed : BoxLook::Outline;
    }
    return drawn;
}

StateScene CrossingPair::picture() const {
    StateScene drawn = moment.pictureOf(unionOf(corners.s, corners.t));
    Scene& scene = drawn.scene;
    scene.focusOn(scene.nodesOf(corners.s), toneOfS);
    scene.focusOn(scene.nodesOf(corners.t), toneOfT);
    scene.badges = {{scene.nodesOf(corners.onlyS.set), "S", toneOfS},
                    {scene.nodesOf(corners.onlyT.set), "T", toneOfT}};
    return drawn;
}

Proof::Slide cornerSlide(std::string title, Lemma lemma, Narration words, const CrossingPair& pair,
                         StateScene picture, const CornerDiagram& drawn, std::vector<Working> workings) {
    Board board{.workings = std::move(workings)};
    drawn.draw(board);
    return {std::move(title),   lemma, std::move(words), picture.finish(), std::move(board),
            pair.moment.state()};
}

Proof::Slide bundleSlide(std::string title, Narration words, const CrossingPair& pair,
                         const std::vector<Working>& more) {
    const Corners& c = pair.corners;
    StateScene picture = pair.picture();
    picture.light(pair.bundle, Tone::Ghost);
    CornerDiagram drawn = pair.diagram();
    drawn.light(0, Tone::Ghost);
    std::vector<Working> workings{
        {"bundle", "= ½ ( δ(S∖T) + δ(S∩T) − δ(S) )"},
        here(say("= ½ ( {} + {} − {} ) = {}", pair.loadOf(c.onlyS), pair.loadOf(c.both),
                 pair.moment.cut(pair.moment.load(c.s), c.s, toneOfS), pair.bundleAs(toProse(c.a))))};
    append(workings, more);
    return cornerSlide(std::move(title), Lemma::LaminarFamilyFixesY, std::move(words), pair,
                       std::move(picture), drawn, std::move(workings));
}

void drawWindow(Board& board, const CrossingPair& pair) {
    const Rational half = pair.moment.level() / 2;
    const Rational& load = pair.corners.a;
    const Ruler ruler{"K/2", half, 3, 2, 50, 550, 200};
    const QRectF window(QPointF(ruler.x(half - ghostValue), 30), QPointF(ruler.x(half), ruler.y));
    board.add(diagram::Box{window, Tone::Ghost, BoxLook::Shade, {}, {}, 6});
    board.add(diagram::Label{
        {window.center().x(), 50}, term("the window", Tone::Ghost), LabelAlign::Centre, 180, 19});
    board.add(diagram::Label{{window.left() / 2, 50}, "too light", LabelAlign::Centre, 130, 17, true});
    board.add(diagram::Label{{window.left() / 2, 72}, "to be a barrier", LabelAlign::Centre, 130, 17, true});
    board.add(diagram::Label{{window.right() + 110, 50}, "too heavy", LabelAlign::Centre, 200, 17, true});
    board.add(
        diagram::Label{{window.right() + 110, 72}, "to be a barrier", LabelAlign::Centre, 200, 17, true});
    ruler.draw(board);
    board.add(diagram::Token{{window.left(), ruler.y}, Tone::Ghost});
    board.add(diagram::Token{{window.right(), ruler.y}, Tone::Ghost, true});
    const auto markAt = [&](const Rational& value) {
        const double x = ruler.x(value);
        board.add(diagram::Line{{x, 168}, {x, ruler.y - 2}, Tone::Ghost, LineLook::Arrow});
        board.add(diagram::Box{{x - 36, 138, 72, 30},
                               Tone::Ghost,
                               BoxLook::Solid,
                               {toProse(value)},
                               pair.moment.thingOf(pair.bundle),
                               15});
    };
    markAt(load);
    if (!pair.bundle.empty()) {
        markAt(load + ghostValue);
        board.add(diagram::Line{{ruler.x(load) + 10, 134},
                                {ruler.x(load + ghostValue) - 10, 134},
                                Tone::Ghost,
                                LineLook::Arrow,
                                "+2",
                                {},
                                0.5,
                                26});
    }
}

} // namespace ghostwalk
