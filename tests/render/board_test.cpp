#include "render/drawing/backends/painter.h"
#include "render/drawing/backends/svg.h"
#include "render/drawing/backends/tikz.h"
#include "render/drawing/geometry/lettering.h"
#include "render/drawing/picture/board_drawing.h"
#include "tests/render/laid_out.h"

namespace ghostwalk::test {

namespace {

const Subgraph someEdge{{2}, {{EdgeKey::Graph::Instance, 7}}};

Page pageOf(const Board& board) {
    const Theme& theme = Theme::of(ColourScheme::Light);
    const DrawnBoard drawn = drawBoard(board, {}, theme);
    return {drawn.bounds.size(), theme.paper, "", {drawn.fittedInto({{}, drawn.bounds.size()})}, true};
}

} // namespace

TEST(Prose, TermsKeepTheirWordsThroughFillingAndWrapping) {
    const Prose sentence = say("{} holds {} in {}.", "{}", Rational(-7, 2),
                               term("the long and winding bundle", Tone::Ghost, someEdge));
    EXPECT_EQ(sentence.plain, "{} holds −7/2 in the long and winding bundle.");
    const std::vector<Prose> lines =
        wrapText(sentence, 10, textWidth("{} holds −7/2 in the long b", 10, true));
    ASSERT_EQ(lines.size(), 2);
    EXPECT_EQ(lines[0], say("{} holds −7/2 in {}", "{}", term("the long", Tone::Ghost, someEdge)));
    EXPECT_EQ(lines[1], term("and winding bundle", Tone::Ghost, someEdge) + ".");
}

TEST(Board, ATermIsColouredAndTiedInEveryBackEnd) {
    const Page page = pageOf({.formulas = {{"here", say("a < {}", term("HHH", Tone::Ghost, someEdge))}}});
    EXPECT_THAT(
        toSvg(page),
        HasSubstr(
            R"(a &lt; <tspan class="term" font-weight="600" fill="#8e44ad" data-means="v2 e0.7">HHH</tspan>)"));
    EXPECT_THAT(toTikz(page, {}), HasSubstr(R"(\textcolor{gw8E44AD}{\bfseries\boldmath HHH})"));

    const Layer& layer = page.layers.front();
    const QImage image = toImage(page, qRound(page.size.width()));
    int coloured = 0;
    for (int at = 0; at < image.width() * image.height(); ++at) {
        if (const QPoint pixel(at % image.width(), at / image.width());
            image.pixelColor(pixel) == "#8e44ad") {
            ASSERT_EQ(termAt(layer.picture, pixel - layer.shift).value().subgraph, someEdge);
            ++coloured;
        }
    }
    EXPECT_GT(coloured, 20);
    EXPECT_FALSE(termAt(layer.picture, {5, 5}));
}

TEST(Board, ATokenLiesBesideItsOwnEnd) {
    const LaidOutStory run = laidOut(openSample("prism"));
    Scene scene = run.story->scene(3);
    std::swap(scene.edges[0].from, scene.edges[0].to);
    scene.edges[0].tokens[0] = Tone::Alert;
    const Frame frame = compose(scene, run.layout);
    ASSERT_EQ(frame.tokens.size(), 1);
    EXPECT_NEAR(distanceToPill(frame.tokens[0].centre, frame.nodes[scene.edges[0].from].box),
                tokenSize / 2 + 1, 1.5);
}

} // namespace ghostwalk::test
