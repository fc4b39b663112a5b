#include "render/teaching/topics/design/design.h"

#include "engine/base/containers.h"
#include "engine/cuts/min_cut.h"
#include "engine/formats/dot_writer.h"
#include "engine/lp/edge_values.h"
#include "render/teaching/runs/common/instance_telling.h"
#include "render/teaching/runs/common/state_scene.h"
#include "render/teaching/topics/common/diagrams.h"
#include "render/teaching/topics/compare/comparison_boards.h"
#include "render/teaching/topics/compare/plot.h"
#include "render/teaching/topics/tellers.h"

namespace ghostwalk {

namespace {

class DesignStory final : public Story {
public:
    DesignStory(std::shared_ptr<const Run> told, Comparison comparison)
        : Story(std::move(told), &designTopic), graph_(*run().instance), comparison_(std::move(comparison)),
          best_(*comparison_.runs.back()) {
        addStep(detourStep(DesignStep::Buy, "buy-edges", "Buy edges", Tone::Freeze));
        addStep(detourStep(DesignStep::Result, "how-did-you-do", "How did you do?"));
    }

    [[nodiscard]] std::string summary() const override {
        return fmt::format("{} · k = {}", shortened(graph_.title, 30), run().settings.k);
    }
    [[nodiscard]] LayoutPlan layoutPlan() const override {
        return planRounding(run(), indices(sizeOf(graph_.edges)));
    }
    [[nodiscard]] bool selectsVertices(int step) const override { return step == 0; }
    using Story::describe;
    [[nodiscard]] std::string describe(int /*step*/, const View& /*view*/, EdgeKey edge) const override {
        return describeEdge(graph_, edge.edge, run().settings.problem);
    }

    [[nodiscard]] View afterClick(int step, View view, EdgeKey edge) const override {
        return step == 0 ? buying(view, {edge.edge}) : view;
    }

    /// Two vertices stand for the edges between them, so that the keyboard can buy too.
    [[nodiscard]] View afterSelecting(int /*step*/, View view) const override {
        if (view.vertices.size() < 2) {
            return view;
        }
        return buying(view, filtered(indices(sizeOf(graph_.edges)), [&](EdgeId id) {
                          return contains(view.vertices, graph_.edges[id].u) &&
                                 contains(view.vertices, graph_.edges[id].v);
                      }));
    }

    [[nodiscard]] Scene scene(int step, const View& view) const override {
        const Solution own = networkIn(view);
        if (step > 0) {
            Scene scene = networkScene(best_.solution.value().copies, bestName() + ": copies × cost");
            scene.board = ranking(own);
            return scene;
        }
        Scene scene = networkScene(own.copies, "bought: copies × cost");
        if (!isEnough(own)) {
            scene.focusOn(own.weakestCut.side, Tone::Alert,
                          fmt::format("{} of {}", own.weakestCut.value, run().settings.k));
            scene.legend.push_back({LegendEntry::Sample::Focus, {}, "a weakest cut", Tone::Alert});
        }
        for (const VertexId vertex : view.vertices) {
            scene.nodes[vertex].lit = Tone::Probe;
        }
        return scene;
    }

    [[nodiscard]] Narration narrate(int step, const View& view) const override {
        const Solution own = networkIn(view);
        Narration words = step == 0 ? narrateBuying(own) : narrateRanking(own);
        if (step == 0 && view.lasting != OwnState()) {
            words.offers.push_back({"Start again", offer::Look{}});
        }
        return words;
    }

private:
    [[nodiscard]] bool isEnough(const Solution& network) const {
        return network.weakestCut.value >= run().settings.k;
    }
    [[nodiscard]] bool isProved() const { return best_.rival.value().search.value().proved(); }
    [[nodiscard]] std::string bestName() const { return isProved() ? "the optimum" : "the best found"; }

