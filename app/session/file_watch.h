#pragma once

#include <QFileSystemWatcher>
#include <QTimer>

namespace ghostwalk {

/// Says when one of some files has been saved, whether the editor writes it in place or puts another there.
class FileWatch : public QObject {
    Q_OBJECT

public:
    FileWatch();

    /// As they are now.
    void watch(const QStringList& files);

Q_SIGNALS:
    void saved();

private:
    [[nodiscard]] QString stamps() const;

    QFileSystemWatcher watcher_;
    /// An editor may take several steps.
    QTimer quiet_;
    QStringList files_;
    QString stamps_;
};

} // namespace ghostwalk
