#pragma once

#include "app/widgets/appearance.h"

#include <optional>

namespace ghostwalk {

/// Which side panels show. They fold away by themselves where the graph would be cramped, the list of steps
/// first, unless the user has said otherwise.
struct PanelVisibility {
    std::optional<bool> steps;
    std::optional<bool> details;
    /// Present mode starts without.
    bool presentedCode = false;

    /// `room` is the width that the graph would be left with.
    [[nodiscard]] bool showsDetails(int room) const { return details.value_or(room >= scaled(620)); }
    [[nodiscard]] bool showsSteps(int room) const { return steps.value_or(room >= scaled(740)); }
};

} // namespace ghostwalk
