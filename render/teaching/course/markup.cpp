#include "render/teaching/course/markup.h"

#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "render/scene/prose.h"
#include "render/teaching/course/markdown_parser.h"

#include <map>

namespace ghostwalk {

namespace {

using markdown::BlockKind;
using markdown::SpanKind;

class HtmlWriter : public markdown::Listener {
public:
    HtmlWriter(std::string_view source, int firstLine, std::vector<PlaceLink>& links)
        : source_(source), line_(firstLine), links_(links) {}

    [[nodiscard]] const std::string& html() const { return html_; }

    void enter(const markdown::Block& block) override {
        if (block.kind == BlockKind::Numbers && block.number != 1) {
            html_ += fmt::format(R"(<ol start="{}">)", block.number);
        } else {
            html_ += block.kind == BlockKind::Rule ? "<hr>" : tag(blockTags(), block.kind, "");
        }
    }
    void leave(const markdown::Block& block) override { html_ += tag(blockTags(), block.kind, "/"); }

    void enterSpan(const markdown::Span& span) override {
        if (span.kind != SpanKind::Link) {
            html_ += tag(spanTags(), span.kind, "");
            return;
        }
        std::string target = span.address;
        if (!target.starts_with("https://") && !target.starts_with("http://")) {
            links_.push_back({target});
            target = fmt::format("place:{}", links_.size() - 1);
        }
        html_ += fmt::format(R"(<a href="{}">)", xmlEscaped(target));
    }
    /// Only the words inside a span tell on which line it is.
    void leaveSpan(const markdown::Span& span) override {
        if (span.kind == SpanKind::Picture) {
            throw InputError("a lesson cannot show a picture; link to a step instead", line_);
        }
        if (span.kind == SpanKind::Link && !links_.empty() && links_.back().line == 0) {
            links_.back().line = line_;
        }
        html_ += tag(spanTags(), span.kind, "/");
    }

    void text(std::string_view words, std::optional<std::size_t> offset) override {
        if (offset && *offset > reached_) {
            line_ += static_cast<int>(std::ranges::count(source_.substr(reached_, *offset - reached_), '\n'));
            reached_ = *offset;
        }
        html_ += xmlEscaped(words);
    }
    void unknownEntity(std::string_view written) override { html_ += written; }
    void lineBreak(bool hard) override { html_ += hard ? "<br>" : " "; }

private:
    static const std::map<BlockKind, const char*>& blockTags() {
        static const std::map<BlockKind, const char*> tags{
            {BlockKind::Paragraph, "p"},     {BlockKind::Bullets, "ul"}, {BlockKind::Numbers, "ol"},
            {BlockKind::Item, "li"},         {BlockKind::Heading, "h4"}, {BlockKind::Code, "pre"},
            {BlockKind::Quote, "blockquote"}};
        return tags;
    }
    static const std::map<SpanKind, const char*>& spanTags() {
        static const std::map<SpanKind, const char*> tags{{SpanKind::Emphasis, "i"},
                                                          {SpanKind::Strong, "b"},
                                                          {SpanKind::Code, "code"},
                                                          {SpanKind::Link, "a"}};
        return tags;
    }
    template <class Kind>
    static std::string tag(const std::map<Kind, const char*>& tags, Kind kind, std::string_view slash) {
        return tags.contains(kind) ? fmt::format("<{}{}>", slash, tags.at(kind)) : "";
    }

    std::string_view source_;
    /// The line of the last words, and where they are in the source.
    int line_;
    std::size_t reached_ = 0;
    std::vector<PlaceLink>& links_;
    std::string html_;
};

} // namespace

std::string markdownToHtml(const Passage& passage, std::string_view definitions,
                           std::vector<PlaceLink>& links) {
    // They go first, since a fence that is never closed would show whatever follows it.
    const std::string prefix =
        passage.text.find('[') == std::string::npos ? "" : std::string(definitions) + '\n';
    const std::string source = prefix + passage.text;
    HtmlWriter writer(source, passage.line - static_cast<int>(std::ranges::count(prefix, '\n')), links);
    markdown::parse(source, writer, markdown::TaskItems::PlainText);
    return writer.html();
}

} // namespace ghostwalk
