#pragma once

#include "engine/run/run.h"

namespace ghostwalk {

enum class SolutionFormat { Dot, Csv };

/// The edges that a run bought, each with its ends, the cost of one copy, and its copies. Throws InputError
/// if the run has no solution.
std::string writeSolution(const Run& run, SolutionFormat format);

} // namespace ghostwalk
