#pragma once

#include "engine/rounding/state.h"
#include "engine/run/run.h"

namespace ghostwalk {

/// A solved LP cut down to the rows that matter: those with a positive dual, and the single vertices.
/// The duals show that the missing rows cannot change its optimum.
struct LpSnapshot {
    struct Column {
        VertexId u = 0;
        VertexId v = 0;
        Rational cost;
        Rational lower;
        std::optional<Rational> upper;
        Rational value;
        /// The cost less the duals of the rows that it stands in.
        Rational reducedCost;
    };
    struct Row {
        VertexSet set;
        std::vector<int> columns;
        /// The level, less the ghosts on the cut.
        Rational demand;
        Rational dual;
    };

    std::vector<std::string> names;
    std::vector<Column> columns;
    std::vector<Row> rows;
    /// Whether edges at 0 were left out, because the graph has too many.
    bool supportOnly = false;

    [[nodiscard]] Rational cost() const;
    /// The two parts of the dual bound: dual × demand over the rows, and over the columns the reduced cost
    /// × the bound at which that product is least. No solution costs less than their sum.
    [[nodiscard]] Rational boundFromRows() const;
    [[nodiscard]] Rational boundFromColumns() const;
};

/// The LP that gave the y to round. The run must have a rounding whose y was not given.
LpSnapshot snapshotFirstLp(const Run& run);
/// The ghost LP at the last solve among the first `stepCount` steps, of which there must be one.
LpSnapshot snapshotGhostLp(const Rounding& rounding, int stepCount);

/// CPLEX LP format, as glpsol --lp reads it.
std::string writeCplexLp(const LpSnapshot& lp, const std::string& title);

} // namespace ghostwalk
