// Tasks in which copies of edges are bought.

#include "engine/base/containers.h"
#include "engine/cuts/min_cut.h"
#include "engine/formats/dot_writer.h"
#include "engine/lp/edge_values.h"
#include "engine/proofs/hardness.h"
#include "render/teaching/runs/common/instance_telling.h"
#include "render/teaching/runs/reduction/tap_snapshot.h"
#include "render/teaching/tasks/goals.h"
#include "render/teaching/topics/design/design.h"

namespace ghostwalk::goal {

namespace {

/// Some edges of a graph are for sale, and the others have their copies already.
struct Market {
    Instance graph;
    std::int64_t k = 0;
    std::vector<Rational> given{};
    std::vector<EdgeId> forSale{};
    std::vector<int> most{};
    /// What one click buys.
    Rational unit = 1;
    Rational budget{};
    bool showsBudget = true;
    /// Whether a weak cut is pointed out while the student buys, which suits only a first task.
    bool guides = false;
    /// What the budget is for, if not for the whole picture.
    std::string scope{};
    EdgeKey::Graph keys = EdgeKey::Graph::Instance;
    std::function<Scene(const std::vector<Rational>& copies)> draw{};
    std::shared_ptr<const LayoutPlan> plan{};

    [[nodiscard]] std::vector<Rational> copiesIn(const Answer& answer) const {
        std::vector<Rational> copies = given;
        for (int at = 0; at < sizeOf(forSale); ++at) {
            copies[forSale[at]] += unit * answer.counts.at(at);
        }
        return copies;
    }
    [[nodiscard]] Rational spentIn(const Answer& answer) const {
        return costOf(graph, supportOf(copiesIn(answer))) - costOf(graph, supportOf(given));
    }
    [[nodiscard]] Answer buying(const std::vector<EdgeValue>& copies) const {
        return {.counts = mapped(forSale, [&](EdgeId edge) {
                    return static_cast<int>(((valueOf(copies, edge) - given[edge]) / unit).toInteger());
                })};
    }

