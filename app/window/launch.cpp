#include "app/window/launch.h"

#include "app/window/main_window.h"
#include "app/window/preferences.h"
#include "render/teaching/content/resources.h"

#include <QApplication>
#include <QIcon>

#include <csignal>

namespace ghostwalk {

int launchWindow(const LaunchOptions& options) {
    if (std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                            qEnvironmentVariableIsEmpty)) {
        throw InputError("there is no display to open the window on; “solve” and “export” need none");
    }
    // Qt 5 asks for X even where there is none, unless the desktop is one that it knows.
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        qputenv("QT_QPA_PLATFORM", "wayland");
    }
    std::signal(SIGXFSZ, SIG_IGN);
    QApplication::setAttribute(Qt::AA_EnableHighDpiScaling);
    QApplication::setAttribute(Qt::AA_UseHighDpiPixmaps);
    QApplication::setAttribute(Qt::AA_DisableWindowContextHelpButton);
    QApplication::setHighDpiScaleFactorRoundingPolicy(Qt::HighDpiScaleFactorRoundingPolicy::PassThrough);
    std::string name = "ghostwalk";
    int argc = 1;
    std::array<char*, 2> argv{name.data(), nullptr};
    const QApplication application(argc, argv.data());
    QApplication::setOrganizationName("ghostwalk");
    QApplication::setApplicationName("ghostwalk");
    QApplication::setDesktopFileName("ghostwalk");
    QPixmap icon;
    icon.loadFromData(QByteArray::fromStdString(readResource("ghostwalk.png")));
    QApplication::setWindowIcon(icon);
    preferences::restoreAppearance();

    Request request = options.request;
    MainWindow window;
    if (options.why) {
        request.pickStep = [iteration = options.why->iteration](const Story& story) {
            const auto found = std::ranges::find(story.steps(), iteration, &StepInfo::iteration);
            return found == story.steps().end() ? 0 : static_cast<int>(found - story.steps().begin());
        };
        request.then = [&] { window.ask(*options.why, options.probed, options.request.pickStep); };
    }
    if (options.file.empty() && !options.why) {
        request.then = [&] { window.welcome(); };
    }
    window.start(qs(options.file), options.reading, std::move(request));
    window.show();
    return QApplication::exec();
}

} // namespace ghostwalk
