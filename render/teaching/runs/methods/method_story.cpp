#include "render/teaching/runs/methods/method_story.h"

#include "engine/base/containers.h"
#include "engine/formats/dot_writer.h"
#include "engine/lp/edge_values.h"
#include "engine/run/verdicts.h"
#include "render/teaching/runs/common/instance_telling.h"
#include "render/teaching/runs/common/method_listing.h"
#include "render/teaching/runs/common/state_details.h"
#include "render/teaching/runs/common/state_scene.h"
#include "render/teaching/runs/common/value_scene.h"
#include "render/teaching/runs/methods/method_words.h"
#include "render/teaching/runs/rounding/subset_telling.h"

namespace ghostwalk {

namespace {

struct MoveLook {
    const char* title;
    Tone tone;
    /// In the pseudo-code, counted from the LP.
    int line;
};

MoveLook lookOf(MethodStep::Kind kind) {
    switch (kind) {
    case MethodStep::Kind::Floor: return {"Keep the whole parts", Tone::Freeze, 1};
    case MethodStep::Kind::RoundUp: return {"Round up", Tone::Freeze, 1};
    case MethodStep::Kind::Take: return {"Take the halves", Tone::Freeze, 3};
    case MethodStep::Kind::Relax: return {"Drop cuts", Tone::Drop, 3};
    case MethodStep::Kind::Solve: return {"Re-solve", Tone::Fractional, 4};
    case MethodStep::Kind::Start: break;
    }
    return {"A solution to beat", Tone::Freeze, 1};
}

class RivalStory final : public Story {
public:
    explicit RivalStory(std::shared_ptr<const Run> told)
        : Story(std::move(told)), edges_(drawnEdges(*run().instance)) {
        const auto add = [&](RivalStep kind, const char* section, const char* title, int progress) {
            addStep({.kind = kind, .section = section, .title = title, .progress = progress, .key = true});
        };
        add(RivalStep::Instance, "Set-up", "The instance", 0);
        if (run().closure) {
            add(RivalStep::Closure, "Set-up", "Join the terminals", 0);
        }
        add(RivalStep::FirstLp, "Set-up", run().yWasGiven() ? "The given y" : "Solve the LP", 0);
        addMoves();
        const int all = sizeOf(rival().steps);
        if (rival().search) {
            add(RivalStep::Search, "Result", "Branch and cut", all);
        } else if (run().closure) {
            add(RivalStep::LayBack, "Result", "Lay z along the paths", all);
        }
        add(RivalStep::Check, "Result", "Check the promise", all);
    }

    [[nodiscard]] std::string summary() const override { return rivalSummary(run()); }
    [[nodiscard]] std::string fullTitle() const override {
        return fmt::format("{} — {}", title(), displayName(run().settings.method));
    }
    [[nodiscard]] std::vector<CodeLine> pseudoCode() const override { return rivalPseudoCode(run()); }
    [[nodiscard]] LayoutPlan layoutPlan() const override { return planRounding(run(), edges_); }

    [[nodiscard]] std::vector<int> litLines(int step) const override {
        const int first = run().closure ? 1 : 0;
        switch (kindOf(step)) {
        case RivalStep::Instance: return {};
        case RivalStep::Closure: return {0};
        case RivalStep::FirstLp: return {first};
        case RivalStep::Own: return {first + lookOf(moveOf(run(), steps()[step]).kind).line};
        case RivalStep::Search: return {first + 2};
        default: return {sizeOf(pseudoCode()) - 1};
        }
    }

    [[nodiscard]] std::string between(int from, int to, const View& /*view*/) const override {
        return to > from + 1
                   ? fmt::format("Meanwhile the loop ran on, to iteration {}.", steps()[to - 1].iteration)
                   : "";
    }

    [[nodiscard]] Narration narrate(int step, const View& view) const override {
        switch (kindOf(step)) {
        case RivalStep::Instance: return narrateInstance(run());
        case RivalStep::Closure: return narrateClosure(run(), view);
        case RivalStep::LayBack: return narrateLayBack(run());
        default: return narrateRival(run(), steps()[step]);
        }
    }

    [[nodiscard]] Scene scene(int step, const View& view) const override {
        Scene scene = unselectedScene(step, view);
        if (view.edge) {
            scene.light(*view.edge, Tone::Probe);
        }
        return scene;
    }

    [[nodiscard]] std::vector<Check> checks(int step, const View& /*view*/) const override {
        return kindOf(step) >= RivalStep::Search ? checkPromises(run()) : std::vector<Check>();
    }

