#include "app/editor/recovery.h"

#include "engine/formats/dot_writer.h"
#include "render/publish/files.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace ghostwalk {

namespace {

QDir recoveryFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery"};
}

} // namespace

Recovery::Recovery(const Draft& draft)
    : draft_(draft), path_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".dot")),
      lock_(path_ + ".lock") {
    pause_.setSingleShot(true);
    pause_.setInterval(400);
    connect(&pause_, &QTimer::timeout, this, &Recovery::store);
    connect(&draft, &Draft::savedChanged, this, [this] {
        if (!draft_.hasWorkToLose()) {
            discardOwn();
        } else if (!pause_.isActive()) {
            lock_.isLocked() ? pause_.start() : store();
        }
    });
}

void Recovery::store() {
    try {
        recoveryFolder().mkpath(".");
        if (!lock_.isLocked()) {
            lock_.tryLock();
        }
        writeFile(path_, writeDot(draft_.instance()));
    } catch (const WriteError& error) {
        if (!std::exchange(warned_, true)) {
            Q_EMIT failed(
                QString("Your work could not be backed up (%1), so save it soon.").arg(error.what()));
        }
    }
}

void Recovery::discardOwn() {
    pause_.stop();
    QFile::remove(path_);
    lock_.unlock();
}

std::optional<QString> Recovery::claimOrphan() {
    for (const QFileInfo& copy : recoveryFolder().entryInfoList({"*.dot"}, QDir::Files, QDir::Time)) {
        auto lock = std::make_unique<QLockFile>(copy.filePath() + ".lock");
        // Only a dead owner makes a lock stale, never its age.
        lock->setStaleLockTime(0);
        if (lock->tryLock()) {
            orphanLock_ = std::move(lock);
            return orphan_ = copy.filePath();
        }
    }
    return std::nullopt;
}

void Recovery::discardOrphan() {
    QFile::remove(std::exchange(orphan_, {}));
    orphanLock_.reset();
}

} // namespace ghostwalk
