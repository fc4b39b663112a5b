#include "engine/lp/exact_simplex.h"

#include "engine/base/containers.h"
#include "engine/lp/sparse_lu.h"

namespace ghostwalk::lp {

namespace {

using Values = std::vector<Rational>;

/// The variables are the columns, followed by one surplus for each row: Ax − s = b.
class ExactSimplex {
public:
    ExactSimplex(const Program& program, const Basis& start, const Monitor& monitor)
        : program_(program), monitor_(monitor), columnCount_(sizeOf(program.columns)), place_(start.columns) {
        append(place_, start.rows);
        if (!factorise()) {
            std::fill(place_.begin(), place_.begin() + columnCount_, Place::AtLower);
            std::fill(place_.begin() + columnCount_, place_.end(), Place::Basic);
            factorise();
        }
    }

    Optimum solve() {
        Values costs = mapped(program_.columns, [](const Column& column) { return column.cost; });
        costs.resize(place_.size());
        Values x = values();
        if (mostInfeasible(x)) {
            x = mendValues(costs);
        }
        Values reduced = reducedCosts(costs);
        while (const std::optional<int> entering = mostProfitable(reduced)) {
            primalPivot(*entering, x);
            x = values();
            reduced = reducedCosts(costs);
        }
        x.resize(columnCount_);
        const auto firstRow = place_.begin() + columnCount_;
        // A surplus costs nothing, so its reduced cost is its row's dual.
        return {std::move(x),
                Values(reduced.begin() + columnCount_, reduced.end()),
                {{place_.begin(), firstRow}, {firstRow, place_.end()}}};
    }

private:
    [[nodiscard]] std::int64_t lower(int variable) const {
        return variable < columnCount_ ? program_.columns[variable].lower : 0;
    }
    [[nodiscard]] std::optional<std::int64_t> upper(int variable) const {
        return variable < columnCount_ ? program_.columns[variable].upper : std::nullopt;
    }
    /// +1 or −1: the way in which a non-basic variable can leave its bound. 0 for any other.
    [[nodiscard]] int freedom(int variable) const {
        if (place_[variable] == Place::Basic || upper(variable) == lower(variable)) {
            return 0;
        }
        return place_[variable] == Place::AtLower ? 1 : -1;
    }

    /// Returns false if the basis is singular.
    bool factorise() {
        monitor_.check();
        basicColumns_ = filtered(indices(columnCount_), [&](int j) { return place_[j] == Place::Basic; });
        tightRows_ = filtered(indices(sizeOf(program_.rows)),
                              [&](int i) { return place_[columnCount_ + i] != Place::Basic; });
        position_.assign(columnCount_, -1);
        for (int at = 0; at < sizeOf(basicColumns_); ++at) {
            position_[basicColumns_[at]] = at;
        }
        const auto basicPart = [&](int row) {
            std::vector<int> part;
            for (const int column : program_.rows[row].columns) {
                if (position_[column] >= 0) {
                    part.push_back(position_[column]);
                }
            }
            return part;
        };
        lu_ = SparseLu(mapped(tightRows_, basicPart), sizeOf(basicColumns_));
        return basicColumns_.size() == tightRows_.size() && lu_.rank() == sizeOf(tightRows_);
    }

    [[nodiscard]] Rational surplus(int row, const Values& x) const {
        Rational sum = -program_.rows[row].demand;
        for (const int column : program_.rows[row].columns) {
            sum += x[column];
        }
        return sum;
    }

    /// The basic solution; with `nudged`, after that non-basic variable has left its bound by one unit.
    [[nodiscard]] Values values(std::optional<int> nudged = std::nullopt) const {
        Values x(place_.size());
        for (int column = 0; column < columnCount_; ++column) {
            if (place_[column] != Place::Basic) {
                x[column] = place_[column] == Place::AtUpper ? upper(column).value() : lower(column);
            }
        }
        if (nudged) {
            x[*nudged] += freedom(*nudged);
        }
        const Values basic =
            lu_.solve(mapped(tightRows_, [&](int i) { return x[columnCount_ + i] - surplus(i, x); }));
        for (int at = 0; at < sizeOf(basic); ++at) {
            x[basicColumns_[at]] = basic[at];
        }
        for (int row = 0; row < sizeOf(program_.rows); ++row) {
            if (place_[columnCount_ + row] == Place::Basic) {
                x[columnCount_ + row] = surplus(row, x);
            }
        }
        return x;
    }

