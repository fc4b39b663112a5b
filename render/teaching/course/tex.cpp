#include "render/teaching/course/tex.h"

#include "engine/base/containers.h"
#include "engine/base/input_error.h"
#include "render/scene/prose.h"

#include <QString>
#include <QVector>

#include <map>

namespace ghostwalk {

namespace {

/// As in TeX, an atom's kind decides the space around it.
struct Atom {
    enum class Kind { Plain, Opening, Closing, Relation, Binary, Operator, Comma, Space, Fraction };

    Kind kind = Kind::Plain;
    std::string html{};
};
using Atoms = std::vector<Atom>;

std::optional<Atom> namedSymbol(const std::string& name) {
    using enum Atom::Kind;
    static const std::map<Atom::Kind, std::map<std::string, std::string>> symbols{
        {Plain, {{"alpha", "α"},      {"beta", "β"},  {"gamma", "γ"},  {"delta", "δ"},    {"epsilon", "ε"},
                 {"varepsilon", "ε"}, {"zeta", "ζ"},  {"eta", "η"},    {"theta", "θ"},    {"vartheta", "ϑ"},
                 {"iota", "ι"},       {"kappa", "κ"}, {"lambda", "λ"}, {"mu", "μ"},       {"nu", "ν"},
                 {"xi", "ξ"},         {"pi", "π"},    {"rho", "ρ"},    {"sigma", "σ"},    {"tau", "τ"},
                 {"upsilon", "υ"},    {"phi", "ϕ"},   {"varphi", "φ"}, {"chi", "χ"},      {"psi", "ψ"},
                 {"omega", "ω"},      {"Gamma", "Γ"}, {"Delta", "Δ"},  {"Theta", "Θ"},    {"Lambda", "Λ"},
                 {"Xi", "Ξ"},         {"Pi", "Π"},    {"Sigma", "Σ"},  {"Phi", "Φ"},      {"Psi", "Ψ"},
                 {"Omega", "Ω"},      {"ell", "ℓ"},   {"infty", "∞"},  {"emptyset", "∅"}, {"varnothing", "∅"},
                 {"partial", "∂"},    {"nabla", "∇"}, {"dots", "…"},   {"ldots", "…"},    {"cdots", "⋯"},
                 {"prime", "′"},      {"top", "⊤"},   {"bot", "⊥"},    {"star", "⋆"},     {"ast", "∗"},
                 {"%", "%"},          {"$", "$"},     {"#", "#"},      {"_", "_"},        {"&", "&amp;"}}},
        {Opening,
         {{"lfloor", "⌊"},
          {"lceil", "⌈"},
          {"langle", "⟨"},
          {"lvert", "|"},
          {"lVert", "‖"},
          {"lbrace", "{"},
          {"{", "{"},
          {"forall", "∀"},
          {"exists", "∃"},
          {"neg", "¬"}}},
        {Closing,
         {{"rfloor", "⌋"},
          {"rceil", "⌉"},
          {"rangle", "⟩"},
          {"rvert", "|"},
          {"rVert", "‖"},
          {"rbrace", "}"},
          {"}", "}"},
          {"|", "‖"},
          {"vert", "|"}}},
        {Relation,
         {{"le", "≤"},
          {"leq", "≤"},
          {"ge", "≥"},
          {"geq", "≥"},
          {"leqslant", "≤"},
          {"geqslant", "≥"},
          {"ne", "≠"},
          {"neq", "≠"},
          {"lt", "&lt;"},
          {"gt", "&gt;"},
          {"approx", "≈"},
          {"equiv", "≡"},
          {"sim", "∼"},
          {"ll", "≪"},
          {"gg", "≫"},
          {"in", "∈"},
          {"notin", "∉"},
          {"ni", "∋"},
          {"subset", "⊂"},
          {"subseteq", "⊆"},
          {"subsetneq", "⊊"},
          {"supset", "⊃"},
          {"supseteq", "⊇"},
          {"supsetneq", "⊋"},
          {"to", "→"},
          {"rightarrow", "→"},
          {"leftarrow", "←"},
          {"gets", "←"},
          {"mapsto", "↦"},
          {"Rightarrow", "⇒"},
          {"Leftarrow", "⇐"},
          {"implies", "⇒"},
          {"iff", "⇔"},
          {"Leftrightarrow", "⇔"},
          {"leftrightarrow", "↔"},
          {"mid", "|"},
          {"colon", ":"},
          {"coloneqq", "≔"}}},
        {Binary,
         {{"cdot", "·"},
          {"times", "×"},
          {"div", "÷"},
          {"pm", "±"},
          {"mp", "∓"},
          {"cup", "∪"},
          {"cap", "∩"},
          {"setminus", "∖"},
          {"triangle", "△"},
          {"oplus", "⊕"},
          {"circ", "∘"},
          {"land", "∧"},
          {"wedge", "∧"},
          {"lor", "∨"},
          {"vee", "∨"},
          {"bmod", "mod"}}},
        {Operator,
         {{"sum", "∑"},   {"prod", "∏"},  {"int", "∫"},   {"bigcup", "⋃"}, {"bigcap", "⋂"}, {"min", "min"},
          {"max", "max"}, {"inf", "inf"}, {"sup", "sup"}, {"lim", "lim"},  {"log", "log"},  {"ln", "ln"},
          {"exp", "exp"}, {"deg", "deg"}, {"dim", "dim"}, {"det", "det"},  {"gcd", "gcd"},  {"arg", "arg"},
          {"Pr", "Pr"},   {"sin", "sin"}, {"cos", "cos"}}},
        {Space,
         {{",", "\u2009"},
          {":", "\u2005"},
          {";", "\u2005"},
          {" ", " "},
          {"!", ""},
          {"quad", "\u2003"},
          {"qquad", "\u2003\u2003"},
          {"\\", "<br>"}}}};
    for (const auto& [kind, table] : symbols) {
        if (table.contains(name)) {
            return Atom{kind, table.at(name)};
        }
    }
    return std::nullopt;
}

/// A sign with nothing before it belongs to what follows.
bool expectsOperand(const Atoms& atoms, int at) {
    using enum Atom::Kind;
    return at == 0 || includes(std::array{Opening, Relation, Binary, Operator, Comma}, atoms[at - 1].kind);
}

std::string thinSpaceIf(bool wanted) {
    return wanted ? "\u2009" : "";
}

std::string setAtoms(const Atoms& atoms, bool small) {
    using enum Atom::Kind;
    std::string html;
    for (int at = 0; at < sizeOf(atoms); ++at) {
        const auto& [kind, own] = atoms[at];
        const bool operandNext = at + 1 < sizeOf(atoms) &&
                                 includes(std::array{Plain, Opening, Operator, Fraction}, atoms[at + 1].kind);
        const bool operandBefore = !expectsOperand(atoms, at) && atoms[at - 1].kind != Space;
        if (kind == Fraction && (operandNext || operandBefore)) {
            html += '(' + own + ')';
        } else if (!small && (kind == Relation || (kind == Binary && !expectsOperand(atoms, at)))) {
            html += (at > 0 ? "\u00A0" : "") + own + ' ';
        } else if (kind == Operator) {
            html += thinSpaceIf(operandBefore) + own + thinSpaceIf(operandNext && atoms[at + 1].html != "(");
        } else {
            html += own + thinSpaceIf(kind == Comma && !small);
        }
    }
    return html;
}

std::string inAlphabet(const std::string& name, const std::string& letters) {
    const QString set = name == "mathbb" ? "𝔸𝔹ℂ𝔻𝔼𝔽𝔾ℍ𝕀𝕁𝕂𝕃𝕄ℕ𝕆ℙℚℝ𝕊𝕋𝕌𝕍𝕎𝕏𝕐ℤ" : "𝒜ℬ𝒞𝒟ℰℱ𝒢ℋℐ𝒥𝒦ℒℳ𝒩𝒪𝒫𝒬ℛ𝒮𝒯𝒰𝒱𝒲𝒳𝒴𝒵";
    std::string html;
    for (const char letter : letters) {
        const bool capital = letter >= 'A' && letter <= 'Z';
        html += capital ? QString::fromUcs4(&set.toUcs4()[letter - 'A'], 1).toStdString()
                        : std::string(1, letter);
    }
    return xmlEscaped(html);
}

class TexReader {
public:
    explicit TexReader(std::string_view tex) : rest_(tex) {}