    /// One more copy of the first edge that has room, or else none of any.
    [[nodiscard]] View buying(const View& view, const std::vector<EdgeId>& edges) const {
        auto purchase = view.lasting.as<Purchase>();
        purchase.extra.resize(graph_.edges.size());
        const auto open = std::ranges::find_if(
            edges, [&](EdgeId id) { return purchase.extra[id] < mostExtraCopies(run(), id); });
        if (open != edges.end()) {
            ++purchase.extra[*open];
        } else {
            std::ranges::for_each(edges, [&](EdgeId id) { purchase.extra[id] = 0; });
        }
        return {.lasting = supportOf(purchase.extra).empty() ? OwnState() : OwnState::of(purchase)};
    }

    [[nodiscard]] Solution networkIn(const View& view) const {
        Copies copies = view.lasting.as<Purchase>().extra;
        copies.resize(graph_.edges.size());
        for (EdgeId id = 0; id < sizeOf(copies); ++id) {
            copies[id] += graph_.edges[id].lower;
        }
        const std::vector<EdgeValue> bought = supportOf(copies);
        return {copies, costOf(graph_, bought), minimumCut(graphOf(graph_, bought))};
    }

    [[nodiscard]] Scene networkScene(const Copies& copies, const std::string& meaning) const {
        Scene scene = purchaseScene(graph_, {copies.begin(), copies.end()});
        scene.explain(EdgeStyle::Frozen, meaning);
        scene.explain(EdgeStyle::Plain, "not bought", "its cost");
        return scene;
    }

    [[nodiscard]] Narration narrateBuying(const Solution& own) const {
        const std::int64_t k = run().settings.k;
        if (isEnough(own)) {
            return {
                fmt::format("Done, at a cost of {}", spell(own.cost)),
                fmt::format("However the vertices are split in two, at least {} across. Could it be cheaper?",
                            counted(k, "edge runs", "edges run")),
                Tone::Freeze,
                {},
                "Go on trying, or take the next step to see how you did."};
        }
        return {
            fmt::format("You have spent {}", spell(own.cost)),
            say("Buy edges cheaply, until every split of the vertices in two has at least k = {} across it. "
                "A weakest split is now {} against the rest, with {}.",
                k, term(setName(own.weakestCut.side, graph_.names(), 6), Tone::Alert), own.weakestCut.value),
            Tone::Alert,
            {},
            "Click an edge, or its two ends, to buy a copy. After the last useful copy, a click sells them."};
    }

    [[nodiscard]] Narration narrateRanking(const Solution& own) const {
        const Rational& least = best_.solution.value().cost;
        const std::string rest = fmt::format(
            "The picture shows {}, at {}. A search finds it on so small a graph, but for k ≥ 2 the problem "
            "is NP-hard. The other methods are quick on any graph. The last two aim above k, which is dear "
            "while k is small.",
            bestName(), spell(least));
        const std::vector<Offer> offers{{"Compare the methods", Why{&compareTopic}}};
        if (!isEnough(own)) {
            return {"Your network is not finished", rest, Tone::Alert, offers, "Step back to go on buying."};
        }
        if (own.cost <= least) {
            return {fmt::format("You {} {}", own.cost == least ? "matched" : "beat", bestName()), rest,
                    Tone::Freeze, offers};
        }
        return {fmt::format("You paid {} more than {}", spell(own.cost - least), bestName()), rest,
                Tone::Neutral, offers};
    }

