#include "render/drawing/formulas/typesetting.h"
#include "render/publish/slides.h"
#include "render/publish/web/course_page.h"
#include "render/teaching/course/task_story.h"
#include "tests/render/own_lessons.h"

namespace ghostwalk::test {

namespace {

/// Of a formula that is one piece, from left to right.
std::vector<QRectF> inksOf(const std::string& typed) {
    const auto set = typeset({typed});
    EXPECT_EQ(set->failure, "") << typed;
    return mapped(set->pieces.at(0).inks,
                  [](const SetFormula::Ink& ink) { return ink.placed().boundingRect(); });
}

} // namespace

TEST(Typesetting, AFractionIsStackedAndCentredOnItsRule) {
    const std::vector<QRectF> inks = inksOf(R"($$\frac{0}{888}$$)");
    ASSERT_EQ(inks.size(), 5);
    const auto& [denominator, rule, numerator] = std::tuple(inks[0] | inks[2], inks[3], inks[4]);
    EXPECT_LT(numerator.bottom(), rule.top());
    EXPECT_LT(rule.bottom(), denominator.top());
    EXPECT_NEAR(rule.center().y(), -0.25, 0.01) << "TeX's axis";
    EXPECT_NEAR(rule.width(), 1.5, 0.01) << "three digits";
    EXPECT_NEAR(numerator.center().x(), rule.center().x(), 0.01);
}

TEST(Typesetting, RootsAndBracketsStretchAndScriptsShrink) {
    const std::vector<QRectF> root = inksOf(R"($\sqrt{0000}$)");
    EXPECT_NEAR(root.back().right(), root[3].right(), 0.1);
    EXPECT_LT(root.back().top(), root[3].top());
    const std::vector<QRectF> column = inksOf(R"($\begin{bmatrix} 0 \\ 0 \\ 0 \\ 0 \end{bmatrix}$)");
    EXPECT_GT(column.front().height(), (column[1] | column[4]).height());
    const std::vector<QRectF> tower = inksOf("$0^{0^0}$");
    EXPECT_NEAR(tower[1].height() / tower[0].height(), 0.7, 0.01);
    EXPECT_NEAR(tower[2].height() / tower[0].height(), 0.5, 0.01);
    EXPECT_EQ(typeset({R"($a \not\in b$)"})->pieces.size(), 2) << "the stroke stays on its sign";
}

TEST(Typesetting, KnowsWhatLecturersWrite) {
    for (const char* const body : {R"(\binom{n}{2} \overline{S} \mathbb{1} \mathcal{L} 5\% 5%)",
                                   R"(\sum_{\substack{a \\ b}} \underbrace{a}_{b} \xrightarrow{c} \vec{d})",
                                   R"(\begin{cases} a & \mbox{größe} \end{cases} \label{a} \eqref{a})",
                                   R"(\begin{eqnarray*} a &=& b \end{eqnarray*})", R"(\text{木 𝔽})"}) {
        EXPECT_EQ(typeset({fmt::format("$${}$$", body)})->failure, "") << body;
    }
}

TEST(Typesetting, StopsWhatNeverEndsAndLoadsNothing) {
    for (const auto& [body, cause] :
         std::vector<std::pair<std::string, std::string>>{{R"(\OPT)", R"(\OPT)"},
                                                          {R"(\def\a{\a}\a)", "expansions"},
                                                          {R"(\def\a#1{\a{#1#1}}\a{x})", "too large"},
                                                          {R"(\includegraphics{a.png})", "may not use"},
                                                          {R"(\href{a}{b})", "may not use"},
                                                          {R"(\kern-9999em a)", "too large"}}) {
        EXPECT_THAT(typeset({'$' + body + '$'})->failure, HasSubstr(cause));
    }
    EXPECT_EQ(inksOf("$123$").size(), 3) << "it works again afterwards";
}

TEST_F(OwnLessons, ThePageAndATasksSlideDrawTheSameFormula) {
    const Course course = read("## A\nQuestion: Is $\\frac{7}{2}$ below $\\no$?\nAnswer: 1");
    EXPECT_THAT(noticesOn(course), ElementsAre(testing::MatchesRegex("l.md:2: .*shown as typed.*no")));
    const QString page = QString::fromStdString(toHtml(course));
    EXPECT_EQ(page.section("aria-label='&#92;frac{7}{2}'", 1).section("</span>", 0, 0).count("<use "), 3);
    EXPECT_TRUE(page.contains("<code>$&#92;no$<\\/code>"));
    Progress progress(course);
    const Sitting sitting(course.lessons[0], LessonRuns(course, {}).tasksOf(course.lessons[0]), progress);
    const Page slide = makePage(
        *tellTask(course.lessons[0], sitting, laidOut(openSample("prism")).story->sharedRun()), 0, {}, {});
    EXPECT_EQ(
        std::ranges::count_if(slide.layers.back().picture.at(1).marks,
                              [](const Mark& mark) { return std::holds_alternative<mark::Area>(mark); }),
        3);
}

} // namespace ghostwalk::test
