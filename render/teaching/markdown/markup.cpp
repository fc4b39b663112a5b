#include "render/teaching/markdown/markup.h"

#include "engine/base/containers.h"
#include "render/teaching/content/glossary.h"
#include "render/teaching/markdown/html_writer.h"
#include "render/teaching/markdown/lesson_files.h"

#include <QRegularExpression>
#include <QUrl>

namespace ghostwalk {

namespace {

std::string unescapedAddress(const std::string& address) {
    return QUrl::fromPercentEncoding(QByteArray::fromStdString(address)).toStdString();
}

/// In small letters; empty for a relative address.
std::string schemeOf(const std::string& address) {
    static const QRegularExpression scheme("^([A-Za-z][A-Za-z0-9+.-]*):");
    return address.starts_with("//") ? "https" : lowered(scheme.match(qs(address)).captured(1).toStdString());
}

/// In pixels, or with a "%" as a share of the column.
std::string widthOf(const std::string& attributes, QSize natural) {
    static const QRegularExpression length(R"(^(\d*\.?\d+) *(%|px|pt|cm|mm|in|em|\\\w+width|);?$)");
    static const std::map<QString, double> pixels{{"", 1},      {"px", 1},  {"pt", 4.0 / 3}, {"cm", 37.8},
                                                  {"mm", 3.78}, {"in", 96}, {"em", 16}};
    constexpr double widest = 4000;
    const std::string width = attributeIn(attributes, "width");
    const auto match = length.match(qs(width.empty() ? attributeIn(attributes, "height") : width));
    const double amount = match.captured(1).toDouble();
    const bool isShare = !pixels.contains(match.captured(2));
    if (amount <= 0 || (isShare && width.empty())) {
        return std::to_string(natural.width());
    }
    if (isShare) {
        return fmt::format("{:.0f}%", std::clamp(amount * (match.captured(2) == "%" ? 1 : 100), 1.0, 100.0));
    }
    const double aspect = width.empty() ? 1.0 * natural.width() / natural.height() : 1;
    return fmt::format("{:.0f}", std::clamp(amount * pixels.at(match.captured(2)) * aspect, 1.0, widest));
}

} // namespace

std::string attributeIn(const std::string& attributes, const char* name) {
    const QRegularExpression pattern(
        QString(R"x((?<![\w-])%1\s*[=:]\s*(?|"([^"]*)"|'([^']*)'|([^\s"'>]*)))x").arg(name),
        QRegularExpression::CaseInsensitiveOption);
    return attributes.empty() ? "" : pattern.match(qs(attributes)).captured(1).toStdString();
}

std::string Markup::toHtml(const Passage& passage, std::vector<PlaceLink>& links) {
    std::vector<const Passage*> cited;
    const auto cite = [&](const Passage& note) {
        const auto [entry, isNew] = footnoteNumbers_.try_emplace(&note, sizeOf(footnoteNumbers_) + 1);
        if (isNew) {
            cited.push_back(&note);
        }
        return entry->second;
    };
    std::string html = writeHtml(passage, *this, &links, cite);
    // A footnote may cite another, which then joins the list.
    for (std::size_t done = 0; done < cited.size();) {
        const Passage& note = *cited[done++];
        html += (done == 1 ? "<hr>" : "") +
                writeHtml({fmt::format("<sup>{}</sup> {}", cite(note), note.text), note.line}, *this, &links,
                          cite);
    }
    return html;
}

std::string Markup::lineToHtml(const std::string& text, int line) {
    // After a word, nothing begins a list or a heading.
    constexpr std::string_view opening = "<p>a ";
    constexpr std::string_view closing = "</p>";
    const std::string html = writeHtml({"a " + text, line}, *this, nullptr, {});
    return html.starts_with(opening)
               ? html.substr(opening.size(), html.size() - opening.size() - closing.size())
               : "";
}

