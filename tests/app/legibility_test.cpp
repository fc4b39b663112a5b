#include "app/panels/step_list.h"
#include "app/widgets/appearance.h"
#include "engine/examples/generators.h"
#include "render/teaching/content/resources.h"
#include "tests/app/driver.h"

#include <QAccessible>
#include <QScrollBar>

namespace ghostwalk::test {

class Legibility : public WindowTest {
protected:
    void expectNothingCut() {
        const auto& panel = widget<NarrationPanel>();
        SCOPED_TRACE(words());
        EXPECT_EQ(widget<QTextBrowser>("Narration").verticalScrollBar()->maximum(), 0);
        EXPECT_FALSE(widget<ElidedLabel>("Title of the graph").isCut() ||
                     widget<ElidedLabel>("Status").isCut());
        for (const QWidget* const part : panel.findChildren<QWidget*>()) {
            const auto* const heading = dynamic_cast<const ElidedLabel*>(part);
            EXPECT_TRUE(!part->isVisible() || (part->parentWidget()->rect().contains(part->geometry()) &&
                                               (heading == nullptr || !heading->isCut())));
        }
        EXPECT_FALSE(canvas().frame().lacksNames() && sizeOf(run().instance->vertices) <= mostShownWhole);
    }
};

TEST_F(Legibility, AProjectorShowsEverySampleWhole) {
    Appearance::instance().set(ColourScheme::Light, 1);
    window->resize(1024, 740);
    for (const double textScale : {1.0, 1.15}) {
        Appearance::instance().set(ColourScheme::Light, textScale);
        for (const Sample& shown : samples()) {
            window->files().open(Request::forSample(shown.name));
            settle();
            ASSERT_EQ(window->width(), 1024);
            ASSERT_GT(canvas().width(), 640);
            for (const int step : session().runStory()->keySteps({})) {
                session().goTo(step);
                QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
                expectNothingCut();
            }
        }
    }
}

TEST_F(Legibility, AFoldedPanelIsOneKeyAway) {
    window->resize(1024, 740);
    settle();
    EXPECT_FALSE(widget<StepList>().isVisible());
    press(Qt::Key_S);
    EXPECT_TRUE(widget<StepList>().isVisible());
    const int narrow = canvas().width();
    press(Qt::Key_D);
    EXPECT_GT(canvas().width(), narrow + 300);
}

TEST_F(Legibility, SixtyVerticesKeepTheirNames) {
    Instance towns = generate(Family::RandomPoints, 60, 3);
    for (Vertex& town : towns.vertices) {
        town.name = "Town " + town.name;
        town.position = Point{std::pow(town.position.value().x, 3), town.position.value().y};
    }
    window->files().open(Request::forInstance(towns));
    settle();
    ASSERT_TRUE(canvas().frame().overviewPixel);
    EXPECT_FALSE(canvas().frame().lacksNames());
}

TEST_F(Legibility, AScreenReaderGetsTheWordsTheVerticesAndTheEdges) {
    session().goTo(9);
    const QAccessibleInterface* const graph = QAccessible::queryAccessibleInterface(&canvas());
    EXPECT_TRUE(graph->text(QAccessible::Description).startsWith("Ghost value augmentation. The 2 parallel"));
    const auto parts = mapped(indices(canvas().partCount()), [&](int at) {
        return graph->child(at)->text(QAccessible::Name).toStdString();
    });
    EXPECT_THAT(parts, testing::IsSupersetOf(
                           {testing::StartsWith("Vertex r: the root"), testing::StartsWith("Edge b – c")}));
    press(Qt::Key_Down);
    EXPECT_EQ(graph->focusChild(), graph->child(0));
}

} // namespace ghostwalk::test
