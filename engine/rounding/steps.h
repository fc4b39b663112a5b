#pragma once

#include "engine/lp/cut_lp.h"

namespace ghostwalk {

struct RoundingEdge {
    VertexId u = 0;
    VertexId v = 0;
    Rational cost;
    /// The value to round; above 0.
    Rational y;
    /// The edge's number in the graph whose LP gave y.
    EdgeId source = 0;
};

/// What the rounding algorithm starts from. Within a rounding, an EdgeId is an index into `edges`.
struct RoundingInput {
    std::vector<std::string> names;
    std::vector<RoundingEdge> edges;
    VertexId root = 0;
    /// K: even, and at most the value of y on any cut.
    std::int64_t level = 0;
    bool ghosts = true;
};

constexpr int ghostValue = 2;
/// A set's constraint may be dropped only if at most this many fractional edges leave it.
constexpr int mostFractionalEdges = 3;

/// The steps of a run, each stored as what it changed. Sets list original vertices.
namespace step {

struct Solve {
    std::vector<EdgeValue> changes;
    /// The positive duals that prove y optimal.
    std::shared_ptr<const std::vector<Dual>> duals;
};
struct Delete {
    std::vector<EdgeId> edges;
};
struct Freeze {
    std::vector<EdgeId> edges;
};
struct Ghost {
    EdgeId edge = 0;
    bool operator==(const Ghost&) const = default;
};
/// Drops the constraint of one vertex of the current graph.
struct Drop {
    VertexSet set;
    bool operator==(const Drop&) const = default;
};
/// Makes several vertices one, and drops its constraint.
struct Contract {
    VertexSet set;
    bool operator==(const Contract&) const = default;
};
/// Two tight sets that cross, where first ∩ second and first ∖ second lie below K. Changes nothing.
struct Barrier {
    VertexSet first;
    VertexSet second;
};

} // namespace step

using Step = std::variant<step::Solve, step::Delete, step::Freeze, step::Ghost, step::Drop, step::Contract,
                          step::Barrier>;
/// A relaxation: the one choice that an iteration makes.
using Move = std::variant<step::Ghost, step::Drop, step::Contract>;

Step toStep(const Move& move);
std::optional<Move> toMove(const Step& step);
/// The set of a drop or a contraction; empty for a ghost.
const VertexSet& setOf(const Move& move);

struct Rounding {
    std::shared_ptr<const RoundingInput> input;
    std::vector<Step> steps;
    /// The first iteration, from 1, whose scripted move is not the one that the run would have taken by
    /// itself.
    std::optional<int> steeredAt{};

    /// The relaxations among the first `count` steps.
    [[nodiscard]] std::vector<Move> movesBefore(int count) const;
};

} // namespace ghostwalk
