#include "tests/support/oracle.h"

#include "engine/base/containers.h"

#include <bit>

namespace ghostwalk::test {

namespace {
bool has(Mask set, VertexId vertex) {
    return ((set >> static_cast<unsigned>(vertex)) & 1U) != 0;
}
} // namespace

Mask maskOf(const VertexSet& set) {
    Mask mask = 0;
    for (const VertexId vertex : set) {
        mask |= 1U << static_cast<unsigned>(vertex);
    }
    return mask;
}

VertexSet setOfMask(Mask mask) {
    return filtered(indices(static_cast<int>(std::bit_width(mask))),
                    [&](VertexId vertex) { return has(mask, vertex); });
}

Rational cutValue(const std::vector<WeightedEdge>& edges, Mask side) {
    Rational value;
    for (const WeightedEdge& edge : edges) {
        if (has(side, edge.u) != has(side, edge.v)) {
            value += edge.weight;
        }
    }
    return value;
}

Rational leastCutValue(int vertexCount, const std::vector<WeightedEdge>& edges) {
    Rational least = cutValue(edges, 1);
    for (Mask side = 2; side < 1U << static_cast<unsigned>(vertexCount - 1); ++side) {
        least = std::min(least, cutValue(edges, side));
    }
    return least;
}

int rankOf(std::vector<std::vector<Rational>> rows) {
    int rank = 0;
    for (std::size_t at = 0; at < rows.size(); ++at) {
        const auto pivot = static_cast<std::size_t>(std::ranges::find_if_not(rows[at], &Rational::isZero) -
                                                    rows[at].begin());
        if (pivot == rows[at].size()) {
            continue;
        }
        ++rank;
        for (std::size_t below = at + 1; below < rows.size(); ++below) {
            const Rational factor = rows[below][pivot] / rows[at][pivot];
            for (std::size_t column = 0; column < rows[at].size(); ++column) {
                rows[below][column] -= factor * rows[at][column];
            }
        }
    }
    return rank;
}

Oracle::Oracle(const RoundingInput& input)
    : input_(input), y_(mapped(input.edges, [](const RoundingEdge& edge) { return edge.y; })),
      low_(mapped(y_, std::mem_fn(&Rational::floor))), high_(mapped(y_, std::mem_fn(&Rational::ceil))),
      ghost_(y_.size()), blob_(mapped(indices(sizeOf(input.names)), [](VertexId v) { return maskOf({v}); })) {
}

bool Oracle::crosses(EdgeId edge, Mask set) const {
    return has(set, input_.edges[edge].u) != has(set, input_.edges[edge].v);
}

Rational Oracle::load(Mask set) const {
    Rational sum;
    for (EdgeId edge = 0; edge < sizeOf(y_); ++edge) {
        if (crosses(edge, set)) {
            sum += y_[edge];
            sum += ghost_[edge];
        }
    }
    return sum;
}

Rational Oracle::bundleLoad(VertexId u, VertexId v) const {
    return loadBetween(blob_[u], blob_[v]);
}

Rational Oracle::loadBetween(Mask first, Mask second) const {
    return (load(first) + load(second) - load(first | second)) / 2;
}

Rational Oracle::floors(Mask set) const {
    Rational sum;
    for (EdgeId edge = 0; edge < sizeOf(y_); ++edge) {
        sum += crosses(edge, set) ? y_[edge].floor() : 0;
    }
    return sum;
}

Rational Oracle::value(Mask set) const {
    Rational sum;
    for (EdgeId edge = 0; edge < sizeOf(y_); ++edge) {
        sum += crosses(edge, set) ? y_[edge] : 0;
    }
    return sum;
}

std::vector<EdgeId> Oracle::fractionalEdges() const {
    return filtered(indices(sizeOf(y_)), [&](EdgeId edge) { return !y_[edge].isInteger(); });
}

int Oracle::rank(const std::vector<Mask>& sets) const {
    const std::vector<EdgeId> free = fractionalEdges();
    return rankOf(mapped(sets, [&](Mask set) {
        return mapped(free, [&](EdgeId edge) { return Rational(crosses(edge, set) ? 1 : 0); });
    }));
}

bool Oracle::hasBundleInWindow() const {
    return std::ranges::any_of(blob_, [&](Mask first) {
        return std::ranges::any_of(blob_, [&](Mask second) {
            const Rational twice = 2 * loadBetween(first, second);
            return first != second && twice >= input_.level - 4 && twice < input_.level;
        });
    });
}

int Oracle::fractionalOnCut(Mask set) const {
    return sizeOf(filtered(indices(sizeOf(y_)),
                           [&](EdgeId edge) { return crosses(edge, set) && !y_[edge].isInteger(); }));
}

bool Oracle::isIntegral() const {
    return std::ranges::all_of(y_, &Rational::isInteger);
}

bool Oracle::inLp(Mask set) const {
    const bool whole =
        std::ranges::all_of(blob_, [&](Mask blob) { return (blob & set) == 0 || (blob & set) == blob; });
    return set != 0 && whole && !has(set, input_.root) && !dropped_.contains(set);
}

bool Oracle::isTight(Mask set) const {
    return includes(tight_, set);
}

bool Oracle::isMinimal(Mask set) const {
    return isTight(set) &&
           std::ranges::none_of(tight_, [&](Mask other) { return other != set && (other & set) == other; });
}

bool Oracle::isDroppable(Mask set) const {
    const bool swallowsFraction = std::ranges::any_of(indices(sizeOf(y_)), [&](EdgeId edge) {
        return !y_[edge].isInteger() && has(set, input_.edges[edge].u) && has(set, input_.edges[edge].v);
    });
    return isMinimal(set) && fractionalOnCut(set) <= 3 && !swallowsFraction;
}

bool Oracle::isBarrier(Mask first, Mask second) const {
    const auto isLow = [&](Mask set) { return set != 0 && load(set) < input_.level; };
    return (second & ~first) != 0 && isTight(first) && isTight(second) && isLow(first & second) &&
           isLow(first & ~second);
}

bool Oracle::hasBarrier() const {
    return std::ranges::any_of(tight_, [&](Mask first) {
        return std::ranges::any_of(tight_, [&](Mask second) { return isBarrier(first, second); });
    });
}

std::vector<Move> Oracle::legalMoves() const {
    std::vector<Move> moves;
    std::set<Mask> bundles;
    for (EdgeId edge = 0; edge < sizeOf(y_) && input_.ghosts; ++edge) {
        const auto& [u, v, cost, y, source] = input_.edges[edge];
        if (blob_[u] != blob_[v] && y_[edge] + ghost_[edge] > 0 &&
            bundles.insert(blob_[u] | blob_[v]).second) {
            if (const Rational twice = 2 * bundleLoad(u, v);
                twice >= input_.level - 4 && twice < input_.level) {
                moves.emplace_back(step::Ghost{edge});
            }
        }
    }
    if (moves.empty()) {
        auto sets = mapped(filtered(tight_, [&](Mask set) { return isDroppable(set); }), setOfMask);
        std::ranges::sort(sets);
        moves = mapped(sets, [&](const VertexSet& set) {
            return includes(blob_, maskOf(set)) ? Move(step::Drop{set}) : Move(step::Contract{set});
        });
    }
    return moves;
}

std::string Oracle::apply(const Step& step) {
    if (const auto* const solve = std::get_if<step::Solve>(&step)) {
        return checkSolve(*solve);
    }
    if (const auto* const barrier = std::get_if<step::Barrier>(&step)) {
        return isBarrier(maskOf(barrier->first), maskOf(barrier->second)) ? "" : "that is no barrier";
    }
    const std::optional<Move> move = toMove(step);
    if (!move) {
        return {};
    }
    if (isIntegral() || !includes(legalMoves(), *move)) {
        return "the move is not legal";
    }
    if (const auto* const ghost = std::get_if<step::Ghost>(&step)) {
        ghost_[ghost->edge] += 2;
    } else {
        const Mask set = maskOf(setOf(*move));
        std::ranges::replace_if(
            blob_, [&](Mask blob) { return (blob & set) != 0; }, set);
        dropped_.insert(set);
    }
    return findTightSets();
}

std::string Oracle::findTightSets() {
    tight_.clear();
    for (Mask set = 1; set < everything(); ++set) {
        if (inLp(set)) {
            const Rational value = load(set);
            if (value < input_.level) {
                return "y violates a cut";
            }
            if (value == input_.level) {
                tight_.push_back(set);
            }
        }
    }
    return {};
}

std::string Oracle::checkSolve(const step::Solve& solve) {
    for (const auto& [edge, value] : solve.changes) {
        if (value < low_[edge] || value > high_[edge] || value == y_[edge]) {
            return "an edge left its bounds, or did not change";
        }
        y_[edge] = value;
    }
    std::string fault = findTightSets();
    if (rank(tight_) < sizeOf(fractionalEdges())) {
        fault += "y is not a vertex";
    }
    fault += checkDuals(*solve.duals);
    low_ = mapped(y_, std::mem_fn(&Rational::floor));
    high_ = mapped(y_, std::mem_fn(&Rational::ceil));
    return fault;
}

std::string Oracle::checkDuals(const std::vector<Dual>& duals) const {
    if (std::ranges::any_of(
            duals, [&](const Dual& dual) { return dual.value <= 0 || !isTight(maskOf(*dual.set)); })) {
        return "a dual is not positive on a tight constraint";
    }
    for (EdgeId edge = 0; edge < sizeOf(y_); ++edge) {
        Rational reduced = input_.edges[edge].cost;
        for (const Dual& dual : duals) {
            reduced -= crosses(edge, maskOf(*dual.set)) ? dual.value : Rational();
        }
        if (!reduced.isZero() && y_[edge] != (reduced > 0 ? low_[edge] : high_[edge])) {
            return "the duals do not prove y optimal";
        }
    }
    return {};
}

} // namespace ghostwalk::test
