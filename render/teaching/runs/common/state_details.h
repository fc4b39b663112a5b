#pragma once

#include "engine/run/run.h"
#include "render/scene/scene.h"

namespace ghostwalk {

/// "frozen", "fractional" and so on.
std::string stateName(const RoundingState& state, EdgeId edge);

// Details for hovering, in a picture that may or may not show a state of the rounding.

std::string describeInState(const Run& run, const std::optional<RoundingState>& state, EdgeKey edge);
/// A sentence to follow the node's name.
std::string describeCutInState(const std::optional<RoundingState>& state, const SceneNode& node);

} // namespace ghostwalk
