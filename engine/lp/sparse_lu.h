#pragma once

#include "engine/base/rational.h"

#include <vector>

namespace ghostwalk::lp {

/// Exact Gaussian elimination of a sparse 0/1 matrix of any shape and rank.
///
/// The pivots pick a regular square submatrix. The solvers use just that part, and give 0 for the
/// unknowns outside it.
class SparseLu {
public:
    /// Each row lists the columns in which it has a 1.
    SparseLu(const std::vector<std::vector<int>>& rows, int columnCount);

    [[nodiscard]] int rank() const { return static_cast<int>(pivots_.size()); }
    /// Rows that span all the others.
    [[nodiscard]] std::vector<int> independentRows() const;
    /// The x with Ax = b.
    [[nodiscard]] std::vector<Rational> solve(std::vector<Rational> b) const;
    /// The y with yA = c.
    [[nodiscard]] std::vector<Rational> solveTransposed(std::vector<Rational> c) const;
    /// An x ≠ 0 with Ax = 0. The rank must be below the number of columns.
    [[nodiscard]] std::vector<Rational> nullVector() const;

private:
    struct Entry {
        int index = 0;
        Rational value;
    };
    struct Pivot {
        int row = 0;
        int column = 0;
        Rational value;
        /// The rows from which a multiple of this one was subtracted, with the multiples.
        std::vector<Entry> eliminated;
    };
    struct Workspace;

    void eliminate(int row, Workspace& work);
    void subtract(int target, const Rational& multiple, int source, Workspace& work);
    void backSubstitute(const std::vector<Rational>& b, std::vector<Rational>& x) const;

    int columnCount_;
    /// Sorted by column. A pivot row keeps the entries that it had when chosen, less the pivot.
    std::vector<std::vector<Entry>> rows_;
    std::vector<Pivot> pivots_;
};

} // namespace ghostwalk::lp
