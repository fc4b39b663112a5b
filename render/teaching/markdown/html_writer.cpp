#include "render/teaching/markdown/html_writer.h"

#include "engine/base/containers.h"
#include "render/teaching/markdown/hidden_parts.h"
#include "render/teaching/markdown/markdown_parser.h"

#include <QRegularExpression>

namespace ghostwalk {

namespace {

using markdown::BlockKind;
using markdown::SpanKind;

std::string_view tagOf(const markdown::Block& block) {
    static const std::map<BlockKind, std::string_view> tags{
        {BlockKind::Paragraph, "p"},      {BlockKind::Bullets, "ul"},  {BlockKind::Numbers, "ol"},
        {BlockKind::Item, "li"},          {BlockKind::Code, "pre"},    {BlockKind::Row, "tr"},
        {BlockKind::Quote, "blockquote"}, {BlockKind::Table, "table"}, {BlockKind::HeadCell, "th"},
        {BlockKind::Cell, "td"}};
    if (block.kind == BlockKind::Heading) {
        return block.number <= 3 ? "h3" : "h4";
    }
    return tags.contains(block.kind) ? tags.at(block.kind) : "";
}

std::string attributesOf(const markdown::Block& block) {
    if (block.kind == BlockKind::Cell || block.kind == BlockKind::HeadCell) {
        return fmt::format(R"( align="{}")",
                           std::array{"left", "center", "right"}.at(static_cast<int>(block.alignment)));
    }
    return block.kind == BlockKind::Numbers && block.number != 1 ? fmt::format(R"( start="{}")", block.number)
                                                                 : "";
}

/// What an author's own tag becomes: another without attributes, or nothing if it only arranges.
std::optional<std::string_view> harmlessTag(const std::string& name) {
    static const std::map<std::string, std::string_view> tags{
        {"b", "b"},      {"strong", "b"},    {"i", "i"},       {"em", "i"},         {"u", "u"},
        {"s", "s"},      {"del", "s"},       {"sub", "sub"},   {"sup", "sup"},      {"code", "code"},
        {"kbd", "code"}, {"tt", "code"},     {"summary", "b"}, {"figcaption", "i"}, {"mark", "b"},
        {"p", ""},       {"div", ""},        {"center", ""},   {"span", ""},        {"font", ""},
        {"small", ""},   {"figure", ""},     {"section", ""},  {"details", ""},     {"picture", ""},
        {"source", ""},  {"table", "table"}, {"tr", "tr"},     {"td", "td"},        {"th", "th"},
        {"thead", ""},   {"tbody", ""},      {"ul", "ul"},     {"ol", "ol"},        {"li", "li"}};
    return tags.contains(name) ? std::optional(tags.at(name)) : std::nullopt;
}

class HtmlWriter : public markdown::Listener {
public:
    HtmlWriter(const HiddenParts& source, int firstLine, Markup& markup, std::vector<PlaceLink>* links,
               const std::function<int(const Passage&)>& cite)
        : source_(source), line_(firstLine), markup_(markup), links_(links), cite_(cite) {}

    [[nodiscard]] const std::string& html() const { return html_; }

    void enter(const markdown::Block& block) override {
        closeAll();
        inCode_ = block.kind == BlockKind::Code;
        blockStart_ = html_.size();
        words_.clear();
        html_ += block.kind == BlockKind::Rule ? "<hr>" : "";
        html_ += tagOf(block).empty() ? "" : fmt::format("<{}{}>", tagOf(block), attributesOf(block));
    }
    void leave(const markdown::Block& block) override {
        if (block.kind == BlockKind::Paragraph && isFigure()) {
            html_ += "<br><i>" + closed_.caption + "</i>";
        }
        closeAll();
        inCode_ = false;
        if (block.kind == BlockKind::Paragraph &&
            trimmed(std::string_view(html_).substr(blockStart_)) == "<p>") {
            html_.resize(blockStart_);
        } else if (block.language == "math") {
            html_.resize(blockStart_);
            html_ += "<p>" + markup_.formula("$$" + words_ + "$$", line_) + "</p>";
        } else if (!tagOf(block).empty()) {
            html_ += fmt::format("</{}>", tagOf(block));
        }
        if (block.kind == BlockKind::Heading) {
            html_.insert(blockStart_ + 3, fmt::format(R"( id="heading-{}")", line_));
        }
    }

