#include "render/teaching/markdown/tex_macros.h"

#include "engine/base/containers.h"

#include <QRegularExpression>

#include <set>

namespace ghostwalk {

namespace {

/// More than any real preamble needs for one formula, since each formula carries its own copy.
constexpr std::size_t mostMacroBytes = 10'000;

std::string_view commandAt(std::string_view tex) {
    const auto* const end = std::find_if(tex.begin() + 1, tex.end(),
                                         [](unsigned char letter) { return std::isalpha(letter) == 0; });
    return tex.substr(0, std::max<std::size_t>(end - tex.begin(), 2));
}

} // namespace

std::size_t groupLength(std::string_view tex) {
    int depth = 0;
    for (std::size_t at = 0; tex.starts_with('{') && at < tex.size(); at += tex[at] == '\\' ? 2 : 1) {
        depth += static_cast<int>(tex[at] == '{') - static_cast<int>(tex[at] == '}');
        if (depth == 0) {
            return at + 1;
        }
    }
    return 0;
}

MacroDefinition macroDefinitionAt(std::string_view tex) {
    static const QRegularExpression head(
        R"(^\\(?:(?:re)?newcommand|providecommand|g?def|(DeclareMathOperator))(\*?) *\{? *(\\[A-Za-z]+|\\.) *\}? *(?:\[(\d)\]|((?:#\d)*)) *(?=\{))");
    constexpr std::size_t longestHead = 90;
    if (tex.size() < 2 || tex[0] != '\\' ||
        std::string_view("nrpgdD").find(tex[1]) == std::string_view::npos) {
        return {};
    }
    const QRegularExpressionMatch match =
        head.match(QString::fromLatin1(tex.data(), sizeOf(tex.substr(0, longestHead))));
    const std::string_view rest = tex.substr(match.capturedLength(), mostMacroBytes);
    std::string body(rest.substr(0, match.hasMatch() ? groupLength(rest) : 0));
    if (body.empty()) {
        return {};
    }
    const std::size_t length = match.capturedLength() + body.size();
    std::string parameters = match.captured(5).toStdString();
    for (int number = 1; number <= match.captured(4).toInt(); ++number) {
        parameters += fmt::format("#{}", number);
    }
    if (match.capturedLength(1) > 0) {
        body = "{\\operatorname" + match.captured(2).toStdString() + body + '}';
    }
    const std::string name = match.captured(3).toStdString();
    return {length, name, "\\def" + name + parameters + body};
}

TexMacros::TexMacros(std::string_view text) {
    int line = 1;
    bool inCode = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        line += text[at] == '\n' ? 1 : 0;
        inCode = text[at] != '\n' && inCode != (text[at] == '`');
        if (const MacroDefinition found = macroDefinitionAt(text.substr(at)); found.length > 0 && !inCode) {
            byNameAndLine_[found.name][line] = found.tex;
        }
    }
}

Tex TexMacros::completed(std::string_view typed, int line) const {
    Tex formula;
    for (std::size_t at = 0; at < typed.size();) {
        const std::size_t skipped = macroDefinitionAt(typed.substr(at)).length;
        formula.typed += typed.substr(at, skipped == 0 ? 1 : 0);
        at += std::max<std::size_t>(skipped, 1);
    }
    line += static_cast<int>(std::ranges::count(typed, '\n'));
    std::set<std::string_view> taken;
    for (std::vector<std::string_view> unread{formula.typed};
         !unread.empty() && formula.macros.size() < mostMacroBytes;) {
        const std::string_view tex = unread.back();
        unread.pop_back();
        for (auto at = tex.find('\\'); at != std::string_view::npos; at = tex.find('\\', at + 2)) {
            const auto known = byNameAndLine_.find(commandAt(tex.substr(at)));
            if (known != byNameAndLine_.end() && formula.macros.size() < mostMacroBytes &&
                taken.insert(known->first).second) {
                const auto later = known->second.upper_bound(line);
                formula.macros +=
                    unread.emplace_back((later == known->second.begin() ? later : std::prev(later))->second);
            }
        }
    }
    return formula;
}

} // namespace ghostwalk