    std::string read() {
        const Atoms atoms = list();
        if (!rest_.empty()) {
            throw InputError("this formula has a “}” too many");
        }
        return setAtoms(atoms, false);
    }

private:
    /// Skips blanks, and gives 0 at the end.
    char peek() {
        rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\n"), rest_.size()));
        return rest_.empty() ? '\0' : rest_.front();
    }
    std::string take(std::size_t count) {
        return std::string(std::exchange(rest_, rest_.substr(count)).substr(0, count));
    }

    Atoms list() {
        Atoms atoms;
        while (peek() != '\0' && peek() != '}') {
            if (peek() != '^' && peek() != '_') {
                append(atoms, argument());
                continue;
            }
            const char* const tag = take(1) == "^" ? "sup" : "sub";
            Atom& base = atoms.empty() ? atoms.emplace_back() : atoms.back();
            if (base.kind == Atom::Kind::Fraction) {
                base = {Atom::Kind::Plain, '(' + base.html + ')'};
            }
            base.html += fmt::format("<{0}>{1}</{0}>", tag, setAtoms(argument(), true));
        }
        return atoms;
    }

    /// A group, a command or one character.
    Atoms argument() {
        constexpr int deepest = 40;
        if (peek() == '\0' || peek() == '}' || ++depth_ > deepest) {
            throw InputError(depth_ > deepest
                                 ? "this formula is nested too deeply"
                                 : "something is missing in this formula, before a “}” or at its end");
        }
        Atoms atoms;
        if (peek() == '{') {
            take(1);
            atoms = list();
            if (rest_.empty()) {
                throw InputError("this formula lacks a “}”");
            }
            take(1);
        } else {
            atoms = peek() == '\\' ? command() : Atoms{character()};
        }
        --depth_;
        return atoms;
    }

