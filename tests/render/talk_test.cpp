#include "render/publish/course_export.h"
#include "render/publish/talk/appending.h"
#include "render/publish/talk/talk_pages.h"
#include "render/publish/web/course_page.h"
#include "render/publish/web/homework.h"
#include "render/teaching/topics/compare/comparison_story.h"
#include "tests/render/own_lessons.h"

#include <QDir>

namespace ghostwalk::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

class Talks : public OwnLessons {
protected:
    [[nodiscard]] Talk talk(const std::string& text) const {
        EXPECT_EQ(mistakeIn(text), "accepted");
        return talkOf(std::make_shared<const Course>(read(text)));
    }
    /// Each as its picture's step, its words and its notes.
    static std::vector<std::string> outline(const Talk& talk) {
        return mapped(talk.slides, [](const TalkSlide& slide) {
            const std::optional<ShownStep>& shown = slide.picture;
            const std::string place =
                shown ? fmt::format("{}{}", shown->detour ? "why" : "step", shown->step + 1) : "";
            return fmt::format("{}|{}|{}", slide.isOfTask ? "task" : place, withoutTags(slide.words),
                               withoutTags(slide.notes));
        });
    }

    [[nodiscard]] QString path() const { return folder.filePath("course/my talk.md"); }
    [[nodiscard]] std::string written() const { return loadBytes(path().toStdString()); }
    static ShownStep stepOf(const Document& document, ghostwalk::Run run, int step, View view = {}) {
        return {std::make_shared<const Document>(document),
                std::make_shared<const LaidOutStory>(
                    layOut(std::make_shared<const ghostwalk::Run>(std::move(run)))),
                nullptr, step, std::move(view)};
    }
    /// Adds it, and expects the talk to end with the same words.
    void add(ShownStep shown, std::optional<Why> why = {}) const {
        if (why) {
            const Detour detour = findDetour(shown.run->story->sharedRun(), *why, Reach::Samples);
            shown.detour = std::make_shared<const LaidOutStory>(layOutDetour(detour.story, *shown.run));
            why = detour.why;
        }
        EXPECT_TRUE(appendToTalk(path(), shown, why).isExact) << written();
        const ShownStep last = talk(written()).slides.back().picture.value();
        EXPECT_EQ(last.top().story->narrate(last.step, last.view).text.plain,
                  shown.top().story->narrate(shown.step, shown.view).text.plain);
        EXPECT_EQ(last.view, shown.view);
    }
};

TEST_F(Talks, ShowLinesBecomeSlidesWithTheirWordsAndNotes) {
    EXPECT_THAT(
        outline(talk("# T\n::: notes\nHello\n:::\n## A\nSample: first-ghost\n\nFirst.\n\nShow: step:lp\n\n"
                     "::: notes\nAsk.\n:::\n\nShow: probe:a,e\nTight,\nthis.\n\nMore.\n### B\nLast.\n"
                     "Show: step:contraction to step:ghost\nShow: why:drop?step=2\nShow: the slides")),
        ElementsAre("|T|Hello", "|A First.|", "step2||Ask.", "step2|Tight, this.|", "|More.|", "|B Last.|",
                    "step8||", "step9||", "step10||", "why2|Show: the slides|"));
}

TEST_F(Talks, AProofIsShownWholeAndAQuestionBeforeItsAnswer) {
    const auto slides = outline(
        talk("## A\nSample: prism\nShow: why:drop\n\nQuestion: Which?\n- [ ] No\n- [x] Yes\n  Since.\n"
             "::: notes\nWait.\n:::\n"));
    ASSERT_EQ(slides.size(), 8);
    EXPECT_EQ(slides[5], "why5||");
    EXPECT_THAT(slides[6], testing::AllOf(HasSubstr("Which? No Yes|Wait."), Not(HasSubstr("Since"))));
    EXPECT_THAT(slides[7], HasSubstr("Since.|Wait."));
}

