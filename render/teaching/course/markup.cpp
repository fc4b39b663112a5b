#include "render/teaching/course/markup.h"

#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "render/scene/prose.h"
#include "render/teaching/content/glossary.h"
#include "render/teaching/course/lesson_files.h"
#include "render/teaching/course/markdown_parser.h"
#include "render/teaching/course/tex.h"

#include <QUrl>

#include <functional>
#include <map>

namespace ghostwalk {

namespace {

using markdown::BlockKind;
using markdown::SpanKind;

std::string setFormula(std::string_view written, int line, Markup& markup) {
    const std::size_t dollars = written.starts_with("$$") ? 2 : 1;
    try {
        const std::string html = texToHtml(written.substr(dollars, written.size() - 2 * dollars));
        return dollars == 2 ? R"(<div align="center">)" + html + "</div>" : html;
    } catch (const InputError& error) {
        markup.unsetFormulas.emplace_back(error.cause(), line);
        return "<code>" + xmlEscaped(written) + "</code>";
    }
}

/// Markdown would take a formula's "_" and "*" for its own, so each is hidden behind a number between two
/// noncharacters while the text is parsed.
class HiddenFormulas {
public:
    explicit HiddenFormulas(const std::string& source) {
        std::size_t done = 0;
        const auto copyUpTo = [&](std::size_t end) {
            text +=
                QString::fromStdString(source.substr(done, end - done)).remove(QChar(0xFDD0)).toStdString();
        };
        for (const TexSpan& span : findFormulas(source)) {
            copyUpTo(span.start);
            text += fmt::format("{0}{1}{0}", mark, written_.size());
            written_.push_back(source.substr(span.start, span.length));
            done = span.start + span.length;
        }
        copyUpTo(source.size());
    }

    /// Calls `use` with each stretch in turn, and with whether it is a formula.
    void unfold(std::string_view words, const std::function<void(std::string_view, bool)>& use) const {
        for (auto from = words.find(mark), to = words.find(mark, from + 1);
             from != std::string::npos && to != std::string::npos;
             from = words.find(mark), to = words.find(mark, from + 1)) {
            use(words.substr(0, from), false);
            const auto number = QByteArray::fromStdString(
                                    std::string(words.substr(from + mark.size(), to - from - mark.size())))
                                    .toUInt();
            use(number < written_.size() ? written_[number] : "", number < written_.size());
            words.remove_prefix(to + mark.size());
        }
        use(words, false);
    }
    [[nodiscard]] std::string restored(std::string_view words) const {
        std::string whole;
        unfold(words, [&](std::string_view piece, bool) { whole += piece; });
        return whole;
    }

    std::string text;

private:
    static constexpr std::string_view mark = "\uFDD0";
    std::vector<std::string> written_;
};

class HtmlWriter : public markdown::Listener {
public:
    HtmlWriter(const HiddenFormulas& source, int firstLine, Markup& markup, std::vector<PlaceLink>& links)
        : source_(source), line_(firstLine), markup_(markup), links_(links) {}

    [[nodiscard]] const std::string& html() const { return html_; }

    void enter(const markdown::Block& block) override {
        inCode_ = block.kind == BlockKind::Code;
        if (block.kind == BlockKind::Numbers && block.number != 1) {
            html_ += fmt::format(R"(<ol start="{}">)", block.number);
        } else if (block.kind == BlockKind::Cell || block.kind == BlockKind::HeadCell) {
            html_ += fmt::format(R"(<{} align="{}">)", blockTags().at(block.kind),
                                 std::array{"left", "center", "right"}.at(static_cast<int>(block.alignment)));
        } else {
            html_ += block.kind == BlockKind::Rule ? "<hr>" : tag(blockTags(), block.kind, "");
        }
    }
    void leave(const markdown::Block& block) override {
        inCode_ = false;
        html_ += tag(blockTags(), block.kind, "/");
    }

    void enterSpan(const markdown::Span& span) override {
        inCode_ = span.kind == SpanKind::Code;
        if (span.kind == SpanKind::Link || span.kind == SpanKind::Picture) {
            open_.push_back({html_.size()});
        } else {
            html_ += tag(spanTags(), span.kind, "");
        }
    }
    /// Only the words inside a span tell on which line it is.
    void leaveSpan(const markdown::Span& span) override {
        inCode_ = false;
        if (span.kind != SpanKind::Link && span.kind != SpanKind::Picture) {
            html_ += tag(spanTags(), span.kind, "/");
            return;
        }
        const OpenSpan inner = open_.back();
        open_.pop_back();
        try {
            const std::string address = source_.restored(span.address);
            if (span.kind == SpanKind::Picture) {
                html_.replace(inner.start, std::string::npos, picture(address, inner.words));
            } else {
                html_.insert(inner.start, fmt::format(R"(<a href="{}">)",
                                                      xmlEscaped(target(address, inner.words)))) += "</a>";
            }
        } catch (const InputError& error) {
            markup_.mistakes.emplace_back(error.cause(), line_);
        }
    }

