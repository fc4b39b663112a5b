#pragma once

#include "engine/formats/reading.h"

namespace ghostwalk {

/// For a file that readDocument asks about: the options with every question answered, in each way that has
/// been tried and gives a graph. Empty if none does.
std::vector<ReadOptions> waysToRead(const std::string& bytes, const std::string& fileName,
                                    const ReadOptions& options);

} // namespace ghostwalk
