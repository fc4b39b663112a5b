#include "render/teaching/markdown/outline.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "render/teaching/markdown/asides.h"
#include "render/teaching/markdown/markdown_parser.h"
#include "render/teaching/markdown/tex_spans.h"

#include <QRegularExpression>

#include <span>

namespace ghostwalk {

namespace {

using Role = OutlineLine::Role;

bool isUnderline(std::string_view line) {
    line = trimmed(line);
    return !line.empty() && (line[0] == '=' || line[0] == '-') &&
           line.find_first_not_of(line[0]) == std::string_view::npos;
}

/// Pandoc's title block; or YAML between two lines of dashes at the very top, which begins with a key.
int frontMatterLength(const std::vector<OutlineLine>& lines) {
    if (!lines.empty() && lines[0].source.starts_with("% ")) {
        return static_cast<int>(
            std::ranges::find_if_not(lines,
                                     [](const OutlineLine& line) { return line.source.starts_with('%'); }) -
            lines.begin());
    }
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

/// Takes off a heading's marks, and what Pandoc allows after its words.
void readHeading(OutlineLine& line, const std::string& words) {
    static const QRegularExpression attributes(R"(\s+\{ *(?:#([^\s{}]+)|[.-])[^{}]*\}\s*$)");
    static const QRegularExpression marks(R"(^\s*#+(\s+|$)|\s+#+\s*$)");
    const QString whole = QString::fromStdString(words);
    line.id = attributes.match(whole).captured(1).toStdString();
    line.title = plainText(QString(whole).remove(attributes).remove(marks).toStdString());
    line.source = QString::fromStdString(line.source).remove(attributes).toStdString();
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
            std::string words = line.source;
            if (!trimmed(line.source).starts_with('#') && last_ + 1 < sizeOf(lines_) &&
                isUnderline(lines_[last_ + 1].source)) {
                std::ranges::for_each(lines_.subspan(*first_ + 1, last_ - *first_),
                                      [&](const OutlineLine& more) { words += ' ' + more.source; });
                mark(*first_, last_ + 1, Role::Underline);
            }
            line.role = Role::Heading;
            line.level = block.number;
            readHeading(line, words);
        }
    }

    void text(std::string_view /*words*/, std::optional<std::size_t> offset) override {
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
            lines_[line].role = lines_[line].role == Role::Hidden ? Role::Hidden : role;
        }
    }

    std::span<OutlineLine> lines_;
    std::vector<bool> worded_;
    std::vector<std::size_t> ends_;
    /// The document itself counts as one.
    int depth_ = 0;
    /// The lines of the block that began last.
    std::optional<int> first_;
    int last_ = 0;
};

/// A footnote goes on through its paragraph, and through those that are indented under it.
void markFootnotes(std::vector<OutlineLine>& lines) {
    bool within = false;
    bool afterBlank = false;
    for (OutlineLine& line : lines) {
        const bool isBlank = trimmed(line.source).empty();
        const bool opens = line.role != Role::Code && line.source.starts_with("[^") &&
                           line.source.find("]:") != std::string::npos;
        const bool goesOn =
            isBlank || line.source.starts_with("    ") ||
            (!afterBlank && line.role == Role::Text && line.source.find(':') == std::string::npos);
        within = opens || (within && goesOn);
        afterBlank = isBlank;
        line.role = within ? Role::Definition : line.role;
    }
}

/// MD4C wants three dashes in each cell of the rule, and a blank line above the table. A lone return is one
/// that no count of lines sees.
void mendTables(std::vector<OutlineLine>& lines) {
    static const QRegularExpression dashes("-+");
    for (int at = 1; at < sizeOf(lines); ++at) {
        OutlineLine& head = lines[at - 1];
        if (lines[at].role == Role::Text && isTableRule(lines[at].source) &&
            head.source.find('|') != std::string::npos) {
            lines[at].source = QString::fromStdString(lines[at].source).replace(dashes, "---").toStdString();
            if (at > 1 && head.source.starts_with('|') &&
                lines[at - 2].source.find('|') == std::string::npos &&
                !trimmed(lines[at - 2].source).empty() && head.boxes == 0) {
                head.source.insert(0, "\r");
            }
        }
    }
}

} // namespace

bool OutlineLine::hasLessonMark() const {
    return role != Role::Code && (trimmed(source) == "##" || source.starts_with("## "));
}

std::string OutlineLine::boxed() const {
    std::string marks(boxes > 0 ? boxIndent : 0, ' ');
    const std::size_t indent = std::min({marks.size(), source.find_first_not_of(' '), source.size()});
    for (int box = 0; box < boxes; ++box) {
        marks += "> ";
    }
    return marks + source.substr(indent);
}

std::vector<OutlineLine> outlineOf(std::string_view text, Notices& notices) {
    std::vector<OutlineLine> lines;
    for (std::size_t start = 0; start < text.size();) {
        const std::size_t end = std::min(text.find('\n', start), text.size());
        lines.push_back({std::string(text.substr(start, end - start))});
        // Where "#" is typed with Alt, the space after it is easily one that does not break.
        if (const std::size_t marks = lines.back().source.find_first_not_of('#');
            marks > 0 && lines.back().source.find("\u00A0") == marks && marks != std::string::npos) {
            lines.back().source.replace(marks, 2, " ");
        }
        start = end + 1;
    }
    removeComments(lines, notices);
    const int skipped = frontMatterLength(lines);
    std::string body;
    for (int line = 0; line < sizeOf(lines); ++line) {
        lines[line].role = line < skipped ? Role::FrontMatter : lines[line].role;
        (body += line < skipped ? "" : lines[line].source) += '\n';
    }
    // A line of a formula may be a lone "=", which would underline a heading.
    for (const TexSpan& span : findFormulas(body)) {
        const std::span<char> letters = std::span(body).subspan(span.start, span.length);
        std::ranges::replace_if(
            letters, [](char letter) { return letter == '=' || letter == '-'; }, 'x');
    }
    body += "\nend";
    OutlineMarker marker(lines, body);
    markdown::parse(body, marker, markdown::Reading::Structure);
    marker.markDefinitions();
    markFootnotes(lines);
    markFencedBlocks(lines, notices);
    mendTables(lines);
    return lines;
}

std::string titleInFrontMatter(const std::vector<OutlineLine>& lines) {
    static const QRegularExpression title(R"(\A% (.*)|^title: *(?:[>|][+-]?(?=\s))?(.*(?:\n[ \t]+.*)*))",
                                          QRegularExpression::MultilineOption |
                                              QRegularExpression::CaseInsensitiveOption);
    QString matter;
    for (const OutlineLine& line : lines) {
        matter += line.role == Role::FrontMatter ? QString::fromStdString(line.source) + '\n' : "";
    }
    const QRegularExpressionMatch match = title.match(matter);
    return (match.captured(1) + match.captured(2)).simplified().toStdString();
}

} // namespace ghostwalk