TEST_F(Talks, WithoutShowLinesAParagraphTakesThePictureThatItLinksToOrAsksAbout) {
    const auto slides =
        outline(talk("## A\nSample: prism\n\nA [drop](step:drop).\n\nFind it.\n\nTask: set:weakest-cut\n\n"
                     "Done.\n\nSee [why](why:drop?step=4)."));
    EXPECT_THAT(slides, ElementsAre("|A|", "step5|A drop.|", "task|Find it.|", HasSubstr("task|Your turn"),
                                    HasSubstr("task|Your turn"), "task|Done.|", "why4|See why.|", "why4||",
                                    "why5||"));
}

TEST_F(Talks, LongTextIsSplitUntilItIsLegibleAndNothingIsLost) {
    std::string text = "## A\n";
    for (const std::string_view pattern :
         {"Word{} is *here*. ", "\n- Word{}", "\n1. Word{}", "\n| Word{} | b |"}) {
        text += pattern.find('|') == std::string::npos ? "\n\n" : "\n\n| Head | b |\n|---|---|";
        for (int number = 0; number < 70; ++number) {
            text += fmt::format(fmt::runtime(pattern), number);
        }
    }
    std::string all;
    const std::vector<TalkSlide> slides = talk(text).slides;
    for (const TalkSlide& slide : slides) {
        EXPECT_TRUE(isLegibleOnSlide(slide.words, {}, WordsAt::Alone)) << slide.words;
        all += withoutTags(slide.words) + ' ';
    }
    EXPECT_EQ(QString::fromStdString(all).count("Word"), 4 * 70);
    const std::string lastItems =
        std::ranges::find_if(slides.rbegin(), slides.rend(), [](const TalkSlide& slide) {
            return slide.words.find("<ol") != std::string::npos;
        })->words;
    QTextDocument shown;
    shown.setHtml(LessonObjects({}, slideSize).prepare(lastItems, Theme::of(ColourScheme::Light)));
    EXPECT_THAT(shown.toPlainText().simplified().toStdString(), HasSubstr("70. Word69"));
}

TEST_F(Talks, AMistakeInAShowLineNamesItsLine) {
    const auto about = [&](const std::string& places) {
        return mistakeIn("## A\nSample: prism\nShow: " + places);
    };
    EXPECT_THAT(about("step:drop to step:lp"),
                HasSubstr("l.md:3: this stretch runs backwards, from step 5 to step 2"));
    EXPECT_THAT(about("step:lp to why:drop"), HasSubstr("both ends"));
    EXPECT_THAT(about("why:drop?step=6"), HasSubstr("only 5 steps"));
    EXPECT_THAT(about("step:99"), HasSubstr("l.md:3"));
    EXPECT_THAT(about("step:2?view=side"), HasSubstr("neither original nor h"));
    EXPECT_THAT(mistakeIn("## A\nShow: step:lp"), HasSubstr("needs a graph"));
    EXPECT_THAT(noticesIn("## A\nSample: prism\nShow: step: lp"), HasSubstr("looks like a line “Show:”"));
}

TEST_F(Talks, NotesReachNoExport) {
    const Course course =
        read("## A\nSample: prism\nShow: step:lp\n::: notes\nSECRET $\\nonsense$ [x](step:none)\n:::");
    EXPECT_THAT(toHtml(course), Not(HasSubstr("SECRET")));
    EXPECT_THAT(noticesOn(course), testing::IsEmpty());
}

TEST_F(Talks, TheBuiltInOneIsLegibleAndHasNotesForEachPart) {
    const Talk shipped = talkOf(builtInTalk());
    EXPECT_THAT(noticesOn(*shipped.course), testing::IsEmpty());
    for (const TalkSlide& slide : shipped.slides) {
        EXPECT_TRUE(slide.turn || isLegibleOnSlide(slide.words, {}, slide.wordsAt)) << slide.words;
        EXPECT_TRUE(slide.bookmark.empty() || !slide.notes.empty()) << slide.bookmark;
    }
}

