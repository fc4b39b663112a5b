#include "app/dialogs/gallery.h"
#include "app/panels/code_panel.h"
#include "app/panels/guarantees_panel.h"
#include "app/panels/step_list.h"
#include "app/panels/timeline.h"
#include "app/widgets/appearance.h"
#include "engine/examples/generators.h"
#include "engine/formats/dot_writer.h"
#include "tests/app/driver.h"

#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <QTreeView>

namespace ghostwalk::test {

using Stepping = WindowTest;

TEST_F(Stepping, OpensOnAFirstGhostAndFollowsTheKeys) {
    EXPECT_EQ(run().instance->title, "A first ghost");
    EXPECT_EQ(stepTitle(), "The instance");
    const std::vector<std::tuple<int, Qt::KeyboardModifiers, int>> keys{{Qt::Key_Right, {}, 2},
                                                                        {Qt::Key_Right, Qt::ShiftModifier, 5},
                                                                        {Qt::Key_Right, Qt::ShiftModifier, 7},
                                                                        {Qt::Key_Left, {}, 6},
                                                                        {Qt::Key_Left, Qt::ShiftModifier, 5},
                                                                        {Qt::Key_M, {}, 11},
                                                                        {Qt::Key_End, {}, 14},
                                                                        {Qt::Key_Right, {}, 14},
                                                                        {Qt::Key_Home, {}, 1},
                                                                        {Qt::Key_G, {}, 10}};
    for (const auto& [key, modifiers, step] : keys) {
        press(key, modifiers);
        ASSERT_EQ(session().runStep() + 1, step);
    }
    EXPECT_THAT(words(), HasSubstr("Ghost value augmentation"));
    EXPECT_THAT(widget<CodePanel>().litLines(), ElementsAre(4));
    EXPECT_EQ(widget<StepList>().currentIndex().data().toString(), "Ghost on {a, e} – r");
    EXPECT_EQ(widget<GuaranteesPanel>().checks().at(1).comparison(), "14 ≥ 12");
}

TEST_F(Stepping, FollowsTheMouseOnButtonsListAndTimeline) {
    clickButton("Next Step");
    EXPECT_EQ(session().runStep(), 1);
    auto& timeline = widget<Timeline>();
    QTest::mouseClick(&timeline, Qt::LeftButton, {}, QPoint(qRound(timeline.positionOf(7)), 10));
    EXPECT_EQ(stepTitle(), "Contract {a, e}");
    auto& list = widget<StepList>();
    QTest::mouseClick(list.viewport(), Qt::LeftButton, {},
                      list.visualRect(list.model()->index(6, 0)).center());
    EXPECT_EQ(stepTitle(), "Drop a");
}

TEST_F(Stepping, PlaysUntilAKeyTakesOver) {
    press(Qt::Key_Space);
    EXPECT_TRUE(QTest::qWaitFor([&] { return session().runStep() >= 2; }, 60'000));
    press(Qt::Key_Left);
    EXPECT_FALSE(window->commands().play->isChecked());
}

TEST_F(Stepping, GoingBackGivesTheVerySamePicture) {
    session().goTo(6);
    const QImage before = canvas().grab().toImage();
    press(Qt::Key_End);
    EXPECT_NE(canvas().grab().toImage(), before);
    session().goTo(6);
    EXPECT_EQ(canvas().grab().toImage(), before);
}

TEST_F(Stepping, ZoomsPansDragsAndFits) {
    const QPoint c = vertex("c");
    const QPoint d = vertex("d");
    dragAlong({c, c + QPoint(-20, -40), c + QPoint(-40, -60)});
    press(Qt::Key_Right);
    EXPECT_LE((vertex("c") - c - QPoint(-40, -60)).manhattanLength(), 2);
    EXPECT_EQ(vertex("d"), d);
    dragAlong({{10, 10}, {40, 30}});
    EXPECT_EQ(vertex("d"), d + QPoint(30, 20));
    const double scale = canvas().camera().scale();
    press(Qt::Key_Equal, Qt::ControlModifier);
    EXPECT_GT(canvas().camera().scale(), scale);
    press(Qt::Key_F);
    EXPECT_TRUE(canvas().camera().visible().contains(session().runLayout().bounds()));
}

TEST_F(Stepping, SwitchesToTheOriginalGraphAndToAnotherLayout) {
    press(Qt::Key_G);
    EXPECT_EQ(canvas().frame().nodes.size(), 6);
    clickButton("Original");
    EXPECT_EQ(canvas().frame().nodes.size(), 7);
    EXPECT_EQ(canvas().frame().regions.front().source.kind, SceneRegion::Kind::Contracted);
    const QPoint before = vertex("f");
    window->commands().layouts.at(LayoutEngine::Circo)->trigger();
    settle();
    EXPECT_NE(vertex("f"), before);
    EXPECT_EQ(session().runStep(), 9);
    clickButton("Contracted");
    EXPECT_EQ(canvas().frame().nodes.size(), 6);
}

TEST_F(Stepping, ChangesKAndTheProblemAndRefusesNonsense) {
    auto& k = widget<QLineEdit>("k");
    const auto typeK = [&](const QString& text) {
        k.setFocus();
        k.selectAll();
        type(text);
    };
    typeK("2");
    EXPECT_EQ(run().settings.k, 2);
    typeK("two");
    EXPECT_THAT(notice(), HasSubstr("“two” is not a number"));
    EXPECT_EQ(k.text(), "2");
    auto& problem = widget<QComboBox>("Problem");
    problem.setFocus();
    press(Qt::Key_Down);
    EXPECT_EQ(run().settings.problem, Problem::Ecsm);
    press(Qt::Key_Down);
    EXPECT_THAT(notice(), HasSubstr("needs two terminals"));
    EXPECT_EQ(problem.currentText(), "k-ECSM");
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(run().settings.problem, Problem::Ecss);
}

TEST_F(Stepping, TableAndPictureLightEachOther) {
    press(Qt::Key_Right);
    press(Qt::Key_2, Qt::ControlModifier);
    auto& table = widget<QTreeView>("Edges");
    table.sortByColumn(2, Qt::DescendingOrder);
    QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                      table.visualRect(table.model()->index(0, 0)).center());
    const auto lit =
        filtered(canvas().frame().edges, [](const FrameEdge& drawn) { return drawn.source.lit.has_value(); });
    ASSERT_EQ(lit.size(), 1);
    EXPECT_EQ(lit.front().source.label, "10") << "sorted as numbers, not as text";
    clickAt(edge("r", "c"));
    EXPECT_EQ(table.selectionModel()->selectedRows().value(0).data().toString(), "r – c");
}

TEST_F(Stepping, TheGalleryOpensASample) {
    press(Qt::Key_G, Qt::ControlModifier);
    ASSERT_TRUE(QTest::qWaitFor([&] { return !widget<Gallery>().isDrawing(); }, 120'000));
    clickButton("Nested contractions");
    EXPECT_EQ(run().instance->title, "Nested contractions");
}

TEST_F(Stepping, PresentModeHidesThePanelsAndObeysAClicker) {
    const int height = widget<NarrationPanel>().height();
    press(Qt::Key_F5);
    EXPECT_TRUE(window->isFullScreen());
    EXPECT_FALSE(widget<StepList>().isVisible());
    const int presentedHeight = widget<NarrationPanel>().height();
    EXPECT_GT(presentedHeight, height);
    for (const int key : {Qt::Key_PageDown, Qt::Key_PageDown, Qt::Key_PageUp, Qt::Key_BracketRight}) {
        press(key);
    }
    EXPECT_EQ(session().runStep(), 1);
    EXPECT_GT(widget<NarrationPanel>().height(), presentedHeight);
    press(Qt::Key_Escape);
    EXPECT_TRUE(widget<QLabel>("Step number").isVisible());
    EXPECT_FALSE(window->isFullScreen());
    for (int times = 0; times < 12; ++times) {
        press(Qt::Key_BracketRight);
    }
    EXPECT_GT(Appearance::instance().textScale(), 1);
    EXPECT_LE(window->minimumSizeHint().width(), 1366);
}

TEST_F(Stepping, ALongRunFoldsAndCanBeFollowed) {
    open(scratch("many.dot", writeDot(generate(Family::RandomPoints, 150, 1))));
    EXPECT_LT(widget<StepList>().model()->rowCount(), session().runStory()->stepCount() / 2);
    EXPECT_TRUE(canvas().frame().overviewPixel);
    press(Qt::Key_F, Qt::ShiftModifier);
    press(Qt::Key_Right, Qt::ShiftModifier);
    EXPECT_FALSE(canvas().frame().overviewPixel);
    EXPECT_TRUE(canvas().camera().visible().contains(canvas().frame().focusBounds()));
    const double shownWidth = canvas().camera().visible().width();
    window->resize(window->size() - QSize(250, 120));
    settle();
    EXPECT_TRUE(canvas().camera().visible().contains(canvas().frame().focusBounds()));
    EXPECT_LT(canvas().camera().visible().width(), 1.5 * shownWidth) << "it is still a close-up";
}

TEST_F(Stepping, AThicketIsFollowedFromTheStartEvenWithPositions) {
    open("loses-7");
    ASSERT_TRUE(run().instance->vertices.front().position);
    EXPECT_TRUE(window->commands().follow->isChecked());
    open(scratch("map.dot", writeDot(generate(Family::RandomPoints, 83, 1))));
    EXPECT_FALSE(window->commands().follow->isChecked());
}

TEST_F(Stepping, CancelKeepsTheRunThatWasOpen) {
    press(Qt::Key_G);
    // Cancel is pressed as soon as the first preview of a large run shows.
    Request request = Request::forInstance(generate(Family::RandomPoints, 600, 1));
    QObject::connect(
        &session(), &Session::runChanged, window.get(), [&] { window->commands().cancel->trigger(); },
        Qt::QueuedConnection);
    session().compute(request);
    settle();
    EXPECT_EQ(run().instance->title, "A first ghost");
    EXPECT_EQ(session().runStep(), 9);
}

TEST_F(Stepping, EveryControlHasANameAndTabReachesIt) {
    std::set<QString> reached;
    for (int tab = 0; tab < 40; ++tab) {
        press(Qt::Key_Tab);
        const QWidget* const focus = QApplication::focusWidget();
        const auto* const button = qobject_cast<const QAbstractButton*>(focus);
        const QString name =
            focus->accessibleName().isEmpty() && button != nullptr ? button->text() : focus->accessibleName();
        ASSERT_FALSE(name.isEmpty()) << focus->metaObject()->className();
        reached.insert(name);
    }
    EXPECT_THAT(reached,
                testing::IsSupersetOf(std::vector<QString>{"Graph", "Steps", "Timeline", "Problem", "k",
                                                           "Details", "Narration", "Export", "Play"}));
    std::set<QKeySequence> keys;
    for (const QAction* const action : window->findChildren<QAction*>()) {
        for (const QKeySequence& key : action->shortcuts()) {
            EXPECT_TRUE(!key.isEmpty() && keys.insert(key).second) << action->text().toStdString();
        }
    }
}

} // namespace ghostwalk::test
