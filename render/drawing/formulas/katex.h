#pragma once

#include "render/scene/prose.h"

namespace ghostwalk {

/// KaTeX's nested spans for a formula. The library is loaded at the first call, into Duktape, where a script
/// can reach neither files nor the network. Throws InputError with the cause. Not thread-safe.
std::string katexMarkup(const Tex& formula);

} // namespace ghostwalk
