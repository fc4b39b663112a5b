#include "render/teaching/markdown/asides.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"

#include <QRegularExpression>

#include <set>

namespace ghostwalk {

namespace {

/// The run of backticks or tildes that a line begins with, if it could be a fence of code.
std::string_view codeFenceOf(std::string_view line) {
    line.remove_prefix(std::min(line.find_first_not_of(" \t>"), line.size()));
    const std::string_view run = line.substr(0, line.find_first_not_of(line.starts_with('~') ? '~' : '`'));
    return run.size() >= 3 && line.find('`', run.size()) == std::string_view::npos ? run : std::string_view();
}

std::size_t commentIn(std::string_view line, std::size_t from) {
    for (std::size_t at = from; at < line.size(); ++at) {
        if (line.substr(at).starts_with("<!--")) {
            return at;
        }
        if (line[at] == '`') {
            const std::string_view run = line.substr(at, line.find_first_not_of('`', at) - at);
            const std::size_t end = line.find(run, at + run.size());
            at = (end == std::string_view::npos ? at : end) + run.size() - 1;
        } else if (line[at] == '\\') {
            ++at;
        }
    }
    return std::string_view::npos;
}

/// `open` is whether a comment is, before the line and after it. Returns whether the line had any part of
/// one.
bool cutComments(std::string& line, bool& open) {
    const bool wasOpen = open;
    std::string kept;
    for (std::size_t at = 0; at < line.size();) {
        const std::size_t found = open ? line.find("-->", at) : commentIn(line, at);
        kept += open ? "" : line.substr(at, found - at);
        if (found == std::string::npos) {
            break;
        }
        open = !open;
        at = found + (open ? 2 : 3);
    }
    return std::exchange(line, kept) != kept || wasOpen;
}

/// What stands at the head of a block such as "::: {.theorem title="Menger"}". One that only arranges has
/// nothing.
std::string labelOfBlock(const QString& attributes) {
    static const QRegularExpression kind(
        R"(^(?:\{[^}]*?\.|\{)?(?:callout-)?(theorem|lemma|corollary|proposition|claim|conjecture|proof|definition|example|)"
        R"(exercise|solution|remark|note|tip|info|important|warning|caution)\b(?:.*\b(?:title|name)="([^"]*)\"| +([^{}]+)$)?)",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = kind.match(attributes);
    const QString name = match.captured(2) + match.captured(3);
    return capitalised((match.captured(1) + (name.isEmpty() ? "" : " (" + name + ')')).toStdString());
}

class FencedBlocks {
public:
    explicit FencedBlocks(Notices& notices) : notices_(notices) {}

    void take(OutlineLine& line, int number) {
        static const QRegularExpression fence(R"(^(\s*):{3,}\s*(.*?)[\s:]*$)");
        static const QRegularExpression notes(R"(^notes$|^\{.*\.notes\b)",
                                              QRegularExpression::CaseInsensitiveOption);
        using enum OutlineLine::Role;
        if (line.hasLessonMark()) {
            closeAll();
        }
        const bool mayBeFence = line.role != Code && trimmed(line.source).starts_with(":::");
        const QRegularExpressionMatch match =
            fence.match(mayBeFence ? QString::fromStdString(line.source) : QString());
        const Block outer = open_.empty() ? Block() : open_.back();
        Block block = outer;
        if (!match.hasMatch()) {
            line.role = outer.isPrivate && line.role != Hidden ? Note : line.role;
        } else if (match.capturedLength(2) == 0) {
            open_.resize(std::max(sizeOf(open_) - 1, 0));
            block = open_.empty() ? Block() : open_.back();
            line = {"", outer.isPrivate ? Hidden : Text};
        } else {
            const std::string label = labelOfBlock(match.captured(2));
            block = open_.emplace_back(Block{number, outer.isPrivate || match.captured(2).contains(notes),
                                             outer.boxes + (label.empty() ? 0 : 1),
                                             outer.boxes > 0 ? outer.indent : match.capturedLength(1)});
            line = {label.empty() || block.isPrivate ? ""
                                                     : match.captured(1).toStdString() + "**" + label + ".**",
                    block.isPrivate ? Hidden : Text};
        }
        line.boxes = block.boxes;
        line.boxIndent = block.indent;
    }

    void closeAll() {
        for (const Block& block : std::exchange(open_, {})) {
            notices_.emplace_back("this block has no closing “:::”, so it lasts to the end of its lesson",
                                  block.line);
        }
    }

private:
    struct Block {
        int line = 0;
        bool isPrivate = false;
        int boxes = 0;
        int indent = 0;
    };
    std::vector<Block> open_;
    Notices& notices_;
};

} // namespace

void removeComments(std::vector<OutlineLine>& lines, Notices& notices) {
    bool open = false;
    int opened = 0;
    std::set<std::string> unclosed;
    const auto afterLastClosing = std::find_if(lines.rbegin(), lines.rend(), [](const OutlineLine& line) {
                                      return line.source.find("-->") != std::string::npos;
                                  }).base();
    for (auto line = lines.begin(); line != lines.end(); ++line) {
        const std::string fence(open ? "" : codeFenceOf(line->source));
        if (!fence.empty() && !unclosed.contains(fence)) {
            const auto closing = std::find_if(line + 1, lines.end(), [&](const OutlineLine& later) {
                return codeFenceOf(later.source).starts_with(fence) && trimmed(later.source).ends_with(fence);
            });
            closing == lines.end() ? void(unclosed.insert(fence)) : void(line = closing);
            continue;
        }
        opened = open ? opened : static_cast<int>(line - lines.begin()) + 1;
        // As in CommonMark, only a comment that begins its line can do without an end.
        if (!open && line >= afterLastClosing && commentIn(line->source, 0) != std::string::npos &&
            !trimmed(line->source).starts_with("<!--")) {
            notices.emplace_back("this “<!--” has no closing “-->”, so it is shown as text", opened);
        } else if (cutComments(line->source, open) && trimmed(line->source).empty()) {
            *line = {"", OutlineLine::Role::Hidden};
        }
    }
    if (open) {
        notices.emplace_back("this comment has no closing “-->”, so it hides the rest of the file", opened);
    }
}

void markFencedBlocks(std::vector<OutlineLine>& lines, Notices& notices) {
    FencedBlocks blocks(notices);
    for (int at = 0; at < sizeOf(lines); ++at) {
        blocks.take(lines[at], at + 1);
    }
    blocks.closeAll();
}

} // namespace ghostwalk
