#pragma once

#include <QString>

#include <stdexcept>
#include <string_view>
#include <vector>

namespace ghostwalk {

/// what() names the file and the cause.
struct WriteError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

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
    struct Staged {
        QString temporary;
        QString target;
    };
    std::vector<Staged> staged_;
    std::vector<QString> madeFolders_;
};

/// Replaces a file whole, or not at all.
void writeFile(const QString& path, std::string_view bytes);

} // namespace ghostwalk
