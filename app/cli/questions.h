#pragma once

#include "render/teaching/topics/detours.h"

namespace ghostwalk {

/// The detour for just this question. Where it does not apply, throws InputError, with options at which it
/// does.
Detour askOnCommandLine(const std::shared_ptr<const Run>& run, Why why,
                        const std::vector<std::string>& probed, const Monitor& monitor);

} // namespace ghostwalk
