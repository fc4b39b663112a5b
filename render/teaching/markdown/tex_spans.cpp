#include "render/teaching/markdown/tex_spans.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "render/teaching/markdown/tex_macros.h"

#include <QRegularExpression>

namespace ghostwalk {

namespace {

/// Which also bounds the search for the end of one that has none.
constexpr std::size_t longestFormula = 10'000;

bool isAlphanumeric(std::string_view text, std::size_t at) {
    return at < text.size() && std::isalnum(static_cast<unsigned char>(text[at])) != 0;
}

bool isBlankAt(std::string_view text, std::size_t at) {
    return at >= text.size() || std::isspace(static_cast<unsigned char>(text[at])) != 0;
}

/// How a line begins.
struct LineStart {
    /// The length of its quotation marks, and their number.
    std::size_t quoting = 0;
    int depth = 0;
    std::size_t indent = 0;
    /// A list item's, or '1' for any number.
    char bullet = 0;
    /// Whether no paragraph goes on through it.
    bool standsAlone = false;

    explicit LineStart(std::string_view line) {
        for (auto at = line.find_first_not_of(" \t"); at < line.size() && line[at] == '>';
             at = line.find_first_not_of(" \t", at + 1)) {
            quoting = at + 1;
            ++depth;
        }
        line.remove_prefix(quoting);
        indent = std::min(line.find_first_not_of(" \t\r"), line.size());
        line.remove_prefix(indent);
        const std::size_t digits = std::min(line.find_first_not_of("0123456789"), line.size());
        if (digits < line.size() &&
            std::string_view(digits > 0 ? ".)" : "-*+").find(line[digits]) != std::string_view::npos &&
            digits + 1 < line.size() && isBlankAt(line, digits + 1)) {
            bullet = digits > 0 ? '1' : line[0];
        }
        standsAlone = line.empty() || line.starts_with("~~~") || line.starts_with(":::") ||
                      (line[0] == '#' && isBlankAt(line, line.find_first_not_of('#')));
    }
};

int cellsIn(std::string_view row) {
    row = trimmed(row.substr(LineStart(row).quoting));
    int cells = 1;
    for (std::size_t at = 1; at + 1 < row.size(); ++at) {
        cells += row[at] == '|' && row[at - 1] != '\\' ? 1 : 0;
    }
    return cells;
}

bool hasTexSigns(std::string_view body) {
    return body.find_first_of("\\^_=<") != std::string_view::npos;
}

bool hasWords(std::string_view body) {
    static const QRegularExpression word("[A-Za-z]{3}");
    return QString::fromUtf8(body.data(), sizeOf(body)).contains(word);
}

class FormulaFinder {
public:
    explicit FormulaFinder(std::string_view text) : text_(text) { beginLine(0); }

    std::vector<TexSpan> find() {
        std::vector<TexSpan> found;
        for (std::size_t at = 0; at < text_.size();) {
            if (const std::size_t length = macroDefinitionAt(text_.substr(at, longestFormula)).length;
                length > 0) {
                found.push_back({at, length});
                at += length;
            } else if (const std::size_t end = endOfFormulaAt(at); end > 0) {
                found.push_back({at, end - at, unquoted(at, end)});
                at = end;
            } else {
                at = after(at);
            }
        }
        return found;
    }

private:
    [[nodiscard]] std::string_view lineAt(std::size_t start) const {
        return start < text_.size() ? text_.substr(start, text_.find('\n', start) - start)
                                    : std::string_view();
    }

    void beginLine(std::size_t start) {
        const std::string_view line = lineAt(start);
        const std::string_view next = lineAt(start + line.size() + 1);
        const bool followsBlank = here_.standsAlone;
        here_ = LineStart(line);
        if (here_.bullet != 0 || (followsBlank && here_.indent == 0 && !here_.standsAlone)) {
            item_ = here_;
        }
        columns_ = isTableRule(next) ? cellsIn(next) : (here_.standsAlone ? 0 : columns_);
        // With more bars than the table needs, some belong to a formula such as $|S|$.
        barsPartCells_ = columns_ > 0 && cellsIn(line) <= columns_;
    }

    /// Past an escape, or the address of a link, whose "\(" opens nothing.
    std::size_t after(std::size_t at) {
        if (text_[at] == '\n') {
            beginLine(at + 1);
        } else if (text_.substr(at).starts_with("](") || text_.substr(at).starts_with("://")) {
            while (!isBlankAt(text_, at + 1) && text_[at + 1] != ')') {
                at += text_[at + 1] == '\\' ? 2 : 1;
            }
        }
        return at + (text_.substr(std::min(at, text_.size())).starts_with('\\') && !isBlankAt(text_, at + 1)
                         ? 2
                         : 1);
    }

    /// A line of a display may well begin with a minus sign, and one of any formula with a plus sign.
    [[nodiscard]] bool goesOnIn(const LineStart& next, bool display) const {
        const bool isSibling = next.bullet == item_.bullet && next.indent <= item_.indent;
        const bool beginsItem = next.bullet != 0 && (isSibling || (!display && next.bullet != '+'));
        return columns_ == 0 && !here_.standsAlone && !next.standsAlone && next.depth <= here_.depth &&
               !beginsItem;
    }