TEST_F(Talks, AddingKeepsWhatWasTypedAndLeadsBackToTheSameView) {
    const std::string typed = "# Mine\r\n\r\n## Start  \r\nQuestion: One?\r\nAnswer: 1";
    writeFile(path(), typed);
    const Document sample = openSample("first-ghost");
    add(stepOf(sample, solve(sample), 9, {.original = true}));
    add(stepOf(sample, solve(sample), 5, {.vertices = {1, 5}}));
    add(stepOf(sample, solve(sample), 2), Why{&dropTopic, 2});
    add(stepOf(sample, solve(sample), 1), comparisonAt(7));
    add(stepOf(sample, solve(sample), 1), Why{.topic = &cornersTopic, .failing = true});
    add(stepOf(sample, solve(sample, {.k = 3, .ghosts = false}), 1));
    EXPECT_TRUE(written().starts_with(
        typed + "\r\n\r\n## A first ghost\r\nSample: first-ghost\r\n\r\nShow: step:10?view=original\r\n"));
    EXPECT_THAT(written(), HasSubstr("Show: compare:?k=7&step=2"));
    EXPECT_THAT(written(), HasSubstr("Sample: first-ghost -k 3 --no-ghosts"));
    EXPECT_EQ(QDir(QFileInfo(path()).path()).entryList({"*.json"}), QStringList());
}

TEST_F(Talks, AViewThatNoPlaceNamesIsAddedAsItsStepAndSaidToDiffer) {
    const Document sample = openSample("first-ghost");
    EXPECT_FALSE(appendToTalk(path(), stepOf(sample, solve(sample), 4, {.edge = EdgeKey()}), {}).isExact);
    EXPECT_THAT(written(), testing::EndsWith("Show: step:5\n"));
}

TEST_F(Talks, AnOwnGraphOrOwnMovesAreSavedBesideTheTalkOnce) {
    const Document own = readDocument(R"(graph { label="$5 *a*"; k=2; a -- b -- c -- a })", "own.dot");
    add(stepOf(own, solve(own), 0));
    add(stepOf(own, solve(own), 1));
    const Document prism = openSample("prism");
    const ghostwalk::Run other = solve(prism, {.seed = 3});
    const Decisions moves = Decisions::of(other, sizeOf(other.rounding.value().steps));
    add(stepOf(prism, solve(prism.instance, {}, {}, moves), 4));
    EXPECT_EQ(QDir(QFileInfo(path()).path()).entryList({"*.json"}),
              QStringList({"my-talk-graph-1.json", "my-talk-graph-2.json"}));
    EXPECT_EQ(read(written()).lessons.at(0).title, "$5 *a*");
}

TEST_F(Talks, AFileThatWouldSwallowTheSlideIsLeftAlone) {
    const Document prism = openSample("prism");
    for (const std::string& typed :
         {std::string("Sample: nested\n\nOne lesson."), std::string("Show: step:lp\n")}) {
        writeFile(path(), typed);
        EXPECT_THAT(refusal([&] { appendToTalk(path(), stepOf(prism, solve(prism), 1), {}); }),
                    HasSubstr("would not be read"));
        EXPECT_EQ(written(), typed);
    }
}

TEST_F(Talks, HomeworkWhoseProgressCouldOutgrowThePlatformIsRefused) {
    EXPECT_LE(longestProgressIn(*builtInCourse()), mostSuspendData);
    std::string text = "## A\n";
    for (int task = 0; task < 200; ++task) {
        text += fmt::format("Question: What is {0}?\nAnswer: {0}\n\n", task);
    }
    const QString package = folder.filePath("big.zip");
    EXPECT_THAT(refusal([&] { exportCourse(std::make_shared<const Course>(read(text)), package, {}); }),
                HasSubstr("keeps only 4096; split it into 2 files"));
    EXPECT_FALSE(QFileInfo::exists(package));
}

} // namespace
} // namespace ghostwalk::test
