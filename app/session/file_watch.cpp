#include "app/session/file_watch.h"

#include <QDateTime>
#include <QFileInfo>

namespace ghostwalk {

FileWatch::FileWatch() {
    quiet_.setSingleShot(true);
    quiet_.setInterval(120);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &quiet_, qOverload<>(&QTimer::start));
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, &quiet_, qOverload<>(&QTimer::start));
    connect(&quiet_, &QTimer::timeout, this, [this] {
        const QString before = stamps_;
        watch(QStringList(files_));
        if (stamps_ != before) {
            Q_EMIT saved();
        }
    });
}

void FileWatch::watch(const QStringList& files) {
    if (const QStringList former = watcher_.files() + watcher_.directories(); !former.isEmpty()) {
        watcher_.removePaths(former);
    }
    files_ = files;
    for (const QString& file : files) {
        for (const QString& path : {file, QFileInfo(file).absolutePath()}) {
            if (QFileInfo::exists(path)) {
                watcher_.addPath(path);
            }
        }
    }
    stamps_ = stamps();
}

QString FileWatch::stamps() const {
    QString all;
    for (const QString& file : files_) {
        const QFileInfo info(file);
        all += QString("%1 %2,").arg(info.lastModified().toMSecsSinceEpoch()).arg(info.size());
    }
    return all;
}

} // namespace ghostwalk
