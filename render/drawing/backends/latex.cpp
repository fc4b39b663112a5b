#include "render/drawing/backends/latex.h"

#include "engine/base/text.h"

#include <QString>
#include <QVector>

#include <map>

namespace ghostwalk {

namespace {

const std::map<char32_t, std::string_view> textCommands{{U'\\', R"(\textbackslash{})"},
                                                        {U'{', R"(\{)"},
                                                        {U'}', R"(\})"},
                                                        {U'_', R"(\_)"},
                                                        {U'%', R"(\%)"},
                                                        {U'$', R"(\$)"},
                                                        {U'&', R"(\&)"},
                                                        {U'#', R"(\#)"},
                                                        {U'^', R"(\textasciicircum{})"},
                                                        {U'~', R"(\textasciitilde{})"},
                                                        {U'<', R"(\textless{})"},
                                                        {U'>', R"(\textgreater{})"},
                                                        {U'|', R"(\textbar{})"},
                                                        {U'"', R"(\textquotedbl{})"},
                                                        {U'`', R"(\textasciigrave{})"},
                                                        {U'-', "-{}"},
                                                        {U'–', "--{}"},
                                                        {U'—', "---{}"},
                                                        {U'…', R"(\dots{})"},
                                                        {U'“', "{``}"},
                                                        {U'”', "{''}"},
                                                        {U'‘', "{`}"},
                                                        {U'’', "{'}"},
                                                        {U'ß', R"(\ss{})"},
                                                        {U'ø', R"(\o{})"},
                                                        {U'Ø', R"(\O{})"},
                                                        {U'æ', R"(\ae{})"},
                                                        {U'Æ', R"(\AE{})"},
                                                        {U'œ', R"(\oe{})"},
                                                        {U'ł', R"(\l{})"},
                                                        {U'Ł', R"(\L{})"},
                                                        {U'ı', R"(\i{})"},
                                                        {U'ð', R"(\dh{})"},
                                                        {U'þ', R"(\th{})"},
                                                        {U'đ', R"(\dj{})"},
                                                        {U'Œ', R"(\OE{})"},
                                                        {U'Þ', R"(\TH{})"},
                                                        {U'Ð', R"(\DH{})"},
                                                        {U'Đ', R"(\DJ{})"},
                                                        {U'ŋ', R"(\ng{})"},
                                                        {U'Ŋ', R"(\NG{})"},
                                                        {U'ĳ', R"(\ij{})"},
                                                        {U'Ĳ', R"(\IJ{})"},
                                                        {U'ȷ', R"(\j{})"},
                                                        {U'ẞ', R"(\SS{})"},
                                                        {U'°', R"(\textdegree{})"},
                                                        {U'¡', R"(\textexclamdown{})"},
                                                        {U'¿', R"(\textquestiondown{})"},
                                                        {U'«', R"(\guillemotleft{})"},
                                                        {U'»', R"(\guillemotright{})"},
                                                        {U'„', R"(\quotedblbase{})"},
                                                        {U'§', R"(\S{})"},
                                                        {U'√', R"(\textsurd{})"},
                                                        {U'©', R"(\textcopyright{})"},
                                                        {U'£', R"(\pounds{})"},
                                                        {U'€', R"(\texteuro{})"},
                                                        {U'¥', R"(\textyen{})"},
                                                        {U'±', R"(\textpm{})"},
                                                        {U'µ', R"(\textmu{})"},
                                                        {U'ª', R"(\textordfeminine{})"},
                                                        {U'º', R"(\textordmasculine{})"},
                                                        {U'²', R"(\texttwosuperior{})"},
                                                        {U'ⁿ', R"(\textsuperscript{n})"},
                                                        {U'⁻', R"(\textsuperscript{$-$})"},
                                                        {U'¹', R"(\textonesuperior{})"},
                                                        {U'³', R"(\textthreesuperior{})"},
                                                        {U'\u00A0', "~"}};

const std::map<char32_t, std::string_view> mathCommands{
    {U'≤', R"(\le)"},         {U'≥', R"(\ge)"},     {U'≠', R"(\ne)"},
    {U'≈', R"(\approx)"},     {U'−', "-"},          {U'·', R"(\cdot)"},
    {U'×', R"(\times)"},      {U'→', R"(\to)"},     {U'←', R"(\gets)"},
    {U'↑', R"(\uparrow)"},    {U'∩', R"(\cap)"},    {U'∪', R"(\cup)"},
    {U'∖', R"(\setminus)"},   {U'⌊', R"(\lfloor)"}, {U'⌋', R"(\rfloor)"},
    {U'⌈', R"(\lceil)"},      {U'⌉', R"(\rceil)"},  {U'′', "{}'"},
    {U'∞', R"(\infty)"},      {U'Σ', R"(\Sigma)"},  {U'α', R"(\alpha)"},
    {U'β', R"(\beta)"},       {U'γ', R"(\gamma)"},  {U'δ', R"(\delta)"},
    {U'ε', R"(\varepsilon)"}, {U'λ', R"(\lambda)"}, {U'μ', R"(\mu)"},
    {U'π', R"(\pi)"},         {U'σ', R"(\sigma)"},  {U'ω', R"(\omega)"},
    {U'½', R"(\frac{1}{2})"}};

const std::map<char32_t, std::string_view> accentCommands{{0x300, "`"},
                                                          {0x301, "'"},
                                                          {0x302, "^"},
                                                          {0x303, "~"},
                                                          {0x304, "="},
                                                          {0x306, "u"},
                                                          {0x307, "."},
                                                          {0x308, "\""},
                                                          {0x30A, "r"},
                                                          {0x30B, "H"},
                                                          {0x30C, "v"},
                                                          {0x323, "d"},
                                                          {0x326, "textcommabelow"},
                                                          {0x327, "c"},
                                                          {0x328, "k"},
                                                          {0x331, "b"}};

std::string character(char32_t code) {
    if (const auto found = textCommands.find(code); found != textCommands.end()) {
        return std::string(found->second);
    }
    if (const auto found = mathCommands.find(code); found != mathCommands.end()) {
        return fmt::format(R"(\ensuremath{{{}}})", found->second);
    }
    if (code < 0x7F) {
        return {static_cast<char>(code)};
    }
    if (code >= U'₀' && code <= U'₉') {
        return fmt::format(R"(\textsubscript{{{}}})", code - U'₀');
    }
    // A letter with its accents, those below it outermost, since TeX can stack only so.
    auto parts = QString::fromUcs4(&code, 1).normalized(QString::NormalizationForm_D).toUcs4();
    std::stable_partition(parts.begin() + 1, parts.end(), [](uint accent) { return accent < 0x320; });
    if (parts.size() < 2 || !(parts[0] < 0x7F || textCommands.contains(parts[0])) ||
        !QChar::isLetter(parts[0]) || !std::all_of(parts.begin() + 1, parts.end(), [](uint accent) {
            return accentCommands.contains(accent);
        })) {
        return fmt::format("[U+{:04X}]", static_cast<std::uint32_t>(code));
    }
    std::string letter = character(parts[0]);
    for (int at = 1; at < parts.size(); ++at) {
        letter = fmt::format(R"(\{}{{{}}})", accentCommands.at(parts[at]), letter);
    }
    return letter;
}

std::string escaped(const QString& text) {
    std::string result;
    for (const uint code : text.normalized(QString::NormalizationForm_C).toUcs4()) {
        // TeX would run spaces together, and make one sign of two commas or two apostrophes.
        const bool repeats =
            (code == ' ' || code == ',' || code == '\'') && result.ends_with(static_cast<char>(code));
        result += (repeats ? "{}" : "") + character(code);
    }
    return result;
}

} // namespace

std::string latexVerbatim(const std::string& text) {
    return escaped(QString::fromStdString(text));
}

} // namespace ghostwalk