    Atom character() {
        using enum Atom::Kind;
        std::size_t length = 1;
        while (length < rest_.size() && (static_cast<unsigned char>(rest_[length]) & 0xC0U) == 0x80) {
            ++length;
        }
        const std::string sign = take(length);
        static const std::map<std::string, Atom> signs{
            {"=", {Relation, "="}},  {"<", {Relation, "&lt;"}}, {">", {Relation, "&gt;"}},
            {":", {Relation, ":"}},  {"+", {Binary, "+"}},      {"-", {Binary, "−"}},
            {"*", {Binary, "∗"}},    {",", {Comma, ","}},       {";", {Comma, ";"}},
            {"(", {Opening, "("}},   {"[", {Opening, "["}},     {")", {Closing, ")"}},
            {"]", {Closing, "]"}},   {"'", {Closing, "′"}},     {".", {Closing, "."}},
            {"~", {Space, "\u00A0"}}};
        if (sign == "&") {
            throw InputError("a formula cannot hold “&”; write each line as a formula of its own");
        }
        if (signs.contains(sign)) {
            return signs.at(sign);
        }
        return {Plain, std::isalpha(static_cast<unsigned char>(sign[0])) != 0 ? "<i>" + sign + "</i>"
                                                                              : xmlEscaped(sign)};
    }

    /// The argument as it is written.
    std::string words() {
        const std::string_view before =
            rest_.substr(std::min(rest_.find_first_not_of(" \t\n"), rest_.size()));
        if (peek() != '{') {
            argument();
            return std::string(before.substr(0, before.size() - rest_.size()));
        }
        const std::size_t end = rest_.find_first_of("{}\\", 1);
        if (end == std::string_view::npos || rest_[end] != '}') {
            throw InputError("the words in a formula must be plain, and end with “}”");
        }
        return take(end + 1).substr(1, end - 1);
    }

    /// In brackets, unless it is one symbol or one number.
    std::string operand(bool mayBeProduct) {
        const Atoms atoms = argument();
        const bool simple =
            atoms.size() == 1
                ? atoms[0].kind != Atom::Kind::Fraction
                : std::ranges::all_of(atoms, [&](const Atom& atom) {
                      return mayBeProduct ? includes(std::array{Atom::Kind::Plain, Atom::Kind::Opening,
                                                                Atom::Kind::Closing},
                                                     atom.kind)
                                          : atom.html.find_first_not_of("0123456789.") == std::string::npos;
                  });
        return simple ? setAtoms(atoms, false) : '(' + setAtoms(atoms, false) + ')';
    }

