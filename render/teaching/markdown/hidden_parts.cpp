#include "render/teaching/markdown/hidden_parts.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "render/teaching/markdown/tex_spans.h"

#include <QRegularExpression>

namespace ghostwalk {

namespace {

constexpr std::string_view hidingMark = "\uFDD0";

} // namespace

HiddenParts::HiddenParts(std::string_view source) {
    std::size_t done = 0;
    for (const TexSpan& span : findFormulas(source)) {
        copy(source.substr(done, span.start - done));
        hide({span.typed.empty() ? Part::Kind::Macro : Part::Kind::Formula,
              std::string(source.substr(span.start, span.length)), span.typed});
        done = span.start + span.length;
    }
    copy(source.substr(done));
}

void HiddenParts::hide(Part part) {
    text_ += fmt::format("{0}{1}{0}", hidingMark, parts_.size());
    parts_.push_back(std::move(part));
}

void HiddenParts::copy(std::string_view words) {
    static const QRegularExpression addition(
        R"((?<=[)\]])\{: ?([^{}\n]+)\}|(?<=[)\]])\{( *(?:[.#][a-z]|[a-z-]+ *=)[^{}\n]*)\}|\[(\^[^\[\]\s]+)\])");
    const QString plain = QString::fromUtf8(words.data(), sizeOf(words)).remove(QChar(0xFDD0));
    int done = 0;
    for (auto all = addition.globalMatch(plain); all.hasNext();) {
        const QRegularExpressionMatch found = all.next();
        text_ += plain.mid(done, found.capturedStart() - done).toStdString();
        hide({found.capturedLength(3) > 0 ? Part::Kind::Footnote : Part::Kind::Attributes,
              found.captured().toStdString(), found.captured(found.lastCapturedIndex()).toStdString()});
        done = found.capturedEnd();
    }
    text_ += plain.mid(done).toStdString();
}

void HiddenParts::unfold(std::string_view words,
                         const std::function<void(std::string_view, const Part*)>& use) const {
    for (auto from = words.find(hidingMark), to = words.find(hidingMark, from + 1);
         from != std::string::npos && to != std::string::npos;
         from = words.find(hidingMark), to = words.find(hidingMark, from + 1)) {
        use(words.substr(0, from), nullptr);
        const std::string_view digits = words.substr(from + hidingMark.size(), to - from - hidingMark.size());
        if (const uint number = QByteArray(digits.data(), sizeOf(digits)).toUInt(); number < parts_.size()) {
            use(parts_[number].written, &parts_[number]);
        }
        words.remove_prefix(to + hidingMark.size());
    }
    use(words, nullptr);
}

std::string HiddenParts::restored(std::string_view words) const {
    std::string whole;
    unfold(words, [&](std::string_view piece, const Part*) { whole += piece; });
    return whole;
}

} // namespace ghostwalk