    [[nodiscard]] Prose spending(const Answer& answer) const {
        return say("You have spent {}{}{}.", spell(spentIn(answer)),
                   showsBudget ? " of " + spell(budget) : "", scope);
    }
    /// Right as soon as every cut has enough, whatever it costs.
    [[nodiscard]] Verdict progress(const Answer& answer) const {
        const Cut weakest = minimumCut(graphOf(graph, supportOf(copiesIn(answer))));
        const Prose spent = spending(answer);
        return weakest.value >= k
                   ? right(spent + say(" Every ⟦cut⟧ carries at least {}.", k))
                   : wrong(spent + say(" The ⟦cut⟧ around {} carries {}, and needs {}.",
                                       term(setName(weakest.side, graph.names(), 6), Tone::Alert),
                                       weakest.value, k),
                           weakest.side);
    }
    [[nodiscard]] Verdict judge(const Answer& answer) const {
        if (std::ranges::all_of(answer.counts, [](int count) { return count == 0; }) &&
            !progress(answer).isRight()) {
            return {Verdict::Kind::Incomplete, "Nothing is bought yet."};
        }
        Verdict verdict = progress(answer);
        if (verdict.isRight() && spentIn(answer) > budget) {
            return wrong(verdict.text + (showsBudget ? say(" But you are {} over the budget.",
                                                           spell(spentIn(answer) - budget))
                                                     : " But it can be done for less."));
        }
        return verdict;
    }
};

Task shopping(Market offered, const Prose& prompt, const std::vector<EdgeValue>& best, const Prose& moral,
              std::vector<Prose> hints) {
    const auto market = std::make_shared<const Market>(std::move(offered));
    return {.prompt = prompt,
            .input = input::Edges{mapped(market->forSale,
                                         [&](EdgeId edge) {
                                             return EdgeKey{market->keys, edge};
                                         }),
                                  market->most},
            .judge =
                [market, moral](const Answer& answer) {
                    Verdict verdict = market->judge(answer);
                    verdict.text += verdict.isRight() ? moral : Prose();
                    return verdict;
                },
            .solution = market->buying(best),
            .hints = std::move(hints),
            .picture =
                [market](const Answer& answer) {
                    return Illustration{market->draw(market->copiesIn(answer)), market->plan};
                },
            .start = {.counts = std::vector<int>(market->forSale.size())},
            .progress =
                [market](const Answer& answer) {
                    return market->guides ? market->progress(answer)
                                          : Verdict{Verdict::Kind::Incomplete, {}, market->spending(answer)};
                }};
}

/// With the solution that a method finds for it.
std::pair<Market, Run> openMarket(const Brief& brief, Method method, int clicksPerCopy) {
    const Run& run = *brief.run;
    const Settings& settings = run.settings;
    if ((settings.problem != Problem::Ecss && settings.problem != Problem::Ecsm) ||
        run.instance->edges.size() > 30 || settings.k > 8) {
        throw InputError("buying a network is for k-ECSS and k-ECSM, with at most 30 edges and k = 8");
    }
    Run best =
        solve(run.instance, {.problem = settings.problem, .k = settings.k, .method = method}, brief.monitor);
    if (!best.solution || (method == Method::Exact && !best.rival.value().search.value().proved())) {
        throw InputError(best.solution ? "the cheapest network on this graph could not be found"
                                       : "no choice of this graph’s edges is enough");
    }
    Market market{.graph = *run.instance,
                  .k = settings.k,
                  .forSale = indices(sizeOf(run.instance->edges)),
                  .unit = Rational(1, clicksPerCopy)};
    for (const EdgeId edge : market.forSale) {
        market.given.emplace_back(market.graph.edges[edge].lower);
        market.most.push_back(clicksPerCopy * static_cast<int>(mostExtraCopies(run, edge)));
    }
    market.draw = [graph = run.instance](const std::vector<Rational>& copies) {
        Scene scene = purchaseScene(*graph, copies);
        scene.legend = {
            {LegendEntry::Sample::Edge, EdgeStyle::Plain, "not bought", Tone::Neutral, "its cost"},
            {LegendEntry::Sample::Edge, EdgeStyle::Frozen, "bought: copies × cost"}};
        return scene;
    };
    market.plan = std::make_shared<const LayoutPlan>(
        LayoutPlan{.vertices = market.graph.vertices, .edges = endsOf(market.graph, market.forSale)});
    return {std::move(market), std::move(best)};
}

/// More than k copies never help, but a free edge may have them in an optimum.
std::vector<EdgeValue> withinReach(const Market& market, std::vector<EdgeValue> values) {
    for (auto& [edge, value] : values) {
        value = std::min(value, market.given[edge] + market.unit * market.most[edge]);
    }
    return values;
}

Task wholeNetwork(const Brief& brief, bool showsBudget) {
    auto [market, best] = openMarket(brief, Method::Exact, 1);
    const auto copies = withinReach(market, supportOf(best.solution.value().copies));
    const Rational least = market.spentIn(market.buying(copies));
    market.budget = least + brief.setting("slack", 0, 0, 1'000'000);
    market.showsBudget = market.guides = showsBudget;
    const Prose prompt =
        say("Buy copies of edges until every ⟦cut⟧ carries at least k = {}, {}.", market.k,
            showsBudget ? "and spend at most " + spell(market.budget) : "as cheaply as you can");
    const EdgeValue most = copies.empty() ? EdgeValue{} : std::ranges::max(copies, {}, &EdgeValue::value);
    const std::vector<Prose> hints{
        "Begin with the cheapest edges. Then mend a weak ⟦cut⟧, again and again, as cheaply as you can.",
        say("One cheapest network has {} on {}.", most.value, market.graph.edgeName(most.edge))};
    return shopping(std::move(market), prompt, copies,
                    say(" No network does it for less than {}.", spell(least)), hints);
}

const Reduction& reductionIn(const Brief& brief) {
    if (!brief.run->reduction || brief.run->obstacle) {
        throw InputError("this task needs a tree whose edges all have a link, and the problem tap");
    }
    return *brief.run->reduction;
}

Market marketOnH(const Brief& brief, const Copies& z, std::vector<EdgeId> forSale) {
    const GadgetGraph& gadgets = reductionIn(brief).gadgets;
    Market market{.graph = *gadgets.graph(),
                  .k = gadgets.k(),
                  .given = {z.begin(), z.end()},
                  .forSale = std::move(forSale),
                  .keys = EdgeKey::Graph::Gadgets};
    for (const EdgeId edge : market.forSale) {
        market.given[edge] = 0;
        market.most.push_back(edge < gadgets.linkEdge(0) ? static_cast<int>(gadgets.k()) : 1);
    }
    market.draw = [run = brief.run](const std::vector<Rational>& copies) {
        return sceneOfH(*run, mapped(copies, [](const Rational& value) { return value.toInteger(); }));
    };
    market.plan = std::make_shared<const LayoutPlan>(planReduction(*brief.run, 1));
    return market;
}

} // namespace

Task networkOnBudget(const Brief& brief) {
    return wholeNetwork(brief, true);
}

Task cheapestNetwork(const Brief& brief) {
    return wholeNetwork(brief, false);
}

Task networkOfHalves(const Brief& brief) {
    const Rational whole = openMarket(brief, Method::Exact, 1).second.solution.value().cost;
    auto [market, relaxed] = openMarket(brief, Method::RoundUp, 2);
    const auto values = withinReach(market, relaxed.startingY());
    if (std::ranges::any_of(values, [](const EdgeValue& entry) { return !(entry.value * 2).isInteger(); }) ||
        whole == relaxed.lpValue) {
        throw InputError("on this graph the LP’s optimum is not one of halves that beats every network");
    }
    market.budget = market.spentIn(market.buying(values));
    const Rational saving = whole - relaxed.lpValue;
    const Prose prompt = say("With whole copies, it costs {} to make every ⟦cut⟧ carry k = {}. Now each "
                             "click buys half a copy, at half the cost. Do it for a cost of {}.",
                             spell(market.budget + saving), market.k, spell(market.budget));
    return shopping(
        std::move(market), prompt, values,
        say(" Halves save {}, and no other fractions save more.", spell(saving)),
        {"Spread the copies out. A ⟦cut⟧ can take a part of what it needs from each of its edges."});
}

Task fewestLinks(const Brief& brief) {
    const Reduction& reduction = reductionIn(brief);
    const auto& links = reduction.gadgets.tap().links();
    Market market{.graph = *brief.run->instance,
                  .k = 2,
                  .forSale = mapped(links, [](const auto& link) { return link.source; }),
                  .most = std::vector(links.size(), 1),
                  .budget = sizeOf(reduction.optimalLinks),
                  .showsBudget = false};
    for (Edge& edge : market.graph.edges) {
        edge.cost = 1;
        market.given.emplace_back(edge.link ? 0 : 1);
    }
    std::vector<Rational> best = market.given;
    std::ranges::for_each(reduction.optimalLinks, [&](int link) { best[links[link].source] = 1; });
    market.draw = [graph = brief.run->instance](const std::vector<Rational>& copies) {
        Scene scene = verticesScene(*graph, Problem::Tap, -1);
        for (EdgeId id = 0; id < sizeOf(copies); ++id) {
            const EdgeStyle ofLink = copies[id].isZero() ? EdgeStyle::Link : EdgeStyle::Chosen;
            scene.edges.push_back(
                instanceEdge(*graph, id, graph->edges[id].link ? ofLink : EdgeStyle::Tree, {}, copies[id]));
        }
        scene.legend = {{LegendEntry::Sample::Edge, EdgeStyle::Tree, "tree edge"},
                        {LegendEntry::Sample::Edge, EdgeStyle::Link, "link"},
                        {LegendEntry::Sample::Edge, EdgeStyle::Chosen, "link in use"}};
        return scene;
    };
    LayoutPlan plan = planReduction(*brief.run, 1);
    plan.gadgets = false;
    market.plan = std::make_shared<const LayoutPlan>(std::move(plan));
    return shopping(
        std::move(market),
        "Each dashed ⟦link⟧ costs 1. Buy as few as you can, so that every ⟦cut⟧ has at least 2 edges.",
        supportOf(best), " Each tree edge is ⟦covered⟧ by a ⟦link⟧, and fewer cannot do that.",
        {"Each leaf of the tree needs a ⟦link⟧, and one ⟦link⟧ can serve two leaves.",
         say("It takes {}.", counted(sizeOf(reduction.optimalLinks), "link"))});
}

Task mendedGadgets(const Brief& brief) {
    const Reduction& reduction = reductionIn(brief);
    const GadgetGraph& gadgets = reduction.gadgets;
    Market market = marketOnH(
        brief, gadgets.fromLinks({}),
        mapped(indices(sizeOf(gadgets.tap().links())), [&](int link) { return gadgets.linkEdge(link); }));
    market.budget = sizeOf(reduction.optimalLinks);
    const int count = sizeOf(gadgets.tap().tree());
    const Prose moral = say(" The same ⟦links⟧ ⟦cover⟧ the tree. With them the network costs {} + {}.",
                            market.budget, 2 * gadgets.k() * count);
    return shopping(
        std::move(market),
        say("Each of these {} ⟦gadgets⟧ holds just 2k = {}, which leaves a ⟦cut⟧ short. Give every "
            "⟦cut⟧ k = {} by buying only {}, at 1 each.",
            count, 2 * gadgets.k(), gadgets.k(), counted(sizeOf(reduction.optimalLinks), "link")),
        supportOf(gadgets.fromLinks(reduction.optimalLinks)), moral,
        {"A ⟦link⟧ mends every ⟦gadget⟧ on the path between its two ends."});
}

Task rebalancedGadget(const Brief& brief) {
    const GadgetGraph& gadgets = reductionIn(brief).gadgets;
    const HardnessProof proof = proveHardness(reductionIn(brief));
    Copies after = proof.unbalanced;
    const int link = gadgets.rebalance(after, proof.treeEdge).link.value();
    const auto own = GadgetGraph::gadgetEdges(proof.treeEdge);
    Market market =
        marketOnH(brief, proof.unbalanced, {own[0], own[1], own[2], own[3], gadgets.linkEdge(link)});
    const Answer start = market.buying(supportOf(proof.unbalanced));
    market.budget = market.spentIn(start);
    market.scope = " on this gadget and this link";
    market.draw = [draw = market.draw, forSale = market.forSale](const std::vector<Rational>& copies) {
        Scene scene = draw(copies);
        for (SceneEdge& edge : scene.edges) {
            edge.faint = !includes(forSale, edge.key.edge);
            edge.label = edge.faint ? edge.label : edge.amount.str();
        }
        return scene;
    };
    const Instance& tree = *brief.run->instance;
    Task task =
        shopping(std::move(market),
                 say("The ⟦gadget⟧ of {} holds more than 2k = {}. Bring it down to that, with the help of "
                     "the ⟦link⟧ {}. Every ⟦cut⟧ must keep k = {}, and the cost must not rise. To lower an "
                     "edge, keep clicking it: after {} it goes back to 0.",
                     tree.edgeName(gadgets.tap().tree()[proof.treeEdge].source), 2 * gadgets.k(),
                     tree.edgeName(gadgets.tap().links()[link].source), gadgets.k(), gadgets.k()),
                 supportOf(after), " The surplus has moved from the ⟦gadget⟧ to a ⟦link⟧ that ⟦covers⟧ it.",
                 {"Each new vertex needs just k on its two edges. Find the one that has more."});
    task.start = start;
    task.judge = [judge = task.judge, most = 2 * gadgets.k()](const Answer& answer) {
        const int held = std::accumulate(answer.counts.begin(), answer.counts.end() - 1, 0);
        return held > most ? wrong(say("The ⟦gadget⟧ holds {}, which is more than {}.", held, most))
                           : judge(answer);
    };
    return task;
}

} // namespace ghostwalk::goal
