#include "render/publish/web/snippet_store.h"

#include "engine/base/containers.h"
#include "render/drawing/backends/svg.h"
#include "render/drawing/geometry/lettering.h"
#include "render/teaching/content/glossary.h"

namespace ghostwalk {

namespace {

QJsonObject coloursOf(const Theme& theme) {
    QJsonObject colours{{"paper", theme.paper.name()},
                        {"panel", theme.panel.name()},
                        {"rule", theme.rule.name()},
                        {"ink", theme.ink.name()},
                        {"muted", theme.muted.name()},
                        {"accent", theme.frozen.name()},
                        {"probe", theme.probe.name()},
                        {"alert", theme.alert.name()},
                        {"good", theme.dropped.name()},
                        {"turn", theme.ghost.name()},
                        {"task", theme.tint(theme.ghost, 0.06).name()}};
    for (int tone = 0; tone <= static_cast<int>(Tone::Set); ++tone) {
        colours[QString("tone%1").arg(tone)] = theme.termColour(static_cast<Tone>(tone)).name();
    }
    return colours;
}

} // namespace

int SnippetStore::add(const std::string& snippet) {
    const auto [entry, isNew] = numbers_.try_emplace(snippet, sizeOf(snippets_));
    if (isNew) {
        snippets_.push_back(&entry->first);
    }
    return entry->second;
}

QString SnippetStore::picture(const std::function<Page(const Theme&)>& pageIn) {
    const std::string light = toSvg(pageIn(light_));
    const std::string dark = toSvg(pageIn(Theme::of(ColourScheme::Dark)));
    if (light.size() != dark.size()) {
        throw std::logic_error("a picture depends on its theme");
    }
    constexpr std::size_t colourLength = 7;
    std::vector<int> lines;
    std::string line;
    for (std::size_t at = 0; at < light.size(); ++at) {
        // Text has its quotation marks escaped, so this can only be an attribute.
        if (light[at] == '#' && line.ends_with("=\"")) {
            const auto entry =
                palette_
                    .try_emplace({light.substr(at, colourLength), dark.substr(at, colourLength)},
                                 sizeOf(palette_))
                    .first;
            line += fmt::format("@{}", entry->second);
            at += colourLength - 1;
        } else if (light[at] == '\n') {
            lines.push_back(add(std::exchange(line, {})));
        } else {
            line += light[at];
        }
    }
    return list(lines);
}

int SnippetStore::prose(const Prose& text) {
    std::string html;
    withEachMentionOnce(text).forEachMention([&](const std::string& piece, const Prose::Term* marked,
                                                 const Prose::Mention* mention) {
        std::string words = xmlEscaped(withUnbrokenNames(qs(piece)).toStdString());
        if (mention != nullptr) {
            words = fmt::format(R"(<a href="term:{}">{}</a>)", glossaryEntryOf(mention->form).value(), words);
        }
        html += marked == nullptr ? words
                                  : fmt::format(R"x(<b style="color:var(--tone{})"{}>{}</b>)x",
                                                static_cast<int>(marked->tone),
                                                subgraphAttribute("data-means", marked->subgraph), words);
    });
    std::vector<int> sentences;
    for (std::size_t start = 0; start < html.size();) {
        const std::size_t end = std::min(html.find(". ", start), html.size()) + 2;
        sentences.push_back(add(html.substr(start, end - start)));
        start = end;
    }
    return table(sentences);
}

QString SnippetStore::list(const std::vector<int>& numbers) {
    QString text;
    for (std::size_t first = 0, last = 0; first < numbers.size(); first = ++last) {
        while (last + 1 < numbers.size() && numbers[last + 1] == numbers[last] + 1) {
            ++last;
        }
        text += (first == 0 ? "" : ",") + QString::number(numbers[first], 36);
        text += last > first ? '-' + QString::number(numbers[last], 36) : QString();
    }
    return text;
}

void SnippetStore::writeInto(QJsonObject& book) const {
    const QJsonArray snippets = arrayOf(snippets_, [](const std::string* snippet) { return *snippet; });
    QVector<QString> light(sizeOf(palette_));
    QVector<QString> dark(sizeOf(palette_));
    for (const auto& [colours, number] : palette_) {
        light[number] = qs(colours.first);
        dark[number] = qs(colours.second);
    }
    const auto themeOf = [](const Theme& theme, const QVector<QString>& palette) {
        return QJsonObject{{"colours", coloursOf(theme)},
                           {"palette", QJsonArray::fromStringList(palette.toList())}};
    };
    book["snippets"] = snippets;
    book["themes"] = QJsonObject{{"light", themeOf(light_, light)},
                                 {"dark", themeOf(Theme::of(ColourScheme::Dark), dark)}};
}

} // namespace ghostwalk
