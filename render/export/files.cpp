#include "render/export/files.h"

#include "engine/base/text.h"

#include <QDir>
#include <QFile>
#include <QRandomGenerator>

#include <unistd.h>

#include <filesystem>

namespace ghostwalk {

namespace {

WriteError cannotWrite(const QString& path, const std::string& cause) {
    return WriteError{fmt::format("cannot write {}: {}", path.toStdString(), cause)};
}

std::filesystem::path nativePath(const QString& path) {
    return QFile::encodeName(path).toStdString();
}

void writeAll(QFile& file, QIODevice::OpenMode mode, std::string_view bytes, const QString& shownPath) {
    const auto size = static_cast<qint64>(bytes.size());
    if (!file.open(mode) || file.write(bytes.data(), size) != size || !file.flush()) {
        throw cannotWrite(shownPath, file.errorString().toStdString());
    }
}

} // namespace

FileBatch::~FileBatch() {
    for (const Staged& file : staged_) {
        QFile::remove(file.temporary);
    }
    for (const QString& folder : madeFolders_) {
        QDir().rmdir(folder);
    }
}

void FileBatch::makeFolder(const QString& path) {
    for (QFileInfo missing(QDir(path).absolutePath()); !missing.exists();
         missing = QFileInfo(missing.absolutePath())) {
        madeFolders_.push_back(missing.absoluteFilePath());
    }
    std::error_code error;
    std::filesystem::create_directories(nativePath(path), error);
    if (error) {
        throw cannotWrite(path, QFileInfo(path).isFile() ? "several steps need a folder, and this is a file"
                                                         : error.message());
    }
}

void FileBatch::add(const QString& path, std::string_view bytes) {
    const QFileInfo existing(path);
    if (existing.isDir()) {
        throw cannotWrite(path, "it is a folder");
    }
    if (existing.exists() && !existing.isWritable()) {
        throw cannotWrite(path, "it is read-only");
    }
    // A device or a pipe must be written to, not replaced.
    if (existing.exists() && !existing.isFile()) {
        QFile device(path);
        writeAll(device, QIODevice::WriteOnly, bytes, path);
        return;
    }
    const QFileInfo target(existing.exists() ? existing.canonicalFilePath() : path);
    QFile file(target.dir().filePath(
        QString(".ghostwalk-%1.part").arg(QRandomGenerator::system()->generate64(), 0, 16)));
    staged_.push_back({file.fileName(), target.filePath()});
    writeAll(file, QIODevice::WriteOnly | QIODevice::NewOnly, bytes, path);
    if (fsync(file.handle()) != 0) {
        throw cannotWrite(path, std::generic_category().message(errno));
    }
    if (existing.exists()) {
        file.setPermissions(existing.permissions());
    }
}

void FileBatch::commit() {
    for (const Staged& file : staged_) {
        std::error_code error;
        std::filesystem::rename(nativePath(file.temporary), nativePath(file.target), error);
        if (error) {
            throw cannotWrite(file.target, error.message());
        }
    }
    staged_.clear();
    madeFolders_.clear();
}

void writeFile(const QString& path, std::string_view bytes) {
    FileBatch batch;
    batch.add(path, bytes);
    batch.commit();
}

} // namespace ghostwalk
