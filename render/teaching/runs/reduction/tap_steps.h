#pragma once

#include <vector>

namespace ghostwalk {

enum class TapStep {
    Instance,
    Infeasible,
    OpenGadget,
    CarryLinks,
    CorrespondingCut,
    OptimalLinks,
    LightCut,
    Forward,
    Backward,
    Rebalance,
    ReadOff,
    Arithmetic,
    EvenK
};

/// What the learner has changed in the reduction. It goes into View::lasting.
struct TapChoices {
    /// The links switched away from the optimum, in order.
    std::vector<int> switchedLinks{};
    /// Where the backward pass starts.
    bool fromGhostRun = false;
    bool operator==(const TapChoices&) const = default;
};

} // namespace ghostwalk
