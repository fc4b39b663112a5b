#include "render/drawing/geometry/lettering.h"

#include "engine/base/containers.h"
#include "engine/base/detail/short_names.h"
#include "engine/base/text.h"
#include "render/drawing/formulas/typesetting.h"

#include <QFontMetricsF>

#include <unordered_map>

namespace ghostwalk {

namespace {

/// With how many of the names they show.
std::pair<std::vector<std::string>, int> memberLines(const std::vector<std::string>& names,
                                                     const ShortNames& shortNames) {
    constexpr int mostListed = 8;
    constexpr double widest = 100;
    const auto line = [&](int from, int to) {
        return join(mapped(std::vector(names.begin() + from, names.begin() + to),
                           [&](const std::string& name) { return shortNames.asMember(name); }),
                    ", ");
    };
    const auto fits = [&](const std::string& text, double width) {
        return textWidth(text, 15, true) <= width;
    };
    const int count = sizeOf(names);
    if (count <= 3 && fits(line(0, count), widest)) {
        return {{line(0, count)}, count};
    }
    if (const int half = (count + 1) / 2; count == 2 || (count <= mostListed && fits(line(0, half), widest) &&
                                                         fits(line(half, count), widest))) {
        return {{line(0, half) + ',', line(half, count)}, count};
    }
    int shown = std::min(count - 1, 3);
    while (shown > 1 && !fits(line(0, shown), widest)) {
        --shown;
    }
    return {{line(0, shown), fmt::format("& {} more", count - shown)}, shown};
}

} // namespace

const QStringList& fontFamilies() {
    static const QStringList families{"Inter", "DejaVu Sans"};
    return families;
}

QFont drawingFont(bool bold) {
    QFont font(fontFamilies().front());
    font.setFamilies(fontFamilies());
    font.setPixelSize(referenceFontSize);
    font.setWeight(bold ? QFont::DemiBold : QFont::Normal);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    return font;
}

double textWidth(const std::string& text, double size, bool bold) {
    constexpr std::size_t mostRemembered = 50'000;
    thread_local std::array<std::unordered_map<std::string, double>, 2> known;
    auto& widths = known.at(bold ? 1 : 0);
    if (widths.size() > mostRemembered) {
        widths.clear();
    }
    const auto [entry, isNew] = widths.try_emplace(text, 0);
    if (isNew) {
        entry->second = QFontMetricsF(drawingFont(bold)).horizontalAdvance(qs(text));
    }
    return entry->second * size / referenceFontSize;
}

double pieceWidth(const std::string& text, const Prose::Term* marked, double size, bool bold) {
    if (const auto set = marked != nullptr && marked->formula ? typeset(*marked->formula) : nullptr;
        set && set->failure.empty()) {
        return set->width() * formulaScale * size;
    }
    return textWidth(text, size, bold || marked != nullptr);
}

double proseWidth(const Prose& text, double size, bool bold) {
    double width = 0;
    text.forEachPiece([&](const std::string& piece, const Prose::Term* marked) {
        width += pieceWidth(piece, marked, size, bold);
    });
    return width;
}

std::vector<Prose> wrapText(const Prose& text, double size, double width) {
    std::vector<Prose> lines;
    double used = width;
    // The name of an edge, a difference and a short term each stay on one line.
    constexpr std::size_t longestUnbroken = 24;
    std::vector<Prose> words;
    for (const std::string_view piece : splitWords(text.plain)) {
        const std::size_t start = piece.data() - text.plain.data();
        const Prose word = text.slice(start, piece.size());
        const bool withinTerm = std::ranges::any_of(text.terms, [&](const Prose::Term& marked) {
            return marked.length <= longestUnbroken && marked.start < start &&
                   start < marked.start + marked.length;
        });
        if (!words.empty() && (withinTerm || piece == "–" || piece == "−" ||
                               words.back().plain.ends_with(" –") || words.back().plain.ends_with(" −"))) {
            words.back() += " " + word;
        } else {
            words.push_back(word);
        }
    }
    for (const Prose& word : words) {
        const double needed = proseWidth(word, size, false) + textWidth(" ", size, false);
        if (used + needed > width) {
            lines.push_back(word);
            used = needed;
        } else {
            lines.back() += " " + word;
            used += needed;
        }
    }
    return lines;
}

QString withUnbrokenNames(QString text) {
    return text.replace("y + g", "y\u00A0+\u00A0g")
        .replace(" – ", "\u00A0–\u2060\u00A0")
        .replace(" − ", "\u00A0−\u00A0")
        .replace('/', "/\u2060");
}

ShortNames::ShortNames(const std::vector<std::string>& names) {
    constexpr int longestAlone = 16;
    constexpr int longestMember = 12;
    for (const std::string& name : names) {
        if (sizeOf(name) > longestMember) {
            forms_[name] = {shortenedAmong(name, names, longestAlone),
                            shortenedAmong(name, names, longestMember)};
        }
    }
}

std::string ShortNames::alone(const std::string& name) const {
    return forms_.contains(name) ? forms_.at(name).first : name;
}

std::string ShortNames::asMember(const std::string& name) const {
    return forms_.contains(name) ? forms_.at(name).second : name;
}

NodeLettering letterNode(const std::vector<std::string>& names, const ShortNames& shortNames, bool minor) {
    NodeLettering lettering;
    if (names.size() == 1) {
        lettering.lines = {shortNames.alone(names.front())};
        lettering.fontSize = minor ? 11.5 : 17;
        if (!minor && textWidth(lettering.lines.front(), lettering.fontSize, true) > 1.4 * nodeRadius) {
            lettering.fontSize = 15;
        }
    } else {
        std::tie(lettering.lines, lettering.shown) = memberLines(names, shortNames);
        lettering.fontSize = lettering.lines.size() > 1 ? 15 : 17;
    }
    double widest = 0;
    for (const std::string& line : lettering.lines) {
        widest = std::max(widest, textWidth(line, lettering.fontSize, true));
    }
    double height = minor ? minorNodeSize : 2 * nodeRadius;
    if (names.size() > 1) {
        height = lettering.lines.size() > 1 ? 54 : 44;
    }
    const bool round = names.size() == 1 && widest <= height - (minor ? 4 : 8);
    lettering.size = QSizeF(round ? height : widest + 0.6 * height, height);
    return lettering;
}

} // namespace ghostwalk