    void enterSpan(const markdown::Span& span) override {
        static const std::map<SpanKind, std::string_view> tags{
            {SpanKind::Emphasis, "i"}, {SpanKind::Strong, "b"}, {SpanKind::Code, "code"}};
        inCode_ = span.kind == SpanKind::Code;
        open({.kind = span.kind,
              .tag = tags.contains(span.kind) ? tags.at(span.kind) : "",
              .address = source_.restored(span.address)});
    }
    void leaveSpan(const markdown::Span& /*span*/) override {
        inCode_ = false;
        closeThrough({});
    }

    void text(std::string_view words, std::optional<std::size_t> offset) override {
        reach(offset);
        source_.unfold(words, [&](std::string_view piece, const HiddenParts::Part* part) {
            if (part == nullptr || inCode_ || !write(*part)) {
                html_ += xmlEscaped(piece);
            }
            if (part == nullptr && !inCode_ && piece.find("\\begin{") != std::string_view::npos) {
                markup_.notices.emplace_back("this environment is shown as text; only those of formulas are "
                                             "set, and without blank lines",
                                             line_);
            }
            line_ += part != nullptr ? static_cast<int>(std::ranges::count(piece, '\n')) : 0;
            words_ += piece;
        });
    }
    void lineBreak(bool hard) override { hard ? void(html_ += "<br>") : text(" ", std::nullopt); }

    void tag(std::string_view written, std::optional<std::size_t> offset) override {
        static const QRegularExpression shape(R"(^<(/?)(\w+))");
        reach(offset);
        const std::string whole = source_.restored(written);
        const QRegularExpressionMatch match = shape.match(qs(whole));
        const std::string name = lowered(match.captured(2).toStdString());
        const bool closes = match.capturedLength(1) > 0;
        if (name == "img") {
            html_ += markup_.picture(attributeIn(whole, "src"), attributeIn(whole, "alt"), whole, line_);
        } else if (name == "br" || name == "hr") {
            html_ += "<br>";
        } else if (!(closes ? closeTag(name) : openTag(name, whole))) {
            html_ += xmlEscaped(whole);
            if (!closes) {
                markup_.notices.emplace_back(fmt::format("the HTML {} is shown as text", inQuotes(whole)),
                                             line_);
            }
        }
    }

private:
    struct OpenSpan {
        SpanKind kind = SpanKind::Other;
        std::string_view tag{};
        std::string address{};
        /// That of the author's own tag.
        std::string name{};
        /// Where it begins in the HTML, and in the block's words.
        std::size_t start = 0;
        std::size_t firstWord = 0;
    };
    /// The last picture or link, which attributes may follow.
    struct Closed {
        OpenSpan span{};
        std::string words{};
        std::string caption{};
        std::size_t end = std::string::npos;
    };

    /// As in Pandoc, the words of a picture that stands alone are its caption. Only a stand-in such as
    /// "image" is not.
    [[nodiscard]] bool isFigure() const {
        return closed_.span.kind == SpanKind::Picture && closed_.end == html_.size() &&
               closed_.span.start == blockStart_ + 3 &&
               html_.substr(closed_.span.start).starts_with("<img") && splitWords(closed_.words).size() > 1 &&
               lowered(closed_.words) != "alt text";
    }

    /// Only words tell on which line the parser is.
    void reach(std::optional<std::size_t> offset) {
        if (offset && *offset > reached_) {
            line_ += static_cast<int>(std::ranges::count(
                std::string_view(source_.text()).substr(reached_, *offset - reached_), '\n'));
            reached_ = *offset;
        }
    }

    bool write(const HiddenParts::Part& part) {
        using enum HiddenParts::Part::Kind;
        if (part.kind == Formula) {
            html_ += markup_.formula(part.inside, line_);
        } else if (part.kind == Footnote) {
            const Passage* const note = cite_ ? markup_.references.footnote(part.inside) : nullptr;
            html_ += note == nullptr ? "" : fmt::format("<sup>{}</sup>", cite_(*note));
            return note != nullptr;
        } else if (part.kind == Attributes && closed_.end == html_.size() &&
                   closed_.span.kind == SpanKind::Picture) {
            html_.resize(closed_.span.start);
            html_ += markup_.picture(closed_.span.address, closed_.words, part.inside, line_);
            closed_.end = html_.size();
        }
        return part.kind != Attributes || closed_.end == html_.size();
    }

