#include "engine/examples/generators.h"
#include "render/drawing/backends/svg.h"
#include "render/drawing/layout/clutter.h"
#include "render/publish/slides.h"
#include "tests/render/laid_out.h"

#include <QRegularExpression>

namespace ghostwalk::test {

namespace {

using testing::HasSubstr;

LaidOutStory laidOutInstance(Instance instance, const RunOptions& options = {}) {
    return layOut(std::make_shared<const ghostwalk::Run>(
        solve(std::make_shared<const Instance>(std::move(instance)), options)));
}

Frame frameAtSize(const LaidOutStory& run, int step, QSizeF canvas) {
    Slide slide = slideOf(*run.story, step, {}, false);
    return compose(std::move(slide.scene), run.layout,
                   {scaleToShow(run.layout.bounds(), canvas, run.layout.leastDetailedScale())});
}

struct Tally {
    int onEdges = 0;
    int withLeaders = 0;
};

void expectValuesTied(const Frame& frame, Tally& tally) {
    const double unit = frame.overviewPixel.value_or(1);
    for (const FrameEdge& edge : frame.edges) {
        if (!edge.label) {
            continue;
        }
        const FrameLabel& label = *edge.label;
        SCOPED_TRACE(label.text);
        if (label.leader) {
            ++tally.withLeaders;
            EXPECT_LT(edge.curve.distanceTo(*label.leader), unit);
            continue;
        }
        ++tally.onEdges;
        const double own = edge.curve.distanceTo(label.box.center());
        EXPECT_LT(own, (label.box.width() + label.box.height()) / 2 + 2 * unit) << "afloat";
        EXPECT_EQ(&*std::ranges::min_element(
                      frame.edges, {},
                      [&](const FrameEdge& other) { return other.curve.distanceTo(label.box.center()); }),
                  &edge)
            << "beside another edge";
    }
}

std::vector<std::string> namesBeside(const Frame& frame) {
    return mapped(filtered(frame.nodes, [](const FrameNode& node) { return node.name.has_value(); }),
                  [](const FrameNode& node) { return node.name.value().text; });
}

int crossingsIn(const Frame& frame) {
    return sketchOf(mapped(frame.nodes, [](const FrameNode& node) { return node.box.center(); }),
                    std::vector<QSizeF>(frame.nodes.size()),
                    mapped(frame.edges,
                           [](const FrameEdge& edge) {
                               return LayoutPlan::Pair(edge.source.from, edge.source.to);
                           }))
        .crossings();
}

/// A grid with diagonals, which is plane, and costs that make the LP keep only some of it.
Instance unplacedGrid(int side, Random& random) {
    std::string text = "graph { k=4;";
    for (int at = 0; at < side * side; ++at) {
        const bool right = at % side + 1 < side;
        const bool down = at / side + 1 < side;
        for (const auto& [exists, other] :
             {std::pair(right, at + 1), {down, at + side}, {right && down, at + side + 1}}) {
            text += exists ? fmt::format("v{} -- v{} [cost={}];", at, other, random.between(1, 40)) : "";
        }
    }
    return *parse(text + '}').instance;
}

} // namespace

TEST(Values, StandOnTheirOwnEdgeOrAreTiedToItAtAnySize) {
    Random random(3);
    Tally tally;
    for (const LaidOutStory& run :
         {laidOut(openSample("tap-tree")), laidOut(openSample("tap-surplus")), laidOut(openSample("nested")),
          laidOut(openSample("thirty-towns")), laidOutInstance(generate(Family::RandomPoints, 55, 4)),
          laidOutInstance(unplacedGrid(6, random))}) {
        for (const int step : run.story->keySteps({})) {
            for (const QSizeF canvas : {QSizeF(420, 300), QSizeF(660, 440), QSizeF(1500, 800)}) {
                SCOPED_TRACE(
                    fmt::format("{}, step {}, {} pixels", run.story->title(), step + 1, canvas.width()));
                expectValuesTied(frameAtSize(run, step, canvas), tally);
            }
        }
    }
    EXPECT_GT(tally.onEdges, 2'000);
    EXPECT_GT(tally.withLeaders, 50);
}

TEST(Values, ThatMostEdgesShareAreSaidOnceAndTheFractionalOnesAlways) {
    const LaidOutStory run = laidOut(openSample("thirty-towns"));
    const Frame frame = frameAtSize(run, stepOf(*run.story, RoundingStep::Drop), {660, 440});
    EXPECT_THAT(mapped(frame.legendFor({}), [](const LegendEntry& entry) { return entry.meaning; }),
                testing::Contains("frozen; 7 unless marked"));
    for (const FrameEdge& edge : frame.edges) {
        EXPECT_TRUE(edge.label || edge.source.amount == 7) << edge.source.amount.str();
    }
}

TEST(Values, AndLeadersSayInSvgWhichEdgeTheyBelongTo) {
    Random random(3);
    const LaidOutStory run = laidOutInstance(unplacedGrid(7, random));
    const std::string svg = toSvg(makePage(*run.story, 0, {}, run.layout));
    EXPECT_THAT(svg, HasSubstr("class=\"label "));
    EXPECT_THAT(svg, testing::Not(testing::ContainsRegex(R"(class="(edge|label|leader)[^"]*">)")));
}

TEST(Names, AmongHundredsOfDotsThoseThatAMovesTitleGivesAreShown) {
    Instance instance = largeLivelyMap();
    for (int at = 0; at < sizeOf(instance.vertices); ++at) {
        instance.vertices[at].name = fmt::format("v{}x", at);
    }
    const LaidOutStory run = laidOutInstance(instance);
    const QRegularExpression name(R"(v\d+x)");
    int moves = 0;
    for (int step = 0; step < run.story->stepCount() && moves < 12; ++step) {
        const StepInfo& info = run.story->steps()[step];
        if (opensMove(info)) {
            const std::vector<std::string> shown = namesBeside(frameAtSize(run, step, {700, 400}));
            EXPECT_THAT(join(shown, " "),
                        HasSubstr(name.match(QString::fromStdString(info.title)).captured().toStdString()))
                << info.title;
            EXPECT_THAT(shown.size(), testing::AllOf(testing::Gt(0), testing::Le(8)));
            ++moves;
        }
    }
    EXPECT_EQ(moves, 12);
}

TEST(Layouts, TheFirstPictureOfAPlaneGraphIsPlaneThoughTheLpKeepsFewEdges) {
    Random random(5);
    for (const int side : {5, 6, 7}) {
        const LaidOutStory run = laidOutInstance(unplacedGrid(side, random));
        EXPECT_EQ(crossingsIn(frameOf(run, 0)), 0) << side;
        EXPECT_EQ(crossingsIn(frameOf(run, 1)), 0) << side;
    }
}

TEST(Layouts, ACrowdedTownOnAMapIsNotTiedIntoAKnot) {
    Instance map = generate(Family::RandomPoints, 160, 2);
    for (int at = 0; at < 60; ++at) {
        Point& place = map.vertices[at].position.value();
        place = {place.x / 8, place.y / 8};
    }
    for (Edge& edge : map.edges) {
        const Point u = map.vertices[edge.u].position.value();
        const Point v = map.vertices[edge.v].position.value();
        edge.cost = std::lround(100 * std::hypot(u.x - v.x, u.y - v.y));
    }
    const Frame drawn = frameOf(laidOutInstance(map), 1);
    Frame onMap = drawn;
    for (FrameNode& node : onMap.nodes) {
        const Point place = map.vertices[node.source.members.front()].position.value();
        node.box.moveCenter({place.x, place.y});
    }
    EXPECT_LE(crossingsIn(drawn), crossingsIn(onMap) + 1);
}

TEST(Layouts, NoCityLeavesItsPartOfTheMapToSaveACrossing) {
    for (std::uint64_t seed = 1; seed <= 6; ++seed) {
        Random random(seed);
        Instance map = generate(Family::RandomPoints, 36, seed);
        std::erase_if(map.edges,
                      [&](const Edge& edge) { return edge.v != edge.u + 1 && random.below(25) > 0; });
        for (Vertex& city : map.vertices) {
            city.position.value().x = std::pow(city.position.value().x, 2);
        }
        const std::vector<QPointF> drawn = laidOutInstance(map).layout.vertexPositions();
        for (int v = 0; v < sizeOf(drawn); ++v) {
            const auto westOnMap = std::ranges::count_if(map.vertices, [&](const Vertex& other) {
                return other.position.value().x < map.vertices[v].position.value().x;
            });
            const auto westDrawn =
                std::ranges::count_if(drawn, [&](QPointF other) { return other.x() < drawn[v].x(); });
            EXPECT_LE(std::abs(westOnMap - westDrawn), 9);
        }
    }
}

TEST(Frames, ALinkTakesTheSameRouteInTheTreeAndInH) {
    const LaidOutStory run = laidOut(parse(R"(graph { problem=tap; k=3;
        a [pos="0,0"]; b [pos="1,0"]; c [pos="2,0"]; d [pos="3,0"]; e [pos="1.5,1"];
        a -- b -- c -- d; b -- e; edge [link=true]; a -- d; a -- c; d -- e })"));
    const Frame frame = frameOf(run, stepOf(*run.story, TapStep::CarryLinks));
    std::map<std::pair<int, int>, std::vector<QPointF>> bends;
    for (const FrameEdge& edge :
         filtered(frame.edges, [](const FrameEdge& one) { return one.source.style == EdgeStyle::Link; })) {
        bends[std::minmax(frame.nodes[edge.source.from].source.place.anchor,
                          frame.nodes[edge.source.to].source.place.anchor)]
            .push_back(edge.curve.control - (edge.curve.from + edge.curve.to) / 2);
    }
    ASSERT_EQ(bends.size(), 3);
    for (const auto& [ends, inPanels] : bends) {
        ASSERT_EQ(inPanels.size(), 2);
        EXPECT_LT(length(inPanels[0] - inPanels[1]), 1e-6);
    }
}

} // namespace ghostwalk::test
