#include "tests/app/driver.h"

#include <QFileDialog>
#include <QToolButton>

namespace ghostwalk::test {

using testing::HasSubstr;

class UndoAndEscape : public WindowTest {
protected:
    void undo() { press(Qt::Key_Z, Qt::ControlModifier); }
    void redo() { press(Qt::Key_Y, Qt::ControlModifier); }
    void dragVertex(const std::string& name) {
        dragAlong({vertex(name), vertex(name) + QPoint(20, 10), vertex(name) + QPoint(45, 30)});
    }
    void deleteEdgeInEditor(const std::string& from, const std::string& to) {
        clickButton("Edit");
        clickAt(edge(from, to));
        press(Qt::Key_Delete);
        clickButton("Edit");
    }
    QString nameOfferedBySave() {
        QString offered;
        whenDialogOpens([&](QDialog& dialog) {
            offered = QFileInfo(dynamic_cast<QFileDialog&>(dialog).selectedFiles().value(0)).fileName();
            dialog.reject();
        });
        press(Qt::Key_S, Qt::ControlModifier);
        return offered;
    }
};

TEST_F(UndoAndEscape, ADragIsOneChangeAndUndoingItStaysOnTheStep) {
    press(Qt::Key_G, Qt::ShiftModifier);
    const auto before = session().runLayout().anchors();
    dragVertex("b");
    const auto after = session().runLayout().anchors();
    ASSERT_NE(before, after);
    session().goTo(5);
    EXPECT_EQ(window->commands().undo->text(), "&Undo Drag");
    undo();
    EXPECT_EQ(std::tuple(session().runLayout().anchors(), session().runStep(), run().settings.ghosts),
              std::tuple(before, 5, false));
    redo();
    EXPECT_EQ(session().runLayout().anchors(), after);
    undo();
    undo();
    EXPECT_TRUE(run().settings.ghosts);
}

TEST_F(UndoAndEscape, APurchaseIsUndoneWhereItWasMade) {
    open("six-villages");
    session().ask({&parseTopic("design")});
    settle();
    const auto buy = [&](int edge) {
        clickAt(canvas().camera().toScreen(canvas().frame().edges.at(edge).curve.at(0.5)).toPoint());
        return words();
    };
    const std::string nothing = words();
    const std::string one = buy(0);
    ASSERT_NE(buy(1), one);
    undo();
    EXPECT_EQ(words(), one);
    press(Qt::Key_Escape);
    ASSERT_FALSE(session().inDetour());
    undo();
    EXPECT_EQ(words(), nothing);
}

TEST_F(UndoAndEscape, UndoCancelsAChangeThatIsStillBeingComputed) {
    dragVertex("b");
    const auto dragged = session().runLayout().anchors();
    window->commands().ghosts->trigger();
    window->commands().undo->trigger();
    settle();
    EXPECT_EQ(std::pair(session().runLayout().anchors(), run().settings.ghosts), std::pair(dragged, true));
}

TEST_F(UndoAndEscape, ABorrowedSampleNeverBecomesTheDocument) {
    window->files().edit(*run().instance);
    window->draft().change([](Instance& graph) { graph.title = "Mine"; });
    settle();
    clickButton("Edit");
    press(Qt::Key_G);
    press(Qt::Key_W);
    ASSERT_NE(session().current().story->run().instance->title, "Mine");
    press(Qt::Key_C, Qt::ShiftModifier);
    clickButton("Jain’s rounding");
    ASSERT_EQ(run().settings.method, Method::Jain);
    EXPECT_EQ(nameOfferedBySave(), "mine.dot");
    EXPECT_FALSE(window->commands().edit->isEnabled());

    for (const int depth : {2, 1, 0}) {
        press(Qt::Key_Escape);
        EXPECT_EQ(std::pair(session().detourDepth(), run().instance->title),
                  std::pair(depth, std::string("Mine")));
    }
}

TEST_F(UndoAndEscape, EscapeLeadsFromTheRunOnHToTheReductionWhateverWasDoneThere) {
    open("tap-surplus");
    session().goTo(11);
    clickButton("Start from the ghost algorithm’s solution");
    const std::string left = words();
    clickButton("Step through that run");
    press(Qt::Key_G, Qt::ShiftModifier);
    ASSERT_FALSE(run().settings.ghosts);
    press(Qt::Key_Escape);
    EXPECT_EQ(words(), left);
}

TEST_F(UndoAndEscape, PredictKeepsItsScoreOnAnotherRunAndSaysWhenItEnds) {
    press(Qt::Key_P);
    clickAt(vertex("a"));
    press(Qt::Key_A);
    ASSERT_EQ(window->prediction().score().points, 3);
    press(Qt::Key_G, Qt::ShiftModifier);
    EXPECT_EQ(std::tuple(run().settings.ghosts, window->prediction().isAsking(),
                         window->prediction().score().points),
              std::tuple(false, true, 3));
    RunOptions options = session().options();
    options.method = Method::Jain;
    session().vary(options);
    settle();
    EXPECT_EQ(notice(), "Predict has ended, as this run has no move to name. You had 3 of 3 points.");
}

TEST_F(UndoAndEscape, AnEditKeepsTheLessonAndIsOneChange) {
    openReleasedLesson(2);
    const int edges = sizeOf(run().instance->edges);
    deleteEdgeInEditor("r", "a");
    deleteEdgeInEditor("a", "b");
    EXPECT_EQ(std::pair(window->modes().lesson(), sizeOf(run().instance->edges)),
              std::pair(std::optional(1), edges - 2));
    undo();
    EXPECT_EQ(std::pair(sizeOf(run().instance->edges), sizeOf(window->draft().instance().edges)),
              std::pair(edges - 1, edges - 1));
    press(Qt::Key_R);
    EXPECT_EQ(std::pair(window->modes().lesson(), sizeOf(run().instance->edges)),
              std::pair(std::optional(1), edges));
}

} // namespace ghostwalk::test
