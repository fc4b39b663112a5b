#pragma once

#include "render/publish/files.h"
#include "render/publish/talk/talk.h"

namespace ghostwalk {

struct Appended {
    /// The graph's file, if one had to be saved beside the talk.
    QString graphFile{};
    /// False if the slide lacks something that no place can name, such as a choice made within a proof.
    bool isExact = true;
};

/// Adds a slide to the end of a lessons file, or begins one, and leaves what was typed there as it is. `why`
/// is the question that the detour answers. Throws InputError or WriteError, and then has changed nothing.
Appended appendToTalk(const QString& path, const ShownStep& shown, const std::optional<Why>& why,
                      const Monitor& monitor = {});

} // namespace ghostwalk
