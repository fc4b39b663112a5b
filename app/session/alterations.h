#pragma once

#include "engine/run/run.h"

namespace ghostwalk {

/// How a run differs from the original, each in a few words, as in "k is 5".
std::vector<std::string> alterationsOf(const Run& run, const Run& original);

} // namespace ghostwalk
