#include "app/panels/lesson_panel.h"
#include "app/window/task_pane.h"
#include "tests/app/driver.h"

#include <QApplication>
#include <QLineEdit>
#include <QRegularExpression>
#include <QSettings>

namespace ghostwalk::test {

/// Plays tests/data/rules/table.txt, which says what its words mean.
class TheRules : public WindowTest {
protected:
    void openAt(int number) {
        open(folder.filePath("lessons.md"));
        Q_EMIT widget<LessonPanel>().lessonRequested(number);
        settle();
    }

    void edit(const QString& name) {
        scratch("lessons.md", readFile(sourcePath("tests/data/rules/" + name.toStdString())));
    }

    [[nodiscard]] QString panel() const {
        QString words = QString::fromStdString(screen());
        for (const QAbstractButton* const button : widget<LessonPanel>().findChildren<QAbstractButton*>()) {
            words += button->isVisible() ? ' ' + button->text() : "";
        }
        return words.simplified().toLower();
    }

    static std::string stored() {
        const QSettings settings;
        const QStringList entries =
            settings.value(settings.allKeys().filter("progress").value(0)).toString().split(';').mid(3);
        return entries.filter(",")
            .replaceInStrings(QRegularExpression("^[^,]*,"), "")
            .join(';')
            .toStdString();
    }

    void pressTwice(const QString& label) {
        const auto buttons = widget<LessonPanel>().findChildren<QToolButton*>();
        const QToolButton* const button = *std::ranges::find_if(
            buttons, [&](const QToolButton* one) { return one->isVisible() && one->text() == label; });
        const QPoint spot = button->mapTo(window.get(), QPoint(8, 8));
        clickButton(label);
        QApplication::setDoubleClickInterval(Sitting::doublePressMilliseconds);
        QTest::mouseClick(window->childAt(spot), Qt::LeftButton);
        press(Qt::Key_Return);
        QApplication::setDoubleClickInterval(0);
    }

    void play(const QString& verb, const QString& rest) {
        const std::map<QString, std::function<void()>> verbs{
            {"story",
             [&] {
                 other.reset();
                 QSettings().clear();
                 edit("lessons.md");
             }},
            {"open", [&] { openAt(rest.toInt() - 1); }},
            {"reload", [&] { openAt(window->study().number()); }},
            {"edit",
             [&] {
                 edit(rest);
                 openAt(window->study().number());
             }},
            {"switch", [&] { std::swap(window, other); }},
            {"type",
             [&] {
                 widget<QLineEdit>("Number").selectAll();
                 QTest::keyClicks(&widget<QLineEdit>("Number"), rest);
             }},
            {"press", [&] { clickButton(rest); }},
            {"twice", [&] { pressTwice(rest); }},
            {"choose",
             [&] {
                 const std::vector<SceneNode>& nodes = window->study().sitting().picture()->scene.nodes;
                 widget<TaskPane>().nodeClicked(SceneNode(
                     *std::ranges::find(nodes, std::vector{rest.toStdString()}, &SceneNode::names)));
             }},
            {"see", [&] { EXPECT_THAT(panel().toStdString(), HasSubstr(rest.toLower().toStdString())); }},
            {"miss",
             [&] { EXPECT_THAT(panel().toStdString(), Not(HasSubstr(rest.toLower().toStdString()))); }},
            {"stored", [&] { EXPECT_EQ(stored(), rest.toStdString()); }}};
        verbs.at(verb)();
    }

    std::unique_ptr<MainWindow> other;
};

TEST_F(TheRules, HoldInTheWindowAsTheTableSays) {
    int number = 0;
    for (const QString& line :
         QString::fromStdString(readFile(sourcePath("tests/data/rules/table.txt"))).split('\n')) {
        SCOPED_TRACE(fmt::format("line {}: {}", ++number, line.toStdString()));
        if (!line.isEmpty() && !line.startsWith('#')) {
            ASSERT_NO_FATAL_FAILURE(play(line.section(' ', 0, 0), line.section(' ', 1)));
        }
    }
}

} // namespace ghostwalk::test
