#include "render/publish/web/course_page.h"
#include "tests/render/own_lessons.h"

#include <regex>

namespace ghostwalk::test {

TEST_F(OwnLessons, NameTheirGraphsByPathWithOptions) {
    const Course course =
        read("\xEF\xBB\xBF# Mine\r\nHello.\r\n\r\n## One\r\ngraph: my graphs/own - 1.dot -k 3 "
             "--no-ghosts\r\nSee *this*.\r\n\r\n- a list\r\n\r\n"
             "Question: Why\r\nso?\r\n- [X] Yes\r\n  Because\r\n  of [it](step:lp).\r\n- [ ] No\r\n");
    EXPECT_EQ(course.title + course.introduction, "Mine<p>Hello.</p>");
    const Lesson& lesson = course.lessons.at(0);
    const Variant& asked = lesson.parts.at(0).variants.at(0);
    EXPECT_EQ(lesson.parts[0].text + asked.question,
              "<p>See <i>this</i>.</p><ul><li>a list</li></ul><p>Why so?</p>");
    EXPECT_EQ(asked.options.at(0).reply, R"(<p>Because of <a href="place:0">it</a>.</p>)");
    EXPECT_EQ(std::pair(lesson.links.at(0).target, lesson.links.at(0).line),
              std::pair(std::string("step:lp"), 14));
    const auto run = LessonRuns(course, {}).runOf(lesson);
    EXPECT_EQ(std::tuple(run->instance->title, run->settings.k, run->settings.ghosts),
              std::tuple("A first ghost", 3, false));
}

TEST_F(OwnLessons, TakeTheirStructureFromCommonMark) {
    const std::string head = "## A\nSample: prism\n\n";
    for (const auto& [markdown, html] : std::vector<std::pair<std::string, std::string>>{
             {"```sh\n# a\n\n## b\nQuestion: c\n- [x] d\n```",
              "<pre># a\n\n## b\nQuestion: c\n- [x] d\n</pre>"},
             {"a\n\n    b\n    c", "<p>a</p><pre>b\nc\n</pre>"},
             {"3. a\n4. b\n\n---", R"(<ol start="3"><li>a</li><li>b</li></ol><hr>)"},
             {"* [ ] to do", "<ul><li>[ ] to do</li></ul>"},
             {"Aside\n---\nb", R"(<h3 id="heading-4">Aside</h3><p>b</p>)"},
             {"[a](https://a.example/b\\(c\\)?d&amp;e)",
              R"x(<p><a href="https://a.example/b(c)?d&amp;e">a</a></p>)x"},
             {"&lt;b&gt; &#x3c; &delta; &#0;", "<p>&lt;b&gt; &lt; δ \uFFFD</p>"},
             {"[a][p]\n## B\nSample: prism\n\n[p]:\n  https://a.example/",
              R"(<p><a href="https://a.example/">a</a></p>)"}}) {
        EXPECT_EQ(read(head + markdown).lessons.at(0).parts.at(0).text, html) << markdown;
    }
    const Course course = read(
        "---\ntitle: \"Cuts: a start\"\n---\n\nHello.\n\nOne\n---\nSample: prism\n\n"
        "Question: See [it][p].\n* [ ] No\n    Look again.\n\n    And again.\n* [x] Yes\n\n"
        "[p]: why:drop?at=drop&amp;n=2\n\n## *Two* ##\nSample: prism\n```\nopen\n## Three\nSample: prism");
    EXPECT_EQ(course.title + course.introduction, "Cuts: a start<p>Hello.</p>");
    EXPECT_THAT(mapped(course.lessons, [](const Lesson& one) { return one.title; }),
                ElementsAre("One", "Two", "Three"));
    EXPECT_EQ(course.key + course.lessons[1].key, "l*Two* ##") << "where earlier releases stored its tick";
    const Lesson& first = course.lessons[0];
    EXPECT_EQ(std::pair(first.links.at(0).target, first.links[0].line),
              std::pair(std::string("why:drop?at=drop&n=2"), 11));
    EXPECT_EQ(first.parts.at(0).variants.at(0).options.at(0).reply, "<p>Look again.</p><p>And again.</p>");
    EXPECT_TRUE(first.parts.at(0).variants.at(0).options.at(1).right);
}

TEST_F(OwnLessons, TheSameQuestionOnTheSameRunIsAnsweredOnce) {
    const Course course = read("## A\nSample: prism\n[a](compare:)\n## B\nSample: prism\n[b](compare:)\n## "
                               "C\nSample: prism -k 3\n[c](compare:)");
    LessonRuns runs(course, {});
    const auto answers = mapped(course.lessons, [&](const Lesson& lesson) {
        return runs.follow(lesson.links.at(0), *tell(runs.runOf(lesson))).detour.value().story;
    });
    EXPECT_EQ(answers[0], answers[1]);
    EXPECT_NE(answers[0], answers[2]);
}

TEST_F(OwnLessons, ThePageSaysWhereItOffersLessThanTheLessonAsks) {
    std::vector<std::string> notes;
    toHtml(read("## A\nGraph: \"my graphs/own - 1.dot\"\n[a](why:parity)\n## B\nSample: thirty-towns "
                "--method round-up"),
           {}, &notes);
    EXPECT_THAT(notes, ElementsAre(testing::MatchesRegex("l.md:3: .*So this is the sample.*"),
                                   testing::StartsWith("l.md:5: This graph is too large")));
}

TEST_F(OwnLessons, TheManualsExampleIsRight) {
    const QString manual = QString::fromStdString(readFile(sourcePath("docs/lessons.md")));
    EXPECT_EQ(mistakeIn(manual.section("```markdown", 1).section("```", 0, 0).toStdString()), "accepted");
}

TEST_F(OwnLessons, EachMistakeGetsItsLineAndCause) {
    const std::string head = "## A\nSample: prism\n\nSome words,\n";
    for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
             {"## Caf\xE9", "l.md: the file does not say which encoding"},
             {"\n", "l.md:1: there is no text"},
             {"\nSample: prism\n## A", "l.md:2: this belongs in a lesson"},
             {"## A\n[a](step:lp)", "l.md:2: the link “step:lp” needs a graph"},
             {"## A\nTask: set:weakest-cut", "l.md:2: this task needs a graph"},
             {head + "Task: sett:x", "l.md:5: there is no kind of task “sett”"},
             {head + "Task: set:best", "l.md:5: a task “set:” cannot ask for “best”"},
             {head + "Task: move:ghost", "l.md:5: this run has no state in which only a ghost is legal"},
             {head + "Question: So?\nAnswer: many", "l.md:6: the answer “many” is not a number"},

             {"## A\nSample: prysm", "l.md:2: there is no sample “prysm”"},
             {"## A\nSample: prism -k x", "l.md:2: -k"},
             {"## A\nSample: prism --fast", "l.md:2: there is no option “--fast”"},
             {"## A\nSample: prism --problem tap", "l.md:2: "},
             {"## A\nGraph: none.dot", "l.md:2: there is no file “none.dot”"},

             {head + "Sample: nested", "l.md:5: a lesson has one graph, and line 2 names it"},
             {head + "- [x] Yes", "l.md:5: an answer needs a line “Question:”"},
             {head + "Question: So?\n- [ ] a\n- [ ] b", "l.md:5: no answer to this question is marked right"},
             {head + "Question: So?\n- [x] a", "l.md:5: a question needs"},
             {head + "and [a](step:lp)\n[b](step:gost)", "l.md:6: there is no event “gost”"},
             {head + "[a](step:barrier)", "l.md:5: this run has no step “barrier”"},
             {head + "[a](step:drop?n=9)", "l.md:5: this run has only 3 steps “drop”"},
             {head + "[a](step:drop?m=1)", "l.md:5: a link to “step:” has no setting “m”"},
             {head + "[a](probe:z)", "l.md:5: the probe names “z”"},
             {head + "[a](why:not)", "l.md:5: there is no topic “not”"},
             {head + "[a](why:lp?step=moats)", "l.md:5: “lp” has no step “moats”"}}) {
        EXPECT_THAT(mistakeIn(text), testing::StartsWith(message)) << text;
    }
}

TEST_F(OwnLessons, ReportAllTheirMistakesAtOnce) {
    EXPECT_THAT(QString::fromStdString(
                    mistakeIn("## A\nSample: prysm\n\n[a](term:none)\n\nAnd.\n## B\nSample: prism\n"
                              "[a](step:gost)\n\nTask: move:ghost"))
                    .toStdString(),
                testing::MatchesRegex("l.md:2: [^\n]*prysm[^\n]*\nl.md:4: [^\n]*none[^\n]*\n"
                                      "l.md:9: [^\n]*gost[^\n]*\nl.md:11: [^\n]*ghost[^\n]*"));
}

TEST_F(OwnLessons, ChainTasksOnTheirOwnGraphWithVariants) {
    const Course course =
        read("## A\nGraph: my graphs/own - 1.dot\n\nFirst.\n\nTask: move:drop\nOr: ?sample=prism\n\n"
             "Second.\n\nQuestion: Half of 7?\nAnswer: 3.5\n  Good.\n\nTask: read chapter 3.\n");
    const Lesson& lesson = course.lessons.at(0);
    EXPECT_THAT(mapped(lesson.parts, [](const Lesson::Part& part) { return part.text; }),
                ElementsAre("<p>First.</p>", "<p>Second.</p>", "<p>Task: read chapter 3.</p>"));
    const LessonTasks tasks = LessonRuns(course, {}).tasksOf(lesson);
    EXPECT_THAT(mapped(tasks.at(0), [](const auto& task) { return task->run->instance->title; }),
                ElementsAre("A first ghost", "The prism"));
    EXPECT_EQ(tasks.at(1).at(0)->judge({.number = Rational(7, 2)}).reply, "<p>Good.</p>");
}

TEST_F(OwnLessons, ATaskIsReadHoweverItIsSpeltOrElseGetsANotice) {
    for (const char* const task :
         {"number:cut?probe=a, b", "Number: Cut ?Probe = a,b", "`number:cut?probe=a,b`"}) {
        const Course course = read(fmt::format("## A\nSample: prism\n\nTask: {}\n", task));
        EXPECT_THAT(LessonRuns(course, {}).tasksOf(course.lessons[0]).at(0).at(0)->prompt.plain,
                    HasSubstr("{a, b}"))
            << task;
    }
    EXPECT_THAT(noticesIn("## A\nTask: Set: weakest cut\n"),
                HasSubstr("l.md:2: this looks like a line “Task:”"));
    EXPECT_EQ(noticesIn("## A\nTask: Run the sample.\nExample: prism\nAnswers: below\n"), "");
    EXPECT_THAT(noticesIn("## A\nQuestion: Cost?\nAnswer: 12,500\n"), HasSubstr("is read as 12.5"));
    for (const auto& [line, meant] :
         {std::pair("Introduce: ghost", "Introduces:"), std::pair("Introduces: gost", "Introduces:"),
          std::pair("Smaple: prism", "Sample:"), std::pair("Graph : a.dot", "Graph:"),
          std::pair("Answer: 3", "Answer:")}) {
        EXPECT_THAT(noticesIn(fmt::format("## A\n{}\n", line)),
                    HasSubstr(fmt::format("l.md:2: this looks like a line “{}”", meant)));
    }
}

TEST_F(OwnLessons, ATaskThatWouldSearchALargeGraphIsRefused) {
    std::string ring = "graph { 0";
    std::ranges::for_each(indices(500), [&](int vertex) { ring += fmt::format(" -- {}", vertex + 1); });
    writeFile(folder.filePath("course/ring.dot"), ring + " -- 0 }");
    EXPECT_THAT(mistakeIn("## A\nTask: set:crossing?graph=ring.dot\n"),
                HasSubstr("at most 500 vertices, and its graph has 501"));
}

TEST_F(OwnLessons, StayTextAndWithinTheirFolder) {
    const std::string head = "## A\nSample: prism\n";
    EXPECT_EQ(
        read(head + "<script>x</script> <img src=/a onerror=\"x\"> [w](https://a.example/\"onclick=\"x)")
            .lessons.at(0)
            .parts.at(0)
            .text,
        "<p>&lt;script&gt;x&lt;/script&gt; <i>[A picture is missing]</i> <a "
        "href=\"https://a.example/&quot;onclick=&quot;x\">w</a></p>");
    for (const char* const link :
         {"[a](javascript:x)", "<a href='JavaScript:x'>a</a>", "[a](file:///a)", "[a](../secret.dot)",
          "[a](my%20graphs/own%20-%201.dot)", "[a][b]\n\n[b]: data:text/html,x"}) {
        EXPECT_EQ(htmlOf(link), "<p>a</p>");
        EXPECT_THAT(noticesIn(head + link), testing::ContainsRegex("l.md:3: .*shown as text")) << link;
    }
    EXPECT_THAT(noticesIn(head + "a\n![b](../secret.png)"),
                testing::StartsWith("l.md:4: the picture “../secret.png” lies outside"));
    std::filesystem::create_symlink(inner / "../secret.dot", inner / "link.dot");
    std::filesystem::create_directory_symlink("..", inner / "up");
    EXPECT_EQ(mistakeIn("## A\nGraph: nosuch/../my graphs/own - 1.dot"), "accepted");
    for (const std::string& path :
         {std::string("../secret.dot"), std::string("link.dot"), std::string("nosuch/../link.dot"),
          std::string("nosuch/../up/secret.dot"), folder.filePath("secret.dot").toStdString()}) {
        EXPECT_THAT(mistakeIn("## A\nGraph: " + path), HasSubstr("lies outside this file’s folder")) << path;
    }
}

TEST_F(OwnLessons, AnyDamageIsRefusedOrLeavesOnlyHarmlessTags) {
    const std::string whole = readFile(sourcePath("tests/data/saved/course-bc63750.md"));
    const std::vector<std::string> splinters{"<",
                                             "[",
                                             "](",
                                             "![",
                                             "\n## ",
                                             "\n- [x] ",
                                             "\"",
                                             "&",
                                             "`",
                                             "*",
                                             "\n",
                                             "<a href=x>",
                                             "\\",
                                             "Graph:",
                                             "<b onclick=x>",
                                             "</b>",
                                             "<!--",
                                             "-->",
                                             "\n::: note\n",
                                             "$",
                                             "[^1]"};
    const std::regex allowed(
        R"re(</?(p|ul|ol|li|h3|pre|blockquote|i|b|code|br|hr|a)>|<ol start="\d+">|<h3 id="heading-\d+">|<img src='tex:[\w%.,~-]*'>|)re"
        R"re(<a href="((place|heading):\d+|https?://[^"<>]*)">)re");
    Random random(6);
    std::array<int, 2> outcomes{};
    for (int trial = 0; trial < 150; ++trial) {
        std::string text = whole.substr(0, whole.find("## Inside"));
        for (int damage = 0; damage < 6; ++damage) {
            text.insert(text.find(' ', random.below(sizeOf(text) - 100)),
                        splinters[random.below(sizeOf(splinters))]);
        }
        const std::string said = refusal([&] {
            const Course course = read(text);
            for (const Lesson& lesson : course.lessons) {
                for (const Lesson::Part& part : lesson.parts) {
                    EXPECT_THAT(std::regex_replace(
                                    part.text + (part.variants.empty() ? "" : part.variants[0].question),
                                    allowed, ""),
                                Not(testing::ContainsRegex("[<>\"]")));
                }
            }
            if (!course.mistakes.empty()) {
                throw course.mistakes.front().inFile("l.md");
            }
        });
        ASSERT_THAT(said, testing::MatchesRegex("accepted|l.md:[0-9]+: .*"));
        ++outcomes.at(said == "accepted" ? 1 : 0);
    }
    EXPECT_THAT(outcomes, testing::Each(testing::Gt(20)));
}

TEST(LessonLinks, FindTheirEventOnAnyGraph) {
    for (const char* const name : {"first-ghost", "nested", "ecsm-ghost"}) {
        const auto story = laidOut(openSample(name)).story;
        EXPECT_EQ(findPlace("step:ghost", *story).step, stepOf(*story, RoundingStep::Ghost));
        EXPECT_EQ(findPlace("step:result", *story).step, story->stepCount() - 1);
        EXPECT_EQ(findPlace("why:drop?at=drop", *story).why.value().iteration,
                  story->steps()[stepOf(*story, RoundingStep::Drop)].iteration);
    }
    const auto story = laidOut(openSample("first-ghost")).story;
    EXPECT_FALSE(findPlace("probe:a,e?at=ghost", *story).view.original);
    EXPECT_TRUE(findPlace("probe:a?at=ghost", *story).view.original)
        << "a is inside a contracted vertex by then";
    EXPECT_THAT(
        tellDetour(story->sharedRun(), findPlace("compare:?k=7", *story).why.value()).story->summary(),
        testing::EndsWith("k = 7"));
}

} // namespace ghostwalk::test
