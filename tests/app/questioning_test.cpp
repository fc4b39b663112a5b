#include "app/dialogs/help_window.h"
#include "app/panels/step_list.h"
#include "app/panels/timeline.h"
#include "app/widgets/rich_text.h"
#include "tests/app/driver.h"

#include <QListWidget>
#include <QSpinBox>
#include <QTreeView>

namespace ghostwalk::test {

using Questioning = WindowTest;

TEST_F(Questioning, ProbesByClickLassoAndKeys) {
    session().goTo(3);
    clickAt(vertex("b"));
    EXPECT_THAT(words(), HasSubstr("The cut around b: The cut carries y + g = 20 + 0 = 20"));
    const QRect both = QRect(vertex("a"), vertex("e")).normalized().adjusted(-30, -30, 30, 30);
    dragAlong({both.topLeft(), both.topRight(), both.bottomRight(), both.bottomLeft()}, Qt::ShiftModifier);
    EXPECT_THAT(words(), HasSubstr("not minimal"));
    press(Qt::Key_Escape);
    EXPECT_THAT(words(), HasSubstr("Freeze what is whole"));
    for (const int key : {Qt::Key_Down, Qt::Key_Down, Qt::Key_Return}) {
        press(key);
    }
    EXPECT_THAT(words(), HasSubstr("The cut around a:"));
}

TEST_F(Questioning, AnotherMoveIsPreviewedTakenAndUndone) {
    press(Qt::Key_Right, Qt::ShiftModifier);
    clickButton("Choose another move");
    auto& moves = widget<QListWidget>("Legal moves");
    ASSERT_EQ(moves.item(1)->text(), "Drop c");
    const QPoint second = moves.visualItemRect(moves.item(1)).center();
    QMouseEvent hover(QEvent::MouseMove, second, Qt::NoButton, {}, {});
    QCoreApplication::sendEvent(moves.viewport(), &hover);
    EXPECT_THAT(words(), HasSubstr("The cut around c is tight"));
    EXPECT_EQ(stepTitle(), "Drop a");
    const QPoint d = vertex("d");
    QTest::mouseClick(moves.viewport(), Qt::LeftButton, {}, second);
    settle();
    EXPECT_EQ(stepTitle(), "Drop c");
    EXPECT_EQ(vertex("d"), d);
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(movesOf(run()), "drop:a contract:ae ghost:r-a");
}

TEST_F(Questioning, PredictGivesNothingAwayAndScoresRightAndWrong) {
    clickButton("Predict");
    EXPECT_THAT(words(), HasSubstr("what happens next?"));
    press(Qt::Key_End);
    press(Qt::Key_3, Qt::ControlModifier);
    EXPECT_EQ(stepTitle(), "Freeze 8 edges");
    EXPECT_EQ(widget<StepList>().model()->rowCount(), 5);
    EXPECT_EQ(widget<Timeline>().maximum(), 3);
    EXPECT_EQ(widget<QTreeView>("Tight cuts").model()->rowCount(), 0);

    clickAt(vertex("b"));
    EXPECT_THAT(words(), Not(HasSubstr("The cut carries")));
    press(Qt::Key_Return);
    EXPECT_THAT(words(), testing::AllOf(HasSubstr("Not {b}"), HasSubstr("not tight")));
    clickAt(vertex("b"));
    clickAt(vertex("a"));
    press(Qt::Key_Return);
    EXPECT_THAT(words(), HasSubstr("Right. Drop a constraint"));
    EXPECT_EQ(window->prediction().score().points, 2);

    press(Qt::Key_Right);
    press(Qt::Key_Right);
    clickButton("Show me");
    EXPECT_EQ(stepTitle(), "Tight set {a, e}");
    press(Qt::Key_End);
    press(Qt::Key_Right);
    press(Qt::Key_H);
    EXPECT_THAT(words(), HasSubstr("Ghosts come first"));
    clickAt(edge("r", "a"));
    clickButton("Check my answer");
    EXPECT_EQ(stepTitle(), "Ghost on {a, e} – r");
    EXPECT_EQ(std::pair(window->prediction().score().points, window->prediction().score().possible()),
              std::pair(4, 9));
    press(Qt::Key_End);
    EXPECT_EQ(stepTitle(), "Check the guarantees");
}

TEST_F(Questioning, PredictFollowsALegalAnswerThatIsNotTheDefault) {
    press(Qt::Key_P);
    clickAt(vertex("c"));
    press(Qt::Key_A);
    EXPECT_EQ(stepTitle(), "Drop c");
    EXPECT_TRUE(window->prediction().isOn());
    EXPECT_EQ(window->prediction().score().points, 3);
    EXPECT_EQ(movesOf(run()), "drop:c");
}

TEST_F(Questioning, GhostsGoOffAtTheBarrierAndOnAtTheGhost) {
    open("why-ghosts");
    press(Qt::Key_G);
    press(Qt::Key_G, Qt::ShiftModifier);
    EXPECT_EQ(stepTitle(), "A barrier");
    clickButton("Switch ghosts back on");
    EXPECT_EQ(stepTitle(), "Ghost on a – f");
}

TEST_F(Questioning, ALinkIsSwitchedAndTheGhostRunOnHOpened) {
    open("tap-surplus");
    session().goTo(10);
    clickAt(edge("d", "e"));
    EXPECT_THAT(words(), HasSubstr("A cut of H fails"));
    clickButton("Back to the optimal links");
    press(Qt::Key_Right);
    clickButton("Start from the ghost algorithm’s solution");
    const Rational cost = run().reduction->ghostRun->solution.value().cost;
    EXPECT_THAT(words(), HasSubstr(fmt::format("with cost {}", cost)));
    clickButton("Step through that run");
    EXPECT_EQ(run().solution.value().cost, cost);
    clickButton("← Back to the reduction");
    EXPECT_EQ(stepTitle(), "A solution on H");
}

TEST_F(Questioning, DeadEndsOfferAWayOn) {
    open("infeasible");
    press(Qt::Key_End);
    EXPECT_EQ(canvas().frame().notes.at(0).label.text, "capacity 4");
    clickButton("Round at the graph’s own connectivity, 4");
    EXPECT_EQ(run().status, Status::Solved);
    open("already-integral");
    press(Qt::Key_End);
    clickButton("Try k = 1, where there is something to round");
    EXPECT_NE(movesOf(run()), "");
}

TEST_F(Questioning, ATermsDefinitionOpensBesideIt) {
    open("tap-star");
    widget<QTextBrowser>("Narration").setFocus(Qt::TabFocusReason);
    press(Qt::Key_Tab);
    QTest::keyClick(&widget<QTextBrowser>("Narration"), Qt::Key_Return);
    EXPECT_THAT(widget<QLabel>("Definition").text().toStdString(), testing::StartsWith("<b>Link."));
    widget<QLabel>("Definition").close();
    EXPECT_EQ(withLinks("<i>x<i>"), "&lt;i&gt;x&lt;i&gt;");
}

TEST_F(Questioning, FindsAnExampleWithTheTickedEvents) {
    press(Qt::Key_F, Qt::ControlModifier);
    widget<QSpinBox>("Seed").setValue(3);
    clickButton("Search");
    ASSERT_TRUE(QTest::qWaitFor([&] { return run().instance->title == "Exercise 3"; }, 300'000));
    EXPECT_THAT(movesOf(run()), testing::ContainsRegex("contract:.*ghost:"));
}

} // namespace ghostwalk::test
