#include "app/panels/charts_panel.h"
#include "app/widgets/appearance.h"
#include "app/widgets/board_view.h"
#include "app/widgets/rich_text.h"
#include "app/window/transport_bar.h"
#include "engine/base/text.h"
#include "render/teaching/runs/rounding/rounding_steps.h"
#include "tests/app/driver.h"

#include <QApplication>
#include <QLineEdit>

namespace ghostwalk::test {

class Lecture : public WindowTest {
protected:
    void goToFirst(StepKind kind) { session().goTo(session().runStory()->firstStep(kind).value()); }

    [[nodiscard]] std::map<const QWidget*, QPoint> buttons() const {
        std::map<const QWidget*, QPoint> places;
        for (const QAbstractButton* const button :
             window->centralWidget()->findChildren<QAbstractButton*>()) {
            if (button->isVisible()) {
                places[button] = button->mapTo(window.get(), {});
            }
        }
        return places;
    }

    [[nodiscard]] double formulaPixels() const {
        const Layer layer = widget<BoardView>().layer();
        const auto row = std::ranges::find(layer.picture, "working key", &Figure::classes);
        double largest = 0;
        for (const Mark& mark : row == layer.picture.end() ? std::vector<Mark>() : row->marks) {
            const auto* const text = std::get_if<mark::Text>(&mark);
            largest = std::max(largest, text != nullptr ? text->size * layer.scale : 0);
        }
        return largest;
    }
};

TEST_F(Lecture, AClickerEntersAProofAndLeavesItAtEitherEnd) {
    goToFirst(RoundingStep::Drop);
    const int home = session().runStep();
    press(Qt::Key_F5);
    press(Qt::Key_Period);
    ASSERT_TRUE(session().inDetour());
    press(Qt::Key_PageUp);
    EXPECT_FALSE(session().inDetour());

    window->commands().enterProofs->trigger();
    press(Qt::Key_PageDown);
    ASSERT_TRUE(session().inDetour());
    for (int left = session().current().story->stepCount(); left > 0; --left) {
        EXPECT_TRUE(session().inDetour());
        press(Qt::Key_PageDown);
    }
    EXPECT_FALSE(session().inDetour());
    EXPECT_EQ(session().runStep(), home);
    press(Qt::Key_PageDown);
    EXPECT_EQ(session().runStep(), home + 1);
}

TEST_F(Lecture, PresentShowsThePlaceAndNothingForTheMouse) {
    open("tap-tree");
    session().goTo(11);
    ASSERT_NE(widget<NarrationPanel>().narration().invitation, "");
    press(Qt::Key_F5);
    EXPECT_EQ(widget<QLabel>("Place in the talk").text().trimmed(), "Step 12 of 22");
    EXPECT_EQ(widget<NarrationPanel>().narration().invitation, "");
    EXPECT_THAT(buttons(), testing::IsEmpty());
    press(Qt::Key_W);
    ASSERT_TRUE(session().inDetour());
    EXPECT_THAT(buttons(), testing::IsEmpty());
}

TEST_F(Lecture, TheBlankButtonLeavesAProofAgainAndThePlaceSaysWhatWasAltered) {
    goToFirst(RoundingStep::Drop);
    press(Qt::Key_F5);
    for (const int depth : {1, 0, 1, 0}) {
        press(Qt::Key_B);
        EXPECT_EQ(session().detourDepth(), depth);
    }
    press(Qt::Key_G, Qt::ShiftModifier);
    EXPECT_THAT(widget<QLabel>("Place in the talk").text().toStdString(),
                testing::HasSubstr("Altered: ghosts are off"));
}

TEST_F(Lecture, FormulasGrowWithTheText) {
    goToFirst(RoundingStep::Drop);
    press(Qt::Key_F5);
    press(Qt::Key_W);
    session().goTo(2);
    settle();
    const double usual = formulaPixels();
    ASSERT_GT(usual, 0);
    for (int notch = 0; notch < 3; ++notch) {
        const double before = formulaPixels();
        press(Qt::Key_BracketRight);
        EXPECT_GT(formulaPixels(), before);
    }
    EXPECT_GT(formulaPixels(), 1.12 * usual);
}

TEST_F(Lecture, TheWordsCanBeHiddenUnlessTheyAskSomething) {
    const int height = canvas().height();
    press(Qt::Key_N);
    EXPECT_GT(canvas().height(), height + 100);
    press(Qt::Key_P);
    EXPECT_TRUE(widget<NarrationPanel>().isVisible());
}

TEST_F(Lecture, HCanBeShownAlone) {
    open("tap-tree");
    session().goTo(11);
    const Frame both = canvas().frame();
    const QRectF seen = canvas().camera().visible();
    press(Qt::Key_H, Qt::ShiftModifier);
    press(Qt::Key_Right);
    EXPECT_EQ(canvas().frame().nodes.size(), both.nodes.size() - run().instance->vertices.size());
    EXPECT_GT(canvas().camera().visible().center().x(), seen.center().x() + 100);
    EXPECT_TRUE(std::ranges::all_of(canvas().frame().nodes, [&](const FrameNode& node) {
        return canvas().camera().visible().contains(node.box);
    }));
    press(Qt::Key_H, Qt::ShiftModifier);
    EXPECT_EQ(canvas().camera().visible(), seen);
}

TEST_F(Lecture, PlayWaitsForTheWordsAndHasASpeed) {
    const QTimer& clock = *widget<TransportBar>().findChild<QTimer*>({}, Qt::FindDirectChildrenOnly);
    press(Qt::Key_Space);
    const int usual = clock.interval();
    EXPECT_GE(usual, 250 * sizeOf(splitWords(words())));
    window->commands().speeds.at(4)->trigger();
    EXPECT_NEAR(clock.interval(), usual / 4.0, 1);
}

TEST_F(Lecture, TheExportDialogRemembersItsFormatAndNamesEachStep) {
    session().goTo(6);
    press(Qt::Key_E, Qt::ControlModifier);
    EXPECT_THAT(widget<QLineEdit>("Destination").text().toStdString(),
                testing::ContainsRegex(R"(/a-first-ghost-step-07\.)"));
    widget<QLineEdit>("Destination").setText(scratch("ghost.tex"));
    clickButton("Export");
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    session().goTo(9);
    window->commands().exportSteps->trigger();
    EXPECT_EQ(widget<QLineEdit>("Destination").text(), folder.filePath("a-first-ghost-step-10.tex"));
}

TEST_F(Lecture, OnAProjectorNoButtonMovesWhenItIsPressed) {
    window->resize(1024, 740);
    goToFirst(RoundingStep::Drop);
    settle();
    const Actions& all = window->commands();
    for (QAction* const action : {all.edit, all.predict, all.details, all.stepList}) {
        for (int time = 0; time < 2; ++time) {
            const QList<QWidget*> homes = action->associatedWidgets();
            const QWidget* const pressed = *std::ranges::find_if(
                homes, [](QWidget* one) { return qobject_cast<QToolButton*>(one) != nullptr; });
            const QPoint place = buttons().at(pressed);
            action->trigger();
            settle();
            EXPECT_EQ(buttons()[pressed], place) << action->text().toStdString();
        }
    }
}

TEST_F(Lecture, TheChartsKeepTheirHeightInALowWindow) {
    press(Qt::Key_6, Qt::ControlModifier);
    window->resize(1000, 530);
    settle();
    ASSERT_TRUE(widget<ChartsPanel>().isVisible());
    EXPECT_GT(widget<ChartsPanel>().areas()[1].height(), 150);
}

TEST_F(Lecture, ADullRunOffersANearbyKOnItsFirstStep) {
    Request request = Request::forSample("thirty-towns");
    request.options.k = 3;
    window->files().open(request);
    settle();
    ASSERT_TRUE(session().runStory()->steps().back().deadEnd);
    clickButton("Try k = 4, where there is something to round");
    EXPECT_TRUE(session().runStory()->firstStep(RoundingStep::Drop));
}

TEST_F(Lecture, ADefinitionClosesOnAnyClickOrKey) {
    for (const bool byKey : {true, false}) {
        showDefinition(canvas(), 0, {});
        QWidget* const note = QApplication::activePopupWidget();
        ASSERT_NE(note, nullptr);
        byKey ? QTest::keyPress(note, Qt::Key_Right)
              : QTest::mousePress(note, Qt::LeftButton, {}, {-40, -40});
        EXPECT_EQ(QApplication::activePopupWidget(), nullptr);
    }
}

} // namespace ghostwalk::test
