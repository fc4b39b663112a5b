#include "render/scene/prose.h"

#include <QString>

namespace ghostwalk {

std::string Tex::body() const {
    const std::size_t fence =
        typed.starts_with("\\begin") ? 0 : (isDisplay() || !typed.starts_with('$') ? 2 : 1);
    return typed.size() < 2 * fence ? typed : typed.substr(fence, typed.size() - 2 * fence);
}

Prose::Prose(const std::string& marked) {
    constexpr std::string_view open = "⟦";
    constexpr std::string_view close = "⟧";
    std::size_t done = 0;
    for (auto from = marked.find(open), to = marked.find(close, from); to != std::string::npos;
         from = marked.find(open, done), to = marked.find(close, from)) {
        plain += marked.substr(done, from - done);
        const std::string inside = marked.substr(from + open.size(), to - from - open.size());
        const std::string words = inside.substr(0, inside.find('|'));
        mentions.push_back({plain.size(), words.size(), lowered(inside.substr(inside.find('|') + 1))});
        plain += words;
        done = to + close.size();
    }
    plain += marked.substr(done);
}

Prose& Prose::operator+=(const Prose& more) {
    for (Term shifted : more.terms) {
        shifted.start += plain.size();
        // A term that was cut into words becomes one again.
        if (Term* const last = terms.empty() ? nullptr : &terms.back();
            last != nullptr && last->tone == shifted.tone && last->subgraph == shifted.subgraph &&
            !last->formula && !shifted.formula && last->start + last->length + 1 == shifted.start &&
            more.plain.starts_with(' ')) {
            last->length += 1 + shifted.length;
        } else {
            terms.push_back(std::move(shifted));
        }
    }
    for (const Mention& mention : more.mentions) {
        mentions.push_back({plain.size() + mention.start, mention.length, mention.form});
    }
    plain += more.plain;
    return *this;
}

Prose Prose::slice(std::size_t start, std::size_t length) const {
    Prose part(plain.substr(start, length));
    for (const Term& whole : terms) {
        const std::size_t from = std::max(whole.start, start);
        if (const std::size_t to = std::min(whole.start + whole.length, start + length); from < to) {
            part.terms.push_back({from - start, to - from, whole.tone, whole.subgraph, whole.formula});
        }
    }
    for (const Mention& mention : mentions) {
        if (mention.start >= start && mention.start + mention.length <= start + length) {
            part.mentions.push_back({mention.start - start, mention.length, mention.form});
        }
    }
    return part;
}

Prose toProse(const Rational& number) {
    return (number.sign() < 0 ? "−" : "") + number.abs().str();
}

Prose fillIn(std::string_view pattern, const std::vector<Prose>& parts) {
    Prose prose;
    for (const Prose& part : parts) {
        const std::size_t gap = pattern.find("{}");
        prose += std::string(pattern.substr(0, gap));
        prose += part;
        pattern.remove_prefix(gap + 2);
    }
    prose += std::string(pattern);
    return prose;
}

Prose joined(const std::vector<Prose>& parts, const Prose& separator) {
    Prose prose;
    for (const Prose& part : parts) {
        prose += &part == parts.data() ? part : separator + part;
    }
    return prose;
}

std::string xmlEscaped(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<int>(text.size())).toHtmlEscaped().toStdString();
}

} // namespace ghostwalk
