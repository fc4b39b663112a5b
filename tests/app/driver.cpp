#include "tests/app/driver.h"

#include "app/panels/lesson_panel.h"
#include "app/window/preferences.h"
#include "render/publish/files.h"
#include "render/teaching/course/course.h"

#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QSettings>
#include <QStandardPaths>
#include <QTextDocumentFragment>

namespace ghostwalk::test {

void WindowTest::SetUp() {
    QSettings().clear();
    // The tests press faster than any double click.
    QApplication::setDoubleClickInterval(0);
    QDir(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation)).removeRecursively();
    preferences::restoreAppearance();
    open({});
}

void WindowTest::open(const QString& pathOrSample) {
    window.reset();
    window = std::make_unique<MainWindow>();
    window->setWindowState(Qt::WindowNoState);
    window->resize(1366, 740);
    window->start(pathOrSample);
    window->show();
    ASSERT_TRUE(QTest::qWaitForWindowActive(window.get()));
    settle();
}

void WindowTest::openLesson(int number) {
    press(Qt::Key_G, Qt::ControlModifier);
    clickButton(QString::fromStdString(window->study().progress().lessons().at(number - 1).title));
    settle();
}

void WindowTest::openReleasedLesson(int number) {
    window->files().openPath(
        QString::fromStdString(sourcePath("tests/data/saved/course-bc63750.md").string()));
    settle();
    Q_EMIT widget<LessonPanel>().lessonRequested(number - 1);
    settle();
}

void WindowTest::settle() {
    for (int round = 0; round < 3; ++round) {
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        ASSERT_TRUE(
            QTest::qWaitFor([this] { return window->isIdle() && session().job().isAtRest(); }, 120'000));
    }
    // Without a window manager, nothing hands the focus back when a dialog closes.
    if (QApplication::activeModalWidget() == nullptr && window->isVisible() && !window->isActiveWindow()) {
        window->activateWindow();
        ASSERT_TRUE(QTest::qWaitForWindowActive(window.get()));
    }
}

void WindowTest::press(int key, Qt::KeyboardModifiers modifiers) {
    QWidget* const focus = QApplication::focusWidget();
    QTest::keyClick(focus != nullptr ? focus : window.get(), static_cast<Qt::Key>(key), modifiers);
    settle();
}

void WindowTest::type(const QString& text) {
    QTest::keyClicks(QApplication::focusWidget(), text);
    press(Qt::Key_Return);
}

void WindowTest::clickAt(QPoint pixel) {
    QTest::mouseClick(&canvas(), Qt::LeftButton, {}, pixel);
    settle();
}

void WindowTest::doubleClickAt(QPoint pixel) {
    QTest::mouseDClick(&canvas(), Qt::LeftButton, {}, pixel);
    settle();
}

void WindowTest::dragAlong(const std::vector<QPoint>& path, Qt::KeyboardModifiers modifiers) {
    QTest::mousePress(&canvas(), Qt::LeftButton, modifiers, path.front());
    for (const QPoint point : path) {
        QMouseEvent move(QEvent::MouseMove, point, Qt::NoButton, Qt::LeftButton, modifiers);
        QApplication::sendEvent(&canvas(), &move);
    }
    QTest::mouseRelease(&canvas(), Qt::LeftButton, modifiers, path.back());
    settle();
}

void WindowTest::clickButton(const QString& text) {
    QWidget* const top =
        QApplication::activeModalWidget() != nullptr ? QApplication::activeModalWidget() : window.get();
    for (QAbstractButton* const button : top->findChildren<QAbstractButton*>()) {
        if (button->isVisible() && (button->text().remove('&') == text || button->accessibleName() == text)) {
            QTest::mouseClick(button, Qt::LeftButton, {}, QPoint(8, button->height() / 2));
            settle();
            return;
        }
    }
    FAIL() << "no button says " << text.toStdString();
}

void WindowTest::whenDialogOpens(const std::function<void(QDialog&)>& act) {
    auto* const watch = new QTimer(window.get());
    QObject::connect(watch, &QTimer::timeout, watch, [watch, act] {
        if (auto* const dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget())) {
            watch->stop();
            act(*dialog);
        }
    });
    watch->start(5);
}

void WindowTest::whenAskedForPath(const QString& path) {
    whenDialogOpens([path](QDialog& dialog) {
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
        dialog.accept();
    });
}

QString WindowTest::scratch(const QString& name, const std::string& contents) {
    if (!contents.empty()) {
        writeFile(folder.filePath(name), contents);
    }
    return folder.filePath(name);
}

QPoint WindowTest::vertex(const std::string& name) const {
    for (const FrameNode& node : canvas().frame().nodes) {
        if (includes(node.source.names, name)) {
            return canvas().camera().toScreen(node.box.center()).toPoint();
        }
    }
    throw std::logic_error("no vertex is called " + name);
}

QPoint WindowTest::edge(const std::string& from, const std::string& to) const {
    const Frame& frame = canvas().frame();
    for (const FrameEdge& drawn : frame.edges) {
        if (includes(frame.nodes[drawn.source.from].source.names, from) &&
            includes(frame.nodes[drawn.source.to].source.names, to)) {
            return canvas().camera().toScreen(drawn.curve.at(0.5)).toPoint();
        }
    }
    throw std::logic_error("no edge joins " + from + " to " + to);
}

std::string WindowTest::screen() const {
    QString words;
    for (const QLabel* const label : window->findChildren<QLabel*>()) {
        words += label->isVisible() ? QTextDocumentFragment::fromHtml(label->text()).toPlainText() + ' ' : "";
    }
    return words.toStdString();
}

std::string WindowTest::words() const {
    const Narration& narration = widget<NarrationPanel>().narration();
    return narration.heading + ": " + narration.text.plain;
}

} // namespace ghostwalk::test
