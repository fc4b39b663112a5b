#include "app/panels/guarantees_panel.h"
#include "app/panels/inspector.h"
#include "app/panels/step_list.h"
#include "app/widgets/board_view.h"
#include "tests/app/driver.h"

#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <QTabBar>
#include <QTableView>

namespace ghostwalk::test {

class DetourWindow : public WindowTest {
protected:
    [[nodiscard]] std::string question() const { return session().current().story->title(); }

    void clickCard(Lemma lemma) {
        auto& board = widget<BoardView>();
        QTest::mouseClick(&board, Qt::LeftButton, {},
                          board.cardBox(static_cast<int>(lemma)).center().toPoint());
        settle();
    }

    [[nodiscard]] std::vector<std::string> litLabels() const {
        const auto lit = filtered(canvas().frame().edges,
                                  [](const FrameEdge& edge) { return edge.source.lit.has_value(); });
        return mapped(lit, [](const FrameEdge& edge) { return edge.source.label; });
    }
};

TEST_F(DetourWindow, ACloseUpKeepsItsBadgesInSightAndTheRestWithinReach) {
    open("loses-7");
    session().ask({&boundTopic});
    settle();
    EXPECT_FALSE(canvas().frame().lacksNames()) << "only those out of sight have none";
    int badges = 0;
    for (int step = 0; step < session().current().story->stepCount(); ++step) {
        session().goTo(step);
        settle();
        for (const FrameNote& note : canvas().frame().notes) {
            EXPECT_TRUE(canvas().camera().visible().contains(note.label.box))
                << note.label.text << " at " << step;
            ++badges;
        }
    }
    EXPECT_GT(badges, 10);
    const std::size_t inSight = canvas().frame().edges.size();
    canvas().zoom(0.3);
    EXPECT_GT(canvas().frame().edges.size(), inSight);
}

TEST_F(DetourWindow, TheLearnerFindsAViolatedCutAndTheLoopGoesOnFromIt) {
    open(scratch("two.dot",
                 "graph { k=2; a--b--c--a [cost=1]; d--e--f--d [cost=1]; a--d [cost=9]; b--e [cost=10] }"));
    press(Qt::Key_Right);
    clickButton(QString::fromStdString(std::string(lpTopic.question)));
    press(Qt::Key_Right);
    clickAt(vertex("d"));
    EXPECT_THAT(words(), HasSubstr("not violated"));
    clickAt(vertex("e"));
    clickAt(vertex("f"));
    EXPECT_THAT(words(), HasSubstr("{d, e, f} carries 0, and needs 12"));
    clickButton("Add it, and solve again");
    EXPECT_THAT(words(), HasSubstr("the cost rises from 36 to"));
    EXPECT_EQ(session().detourDepth(), 1);
    press(Qt::Key_Escape);
    EXPECT_FALSE(session().inDetour());
    EXPECT_EQ(session().runView(), View());
}

TEST_F(DetourWindow, AnotherMethodIsChosenBesideTheProblemAndStepsLikeAnyRun) {
    open("prism");
    auto& methods = widget<QComboBox>("Method");
    methods.setFocus();
    QTest::keyClick(&methods, Qt::Key_Down);
    settle();
    ASSERT_EQ(run().settings.method, Method::Plain);
    EXPECT_THAT(session().alterations(), ElementsAre(HasSubstr("Plain relaxation")));
    press(Qt::Key_Right);
    EXPECT_THAT(words(), HasSubstr("K = k + 2 = 6"));
    press(Qt::Key_End);
    EXPECT_THAT(words(), HasSubstr("at most LP(k + 2) = 303"));
    clickButton("Compare the methods");
    clickButton("Ghost values");
    EXPECT_THAT(words(), HasSubstr("All three promises hold"));
}

TEST_F(DetourWindow, NestsAndReturnsToExactlyWhereTheLearnerWas) {
    open("nested");
    press(Qt::Key_End);
    clickAt(vertex("b"));
    clickAt(vertex("h"));
    press(Qt::Key_Plus, Qt::ControlModifier);
    const auto place = [&] {
        return std::tuple(session().runStep(), session().runView(), canvas().camera().transform(), words(),
                          QApplication::focusWidget());
    };
    const auto before = place();

    clickButton("Why this bound?");
    EXPECT_THAT(words(), HasSubstr("around S = {b, h}"));
    EXPECT_FALSE(widget<StepList>().isVisible());
    press(Qt::Key_Right);
    clickAt(vertex("a"));
    const std::string second = words();
    press(Qt::Key_W);
    EXPECT_EQ(question(), dropTopic.question);
    press(Qt::Key_End);
    EXPECT_THAT(words(), HasSubstr("What became of this cut"));
    press(Qt::Key_Escape);
    EXPECT_EQ(words(), second);
    clickButton("Go Back");
    EXPECT_TRUE(place() == before);
    EXPECT_FALSE(widget<BoardView>().isVisible());
}

TEST_F(DetourWindow, WhyIsThisNeededEndsInABarrierBeingMended) {
    for (const auto& [sample, remark] : {std::pair("first-ghost", "So this is the sample “A true barrier”"),
                                         {"why-ghosts", "So this is the same graph, without ghosts"}}) {
        open(sample);
        press(Qt::Key_G);
        clickButton("Why is this needed?");
        EXPECT_THAT(notice(), HasSubstr(remark));
        press(Qt::Key_End);
        EXPECT_THAT(words(), HasSubstr("the barrier is gone"));
        press(Qt::Key_Backspace);
        EXPECT_THAT(words(), HasSubstr("Ghost value augmentation"));
        EXPECT_EQ(notice(), "");
    }
}

TEST_F(DetourWindow, WorksInPresentModeAndEscapeLeavesOneThingAtATime) {
    press(Qt::Key_Right, Qt::ShiftModifier);
    clickButton("Why is there always one?");
    press(Qt::Key_F5);
    press(Qt::Key_PageDown);
    EXPECT_EQ(canvas().frame().tokens.size(), 6);
    press(Qt::Key_Escape);
    EXPECT_TRUE(window->commands().present->isChecked());
    EXPECT_THAT(words(), HasSubstr("Drop a constraint"));
}

TEST_F(DetourWindow, PointingAtATermLightsItsEdges) {
    open("prism");
    session().ask({&dropTopic});
    settle();
    auto& board = widget<BoardView>();
    const Layer layer = board.layer();
    const auto bar = std::ranges::find_if(
        layer.picture, [](const Figure& figure) { return figure.subgraph.edges.size() == 1; });
    QMouseEvent hover(QEvent::MouseMove,
                      std::get<mark::Box>(bar->marks.front()).rect.center() * layer.scale + layer.shift,
                      Qt::NoButton, {}, {});
    QApplication::sendEvent(&board, &hover);
    EXPECT_THAT(litLabels(), ElementsAre("7"));
    QEvent leave(QEvent::Leave);
    QApplication::sendEvent(&board, &leave);
    EXPECT_THAT(litLabels(), ElementsAre("7/2", "7/2"));

    auto& text = widget<QTextBrowser>("Narration");
    const QTextCursor floors = text.document()->find("floors");
    QMouseEvent read(QEvent::MouseMove, text.cursorRect(floors).center() - QPoint(10, 0), Qt::NoButton, {},
                     {});
    QApplication::sendEvent(text.viewport(), &read);
    EXPECT_EQ(litLabels().size(), 3);
}

TEST_F(DetourWindow, ACheckLeadsToTheMapAndTheMapToProofs) {
    session().goTo(4);
    settle();
    QTest::mouseClick(&widget<GuaranteesPanel>(), Qt::LeftButton, {}, {40, 12});
    settle();
    EXPECT_THAT(words(), HasSubstr("Lemma 4.1: A drop loses"));
    clickCard(Lemma::DropGainsTwo);
    EXPECT_THAT(words(), HasSubstr("Nor can the cut gain"));
    press(Qt::Key_Escape);
    clickCard(Lemma::Parsimony);
    EXPECT_EQ(notice(), "Only subset k-ECSM has a closure.");
    clickButton("Show it on a sample");
    EXPECT_THAT(words(), HasSubstr("parsimonious"));
    press(Qt::Key_Escape);
    clickCard(Lemma::NoSecondGhost);
    EXPECT_EQ(session().current().story->topic(), &endsTopic);
    press(Qt::Key_Escape);
    clickCard(Lemma::Rebalancing);
    clickButton("Show it on a sample");
    EXPECT_EQ(session().current().story->topic(), &hardnessTopic);
    EXPECT_EQ(stepTitle(), "Drop a");
}

TEST_F(DetourWindow, ExportsTheProofThatIsOnShow) {
    press(Qt::Key_End);
    press(Qt::Key_W);
    press(Qt::Key_E, Qt::ControlModifier);
    widget<QLineEdit>("Destination").setText(scratch("proof.svg"));
    clickButton("Export");
    ASSERT_TRUE(QTest::qWaitFor([&] { return QFileInfo::exists(scratch("proof.svg")); }, 60'000));
    EXPECT_THAT(readFile(scratch("proof.svg").toStdString()),
                HasSubstr("Which contracted sets does the cut cross?"));
}

TEST_F(DetourWindow, AFaceAndItsCutLightEachOtherAndYSlides) {
    session().goTo(10);
    press(Qt::Key_W);
    ASSERT_EQ(session().current().story->topic(), &regionTopic);
    press(Qt::Key_Right);
    auto& board = widget<BoardView>();
    const auto hover = [](QWidget& over, QPointF at) {
        QMouseEvent move(QEvent::MouseMove, at, Qt::NoButton, Qt::NoButton, {});
        QApplication::sendEvent(&over, &move);
    };
    const auto litFaces = [&] {
        return filtered(board.layer().picture, [](const Figure& figure) {
            return figure.classes == "board face" && !figure.subgraph.isEmpty() && figure.opacity == 1;
        });
    };
    ASSERT_EQ(litFaces().size(), 3);
    hover(canvas(), vertex("c"));
    ASSERT_EQ(litFaces().size(), 1);
    const QPolygonF face = std::get<mark::Area>(litFaces().front().marks.front()).polygons.front();
    hover(board, (face[0] + face[1] + face[2]) / 3 * board.layer().scale + board.layer().shift);
    EXPECT_EQ(std::ranges::count_if(canvas().frame().edges,
                                    [](const FrameEdge& drawn) { return drawn.source.lit.has_value(); }),
              3);
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Right);
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Right);
    EXPECT_TRUE(board.isMoving());
}

TEST_F(DetourWindow, TheReductionHidesWhatDoesNothingThere) {
    open("tap-tree");
    EXPECT_FALSE(widget<QComboBox>("Method").isVisible());
    EXPECT_FALSE(widget<QTabBar>("Details").isTabVisible(static_cast<int>(Inspector::Tab::Lp)));
    EXPECT_LT(widget<StepList>().model()->rowCount(), session().runStory()->stepCount());
    clickButton("Edit");
    EXPECT_TRUE(widget<QTableView>("Edges of the draft").isColumnHidden(2));
    dragAlong({vertex("r"), (vertex("r") + vertex("d")) / 2, vertex("d")});
    EXPECT_TRUE(window->draft().instance().edges.back().link);
    EXPECT_EQ(window->draft().instance().edges.size(), sample("tap-tree").instance->edges.size() + 1);
}

TEST_F(DetourWindow, CancelLeavesTheRunAsItWasAndPredictHidesTheProofs) {
    press(Qt::Key_G);
    window->commands().why->trigger();
    ASSERT_TRUE(window->commands().cancel->isEnabled());
    window->commands().cancel->trigger();
    settle();
    EXPECT_FALSE(session().inDetour());
    press(Qt::Key_P);
    press(Qt::Key_W);
    EXPECT_FALSE(session().inDetour());
}

} // namespace ghostwalk::test