std::string Markup::target(const std::string& address, const std::string& words, int line,
                           std::vector<PlaceLink>& links) {
    const std::string scheme = schemeOf(address);
    const std::string rest = address.substr(address.starts_with("//") ? 0 : address.find(':') + 1);
    if (includes(std::array{"https", "http", "ftp", "mailto", "tel"}, scheme)) {
        return scheme + ':' + rest;
    }
    if (includes(std::array{"step", "probe", "why", "compare"}, scheme)) {
        links.push_back({address, line});
        return fmt::format("place:{}", links.size() - 1);
    }
    if (scheme == "term") {
        const std::string form = rest.empty() ? words : unescapedAddress(rest);
        const std::optional<int> entry = glossaryEntryOf(lowered(form));
        if (!entry) {
            mistakes.emplace_back("the glossary has no term " + inQuotes(form), line);
        }
        return entry ? fmt::format("term:{}", *entry) : "";
    }
    if (!scheme.empty()) {
        notices.emplace_back(
            fmt::format("the link {} is shown as text, since it is none of step:EVENT, probe:NAMES, "
                        "why:TOPIC, compare:, term: and https://…",
                        inQuotes(address)),
            line);
        return {};
    }
    if (!address.starts_with('#') && !address.empty()) {
        return fileTarget(address, line);
    }
    const std::optional<int> heading = references.heading(unescapedAddress(address));
    if (!heading) {
        notices.emplace_back(
            fmt::format("no heading is called {}, so that link is shown as text", inQuotes(address)), line);
    }
    return heading ? fmt::format("heading:{}", *heading) : "";
}

std::string Markup::fileTarget(const std::string& address, int line) {
    try {
        const auto path =
            fileWithin(folder, unescapedAddress(address.substr(0, address.find_first_of("#?"))), "file");
        // The desktop might run any other kind.
        if (!includes(std::array{".md", ".markdown", ".pdf", ".txt", ".png", ".jpg", ".jpeg"},
                      lowered(path.extension().string()))) {
            throw InputError(
                fmt::format("{} is not Markdown, PDF, plain text, PNG or JPEG", inQuotes(address)));
        }
        const std::string name =
            path.lexically_relative(std::filesystem::weakly_canonical(folder)).generic_string();
        return "./" + QUrl::toPercentEncoding(qs(name), "/").toStdString();
    } catch (const InputError& error) {
        notices.emplace_back(error.cause() + ", so that link is shown as text", line);
        return {};
    }
}

int Markup::pictureNumber(const std::string& name) {
    if (!picturesByName_.contains(name)) {
        try {
            const bool isInline = schemeOf(name) == "data";
            const auto path = isInline ? std::filesystem::path()
                                       : pictureFiles.emplace_back(fileWithin(folder, name, "picture"));
            const auto loaded =
                isInline
                    ? decodePicture(QByteArray::fromBase64(name.substr(name.find(',') + 1).c_str()), "here")
                    : loadPicture(path);
            if (!includes(pictures, loaded)) {
                pictures.push_back(loaded);
            }
            picturesByName_.emplace(name,
                                    static_cast<int>(std::ranges::find(pictures, loaded) - pictures.begin()));
        } catch (const InputError& error) {
            picturesByName_.emplace(name, error);
        }
    }
    if (const auto* const error = std::get_if<InputError>(&picturesByName_.at(name))) {
        throw InputError(error->cause());
    }
    return std::get<int>(picturesByName_.at(name));
}

std::string Markup::picture(const std::string& address, const std::string& words,
                            const std::string& attributes, int line) {
    try {
        if (!schemeOf(address).empty() && schemeOf(address) != "data") {
            throw InputError("a lesson shows only the pictures in its own folder, so save this one there");
        }
        const int number = pictureNumber(unescapedAddress(address));
        return fmt::format(R"(<img src='picture:{}' width="{}" alt="{}">)", number,
                           widthOf(attributes, pictures[number]->size), xmlEscaped(words));
    } catch (const InputError& error) {
        notices.emplace_back(error.cause(), line);
        return fmt::format("<i>[A picture is missing{}{}]</i>", words.empty() ? "" : ": ", xmlEscaped(words));
    }
}

std::string Markup::formula(std::string_view typed, int line) {
    const Tex tex = references.macros.completed(typed, line);
    if (trimmed(tex.body()).empty()) {
        return {};
    }
    formulas.try_emplace(tex, line);
    return ghostwalk::toHtml(tex);
}

} // namespace ghostwalk
