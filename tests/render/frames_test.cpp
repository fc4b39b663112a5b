#include "engine/examples/generators.h"
#include "engine/formats/dot_writer.h"
#include "render/drawing/layout/clutter.h"
#include "tests/render/laid_out.h"

#include <QPainterPath>

#include <map>

namespace ghostwalk::test {

namespace {

QPainterPath pathOf(const FrameRegion& region) {
    QPainterPath path;
    path.setFillRule(Qt::WindingFill);
    for (const QPolygonF& polygon : region.outline) {
        path.addPolygon(polygon);
    }
    return path;
}

void expectLabelsClear(const Frame& frame, const Scene& scene, const QRectF& bounds) {
    std::vector<FrameLabel> labels = mapped(frame.notes, [](const FrameNote& note) { return note.label; });
    ASSERT_EQ(labels.size(), scene.badges.size() + scene.headings.size()) << "a badge found no room";
    for (const FrameEdge& edge : frame.edges) {
        ASSERT_EQ(edge.label.has_value(), !edge.source.label.empty()) << "no room for " << edge.source.label;
        if (edge.label) {
            labels.push_back(*edge.label);
        }
    }
    for (std::size_t at = 0; at < labels.size(); ++at) {
        const FrameLabel& label = labels[at];
        ASSERT_TRUE(bounds.contains(label.box)) << label.text;
        ASSERT_TRUE(std::none_of(labels.begin(), labels.begin() + at, [&](const FrameLabel& other) {
            return other.box.intersects(label.box);
        })) << label.text;
        for (const FrameNode& node : frame.nodes) {
            QPainterPath pill;
            pill.addRoundedRect(node.box, node.box.height() / 2, node.box.height() / 2);
            ASSERT_FALSE(pill.intersects(label.box)) << label.text << " covers " << node.source.names.front();
        }
    }
}

void expectNodesClear(const Frame& frame) {
    for (int at = 0; at < sizeOf(frame.nodes); ++at) {
        const FrameNode& node = frame.nodes[at];
        for (int other = 0; other < at; ++other) {
            ASSERT_GT(gapBetweenPills(node.box, frame.nodes[other].box), 0) << node.source.names.front();
        }
        for (const FrameEdge& edge : frame.edges) {
            const bool touches = edge.source.from == at || edge.source.to == at;
            ASSERT_TRUE(touches || !grown(edge.curve.bounds(), 1).intersects(node.box) ||
                        std::ranges::all_of(edge.curve.samples(3),
                                            [&](QPointF p) { return distanceToPill(p, node.box) > 1; }))
                << "an edge runs through " << node.source.names.front();
        }
    }
}

void expectRegionsExact(const Frame& frame, const QRectF& bounds) {
    for (const FrameRegion& region : frame.regions) {
        const QPainterPath shape = pathOf(region);
        ASSERT_TRUE(grown(bounds, 4).contains(shape.boundingRect()));
        for (int at = 0; at < sizeOf(frame.nodes); ++at) {
            const QRectF& box = frame.nodes[at].box;
            for (const QPointF point : {box.center(), QPointF(box.left(), box.center().y()),
                                        QPointF(box.center().x(), box.bottom())}) {
                ASSERT_EQ(shape.contains(point), contains(region.source.nodes, at))
                    << frame.nodes[at].source.names.front();
            }
        }
    }
}

void expectEveryStepClean(const LaidOutStory& run, const View& view) {
    std::map<Placement, QPointF> seenAt;
    for (int step = 0; step < run.story->stepCount() && !testing::Test::HasFailure(); ++step) {
        SCOPED_TRACE(fmt::format("step {}", step + 1));
        const Frame frame = frameOf(run, step, view);
        expectLabelsClear(frame, run.story->scene(step, view), run.layout.bounds());
        expectNodesClear(frame);
        expectRegionsExact(frame, run.layout.bounds());
        for (const FrameNode& node : frame.nodes) {
            ASSERT_EQ(seenAt.emplace(node.source.place, node.box.center()).first->second, node.box.center())
                << "a vertex moved";
        }
    }
}

int countStyle(const Frame& frame, EdgeStyle style) {
    return static_cast<int>(
        std::ranges::count(frame.edges, style, [](const FrameEdge& edge) { return edge.source.style; }));
}

} // namespace

TEST(Frames, EveryStepOfEverySampleIsCleanAndHoldsStill) {
    for (const Sample& listed : samples()) {
        SCOPED_TRACE(listed.name);
        const LaidOutStory run = laidOut(openSample(listed.name));
        // A larger one has values only where there is room.
        if (sizeOf(run.story->run().instance->vertices) > mostShownWhole) {
            continue;
        }
        expectEveryStepClean(run, {});
        SCOPED_TRACE("the other view");
        expectEveryStepClean(run, {.original = true, .lasting = OwnState::of(TapChoices{{}, true})});
    }
    expectEveryStepClean(laidOut(openSample("why-ghosts"), {.ghosts = false}), {});
}

TEST(Frames, AProbedSetHoldsItsMembersAndNoOthers) {
    const LaidOutStory run = laidOut(openSample("nested"));
    Random random(1);
    for (int trial = 0; trial < 25; ++trial) {
        const VertexSet set = filtered(indices(11), [&](int) { return random.below(3) == 0; });
        expectRegionsExact(frameOf(run, 3, {.vertices = set}), grown(run.layout.bounds(), 20));
    }
}

TEST(Frames, ADeletedEdgeIsPaleForOneStepAndThenGone) {
    const LaidOutStory run = laidOut(openSample("nested"));
    const int deletion = stepOf(*run.story, RoundingStep::Delete);
    EXPECT_EQ(countStyle(frameOf(run, deletion - 1), EdgeStyle::Deleted), 0);
    EXPECT_EQ(countStyle(frameOf(run, deletion), EdgeStyle::Deleted), 2);
    EXPECT_EQ(frameOf(run, deletion + 1).edges.size(), frameOf(run, deletion).edges.size() - 2);
    EXPECT_EQ(countStyle(frameOf(run, run.story->stepCount() - 1, {.original = true}), EdgeStyle::Ghost), 0);
}

TEST(Frames, MoreThanFourParallelEdgesBecomeOneStroke) {
    const Frame frame = frameOf(laidOut(openSample("freeze-first")), 1);
    ASSERT_EQ(frame.edges.size(), 10);
    EXPECT_EQ(frame.edges.front().label.value().text, "×5, Σ 5/2");
    const Frame four = frameOf(laidOut(parse("graph { a -- b; a -- b; b -- a; a -- b }")), 0);
    ASSERT_EQ(four.edges.size(), 4);
    EXPECT_GT(length(four.edges[1].curve.at(0.5) - four.edges[2].curve.at(0.5)), 15);
}

TEST(Frames, AnEdgeBendsRoundAVertexInItsWay) {
    const LaidOutStory run =
        laidOut(parse(R"(graph { a [pos="0,0"]; b [pos="1,0"]; c [pos="2,0"]; a -- b -- c -- a })"));
    expectNodesClear(frameOf(run, 0));
}

TEST(Frames, FromAfarNamesAndLabelsGiveWay) {
    const LaidOutStory run = laidOut(parse(writeDot(generate(Family::RandomPoints, 120, 1))));
    const Frame afar = compose(run.story->scene(1), run.layout, {0.2});
    EXPECT_TRUE(
        std::ranges::none_of(afar.edges, [](const FrameEdge& edge) { return edge.label.has_value(); }));
    EXPECT_TRUE(afar.nodes.front().lines.empty());
    const Frame near = frameOf(run, 1);
    EXPECT_TRUE(std::ranges::all_of(near.edges, [&](const FrameEdge& edge) {
        return edge.label || edge.source.amount.str() == near.sharedValues.at(edge.source.style);
    }));
    EXPECT_LT(frameOf(run, 0).edges.size(), 3 * 120) << "a complete graph must not be drawn whole";
}

TEST(Frames, AContractionGlidesFromOneFrameToTheNext) {
    const LaidOutStory run = laidOut(openSample("first-ghost"));
    const int step = stepOf(*run.story, RoundingStep::Contract);
    const Frame before = frameOf(run, step - 1);
    const Frame after = frameOf(run, step);
    const VertexId a = named(*run.story->run().instance, "a").front();
    const FrameNode halfway = tween(before, after, 0.5).nodes[a];
    EXPECT_EQ(halfway.box.center(), (before.nodes[a].box.center() + after.nodes[a].box.center()) / 2);
    EXPECT_EQ(tween(before, after, 1).nodes[a].opacity, 0);
}

TEST(Layouts, EveryEngineSeparatesTheVerticesRepeatably) {
    for (const LayoutEngine engine : allLayoutEngines) {
        const LaidOutStory run = laidOut(openSample("ecsm-ghost"), {}, engine);
        SCOPED_TRACE(keyword(engine));
        expectNodesClear(frameOf(run, 1));
        if (engine == LayoutEngine::Fdp) { // Graphviz's fdp varies between runs, whatever its seed.
            continue;
        }
        const Layout again = laidOut(openSample("ecsm-ghost"), {}, engine).layout;
        for (int anchor = 0; anchor < sizeOf(again.anchors()); ++anchor) {
            ASSERT_LT(length(again.anchors()[anchor] - run.layout.anchors()[anchor]), 0.01);
        }
    }
}

TEST(Layouts, SeveralStartsFindAPlaneDrawing) {
    const LaidOutStory run = laidOut(openSample("why-ghosts"), {}, LayoutEngine::Neato);
    const StraightLineDrawing sketch{mapped(run.layout.anchors(),
                                            [](QPointF p) {
                                                return boxAround(p, {1, 1});
                                            }),
                                     {},
                                     run.story->layoutPlan().edges};
    EXPECT_EQ(sketch.crossings(), 0);
}

TEST(Layouts, CoincidentAndMissingCoordinatesAreSpreadOut) {
    expectNodesClear(frameOf(
        laidOut(parse(R"(graph { a, b, c [pos="1,1"]; d [pos="5,1"]; a -- b -- c -- d -- e -- a })")), 0));
}

TEST(Layouts, AContractedVertexStandsNearItsMembersAndTakesThemAlong) {
    LaidOutStory run = laidOut(openSample("first-ghost"));
    const VertexSet members = named(*run.story->run().instance, "ae");
    const std::vector<QPointF> before = run.layout.anchors();
    EXPECT_LT(length(before.back() - (before[members[0]] + before[members[1]]) / 2), 61);
    run.layout.drag({sizeOf(before) - 1}, {30, 10});
    EXPECT_EQ(run.layout.anchors()[members[1]], before[members[1]] + QPointF(30, 10));
    EXPECT_EQ(run.layout.anchors()[0], before[0]);
}

} // namespace ghostwalk::test