    void text(std::string_view words, std::optional<std::size_t> offset) override {
        if (offset && *offset > reached_) {
            line_ += static_cast<int>(std::ranges::count(
                std::string_view(source_.text).substr(reached_, *offset - reached_), '\n'));
            reached_ = *offset;
        }
        source_.unfold(words, [&](std::string_view piece, bool isFormula) {
            html_ += isFormula && !inCode_ ? setFormula(piece, line_, markup_) : xmlEscaped(piece);
            line_ += isFormula ? static_cast<int>(std::ranges::count(piece, '\n')) : 0;
            std::ranges::for_each(open_, [&](OpenSpan& span) { span.words += piece; });
        });
    }
    void unknownEntity(std::string_view written) override { html_ += written; }
    void lineBreak(bool hard) override { hard ? void(html_ += "<br>") : text(" ", std::nullopt); }

private:
    /// A link or a picture, with where it begins in the HTML.
    struct OpenSpan {
        std::size_t start = 0;
        std::string words{};
    };

    std::string target(const std::string& address, const std::string& words) {
        if (address.starts_with("https://") || address.starts_with("http://")) {
            return address;
        }
        if (!address.starts_with("term:")) {
            links_.push_back({address, line_});
            return fmt::format("place:{}", links_.size() - 1);
        }
        const std::string form =
            address == "term:" ? words : QUrl::fromPercentEncoding(address.substr(5).c_str()).toStdString();
        if (const std::optional<int> entry = glossaryEntryOf(lowered(form))) {
            return fmt::format("term:{}", *entry);
        }
        throw InputError("the glossary has no term " + inQuotes(form));
    }

    std::string picture(const std::string& address, const std::string& words) {
        if (address.find("://") != std::string::npos) {
            throw InputError("a lesson shows only the pictures in its own folder, so save this one there");
        }
        const auto path =
            fileWithin(markup_.folder, QUrl::fromPercentEncoding(address.c_str()).toStdString(), "picture");
        markup_.pictures.push_back(path);
        return fmt::format(R"(<img src="{}" alt="{}">)", embeddedPicture(path), xmlEscaped(words));
    }

    static const std::map<BlockKind, const char*>& blockTags() {
        static const std::map<BlockKind, const char*> tags{
            {BlockKind::Paragraph, "p"},      {BlockKind::Bullets, "ul"},  {BlockKind::Numbers, "ol"},
            {BlockKind::Item, "li"},          {BlockKind::Heading, "h4"},  {BlockKind::Code, "pre"},
            {BlockKind::Quote, "blockquote"}, {BlockKind::Table, "table"}, {BlockKind::Row, "tr"},
            {BlockKind::HeadCell, "th"},      {BlockKind::Cell, "td"}};
        return tags;
    }
    static const std::map<SpanKind, const char*>& spanTags() {
        static const std::map<SpanKind, const char*> tags{
            {SpanKind::Emphasis, "i"}, {SpanKind::Strong, "b"}, {SpanKind::Code, "code"}};
        return tags;
    }
    template <class Kind>
    static std::string tag(const std::map<Kind, const char*>& tags, Kind kind, std::string_view slash) {
        return tags.contains(kind) ? fmt::format("<{}{}>", slash, tags.at(kind)) : "";
    }

    const HiddenFormulas& source_;
    /// The line of the last words, and where they are in the source.
    int line_;
    std::size_t reached_ = 0;
    Markup& markup_;
    std::vector<PlaceLink>& links_;
    std::vector<OpenSpan> open_;
    bool inCode_ = false;
    std::string html_;
};

} // namespace

std::string Markup::toHtml(const Passage& passage, std::vector<PlaceLink>& links) {
    // They go first, since a fence that is never closed would show whatever follows it.
    const std::string prefix = passage.text.find('[') == std::string::npos ? "" : definitions + '\n';
    const HiddenFormulas source(prefix + passage.text);
    HtmlWriter writer(source, passage.line - static_cast<int>(std::ranges::count(prefix, '\n')), *this,
                      links);
    markdown::parse(source.text, writer, markdown::TaskItems::PlainText);
    return writer.html();
}

std::string Markup::lineToHtml(const std::string& text, int line) {
    const HiddenFormulas source(text);
    std::string html;
    source.unfold(source.text, [&](std::string_view piece, bool isFormula) {
        html += isFormula ? setFormula(piece, line, *this) : xmlEscaped(piece);
    });
    return html;
}

} // namespace ghostwalk