    /// Where `closing` next stands within the block; 0 if it does not.
    [[nodiscard]] std::size_t search(std::size_t from, std::string_view closing, bool display) const {
        for (std::size_t at = from; at < std::min(text_.size(), from + longestFormula); ++at) {
            const std::string_view rest = text_.substr(at, longestFormula);
            if (rest.starts_with(closing)) {
                return at;
            }
            if (rest[0] == '`' || (rest[0] == '|' && barsPartCells_) ||
                (rest[0] == '\n' && !goesOnIn(LineStart(lineAt(at + 1)), display))) {
                return 0;
            }
            // Words within a formula may hold another.
            const std::size_t words = rest.starts_with("\\text{") ? groupLength(lineAt(at + 5)) : 0;
            at += words > 0 ? 4 + words : static_cast<std::size_t>(rest[0] == '\\' && !isBlankAt(rest, 1));
        }
        return 0;
    }

    /// By Pandoc's rule; but spaces inside the signs are let pass around what can only be TeX.
    [[nodiscard]] std::size_t endOfDollarsAt(std::size_t at) const {
        const std::size_t end = search(at + 1, "$", false);
        if (end == 0 ||
            (end + 1 < text_.size() && std::isdigit(static_cast<unsigned char>(text_[end + 1])) != 0)) {
            return 0;
        }
        if (!isBlankAt(text_, at + 1) && !isBlankAt(text_, end - 1)) {
            return end + 1;
        }
        const std::string_view body = trimmed(text_.substr(at + 1, end - at - 1));
        const bool opensAnother = isAlphanumeric(text_, end + 1) || text_.substr(end + 1).starts_with('\\');
        const bool isLetters = !body.empty() && std::isalpha(static_cast<unsigned char>(body[0])) != 0 &&
                               !hasWords(body) && isBlankAt(text_, at + 1) && isBlankAt(text_, end - 1) &&
                               splitWords(body).size() != 2;
        return !opensAnother && (hasTexSigns(body) || isLetters) ? end + 1 : 0;
    }

    /// In Markdown these are also just escaped brackets, as in "\[1\]".
    [[nodiscard]] std::size_t endOfBracketsAt(std::size_t at) const {
        const bool display = text_[at + 1] == '[';
        const std::size_t end = search(at + 2, display ? "\\]" : "\\)", display);
        const std::string_view body = end == 0 ? "" : text_.substr(at + 2, end - at - 2);
        const bool isSpacious = isBlankAt(body, 0) || body.find_first_of("+(") != std::string_view::npos;
        return !body.empty() && (hasTexSigns(body) || (!hasWords(body) && (!display || isSpacious))) ? end + 2
                                                                                                     : 0;
    }

    [[nodiscard]] std::size_t endOfFormulaAt(std::size_t at) const {
        static const QRegularExpression environment(
            R"(^\\begin(\{(equation|(fl)?align(ed)?(at)?|gather(ed)?|multline|eqnarray|displaymath|split|array|cases|[pbvBV]?matrix)\*?\}))");
        const std::string_view rest = text_.substr(at, 30);
        if (rest.starts_with("$$")) {
            const std::size_t end = search(at + 2, "$$", true);
            return end > at + 2 ? end + 2 : 0;
        }
        if (rest.starts_with("\\begin{")) {
            const std::string name =
                environment.match(QString::fromUtf8(rest.data(), sizeOf(rest))).captured(1).toStdString();
            const std::size_t end = name.empty() ? 0 : search(at, "\\end" + name, true);
            return end > 0 ? end + 4 + name.size() : 0;
        }
        if (rest.starts_with("\\(") || rest.starts_with("\\[")) {
            return endOfBracketsAt(at);
        }
        return rest.starts_with('$') ? endOfDollarsAt(at) : 0;
    }

    [[nodiscard]] std::string unquoted(std::size_t from, std::size_t to) const {
        std::string typed;
        for (std::size_t at = from; at < to; ++at) {
            typed += text_[at];
            at += text_[at] == '\n' ? LineStart(lineAt(at + 1)).quoting : 0;
        }
        return typed;
    }

    std::string_view text_;
    LineStart here_{""};
    /// The line that began the list item in hand, or else a line without a bullet.
    LineStart item_{""};
    /// Of the table in hand.
    int columns_ = 0;
    bool barsPartCells_ = false;
};

} // namespace

std::vector<TexSpan> findFormulas(std::string_view markdown) {
    return FormulaFinder(markdown).find();
}

bool isTableRule(std::string_view line) {
    line.remove_prefix(LineStart(line).quoting);
    return line.find_first_not_of("|:- \t") == std::string_view::npos &&
           line.find('|') != std::string_view::npos && line.find('-') != std::string_view::npos;
}

} // namespace ghostwalk
