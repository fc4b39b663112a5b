#include "render/publish/web/course_page.h"
#include "tests/render/own_lessons.h"

#include <QBuffer>
#include <QImage>

namespace ghostwalk::test {

using Notes = OwnLessons;
using Cases = std::vector<std::pair<std::string, std::string>>;

TEST_F(Notes, AnOpeningWithinALineIsTextIfNothingClosesIt) {
    EXPECT_THAT(htmlOf("Type <!-- to begin.\n\nMore."),
                testing::AllOf(HasSubstr("&lt;!-- to begin"), HasSubstr("More.")));
    EXPECT_THAT(noticesIn("## A\nType <!-- to begin."), HasSubstr("l.md:2: this “<!--” has no closing"));
}

TEST_F(Notes, AFormulaStaysWithinItsBlock) {
    for (const auto& [markdown, html] :
         Cases{{"Between $5 and $6, or \\$x\\$, or `$y$`.",
                "<p>Between $5 and $6, or $x$, or <code>$y$</code>.</p>"},
               {"$y^*_e$ and $z^*_e$, $ x_1 $ or $ 5 and $a$",
                "<p>‹y^*_e› and ‹z^*_e›, ‹ x_1 › or $ 5 and ‹a›</p>"},
               {R"(\(a\) \[ b \] \[1\] \(see above\))", "<p>‹a› ‹ b › [1] (see above)</p>"},
               {"> $a +\n> b$", "<blockquote><p>‹a +\n b›</p></blockquote>"},
               {"- US$/km\n- AU$/km", "<ul><li>US$/km</li><li>AU$/km</li></ul>"},
               {"$$\na\n=\nb\n- c\n$$", "<p>‹\na\n=\nb\n- c\n›</p>"},
               {"$$a\n\nb$$", "<p>$$a</p><p>b$$</p>"},
               {R"($a \text{if $b$} c$)", R"(<p>‹a \text{if $b$} c›</p>)"},
               {R"(\begin{align*}a\\b\end{align*})", R"(<p>‹\begin{align*}a\\b\end{align*}›</p>)"},
               {"```math\na\n```", "<p>‹a\n›</p>"}}) {
        EXPECT_EQ(htmlOf(markdown), html);
    }
    EXPECT_EQ(withoutTags(htmlOf("Costs:\n| a ($) | b ($) |\n|-|:-:|\n| $|S|$ | 2 |")),
              "Costs: a ($) b ($) ‹|S|› 2");
}

TEST_F(Notes, AFormulaCarriesTheMacrosThatItNeeds) {
    EXPECT_EQ(
        htmlOf(
            "$\\a$\n\n\\newcommand{\\a}{\\b{1}} $\\newcommand\\b[1]{#1} \\DeclareMathOperator*{\\c}{c}$\n\n"
            "\\renewcommand{\\a}{2} $\\a\\c$ `\\def\\c{3}`"),
        R"(<p>‹\def\a{\b{1}}\def\b#1{#1}\a›</p><p> ‹\def\a{2}\def\c{\operatorname*{c}}\a\c› <code>\def\c{3}</code></p>)");
}

TEST_F(Notes, TitlesAndAnswersHaveFormulasToo) {
    const Course course = read("---\ntitle: >-\n  On $k$\n  &leq; 3\n---\n## The $k$-ECSS {#one}\nQuestion: "
                               "So?\n- [x] **1.** $a$\n- [ ] 2. b\n");
    const Lesson& lesson = course.lessons.at(0);
    EXPECT_EQ(legible(course.heading + lesson.heading) + lesson.title, "On ‹k› ≤ 3The ‹k›-ECSSThe k-ECSS");
    EXPECT_THAT(mapped(lesson.parts[0].variants[0].options,
                       [](const WrittenOption& one) { return legible(one.text); }),
                ElementsAre("<b>1.</b> ‹a›", "2. b"));
}

TEST_F(Notes, CommentsAndThePresentersNotesStayPrivate) {
    const Course course = read("## A\n<!-- secret -->\nPart: One\na <!-- secret $x$ --> b `<!-- c "
                               "-->`\n\n::: notes\nsecret\nSample: secret\n:::\n\n"
                               "```\n<!-- d -->\n```\n<!--\n## secret\nQuestion: secret\nAnswer: "
                               "9\n-->\n[e](#none)\n<!-- secret\n## secret");
    ASSERT_EQ(course.lessons.size(), 1);
    EXPECT_EQ(course.lessons[0].section + course.lessons[0].parts.at(0).text,
              "One<p>a  b <code>&lt;!-- c --&gt;</code></p><pre>&lt;!-- d --&gt;\n</pre><p>e</p>");
    EXPECT_THAT(noticesOn(course), ElementsAre(HasSubstr("l.md:19: no heading"),
                                               HasSubstr("l.md:20: this comment has no closing")));
    EXPECT_THAT(toHtml(course), Not(HasSubstr("secret")));
}

TEST_F(Notes, PandocsAdditionsAndHarmlessHtmlAreShown) {
    for (const auto& [markdown, html] :
         Cases{{"::: {.theorem title=\"Menger\"}\na\n\n- b\n:::\nc",
                "<blockquote><p><b>Theorem (Menger).</b> a</p><ul><li>b</li></ul></blockquote><p>c</p>"},
               {":::: columns\n::: column\na\n:::\n::::", "<p>a</p>"},
               {"a[^x] b[^y]\n\n[^x]: *c*\n  d",
                "<p>a<sup>1</sup> b[^y]</p><hr><p><sup>1</sup> <i>c</i> d</p>"},
               {"<center>H<sub class=a>2</sub>O<br/></center> a <b and c> d",
                "<p>H<sub>2</sub>O<br> a &lt;b and c&gt; d</p>"},
               {"<table border=1>\n<tr><td>$a$</td></tr>\n</table>",
                "<p><table> <tr><td>‹a›</td></tr> </table></p>"},
               {"[a](mailto:a@b.example){.mail} f(x){a=1}",
                R"(<p><a href="mailto:a@b.example">a</a> f(x){a=1}</p>)"}}) {
        EXPECT_EQ(htmlOf(markdown), html);
    }
    EXPECT_THAT(noticesIn("## A\n\n<iframe src=x>\n\n\\begin{tikzpicture}\n"),
                testing::MatchesRegex("l.md:3: the HTML.*\nl.md:5: this environment.*"));
}

TEST_F(Notes, ALinkLeadsToAHeadingOrToADocumentBesideThem) {
    writeFile(folder.filePath("course/week 2.md"), "");
    const Course course = read(
        "## A\n[a](#2-the-x_e-rule) [b](#the-x_e-rule) [c](#own) [d](#a-1) [e](week%202.md#top) [f](#old)\n"
        "## A\n### 2. The $x_e$ rule\n### More {#own}\n<a name=\"old\"></a>\n## B");
    EXPECT_EQ(
        course.lessons[0].parts[0].text,
        R"(<p><a href="heading:4">a</a> <a href="heading:4">b</a> <a href="heading:5">c</a> <a href="heading:3">d</a> )"
        R"(<a href="./week%202.md">e</a> <a href="heading:7">f</a></p>)");
    EXPECT_EQ(course.lessonAt(4), 1);
    EXPECT_NE(course.lessons[0].key, course.lessons[1].key);
    EXPECT_THAT(course.lessons[1].parts[0].text, HasSubstr(R"(<h3 id="heading-5">More</h3>)"));
}

TEST_F(Notes, ThoseThatWereNotWrittenForGhostwalkOpen) {
    const std::string text = "# Cuts\n\nGraph: a set of vertices and edges\n\nQuestion: can we do "
                             "better?\n\nAnswer: not by much.\n\n# Trees\n\n- [ ] revise\n";
    const Course course = read(text);
    ASSERT_EQ(course.lessons.size(), 1);
    EXPECT_EQ(course.lessons[0].title + ": " + withoutTags(course.lessons[0].parts.at(0).text),
              "Cuts: Graph: a set of vertices and edges Question: can we do better? Answer: not by much. "
              "Trees [ ] revise");
    EXPECT_THAT(noticesIn(text), testing::MatchesRegex("l.md:5: this question[^\n]*"));
    EXPECT_EQ(read("# T\n## A\n# Trees\n\n##\u00A0B").lessons.at(1).section, "Trees");
    EXPECT_EQ(read("Sample: prism\n\nSee [it](step:lp).").lessons.at(0).links.size(), 1);
}

TEST_F(Notes, AnSvgIsJudgedByWhatItHoldsAndDrawnInFull) {
    const auto svgWith = [&](const std::string& inside) {
        writeFile(folder.filePath("course/p.svg"),
                  R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:e="e" width="40" height="20">)" + inside +
                      "</svg>");
        return noticesIn("## A\n![ring](p.svg)");
    };
    for (const char* const inside : {"<script/>", "<g onload='x'/>", "<image href='../secret.png'/>",
                                     "<style>@import 'a.css';</style>", "<g fill='url(a.svg#b)'/>"}) {
        EXPECT_THAT(svgWith(inside),
                    HasSubstr("l.md:2: the picture “p.svg” has a script, or refers to another file"))
            << inside;
    }
    EXPECT_THAT(svgWith("<g>"), HasSubstr("is broken"));
    EXPECT_EQ(svgWith("<e:x only='1'/><text>curl (F), url(G)</text><symbol id='s'><rect width='20' "
                      "height='20'/></symbol><use href='#s'/>"),
              "");
    const Course course =
        read("## A\n![a](p.svg){width=50%} <img src=p.svg height='10'>\n\n![A $k$ ring](./p.svg)");
    EXPECT_EQ(legible(course.lessons[0].parts[0].text),
              R"(<p><img src='picture:0' width="50%" alt="a"> <img src='picture:0' width="20" alt=""></p>)"
              R"(<p><img src='picture:0' width="40" alt="A $k$ ring"><br><i>A ‹k› ring</i></p>)");
    ASSERT_EQ(course.pictures.size(), 1);
    const QImage drawn = QImage::fromData(course.pictures[0]->bytes).scaled(40, 20);
    EXPECT_EQ(std::pair(drawn.pixelColor(10, 15), drawn.pixelColor(30, 15)),
              std::pair(QColor(Qt::black), QColor(Qt::white)));
    EXPECT_THAT(noticesIn("## A\n![a](https://a.example/a.png)"),
                HasSubstr("only the pictures in its own folder"));
}

