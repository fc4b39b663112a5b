#pragma once

#include "render/scene/prose.h"

#include <map>

namespace ghostwalk {

/// The length of the group in braces that a text begins with; 0 if it begins with none.
std::size_t groupLength(std::string_view tex);

struct MacroDefinition {
    /// Of its source; 0 if there is none.
    std::size_t length = 0;
    /// With its backslash.
    std::string name{};
    /// As a \def, which may also replace one of KaTeX's own.
    std::string tex{};
};
/// The \newcommand, \DeclareMathOperator or \def that a text begins with.
MacroDefinition macroDefinitionAt(std::string_view tex);

/// The macros of one file.
class TexMacros {
public:
    /// Takes in all the definitions of a text, which is as long in lines as the file.
    explicit TexMacros(std::string_view text);

    /// A formula without the definitions in it, and with those that it needs. Each is the last one up to its
    /// line, or else the first one.
    [[nodiscard]] Tex completed(std::string_view typed, int line) const;

private:
    std::map<std::string, std::map<int, std::string>, std::less<>> byNameAndLine_;
};

} // namespace ghostwalk
