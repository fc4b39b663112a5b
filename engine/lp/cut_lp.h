#pragma once

#include "engine/base/monitor.h"
#include "engine/cuts/weighted_graph.h"
#include "engine/model/instance.h"

#include <memory>
#include <variant>

namespace ghostwalk {

/// The dual value of one cut constraint. Successive solves share the set.
struct Dual {
    std::shared_ptr<const VertexSet> set;
    Rational value;
};

struct EdgeValue {
    EdgeId edge = 0;
    Rational value;
    bool operator==(const EdgeValue&) const = default;
};

/// Minimise c·x, with x(δ(S)) ≥ level for every cut S and x within the edges' bounds.
struct CutLp {
    const Instance& instance;
    std::int64_t level = 0;
    VertexId root = 0;
    /// Whether upper bounds apply: the edge's own, else 1.
    bool bounded = false;

    [[nodiscard]] std::optional<std::int64_t> upper(EdgeId edge) const {
        return bounded ? std::optional(instance.edges[edge].upper.value_or(1)) : std::nullopt;
    }
};

struct CutLpOptimum {
    Rational value;
    /// The edges above 0, in order.
    std::vector<EdgeValue> support;
    /// The constraints of the optimal basis, as sets without the root. Some values may be 0.
    std::vector<Dual> duals;
};

/// An exact optimal vertex; or, if there is none, a cut of least capacity.
///
/// Cutting planes on a sparse core of the edges. Floating point only suggests what to add: the loop ends
/// when an exact solution violates no cut and its exact duals leave no edge of the graph underpriced.
std::variant<CutLpOptimum, Cut> solveCutLp(const CutLp& problem, const Monitor& monitor = {});

} // namespace ghostwalk
