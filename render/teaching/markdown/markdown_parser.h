#pragma once

#include <optional>
#include <string>

namespace ghostwalk::markdown {

enum class BlockKind {
    Paragraph,
    Bullets,
    Numbers,
    Item,
    Heading,
    Code,
    Quote,
    Rule,
    Table,
    Row,
    HeadCell,
    Cell,
    Other
};
enum class Alignment { Left, Centre, Right };
struct Block {
    BlockKind kind = BlockKind::Other;
    /// A heading's level, or the number at which a list starts.
    int number = 0;
    /// For an item that begins with "[ ]" or "[x]": where the mark between the brackets is in the source.
    std::optional<std::size_t> taskMark{};
    /// Of a cell.
    Alignment alignment = Alignment::Left;
    /// Of code.
    std::string language{};
};

enum class SpanKind { Emphasis, Strong, Code, Link, Picture, Other };
struct Span {
    SpanKind kind = SpanKind::Other;
    /// Of a link or a picture, with its entities and escapes resolved.
    std::string address{};
};

/// Receives the parts of a text, in order.
class Listener {
public:
    Listener() = default;
    virtual ~Listener() = default;
    Listener(const Listener&) = delete;
    Listener& operator=(const Listener&) = delete;

    virtual void enter(const Block& block) = 0;
    virtual void leave(const Block& block) = 0;
    virtual void enterSpan(const Span& /*span*/) {}
    virtual void leaveSpan(const Span& /*span*/) {}
    /// Entities are resolved. `offset` is where the words are in the source, unless the parser made them up.
    virtual void text(std::string_view words, std::optional<std::size_t> offset) = 0;
    /// One of HTML, with its angle brackets.
    virtual void tag(std::string_view written, std::optional<std::size_t> offset) { text(written, offset); }
    virtual void lineBreak(bool /*hard*/) { text(" ", std::nullopt); }
};

/// The structure has task items. The text has tables, and tags of HTML within its paragraphs.
enum class Reading { Structure, Text };

/// CommonMark, by MD4C. What the listener throws is passed on.
void parse(std::string_view source, Listener& listener, Reading reading);

} // namespace ghostwalk::markdown
