#pragma once

#include "app/panels/narration_panel.h"
#include "app/widgets/notice_bar.h"
#include "app/window/main_window.h"
#include "tests/support/fixtures.h"

#include <QTemporaryDir>
#include <QTest>

namespace ghostwalk::test {

/// The real window, worked by keys and mouse. Each gesture waits until the window has nothing left to
/// compute, and until cancelled work has had its chance to deliver a result.
class WindowTest : public testing::Test {
protected:
    void SetUp() override;

    void open(const QString& pathOrSample);
    void openLesson(int number);
    /// Of the course of release 1.0, whose lessons show a run.
    void openReleasedLesson(int number);
    void settle();
    void press(int key, Qt::KeyboardModifiers modifiers = {});
    void type(const QString& text);
    void clickAt(QPoint pixel);
    void doubleClickAt(QPoint pixel);
    void dragAlong(const std::vector<QPoint>& path, Qt::KeyboardModifiers modifiers = {});
    /// A visible button of the window or of a dialog, by its text or accessible name.
    void clickButton(const QString& text);
    /// Does something to the next modal dialog, which would block the gesture that opens it.
    void whenDialogOpens(const std::function<void(QDialog&)>& act);
    void whenAskedForPath(const QString& path);
    /// Puts a file into a scratch folder, and returns its path.
    QString scratch(const QString& name, const std::string& contents = {});

    /// Where the node that shows a name is, and the middle of an edge between two such nodes.
    [[nodiscard]] QPoint vertex(const std::string& name) const;
    [[nodiscard]] QPoint edge(const std::string& from, const std::string& to) const;

    template <class Widget>
    [[nodiscard]] Widget& widget(const QString& accessibleName = {}) const {
        for (QWidget* const child : window->findChildren<QWidget*>()) {
            if (auto* const found = dynamic_cast<Widget*>(child);
                found && (accessibleName.isEmpty() || child->accessibleName() == accessibleName)) {
                return *found;
            }
        }
        throw std::logic_error("no such widget: " + accessibleName.toStdString());
    }
    [[nodiscard]] Session& session() const { return window->session(); }
    [[nodiscard]] const ghostwalk::Run& run() const { return session().runStory()->run(); }
    [[nodiscard]] Canvas& canvas() const { return widget<Canvas>(); }
    [[nodiscard]] std::string stepTitle() const { return session().runStepInfo().title; }
    /// All the words on the screen.
    [[nodiscard]] std::string screen() const;
    /// The heading and the text under the graph.
    [[nodiscard]] std::string words() const;
    [[nodiscard]] std::string notice() const { return widget<NoticeBar>().text().toStdString(); }

    QTemporaryDir folder;
    std::unique_ptr<MainWindow> window;
};

} // namespace ghostwalk::test
