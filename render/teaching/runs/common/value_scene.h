#pragma once

#include "engine/run/run.h"
#include "render/scene/scene.h"

namespace ghostwalk {

int fractionsIn(const std::vector<EdgeValue>& values);

/// Values on the edges of Run::roundedGraph(), in which vertex i is node i. It has no legend yet.
Scene valuesScene(const Run& run, const std::vector<EdgeValue>& values, EdgeStyle whole);

} // namespace ghostwalk
