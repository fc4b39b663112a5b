#include "app/window/preferences.h"

#include "app/widgets/appearance.h"

#include <QApplication>
#include <QDir>
#include <QMainWindow>
#include <QScreen>
#include <QSettings>

namespace ghostwalk::preferences {

void restoreAppearance() {
    static const bool desktopIsDark = QApplication::palette().color(QPalette::Window).lightness() < 100;
    const QSettings settings;
    Appearance::instance().set(settings.value("dark", desktopIsDark).toBool() ? ColourScheme::Dark
                                                                              : ColourScheme::Light,
                               settings.value("textScale", 1).toDouble());
}

void restoreGeometry(QMainWindow& window) {
    if (!window.restoreGeometry(QSettings().value("geometry").toByteArray())) {
        constexpr QSize usual(1366, 768);
        const QSize room = window.screen()->availableSize();
        window.resize(usual.boundedTo(room));
        // The title bar needs room too.
        if (room.height() < usual.height() + 60) {
            window.setWindowState(Qt::WindowMaximized);
        }
    }
}

void store(const QByteArray& geometry) {
    QSettings settings;
    settings.setValue("geometry", geometry);
    settings.setValue("dark", currentTheme().scheme == ColourScheme::Dark);
    settings.setValue("textScale", Appearance::instance().textScale());
}

QStringList recentFiles() {
    return QSettings().value("recentFiles").toStringList();
}

QString folder() {
    const QString remembered = QSettings().value("folder").toString();
    return !remembered.isEmpty() && QDir(remembered).exists() ? remembered : QDir::homePath();
}

void noteFile(const QString& path, bool recent) {
    constexpr int mostRecent = 10;
    const QFileInfo file(path);
    QSettings settings;
    settings.setValue("folder", file.absolutePath());
    if (recent) {
        QStringList files = QStringList(file.absoluteFilePath()) + recentFiles();
        files.removeDuplicates();
        settings.setValue("recentFiles", QStringList(files.mid(0, mostRecent)));
    }
}

ExportFormat exportFormat() {
    const ExportFormatRow* const found = exportFormatEnding(QSettings().value("exportFormat").toString());
    return found == nullptr ? ExportFormat::Svg : found->format;
}

void noteExportFormat(ExportFormat format) {
    QSettings().setValue("exportFormat", qs(rowOf(format).ending));
}

} // namespace ghostwalk::preferences
