#pragma once

#include <string_view>

namespace ghostwalk {

/// Throws InputError if DOT text is nested too deep, leaves a quote or a comment open, or would make too many
/// vertices or edges. It runs before cgraph, which would spend gigabytes on a short line such as {a b …} --
/// {c d …}.
void requireDotWithinLimits(std::string_view text);

/// The text up to the brace that closes its first graph. Makes the same checks on all of it.
std::string_view firstDotGraph(std::string_view text);

} // namespace ghostwalk
