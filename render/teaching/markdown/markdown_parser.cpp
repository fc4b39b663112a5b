#include "render/teaching/markdown/markdown_parser.h"

#include "engine/base/input_error.h"
#include "engine/formats/detail/entities.h"

#include <md4c-html.h>

#include <exception>
#include <functional>
#include <utility>

namespace ghostwalk::markdown {

namespace {

/// Only MD4C's writer of HTML knows all of HTML's entities. It leaves four of them, and any that it does not
/// know.
std::string resolved(MD_TEXTTYPE type, std::string_view words) {
    if (type != MD_TEXT_ENTITY) {
        return type == MD_TEXT_NULLCHAR ? "\uFFFD" : std::string(words);
    }
    std::string html;
    md_html(
        words.data(), static_cast<MD_SIZE>(words.size()),
        [](const MD_CHAR* text, MD_SIZE size, void* whole) {
            static_cast<std::string*>(whole)->append(text, size);
        },
        &html, 0, 0);
    const std::string letters = withoutEntities(std::string_view(html).substr(3, html.rfind("</p>") - 3));
    return letters == "\uFDD0" ? "\uFFFD" : letters;
}

std::string resolved(const MD_ATTRIBUTE& attribute) {
    std::string text;
    for (int part = 0; attribute.size > 0 && attribute.substr_offsets[part] < attribute.size; ++part) {
        const MD_OFFSET from = attribute.substr_offsets[part];
        text += resolved(attribute.substr_types[part],
                         {attribute.text + from, attribute.substr_offsets[part + 1] - from});
    }
    return text;
}

Block blockOf(MD_BLOCKTYPE type, const void* detail) {
    switch (type) {
    case MD_BLOCK_P: return {BlockKind::Paragraph};
    case MD_BLOCK_UL: return {BlockKind::Bullets};
    case MD_BLOCK_OL:
        return {BlockKind::Numbers, static_cast<int>(static_cast<const MD_BLOCK_OL_DETAIL*>(detail)->start)};
    case MD_BLOCK_H:
        return {BlockKind::Heading, static_cast<int>(static_cast<const MD_BLOCK_H_DETAIL*>(detail)->level)};
    case MD_BLOCK_CODE:
        return {.kind = BlockKind::Code,
                .language = resolved(static_cast<const MD_BLOCK_CODE_DETAIL*>(detail)->lang)};
    case MD_BLOCK_QUOTE: return {BlockKind::Quote};
    case MD_BLOCK_HR: return {BlockKind::Rule};
    case MD_BLOCK_TABLE: return {BlockKind::Table};
    case MD_BLOCK_TR: return {BlockKind::Row};
    case MD_BLOCK_TH:
    case MD_BLOCK_TD: {
        const MD_ALIGN align = static_cast<const MD_BLOCK_TD_DETAIL*>(detail)->align;
        const Alignment aside = align == MD_ALIGN_RIGHT ? Alignment::Right : Alignment::Left;
        return {.kind = type == MD_BLOCK_TH ? BlockKind::HeadCell : BlockKind::Cell,
                .alignment = align == MD_ALIGN_CENTER ? Alignment::Centre : aside};
    }
    case MD_BLOCK_LI: {
        const auto& item = *static_cast<const MD_BLOCK_LI_DETAIL*>(detail);
        return {BlockKind::Item, 0,
                item.is_task != 0 ? std::optional<std::size_t>(item.task_mark_offset) : std::nullopt};
    }
    default: return {};
    }
}

Span spanOf(MD_SPANTYPE type, const void* detail) {
    switch (type) {
    case MD_SPAN_EM: return {SpanKind::Emphasis};
    case MD_SPAN_STRONG: return {SpanKind::Strong};
    case MD_SPAN_CODE: return {SpanKind::Code};
    case MD_SPAN_A: return {SpanKind::Link, resolved(static_cast<const MD_SPAN_A_DETAIL*>(detail)->href)};
    case MD_SPAN_IMG:
        return {SpanKind::Picture, resolved(static_cast<const MD_SPAN_IMG_DETAIL*>(detail)->src)};
    default: return {};
    }
}

struct Relay {
    std::string_view source;
    Listener& listener;
    std::exception_ptr thrown{};
    /// A tag comes line by line.
    std::string tag{};

    /// No exception may pass through the C library, so it stops the parse and is kept for afterwards.
    template <class Event>
    static int pass(void* data, Event event) {
        auto& relay = *static_cast<Relay*>(data);
        try {
            if (!relay.thrown) {
                event(relay);
            }
        } catch (...) {
            relay.thrown = std::current_exception();
        }
        return relay.thrown ? -1 : 0;
    }

    void text(MD_TEXTTYPE type, std::string_view words) {
        if (type == MD_TEXT_BR || type == MD_TEXT_SOFTBR) {
            listener.lineBreak(type == MD_TEXT_BR);
            return;
        }
        const bool inSource = std::less_equal<>()(source.data(), words.data()) &&
                              std::less<>()(words.data(), source.data() + source.size());
        const auto offset =
            inSource ? std::optional<std::size_t>(words.data() - source.data()) : std::nullopt;
        if (type != MD_TEXT_HTML) {
            listener.text(resolved(type, words), offset);
        } else if ((tag += words).ends_with('>')) {
            listener.tag(std::exchange(tag, {}), offset);
        }
    }
};

} // namespace

void parse(std::string_view source, Listener& listener, Reading reading) {
    MD_PARSER parser{};
    parser.flags = reading == Reading::Structure ? MD_FLAG_NOHTML | MD_FLAG_TASKLISTS
                                                 : MD_FLAG_NOHTMLBLOCKS | MD_FLAG_TABLES;
    parser.enter_block = [](MD_BLOCKTYPE type, void* detail, void* data) {
        return Relay::pass(data, [&](Relay& to) { to.listener.enter(blockOf(type, detail)); });
    };
    parser.leave_block = [](MD_BLOCKTYPE type, void* detail, void* data) {
        return Relay::pass(data, [&](Relay& to) { to.listener.leave(blockOf(type, detail)); });
    };
    parser.enter_span = [](MD_SPANTYPE type, void* detail, void* data) {
        return Relay::pass(data, [&](Relay& to) { to.listener.enterSpan(spanOf(type, detail)); });
    };
    parser.leave_span = [](MD_SPANTYPE type, void* detail, void* data) {
        return Relay::pass(data, [&](Relay& to) { to.listener.leaveSpan(spanOf(type, detail)); });
    };
    parser.text = [](MD_TEXTTYPE type, const MD_CHAR* text, MD_SIZE size, void* data) {
        return Relay::pass(data, [&](Relay& to) { to.text(type, {text, size}); });
    };
    Relay relay{source, listener};
    const int failed = md_parse(source.data(), static_cast<MD_SIZE>(source.size()), &parser, &relay);
    if (relay.thrown) {
        std::rethrow_exception(relay.thrown);
    }
    if (failed != 0) {
        throw InputError("this text cannot be read as Markdown");
    }
}

} // namespace ghostwalk::markdown