TEST_F(Notes, APhotographIsUprightAndABrokenOneGetsANotice) {
    QImage photo(3200, 800, QImage::Format_RGB32);
    photo.fill(Qt::gray);
    QBuffer jpeg;
    photo.save(&jpeg, "JPEG");
    // EXIF with one entry: turn it a quarter to the right.
    const QByteArray turned = QByteArray(jpeg.data())
                                  .insert(2, QByteArray::fromHex("ffe10022457869660000"
                                                                 "4d4d002a00000008"
                                                                 "0001"
                                                                 "011200030000000100060000"
                                                                 "00000000"));
    writeFile(folder.filePath("course/a.jpg"), turned.toStdString());
    writeFile(folder.filePath("course/b.jpg"), turned.left(turned.size() / 2).toStdString());
    QImage huge(8000, 8000, QImage::Format_Mono);
    huge.fill(0);
    huge.save(folder.filePath("course/c.png"));
    const Course course = read("## A\n![a](a.jpg)\n![b](b.jpg)\n![c](c.png)");
    EXPECT_EQ(QImage::fromData(course.pictures.at(0)->bytes).size(), QSize(400, 1600));
    EXPECT_THAT(noticesOn(course), ElementsAre(HasSubstr("l.md:3: the picture “b.jpg” is broken"),
                                               HasSubstr("l.md:4: the picture “c.png” has 8000 × 8000")));
}

} // namespace ghostwalk::test
