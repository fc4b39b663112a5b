#include "engine/proofs/region.h"

#include "engine/base/containers.h"
#include "engine/rounding/lp_cuts.h"

#include <numeric>
#include <set>

namespace ghostwalk {

namespace {

using Vector = std::vector<Rational>;

Rational scalarProduct(const Vector& a, const Vector& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), Rational());
}

/// Of two or three rows.
Rational determinantOf(const std::vector<Vector>& m) {
    if (m.size() == 2) {
        return m[0][0] * m[1][1] - m[0][1] * m[1][0];
    }
    Rational sum;
    for (int at = 0; at < 3; ++at) {
        sum += m[0][at] * (m[1][(at + 1) % 3] * m[2][(at + 2) % 3] - m[1][(at + 2) % 3] * m[2][(at + 1) % 3]);
    }
    return sum;
}

/// Where some faces meet, by Cramer's rule.
std::optional<Vector> meetingPoint(const std::vector<const Region::Face*>& faces) {
    const auto rows = mapped(faces, [](const Region::Face* face) { return face->normal; });
    const Rational scale = determinantOf(rows);
    if (scale.isZero()) {
        return std::nullopt;
    }
    return mapped(indices(sizeOf(faces)), [&](int column) {
        std::vector<Vector> replaced = rows;
        for (int row = 0; row < sizeOf(rows); ++row) {
            replaced[row][column] = faces[row]->least;
        }
        return determinantOf(replaced) / scale;
    });
}

/// Two places at which two vectors are independent, if they are.
std::optional<std::pair<int, int>> independentPlaces(const Vector& a, const Vector& b) {
    const int first = static_cast<int>(std::ranges::find_if_not(a, &Rational::isZero) - a.begin());
    for (int other = 0; first < sizeOf(a) && other < sizeOf(a); ++other) {
        if (a[first] * b[other] != a[other] * b[first]) {
            return std::pair(first, other);
        }
    }
    return std::nullopt;
}

std::vector<Vector> directionsFor(const RoundingState& state, const Vector& y, const Vector& next) {
    const std::vector<int> places = indices(sizeOf(y));
    const auto axis = [&](int which) {
        return mapped(places, [&](int at) { return Rational(at == which ? 1 : 0); });
    };
    if (y.size() == 3) {
        return {axis(0), axis(1), axis(2)};
    }
    const Vector up = mapped(places, [&](int at) { return y[at].ceil() - y[at]; });
    for (const Vector& other :
         {mapped(places, [&](int at) { return next[at] - y[at]; }),
          mapped(state.fractionalEdges(), [&](EdgeId edge) { return state.input().edges[edge].cost; })}) {
        if (independentPlaces(up, other)) {
            return {up, other};
        }
    }
    return {up, axis(0)};
}

/// Cuts a region down from outside, by whatever one of its extreme points violates.
class RegionFinder {
public:
    RegionFinder(const RoundingState& state, const RegionProof& proof, const Monitor& monitor)
        : state_(state), proof_(proof), monitor_(monitor) {}

    Region cube() {
        std::vector<int> first{0, 1, 2};
        if (proof_.isSection()) {
            const auto [one, other] = independentPlaces(proof_.directions[0], proof_.directions[1]).value();
            first = {one, other};
        }
        for (const int at : first) {
            append(region_.faces, wallsAt(at));
        }
        findPoints();
        for (int at = 0; at < sizeOf(proof_.edges); ++at) {
            for (const Region::Face& wall : wallsAt(at)) {
                cutBy(wall);
            }
        }
        return region_;
    }

    /// Of several cuts that give one face, the first of `likely` names it.
    Region within(const Region& cube, const std::vector<VertexSet>& likely) {
        region_ = cube;
        std::ranges::for_each(likely, [&](const VertexSet& set) { cutBy(faceOf(set)); });
        std::set<Vector> feasible;
        while (true) {
            const auto unknown = std::ranges::find_if(
                region_.points, [&](const auto& point) { return !feasible.contains(point.along); });
            if (unknown == region_.points.end()) {
                return region_;
            }
            const std::vector<VertexSet> violated = violatedAt(unknown->values);
            if (violated.empty()) {
                feasible.insert(unknown->along);
            }
            std::ranges::for_each(violated, [&](const VertexSet& set) { cutBy(faceOf(state_.expand(set))); });
        }
    }

private:
    [[nodiscard]] std::vector<Region::Face> wallsAt(int at) const {
        const Rational& value = proof_.y[at];
        return {{{},
                 {},
                 mapped(proof_.directions, [&](const Vector& way) { return way[at]; }),
                 value.floor() - value},
                {{},
                 {},
                 mapped(proof_.directions, [&](const Vector& way) { return -way[at]; }),
                 value - value.ceil()}};
    }

    [[nodiscard]] Region::Face faceOf(const VertexSet& set) const {
        const std::vector<EdgeId> cut = state_.cutEdges(set);
        const Vector row =
            mapped(proof_.edges, [&](EdgeId edge) { return Rational(contains(cut, edge) ? 1 : 0); });
        return {set,
                {},
                mapped(proof_.directions, [&](const Vector& way) { return scalarProduct(row, way); }),
                state_.level() - state_.load(cut)};
    }

