#include "app/panels/lesson_panel.h"
#include "app/widgets/board_view.h"
#include "engine/examples/generators.h"
#include "tests/app/driver.h"

#include <QApplication>
#include <QDialog>
#include <QSlider>
#include <QSpinBox>

namespace ghostwalk::test {

class Teaching : public WindowTest {
protected:
    /// By keyboard, and counted from 1 within the lesson's text.
    void followLessonLink(int number) {
        const auto labels = widget<LessonPanel>().findChildren<QLabel*>();
        QLabel* const prose = *std::ranges::find_if(
            labels, [](const QLabel* label) { return label->text().contains("place:"); });
        // Forgets which link was reached last.
        prose->setText(prose->text() + ' ');
        prose->setFocus(Qt::TabFocusReason);
        for (int link = 0; link < number; ++link) {
            press(Qt::Key_Tab);
        }
        press(Qt::Key_Return);
    }

    [[nodiscard]] std::string lessonWords() const {
        return join(mapped(widget<LessonPanel>().findChildren<QLabel*>(),
                           [](const QLabel* label) { return label->text().toStdString(); }),
                    " ");
    }
};

TEST_F(Teaching, TheLastStepLeadsToTheComparisonWhoseSliderAndCardsWork) {
    press(Qt::Key_End);
    EXPECT_THAT(words(), HasSubstr("Ghosts serve the proof, not the cost"));
    clickButton("Compare the methods");
    EXPECT_THAT(words(), HasSubstr("ghost values 427"));
    widget<QSlider>("Slider for k").setFocus(Qt::TabFocusReason);
    press(Qt::Key_Left);
    EXPECT_THAT(session().current().story->summary(), testing::EndsWith("k = 3"));
    EXPECT_EQ(session().detourDepth(), 1);
    auto& board = widget<BoardView>();
    QTest::mouseClick(&board, Qt::LeftButton, {}, board.cardBox(2).center().toPoint());
    settle();
    EXPECT_EQ(std::tuple(run().settings.method, run().settings.k, stepTitle()),
              std::tuple(Method::Jain, 3, "Check the promise"));
    EXPECT_THAT(window->commands().predict->text().toStdString(),
                HasSubstr("this method has no choice of moves"));
    press(Qt::Key_R);
    EXPECT_EQ(window->commands().predict->text(), "P&redict");
}

TEST_F(Teaching, ALongComparisonShowsItsRowsAndCanBeCancelled) {
    // At an odd k, branch and cut is nowhere near done with so many cities within its limit.
    Request request = Request::forInstance(generate(Family::RandomPoints, 160, 1));
    request.options = {.k = 5, .method = Method::RoundUp, .timeLimit = 600};
    session().compute(request);
    settle();
    const auto startAndWaitForRows = [&] {
        session().ask({&compareTopic});
        ASSERT_TRUE(QTest::qWaitFor(
            [&] { return session().inDetour() && words().find("ghost values") != std::string::npos; },
            120'000));
        ASSERT_TRUE(session().job().isRunning()) << "branch and cut should still be at work";
    };
    startAndWaitForRows();
    press(Qt::Key_Escape);
    EXPECT_TRUE(session().inDetour() && !session().job().isRunning());
    EXPECT_THAT(widget<BoardView>().accessibleDescription().toStdString(), HasSubstr("Not finished"));
    press(Qt::Key_Escape);
    startAndWaitForRows();
    session().leaveDetours();
    EXPECT_FALSE(session().job().isRunning());
}

TEST_F(Teaching, TheDesignerBuysByClickingAndIsRanked) {
    openReleasedLesson(1);
    followLessonLink(1);
    EXPECT_THAT(words(), HasSubstr("You have spent 0"));
    for (const auto& [from, to] :
         {std::pair("r", "a"), {"r", "a"}, {"a", "b"}, {"a", "c"}, {"b", "d"}, {"c", "d"}, {"d", "e"}}) {
        clickAt(edge(from, to));
    }
    EXPECT_THAT(words(), HasSubstr("{e} against the rest, with 1"));
    clickAt(vertex("c"));
    clickAt(vertex("e"));
    EXPECT_THAT(words(), HasSubstr("Done, at a cost of 39"));
    press(Qt::Key_Right);
    EXPECT_THAT(words(), HasSubstr("You paid 4 more than the optimum"));
    press(Qt::Key_Left);
    clickButton("Start again");
    EXPECT_THAT(words(), HasSubstr("You have spent 0"));
}

TEST_F(Teaching, ALessonsLinksLeadToAStepAProbeAndAProof) {
    openReleasedLesson(2);
    followLessonLink(2);
    EXPECT_THAT(words(), HasSubstr("The cut around a"));
    openReleasedLesson(4);
    followLessonLink(1);
    EXPECT_EQ(stepTitle(), "Drop a");
    followLessonLink(2);
    EXPECT_EQ(session().current().story->title(), dropTopic.question);
    press(Qt::Key_Escape);
    EXPECT_TRUE(widget<LessonPanel>().isVisible());
}

TEST_F(Teaching, PredictEndsWithASummary) {
    open("prism");
    press(Qt::Key_P);
    clickAt(vertex("a"));
    press(Qt::Key_A);
    while (!window->prediction().isOver()) {
        press(Qt::Key_End);
        press(Qt::Key_Right);
        clickButton("Show me");
    }
    clickButton("No move is left: see how you did");
    EXPECT_THAT(words(), testing::AllOf(HasSubstr("You named 1 of 3 moves"), HasSubstr("3 of 9 points")));
    clickButton("Predict again");
    EXPECT_TRUE(window->prediction().isAsking());
}

TEST_F(Teaching, OpensAndExportsALecturersLessonsAndKeepsThemAfterAMistake) {
    scratch("g.csv", "a,b\nb,c\nc,a\n");
    open(scratch("mine.md", "# Mine\n## Triangle\nGraph: g.csv -k 3\n<b>bold</b>?\n"));
    EXPECT_EQ(std::pair(run().settings.k, window->modes().lesson()),
              std::pair(std::int64_t{3}, std::optional(0)));
    EXPECT_THAT(lessonWords(), HasSubstr("<b>bold"));
    window->files().openPath(scratch("bad.md", "## A\nSample: prism\n[x](step:ghost)"));
    settle();
    EXPECT_THAT(notice(), HasSubstr("bad.md:3: this run has no step “ghost”"));
    whenAskedForPath(folder.filePath("out.html"));
    window->commands().exportCourse->trigger();
    // Other work must not cancel it.
    window->commands().why->trigger();
    settle();
    EXPECT_THAT(readFile(folder.filePath("out.html").toStdString()), HasSubstr("<title>Mine</title>"));
}

TEST_F(Teaching, TheKeyboardSwitchesLinksMovesThroughTheGalleryAndKeepsItsVertex) {
    open("tap-star");
    session().goTo(8);
    const std::string before = words();
    for (const int key : {Qt::Key_Down, Qt::Key_Down, Qt::Key_Return, Qt::Key_Down, Qt::Key_Return}) {
        press(key);
    }
    EXPECT_TRUE(words() != before && session().runView().vertices.empty()) << words();

    open("first-ghost");
    session().goTo(6);
    for (const int key : {Qt::Key_Up, Qt::Key_Up, Qt::Key_Up, Qt::Key_Right, Qt::Key_Return}) {
        press(key);
    }
    EXPECT_EQ(session().runView().vertices, named(*run().instance, "ae"));

    press(Qt::Key_G, Qt::ControlModifier);
    auto& first = widget<QAbstractButton>("Cuts");
    QTest::keyClick(&first, Qt::Key_Down);
    const QWidget* const reached = first.window()->focusWidget();
    EXPECT_TRUE(reached->x() == first.x() && reached->y() > first.y());
}

TEST_F(Teaching, MakesWorksheets) {
    whenDialogOpens([this](QDialog& dialog) {
        widget<QSpinBox>("Students").setValue(1);
        whenAskedForPath(folder.filePath("w.pdf"));
        dialog.accept();
    });
    window->commands().worksheets->trigger();
    settle();
    EXPECT_THAT(notice(), HasSubstr("w-answers.pdf"));
    EXPECT_THAT(readFile(folder.filePath("w.pdf").toStdString()), testing::StartsWith("%PDF"));
}

} // namespace ghostwalk::test
