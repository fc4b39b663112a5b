#pragma once

#include "app/editor/draft.h"

#include <QLockFile>
#include <QTimer>

#include <memory>

namespace ghostwalk {

/// Keeps a copy of unsaved work on disk for as long as it is unsaved, so that a crash cannot take it.
/// Each window holds a lock on its own copy; a copy without a live lock was left by a crash.
class Recovery : public QObject {
    Q_OBJECT

public:
    explicit Recovery(const Draft& draft);

    /// The path of a copy that a crash left. This window locks it, so that no other offers it too.
    std::optional<QString> claimOrphan();
    void discardOrphan();
    /// The user has chosen to let the work go.
    void discardOwn();

Q_SIGNALS:
    void failed(const QString& reason);

private:
    void store();

    const Draft& draft_;
    QString path_;
    QLockFile lock_;
    QString orphan_;
    std::unique_ptr<QLockFile> orphanLock_;
    QTimer pause_;
    bool warned_ = false;
};

} // namespace ghostwalk
