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
    /// Such as "&delta;", which whoever shows HTML may know.
    virtual void unknownEntity(std::string_view written) { text(written, std::nullopt); }
    virtual void lineBreak(bool /*hard*/) { text(" ", std::nullopt); }
};

enum class TaskItems { Recognised, PlainText };

/// CommonMark without HTML, and with tables where task items are plain text; by MD4C. What the listener
/// throws is passed on.
void parse(std::string_view source, Listener& listener, TaskItems tasks);

} // namespace ghostwalk::markdown