    [[nodiscard]] Table edgeTable(int step, const View& /*view*/) const override {
        if (!showsY(step)) {
            if (kindOf(step) == RivalStep::Instance) {
                return instanceTable(*run().instance, edges_, run().settings.problem);
            }
            return kindOf(step) == RivalStep::Closure ? closureTable(run()) : laidBackTable(run());
        }
        Table table{{}, {"Edge", "Cost", "y"}};
        for (const auto& [edge, value] : rival().valuesAfter(steps()[step].progress)) {
            const Rational& cost = run().roundedGraph().edges[edge].cost;
            table.rows.push_back(
                {{{run().roundedGraph().edgeName(edge)}, {spell(cost), cost}, Table::Cell::of(value)},
                 keyOf(run(), edge)});
        }
        return table;
    }

    using Story::describe;
    [[nodiscard]] std::string describe(int step, const View& /*view*/, EdgeKey edge) const override {
        std::string text = describeInState(run(), {}, edge);
        if (showsY(step)) {
            text += fmt::format(". y = {}", valueOf(rival().valuesAfter(steps()[step].progress), edge.edge));
        } else if (kindOf(step) >= RivalStep::Search) {
            text += fmt::format(". z = {}", run().solution.value().copies[edge.edge]);
        }
        return text;
    }

private:
    [[nodiscard]] const MethodRun& rival() const { return run().rival.value(); }
    [[nodiscard]] RivalStep kindOf(int step) const { return steps()[step].kind.as<RivalStep>(); }
    [[nodiscard]] bool showsY(int step) const {
        return kindOf(step) == RivalStep::FirstLp || kindOf(step) == RivalStep::Own;
    }

    void addMoves() {
        constexpr int mostKeyIterations = 10;
        int iteration = 0;
        for (int at = 0; at < sizeOf(rival().steps); ++at) {
            const auto& [kind, changes] = rival().steps[at];
            iteration += kind == MethodStep::Kind::Take || kind == MethodStep::Kind::Relax ? 1 : 0;
            addStep({.kind = RivalStep::Own,
                     .section = iteration == 0 ? "Set-up" : fmt::format("Iteration {}", iteration),
                     .title = lookOf(kind).title,
                     .tone = lookOf(kind).tone,
                     .progress = at + 1,
                     .iteration = iteration,
                     .movesY = !changes.empty(),
                     .key = iteration <= mostKeyIterations});
        }
    }

    [[nodiscard]] Scene unselectedScene(int step, const View& view) const {
        if (kindOf(step) == RivalStep::Instance) {
            Scene first = instanceScene(*run().instance, edges_, run().settings.problem, run().settings.root);
            first.open();
            return first;
        }
        if (kindOf(step) == RivalStep::Closure) {
            return closureScene(run(), edges_, view);
        }
        if (!showsY(step)) {
            const bool unused = run().closure || !isTooDenseToDraw(*run().instance);
            return laidBackScene(run(), unused ? edges_ : std::vector<EdgeId>(),
                                 kindOf(step) == RivalStep::Check);
        }
        Scene scene = kindOf(step) == RivalStep::Own ? moveScene(steps()[step])
                                                     : valuesScene(run(), rival().y, EdgeStyle::Integral);
        scene.explain(EdgeStyle::Integral, "whole");
        scene.explain(EdgeStyle::Frozen, "whole, and fixed");
        scene.explain(EdgeStyle::Fractional, "fractional");
        scene.explain(EdgeStyle::Deleted, "fallen to 0");
        scene.explainVertices();
        return scene;
    }

    [[nodiscard]] Scene moveScene(const StepInfo& info) const {
        const MethodStep::Kind kind = moveOf(run(), info).kind;
        const std::vector<EdgeValue> before = rival().valuesAfter(info.progress - 1);
        const std::vector<EdgeValue> after = rival().valuesAfter(info.progress);
        Scene scene = valuesScene(run(),
                                  mapped(before,
                                         [&](const EdgeValue& entry) {
                                             return EdgeValue{entry.edge, valueOf(after, entry.edge)};
                                         }),
                                  EdgeStyle::Frozen);
        for (int at = 0; at < sizeOf(before); ++at) {
            const Rational& old = before[at].value;
            SceneEdge& edge = scene.edges[at];
            if (old != edge.amount) {
                edge.showChange(old, edge.amount);
                edge.lit = info.tone;
            } else if (!old.isInteger() && old > 1) {
                edge.label = fmt::format("{} + {}", old.floor(), old - old.floor());
            }
        }
        for (const VertexId vertex :
             kind == MethodStep::Kind::Relax ? relaxedVertices(run(), after) : VertexSet()) {
            scene.nodes[vertex].dropped = true;
        }
        return scene;
    }

    std::vector<EdgeId> edges_;
};

} // namespace

std::shared_ptr<const Story> tellRival(std::shared_ptr<const Run> run) {
    return std::make_shared<const RivalStory>(std::move(run));
}

} // namespace ghostwalk