    [[nodiscard]] Board ranking(const Solution& own) const {
        struct RankedSolution {
            std::string name;
            Tone tone;
            std::optional<Rational> cost;
            std::string note;
        };
        std::vector<RankedSolution> rows{{"You", Tone::Probe,
                                          isEnough(own) ? std::optional(own.cost) : std::nullopt,
                                          isEnough(own) ? "" : "not finished"}};
        for (auto other = comparison_.runs.rbegin(); other != comparison_.runs.rend(); ++other) {
            const auto& solution = (*other)->solution;
            const Method method = (*other)->settings.method;
            const std::array<std::string, 2> excuse = lackOfResult(**other);
            rows.push_back(
                {method == Method::Exact ? capitalised(bestName()) : std::string(displayName(method)),
                 toneOf(method), solution ? std::optional(solution->cost) : std::nullopt,
                 solution ? fmt::format("connectivity {}", solution->weakestCut.value)
                          : excuse[0] + (excuse[1].empty() ? "" : ": " + excuse[1])});
        }
        const double longest = std::ranges::max(
            mapped(rows, [](const RankedSolution& row) { return row.cost.value_or(0).toDouble(); }));
        Board board{.sheet = QSizeF(600, 440)};
        double y = 40;
        for (const RankedSolution& row : rows) {
            constexpr double left = 170;
            const double width =
                row.cost && longest > 0 ? std::max(340 * row.cost->toDouble() / longest, 4.0) : 0;
            board.add(Label{{left - 14, y},
                            term(row.name, row.tone),
                            {.align = Align::Right, .maxWidth = left - 16, .fontSize = 18}});
            if (row.cost) {
                board.add(solidBox({left, y - 16, width, 32}, row.tone, 5));
                board.add(Label{{left + width + 10, y},
                                term(spell(*row.cost), row.tone),
                                {.align = Align::Left, .maxWidth = 78, .fontSize = 19}});
            }
            board.add(Label{{left, row.cost ? y + 28 : y},
                            row.note,
                            {.align = Align::Left, .maxWidth = 420, .fontSize = 15, .muted = true}});
            y += 72;
        }
        return board;
    }

    const Instance& graph_;
    Comparison comparison_;
    const Run& best_;
};

} // namespace

std::int64_t mostExtraCopies(const Run& run, EdgeId edge) {
    const Edge& bought = run.instance->edges[edge];
    const std::int64_t most =
        run.settings.isBounded() ? std::min(bought.upper.value_or(1), run.settings.k) : run.settings.k;
    return std::max<std::int64_t>(most - bought.lower, 0);
}

Scene purchaseScene(const Instance& graph, const std::vector<Rational>& copies) {
    Scene scene = verticesScene(graph, Problem::Ecsm, -1);
    scene.usualAmount = 1;
    for (EdgeId id = 0; id < sizeOf(copies); ++id) {
        const EdgeStyle bought = copies[id].isInteger() ? EdgeStyle::Frozen : EdgeStyle::Fractional;
        const std::string times = copies[id].isZero() ? "" : copies[id].str() + " × ";
        scene.edges.push_back(instanceEdge(graph, id, copies[id].isZero() ? EdgeStyle::Plain : bought,
                                           times + spell(graph.edges[id].cost), copies[id]));
    }
    return scene;
}

std::shared_ptr<const Story> tellDesign(const std::shared_ptr<const Run>& run, const Why& /*why*/,
                                        const Monitor& monitor) {
    const Why elsewhere{.topic = &designTopic, .sample = "six-villages"};
    const Settings& settings = run->settings;
    if (settings.problem != Problem::Ecss && settings.problem != Problem::Ecsm) {
        throw DoesNotApply("buying by hand is for k-ECSS and k-ECSM", elsewhere);
    }
    if (run->instance->vertices.size() > 12 || run->instance->edges.size() > 30 || settings.k > 8) {
        throw DoesNotApply("buying by hand is for at most 12 vertices, 30 edges and k = 8", elsewhere);
    }
    RunOptions options = settings.toOptions(*run->instance);
    options.ghosts = true;
    Comparison comparison = compareMethods(run->instance, options, monitor);
    if (!comparison.baseline) {
        throw DoesNotApply("no choice of this graph’s edges is enough", elsewhere);
    }
    return std::make_shared<const DesignStory>(run, std::move(comparison));
}

} // namespace ghostwalk
