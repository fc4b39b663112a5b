#include "engine/base/detail/short_names.h"
#include "engine/examples/generators.h"
#include "render/drawing/backends/svg.h"
#include "render/drawing/frame/occupancy.h"
#include "render/publish/slides.h"
#include "tests/render/laid_out.h"

#include <set>

namespace ghostwalk::test {

namespace {

/// The points of an edge outside its two ends, a unit apart.
std::vector<QPointF> freePointsOf(const FrameEdge& edge, const Frame& frame) {
    std::vector<QPointF> points;
    for (const QPointF point : edge.curve.samples(1)) {
        if (distanceToPill(point, frame.nodes[edge.source.from].box) > 0 &&
            distanceToPill(point, frame.nodes[edge.source.to].box) > 0) {
            points.push_back(point);
        }
    }
    return points;
}

std::string svgOfGhost(const PageOptions& options) {
    const LaidOutStory run = laidOut(openSample("first-ghost"));
    return toSvg(makePage(*run.story, 9, {}, run.layout, options));
}

} // namespace

TEST(Legibility, NoValueErasesAnEdgeAndNoEdgeRunsBehindAVertex) {
    for (const char* const name : {"tap-tree", "thirty-towns"}) {
        const LaidOutStory run = laidOut(openSample(name));
        const Frame frame = frameOf(run, run.story->stepCount() / 2);
        ASSERT_FALSE(frame.edges.empty());
        for (const FrameEdge& edge : frame.edges) {
            const std::vector<QPointF> points = freePointsOf(edge, frame);
            const auto seen = std::ranges::count_if(points, [&](QPointF point) {
                return std::ranges::none_of(frame.edges, [&](const FrameEdge& other) {
                    return other.label && other.label->box.contains(point);
                });
            });
            EXPECT_GE(seen, std::min(60, sizeOf(points) / 2)) << name;
            EXPECT_TRUE(std::ranges::none_of(points, [&](QPointF point) {
                return std::ranges::any_of(
                    frame.nodes, [&](const FrameNode& node) { return distanceToPill(point, node.box) < 0; });
            })) << name;
        }
    }
}

TEST(Legibility, TheFirstPictureOfAConnectedMapIsInOnePiece) {
    Instance valleys = generate(Family::RandomPoints, 40, 1);
    valleys.k = 2;
    for (Edge& edge : valleys.edges) {
        edge.cost += (edge.u < 20) != (edge.v < 20) ? 100000 : 0;
    }
    const Frame frame = frameOf(layOut(std::make_shared<const ghostwalk::Run>(solveInstance(valleys))), 0);
    std::set<int> reached{0};
    for (int round = 0; round < sizeOf(frame.nodes); ++round) {
        for (const FrameEdge& edge : frame.edges) {
            if (reached.contains(edge.source.from) || reached.contains(edge.source.to)) {
                reached.insert({edge.source.from, edge.source.to});
            }
        }
    }
    EXPECT_EQ(reached.size(), 40U);
}

TEST(Legibility, ShortenedNamesStayDistinct) {
    const std::vector<std::string> names{"University Hospital North", "University Hospital South",
                                         "University Hospital North Annex", "University Library"};
    std::set<std::string> shown;
    for (const std::string& name : names) {
        const std::string cut = shortenedAmong(name, names, 16);
        EXPECT_LE(QString::fromStdString(cut).size(), 16);
        shown.insert(cut);
    }
    EXPECT_EQ(shown.size(), names.size());
}

TEST(Legibility, AHaloIsInTheLegend) {
    const LaidOutStory run = laidOut(openSample("first-ghost"));
    const Frame frame = frameOf(run, stepOf(*run.story, RoundingStep::Drop));
    EXPECT_THAT(frame.legend,
                testing::Contains(testing::Field(&LegendEntry::sample, LegendEntry::Sample::Halo)));
}

TEST(Legibility, ABadgeStandsAtWhatItNamesOrIsTiedToIt) {
    const LaidOutStory run = laidOut(openSample("thirty-towns"));
    int badges = 0;
    for (const int step : run.story->keySteps({})) {
        const Scene scene = run.story->scene(step, {});
        const Frame frame = compose(scene, run.layout, {0.4});
        for (const SceneBadge& badge : scene.badges) {
            const auto note = std::ranges::find(frame.notes, badge.text,
                                                [](const FrameNote& one) { return one.label.text; });
            ASSERT_NE(note, frame.notes.end()) << step << badge.text;
            const FrameLabel& label = note->label;
            const auto nearest = std::ranges::min_element(frame.nodes, {}, [&](const FrameNode& node) {
                return label.leader ? distanceToPill(*label.leader, node.box)
                                    : gapToPill(label.box, node.box);
            });
            EXPECT_THAT(badge.nodes, testing::Contains(nearest - frame.nodes.begin())) << step;
            ++badges;
        }
    }
    EXPECT_GT(badges, 3);
}

TEST(Legibility, ACompleteGraphKeepsNearlyAllItsVerticesOnTheRim) {
    std::string text = "graph { k=4; ";
    for (int pair = 0; pair < 100; ++pair) {
        text += pair / 10 < pair % 10
                    ? fmt::format("{} -- {} [cost={}]; ", pair / 10, pair % 10, 1 + pair * pair % 19)
                    : "";
    }
    const std::vector<QPointF> places = laidOut(parse(text + '}')).layout.firstPositions();
    const QRectF bounds = boundsOf(places);
    EXPECT_GE(std::ranges::count_if(
                  places,
                  [&](QPointF place) {
                      const QPointF away = place - bounds.center();
                      return length({away.x() / bounds.width(), away.y() / bounds.height()}) > 0.4;
                  }),
              9);
}

TEST(Legibility, AStepLooksTheSameAloneAndAmongTheKeySteps) {
    const LaidOutStory run = laidOut(openSample("thirty-towns"));
    const auto graphAt = [&](int step, bool amongKeySteps) {
        Page page = makePage(*run.story, step, {}, run.layout, {.talk = amongKeySteps});
        std::erase_if(page.layers, [](const Layer& layer) { return layer.name != "graph"; });
        return toSvg(page);
    };
    for (const int step : run.story->keySteps({})) {
        EXPECT_EQ(graphAt(step, true), graphAt(step, false)) << step;
    }
}

TEST(ExportSwitches, OutlinesLeaveNoTextAndKeepTheClasses) {
    EXPECT_THAT(svgOfGhost({}), testing::HasSubstr("<text"));
    EXPECT_THAT(svgOfGhost({.outlines = true}),
                testing::AllOf(testing::Not(testing::HasSubstr("<text")), testing::HasSubstr("edge ghost")));
}

TEST(ExportSwitches, CropLeavesTheGraphAloneOnASmallerPage) {
    const LaidOutStory run = laidOut(openSample("first-ghost"));
    const Page whole = makePage(*run.story, 9, {}, run.layout);
    const Page page = makePage(*run.story, 9, {}, run.layout, {.transparent = true, .crop = true});
    ASSERT_EQ(page.layers.size(), 1U);
    EXPECT_EQ(page.layers.front().name, "graph");
    EXPECT_LT(page.size.height(), whole.size.height());
    EXPECT_EQ(page.paper.alpha(), 0);
    EXPECT_EQ(whole.paper.alpha(), 255);
}

} // namespace ghostwalk::test
