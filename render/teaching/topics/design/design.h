#pragma once

#include "engine/run/run.h"
#include "render/scene/scene.h"

namespace ghostwalk {

enum class DesignStep { Buy, Result };

/// What the learner has bought beyond the lower bounds, for each edge. It goes into View::lasting.
struct Purchase {
    /// Empty until the first click.
    Copies extra;
    bool operator==(const Purchase&) const = default;
};

/// How many copies of an edge can be bought beyond its lower bound. More than k never help.
std::int64_t mostExtraCopies(const Run& run, EdgeId edge);
/// Each edge with its copies times its cost. It has no legend yet.
Scene purchaseScene(const Instance& graph, const std::vector<Rational>& copies);

} // namespace ghostwalk
