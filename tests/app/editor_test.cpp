#include "engine/examples/generators.h"
#include "engine/examples/lively.h"
#include "render/teaching/runs/common/instance_telling.h"
#include "tests/app/driver.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QMessageBox>
#include <QPushButton>
#include <QTableView>

namespace ghostwalk::test {

class Editing : public WindowTest {
protected:
    void startBlank() {
        press(Qt::Key_N, Qt::ControlModifier);
        clickButton("Create");
    }
    void answerQuestion(QMessageBox::StandardButton answer) {
        whenDialogOpens(
            [answer](QDialog& dialog) { dynamic_cast<QMessageBox&>(dialog).button(answer)->click(); });
    }
    void pasteText(const QString& text) {
        QApplication::clipboard()->setText(text);
        press(Qt::Key_V, Qt::ControlModifier);
    }
    [[nodiscard]] const Instance& graph() const { return window->draft().instance(); }
};

TEST_F(Editing, AGraphIsDrawnRunSavedAndReopened) {
    startBlank();
    clickAt({150, 100});
    clickAt({550, 100});
    dragAlong({vertex("r"), {300, 110}, vertex("a")});
    dragAlong({vertex("a"), {400, 300}, {350, 380}});
    dragAlong({vertex("b"), vertex("r")});
    doubleClickAt(edge("r", "a"));
    type("7/2");
    doubleClickAt(vertex("b"));
    type("Bern <b>");
    EXPECT_THAT(graph().names(), ElementsAre("r", "a", "Bern <b>"));
    // At 14 the dear edge is not worth buying: two edges of cost 1 take 14 copies each.
    EXPECT_THAT(words(), HasSubstr("The solution costs 28"));

    clickButton("Step through it");
    press(Qt::Key_End);
    EXPECT_THAT(words(), HasSubstr("All three promises hold"));
    whenAskedForPath(scratch("mine.dot"));
    press(Qt::Key_S, Qt::ControlModifier);
    EXPECT_FALSE(window->draft().isModified());
    const Instance drawn = graph();
    open(scratch("mine.dot"));
    EXPECT_EQ(*run().instance, drawn);
}

TEST_F(Editing, MovesDeletesAndUndoes) {
    clickButton("Edit");
    const Instance original = graph();
    clickButton("Move");
    dragAlong({vertex("c"), vertex("c") + QPoint(-10, -30), vertex("c") + QPoint(-20, -60)});
    EXPECT_GT(graph().vertices[3].position.value().y, original.vertices[3].position.value().y + 40);
    clickAt(vertex("f"));
    press(Qt::Key_Delete);
    EXPECT_EQ(std::pair(sizeOf(graph().vertices), sizeOf(graph().edges)), std::pair(6, 9));
    EXPECT_THAT(words(), HasSubstr("needs room for k + 10 = 14"));
    press(Qt::Key_Z, Qt::ControlModifier);
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(graph(), original) << "a drag is one step";
    EXPECT_FALSE(window->draft().isModified());
    press(Qt::Key_Y, Qt::ControlModifier);
    EXPECT_NE(graph(), original);
}

TEST_F(Editing, MarksRootTerminalsAndLinksAndEditsBoundsInPlace) {
    clickButton("Edit");
    doubleClickAt(edge("r", "c"));
    type("11, 6");
    EXPECT_EQ(graph().edges[2].upper, 6);
    clickAt(vertex("c"));
    clickButton("Make root");
    clickButton("Terminal");
    clickAt(vertex("a"));
    clickButton("Terminal");
    EXPECT_EQ(std::pair(run().settings.problem, run().settings.root), std::pair(Problem::Subset, 3));
    clickAt(edge("r", "c"));
    clickButton("Link");
    EXPECT_THAT(words(), HasSubstr("closes a cycle"));
    clickButton("Edit");
    EXPECT_THAT(notice(), HasSubstr("closes a cycle")) << "there is no run to step through";
}

TEST_F(Editing, TheTableTakesTypingAndPasteAndRefusesBadValuesWhole) {
    startBlank();
    pasteText("Weight\tTo\tFrom\r\n2,5\tb\ta\r\n3\tc\tb\r\n");
    pasteText("c\ta\t4\t\t9\n");
    EXPECT_THAT(graph().edges, ElementsAre(Edge{0, 1, Rational(5, 2)}, Edge{1, 2, 3}, Edge{2, 0, 4, 0, 9}));
    auto& table = widget<QTableView>("Edges of the draft");
    table.setFocus();
    table.setCurrentIndex(table.model()->index(1, 2));
    pasteText("8\n-1\n");
    EXPECT_THAT(notice(), HasSubstr("Nothing was pasted; in row 2, the cost “-1” is negative"));
    EXPECT_EQ(graph().edges[1].cost, 3);
    table.setCurrentIndex(table.model()->index(1, 5));
    press(Qt::Key_F2);
    type("9/2");
    EXPECT_THAT(graph().y, ElementsAre(0, Rational(9, 2), 0));
    EXPECT_THAT(words(), HasSubstr("given y is not 4-edge-connected"));
}

TEST_F(Editing, StartsFromAGenerator) {
    press(Qt::Key_N, Qt::ControlModifier);
    widget<QComboBox>("Start from").setCurrentText("A random tree with links");
    clickButton("Create");
    EXPECT_THAT(words(), HasSubstr("The reduction is ready"));
}

TEST_F(Editing, ClosingOrOpeningAsksBeforeWorkIsLost) {
    clickButton("Edit");
    clickAt({40, 40});
    answerQuestion(QMessageBox::Cancel);
    EXPECT_FALSE(window->close());
    answerQuestion(QMessageBox::Discard);
    window->files().openPath(scratch("bad.dot", "graph {"));
    settle();
    EXPECT_EQ(graph().vertices.size(), 8) << "the other file did not open, so the draft stays";
    answerQuestion(QMessageBox::Discard);
    EXPECT_TRUE(window->close());
    open({});
    EXPECT_EQ(notice(), "");
}

TEST_F(Editing, UnsavedWorkIsOfferedAfterACrash) {
    clickButton("Edit");
    clickAt({40, 40});
    const Instance lost = graph();
    open({}); // Destroys the window without closing it.
    EXPECT_THAT(notice(), HasSubstr("unsaved"));
    clickButton("Restore it");
    EXPECT_EQ(graph(), lost);
    EXPECT_TRUE(window->draft().isModified());
}

TEST_F(Editing, AGraphWithNothingToRoundCanBeMadeLively) {
    open("already-integral");
    clickButton("Edit");
    const Instance dull = graph();
    EXPECT_THAT(words(), HasSubstr("nothing to round"));
    window->commands().lively->trigger();
    window->commands().clearSelection->trigger();
    settle();
    EXPECT_EQ(graph(), dull) << "Esc cancels the search";

    window->files().edit(*sample("why-ghosts").instance);
    settle();
    const Instance before = graph();
    clickButton("Make it lively");
    EXPECT_THAT(words(), testing::AllOf(HasSubstr("The run is ready"), HasSubstr("Changed the ")));
    EXPECT_TRUE(isLively(run()));
    EXPECT_EQ(graph().k, before.k);
    EXPECT_EQ(window->draft().selectedEdges(), filtered(indices(sizeOf(before.edges)), [&](EdgeId edge) {
                  return graph().edges[edge] != before.edges[edge];
              }));
    EXPECT_EQ(endsOf(graph(), indices(sizeOf(graph().edges))), endsOf(before, indices(sizeOf(before.edges))));
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(graph(), before);
}

TEST_F(Editing, AShapeThatAllowsNothingGetsEdgesSuggested) {
    window->files().edit(*parse("graph { a -- b -- c -- d -- e -- f -- g -- h }").instance);
    settle();
    clickButton("Make it lively");
    EXPECT_THAT(words(), testing::AllOf(HasSubstr("allows no lively run"), HasSubstr("added")));
    clickButton("Add them and make it lively");
    EXPECT_TRUE(isLively(run()));
}

TEST_F(Editing, BoundsThatMeetKPlusTenAreOneClickAway) {
    window->files().edit(*parse("graph { problem=ecss; k=3; a -- b -- c -- a }").instance);
    settle();
    EXPECT_THAT(words(), HasSubstr("room for k + 10 = 13"));
    clickButton("Raise the bounds to meet it");
    EXPECT_EQ(std::pair(graph().edges.at(0).upper, run().status),
              std::pair(std::optional<std::int64_t>(7), Status::Solved));
}

TEST_F(Editing, TheTableBehavesLikeASpreadsheet) {
    clickButton("Edit");
    auto& table = widget<QTableView>("Edges of the draft");
    EXPECT_EQ(table.model()->index(0, 3).data().toString(), "0");
    table.setFocus();
    table.setCurrentIndex(table.model()->index(0, 2));
    press(Qt::Key_Return);
    press(Qt::Key_Down, Qt::ShiftModifier);
    press(Qt::Key_9);
    type("1");
    EXPECT_THAT(mapped(indices(3), [&](EdgeId id) { return graph().edges.at(id).cost; }),
                ElementsAre(7, 91, 91));
    EXPECT_EQ(std::pair(table.currentIndex().row(), table.currentIndex().column()), std::pair(3, 2));
    window->draft().undo();
    EXPECT_FALSE(window->draft().isModified());
}

TEST_F(Editing, ASavedGraphTakesItsFilesName) {
    startBlank();
    pasteText("a\tb\t3\n");
    whenAskedForPath(scratch("campus.dot"));
    press(Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(std::pair(graph().title, window->draft().isModified()),
              std::pair(std::string("campus"), false));
    EXPECT_THAT(readFile(scratch("campus.dot").toStdString()), HasSubstr("campus"));
}

TEST_F(Editing, StartsFromTheFirstPictureWhichShowsAllTheEdges) {
    Instance unplaced = generate(Family::RandomPoints, 10, 3);
    std::ranges::for_each(unplaced.vertices, [](Vertex& one) { one.position.reset(); });
    window->files().open(Request::forInstance(unplaced));
    settle();
    const auto shape = [&] {
        return canvas().frame().nodes[1].box.center() - canvas().frame().nodes[0].box.center();
    };
    const QPointF first = shape();
    press(Qt::Key_Right);
    ASSERT_NE(shape(), first);
    clickButton("Edit");
    EXPECT_LT(length(shape() - first), 2);
}

TEST_F(Editing, ASavedRunSavesItsGraphAndIsNotOfferedTheInputsName) {
    open(scratch("ring.json",
                 R"({"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": "a", "target": "b"}]})"));
    clickButton("Edit");
    window->draft().change([](Instance& instance) { instance.edges[0].cost = 9; });
    settle();
    clickButton("Step through it");
    whenDialogOpens([](QDialog& dialog) { dialog.accept(); });
    window->commands().saveRun->trigger();
    EXPECT_THAT(notice(), testing::EndsWith("/ring-run.json"));
    EXPECT_FALSE(window->draft().hasWorkToLose());
}

} // namespace ghostwalk::test
