#include "engine/examples/generators.h"
#include "engine/formats/dot_writer.h"
#include "engine/proofs/iteration.h"
#include "render/drawing/backends/latex.h"
#include "render/drawing/picture/board_drawing.h"
#include "render/publish/slides.h"
#include "render/teaching/content/glossary.h"
#include "render/teaching/topics/detours.h"
#include "tests/render/laid_out.h"

#include <QJsonObject>

namespace ghostwalk::test {

namespace {

std::shared_ptr<const ghostwalk::Run> shared(ghostwalk::Run run) {
    return std::make_shared<const ghostwalk::Run>(std::move(run));
}

std::vector<std::string> headingsOf(const Story& story) {
    return mapped(indices(story.stepCount()), [&](int step) { return story.narrate(step).heading; });
}

std::vector<Why> questionsIn(const Narration& words) {
    std::vector<Why> questions;
    for (const Offer& offer : words.offers) {
        if (const auto* const why = std::get_if<Why>(&offer.action)) {
            questions.push_back(*why);
        }
    }
    return questions;
}

void expectTextsInside(const DrawnBoard& drawn) {
    for (const Figure& figure : drawn.picture) {
        for (const Mark& mark : figure.marks) {
            const auto* const text = std::get_if<mark::Text>(&mark);
            for (const mark::Text::Piece& piece :
                 text != nullptr ? text->pieces() : std::vector<mark::Text::Piece>()) {
                ASSERT_TRUE(grown(drawn.bounds, 1).contains(piece.box)) << text->text;
                ASSERT_THAT(latexVerbatim(piece.text), Not(HasSubstr("[U+"))) << text->text;
            }
        }
    }
}

void expectSound(const Story& story) {
    const LayoutPlan plan{.vertices = story.run().instance->vertices};
    const Layout layout(plan, std::vector<QPointF>(plan.vertices.size()));
    for (int step = 0; step < story.stepCount(); ++step) {
        const Narration words = story.narrate(step);
        const Scene scene = story.scene(step);
        SCOPED_TRACE(story.title() + ' ' + words.heading);
        for (const Prose::Mention& mention : words.text.mentions) {
            ASSERT_TRUE(glossaryEntryOf(mention.form)) << mention.form;
        }
        ASSERT_THAT(words.heading + words.invitation + words.text.plain, Not(HasSubstr("⟦")));
        ASSERT_TRUE(words.text.plain.ends_with('.') || words.text.plain.ends_with('?')) << words.text.plain;
        ASSERT_THAT(words.text.plain, Not(testing::ContainsRegex("  |\\{\\}| -[0-9]| \\.")));
        const bool ofThePaper = !includes(
            std::array{lpTopic.question, parityTopic.question, compareTopic.question, designTopic.question},
            story.title());
        const std::string& id = story.steps()[step].id;
        const bool isOurOwn = id.starts_with("sharper") || id == "ledger";
        ASSERT_TRUE(!ofThePaper || (story.steps()[step].lemma.has_value() != isOurOwn && scene.board &&
                                    !scene.board->formulas.empty()));
        ASSERT_TRUE(std::ranges::none_of(scene.regions,
                                         [](const SceneRegion& region) { return region.nodes.empty(); }));
        ASSERT_TRUE(std::ranges::none_of(
            scene.edges, [&](const SceneEdge& edge) { return story.describe(step, {}, edge.key).empty(); }));
        expectTextsInside(drawBoard(scene.board.value_or(Board()), layout, Theme::of(ColourScheme::Light)));
    }
}

} // namespace

TEST(Detours, EveryQuestionOfAnyRunGetsASoundAnswer) {
    Random random(21);
    std::map<std::string, int> seen;
    for (int trial = 0; trial < 40 && !HasFailure(); ++trial) {
        const auto run = shared(livelyRun(random, trial));
        SCOPED_TRACE(fmt::format("trial {}\n{}", trial, writeDot(*run->instance)));
        const auto story = tell(run);
        for (int step = 0; step < story->stepCount(); ++step) {
            const VertexSet probed =
                story->steps()[step].kind == RoundingStep::Undo ? VertexSet{1, 3} : VertexSet();
            for (const Why& why : questionsIn(story->narrate(step, {.vertices = probed}))) {
                if (why.topic == &compareTopic && trial % 8 != 0) {
                    continue;
                }
                const Detour detour = findDetour(run, why, Reach::Samples);
                // Only a ghost's question may have to be answered somewhere else.
                ASSERT_TRUE(why.failing
                                ? detour.story->facts()["mended"].toBool()
                                : detour.story->sharedRun() == run && detour.why.iteration == why.iteration);
                expectSound(*detour.story);
                for (const std::string& heading : headingsOf(*detour.story)) {
                    ++seen[heading];
                }
            }
        }
    }
    for (const char* const heading :
         {"Solve again: the barrier is gone", "This set may be dropped", "So the tokens prove nothing",
          "So R may become one vertex", "That is the paper’s 9", "Either way, an uncrossed cut keeps K − 4",
          "What became of this cut"}) {
        EXPECT_GT(seen[heading], 0) << heading;
    }
}

TEST(Detours, EveryTopicAndEveryLinkInItLeadsSomewhereFromEverySample) {
    for (const Sample& listed : samples()) {
        const auto run = shared(solve(openSample(listed.name)));
        for (const Topic* const topic : filtered(topics(), [&](const Topic* other) {
                 return other != &mapTopic || listed.name == "tap-star";
             })) {
            SCOPED_TRACE(listed.name + ' ' + std::string(topic->keyword));
            const auto story = findDetour(run, {topic}, Reach::Samples).story;
            for (int step = 0; step < story->stepCount() && (story->run().instance == run->instance);
                 ++step) {
                for (const Why& why : questionsIn(story->narrate(step))) {
                    const Detour next = findDetour(story->sharedRun(), why, Reach::Samples);
                    EXPECT_TRUE(!why.lemma || next.story->steps()[next.firstStep()].lemma == why.lemma)
                        << cite(*why.lemma);
                }
            }
            if (topic != &mapTopic) {
                expectSound(*story);
            }
        }
    }
}

TEST(Detours, EveryStepOfTheReductionLeadsToItsOwnPartOfTheProof) {
    const auto story = tell(shared(solve(openSample("tap-tree"))));
    for (int step = 0; step < story->stepCount(); ++step) {
        const Why why = questionsIn(story->narrate(step)).at(0);
        const Detour detour = tellDetour(story->sharedRun(), why);
        EXPECT_EQ(detour.story->steps()[detour.firstStep()].id, why.stepId);
    }
}

TEST(Glossary, IsReachedByMarksAndNotBySpelling) {
    const Prose text = say("{} the ⟦tight⟧ cut, which ⟦drops|drop⟧.", "Tap");
    EXPECT_EQ(text.plain, "Tap the tight cut, which drops.");
    EXPECT_THAT(mapped(text.mentions,
                       [&](const auto& mention) {
                           return text.plain.substr(mention.start, mention.length) + ':' + mention.form;
                       }),
                ElementsAre("tight:tight", "drops:drop"));
    for (const Sample& listed : samples()) {
        const auto story = tell(shared(solve(openSample(listed.name))));
        for (int step = 0; step < story->stepCount(); ++step) {
            const Narration words = story->narrate(step);
            const Scene scene = story->scene(step);
            const std::string detail =
                scene.edges.empty() ? "" : story->describe(step, {}, scene.edges.front().key);
            ASSERT_THAT(words.heading + words.invitation + detail + story->edgeTable(step).introduction,
                        Not(HasSubstr("⟦")));
            ASSERT_TRUE(std::ranges::all_of(words.text.mentions, [](const auto& mention) {
                return glossaryEntryOf(mention.form).has_value();
            })) << words.text.plain;
        }
    }
}

TEST(Detours, OnAMapTheBandsThatAnEdgeCrossesFillItsLength) {
    const LaidOutStory from = layOut(shared(solve(openSample("thirty-towns"))));
    const LaidOutStory lp = layOutDetour(tellDetour(from.story->sharedRun(), {&lpTopic}).story, from, {});
    const auto prices = std::ranges::find(lp.story->steps(), "Prices", &StepInfo::title);
    const Frame frame =
        compose(lp.story->scene(static_cast<int>(prices - lp.story->steps().begin())), lp.layout);
    ASSERT_EQ(frame.legend.back().meaning, "band, as wide as its price");
    for (const FrameEdge& edge : frame.edges) {
        const QPointF start = frame.nodes[edge.source.from].box.center();
        const QPointF way = frame.nodes[edge.source.to].box.center() - start;
        const auto covered = filtered(indices(50), [&](int at) {
            return std::ranges::any_of(frame.regions, [&](const FrameRegion& band) {
                const auto holds = [&](const QPolygonF& ring) {
                    return ring.containsPoint(start + way * (at + 0.5) / 50, Qt::OddEvenFill);
                };
                return std::ranges::count_if(band.outline, holds) % 2 == 1;
            });
        });
        EXPECT_GE(covered.size(), 47);
    }
}

TEST(Detours, EveryStepOfEveryOtherMethodIsToldAndItsLpOpens) {
    for (const Sample& listed : samples()) {
        const Document document = openSample(listed.name);
        for (const Method method : allMethods) {
            if (method == Method::Ghost || whyUnsuited(method, problemOf(*document.instance, {}))) {
                continue;
            }
            SCOPED_TRACE(listed.name + ' ' + std::string(keyword(method)));
            const auto run = shared(solve(document, {.method = method, .timeLimit = 1}));
            const auto story = tell(run);
            for (int step = 0; step < story->stepCount(); ++step) {
                ASSERT_THAT(story->narrate(step).text.plain,
                            testing::AllOf(testing::EndsWith("."), Not(HasSubstr("k + 10"))));
                ASSERT_TRUE(std::ranges::all_of(story->checks(step), &Check::holds));
                ASSERT_TRUE(std::ranges::none_of(story->scene(step).edges, [&](const SceneEdge& edge) {
                    return story->describe(step, {}, edge.key).empty();
                }));
            }
            if (method == Method::Plain) {
                expectSound(*findDetour(run, {&lpTopic}, Reach::Samples).story);
                EXPECT_NE(findDetour(run, {&cornersTopic}, Reach::Samples).story->sharedRun(), run);
            }
        }
    }
}

TEST(Detours, WithoutGhostsTheProofsFailWhereTheyDo) {
    const auto inside =
        tellDetour(shared(solve(openSample("why-ghosts"), {.ghosts = false})), {&insideTopic}).story;
    EXPECT_THAT(headingsOf(*inside), testing::Contains("Here the proof fails: the family does not fix y"));
    EXPECT_THAT(inside->narrate(inside->stepCount() - 2).text.plain,
                HasSubstr("Contracting R = {b, d} would leave 11/2"));
    const auto barrier = shared(solve(openSample("true-barrier"), {.ghosts = false}));
    EXPECT_EQ(headingsOf(*tellDetour(barrier, {&tokensTopic, 2}).story).back(), "This set may be dropped");
    EXPECT_EQ(headingsOf(*tellDetour(barrier, {&tokensTopic, 3}).story).back(),
              "So the tokens prove nothing");
}

TEST(Detours, TheWindowIsDerivedWithThisRunsNumbers) {
    const auto story =
        tellDetour(shared(solve(openSample("true-barrier"), {.ghosts = false})), {&cornersTopic}).story;
    const std::vector<Formula> lines = story->scene(4).board.value().formulas;
    EXPECT_EQ(lines.at(1).text.plain, "= ½ ( 35/3 + 35/3 − 12 ) = 17/3");
    EXPECT_EQ(lines.at(2).text.plain, "½ ( (K − 2) + (K − 2) − K ) = K/2 − 2");
    Scene scene = story->scene(4);
    scene.pointAt(lines[1].text.terms.back().subgraph, Tone::Probe);
    EXPECT_THAT(mapped(filtered(scene.edges, [](const SceneEdge& edge) { return edge.lit.has_value(); }),
                       [](const SceneEdge& edge) { return edge.label; }),
                ElementsAre("17/3"));
}

TEST(Detours, TheStarAndItsClosureCostWhatTheProofSays) {
    // The least cost of 3 paths between any two of three terminals, over all copies of three edges.
    int star = 99;
    int closure = 99;
    for (const int code : indices(4 * 4 * 4)) {
        std::array copies{code % 4, code / 4 % 4, code / 16};
        std::ranges::sort(copies);
        const int total = copies[0] + copies[1] + copies[2];
        star = copies[0] >= 3 ? std::min(star, total) : star;
        closure = copies[0] + copies[1] >= 3 ? std::min(closure, 2 * total) : closure;
    }
    const auto story = tellDetour(shared(solve(openSample("subset-junctions"))), {&closureTopic}).story;
    EXPECT_THAT(story->narrate(story->stepCount() - 1).text.plain,
                HasSubstr(fmt::format("costs {}, and its closure {}.", star, closure)));
}

TEST(Detours, OnALargeGraphThePageShowsThePartThatMattersInFull) {
    const LaidOutStory run = layOut(shared(solveInstance(generate(Family::RandomPoints, 300, 1))));
    const LaidOutStory proof = layOutDetour(tellDetour(run.story->sharedRun(), {&dropTopic}).story, run);
    const Layer graph = makePage(*proof.story, 0, {}, proof.layout).layers.front();
    EXPECT_TRUE(graph.clip);
    EXPECT_GE(graph.scale, proof.layout.leastDetailedScale());
    EXPECT_LT(std::ranges::count_if(
                  graph.picture, [](const Figure& figure) { return figure.classes.starts_with("vertex"); }),
              100);
    expectSound(*tellDetour(run.story->sharedRun(), {&tokensTopic}).story);
}

TEST(Detours, TheMapHasEveryArrowPointingDownAndNoCardsOverlapping) {
    const LaidOutStory run = laidOut(openSample("prism"));
    const LaidOutStory map = layOutDetour(tellDetour(run.story->sharedRun(), {&mapTopic}).story, run);
    const std::vector<QRectF>& cards = map.layout.chart().cards;
    ASSERT_EQ(cards.size(), lemmas().size());
    for (const LemmaFacts& facts : lemmas()) {
        const QRectF& card = cards[static_cast<int>(facts.lemma)];
        EXPECT_EQ(std::ranges::count_if(cards, [&](const QRectF& other) { return other.intersects(card); }),
                  1);
        for (const Lemma basis : facts.restsOn) {
            EXPECT_LT(cards[static_cast<int>(basis)].bottom(), card.top());
        }
    }
}

} // namespace ghostwalk::test