    /// y violates nothing, so a violated set holds an end of an edge that has fallen.
    [[nodiscard]] std::vector<VertexSet> violatedAt(const Vector& values) const {
        Vector all = state_.y();
        VertexSet suspects;
        for (int at = 0; at < sizeOf(values); ++at) {
            all[proof_.edges[at]] = values[at];
            if (values[at] < proof_.y[at]) {
                append(suspects, {state_.ends(proof_.edges[at]).first, state_.ends(proof_.edges[at]).second});
            }
        }
        sortUnique(suspects);
        std::vector<VertexSet> violated = LpCuts(state_, all).violatedSets(suspects, monitor_);
        std::ranges::stable_sort(violated, {}, &VertexSet::size);
        return violated;
    }

    void cutBy(const Region::Face& face) {
        monitor_.check();
        if (std::ranges::any_of(region_.points, [&](const auto& point) {
                return scalarProduct(face.normal, point.along) < face.least;
            })) {
            region_.faces.push_back(face);
            findPoints();
        }
    }

    [[nodiscard]] std::vector<std::vector<const Region::Face*>> groupsOfFaces() const {
        std::vector<std::vector<const Region::Face*>> groups{{}};
        for (std::size_t size = 0; size < proof_.directions.size(); ++size) {
            for (const auto& group : std::exchange(groups, {})) {
                for (const Region::Face& face : region_.faces) {
                    if (group.empty() || group.back() < &face) {
                        groups.emplace_back(group).push_back(&face);
                    }
                }
            }
        }
        return groups;
    }

    /// The faces are few, so all their meeting points are tried. What is no longer a face is then forgotten.
    void findPoints() {
        std::set<Vector> found;
        for (const auto& group : groupsOfFaces()) {
            const std::optional<Vector> point = meetingPoint(group);
            if (point && std::ranges::all_of(region_.faces, [&](const auto& face) {
                    return scalarProduct(face.normal, *point) >= face.least;
                })) {
                found.insert(*point);
            }
        }
        region_.points = mapped(found, [&](const Vector& along) { return pointAlong(along); });
        for (Region::Face& face : region_.faces) {
            face.points = filtered(indices(sizeOf(found)), [&](int at) {
                return scalarProduct(face.normal, region_.points[at].along) == face.least;
            });
        }
        std::erase_if(region_.faces,
                      [&](const auto& face) { return face.points.size() < proof_.directions.size(); });
    }

    [[nodiscard]] Region::ExtremePoint pointAlong(const Vector& along) const {
        Region::ExtremePoint point{along, proof_.y, cost_};
        for (int at = 0; at < sizeOf(proof_.edges); ++at) {
            const Rational change =
                scalarProduct(along, mapped(proof_.directions, [&](const Vector& way) { return way[at]; }));
            point.values[at] += change;
            point.cost += change * state_.input().edges[proof_.edges[at]].cost;
        }
        return point;
    }

    const RoundingState& state_;
    const RegionProof& proof_;
    const Monitor& monitor_;
    Rational cost_ = state_.cost();
    Region region_;
};

/// The sets that are easiest to name: the move's own, single vertices, and all but the root.
std::vector<VertexSet> simpleCuts(const RoundingState& state, const Move& move) {
    constexpr int mostTried = 60;
    std::vector<VertexSet> sets{setOf(move)};
    for (const EdgeId edge : state.fractionalEdges()) {
        append(sets, {state.members(state.ends(edge).first), state.members(state.ends(edge).second)});
    }
    sets.resize(std::min(sizeOf(sets), mostTried));
    sets = mapped(sets, [&](const VertexSet& set) {
        return sideWithout(state.input().root, set, state.vertexCount());
    });
    return filtered(sets, [&](const VertexSet& set) {
        const VertexSet leaders = state.leadersOf(set);
        return leaders.size() > 1 || (leaders.size() == 1 && !state.isDropped(leaders.front()));
    });
}

} // namespace

std::optional<int> Region::pointAt(const std::vector<Rational>& values) const {
    const auto found = std::ranges::find(points, values, &ExtremePoint::values);
    return found == points.end() ? std::nullopt : std::optional(static_cast<int>(found - points.begin()));
}

bool Region::keeps(const Face& face) const {
    return std::ranges::any_of(faces, [&](const Face& own) {
        return std::ranges::all_of(
            own.points, [&](int at) { return scalarProduct(face.normal, points[at].along) == face.least; });
    });
}

RegionProof proveRegion(const Rounding& rounding, const Iteration& now, const Monitor& monitor) {
    RegionProof proof{now.state.fractionalEdges(), {}, {}, {}, {}, {}, {}, now.state, now.state};
    proof.relaxed.apply(toStep(now.move.value()));
    proof.solved = proof.relaxed;
    proof.solved.apply(rounding.steps.at(now.stepCount + 1));
    proof.y = mapped(proof.edges, [&](EdgeId edge) { return now.state.y()[edge]; });
    proof.next = mapped(proof.edges, [&](EdgeId edge) { return proof.solved.y()[edge]; });
    proof.directions = directionsFor(now.state, proof.y, proof.next);
    proof.cube = RegionFinder(now.state, proof, monitor).cube();
    proof.before =
        RegionFinder(now.state, proof, monitor).within(proof.cube, simpleCuts(now.state, *now.move));

    const VertexSet& dropped = setOf(*now.move);
    const auto stays = [&](const VertexSet& set) {
        return !set.empty() && set != dropped && proof.relaxed.expand(proof.relaxed.leadersOf(set)) == set;
    };
    proof.after =
        RegionFinder(proof.relaxed, proof, monitor)
            .within(proof.cube,
                    filtered(mapped(proof.before.faces, [](const Region::Face& face) { return face.cut; }),
                             stays));
    return proof;
}

} // namespace ghostwalk
