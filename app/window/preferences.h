#pragma once

#include "render/publish/exporter.h"

#include <QStringList>

class QMainWindow;

/// What the program remembers from one start to the next.
namespace ghostwalk::preferences {

/// Applies the remembered theme and text size, or the desktop's theme on a first start.
void restoreAppearance();
void restoreGeometry(QMainWindow& window);
/// `geometry` is the window's from outside Present mode.
void store(const QByteArray& geometry);

QStringList recentFiles();
/// Where file dialogs start.
QString folder();
/// Remembers the file's folder, and with `recent` the file too.
void noteFile(const QString& path, bool recent = true);

ExportFormat exportFormat();
void noteExportFormat(ExportFormat format);

} // namespace ghostwalk::preferences
