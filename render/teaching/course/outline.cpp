#include "render/teaching/course/outline.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "render/teaching/course/markdown_parser.h"

#include <span>

namespace ghostwalk {

namespace {

using Role = OutlineLine::Role;

bool isUnderline(std::string_view line) {
    line = trimmed(line);
    return !line.empty() && (line[0] == '=' || line[0] == '-') &&
           line.find_first_not_of(line[0]) == std::string_view::npos;
}

/// It lies between two lines of dashes at the very top, and begins with a key.
int frontMatterLength(const std::vector<OutlineLine>& lines) {
    if (lines.size() < 3 || trimmed(lines[0].source) != "---" || lines[1].source.starts_with('#') ||
        lines[1].source.find(':') == std::string_view::npos) {
        return 0;
    }
    for (int line = 2; line < sizeOf(lines) && !lines[line].source.starts_with("## "); ++line) {
        if (trimmed(lines[line].source) == "---" || trimmed(lines[line].source) == "...") {
            return line + 1;
        }
    }
    return 0;
}

class OutlineMarker : public markdown::Listener {
public:
    /// `source` is these lines, and then a last one of the caller's own.
    OutlineMarker(std::span<OutlineLine> lines, std::string_view source)
        : lines_(lines), worded_(lines.size()) {
        for (auto at = source.find('\n'); at != std::string_view::npos; at = source.find('\n', at + 1)) {
            ends_.push_back(at);
        }
    }

    void enter(const markdown::Block& block) override {
        if (block.taskMark && depth_ == 2) {
            const int line = lineAt(*block.taskMark);
            lines_[line].role = Role::TaskItem;
            lines_[line].bracket = *block.taskMark - 1 - (line == 0 ? 0 : ends_[line - 1] + 1);
        }
        ++depth_;
        first_.reset();
        words_.clear();
    }

    void leave(const markdown::Block& block) override {
        --depth_;
        // A fence that is never closed reaches the caller's line. It must not swallow the lessons after it.
        if (!first_ || last_ >= sizeOf(lines_)) {
            return;
        }
        if (block.kind == markdown::BlockKind::Code) {
            mark(*first_, last_, Role::Code);
        } else if (block.kind == markdown::BlockKind::Heading && depth_ == 1) {
            OutlineLine& line = lines_[*first_];
            if (!trimmed(line.source).starts_with('#') && last_ + 1 < sizeOf(lines_) &&
                isUnderline(lines_[last_ + 1].source)) {
                mark(*first_, last_ + 1, Role::Underline);
            }
            line = {line.source, Role::Heading, block.number, plainText(words_)};
        }
    }

    void text(std::string_view words, std::optional<std::size_t> offset) override {
        words_ += words;
        if (offset) {
            last_ = lineAt(*offset);
            first_ = first_.value_or(last_);
            if (last_ < sizeOf(lines_)) {
                worded_[last_] = true;
            }
        }
    }

    /// The parser reports nothing of a definition, and that is how one is known.
    void markDefinitions() {
        bool within = false;
        for (int at = 0; at < sizeOf(lines_); ++at) {
            const std::string_view line = trimmed(lines_[at].source);
            const bool opens = line.starts_with('[') && line.find("]:") != std::string_view::npos;
            const bool goesOn = within && !line.empty() && !line.starts_with("```") &&
                                !line.starts_with("~~~") && !isUnderline(line);
            within = !worded_[at] && lines_[at].role == Role::Text && (opens || goesOn);
            if (within) {
                lines_[at].role = Role::Definition;
            }
        }
    }

private:
    [[nodiscard]] int lineAt(std::size_t offset) const {
        return static_cast<int>(std::ranges::lower_bound(ends_, offset) - ends_.begin());
    }
    void mark(int from, int to, Role role) {
        for (int line = from; line <= to; ++line) {
            lines_[line].role = role;
        }
    }

    std::span<OutlineLine> lines_;
    std::vector<bool> worded_;
    std::vector<std::size_t> ends_;
    /// The document itself counts as one.
    int depth_ = 0;
    /// The lines and the words of the block that began last.
    std::optional<int> first_;
    int last_ = 0;
    std::string words_;
};

} // namespace

std::vector<OutlineLine> outlineOf(std::string_view text) {
    std::vector<OutlineLine> lines;
    for (std::size_t start = 0; start < text.size();) {
        const std::size_t end = std::min(text.find('\n', start), text.size());
        lines.push_back({text.substr(start, end - start)});
        start = end + 1;
    }
    const int skipped = frontMatterLength(lines);
    std::string body;
    for (int line = 0; line < sizeOf(lines); ++line) {
        lines[line].role = line < skipped ? Role::FrontMatter : Role::Text;
        (body += line < skipped ? "" : lines[line].source) += '\n';
    }
    body += "\nend";
    OutlineMarker marker(lines, body);
    markdown::parse(body, marker, markdown::TaskItems::Recognised);
    marker.markDefinitions();
    return lines;
}

} // namespace ghostwalk
