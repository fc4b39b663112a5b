#include "render/scene/lesson_html.h"

#include "engine/base/containers.h"

#include <QRegularExpression>

namespace ghostwalk {

namespace {

constexpr std::string_view formulaOpening = "<img src='tex:";
constexpr std::string_view formulaClosing = "'>";

std::string percentEncoded(const std::string& text) {
    return QByteArray::fromStdString(text).toPercentEncoding().toStdString();
}

std::string percentDecoded(std::string_view text) {
    return QByteArray::fromPercentEncoding(QByteArray(text.data(), sizeOf(text))).toStdString();
}

} // namespace

std::string toHtml(const Tex& formula) {
    return fmt::format("{}{},{}{}", formulaOpening, percentEncoded(formula.macros),
                       percentEncoded(formula.typed), formulaClosing);
}

std::string withFormulasAs(std::string_view html, const std::function<std::string(const Tex&)>& replacement) {
    std::string whole;
    for (auto from = html.find(formulaOpening); from != std::string_view::npos;
         from = html.find(formulaOpening)) {
        whole += html.substr(0, from);
        html.remove_prefix(from + formulaOpening.size());
        const std::string_view code = html.substr(0, html.find_first_of("'\"<> \\"));
        const std::size_t comma = code.find(',');
        if (comma == std::string_view::npos || !html.substr(code.size()).starts_with(formulaClosing)) {
            whole += formulaOpening;
            continue;
        }
        whole += replacement({percentDecoded(code.substr(comma + 1)), percentDecoded(code.substr(0, comma))});
        html.remove_prefix(code.size() + formulaClosing.size());
    }
    return whole += html;
}

Prose proseOf(const std::string& html) {
    static const QRegularExpression parting("</(p|li|t[dh]|h\\d|pre)>|<br>");
    static const QRegularExpression tag("<[^>]*>");
    std::vector<Tex> formulas;
    const std::string marked = withFormulasAs(html, [&](const Tex& formula) {
        formulas.push_back(formula);
        return std::string("\uFDD0");
    });
    const QStringList stretches = qs(marked)
                                      .replace(parting, " ")
                                      .remove(tag)
                                      .replace("&lt;", "<")
                                      .replace("&gt;", ">")
                                      .replace("&quot;", "\"")
                                      .replace("&amp;", "&")
                                      .simplified()
                                      .split(QChar(0xFDD0));
    Prose prose;
    for (int at = 0; at < stretches.size(); ++at) {
        prose.plain += stretches[at].toStdString();
        if (at < sizeOf(formulas)) {
            // Spaces that do not break keep it one word.
            const std::string words =
                qs(formulas[at].body()).simplified().replace(' ', QChar::Nbsp).toStdString();
            prose.terms.push_back({prose.plain.size(), words.size(), Tone::Neutral, {}, formulas[at]});
            prose.plain += words;
        }
    }
    return prose;
}

std::string withoutTags(const std::string& html) {
    return qs(proseOf(html).plain).replace(QChar::Nbsp, ' ').toStdString();
}

std::string contentOf(std::string_view block) {
    const std::size_t start = block.find('>') + 1;
    const std::size_t end = block.rfind("</");
    return block.starts_with('<') && end != std::string_view::npos && start <= end
               ? std::string(block.substr(start, end - start))
               : "";
}

std::vector<std::string> blocksOf(std::string_view html) {
    std::vector<std::string> blocks;
    std::size_t start = 0;
    int depth = 0;
    for (auto at = html.find('<'); at != std::string_view::npos; at = html.find('<', at + 1)) {
        const std::string_view tag = html.substr(at, html.find('>', at) + 1 - at);
        if (!tag.starts_with("<img") && tag != "<br>" && tag != "<hr>") {
            depth += tag.starts_with("</") ? -1 : 1;
        }
        if (depth == 0) {
            blocks.emplace_back(html.substr(start, at + tag.size() - start));
            start = at + tag.size();
        }
    }
    if (start < html.size()) {
        blocks.emplace_back(html.substr(start));
    }
    return blocks;
}

} // namespace ghostwalk
