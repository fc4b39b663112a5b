#include "render/scene/prose.h"

#include <QString>

namespace ghostwalk {

Prose& Prose::operator+=(const Prose& more) {
    for (Term shifted : more.terms) {
        shifted.start += plain.size();
        // A term that was cut into words becomes one again.
        if (Term* const last = terms.empty() ? nullptr : &terms.back();
            last != nullptr && last->tone == shifted.tone && last->subgraph == shifted.subgraph &&
            last->start + last->length + 1 == shifted.start && more.plain.starts_with(' ')) {
            last->length += 1 + shifted.length;
        } else {
            terms.push_back(std::move(shifted));
        }
    }
    plain += more.plain;
    return *this;
}

Prose Prose::slice(std::size_t start, std::size_t length) const {
    Prose part(plain.substr(start, length));
    for (const Term& whole : terms) {
        const std::size_t from = std::max(whole.start, start);
        if (const std::size_t to = std::min(whole.start + whole.length, start + length); from < to) {
            part.terms.push_back({from - start, to - from, whole.tone, whole.subgraph});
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
        prose.plain += pattern.substr(0, gap);
        prose += part;
        pattern.remove_prefix(gap + 2);
    }
    prose.plain += pattern;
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
