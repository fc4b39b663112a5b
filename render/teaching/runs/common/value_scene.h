#pragma once

#include "engine/run/run.h"
#include "render/scene/scene.h"

namespace ghostwalk {

int fractionsIn(const std::vector<EdgeValue>& values);

/// Values on the edges of Run::roundedGraph(), in which vertex i is node i. It has no legend yet.
Scene valuesScene(const Run& run, const std::vector<EdgeValue>& values, EdgeStyle whole);
/// The same with its legend.
Scene explainedValues(const Run& run, const std::vector<EdgeValue>& values,
                      EdgeStyle whole = EdgeStyle::Integral, const std::string& meaningOfZero = "at 0");
/// Adds the legend of a scene whose edges are whole, fractional or at 0.
void explainValues(Scene& scene, const std::string& meaningOfZero = "at 0");

} // namespace ghostwalk