    void open(OpenSpan span) {
        span.start = html_.size();
        span.firstWord = words_.size();
        html_ += span.tag.empty() ? "" : fmt::format("<{}>", span.tag);
        open_.push_back(std::move(span));
    }

    void close() {
        const OpenSpan span = open_.back();
        open_.pop_back();
        const bool hasAddress = span.kind == SpanKind::Picture || span.kind == SpanKind::Link;
        const std::string words = hasAddress ? words_.substr(span.firstWord) : "";
        const std::string inner = span.kind == SpanKind::Picture ? html_.substr(span.start) : "";
        if (span.kind == SpanKind::Picture) {
            html_.replace(span.start, std::string::npos, markup_.picture(span.address, words, {}, line_));
        } else if (span.kind == SpanKind::Link && links_ != nullptr) {
            if (const std::string target = markup_.target(span.address, words, line_, *links_);
                !target.empty()) {
                html_.insert(span.start, fmt::format(R"(<a href="{}">)", xmlEscaped(target))) += "</a>";
            }
        } else if (!span.tag.empty()) {
            html_ += fmt::format("</{}>", span.tag);
        }
        closed_ = {span, words, inner, html_.size()};
    }

    /// Up to the innermost span of that name, or with none that of Markdown itself.
    void closeThrough(const std::string& name) {
        for (bool found = false; !found && !open_.empty();) {
            found = open_.back().name == name;
            close();
        }
    }
    void closeAll() {
        while (!open_.empty()) {
            close();
        }
        closed_ = {};
    }

    /// A tag that is never closed, as in "a <b and c> d", is none.
    bool openTag(const std::string& name, const std::string& whole) {
        const std::optional<std::string_view> kept = harmlessTag(name);
        if (name == "details") {
            markup_.notices.emplace_back("what <details> would fold away is shown at once", line_);
        }
        if (name == "a") {
            const std::string address = attributeIn(whole, "href");
            open({.kind = address.empty() ? SpanKind::Other : SpanKind::Link,
                  .address = address,
                  .name = name});
            return true;
        }
        if (!kept || kept->empty()) {
            return kept.has_value();
        }
        const auto [closing, isNew] = lastClosing_.try_emplace(name, 0);
        closing->second = isNew ? lowered(source_.text()).rfind("</" + name + '>') + 1 : closing->second;
        if (closing->second > reached_) {
            open({.tag = *kept, .name = name});
        }
        return closing->second > reached_;
    }

    bool closeTag(const std::string& name) {
        if (!open_.empty() && open_.back().name == name) {
            close();
        }
        return name == "a" || harmlessTag(name);
    }

    const HiddenParts& source_;
    /// The line of the last words, and where they are in the source.
    int line_;
    std::size_t reached_ = 0;
    Markup& markup_;
    std::vector<PlaceLink>* links_;
    const std::function<int(const Passage&)>& cite_;
    std::vector<OpenSpan> open_;
    Closed closed_;
    /// For a tag's name, just past where it is last closed in the source.
    std::map<std::string, std::size_t> lastClosing_;
    bool inCode_ = false;
    std::string html_;
    /// Of the block that began last.
    std::size_t blockStart_ = 0;
    std::string words_;
};

} // namespace

std::string writeHtml(const Passage& passage, Markup& markup, std::vector<PlaceLink>* links,
                      const std::function<int(const Passage&)>& cite) {
    // They go first, since a fence that is never closed would show whatever follows it.
    const std::string definitions = markup.references.definitionsFor(passage.text);
    const HiddenParts source(definitions + passage.text);
    HtmlWriter writer(source, passage.line - static_cast<int>(std::ranges::count(definitions, '\n')), markup,
                      links, cite);
    markdown::parse(source.text(), writer, markdown::Reading::Text);
    return writer.html();
}

} // namespace ghostwalk
