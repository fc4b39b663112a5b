#include "engine/proofs/lp.h"

#include "engine/base/containers.h"
#include "engine/cuts/min_cut.h"
#include "engine/lp/detail/cutting_planes.h"
#include "engine/lp/edge_values.h"

#include <map>

namespace ghostwalk {

namespace {

VertexSet smallerSide(const VertexSet& set, int vertexCount) {
    return 2 * sizeOf(set) <= vertexCount ? set : complement(set, vertexCount);
}

std::vector<CuttingRound> followLoop(const CutLp& problem, const std::vector<VertexSet>& chosen,
                                     int mostRounds, const Monitor& monitor) {
    const lp::Incidence incidence = lp::incidenceOf(problem);
    const int vertexCount = sizeOf(incidence);
    const std::vector<EdgeId> core = lp::feasibleCore(problem, incidence, monitor).value();
    lp::CutFamily cuts{mapped(indices(vertexCount), [](VertexId vertex) { return VertexSet{vertex}; }),
                       [](const WeightedGraph&, const Rational&) { return std::vector<VertexSet>(); }};
    std::vector<CuttingRound> rounds;
    while (sizeOf(rounds) < mostRounds && (rounds.empty() || rounds.back().added)) {
        CutLpOptimum optimum = lp::solveByCuttingPlanes(problem, incidence, core, cuts, monitor);
        const WeightedGraph graph = graphOf(problem.instance, optimum.support);
        CuttingRound round{std::move(optimum.support), optimum.value};
        const VertexSet wish =
            rounds.size() < chosen.size() ? smallerSide(chosen[rounds.size()], vertexCount) : VertexSet();
        Cut cut = minimumCut(graph, monitor);
        if (!wish.empty() && graph.cutValue(wish) < problem.level) {
            round.chosen = wish != cut.side;
            cut = {wish, graph.cutValue(wish)};
        }
        if (cut.value < problem.level) {
            cuts.first.push_back(cut.side);
            round.added = std::move(cut);
        }
        rounds.push_back(std::move(round));
    }
    return rounds;
}

/// Price moves from two sets that cross to their two differences. No edge then pays more and the sum stays,
/// so the duals stay optimal; and sets only shrink, so it ends.
std::vector<PricedSet> uncrossed(const std::vector<Dual>& duals, int vertexCount, const Monitor& monitor) {
    std::vector<PricedSet> waiting = mapped(duals, [&](const Dual& dual) {
        return PricedSet{smallerSide(*dual.set, vertexCount), dual.value};
    });
    std::map<VertexSet, Rational> family;
    while (!waiting.empty()) {
        monitor.check();
        const PricedSet next = std::move(waiting.back());
        waiting.pop_back();
        const auto other = std::ranges::find_if(family, [&](const auto& member) {
            return next.set.size() > 1 && member.first.size() > 1 && crosses(next.set, member.first);
        });
        if (other == family.end()) {
            family[next.set] += next.price;
            continue;
        }
        const Rational moved = std::min(next.price, other->second);
        waiting.push_back({differenceOf(next.set, other->first), moved});
        waiting.push_back({differenceOf(other->first, next.set), moved});
        if (next.price > moved) {
            waiting.push_back({next.set, next.price - moved});
        }
        if ((other->second -= moved).isZero()) {
            family.erase(other);
        }
    }
    std::vector<PricedSet> prices = mapped(family, [](const auto& member) {
        return PricedSet{member.first, member.second};
    });
    std::sort(prices.begin(), prices.end(), [](const PricedSet& a, const PricedSet& b) {
        return a.set.size() != b.set.size() ? a.set.size() < b.set.size() : a.set < b.set;
    });
    return prices;
}

} // namespace

std::vector<int> LpProof::crossedBy(const Edge& edge) const {
    return filtered(indices(sizeOf(prices)), [&](int at) {
        return contains(prices[at].set, edge.u) != contains(prices[at].set, edge.v);
    });
}

Rational LpProof::paidBy(const Edge& edge) const {
    Rational paid;
    for (const int at : crossedBy(edge)) {
        paid += prices[at].price;
    }
    return paid;
}

LpProof proveLp(const Run& run, const std::vector<VertexSet>& chosen, int mostRounds,
                const Monitor& monitor) {
    const Instance& graph = run.roundedGraph();
    const CutLp problem{graph, run.settings.lpLevel(), 0, run.settings.isBounded()};
    LpProof proof{followLoop(problem, chosen, mostRounds, monitor),
                  uncrossed(run.lpDuals, sizeOf(graph.vertices), monitor), 0, 0, 0};
    for (const PricedSet& priced : proof.prices) {
        proof.priceSum += priced.price;
    }
    // An edge at 0 has the lower bound 0 and, as y is optimal, pays at most its cost unless it may not be
    // bought.
    for (const EdgeValue& entry : run.startingY()) {
        const Edge& edge = graph.edges[entry.edge];
        const Rational left = edge.cost - proof.paidBy(edge);
        if (left.sign() >= 0) {
            proof.forced += left * edge.lower;
        } else {
            proof.spared -= left * problem.upper(entry.edge).value();
        }
    }
    return proof;
}

} // namespace ghostwalk
