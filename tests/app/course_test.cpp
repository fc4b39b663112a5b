#include "app/panels/lesson_panel.h"
#include "app/panels/task_card.h"
#include "app/widgets/board_view.h"
#include "app/widgets/notice_bar.h"
#include "app/widgets/rich_text.h"
#include "app/window/task_pane.h"
#include "tests/app/driver.h"
#include "tests/render/answers.h"

#include <QApplication>
#include <QClipboard>
#include <QLineEdit>
#include <QMimeData>
#include <QScrollBar>
#include <QSettings>
#include <QSlider>

namespace ghostwalk::test {

class TakingTheCourse : public WindowTest {
protected:
    [[nodiscard]] const Sitting& sitting() const { return window->study().sitting(); }
    [[nodiscard]] Canvas& picture() const { return widget<TaskPane>().canvas(); }

    void clickOn(QPointF world) {
        QTest::mouseClick(&picture(), Qt::LeftButton, {}, picture().camera().toScreen(world).toPoint());
    }

    void put(const input::Vertices& /*input*/, const Answer& answer) {
        for (const FrameNode& node : std::vector(picture().frame().nodes)) {
            if (isSubset(node.source.members, answer.vertices) !=
                isSubset(node.source.members, sitting().answer().vertices)) {
                clickOn(node.box.center());
            }
        }
    }
    void put(const input::Edges& edges, const Answer& answer) {
        for (int at = 0; at < sizeOf(edges.keys); ++at) {
            for (int clicks = 0;
                 clicks <= edges.most[at] && sitting().answer().counts[at] != answer.counts[at]; ++clicks) {
                clickOn(std::ranges::find(picture().frame().edges, edges.keys[at], [](const FrameEdge& edge) {
                            return edge.source.key;
                        })->curve.at(0.42));
            }
        }
    }
    void put(const input::Sliders& all, const Answer& answer) {
        for (int at = 0; at < sizeOf(all.sliders); ++at) {
            widget<QSlider>(QString::fromStdString(all.sliders[at].name)).setFocus();
            press(Qt::Key_Home);
            std::ranges::for_each(indices(answer.counts[at]), [&](int) { press(Qt::Key_Right); });
        }
    }
    void put(const input::Options& options, const Answer& answer) {
        for (int at = 0; at < sizeOf(options.labels); ++at) {
            if (answer.counts[at] != sitting().answer().counts[at] &&
                (options.several || answer.counts[at] > 0)) {
                clickButton(QString::fromStdString(withoutTags(options.labels[at])));
            }
        }
    }
    void put(const input::Number& /*input*/, const Answer& answer) {
        auto& field = widget<QLineEdit>("Number");
        field.selectAll();
        QTest::keyClicks(&field, QString::fromStdString(answer.number.value().str()));
    }

