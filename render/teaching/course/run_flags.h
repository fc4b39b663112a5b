#pragma once

#include "engine/formats/fields.h"
#include "engine/run/settings.h"

namespace ghostwalk {

/// An option of a run, as the command line and a lesson write it.
struct RunFlag {
    std::string name;
    /// Empty for a switch.
    std::string value;
    std::string help;
    /// Throws InputError.
    void (*apply)(const Field& given, RunOptions& options);
    bool inLessons = true;
};

const std::vector<RunFlag>& runFlags();
/// A lesson's flags, such as "-k 3 --no-ghosts". Throws InputError.
RunOptions parseRunFlags(std::string_view text);

} // namespace ghostwalk