    [[nodiscard]] Values reducedCosts(Values costs) const {
        const auto charge = [&](int row, const Rational& dual) {
            if (!dual.isZero()) {
                for (const int column : program_.rows[row].columns) {
                    costs[column] -= dual;
                }
                costs[columnCount_ + row] += dual;
            }
        };
        for (int row = 0; row < sizeOf(program_.rows); ++row) {
            if (place_[columnCount_ + row] == Place::Basic) {
                charge(row, -costs[columnCount_ + row]);
            }
        }
        const Values duals = lu_.solveTransposed(mapped(basicColumns_, [&](int j) { return costs[j]; }));
        for (int at = 0; at < sizeOf(duals); ++at) {
            charge(tightRows_[at], duals[at]);
        }
        return costs;
    }

    /// The variable with the greatest positive score; while pivots stall, the first, which is Bland's
    /// rule and cannot cycle.
    template <class Score>
    [[nodiscard]] std::optional<int> choose(Score score) const {
        constexpr int patience = 30;
        std::optional<int> best;
        Rational bestScore;
        for (int variable = 0; variable < sizeOf(place_) && !(best && stalled_ > patience); ++variable) {
            if (Rational found = score(variable); found > bestScore) {
                best = variable;
                bestScore = std::move(found);
            }
        }
        return best;
    }

    [[nodiscard]] std::optional<int> mostInfeasible(const Values& x) const {
        return choose([&](int variable) -> Rational {
            if (x[variable] < lower(variable)) {
                return lower(variable) - x[variable];
            }
            const auto most = upper(variable);
            return most && x[variable] > *most ? x[variable] - *most : Rational();
        });
    }

    [[nodiscard]] std::optional<int> mostProfitable(const Values& reduced) const {
        return choose([&](int variable) {
            return reduced[variable].sign() * freedom(variable) < 0 ? reduced[variable].abs() : Rational();
        });
    }

    /// The dual simplex method, on costs shifted just enough to make the basis dual feasible.
    Values mendValues(Values costs) {
        const Values reduced = reducedCosts(costs);
        for (int variable = 0; variable < sizeOf(place_); ++variable) {
            if (reduced[variable].sign() * freedom(variable) < 0) {
                costs[variable] -= reduced[variable];
            }
        }
        Values x = values();
        while (const std::optional<int> leaving = mostInfeasible(x)) {
            dualPivot(*leaving, x[*leaving] < lower(*leaving), reducedCosts(costs));
            x = values();
        }
        stalled_ = 0;
        return x;
    }

    void dualPivot(int leaving, bool mustRise, const Values& reduced) {
        Values unit(place_.size());
        unit[leaving] = mustRise ? 1 : -1;
        const Values help = reducedCosts(unit);
        std::optional<int> entering;
        Rational least;
        for (int variable = 0; variable < sizeOf(place_); ++variable) {
            if (help[variable].sign() * freedom(variable) > 0) {
                if (Rational ratio = reduced[variable] / help[variable]; !entering || ratio < least) {
                    entering = variable;
                    least = std::move(ratio);
                }
            }
        }
        if (!entering) {
            throw std::logic_error("a linear program that should be feasible is not");
        }
        exchange(*entering, leaving, mustRise ? Place::AtLower : Place::AtUpper, least);
    }

    void primalPivot(int entering, const Values& x) {
        const Values nudged = values(entering);
        std::optional<int> leaving;
        Rational least;
        for (int variable = 0; variable < sizeOf(place_); ++variable) {
            const Rational rate = nudged[variable] - x[variable];
            const auto bound = rate.sign() < 0 ? std::optional(lower(variable)) : upper(variable);
            if (!rate.isZero() && bound) {
                if (Rational ratio = (*bound - x[variable]) / rate; !leaving || ratio < least) {
                    leaving = variable;
                    least = std::move(ratio);
                }
            }
        }
        if (!leaving) {
            throw std::logic_error("a linear program without negative costs is unbounded");
        }
        exchange(entering, *leaving, nudged[*leaving] < x[*leaving] ? Place::AtLower : Place::AtUpper, least);
    }

    /// The two may be one variable, which then moves to its other bound.
    void exchange(int entering, int leaving, Place rest, const Rational& stepLength) {
        place_[entering] = Place::Basic;
        place_[leaving] = rest;
        stalled_ = stepLength.isZero() ? stalled_ + 1 : 0;
        factorise();
    }

    const Program& program_;
    const Monitor& monitor_;
    int columnCount_;
    std::vector<Place> place_;
    std::vector<int> basicColumns_;
    std::vector<int> tightRows_;
    /// Each column's index in basicColumns_, or −1.
    std::vector<int> position_;
    SparseLu lu_{{}, 0};
    int stalled_ = 0;
};

} // namespace

Optimum solveExactly(const Program& program, const Basis& start, const Monitor& monitor) {
    return ExactSimplex(program, start, monitor).solve();
}

} // namespace ghostwalk::lp