    Atoms command() {
        take(1);
        const std::size_t letters =
            std::ranges::find_if(rest_, [](unsigned char one) { return std::isalpha(one) == 0; }) -
            rest_.begin();
        const std::string name = take(std::min(std::max<std::size_t>(letters, 1), rest_.size()));
        if (const std::optional<Atom> symbol = namedSymbol(name)) {
            return {*symbol};
        }
        static const std::vector<std::string> sizes{"left",         "right",     "big",    "Big",
                                                    "bigl",         "bigr",      "Bigl",   "Bigr",
                                                    "displaystyle", "textstyle", "limits", "nolimits"};
        if (includes(sizes, name)) {
            take(peek() == '.' && (name == "left" || name == "right") ? 1 : 0);
            return {};
        }
        return {withArguments(name)};
    }

    Atom withArguments(const std::string& name) {
        using enum Atom::Kind;
        static const std::map<std::string, std::string> accents{
            {"bar", "\u0304"}, {"hat", "\u0302"}, {"tilde", "\u0303"}};
        if (name == "frac" || name == "tfrac" || name == "dfrac") {
            const std::string above = operand(true);
            return {Fraction, above + '/' + operand(false)};
        }
        if (name == "sqrt" && peek() != '[') {
            return {Plain, "√" + operand(false)};
        }
        if (name == "text" || name == "textrm" || name == "mathrm" || name == "mathsf" ||
            name == "operatorname") {
            return {name == "operatorname" ? Operator : Plain, xmlEscaped(words())};
        }
        if (name == "mathbf" || name == "mathit") {
            return {Plain, fmt::format("<{0}>{1}</{0}>", name == "mathbf" ? "b" : "i", xmlEscaped(words()))};
        }
        if (name == "mathbb" || name == "mathcal") {
            return {Plain, inAlphabet(name, words())};
        }
        if (accents.contains(name)) {
            std::string html = setAtoms(argument(), false);
            return {Plain, html.insert(html.size() - (html.ends_with("</i>") ? 4 : 0), accents.at(name))};
        }
        throw InputError(fmt::format("a formula cannot use {}; the manual lists the commands that it can",
                                     inQuotes('\\' + name + (name == "sqrt" ? "[…]" : ""))));
    }

    std::string_view rest_;
    int depth_ = 0;
};

bool endsParagraph(std::string_view text, std::size_t at) {
    return text[at] == '\n' && trimmed(text.substr(at + 1, text.find('\n', at + 1) - at - 1)).empty();
}

/// The length of the formula that begins here, or 0.
std::size_t formulaLength(std::string_view text) {
    const auto isBlank = [&](std::size_t at) {
        return at >= text.size() || std::isspace(static_cast<unsigned char>(text[at])) != 0;
    };
    const bool display = text.starts_with("$$");
    for (std::size_t at = display ? 2 : 1; at < text.size() && (display || !isBlank(1));
         at += text[at] == '\\' ? 2 : 1) {
        if (text[at] == '`' || endsParagraph(text, at)) {
            return 0;
        }
        if (text[at] == '$' && display) {
            return text.substr(at).starts_with("$$") && at > 2 ? at + 2 : 0;
        }
        if (text[at] == '$') {
            const bool digitNext =
                at + 1 < text.size() && std::isdigit(static_cast<unsigned char>(text[at + 1])) != 0;
            return isBlank(at - 1) || digitNext ? 0 : at + 1;
        }
    }
    return 0;
}

} // namespace

std::vector<TexSpan> findFormulas(std::string_view markdown) {
    std::vector<TexSpan> found;
    for (std::size_t at = 0; at < markdown.size();) {
        const std::size_t length = markdown[at] == '$' ? formulaLength(markdown.substr(at)) : 0;
        if (length > 0) {
            found.push_back({at, length, markdown[at + 1] == '$'});
        }
        at += markdown[at] == '\\' ? 2 : std::max<std::size_t>(length, 1);
    }
    return found;
}

std::string texToHtml(std::string_view tex) {
    return TexReader(tex).read();
}

} // namespace ghostwalk
