#pragma once

#include "engine/formats/detail/table_sample.h"
#include "engine/formats/reading.h"

namespace ghostwalk {

/// Whether the rows of a table each name a vertex, and then its neighbours, each with a cost: "Ash, Birch,
/// 18, Cedar, 9". The first row may be a header.
bool hasNeighbourRows(const Rows& rows);

Reading readNeighbourRows(std::string_view text, char separator, const ReadOptions& options);

} // namespace ghostwalk
