#include "engine/lp/sparse_lu.h"

#include "engine/base/containers.h"

#include <queue>

namespace ghostwalk::lp {

struct SparseLu::Workspace {
    /// May list rows whose entry has since cancelled.
    std::vector<std::vector<int>> rowsOfColumn;
    std::vector<bool> done;
    /// (length, row), shortest first; an entry whose length is out of date is skipped.
    std::priority_queue<std::pair<int, int>, std::vector<std::pair<int, int>>, std::greater<>> queue;
    std::vector<Entry> merged;
};

SparseLu::SparseLu(const std::vector<std::vector<int>>& rows, int columnCount)
    : columnCount_(columnCount), rows_(rows.size()) {
    Workspace work;
    work.rowsOfColumn.resize(columnCount);
    work.done.resize(rows.size());
    for (int row = 0; row < sizeOf(rows); ++row) {
        rows_[row].reserve(rows[row].size());
        for (const int column : rows[row]) {
            rows_[row].push_back({column, 1});
            work.rowsOfColumn[column].push_back(row);
        }
        std::ranges::sort(rows_[row], {}, &Entry::index);
        work.queue.emplace(sizeOf(rows_[row]), row);
    }
    // The shortest row and its rarest column make little fill.
    while (!work.queue.empty()) {
        const auto [length, row] = work.queue.top();
        work.queue.pop();
        if (!work.done[row] && length == sizeOf(rows_[row]) && length > 0) {
            eliminate(row, work);
        }
    }
}

void SparseLu::eliminate(int row, Workspace& work) {
    work.done[row] = true;
    const auto chosen = std::ranges::min_element(
        rows_[row], {}, [&](const Entry& entry) { return work.rowsOfColumn[entry.index].size(); });
    Pivot pivot{row, chosen->index, chosen->value, {}};
    rows_[row].erase(chosen);

    for (const int other : work.rowsOfColumn[pivot.column]) {
        const auto entry = std::ranges::lower_bound(rows_[other], pivot.column, {}, &Entry::index);
        if (work.done[other] || entry == rows_[other].end() || entry->index != pivot.column) {
            continue;
        }
        pivot.eliminated.push_back({other, entry->value / pivot.value});
        rows_[other].erase(entry);
        subtract(other, pivot.eliminated.back().value, row, work);
        work.queue.emplace(sizeOf(rows_[other]), other);
    }
    pivots_.push_back(std::move(pivot));
}

void SparseLu::subtract(int target, const Rational& multiple, int source, Workspace& work) {
    if (rows_[source].empty()) {
        return;
    }
    work.merged.clear();
    auto mine = rows_[target].begin();
    const auto end = rows_[target].end();
    for (const Entry& theirs : rows_[source]) {
        for (; mine != end && mine->index < theirs.index; ++mine) {
            work.merged.push_back(std::move(*mine));
        }
        Rational value = -(multiple * theirs.value);
        if (mine != end && mine->index == theirs.index) {
            value += mine->value;
            ++mine;
        } else {
            work.rowsOfColumn[theirs.index].push_back(target);
        }
        if (!value.isZero()) {
            work.merged.push_back({theirs.index, std::move(value)});
        }
    }
    std::move(mine, end, std::back_inserter(work.merged));
    rows_[target].swap(work.merged);
}

std::vector<int> SparseLu::independentRows() const {
    return mapped(pivots_, [](const Pivot& pivot) { return pivot.row; });
}

void SparseLu::backSubstitute(const std::vector<Rational>& b, std::vector<Rational>& x) const {
    for (auto pivot = pivots_.rbegin(); pivot != pivots_.rend(); ++pivot) {
        Rational rest = b[pivot->row];
        for (const Entry& entry : rows_[pivot->row]) {
            rest -= entry.value * x[entry.index];
        }
        x[pivot->column] = rest / pivot->value;
    }
}

std::vector<Rational> SparseLu::solve(std::vector<Rational> b) const {
    for (const Pivot& pivot : pivots_) {
        for (const Entry& step : pivot.eliminated) {
            b[step.index] -= step.value * b[pivot.row];
        }
    }
    std::vector<Rational> x(columnCount_);
    backSubstitute(b, x);
    return x;
}

std::vector<Rational> SparseLu::solveTransposed(std::vector<Rational> c) const {
    std::vector<Rational> y(rows_.size());
    for (const Pivot& pivot : pivots_) {
        y[pivot.row] = c[pivot.column] / pivot.value;
        for (const Entry& entry : rows_[pivot.row]) {
            c[entry.index] -= entry.value * y[pivot.row];
        }
    }
    for (auto pivot = pivots_.rbegin(); pivot != pivots_.rend(); ++pivot) {
        for (const Entry& step : pivot->eliminated) {
            y[pivot->row] -= step.value * y[step.index];
        }
    }
    return y;
}

std::vector<Rational> SparseLu::nullVector() const {
    std::vector<bool> hasPivot(columnCount_);
    for (const Pivot& pivot : pivots_) {
        hasPivot[pivot.column] = true;
    }
    std::vector<Rational> x(columnCount_);
    x.at(std::find(hasPivot.begin(), hasPivot.end(), false) - hasPivot.begin()) = 1;
    backSubstitute(std::vector<Rational>(rows_.size()), x);
    return x;
}

} // namespace ghostwalk::lp
