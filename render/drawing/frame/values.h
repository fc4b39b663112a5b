#pragma once

#include "render/drawing/frame/occupancy.h"

namespace ghostwalk {

/// Puts each value where it can only be read as its own edge's: on it, against it, or at the end of a leader.
class ValuePlacer {
public:
    /// Moves the values that most edges share to the legend.
    ValuePlacer(Occupancy& occupancy, Frame& frame);

    /// What the step is about and the fractions, or all the others.
    enum class Rank { Telling, Other };
    void placeOnEdges(Rank rank);
    /// For those that are still without a place.
    void placeWithLeaders(Rank rank);

private:
    [[nodiscard]] bool isTelling(const SceneEdge& edge) const;
    void shareValuesOf(EdgeStyle style);
    [[nodiscard]] std::vector<int> waiting(Rank rank) const;
    [[nodiscard]] FrameLabel lettered(const std::string& text, double size) const;
    [[nodiscard]] double usualSizeOn(const FrameEdge& edge) const;
    [[nodiscard]] std::pair<double, double> stretchInSight(const FrameEdge& edge) const;
    void placeOnEdge(int index);
    [[nodiscard]] std::pair<QRectF, double> spotOnEdge(int index, QSizeF extent) const;
    void placeWithLeader(int index, Rank rank);

    Occupancy& occupancy_;
    Frame& frame_;
    bool fewAreLit_ = true;
};

} // namespace ghostwalk
