#pragma once

#include "app/cli/arguments.h"
#include "engine/formats/fields.h"

namespace ghostwalk {

/// Each is written once. The parser and the help come from this list, and the manual page is tested against
/// it.
struct Option {
    /// As the help shows it, such as "--step STEPS". A switch has no second word.
    std::string usage;
    std::string help;
    /// Throws InputError.
    std::function<void(const Field& given, Arguments& arguments)> apply;
    std::string alias{};
    /// Those that take it besides the commands of its group.
    std::vector<Command> alsoFor{};

    [[nodiscard]] std::string name() const { return usage.substr(0, usage.find(' ')); }
};

struct OptionGroup {
    /// Empty for the options that the help's first lines show.
    std::string heading;
    std::vector<Command> commands;
    std::vector<Option> options;
    std::string footnote{};
};

const std::vector<OptionGroup>& optionGroups();

std::string usage();

} // namespace ghostwalk
