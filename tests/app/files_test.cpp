#include "app/dialogs/export_dialog.h"
#include "app/widgets/appearance.h"
#include "app/window/preferences.h"
#include "tests/app/driver.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDir>
#include <QLineEdit>
#include <QMimeData>
#include <QPointer>

namespace ghostwalk::test {

using Files = WindowTest;

TEST_F(Files, ABadFileLeavesTheOpenRunAsItWas) {
    press(Qt::Key_G);
    whenAskedForPath(scratch("bad.dot", "graph {\n a -- b [cost=-1]\n}"));
    press(Qt::Key_O, Qt::ControlModifier);
    EXPECT_THAT(notice(), HasSubstr("bad.dot:2: cost “-1” is negative"));
    EXPECT_EQ(stepTitle(), "Ghost on {a, e} – r");
    EXPECT_TRUE(preferences::recentFiles().isEmpty());
}

TEST_F(Files, ABadFileAtTheStartFallsBackToTheFirstSample) {
    open(scratch("even.dot", "graph { problem=tap; k=4; a -- b; a -- b [link=true] }"));
    EXPECT_THAT(notice(), HasSubstr("needs an odd k"));
    EXPECT_EQ(run().instance->title, "A first ghost");
    clickButton("Open its graph in the editor");
    EXPECT_THAT(words(), HasSubstr("cannot be run yet"));
}

TEST_F(Files, ADroppedTableAsksForItsCostColumnAndIsRemembered) {
    const QString path = scratch("net.csv", "from,to,km,euros\na,b,3,40\nb,b,1,1\n");
    QMimeData contents;
    contents.setUrls({QUrl::fromLocalFile(path)});
    QDragEnterEvent enter({300, 300}, Qt::CopyAction, &contents, Qt::LeftButton, {});
    QDropEvent drop({300, 300}, Qt::CopyAction, &contents, Qt::LeftButton, {});
    QApplication::sendEvent(window.get(), &enter);
    QApplication::sendEvent(window.get(), &drop);
    settle();
    clickButton("Take “euros”");
    EXPECT_EQ(run().instance->edges.at(0).cost, 40);
    EXPECT_THAT(notice(), testing::AllOf(HasSubstr("“km” is left out"), HasSubstr("self-loop")));
    EXPECT_EQ(preferences::recentFiles(), QStringList(path));
}

TEST_F(Files, TheLpTabOffersAnExportOnlyWhereThereIsAnLp) {
    press(Qt::Key_4, Qt::ControlModifier);
    const auto isOffered = [&] {
        return std::ranges::any_of(window->findChildren<QAbstractButton*>(),
                                   [](const QAbstractButton* button) {
                                       return button->isVisible() && button->text() == "Export this LP…";
                                   });
    };
    EXPECT_FALSE(isOffered());
    press(Qt::Key_Right);
    whenAskedForPath(scratch("first.lp"));
    clickButton("Export this LP…");
    EXPECT_THAT(readFile(scratch("first.lp").toStdString()), HasSubstr("Minimize"));
}

TEST_F(Files, AGraphWithoutCostsOffersItsOtherNumbers) {
    window->files().openPath(scratch("net.dot", "graph { a -- b [km=3]; b -- c [km=5] }"));
    settle();
    EXPECT_EQ(run().instance->edges.at(1).cost, 1);
    clickButton("Take “km”");
    EXPECT_EQ(run().instance->edges.at(1).cost, 5);
}

TEST_F(Files, ASavedRunReopensWithItsChoicesPositionsAndStep) {
    session().compute(session().branch(4, step::Drop{named(*run().instance, "c")}));
    settle();
    ASSERT_EQ(stepTitle(), "Drop c");
    dragAlong({vertex("c"), vertex("c") + QPoint(-50, -70)});
    press(Qt::Key_Right);
    const auto before = std::tuple(movesOf(run()), session().layout().anchors(), session().step());
    whenAskedForPath(scratch("run"));
    press(Qt::Key_S, Qt::ControlModifier | Qt::ShiftModifier);
    open(scratch("run.json"));
    EXPECT_EQ(std::tuple(movesOf(run()), session().layout().anchors(), session().step()), before);
}

TEST_F(Files, TheExportDialogWritesWarnsAndReportsFailure) {
    const auto exportTo = [&](const QString& path) {
        const QPointer dialog(&widget<ExportDialog>());
        widget<QLineEdit>("Destination").setText(path);
        clickButton("Export");
        ASSERT_TRUE(QTest::qWaitFor(
            [&] {
                return !dialog || !dialog->isVisible() ||
                       !widget<QLabel>("Export status").text().contains(QRegExp("^(Exporting|\\d+ step)"));
            },
            60'000));
        settle();
    };
    press(Qt::Key_E, Qt::ControlModifier);
    clickButton("All steps");
    exportTo(scratch("frames"));
    EXPECT_EQ(QDir(scratch("frames")).entryList(QDir::Files).size(), 14);

    press(Qt::Key_E, Qt::ControlModifier);
    widget<QComboBox>("Format").setCurrentIndex(static_cast<int>(ExportFormat::Pdf));
    EXPECT_TRUE(widget<QLineEdit>("Destination").text().endsWith("a-first-ghost.pdf"));
    exportTo(scratch("missing/slides.pdf"));
    EXPECT_THAT(widget<QLabel>("Export status").text().toStdString(), HasSubstr("Cannot write"));
    exportTo(scratch("slides.pdf", "earlier"));
    EXPECT_EQ(readFile(scratch("slides.pdf").toStdString()), "earlier");
    clickButton("Export");
    EXPECT_TRUE(QTest::qWaitFor(
        [&] { return readFile(scratch("slides.pdf").toStdString()).starts_with("%PDF"); }, 60'000));
}

TEST_F(Files, CopiesThePictureAndExportsTheLp) {
    press(Qt::Key_G);
    press(Qt::Key_C, Qt::ControlModifier);
    EXPECT_EQ(QApplication::clipboard()->image().size(), QSize(1920, 1080));
    press(Qt::Key_4, Qt::ControlModifier);
    whenAskedForPath(scratch("ghost.lp"));
    clickButton("Export this LP…");
    EXPECT_THAT(readFile(scratch("ghost.lp").toStdString()), HasSubstr("The exact optimum is 428"));
}

TEST_F(Files, TheThemeIsRemembered) {
    press(Qt::Key_D, Qt::ControlModifier | Qt::ShiftModifier);
    window->close();
    Appearance::instance().set(ColourScheme::Light, 1);
    preferences::restoreAppearance();
    open({});
    EXPECT_EQ(canvas().grab().toImage().pixelColor(2, 2), Theme::of(ColourScheme::Dark).paper);
}

} // namespace ghostwalk::test
