#pragma once

#include <QStringList>

#include <stdexcept>
#include <string_view>
#include <vector>

namespace ghostwalk {

/// what() names the file and the cause.
struct WriteError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// The files that a command reads. None of them may be an output, under any name.
using InputFiles = QStringList;

/// Throws WriteError if writing a file at `path` is bound to fail, so that no work is done in vain.
void checkDestination(const QString& path, const InputFiles& inputs);
/// The same for a path that may yet become a folder.
void checkFileOrFolder(const QString& path, const InputFiles& inputs);
/// Throws WriteError if the name ends like a kind of file, as in ".jpg", that is not among these.
void checkEnding(const QString& path, const QStringList& endings);
/// Through links too, and also if the file does not exist yet.
bool isSameFile(const QString& first, const QString& second);
/// In plain words, for a value of errno.
std::string causeOfError(int number);

/// Writes several files so that a failure leaves none of them half-written and the earlier ones as they were:
/// each goes to a temporary file beside its place, and they take their places only once all are complete.
class FileBatch {
public:
    FileBatch() = default;
    /// Removes whatever was not committed, and a folder made for it.
    ~FileBatch();
    FileBatch(const FileBatch&) = delete;
    FileBatch& operator=(const FileBatch&) = delete;

    // All throw WriteError.
    void makeFolder(const QString& path);
    void add(const QString& path, std::string_view bytes);
    void commit();

private:
    struct Pending {
        QString temporary;
        QString target;
    };

    std::vector<Pending> pending_;
    std::vector<QString> madeFolders_;
};

/// Replaces a file whole, or not at all.
void writeFile(const QString& path, std::string_view bytes);

} // namespace ghostwalk
