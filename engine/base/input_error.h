#pragma once

#include <stdexcept>
#include <string>

namespace ghostwalk {

/// Something that the user gave cannot be used. what() reads "file:line: cause", less the unknown parts.
class InputError : public std::runtime_error {
public:
    explicit InputError(const std::string& cause, int line = 0, const std::string& file = {})
        : std::runtime_error(place(file, line) + cause), cause_(cause), file_(file), line_(line) {}

    [[nodiscard]] const std::string& cause() const { return cause_; }
    [[nodiscard]] const std::string& file() const { return file_; }
    /// Counted from 1; 0 where no one line is at fault.
    [[nodiscard]] int line() const { return line_; }
    [[nodiscard]] InputError inFile(const std::string& file) const { return InputError(cause_, line_, file); }

private:
    static std::string place(const std::string& file, int line) {
        if (line > 0) {
            return (file.empty() ? "line " : file + ':') + std::to_string(line) + ": ";
        }
        return file.empty() ? "" : file + ": ";
    }

    std::string cause_;
    std::string file_;
    int line_;
};

} // namespace ghostwalk