    /// By the task's own controls.
    Verdict::Kind give(const Answer& answer) {
        std::visit([&](const auto& input) { put(input, answer); }, Input(sitting().task()->input));
        EXPECT_EQ(sitting().answer(), answer);
        clickButton("Check");
        return sitting().remark().value().kind;
    }
    void solveTask() {
        while (sitting().isAsking() && !HasFailure()) {
            ASSERT_EQ(give(Answer(sitting().task()->solution)), Verdict::Kind::Right);
        }
    }
    void missAndThenSolve() {
        SCOPED_TRACE(window->study().lesson().title + ": " + sitting().task()->prompt.plain);
        ASSERT_EQ(give(wrongAnswerTo(*sitting().task()).value()), Verdict::Kind::Wrong);
        EXPECT_THAT(screen(), HasSubstr(sitting().remark().value().heading));
        solveTask();
        if (sitting().mayRetry(sitting().part())) {
            clickButton("Try another one");
            solveTask();
        }
        clickButton("Go on");
    }
};

TEST_F(TakingTheCourse, EveryTaskIsWorkedWronglyAndRightlyAndTheTicksAreRemembered) {
    window->welcome();
    clickButton("Take the course");
    const QSize size = window->size();
    for (const Lesson& lesson : builtInCourse()->lessons) {
        EXPECT_EQ(window->size(), size) << lesson.title;
        EXPECT_THAT(screen(), testing::AllOf(HasSubstr(lesson.title), Not(HasSubstr("LP solved at"))));
        EXPECT_EQ(notice(), "");
        for (int task = 0; task < lesson.taskCount() && !HasFailure(); ++task) {
            missAndThenSolve();
        }
        ASSERT_THAT(screen(), HasSubstr("You have earned this lesson’s tick"));
        press(Qt::Key_Return);
    }
    EXPECT_FALSE(window->modes().isIn(Mode::Lesson));
    open({});
    press(Qt::Key_G, Qt::ControlModifier);
    EXPECT_EQ(widget<QAbstractButton>("Hardness").accessibleDescription(), "Lesson 13 · ✓ done");
}

TEST_F(TakingTheCourse, OnALaptopEveryTaskIsOnScreenWithItsCheck) {
    // What a desktop's bars leave of 1366 × 768.
    window->resize(1366, 700);
    for (int lesson = 1; lesson <= sizeOf(builtInCourse()->lessons); ++lesson) {
        openLesson(lesson);
        while (sitting().isAsking()) {
            const QWidget& room = *widget<QScrollArea>("The lesson’s text").viewport();
            const QWidget& card = *room.findChild<TaskCard*>();
            EXPECT_LE(card.height(), room.height()) << sitting().task()->prompt.plain;
            clickButton("Skip");
        }
    }
}

TEST_F(TakingTheCourse, EnterChecksWhatTheMouseHasPickedAndTheVerdictCanBeReadAgain) {
    openLesson(3);
    clickButton("Skip");
    clickButton("Skip");
    clickButton("Skip");
    EXPECT_THAT(screen(), HasSubstr("only a first try counts"));
    put(std::get<input::Options>(Input(sitting().task()->input)), Answer(sitting().task()->solution));
    press(Qt::Key_Return);
    ASSERT_FALSE(sitting().isAsking());
    press(Qt::Key_Return);
    EXPECT_THAT(screen(), testing::AllOf(HasSubstr("Task 4 is done"), HasSubstr("no point costs less")));
}

TEST_F(TakingTheCourse, SkippingAndBeingShownLeaveNoTick) {
    openLesson(7);
    press(Qt::Key_Right);
    EXPECT_TRUE(sitting().isAsking() && !sitting().remark()) << "an arrow key gives nothing away";
    clickButton("Skip");
    for (int hints = 0; hints < 3; ++hints) {
        press(Qt::Key_H);
    }
    EXPECT_THAT(screen(), HasSubstr("does not count towards the lesson’s tick"));
    press(Qt::Key_Right);
    EXPECT_THAT(screen(), HasSubstr("No tick yet"));
    for (const char* const again : {"Try task 1 again", "Try task 2 again"}) {
        EXPECT_FALSE(window->study().progress().isDone(6));
        clickButton(again);
        solveTask();
        clickButton("Go on");
    }
    EXPECT_TRUE(window->study().progress().isDone(6));
}

TEST_F(TakingTheCourse, AReleasedTickCountsForTheLessonThatTookOver) {
    const QStringList stored{"Ghost value augmentation\nBe the designer",
                             "Ghost value augmentation\nInside the LP"};
    QSettings().setValue("lessonsDone", stored);
    open({});
    window->commands().course->trigger();
    settle();
    EXPECT_EQ(window->study().lesson().title, "Extreme points");
    openReleasedLesson(1);
    EXPECT_TRUE(window->study().progress().isDone(2) && !window->study().progress().isDone(1));
    EXPECT_EQ(QSettings().value("lessonsDone").toStringList(), stored);
}

TEST_F(TakingTheCourse, TwoUntitledFilesOfOneNameShareNothingButAMovedCourseKeepsAll) {
    for (const std::string title : {"", "# Cables\n"}) {
        QDir(folder.path()).mkdir("moved");
        const std::string lessons = title + "## A\nQuestion: Six and one?\nAnswer: 7\n";
        open(scratch("notes.md", lessons));
        solveTask();
        open(scratch("moved/notes.md", lessons));
        EXPECT_EQ(window->study().progress().isDone(0), !title.empty());
    }
    open(scratch("moved/notes.md", "# Cables\n## A\nQuestion: Another week, another sum?\nAnswer: 8\n"));
    EXPECT_FALSE(window->study().progress().isDone(0));
}

TEST_F(TakingTheCourse, ProgressIsForgottenOnlyAfterAskingAndReleasedTicksStayForgotten) {
    QSettings().setValue("lessonsDone", QStringList{"Ghost value augmentation\nCuts"});
    open({});
    for (const bool agreed : {false, true}) {
        whenDialogOpens([&](QDialog&) { clickButton(agreed ? "Forget my progress" : "Cancel"); });
        window->commands().forgetProgress->trigger();
        open({});
        EXPECT_EQ(window->study().progress().isDone(0), !agreed);
    }
}

TEST_F(TakingTheCourse, TheWindowsKeysWorkOnATask) {
    openLesson(1);
    press(Qt::Key_H);
    EXPECT_EQ(std::pair(widget<QLineEdit>("Number").text(), sitting().remark().value().heading),
              std::pair(QString(), std::string("Hint.")));
    openLesson(2);
    put(std::get<input::Edges>(Input(sitting().task()->input)), {.counts = {1, 1, 0}});
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_THAT(sitting().answer().counts, ElementsAre(1, 0, 0));
    press(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
    window->commands().copyPicture->trigger();
    EXPECT_THAT(QApplication::clipboard()->mimeData()->data("image/svg+xml").toStdString(),
                testing::AllOf(HasSubstr("1/2 × 4"), HasSubstr("task 1 of 3")));
    for (const char* const name : {"task.svg", "task.html", "task.pdf"}) {
        press(Qt::Key_E, Qt::ControlModifier);
        widget<QLineEdit>("Destination").setText(scratch(name));
        clickButton("Export");
        EXPECT_TRUE(QFileInfo::exists(scratch(name))) << name;
    }
    EXPECT_THAT(readFile(scratch("task.svg").toStdString()), HasSubstr("1/2 × 4"));
}

TEST_F(TakingTheCourse, LeavingReturnsToTheUsersGraphWithItsHistory) {
    open("prism");
    press(Qt::Key_G, Qt::ShiftModifier);
    press(Qt::Key_Right);
    const auto [story, step] = std::pair(session().runStory(), session().runStep());
    openLesson(1);
    clickButton("Next lesson");
    clickButton("Leave the course");
    EXPECT_EQ(std::tuple(session().runStory(), session().runStep(), window->modes().lesson()),
              std::tuple(story, step, std::nullopt));
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(run().settings.ghosts);
}

TEST_F(TakingTheCourse, TypingLeavesOpenTheRunThatALinkHasOpened) {
    open(scratch("l.md", "## A\nSample: prism\n\n[See](step:lp)\n\nTask: number:cut\n"));
    Q_EMIT widget<LessonPanel>().linkFollowed("step:lp");
    put(input::Number{}, {.number = 99});
    EXPECT_TRUE(canvas().isVisible());
    clickButton("Check");
    EXPECT_TRUE(picture().isVisible()) << "the reply speaks of the task’s picture";
}

TEST_F(TakingTheCourse, TheKeyboardAloneBuysAndALessonKeepsItsPlace) {
    openLesson(2);
    for (const int key : {Qt::Key_Down, Qt::Key_Return, Qt::Key_Down, Qt::Key_Return}) {
        press(key);
    }
    EXPECT_THAT(sitting().answer().counts, ElementsAre(1, 0, 0));
    clickButton("Lesson 3: Extreme points");
    clickButton("Previous lesson");
    EXPECT_THAT(screen(), HasSubstr("You have spent 2 of 6"));
}

TEST_F(TakingTheCourse, ALecturersFileWorksWithoutAGraphAndWithSeveralQuestions) {
    scratch("dot.svg",
            R"(<svg xmlns="http://www.w3.org/2000/svg" width="4000" height="400"><circle r="9"/></svg>)");
    open(scratch(
        "l.md",
        "## Plain\n$x_e \\ge 1$ ![dot](dot.svg)\n\nQuestion: Two?\nAnswer: 2\n\n## Run\nSample: prism\n\n"
        "Task: move:drop\n\nSee [the LP](step:lp).\n\nQuestion: Which?\n- [x] $a$\n- [x] b\n- [ ] c\n"));
    EXPECT_FALSE(canvas().isVisible() || picture().isVisible());
    EXPECT_LT(widget<RichText>("x_e \\ge 1").height(), 200) << "the picture is shrunk to the column";
    missAndThenSolve();
    clickButton("Next lesson");
    missAndThenSolve();
    Q_EMIT widget<LessonPanel>().linkFollowed("step:lp");
    press(Qt::Key_Right);
    EXPECT_TRUE(canvas().isVisible() && session().runStep() == 2);
    press(Qt::Key_Escape);
    EXPECT_FALSE(canvas().isVisible() || picture().isVisible()) << "this question has no picture";
    EXPECT_EQ(give({.counts = {1, 0, 0}}), Verdict::Kind::Wrong);
    EXPECT_EQ(give({.counts = {1, 1, 0}}), Verdict::Kind::Right);
}

TEST_F(TakingTheCourse, SavingTheFileShowsItAgainAtTheSamePlace) {
    std::string filler;
    std::ranges::for_each(indices(60), [&](int at) { filler += fmt::format("Line {}.\n\n", at); });
    const auto save = [&](const std::string& text) {
        const auto before = window->study().progress().course();
        writeFile(QString::fromStdString(before->fileName), text);
        EXPECT_TRUE(QTest::qWaitFor(
            [&] {
                return window->study().progress().course() != before || !widget<NoticeBar>().text().isEmpty();
            },
            20'000));
        settle();
    };
    open(scratch("l.md", "## One\n[On](#deep)\n## Two\nSample: prism\n\n" + filler + "### Deep\n" + filler));
    Q_EMIT widget<LessonPanel>().findChild<RichText*>()->followed("heading:126");
    settle();
    QScrollBar& bar = *widget<QScrollArea>("The lesson’s text").verticalScrollBar();
    const int scrolled = bar.value();
    EXPECT_NEAR(scrolled, bar.maximum() / 2.0 + bar.pageStep() / 2.0, 100);
    session().goTo(3);

    save("## New\n## One\n## Two\nSample: prism\n\n" + filler + "### Deeper\n" + filler);
    EXPECT_EQ(std::tuple(window->modes().lesson(), session().runStep(), bar.value()),
              std::tuple(2, 3, scrolled));
    EXPECT_THAT(window->study().lesson().parts[0].text, HasSubstr("Deeper"));
    save("## Two\nSample: prysm\n");
    EXPECT_THAT(widget<NoticeBar>().text().toStdString(), HasSubstr("l.md:2: there is no sample"));
    EXPECT_EQ(window->study().progress().lessons().size(), 3);
    widget<NoticeBar>().hide();
    save("## Two\nSample: nested\n\n$\\no$");
    EXPECT_EQ(run().instance->title, openSample("nested").instance->title);
    EXPECT_THAT(widget<NoticeBar>().text().toStdString(),
                HasSubstr("l.md:4: this formula is shown as typed"));
}

TEST_F(TakingTheCourse, AWideTableScrollsSideways) {
    const std::string cell(60, 'w');
    open(scratch("l.md", fmt::format("|{0}|{0}|\n|-|-|\n|1|2|\n", cell)));
    EXPECT_GT(widget<QScrollArea>("Table").horizontalScrollBar()->maximum(), 300);
}

} // namespace ghostwalk::test
