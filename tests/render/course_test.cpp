#include "engine/analysis/comparison.h"
#include "engine/analysis/probe.h"
#include "render/publish/web/course_page.h"
#include "render/teaching/content/glossary.h"
#include "render/teaching/course/places.h"
#include "tests/render/staged.h"
#include "tests/support/oracle.h"

#include <QJsonObject>

namespace ghostwalk::test {

namespace {

const Lesson& lessonCalled(const std::string& title) {
    return *std::ranges::find(builtInCourse()->lessons, title, &Lesson::title);
}

std::shared_ptr<const ghostwalk::Run> runOf(const std::string& title) {
    return LessonRuns(*builtInCourse(), {}).runOf(lessonCalled(title));
}

/// The facts of each proof that a lesson links to.
std::vector<QJsonObject> proofsOf(const std::string& title) {
    std::vector<QJsonObject> facts;
    for (const PlaceLink& link : lessonCalled(title).links) {
        const auto [place, detour] = LessonRuns(*builtInCourse(), {}).follow(link, *tell(runOf(title)));
        if (detour) {
            EXPECT_EQ(detour->why.iteration, place.why.value().iteration) << link.target;
            facts.push_back(detour->story->facts());
        }
    }
    return facts;
}

} // namespace

TEST(BuiltInCourse, EachLessonHasAResultAndOneRightAnswer) {
    ASSERT_EQ(builtInCourse()->lessons.size(), 10);
    for (const Lesson& lesson : builtInCourse()->lessons) {
        EXPECT_EQ(runOf(lesson.title)->status, Status::Solved);
        EXPECT_EQ(std::ranges::count(lesson.answers, true, &ChoiceTask::Option::right), 1) << lesson.title;
        EXPECT_TRUE(std::ranges::none_of(
            lesson.answers, [](const ChoiceTask::Option& answer) { return answer.reply.empty(); }));
        EXPECT_FALSE(lesson.links.empty());
    }
    EXPECT_TRUE(
        std::ranges::none_of(glossary(), [](const GlossaryEntry& entry) { return entry.meaning.empty(); }));
}

TEST(BuiltInCourse, WhatTheLessonsSayOfTheirRunsIsTrue) {
    const auto degree = [](const std::string& name, std::string_view vertex) {
        const ghostwalk::Run run = solve(openSample(name));
        return probeCut(RoundingState(run.rounding.value().input), named(*run.instance, vertex)).y;
    };
    EXPECT_EQ(degree("prism", "a"), 14);
    EXPECT_EQ(degree("first-ghost", "b"), 20);
    EXPECT_THAT(movesOf(*runOf("Contraction")), testing::ContainsRegex("^(drop:. )*contract:ae"));
    EXPECT_THAT(movesOf(*runOf("Ghosts")), testing::StartsWith("ghost:r-"));
    EXPECT_THAT(solve(openSample("six-villages"), {.method = Method::Exact}).solution.value().copies,
                testing::Contains(2))
        << "the optimum is a ring";

    const auto nested = runOf("The guarantee");
    const RoundingState last(nested->rounding.value(), sizeOf(nested->rounding.value().steps));
    ASSERT_EQ(last.vertexCount(), 11);
    EXPECT_EQ(
        std::ranges::count_if(indices(1023),
                              [&](int side) { return boundOnCut(last, setOfMask(2 * side + 2)).loss == 4; }),
        31);
    EXPECT_EQ(nested->solution.value().weakestCut.value, 15);
}

TEST(BuiltInCourse, TheLinksOpenTheProofsThatTheyPromise) {
    EXPECT_THAT(mapped(proofsOf("Why 3, and the barrier"),
                       [](const QJsonObject& facts) { return facts["fixes_y"].toBool(); }),
                ElementsAre(true, false));
    EXPECT_TRUE(proofsOf("Ghosts").at(0)["mended"].toBool());
    EXPECT_THAT(mapped(proofsOf("The guarantee"),
                       [](const QJsonObject& facts) { return 16 - facts["bound"].toInt(); }),
                ElementsAre(4, 8, 9));
    const QJsonObject ratios = proofsOf("Before and after the paper").at(0)["ratios"].toObject();
    EXPECT_LT(Rational::parse(ratios["plain"].toString().toStdString()),
              Rational::parse(ratios["round-up"].toString().toStdString()));
}

TEST(BuiltInCourse, FitsOnOnePageOfFiveMegabytes) {
    EXPECT_LE(toHtml(*builtInCourse()).size(), 5'000'000);
}

} // namespace ghostwalk::test
