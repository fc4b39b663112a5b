#include "app/dialogs/export_dialog.h"
#include "app/panels/code_panel.h"
#include "app/panels/lesson_panel.h"
#include "app/panels/move_list.h"
#include "tests/app/driver.h"

#include <QApplication>
#include <QLineEdit>
#include <QSpinBox>

namespace ghostwalk::test {

class WhereModesMeet : public WindowTest {
protected:
    void takeAnotherMove() {
        while (stepTitle().substr(0, 4) != "Drop") {
            press(Qt::Key_Right);
        }
        press(Qt::Key_C);
        ASSERT_TRUE(widget<MoveList>().isVisible());
        press(Qt::Key_Down);
        press(Qt::Key_Return);
    }
    void expectRightSteps() {
        const int before = session().runStep();
        press(Qt::Key_Right);
        EXPECT_EQ(session().runStep(), before + 1);
    }
};

TEST_F(WhereModesMeet, AfterAChoiceTheKeysStepAgain) {
    takeAnotherMove();
    EXPECT_EQ(stepTitle(), "Drop c");
    expectRightSteps();

    openReleasedLesson(2);
    takeAnotherMove();
    press(Qt::Key_Down);
    expectRightSteps();
    EXPECT_THAT(window->study().sitting().answer().counts, testing::Each(0));
}

TEST_F(WhereModesMeet, PresentModeChoosesAndShowsTheCode) {
    press(Qt::Key_F5);
    session().goTo(4);
    press(Qt::Key_C);
    ASSERT_TRUE(widget<MoveList>().isVisible());
    press(Qt::Key_Escape);
    EXPECT_EQ(std::pair(window->isFullScreen(), widget<CodePanel>().isVisible()), std::pair(true, false));
    press(Qt::Key_D);
    EXPECT_TRUE(widget<CodePanel>().isVisible());
    expectRightSteps();
}

TEST_F(WhereModesMeet, AVerdictNamesItsSetAndGoesWithIt) {
    press(Qt::Key_P);
    EXPECT_THAT(words(), testing::AllOf(HasSubstr("press A"), Not(HasSubstr("Enter"))));
    clickAt(vertex("b"));
    press(Qt::Key_A);
    EXPECT_THAT(words(), HasSubstr("Not {b}"));
    clickAt(vertex("d"));
    EXPECT_THAT(words(), HasSubstr("Your move"));
}

TEST_F(WhereModesMeet, LookingIntoTheEditorLosesNothing) {
    openReleasedLesson(2);
    takeAnotherMove();
    const auto place = [&] {
        return std::tuple(session().runStory(), session().runStep(), window->modes().lesson(),
                          session().canUndo());
    };
    const auto before = place();
    clickButton("Edit");
    clickAt({20, 20});
    press(Qt::Key_Z, Qt::ControlModifier);
    clickButton("Edit");
    EXPECT_EQ(place(), before);
    EXPECT_TRUE(widget<LessonPanel>().isVisible());

    clickButton("Edit");
    clickAt(edge("r", "a"));
    press(Qt::Key_Delete);
    press(Qt::Key_Escape);
    EXPECT_EQ(run().instance->comment, "");
}

TEST_F(WhereModesMeet, AnAlteredRunIsMarkedAndHasAWayBack) {
    const std::string moves = movesOf(run());
    ASSERT_THAT(words(), HasSubstr("one contraction"));
    EXPECT_FALSE(widget<QToolButton>("Back to the Original Run").isVisible());
    takeAnotherMove();
    press(Qt::Key_Home);
    EXPECT_THAT(words(), Not(HasSubstr("one contraction")));
    EXPECT_THAT(session().alterations(), ElementsAre("it takes another move at iteration 1"));
    press(Qt::Key_G, Qt::ShiftModifier);
    clickButton("Back to the Original Run");
    EXPECT_EQ(std::pair(movesOf(run()), session().runStep()), std::pair(moves, 4));
    EXPECT_FALSE(widget<QToolButton>("Back to the Original Run").isVisible());
}

TEST_F(WhereModesMeet, AnExportIsWhatItsNameSays) {
    const auto exportAs = [&](const QString& name, bool all) {
        press(Qt::Key_E, Qt::ControlModifier);
        clickButton(all ? "All steps" : "This step");
        widget<QLineEdit>("Destination").setText(scratch(name));
        clickButton("Export");
    };
    for (const auto& [name, all, start] :
         {std::tuple("one.png", false, "\x89PNG"), {"slides.pdf", true, "%PDF"}}) {
        exportAs(name, all);
        EXPECT_EQ(QApplication::activeModalWidget(), nullptr);
        EXPECT_TRUE(readFile(scratch(name).toStdString()).starts_with(start));
    }
    exportAs("photo.jpg", false);
    EXPECT_TRUE(widget<QLabel>("Export status").text().contains("no format .jpg"));
}

TEST_F(WhereModesMeet, ANumberOutOfRangeIsRefusedAndNotReplaced) {
    press(Qt::Key_F, Qt::ControlModifier);
    auto& size = widget<QSpinBox>("Vertices");
    size.selectAll();
    QTest::keyClicks(&size, "5");
    clickButton("Search");
    EXPECT_EQ(widget<QLabel>("Search status").text(), "Vertices must be from 7 to 16, not 5.");
}

} // namespace ghostwalk::test
