#include "app/dialogs/export_dialog.h"
#include "app/widgets/appearance.h"
#include "app/window/preferences.h"
#include "render/teaching/content/resources.h"
#include "tests/app/driver.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDir>
#include <QFileDialog>
#include <QLineEdit>
#include <QMimeData>
#include <QPlainTextEdit>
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

TEST_F(Files, AFileThatFitsTwoFormatsOpensThePreview) {
    window->files().openPath(scratch("ring", "6 6\n2 6\n1 3\n2 4\n3 5\n4 6\n1 5\n"));
    settle();
    EXPECT_EQ(run().instance->title, "A first ghost");
    EXPECT_TRUE(widget<QPlainTextEdit>("First lines").toPlainText().startsWith("6 6\n2 6"));
    EXPECT_TRUE(widget<QPlainTextEdit>("Edges as understood").toPlainText().startsWith("1 – 2"));
    QTest::keyClick(&widget<QComboBox>("Format"), Qt::Key_Down);
    settle();
    EXPECT_TRUE(widget<QPlainTextEdit>("Edges as understood").toPlainText().startsWith("2 – 6"));
    clickButton("Open");
    EXPECT_EQ(session().document()->format, Format::CountedEdges);
}

TEST_F(Files, ANoticeLeadsToThePickersAndNamesNoOption) {
    window->files().openPath(scratch("net.csv", "from,to,via,cost,km\na,b,x,1,7\nb,c,y,2,8\n"));
    settle();
    clickButton("See how it is read");
    for (const char* const picker : {"Other end", "Cost"}) {
        QTest::keyClick(&widget<QComboBox>(picker), Qt::Key_Down);
        settle();
    }
    clickButton("Open");
    EXPECT_EQ(std::pair(run().instance->edgeName(1), run().instance->edges.at(1).cost),
              std::pair(std::string("b – y"), Rational(8)));

    window->files().openPath(scratch("map.dot", R"(graph { a [pos="0,0"]; b [pos="3,4"]; a -- b })"));
    settle();
    EXPECT_THAT(notice(), Not(HasSubstr("--")));
    clickButton("Take distances as costs");
    EXPECT_EQ(run().instance->edges.at(0).cost, 5);
}

TEST_F(Files, TheSolutionIsExportedAsItsNameEnds) {
    for (const auto& [name, line] :
         {std::pair("z.csv", "r,a,7,2\n"), std::pair("z.dot", "r -- a [cost=7, copies=2")}) {
        whenAskedForPath(scratch(name));
        window->commands().exportSolution->trigger();
        EXPECT_THAT(readFile(scratch(name).toStdString()), HasSubstr(line));
    }
}

TEST_F(Files, ASavedRunReopensWithItsChoicesPositionsAndStep) {
    session().branch(4, step::Drop{named(*run().instance, "c")});
    settle();
    ASSERT_EQ(stepTitle(), "Drop c");
    dragAlong({vertex("c"), vertex("c") + QPoint(-50, -70)});
    press(Qt::Key_Right);
    const auto before = std::tuple(movesOf(run()), session().runLayout().anchors(), session().runStep());
    whenAskedForPath(scratch("run"));
    press(Qt::Key_S, Qt::ControlModifier | Qt::ShiftModifier);
    open(scratch("run.json"));
    EXPECT_EQ(std::tuple(movesOf(run()), session().runLayout().anchors(), session().runStep()), before);
}

TEST_F(Files, TheExportDialogWritesWarnsAndReportsFailure) {
    const auto exportTo = [&](const QString& path) {
        widget<QLineEdit>("Destination").setText(path);
        clickButton("Export");
    };
    press(Qt::Key_E, Qt::ControlModifier);
    clickButton("All steps");
    exportTo(scratch("frames"));
    EXPECT_EQ(QDir(scratch("frames")).entryList(QDir::Files).size(), 14);

    press(Qt::Key_E, Qt::ControlModifier);
    widget<QComboBox>("Format").setCurrentIndex(static_cast<int>(ExportFormat::Pdf));
    EXPECT_TRUE(widget<QLineEdit>("Destination").text().endsWith("a-first-ghost-step-01.pdf"));
    exportTo(scratch("missing/slides.pdf"));
    EXPECT_THAT(widget<QLabel>("Export status").text().toStdString(), HasSubstr("Cannot write"));
    exportTo(scratch("slides.pdf", "earlier"));
    EXPECT_EQ(readFile(scratch("slides.pdf").toStdString()), "earlier");
    clickButton("Export");
    EXPECT_TRUE(readFile(scratch("slides.pdf").toStdString()).starts_with("%PDF"));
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

TEST_F(Files, OnlySavingAGraphReplacesTheGraphThatIsOpen) {
    const std::string text = readResource("samples/prism.dot");
    const QString path = scratch("my.dot", text);
    const auto writeThereWith = [&](QAction* action) {
        widget<NoticeBar>().hide();
        whenDialogOpens([&](QDialog& dialog) {
            dynamic_cast<QFileDialog&>(dialog).setOption(QFileDialog::DontConfirmOverwrite);
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
            dialog.accept();
        });
        action->trigger();
        settle();
    };
    open(scratch("my.md", "## One\nGraph: my.dot\n"));
    const Actions& a = window->commands();
    for (QAction* const action : {a.exportSolution, a.saveRun, a.exportCourse, a.saveLessons}) {
        writeThereWith(action);
        EXPECT_THAT(notice(), HasSubstr("is an input")) << action->text().toStdString();
    }
    EXPECT_EQ(readFile(path.toStdString()), text);
    writeThereWith(a.saveGraph);
    EXPECT_THAT(notice(), HasSubstr("Saved"));
}

} // namespace ghostwalk::test
