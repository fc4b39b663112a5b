#pragma once

#include "engine/base/monitor.h"

namespace ghostwalk {

/// Does `work` for each of 0, …, count − 1, on all cores. The caller's thread reports the words for the first
/// that is not done, and gets any exception.
void inParallel(int count, const std::function<void(int, const Monitor&)>& work,
                const std::function<std::string(int)>& progress, const Monitor& monitor);

} // namespace ghostwalk
