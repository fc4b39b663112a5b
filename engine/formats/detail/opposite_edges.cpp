#include "engine/formats/detail/opposite_edges.h"

#include "engine/base/containers.h"
#include "engine/model/editing.h"

#include <span>

namespace ghostwalk {

namespace {

auto restOf(const Instance& instance, EdgeId id) {
    static const Rational none;
    const Edge& edge = instance.edges[id];
    return std::tie(edge.lower, edge.upper, edge.link, instance.y.empty() ? none : instance.y[id]);
}

/// Sorted alike, the edges of the two directions meet their equals in one pass.
void pairBundle(const Instance& instance, std::span<EdgeId> bundle, OppositePairs& found) {
    const auto isForward = [&](EdgeId id) { return instance.edges[id].u < instance.edges[id].v; };
    const auto keyOf = [&](EdgeId id) {
        return std::tuple_cat(restOf(instance, id), std::tie(instance.edges[id].cost));
    };
    std::ranges::sort(bundle, [&](EdgeId a, EdgeId b) {
        return std::tuple(isForward(a), keyOf(a), a) < std::tuple(isForward(b), keyOf(b), b);
    });
    const auto middle = std::ranges::find_if(bundle, isForward);
    const std::size_t pairsBefore = found.pairs.size();
    auto back = bundle.begin();
    auto forth = middle;
    while (back != middle && forth != bundle.end()) {
        if (restOf(instance, *back) == restOf(instance, *forth) &&
            equalBarNoise(instance.edges[*back].cost, instance.edges[*forth].cost)) {
            found.pairs.emplace_back(std::minmax(*back++, *forth++));
        } else {
            found.single.push_back(keyOf(*back) < keyOf(*forth) ? *back++ : *forth++);
        }
    }
    found.single.insert(found.single.end(), back, middle);
    found.single.insert(found.single.end(), forth, bundle.end());
    found.unequal += static_cast<int>(std::min(middle - bundle.begin(), bundle.end() - middle)) -
                     static_cast<int>(found.pairs.size() - pairsBefore);
}

} // namespace

bool equalBarNoise(const Rational& a, const Rational& b) {
    constexpr std::int64_t longDecimal = 1'000'000;
    constexpr std::int64_t precision = 10'000'000'000'000;
    return a == b || ((a.denominator() > longDecimal || b.denominator() > longDecimal) &&
                      (a - b).abs() * precision < a.abs());
}

const Rational& plainerOf(const Rational& a, const Rational& b) {
    return a == b || a.denominator() <= b.denominator() ? a : b;
}

OppositePairs pairOppositeEdges(const Instance& instance, const std::vector<bool>& marked,
                                const Monitor& monitor) {
    std::vector<std::pair<int, EdgeId>> byEnds;
    for (EdgeId id = 0; id < sizeOf(instance.edges); ++id) {
        if (const Edge& edge = instance.edges[id]; marked[id]) {
            byEnds.emplace_back(
                std::min(edge.u, edge.v) * sizeOf(instance.vertices) + std::max(edge.u, edge.v), id);
        }
    }
    std::ranges::stable_sort(byEnds);
    OppositePairs found;
    std::vector<EdgeId> bundle;
    for (std::size_t at = 0; at < byEnds.size(); ++at) {
        bundle.push_back(byEnds[at].second);
        if (at + 1 == byEnds.size() || byEnds[at + 1].first != byEnds[at].first) {
            monitor.check();
            pairBundle(instance, bundle, found);
            bundle.clear();
        }
    }
    std::ranges::sort(found.single);
    return found;
}

void mergePairs(Instance& instance, const OppositePairs& opposite) {
    std::vector<int> doomed;
    for (const auto& [kept, later] : opposite.pairs) {
        instance.edges[kept].cost =
            Rational(plainerOf(instance.edges[kept].cost, instance.edges[later].cost));
        doomed.push_back(later);
    }
    std::ranges::sort(doomed);
    removeEdges(instance, doomed);
}

} // namespace ghostwalk
