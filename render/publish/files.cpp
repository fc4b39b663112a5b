#include "render/publish/files.h"

#include "engine/base/text.h"

#include <QDir>
#include <QFile>
#include <QRandomGenerator>
#include <QRegularExpression>
#include <QScopeGuard>

#include <fcntl.h>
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

/// Where the bytes will go: through links, also those to a file that does not exist yet.
QString targetOf(const QString& path) {
    constexpr int longestChain = 40;
    std::error_code failed;
    std::filesystem::path target = std::filesystem::absolute(nativePath(path), failed);
    for (int link = 0; link < longestChain && std::filesystem::is_symlink(target, failed); ++link) {
        target = target.parent_path() / std::filesystem::read_symlink(target, failed);
    }
    const std::filesystem::path folder = std::filesystem::canonical(target.parent_path(), failed);
    return QFile::decodeName((failed ? target : folder / target.filename()).c_str());
}

/// A device or a pipe must be written to, not replaced.
bool isDevice(const QFileInfo& file) {
    return file.exists() && !file.isFile() && !file.isDir();
}

QString temporaryBeside(const QString& target) {
    return target.section('/', 0, -2) +
           QString("/.ghostwalk-%1.part").arg(QRandomGenerator::system()->generate64(), 0, 16);
}

/// Without QFile, which forgets why a write failed. Only a new file is forced to the disk.
void writeAll(const QString& path, bool isNew, std::string_view bytes, const QString& shownPath) {
    const int file =
        open(nativePath(path).c_str(), O_WRONLY | O_CLOEXEC | (isNew ? O_CREAT | O_EXCL : 0), 0666);
    int error = file < 0 ? errno : 0;
    while (error == 0 && !bytes.empty()) {
        const ssize_t written = write(file, bytes.data(), bytes.size());
        error = written < 0 && errno != EINTR ? errno : 0;
        bytes.remove_prefix(std::max<ssize_t>(written, 0));
    }
    if (error == 0 && isNew && fsync(file) != 0) {
        error = errno;
    }
    if (file >= 0 && close(file) != 0 && error == 0) {
        error = errno;
    }
    if (error != 0) {
        throw cannotWrite(shownPath, causeOfError(error));
    }
}

void checkRoomBeside(const QString& target, const QString& shownPath) {
    const QString trial = temporaryBeside(target);
    const auto removal = qScopeGuard([&] { QFile::remove(trial); });
    writeAll(trial, true, "?", shownPath);
}

void checkReplaceable(const QString& path) {
    const QFileInfo existing(path);
    if (existing.isDir() || path.endsWith('/')) {
        throw cannotWrite(path, "it is a folder");
    }
    if (existing.exists() && !existing.isWritable()) {
        throw cannotWrite(path, "it is read-only");
    }
}

} // namespace

std::string causeOfError(int number) {
    switch (number) {
    case ENOSPC: return "the disk is full";
    case EDQUOT: return "your share of the disk is full";
    case ENOENT: return "its folder does not exist";
    default: return std::generic_category().message(number);
    }
}

bool isSameFile(const QString& first, const QString& second) {
    std::error_code failed;
    return !isDevice(QFileInfo(first)) &&
           (std::filesystem::equivalent(nativePath(first), nativePath(second), failed) ||
            targetOf(first) == targetOf(second));
}

void checkDestination(const QString& path, const InputFiles& inputs) {
    for (const QString& input : inputs) {
        if (QFileInfo(input).isFile() && isSameFile(input, path)) {
            throw cannotWrite(
                path, fmt::format("that would replace {}, which is an input here", input.toStdString()));
        }
    }
    checkReplaceable(path);
    if (!isDevice(QFileInfo(path))) {
        checkRoomBeside(targetOf(path), path);
    }
}

void checkFileOrFolder(const QString& path, const InputFiles& inputs) {
    if (QFileInfo::exists(path) && !QFileInfo(path).isDir()) {
        checkDestination(path, inputs);
        return;
    }
    QFileInfo nearest(QDir(path).absolutePath());
    while (!nearest.exists()) {
        nearest = QFileInfo(nearest.absolutePath());
    }
    checkRoomBeside(nearest.absoluteFilePath() + "/step", path);
}

void checkEnding(const QString& path, const QStringList& endings) {
    // Not "frames.k4" or "v1.2", which are just names.
    static const QRegularExpression kindOfFile("^[a-z]{2}[a-z0-9]{0,2}$");
    const QString ending = QFileInfo(path).suffix().toLower();
    if (!QFileInfo(path).isDir() && kindOfFile.match(ending).hasMatch() && !endings.contains(ending)) {
        throw cannotWrite(path, fmt::format("there is no format .{} here, only .{}", ending.toStdString(),
                                            endings.join(", .").toStdString()));
    }
}

FileBatch::~FileBatch() {
    for (const Pending& file : pending_) {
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
                                                         : causeOfError(error.value()));
    }
}

void FileBatch::add(const QString& path, std::string_view bytes) {
    checkReplaceable(path);
    const QFileInfo existing(path);
    if (isDevice(existing)) {
        writeAll(path, false, bytes, path);
        return;
    }
    const QString target = targetOf(path);
    pending_.push_back({temporaryBeside(target), target});
    writeAll(pending_.back().temporary, true, bytes, path);
    if (existing.exists()) {
        QFile::setPermissions(pending_.back().temporary, existing.permissions());
    }
}

void FileBatch::commit() {
    for (const Pending& file : pending_) {
        std::error_code error;
        std::filesystem::rename(nativePath(file.temporary), nativePath(file.target), error);
        if (error) {
            throw cannotWrite(file.target, causeOfError(error.value()));
        }
    }
    pending_.clear();
    madeFolders_.clear();
}

void writeFile(const QString& path, std::string_view bytes) {
    FileBatch batch;
    batch.add(path, bytes);
    batch.commit();
}

} // namespace ghostwalk
